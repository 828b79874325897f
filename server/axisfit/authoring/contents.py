"""A pack's content as plain data, independent of file layout and format, for comparing."""

from collections.abc import Iterator, Sequence
from typing import Any

from axisfit.files.sheets.cells import is_nothing
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, plain_data
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Option, Pack
from axisfit.packs.names import Names
from axisfit.packs.sections import Sections
from axisfit.packs.tables.binding import Bound, Tables
from axisfit.packs.tables.columns import Table

_WITH_IDS = ("rules", "requirements", "bom", "advisories")
_UNPRINTED = "-"

_Rows = dict[str, dict[str, str]]


def definitions(pack: Pack, sections: Sections) -> dict[str, Any]:
    """The YAML by section, with includes and groups expanded."""
    found = {key: _plain(node) for key, node in sections.single().items()}
    for key in spec.NAMED:
        found[key] = {name: _plain(node) for name, node in sections.named(key)}
    for key in spec.LISTED:
        found[key] = list(map(_plain, sections.listed(key)))
    for key in _WITH_IDS:
        found[key] = {name: _plain(node) for name, node in sections.by_id(key).items()}
    found["exports"] = dict.fromkeys(found["exports"], "")
    for name, entry in found["options"].items():
        entry |= _values(pack.table_keys[name], entry.get("values"))
    return found


def _values(option: Option, listed: Any) -> dict[str, Any]:
    """An option's values with their meanings, and apart from them any dates and successors."""
    about = listed if isinstance(listed, dict) else {}
    entries = {v: each if isinstance(each, dict) else {"title": each} for v, each in about.items()}
    values = {value: entries.get(value, {}).pop("title", "") for value in option.values}
    dates = {value: rest for value, rest in entries.items() if rest}
    return {"values": values, "dates": dates} if dates else {"values": values}


def orders(pack: Pack, other: Pack) -> dict[str, list[str]]:
    """The order of the options and values that both packs have. It breaks ties in ranking."""
    common = [name for name in pack.options if name in other.options]
    return {"order of the options": common} | {
        f"order of the values of {name}": [
            value for value in pack.options[name].values if value in other.options[name].values
        ]
        for name in common
    }


def _plain(node: Node) -> Any:
    return plain_data(node, lambda text: " ".join((text or "").split()))


def tables(files: PackFiles, pack: Pack, sections: Sections) -> dict[str, _Rows]:
    """The figures of each table that is in use, by the key of their row and by their column."""
    binder = Tables(files.catalog, pack.table_keys, Names())
    found: dict[str, _Rows] = {}
    for node in [*sections.listed("rules"), *sections.listed("lookups")]:
        entry = Entry(node)
        for key in filter(entry.__contains__, ("table", "forbid")):
            bound = binder.bind(entry, key)
            found.setdefault(entry.text(key), {}).update(_rows(bound, binder))
    return found


def _rows(bound: Bound, binder: Tables) -> Iterator[tuple[str, dict[str, str]]]:
    table = bound.table
    keys: dict[str, Sequence[str]] = {c: binder.option_cells(bound, c) for c in bound.options}
    keys |= {column: _matched(table, column) for column in bound.matched}
    keys |= {column: _cells(table, column) for column in bound.bounds}
    figures = {column: _cells(table, column) for column in bound.figures}
    for row in range(len(table.lines)):
        name = ", ".join(f"{column}={keys[column][row]}" for column in sorted(keys))
        yield name or "its row", {column: cells[row] for column, cells in figures.items()}


def _matched(table: Table, column: str) -> list[str]:
    """A key column's cells: as numbers, unless that would merge keys such as 1.1 and 1.10."""
    cells, texts = _cells(table, column), table.texts(column)
    return cells if len(set(cells)) == len(set(texts)) else texts


def _cells(table: Table, column: str) -> list[str]:
    if table.is_numeric(column):
        numbers = table.numbers(column)
        return [_UNPRINTED if n is None else repr(n).removesuffix(".0") for n in numbers]
    return [_UNPRINTED if is_nothing(text) else text for text in table.texts(column)]
