"""Writes a new pack, or a copy of a bundled one."""

import re
from pathlib import Path

from axisfit.authoring.schema import SCHEMAS, schema_text
from axisfit.authoring.targets import bundled
from axisfit.errors import Fault, FileError, quote
from axisfit.files.atomic import create_files
from axisfit.packs.entries import text_of
from axisfit.packs.files import bundled_root, find_packs

_STARTER = Path(__file__).with_name("starter")
_FOLDERS = ("rules", "catalogs")
_NAME = re.compile(r"[a-z][a-z0-9_]{0,63}")
_REPLACES = b"# This pack is served in place of the bundled one of its name.\nreplaces: bundled\n"

_Files = dict[Path, bytes]


def create(family: str, root: Path) -> list[Path]:
    """Write a small working pack, and return the paths of its files."""
    if not _NAME.fullmatch(family):
        wanted = "up to 64 lower-case letters, digits and _, with a letter first"
        raise FileError(Fault("", f"{quote(family)} cannot name a family: use {wanted}"))
    if family in find_packs([]):
        hint = "choose another name, or start from it with --copy"
        raise FileError(Fault("", f'"{family}" is a bundled family; {hint}'))
    starts = {
        Path("rules", family, "pack.yaml"): "pack.yaml",
        Path("rules", family, "cases", "cases.yaml"): "cases.yaml",
        Path("catalogs", family, "products.csv"): "products.csv",
    }
    files = {
        path: (_STARTER / name).read_bytes().replace(b"FAMILY", family.encode())
        for path, name in starts.items()
    }
    return _write(family, root, files)


def copy(family: str, root: Path) -> list[Path]:
    """Write a copy that replaces a bundled pack, and return the paths of its files."""
    files = {Path("rules", family, "replaces.yaml"): _REPLACES}
    included = [f"_{text_of(node)}" for node in bundled(family).sections().listed("include")]
    for folder in (Path(kind, name) for name in (family, *included) for kind in _FOLDERS):
        # An included folder may already have been copied for another family.
        if not (root / folder).exists():
            paths = sorted(path for path in (bundled_root() / folder).rglob("*") if path.is_file())
            files |= {path.relative_to(bundled_root()): path.read_bytes() for path in paths}
    return _write(family, root, files)


def _write(family: str, root: Path, files: _Files) -> list[Path]:
    for folder in root / "rules" / family, root / "catalogs" / family:
        if folder.exists() or folder.is_symlink():
            raise FileError(Fault(str(folder), "exists already, so nothing was written"))
    for kind in SCHEMAS:
        if not (root / (path := Path("schemas", f"{kind}.schema.json"))).exists():
            files[path] = f"{schema_text(kind)}\n".encode()
    create_files({root / path: content for path, content in files.items()})
    return [root / path for path in files]
