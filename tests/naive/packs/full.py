"""Random packs that between them use every key of the pack format.

They start as those of `generator`. This adds what bears on validity, checks and repairs, and
`outputs` adds the rest.
"""

import json
import re

from tests.naive.packs.formulas import Formulas, random_application
from tests.naive.packs.generator import random_pack
from tests.naive.packs.names import Names
from tests.naive.packs.outputs import add_outputs, some_keys
from tests.naive.packs.rules import sides_of


def full_pack(rng, **sizes):
    pack = _with_prefixes(rng, random_pack(rng, **sizes))
    document = pack.document
    document.setdefault("values", {})
    formulas = Formulas(rng, document["options"])
    _add_length(rng, document, formulas)
    _add_life(rng, document, formulas)
    _add_requirements(rng, document)
    _add_input_checks(rng, document)
    _add_needs(rng, pack)
    _add_stand_ins(rng, pack, formulas)
    _add_order_code(rng, document)
    return add_outputs(rng, pack, formulas)


def full_application(rng):
    """It may be one that the pack refuses."""
    more = some_keys(rng, 0.85, length=rng.randint(0, 12)) | some_keys(rng, life=rng.randint(0, 3))
    return random_application(rng) | more


def _clauses(document):
    rules = document["rules"]
    return [each for rule in rules for each in rule.get("all", [rule]) if _is_clause(each)]


def _is_clause(entry):
    return any(key in entry for key in ("require", "actual", "needs"))


def _with_prefixes(rng, pack):
    """Gives some table rules a prefix, which renames their figures."""
    prefixed = [rule for rule in pack.document["rules"] if "table" in rule and rng.random() < 0.2]
    for rule in prefixed:
        rule["prefix"] = "own_"
    text = json.dumps(pack.document)
    for rule in prefixed:
        for column in set(pack.tables[rule["table"]].columns) - set(pack.options):
            text = re.sub(rf"\b{column}\b", f"own_{column}", text)
    return pack._replace(document=json.loads(text))


def _by_option(rng, formulas, low, high):
    """A value that is one of two or three whole numbers, according to the options."""
    *some, last = map(str, rng.sample(range(low, high + 1), rng.randint(2, 3)))
    cases = [{"when": formulas.about_option(), "then": number} for number in some]
    return {"cases": [*cases, {"else": last}]}


def _add_length(rng, document, formulas):
    """An input that is part of the product, with a rule that it can be repaired to meet."""
    for clause in _clauses(document):
        for key in clause.keys() - {"message", "id"} if rng.random() < 0.3 else ():
            if isinstance(clause[key], str):
                clause[key] = clause[key].replace("reach", "length")
    side, sign = rng.choice([("at_least", "+"), ("at_least", "+"), ("at_most", "-")])
    document["values"]["end"] = _by_option(rng, formulas, 3, 10)
    start = rng.choice(["end", "end", f"end {sign} 3", f"end {sign} {formulas.atom()}"])
    # It must not read an input that a requirement may change.
    start = "end" if re.search("margin|reach", start) else start
    product = some_keys(rng, 0.9, repair_from=start)
    product |= some_keys(rng, value=rng.choice(["length", "first(length, end)"]))
    lowest = rng.choice([{"min": rng.randint(0, 4)}, {"above": rng.randint(0, 3)}])
    highest = some_keys(rng, 0.7, max=rng.randint(7, 11))
    document["inputs"]["length"] = lowest | highest | {"product": product or None}
    document["values"]["strength"] = _by_option(rng, formulas, 2, 7)
    document["rules"] += [
        {"id": "length", "actual": "length", side: "end", "message": "Does not fit."},
        {"id": "strength", "actual": "margin", "at_most": "strength", "message": "Too weak."},
    ]


def _add_life(rng, document, formulas):
    """An input that states what the product must reach."""
    document["inputs"]["life"] = {"unit": "h", "requirement": True}
    rule = {"id": "life", "actual": f"{formulas.atom()} + 2", "at_least": "life", "unit": "h"}
    document["rules"].append(rule | {"message": "Lasts {actual} h."})


def _add_requirements(rng, document):
    """No requirement may read an input that another one changes."""
    requirements = document["requirements"] = []
    on_length = rng.random() < 0.12
    free = "load" if on_length else "length"
    for index in range(rng.randint(1, 3)):
        threshold = f"({free} {rng.choice(['>', '>', '<'])} {rng.randint(3, 7)})"
        when = rng.choice([threshold] * 4 + ["wet", 'duty == "heavy"', f"{threshold} or wet"])
        bound = rng.choice(
            [{"input": "margin", "at_least": str(rng.randint(3, 6))}] * 4
            + [{"input": "margin", "at_least": f"{free} / 2"}]
            + [{"input": "margin", "at_most": str(rng.randint(1, 3))}]
            + [{"input": "reach", rng.choice(["at_least", "at_most"]): "load + 1"}]
            + [{"input": "length", rng.choice(["at_least", "at_most"]): "6"}] * 7 * on_length
        )
        entry = {"id": f"required{index}", "message": "It is required."} | bound
        entry |= some_keys(rng, 0.9, when=when)
        if requirements:
            entry |= some_keys(rng, follows=[rng.choice(requirements)["id"]])
        requirements.append(entry)
    rng.shuffle(requirements)


def _add_input_checks(rng, document):
    demands = [
        ("length", f"length <= load + {rng.randint(4, 8)}"),
        ("length", f"length != {rng.randint(3, 10)}"),
        ("cycle", "sum(cycle.force) <= 12"),
    ]
    document["input_checks"] = [
        {"field": field, "require": demand, "message": "is refused"} | some_keys(rng, when="wet")
        for field, demand in demands
        if rng.random() < 0.25
    ]
    document["inputs"]["load"] |= some_keys(rng, max=rng.randint(6, 9))


def _add_needs(rng, pack):
    document = pack.document
    values, figures = document["values"], [*Names(pack, {}).figures]
    plain = [name for name in values if name.startswith("value")]

    def needs(*more):
        return rng.sample(["load", "reach", "duty", *figures, *more], rng.randint(1, 2))

    for name in plain:
        if isinstance(values[name], str) and rng.random() < 0.6:
            values[name] = {"formula": values[name]}
        if isinstance(values[name], dict):
            values[name] |= some_keys(rng, needs=needs())
    for clause in _clauses(document):
        if clause.get("id") != "life":
            clause |= some_keys(rng, 0.15, needs=needs(*plain))
    for rule in document["rules"]:
        if "all" in rule and rng.random() < 0.4:
            rule["all"].append({"needs": needs(*plain)} | some_keys(rng, when="wet"))
    if rng.random() < 0.2:
        document["rules"].append({"id": "known", "needs": needs(*plain)})


def _add_stand_ins(rng, pack, formulas):
    """A stand-in reads only names that come before its own, so that none reads itself."""
    document, stand_ins = pack.document, {}
    readable = [*"01259", *formulas.figures]
    values = [name for name in document["values"] if name.startswith("value")]
    for name in ["reach", "load", "length", *Names(pack, {}).figures, *values]:
        text = rng.choice([*readable, *readable[5:], "inf"])
        cases = [{"when": formulas.about_option(), "then": text}, {"else": rng.choice(readable)}]
        forms = [text, text, {"formula": text}, {"cases": cases[: rng.randint(1, 2)]}]
        if rng.random() < 0.65:
            stand_ins[name] = rng.choice(forms)
        readable += [name] * (name in ("reach", "load"))
    document["at_best"] = stand_ins | some_keys(rng, duty='"light"')

    names = Names(pack, {})
    for clause in _clauses(document):
        if clause.get("id") == "life" or not clause.keys() & {"require", "actual"}:
            continue
        if rng.random() < 0.2:
            key = rng.choice([k for k in ("when", "require", "actual") if k in clause])
            clause[key] = f"at_best({clause[key]})"
        elif "actual" in clause and any(map(names.has_stand_ins, sides_of(clause))):
            clause |= some_keys(rng, 0.7, at_best=rng.choice([True, "Even at best, {actual}."]))
        if "actual" in clause:
            clause |= some_keys(rng, 0.1, fit=True)


def _add_order_code(rng, document):
    options = document["options"]
    held = [name for name in options if rng.random() < 0.8] or [next(iter(options))]

    def template(start, names):
        fields = (
            f"[ {name.upper()}:{{{name}}}]" if "default" in options[name] else f" {{{name}}}"
            for name in names
        )
        return f"{start}{''.join(fields)} L{{length}}"

    first, *rest = held
    code = {"template": template("TOY", held)}
    if rng.random() < 0.4:
        special = {
            "template": template("SPECIAL", rest),
            "only": {first: options[first]["values"][:1]},
        }
        code = {"templates": [special, code["template"]]}
    spelt = {first: {rng.choice(options[first]["values"]): "Z"}}
    document["order_code"] = code | some_keys(rng, prefix="PF", spellings=spelt)
