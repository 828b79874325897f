"""Finds and loads the packs of an assembly's parts."""

from collections.abc import Callable

from axisfit.errors import unknown
from axisfit.files.yamlfile import Node
from axisfit.packs import limits
from axisfit.packs.entries import error_at, text_of
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Pack

MAX_DEPTH = 8


class Library:
    """Loads each part's pack once. `load` takes the pack's files and the library for its parts."""

    def __init__(
        self,
        load: "Callable[[PackFiles, Library], Pack]",
        above: tuple[PackFiles, ...] = (),
        loaded: dict[PackFiles, Pack] | None = None,
    ) -> None:
        self._load, self._above, self._loaded = load, above, {} if loaded is None else loaded
        self._options = limits.Budget(limits.MAX_OPTIONS, "options, with those of its parts")
        self._values = limits.Budget(limits.MAX_VALUES, "values, with those of its parts")
        self._entries = limits.Budget(limits.MAX_ENTRIES, "entries, with those of its parts")
        self._cells = limits.Budget(limits.MAX_TABLE_CELLS, "cells in the tables of its parts")

    def part(self, assembly: PackFiles, node: Node, pieces: int) -> Pack:
        """The pack of the family that a node names. Counts its pieces towards the limits."""
        family, chain = text_of(node), (*self._above, assembly)
        if family not in assembly.others:
            raise error_at(node, unknown("family", family, assembly.others))
        if (files := assembly.others[family]).folder in (each.folder for each in chain):
            names = " -> ".join(each.family for each in (*chain, files))
            raise error_at(node, f"these are parts of each other: {names}")
        if len(chain) > MAX_DEPTH:
            raise error_at(node, f"parts are nested more than {MAX_DEPTH} deep")
        if files not in self._loaded:
            self._loaded[files] = self._load(files, Library(self._load, chain, self._loaded))
        pack = self._loaded[files]
        entries = (
            pack.inputs,
            pack.tables,
            pack.rules,
            pack.results,
            pack.bom,
            pack.advisories,
            pack.parts,
        )
        self._options.spend(pieces * len(pack.options), node)
        self._values.spend(pieces * sum(len(each.values) for each in pack.options.values()), node)
        self._entries.spend(pieces * (1 + sum(map(len, entries))), node)
        self._cells.spend(pieces * sum(len(t.rows) * len(t.options) for t in pack.tables), node)
        return pack

    def anew(self) -> "Library":
        """The library with the same packs and nothing counted, to read the assembly again."""
        return Library(self._load, self._above, self._loaded)
