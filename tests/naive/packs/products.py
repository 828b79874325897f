"""The id, the order code and the bill of materials of a configuration or of one of its pieces."""

import re
from typing import NamedTuple

from tests.naive.model import NO_VALUE
from tests.naive.packs import codes, logic
from tests.naive.packs.inference import fired
from tests.naive.packs.pieces import all_options


class Line(NamedTuple):
    item: str
    quantity: float | None
    unit: str
    parts: list
    is_piece: bool = False


def declarer(names, name):
    """The piece that an input is there for, with its name in that piece, or else the pack."""
    head, _, rest = name.partition(".")
    return declarer(names.pieces[head], rest) if head in names.pieces else (names, name)


def product_inputs(names, row):
    """By name, each one's value, or None where it is unknown."""
    values = {
        name: _product_value(names, name, row)
        for name, entry in names.inputs.items()
        if "product" in entry and "." not in name and _counts(names, name, row)
    }
    found = {name: value if logic.is_number(value) else None for name, value in values.items()}
    for piece in (piece for piece in names.pieces.values() if piece.exists(row)):
        found |= {f"{piece.name}.{name}": each for name, each in product_inputs(piece, row).items()}
    return found


def _counts(names, name, row):
    """An input that only decides the product inputs of parts counts where there is such a part."""
    if "product" in names.document.get("inputs", {}).get(name, {}):
        return True
    return any(
        piece.exists(row) and (names, name) in names.used([piece.sources[inner]])
        for piece in names.pieces.values()
        for inner, entry in piece.inputs.items()
        if "product" in entry and ("." in inner or _counts(piece, inner, row))
    )


def _product_value(names, name, row):
    """An input that is a part's product input under another name is derived as that is."""
    if "product" not in names.document.get("inputs", {}).get(name, {}):
        for piece in names.pieces.values():
            for inner, entry in piece.inputs.items():
                if "product" in entry and piece.sources[inner] == name and piece.exists(row):
                    return _product_value(piece, inner, row)
    return names.evaluate((names.inputs[name]["product"] or {}).get("value", name), row)


def identifier(names, row):
    numbers = product_inputs(names, row)
    if None in numbers.values():
        return ""
    choices = {
        name: row[names.prefix + name]
        for name, (_, option) in all_options(names).items()
        if row[names.prefix + name] not in (NO_VALUE, option.default)
    }
    return codes.identifier(names.pack.family, choices | _as_text(numbers))


def order_code(names, row):
    numbers, options = product_inputs(names, row), all_options(names)
    if "order_code" not in names.document or None in numbers.values():
        return ""
    fields = {name: row[names.prefix + name] for name in options} | _as_text(numbers)
    fields |= {name: list(names.evaluate(name, row)) for name in names.lists}
    defaults = {name: option.default for name, (_, option) in options.items()}
    declared = {name: names.inputs.get(name, {}).get("default") for name in numbers}
    defaults |= _as_text({name: each for name, each in declared.items() if each is not None})
    return codes.written(names.document["order_code"], fields, defaults)


def bill(names, row):
    lines = list(fired(names, "bom", row))

    def under(parent):
        return [
            Line(
                _item(names, entry["item"], row, member),
                _quantity(names.evaluate(entry.get("quantity", "1"), row, member=member)),
                entry.get("unit", "pcs"),
                under(entry["id"]),
            )
            for _, entry, member in lines
            if entry.get("part_of") == parent
        ]

    pieces = [
        Line(
            order_code(each, row) or identifier(each, row) or each.pack.family,
            1,
            "pcs",
            bill(each, row),
            True,
        )
        for each in names.pieces.values()
        if each.is_listed(row)
    ]
    return pieces + under(None)


def _quantity(value):
    return value if logic.is_number(value) else None


def _item(names, template, row, member):
    def values(text):
        return [names.evaluate(each, row, member=member) for each in re.findall("{(.*?)}", text)]

    def word(field):
        [value] = values(field[0])
        return value if isinstance(value, str) else f"{value:g}"

    kept = re.sub(r"\[(.*?)\]", lambda m: m[1] * all(map(logic.given, values(m[1]))), template)
    return re.sub("{.*?}", word, kept)


def _as_text(numbers):
    return {name: f"{number:.15g}" for name, number in numbers.items()}
