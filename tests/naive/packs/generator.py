"""Random small packs that use every kind of rule."""

import copy

from tests.naive.model import combinations
from tests.naive.packs.formulas import INPUTS, Formulas
from tests.naive.packs.pack import Pack, Table


def random_pack(rng, option_count=(2, 7), rule_count=(1, 8)):
    """Each rule reads a few options, so chains, loops and disconnected parts all come about."""
    options = {name: _option(rng) for name in "abcdefg"[: rng.randint(*option_count)]}
    document = {"format": 1, "family": "toy", "title": "Toy", "options": options}
    document |= {"inputs": copy.deepcopy(INPUTS), "lookups": [], "values": {}, "rules": []}
    pack = Pack(document, {})
    everything = Formulas(rng, options)

    for _ in range(rng.randint(*rule_count)):
        width = min(len(options), rng.choices([0, 1, 2, 3], [1, 3, 12, 4])[0])
        scope = {name: options[name] for name in rng.sample(list(options), width)}
        formulas = Formulas(rng, scope)
        if scope and rng.random() < 0.45:
            add_table(rng, pack, formulas)
        if not formulas.options or rng.random() < 0.75:
            if rng.random() < 0.5:
                _add_lookup(rng, pack, formulas)
            if rng.random() < 0.3:
                _add_value(rng, pack, formulas)
            add_rule(pack, random_rule(rng, formulas))
        everything.figures += [name for name in formulas.figures if name.startswith("fig")]

    if not document["rules"]:
        add_rule(pack, random_rule(rng, everything))
    document["results"] = {name: {"title": name} for name in document["values"]}
    document["ranking"] = _ranking(rng, everything)
    return pack._replace(document={key: value for key, value in document.items() if value})


def shuffled(rng, pack):
    rules = pack.document["rules"]
    return pack._replace(document=pack.document | {"rules": rng.sample(rules, len(rules))})


def _option(rng):
    size = rng.choices([1, 2, 3, 4], [1, 8, 8, 3])[0]
    if rng.random() < 0.5:
        option = {"values": rng.sample("012345", size), "type": "number"}
    else:
        option = {"values": rng.sample(["red", "blue", "002", "2", "no"], size)}
    if rng.random() < 0.3:
        option["default"] = rng.choice(option["values"])
    return option


def add_rule(pack, rule):
    rules = pack.document["rules"]
    # Ids that are out of step with the order of the rules show up a reliance on either.
    name = f"rule.{'qwertyuiopasdfghjklzxcvbnm'[len(rules)]}"
    for entry in rule.get("all", [rule]):
        entry["message"] += f" See {name}."
    rules.append({"id": name} | rule)


def add_file(rng, pack, columns, lines, figure=None):
    rng.shuffle(lines)
    if figure:
        columns = [*columns, figure]
        cells = ["", "", "0", *"1234567889"]
        lines = [line | {figure: rng.choice(cells)} for line in lines]
    name = f"table{len(pack.tables)}.csv"
    pack.tables[name] = Table(columns, lines)
    return name


def add_table(rng, pack, formulas):
    keys = list(formulas.options)
    kind, share = rng.choice([("table", 0.75), ("table", 0.9), ("forbid", 0.2)])
    if rng.random() < 0.04:
        share = 0
    lines = [line for line in combinations(pack.options, keys) if rng.random() < share]
    figure = f"fig{len(pack.tables)}" if kind == "table" and lines and rng.random() < 0.7 else None
    add_rule(pack, {kind: add_file(rng, pack, keys, lines, figure), "message": "Not made."})
    formulas.figures += [figure] if figure else []


def _add_lookup(rng, pack, formulas):
    keys = list(formulas.options)[: rng.randint(0, 2)]
    entry, extras = {}, [{}]
    kind = rng.choice(["plain", "plain", "band", "match"] if keys else ["band", "match"])
    if kind == "band":
        entry["band"] = {"of": formulas.atom(), "above": "above", "up_to": "up_to"}
        bounds = [rng.choice(["", "0"]), "2", "4", rng.choice(["", "5"])]
        extras = [{"above": bounds[i], "up_to": bounds[i + 1]} for i in range(3)]
    elif kind == "match":
        entry["match"] = {"code": formulas.atom()}
        extras = [{"code": code} for code in "01234"]
    lines = [line | extra for line in combinations(pack.options, keys) for extra in extras]
    lines = [line for line in lines if rng.random() < 0.9] or lines
    if rng.random() < 0.2:
        entry["prefix"] = "fig_"
    figure = f"fig{len(pack.tables)}"
    table = add_file(rng, pack, [*keys, *extras[0]], lines, figure)
    pack.document["lookups"].append({"table": table} | entry)
    formulas.figures += [entry.get("prefix", "") + figure] * 2


def _add_value(rng, pack, formulas):
    values = pack.document["values"]
    name = f"value{len(values)}"
    if rng.random() < 0.5:
        values[name] = formulas.number()
    else:
        cases = [{"when": formulas.condition(), "then": formulas.number(1)} for _ in range(2)]
        values[name] = {"cases": cases + [{"else": formulas.atom()}] * rng.randint(0, 1)}
    formulas.figures.append(name)


def random_rule(rng, formulas):
    if rng.random() < 0.25:
        rule = {"all": [_clause(rng, formulas) for _ in range(rng.randint(2, 3))]}
        if rng.random() < 0.3:
            rule["when"] = formulas.condition()
    else:
        rule = _clause(rng, formulas)
    return rule | ({"background": True} if rng.random() < 0.15 else {})


def _clause(rng, formulas):
    clause = {"when": formulas.condition()} if rng.random() < 0.45 else {}
    if rng.random() < 0.4:
        return clause | {"require": formulas.condition(2), "message": "Not allowed."}
    # The slack keeps most packs satisfiable.
    demand, supply = formulas.number(), f"{formulas.number()} + {rng.choice([0, 1, 3, 6])}"
    if rng.random() < 0.5:
        return clause | {"actual": demand, "at_most": supply, "message": "{actual} > {limit}."}
    return clause | {"actual": supply, "at_least": demand, "message": "{actual} < {limit}."}


def _ranking(rng, formulas):
    keys = [formulas.about_option(), formulas.atom(), f"{formulas.atom()} + {formulas.atom()}"]
    ranking = {"by": rng.sample(keys, rng.randint(1, 3))} if rng.random() < 0.8 else {}
    if ranking and rng.random() < 0.5:
        count = min(rng.randint(1, 2), len(formulas.options))
        ranking["differ_in"] = rng.sample(list(formulas.options), count)
    return ranking
