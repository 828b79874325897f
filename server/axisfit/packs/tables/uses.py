"""Reports a broken table once, not for every entry that uses its figures."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from axisfit.errors import FileError
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Entry
from axisfit.packs.limits import MAX_TABLE_CELLS, Budget
from axisfit.packs.names import Names
from axisfit.packs.tables.catalog import Catalog

_T = TypeVar("_T")


class TableUses:
    """Reads the rules and lookups that use tables. `options` includes invalid options."""

    def __init__(self, catalog: Catalog, options: Sequence[str], names: Names) -> None:
        self._catalog = catalog
        self._options = frozenset(options)
        self._names = names
        self._cells = Budget(MAX_TABLE_CELLS, "cells in tables, counted for each use")

    def read(self, read: Callable[[Node], _T], node: Node) -> _T:
        """Read an entry. If that fails, later uses of its figures add no "unknown name" fault."""
        self._cells.spend(0, node)
        prefix, columns = self._prefix_and_columns(node)
        try:
            self._cells.spend(sum(columns.values()), node)
            for name in (start + column for column in columns for start in (prefix, "")):
                if name in self._options:
                    self._names.repeat_fault(name)
            return read(node)
        except FileError as error:
            self._names.suppress_dependents(columns or [""], error)
            raise

    def _prefix_and_columns(self, node: Node) -> tuple[str, dict[str, int]]:
        """The entry's prefix and the length of each column, or nothing if they are unreadable."""
        with suppress(FileError):
            entry = Entry(node)
            prefix = entry.text("prefix")
            known = {name.removeprefix(prefix) for name in self._options} | self._options
            table = self._catalog.table(entry[entry.one_of("table", "forbid")], known)
            return prefix, dict.fromkeys(table.columns, len(table.lines))
        return "", {}
