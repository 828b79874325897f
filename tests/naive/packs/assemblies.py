"""Random assemblies of small packs: single, counted, conditional and nested parts."""

import json
import re

from tests.naive.model import combinations
from tests.naive.packs.declarations import inputs_of, pieces_of
from tests.naive.packs.formulas import Formulas
from tests.naive.packs.generator import add_file, add_rule, random_rule
from tests.naive.packs.layouts import add_order_code
from tests.naive.packs.outputs import some_keys
from tests.naive.packs.variants import (
    add_member_entries,
    any_variants,
    is_of_use,
    plain_options,
    random_when,
)
from tests.naive.packs.wider_formulas import WiderFormulas

_MOST_ROWS = 250


def random_assembly(rng, family="toy", parts=("kettle", "cup"), most_rows=_MOST_ROWS):
    while True:
        pack = _small_pack(rng, family, most_rows**0.3)._replace(families={})
        pack.document["parts"] = {}
        for name in rng.sample(parts, rng.randint(1, len(parts))):
            _add_part(rng, pack, name, may_nest=family == "toy")
        _leave_inputs_to_the_parts(rng, pack)
        pack.document.pop("examples", None)
        add_order_code(rng, pack)
        if is_of_use(pack, most_rows, 0.1):
            return pack


def _small_pack(rng, family, most_rows):
    while True:
        pack = any_variants(rng, option_count=(1, 2), rule_count=(1, 2), list_chance=0.3)
        # A requirement on its length would make an input that is no number part of the product.
        on_length = any(each["input"] == "length" for each in pack.document["requirements"])
        if not on_length and is_of_use(pack, most_rows, 0.5):
            pack.document["family"] = family
            pack.document["values"]["spare"] = f"{Formulas(rng, plain_options(pack)).atom()} + 1"
            # Its assembly reads it anywhere, whatever the unit there.
            pack.document["results"]["figure"].pop("unit", None)
            pack.document["values"]["is_strong"] = "strength > 4"
            pack.document["exports"] = ["spare", "strength", "margin", "is_strong"]
            if pack.included:
                pack.document["include"] = [family]
            add_order_code(rng, pack)
            return pack


def _renamed(pack, old, new):
    def rename(content):
        return json.loads(re.sub(rf"\b{old}\b", new, json.dumps(content)))

    return pack._replace(document=rename(pack.document), included=tuple(rename(pack.included)))


def _add_part(rng, pack, name, may_nest):
    document, options = pack.document, plain_options(pack)
    entry = {"family": f"{name}_range"} | some_keys(rng, title=name.title())
    counted = rng.random() < (0.75 if name == "cup" else 0.15)
    if counted:
        entry["count"] = {"max": rng.choice([1, 2, 2, 2])} | some_keys(rng, 0.3, min=1)
    if rng.random() < (0.15 if counted else 0.45):
        entry["when"] = random_when(rng, pack, options)
    if may_nest and name == "kettle" and rng.random() < 0.3:
        part = random_assembly(rng, entry["family"], ["plug"], most_rows=14)
    else:
        part = _bound(
            rng, pack, name, entry, _small_pack(rng, entry["family"], 5 if counted else 10)
        )
    if rng.random() < 0.3:
        del part.document["order_code"]
    pack.families[part.family], document["parts"][name] = part, entry

    readable = ["spare", "spare", "strength", "margin", "figure", "worked0"]
    piece = rng.choice(pieces_of(name, entry))
    theirs = {f"{piece}.{option}": each for option, each in plain_options(part).items()}
    figures = [f"{piece}.{each}" for each in rng.sample(readable, 2)]
    if counted:
        conditions = [f"({name}.count > 1)", Formulas(rng, theirs).about_option()]
        add_member_entries(rng, pack, name, f"{name}.{rng.choice(readable)}", options, conditions)
    else:
        add_rule(pack, random_rule(rng, WiderFormulas(rng, options | theirs, figures)))
        if rng.random() < 0.3:
            _add_table(rng, pack, dict([rng.choice([*each.items()]) for each in (options, theirs)]))
    truths = f"count({piece}.is_strong, not {piece}.is_strong, {piece}.is_strong or wet)"
    document["results"][f"{name}_truths"] = {"formula": truths}
    document["results"][f"of_{name}"] = {"formula": f"{figures[0]} + {figures[1]} * 2"}


def _bound(rng, pack, name, entry, part):
    """Gives the part's inputs their values in each of the ways that there are."""
    document, inputs = pack.document, {}
    earlier = [f"{other}.spare" for other, each in document["parts"].items() if "count" not in each]
    atom = Formulas(rng, plain_options(pack))
    atom.figures += earlier * 2
    inputs |= some_keys(rng, load=rng.choice([atom.atom(), f"{atom.atom()} + 1", "load / 2"]))
    inputs |= some_keys(rng, 0.25, margin=atom.atom())
    inputs |= some_keys(rng, 0.2, wet=atom.about_option(), cycle=f"{name}.cycle", duty='"heavy"')
    part.document["inputs"]["margin"]["default"] = 3 if "margin" in inputs else 2

    if rng.random() < 0.4:
        part = _renamed(part, "reach", same := f"{name}_reach")
        document["values"] |= some_keys(rng, 0.6, **{same: atom.atom()})
    if rng.random() < 0.65:
        part = _renamed(part, "length", "cord")
        if rng.random() < 0.35:
            document["inputs"]["span"] = {"min": 0, "max": 12}
            inputs["cord"] = rng.choice(
                ["span", "span + 1", f"span + (1 if {atom.about_option()} else 0)"]
            )
    if inputs:
        entry["inputs"] = inputs
    return part


def _add_table(rng, pack, options):
    lines = combinations({name: each["values"] for name, each in options.items()}, list(options))
    kind, share = rng.choice([("table", 0.8), ("forbid", 0.25)])
    file = add_file(rng, pack, list(options), [line for line in lines if rng.random() < share])
    add_rule(pack, {kind: file, "message": "Not made."})


def _leave_inputs_to_the_parts(rng, pack):
    """The assembly has an input that it does not declare, if a part needs it."""
    inputs = pack.document["inputs"]
    for name in rng.sample(["load", "margin", "wet", "duty", "cycle", "life"], 3):
        declared = inputs.pop(name)
        if name not in inputs_of(pack):
            inputs[name] = declared
