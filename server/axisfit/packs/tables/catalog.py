"""The tables of one pack."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from axisfit.errors import Fault, FileError, unknown
from axisfit.expr.types import Kind
from axisfit.files import textfile
from axisfit.files.sheets import Sheet, cells
from axisfit.files.sheets.header import name_key
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at, text_of
from axisfit.packs.tables.columns import Table

_PATTERNS = ("*.[cC][sS][vV]", "*.[xX][lL][sS][xX]")
_YAML_KEY = re.compile(r"""\b(\w++)["']? *:""")

TableFiles = Mapping[str, tuple[Path, bytes]]  # by the name that the YAML uses


def read_tables(folder: Path) -> TableFiles:
    """The tables in a folder, which need not exist."""
    files = (file for pattern in _PATTERNS for file in textfile.read_folder(folder, pattern))
    # Excel keeps a file that starts with ~$ beside a workbook while that is open.
    return {path.name: (path, data) for path, data in files if not path.name.startswith("~$")}


def with_replacements(tables: TableFiles, replacements: TableFiles) -> TableFiles:
    """The tables, with each replacement in the place of the one of its name, in either format."""
    names = {Path(name).stem: name for name in tables}
    replaced: dict[str, tuple[Path, bytes]] = {}
    faults = []
    for path, data in replacements.values():
        if path.stem not in names:
            kind = f"table of the bundled family {path.parent.name} named"
            faults.append(Fault(str(path), unknown(kind, path.stem, names)))
        elif (name := names[path.stem]) in replaced:
            message = f"replaces the same table as {replaced[name][0].name}; keep one of them"
            faults.append(Fault(str(path), message))
        else:
            replaced[name] = path, data
    if faults:
        raise FileError(*faults)
    return {**tables, **replaced}


class Catalog:
    """A pack's tables: its own, and those of its includes."""

    def __init__(self, family: str, files: TableFiles) -> None:
        self._family = family
        self._files = files
        self._tables: dict[tuple[str, frozenset[str]], Table] = {}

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

    def values(self, node: Node, option: str, kind: Kind) -> list[str]:
        """The cells of the column that is named after an option."""
        table, faults = self.table(node, [option]), Faults()
        column = table.find(option)
        faults.add(FileError(*table.faults))
        faults.each(table.numbers if kind is Kind.NUMBER else table.texts, [column])
        for line, cell in zip(table.lines, table.columns[column], strict=True):
            if not cell:
                faults.add(FileError(table.sheet.fault(line, "the cell is empty", column)))
        faults.stop_if_any()
        return table.texts(column)

    def contents(self, documents: Iterable[str]) -> Iterator[tuple[Path, str]]:
        """Each table as text that is independent of its file format. `documents` is the YAML."""
        words = {word for text in documents for word in _YAML_KEY.findall(text)}
        keys = tuple(set(map(name_key, words)) - {""})
        ends = " ".join([*keys, ""])

        def could_be_key(column: str) -> bool:
            # Either the column or the YAML key may have a prefix that the other lacks.
            return (name := name_key(column)).endswith(keys) or f"{name} " in ends

        for name, (path, data) in self._files.items():
            try:
                table = self._parse(name)
                content = [(c, _content(table, c, could_be_key(c))) for c in table.columns]
                text = data.hex() if table.faults else repr(content)
            except FileError:
                text = data.hex()
            yield path.with_name(name), text

    def _parse(self, name: str, known: frozenset[str] = frozenset()) -> Table:
        if (name, known) not in self._tables:
            path, data = self._files[name]
            textfile.check_size(data, str(path))
            sheet = Sheet(data, str(path), optional=sorted(known), strict=True)
            self._tables[name, known] = Table(sheet)
        return self._tables[name, known]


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
