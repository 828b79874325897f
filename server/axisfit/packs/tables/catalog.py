"""The tables of one pack."""

import logging
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from axisfit.errors import Fault, FileError, listing, quote, unknown
from axisfit.expr.types import Kind
from axisfit.files import textfile
from axisfit.files.sheets import Sheet, cells
from axisfit.files.sheets.header import name_key
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at, text_of
from axisfit.packs.tables import totals
from axisfit.packs.tables.columns import REMARKS, Table

_PATTERNS = ("*.[cC][sS][vV]", "*.[xX][lL][sS][xX]")
_YAML_KEY = re.compile(r"""\b(\w++)["']? *:""")

TableFiles = Mapping[str, tuple[Path, bytes]]  # by the name that the YAML uses

_log = logging.getLogger("axisfit.packs")


class Source(NamedTuple):
    """A table's file and, if it is a user's, the bundled one whose place it takes."""

    path: Path
    data: bytes
    replaced: "Source | None" = None

    def read(self, known: Collection[str] = ()) -> Table:
        """The table. Its header is the row with the most `known` names."""
        textfile.check_size(self.data, str(self.path))
        return Table(Sheet(self.data, str(self.path), optional=sorted(known), strict=True))


def read_tables(folder: Path) -> TableFiles:
    """The tables in a folder, which need not exist."""
    files = (file for pattern in _PATTERNS for file in textfile.read_folder(folder, pattern))
    return {path.name: (path, data) for path, data in files if is_table(path)}


def is_table(path: Path) -> bool:
    """Whether a file is named like a table."""
    # Excel keeps a file that starts with ~$ beside a workbook while that is open.
    return any(map(path.match, _PATTERNS)) and not path.name.startswith("~$")


def with_replacements(tables: TableFiles, replacements: TableFiles) -> dict[str, Source]:
    """The tables, with each replacement in the place of the one of its name, in either format."""
    names = {Path(name).stem: name for name in tables}
    sources = {name: Source(*file) for name, file in tables.items()}
    replaced: dict[str, Source] = {}
    faults = []
    for path, data in replacements.values():
        if path.stem not in names:
            kind = f"table of the bundled family {path.parent.name} named"
            faults.append(Fault(str(path), unknown(kind, path.stem, names)))
        elif (name := names[path.stem]) in replaced:
            message = f"replaces the same table as {replaced[name].path.name}; keep one of them"
            faults.append(Fault(str(path), message))
        else:
            replaced[name] = Source(path, data, sources[name])
    if faults:
        raise FileError(*faults)
    return sources | replaced


class Catalog:
    """A pack's tables: its own, and those of its includes."""

    def __init__(self, family: str, files: Mapping[str, Source]) -> None:
        self._family = family
        self._files = files
        self._tables: dict[tuple[str, frozenset[str]], Table] = {}
        self._warnings: set[str] = set()

    def table(self, node: Node, known: Collection[str]) -> Table:
        """The table that a node names. Its header is the row with the most `known` names."""
        name = text_of(node)
        if name not in self._files:
            kind = f"table in catalogs/{self._family}/"
            raise error_at(node, unknown(kind, name, self._files))
        with suppress(FileError):
            # Try without `known` first, so that all uses of a clean file share one parse.
            table = self._parse(name)
            if table.sheet.headings == list(table.columns) and table.columns.keys() & set(known):
                return table
        return self._parse(name, frozenset(known))

    def values(self, node: Node, option: str, kind: Kind, needed: Iterable[str]) -> list[str]:
        """The cells of the column that is named after an option.

        A user's table must have the `needed` values, as the user cannot change the bundled rules.
        """
        table, faults = self.table(node, [option]), Faults()
        column = table.find(option)
        faults.add(FileError(*table.faults))
        faults.each(table.numbers if kind is Kind.NUMBER else table.texts, [column])
        for row, line in enumerate(table.lines):
            if why := _why_no_value(table, column, row):
                faults.add(FileError(table.sheet.fault(line, why, column)))
        faults.stop_if_any()
        if totals.ends_in_sums(table, column):
            self._warn(table, -1, f"the row looks like a total, but is read as a value of {option}")
        found = table.texts(column)
        if table.replaced and (lost := [quote(value) for value in needed if value not in found]):
            lacking = f"no row has the {option} {listing(lost)}, which the bundled rules need"
            raise table.header_error(f"{lacking}; copy it from {table.replaced.sheet.name}")
        return found

    def contents(self, documents: Iterable[str]) -> Iterator[tuple[Path, str]]:
        """Each table as text that is independent of its file format. `documents` is the YAML."""
        words = {word for text in documents for word in _YAML_KEY.findall(text)}
        keys = tuple(set(map(name_key, words)) - {""})
        ends = " ".join([*keys, ""])

        def could_be_key(column: str) -> bool:
            # Either the column or the YAML key may have a prefix that the other lacks.
            return (name := name_key(column)).endswith(keys) or f"{name} " in ends

        for name, (path, data, _) in self._files.items():
            try:
                table = self._parse(name)
                content = [(c, _content(table, c, could_be_key(c))) for c in table.columns]
                text = data.hex() if table.faults else repr(content)
            except FileError:
                text = data.hex()
            yield path.with_name(name), text

    def _parse(self, name: str, known: frozenset[str] = frozenset()) -> Table:
        if (name, known) not in self._tables:
            table = self._files[name].read(known)
            if replaced := self._files[name].replaced:
                table = self._without_totals(table)
                table.replaced = replaced.read()
            self._tables[name, known] = table
        return self._tables[name, known]

    def _without_totals(self, table: Table) -> Table:
        """Only for a replacement: in a pack with its own rules, "Total" may be a value."""
        found = dict.fromkeys(totals.labelled(table))
        for row in found:
            self._warn(table, row, "the row is a total, and is passed over")
        return table.with_rows([row for row in range(len(table.lines)) if row not in found], {})

    def _warn(self, table: Table, row: int, message: str) -> None:
        """Say it once, however often the table is read."""
        if (text := str(table.sheet.fault(table.lines[row], message))) not in self._warnings:
            self._warnings.add(text)
            _log.warning("%s.", text)


def _why_no_value(table: Table, column: str, row: int) -> str:
    """What keeps a row from giving a value of an option. A heading or a footnote is no product."""
    if not (name := table.columns[column][row]):
        return "the cell is empty"
    if not table.replaced or name in table.replaced.columns.get(column, ()):
        return ""
    others = [found[row] for c, found in table.columns.items() if c not in (column, *REMARKS)]
    # A heading in merged cells is in each of them.
    if others and all(cells.is_nothing(cell) or cell == name for cell in others):
        return f'{quote(name)} has no figures; start a heading or a note with "# "'
    return ""


def _content(table: Table, column: str, could_be_key: bool) -> Sequence[str | float | None]:
    """A column's cells for the revision. 1.10 and 1.1 are equal as figures, but not as keys.

    The revision is needed before the pack is read, so any column that the YAML could declare as an
    option or under `match` keeps its spelling.
    """
    if could_be_key:
        return table.texts(column)
    if table.is_numeric(column):
        return table.numbers(column)
    return ["" if cells.is_nothing(text) else text for text in table.texts(column)]
