"""Random packs with conditional options, a list, dates, functions, steps and compact tables.

They start as those of `full`, whose rules then meet absent values too.
"""

import copy
import math

from tests.naive.model import combinations
from tests.naive.packs.compact import compacted
from tests.naive.packs.formulas import Formulas
from tests.naive.packs.full import full_pack
from tests.naive.packs.generator import add_file, add_rule, random_rule
from tests.naive.packs.layouts import add_order_code
from tests.naive.packs.model import PackModel, space_of
from tests.naive.packs.outputs import some_keys
from tests.naive.packs.pieces import all_options, names_of
from tests.naive.packs.wider_formulas import FUNCTIONS, HIDING, WiderFormulas, over_members

# Values start and end on these, and requests ask for them.
DAYS = ["2030-01-30", "2030-01-31", "2030-02-01", "2030-02-02"]


def variant_pack(rng):
    while not is_of_use(pack := any_variants(rng), 250, 0.15):
        pass
    return pack


def is_of_use(pack, most_rows, valid_share):
    """The oracle is slow on a large pack, and one with little that is valid tests little."""
    options = all_options(names_of(pack, {})).values()
    if math.prod(len(option.values) for _, option in options) > 2 * most_rows:
        return False
    rows = len((space := space_of(pack)).rows)
    if not 2 <= rows <= most_rows:
        return False
    return PackModel(pack, space, {"load": 2}, False, DAYS[0]).count({}) > valid_share * rows


def any_variants(rng, option_count=(2, 4), rule_count=(1, 3), list_chance=0.7):
    pack = full_pack(rng, option_count=option_count, rule_count=rule_count)
    document = pack.document
    document["functions"] = copy.deepcopy(FUNCTIONS) | some_keys(rng, 0.3, **HIDING)
    for section in "lookups", "bom", "advisories":
        document.setdefault(section, [])
    _add_conditions(rng, pack)
    if rng.random() < list_chance:
        _add_list(rng, pack)
    if rng.random() < 0.7:
        add_rule(pack, random_rule(rng, WiderFormulas(rng, some_options(rng, pack, 2))))
    formulas = WiderFormulas(rng, plain_options(pack))
    document["results"] |= {f"worked{index}": {"formula": formulas.number()} for index in range(3)}
    _add_dates(rng, pack)
    document["inputs"]["length"] |= some_keys(rng, 0.5, step=rng.choice([0.5, 1, 2, 2]))
    document["inputs"] |= some_keys(rng, 0.3, tail={"default": 0, "max": 2, "product": None})
    add_order_code(rng, pack)
    return pack._replace(tables={name: compacted(rng, pack, name) for name in pack.tables})


def plain_options(pack):
    """Those that are no list, each with its values listed."""
    options = pack.document["options"]
    return {
        name: options[name] | {"values": values}
        for name, values in pack.options.items()
        if not options[name].get("multiple")
    }


def some_options(rng, pack, most):
    options = plain_options(pack)
    return dict(rng.sample(list(options.items()), rng.randint(0, min(most, len(options)))))


def random_when(rng, pack, deciders):
    """A condition on some options, or on a figure of theirs that may be unprinted."""
    formulas = Formulas(rng, deciders)
    one, other = formulas.about_option(), formulas.about_option()
    if rng.random() < 0.2:
        key, figure = rng.choice(list(deciders)), f"fig{len(pack.tables)}"
        lines = combinations(pack.options, [key])
        pack.document["lookups"].append({"table": add_file(rng, pack, [key], lines, figure)})
        return rng.choice([f"{figure} > 2", f"not ({figure} > 7)", f"{figure} > 5 or {one}"])
    return rng.choice([one, one, one, f"{one} or {other}", f"{one} and {other}"])


def _add_conditions(rng, pack):
    """Option `a` always exists. Another may depend on one that is declared after it."""
    options, rules = plain_options(pack), pack.document["rules"]
    first, *others = options
    deciders = {first: options[first]}
    for name in rng.sample(others, len(others)):
        if rng.random() < 0.55:
            pack.document["options"][name]["when"] = random_when(rng, pack, deciders)
            for rule in rules:
                if rule["id"].startswith("rule") and not rule.keys() & {"table", "forbid", "when"}:
                    rule |= some_keys(rng, 0.3, when=f"given({name})")
            pack.document["bom"].append({"id": f"with.{name}", "item": f"KIT[ {{{name}}}]"})
        deciders[name] = options[name]


def _add_list(rng, pack):
    document, options = pack.document, plain_options(pack)
    members = rng.sample(["base", "tray", "lid_2"], rng.choice([2, 2, 3]))
    option = document["options"]["extras"] = {"values": members, "multiple": True}
    if rng.random() < 0.35:
        option["when"] = random_when(rng, pack, options)

    scope = some_options(rng, pack, 1)
    keys, figure = [*scope, "extras"], f"fig{len(pack.tables)}"
    lines = combinations(pack.options, keys)
    lines = [line for line in lines if rng.random() < 0.85] or lines
    if rng.random() < 0.4:
        add_rule(pack, {"table": add_file(rng, pack, keys, lines, figure), "message": "Not made."})
    else:
        document["lookups"].append({"table": add_file(rng, pack, keys, lines, figure)})
    if rng.random() < 0.3:
        keys = [rng.choice(list(options)), "extras"]
        lines = rng.sample(combinations(pack.options, keys), 1)
        add_rule(pack, {"forbid": add_file(rng, pack, keys, lines), "message": "Withdrawn."})
    if rng.random() < 0.4:
        document["values"]["each_extra"] = (
            f"{figure} {rng.choice('+*')} {Formulas(rng, scope).atom()}"
        )
        figure = "each_extra"

    one, other = rng.sample(members, 2)
    conditions = [
        f"extras.{one}",
        f"(not extras.{other})",
        f'(extras.{other} {rng.choice(["==", "!="])} "{rng.choice(["yes", "no"])}")',
        f'("{one}" {rng.choice(["in", "not in"])} extras)',
    ]
    add_member_entries(rng, pack, "extras", figure, scope, conditions)
    document["bom"].append({"id": "extra", "for_each": "extras", "item": "EXTRA {extras}"})


def add_member_entries(rng, pack, name, figure, scope, conditions):
    """Rules and outputs over all the members of a list or a counted part, and for each of them."""
    document = pack.document
    numbers, more = over_members(rng, name, figure)
    together = WiderFormulas(rng, scope, numbers, conditions + more)
    alone = WiderFormulas(rng, scope, [figure, figure], conditions[:1])
    for _ in range(rng.randint(1, 2)):
        add_rule(pack, random_rule(rng, together))
    if rng.random() < 0.6:
        add_rule(pack, random_rule(rng, alone) | {"for_each": name})
    document["results"] |= {
        f"{name}{index}": {"formula": each} for index, each in enumerate(numbers)
    }
    if rng.random() < 0.3:
        document.setdefault("ranking", {}).setdefault("by", []).insert(0, f"0 - {numbers[0]}")

    def repeated():
        return {"for_each": name} | some_keys(rng, when=alone.condition(0))

    line = {"id": f"{name}.screw", "item": "SCREW", "quantity": f"{figure} + 1"}
    document["bom"].append(line | repeated())
    document["advisories"].append({"id": f"{name}.note", "message": "Mind it."} | repeated())


def _add_dates(rng, pack):
    """A successor comes later in a random order, so that no chain of them is a loop."""
    for name, values in pack.options.items():
        if len(values) < 2 or rng.random() < 0.6:
            continue
        option, order, dated = pack.document["options"][name], rng.sample(values, len(values)), {}
        for index, value in enumerate(order[: rng.randint(1, len(values) - 1)]):
            dated[value] = {"valid_until": rng.choice(DAYS[:3])}
            dated[value] |= some_keys(rng, 0.8, successor=rng.choice(order[index + 1 :][:2]))
        if rng.random() < 0.4:
            dated[order[-1]] = {"valid_from": rng.choice(DAYS[1:3]), "title": "New"}
        option["values"] = dated if "values_from" in option else dict.fromkeys(values) | dated
