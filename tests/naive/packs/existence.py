"""What exists at all: where each option does, and the rows that the tables allow."""

from tests.naive.model import NO_VALUE, Space, agree, combinations, domains
from tests.naive.packs.pieces import all_options


def deciders_of(names):
    """For each option, those that decide whether it exists."""
    return {
        name: owner.deciders() | owner.reads([option.when or "1"], stand_ins=False)
        for name, (owner, option) in all_options(names).items()
    }


def space_for(names):
    declared, deciders = all_options(names), deciders_of(names)
    options = {name: option.values for name, (_, option) in declared.items()}
    conditional = [name for name in options if deciders[name]]
    values = domains(options, conditional)

    tests = {f"{name}.when": _when(name, *declared[name], deciders[name]) for name in conditional}
    for each in names.everywhere():
        for rule in each.document.get("rules", []):
            if "table" in rule or "forbid" in rule:
                tests |= _tables(each, rule)
    tables = {
        name: [*filter(allows, combinations(values, [n for n in options if n in reads]))]
        for name, (reads, allows) in tests.items()
    }

    rows, seen = [{}], set()
    for name in options:
        seen.add(name)
        ready = [allows for reads, allows in tests.values() if name in reads and reads <= seen]
        longer = (row | {name: value} for row in rows for value in values[name])
        rows = [row for row in longer if all(allows(row) for allows in ready)]
    return Space(options, tables, rows, conditional=conditional)


def _when(name, owner, option, deciders):
    def allows(row):
        entry = {"when": option.when} if option.when else {}
        return (row[name] != NO_VALUE) == (owner.exists(row) and owner.holds(entry, row) is True)

    return {name, *deciders}, allows


def _tables(names, rule):
    """By id, the options that a table rule reads and its test. A list repeats it by member."""
    file = rule.get("table") or rule["forbid"]
    keys = names.keys(file)
    plain = {key: names.prefix + key for key in keys if key not in names.lists}

    def test(fixed, needed):
        def allows(row):
            cells = {key: row[name] for key, name in plain.items()} | fixed
            if NO_VALUE in cells.values() or any(row[name] != "yes" for name in needed):
                return True
            return any(agree(cells, line) for line in names.pack.tables[file].rows) == (
                "table" in rule
            )

        return {*plain.values(), *needed}, allows

    name = names.prefix + rule["id"]
    return {
        f"{name}.{member}": test({key: member}, [f"{names.prefix}{key}.{member}"])
        for key in keys
        for member in names.lists.get(key, ())
    } or {name: test({}, [])}
