"""Where packs lie, and the files that make one."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from axisfit import textfile, yamlfile
from axisfit.errors import Fault, FileError
from axisfit.packs.catalog import Catalog
from axisfit.packs.entries import Faults
from axisfit.yamlfile import Node

_REVISION_DIGITS = 16


def bundled_root() -> Path:
    """The root of the packs that come with axisfit: in the package, or else in its checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1]


class PackFiles:
    """The content of one pack's files, all read at one moment."""

    def __init__(self, root: Path, family: str) -> None:
        self.family = family
        self.folder = root / "rules" / family
        self._root = root
        self._yaml = textfile.read_folder(self.folder, "*.yaml")
        self.catalog = Catalog(root / "catalogs" / family)

    def documents(self, faults: Faults) -> tuple[Node, ...]:
        """The YAML files, in the order of their names."""
        return faults.each(lambda file: yamlfile.parse(file[1], str(file[0])), self._yaml)

    def revision(self) -> str:
        """A hash of the content, whatever the machine's line ends."""
        digest = hashlib.sha256()
        documents = [(path, textfile.decode(data, str(path))) for path, data in self._yaml]
        for path, text in [*documents, *self.catalog.contents()]:
            digest.update(f"{path.relative_to(self._root).as_posix()}\0{text}\0".encode())
        return digest.hexdigest()[:_REVISION_DIGITS]


def find_packs(roots: Sequence[Path]) -> dict[str, PackFiles]:
    """The bundled packs and those under `roots`, by family."""
    found: dict[str, PackFiles] = {}
    for root in {root.resolve(): root for root in [bundled_root(), *roots]}.values():
        folders = sorted({file.parent for file in root.glob("rules/[!.]*/*.yaml")})
        if not folders:
            raise FileError(Fault(str(root), "holds no pack; expected rules/<family>/*.yaml in it"))
        for folder in folders:
            if other := found.get(folder.name):
                message = f'the family "{folder.name}" is already defined in {other.folder}'
                raise FileError(Fault(str(folder), message))
            found[folder.name] = PackFiles(root, folder.name)
    return dict(sorted(found.items()))
