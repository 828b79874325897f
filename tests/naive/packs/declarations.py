"""The options and inputs that a pack's document declares, under the names that requests use."""

from typing import NamedTuple

from tests.naive.packs import syntax


class Option(NamedTuple):
    values: list
    default: str | None = None
    is_number: bool = False
    when: str | None = None
    unasked: str | None = None  # the value that is no assumption


def options_of(pack):
    """Its own: a list gives one for each member."""
    found = {}
    for name, values in pack.options.items():
        entry = pack.document["options"][name]
        if entry.get("multiple"):
            member = Option(["no", "yes"], "no", when=entry.get("when"), unasked="no")
            found |= {f"{name}.{value}": member for value in values}
        else:
            is_number = entry.get("type") == "number"
            found[name] = Option(values, entry.get("default"), is_number, entry.get("when"))
    return found


def count_of(part):
    low, high = part["count"].get("min", 0), part["count"]["max"]
    values = [str(number) for number in range(low, high + 1)]
    return Option(values, values[0], True, part.get("when"), unasked="0")


def pieces_of(name, part):
    if "count" not in part:
        return [name]
    return [f"{name}[{number}]" for number in range(1, part["count"]["max"] + 1)]


def figures_of(pack):
    """By name, the rule or lookup that gives a figure, and its column."""
    document = pack.document
    return {
        entry.get("prefix", "") + column: (entry, column)
        for entry in [*document.get("rules", []), *document.get("lookups", [])]
        if "table" in entry
        for column in pack.tables[entry["table"]].columns
        if column not in (*document.get("options", ()), "above", "up_to", *entry.get("match", {}))
        and "." not in column
    }


def inputs_of(pack):
    """Its own, and those that it has for the sake of its parts."""
    found = dict(pack.document.get("inputs", {}))
    for name, part in pack.document.get("parts", {}).items():
        for piece in pieces_of(name, part):
            for inner, entry in inputs_of(pack.families[part["family"]]).items():
                source = source_of(pack, name, piece, inner, entry)
                is_new = source == f"{piece}.{inner}" or inner not in part.get("inputs", {})
                if is_new and not _has(pack, source):
                    found.setdefault(source, entry)
                elif "product" in entry:
                    # Those that decide it. They are found only where the binding names them.
                    for each in syntax.names(syntax.parse(source)) & found.keys():
                        found[each] = {"product": None} | found[each]
    return found


def source_of(pack, part, piece, name, entry):
    """The expression of an assembly that gives an input of one of its pieces."""
    if bound := pack.document["parts"][part].get("inputs", {}).get(name):
        return f"{piece}.{name}" if bound == f"{part}.{name}" else bound
    return (
        f"{piece}.{name}" if ("product" in entry or "." in name) and not _has(pack, name) else name
    )


def _has(pack, name):
    sections = (pack.document.get(key, ()) for key in ("inputs", "options", "values"))
    return any(name in section for section in sections) or name in figures_of(pack)
