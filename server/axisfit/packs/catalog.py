"""The tables of one pack."""

from collections.abc import Iterator
from pathlib import Path

from axisfit import textfile
from axisfit.errors import unknown
from axisfit.packs import csvfile
from axisfit.packs.entries import refusal, text_of
from axisfit.yamlfile import Node


class Catalog:
    """The files in a pack's folder of tables, all read at one moment."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files = {path.name: data for path, data in textfile.read_folder(folder, "*.csv")}
        self._sheets: dict[str, csvfile.Sheet] = {}

    def sheet(self, node: Node) -> csvfile.Sheet:
        """The table that a node names."""
        name = text_of(node)
        if name not in self._files:
            kind = f"table in catalogs/{self._folder.name}/"
            raise refusal(node, unknown(kind, name, self._files))
        if name not in self._sheets:
            self._sheets[name] = csvfile.parse(self._files[name], str(self._folder / name))
        return self._sheets[name]

    def contents(self) -> Iterator[tuple[Path, str]]:
        """Each file's content as text that is the same on every machine."""
        for name, data in self._files.items():
            yield self._folder / name, textfile.decode(data, str(self._folder / name))
