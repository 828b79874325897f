"""Random packs and assemblies that derive `cycle` from `steps`, and leave things out of answers."""

from tests.naive.packs.assemblies import random_assembly
from tests.naive.packs.formulas import Formulas
from tests.naive.packs.outputs import some_keys
from tests.naive.packs.questions import any_application
from tests.naive.packs.variants import plain_options, variant_pack

_STEPS = {"columns": {"pull": {}, "rest": {}, "extra": {}}, "forms": [["pull", "rest"]]}


def list_pack(rng, is_assembly):
    if not is_assembly:
        _add_derived_list(rng, pack := variant_pack(rng))
    else:
        while not _is_simple(pack := random_assembly(rng, parts=["kettle"])):
            pass
        _add_derived_list(rng, pack.families["kettle_range"])
        _leave_out(rng, pack)
    _add_table(rng, pack)
    return pack


def list_application(rng, pack):
    """Mostly with steps. It may be one that the pack refuses."""
    application = any_application(rng, pack)
    if rng.random() < 0.85:
        application["steps"] = [
            {"pull": rng.randint(0, 4), "rest": rng.randint(0, 2)} | some_keys(rng, extra=1)
            for _ in range(rng.randint(1, 3))
        ]
        if rng.random() < 0.9:
            application.pop("cycle", None)
    return application


def _is_simple(pack):
    """Whether its one part has no parts, and shares `cycle` and inputs that read no option."""
    bound = pack.document["parts"]["kettle"].get("inputs", {})
    is_nested = "parts" in pack.families["kettle_range"].document
    return not is_nested and not bound.keys() & {"cycle", "load"}


def _add_derived_list(rng, pack):
    document = pack.document
    document["inputs"]["steps"] = _STEPS
    pull = rng.choice(["steps.pull", "steps.pull + first(load, 1)", "min(steps.pull, load)"])
    share = rng.choice(["1", "first(steps.extra, 2)", "2 / steps.pull"])
    moving = {"cells": {"force": pull, "share": share, "peak": "max(steps.pull)", "speed": "2"}}
    resting = {"when": "steps.rest > 0", "cells": {"force": "1", "share": "steps.rest"}}
    rows = [moving | some_keys(rng, when="steps.pull > 0"), resting | {"title": "Rest {row}"}]
    further = {"speed": some_keys(rng, 0.7, title="Speed", unit="mm/s") or None}
    entry = {"from": "steps", "columns": further, "rows": rows}
    document["derived_lists"] = {"cycle": entry | some_keys(rng, 0.7, source="A source")}
    limit = f"{Formulas(rng, plain_options(pack)).atom()} + 2"
    rule = {"id": "speed", "actual": "sum(first(cycle.speed, cycle.share))", "at_most": limit}
    document["rules"].append(rule | {"message": "Too fast."})


def _leave_out(rng, pack):
    entry, part = pack.document["parts"]["kettle"], pack.families["kettle_range"]
    theirs = {f"kettle.{name}": each for name, each in plain_options(part).items()}
    entry["omitted_when"] = Formulas(rng, theirs).about_option()
    entry["hide"] = rng.sample(["figure", "worked0", "advice"], 2)


def _add_table(rng, pack):
    formulas = Formulas(rng, plain_options(pack))
    columns = {
        "strain": {"formula": f"cycle.force / {formulas.atom()}", "title": "Strain"},
        "speed": {"formula": "cycle.speed"} | some_keys(rng, 0.7, unit="mm/s"),
        "other": {"formula": formulas.number(1)},
    }
    table = {"columns": columns} | some_keys(rng, 0.6, title="Rows", when=formulas.condition(0))
    pack.document["result_tables"] = {"rows": table}
