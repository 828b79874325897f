"""Finds packs on disk, and reads the files of each."""

import hashlib
import logging
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from glob import escape
from itertools import chain
from pathlib import Path

from axisfit.errors import Fault, FileError, closest, quote, unknown
from axisfit.files import textfile, yamlfile
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Entry, Faults, error_at, items_of, pairs_of, text_of
from axisfit.packs.sections import Sections
from axisfit.packs.tables.catalog import Catalog, is_table, read_tables, with_replacements

_REVISION_DIGITS = 16
_FAMILY = "[!._]*"
_YAML = ("*.[yY][aA][mM][lL]", "*.[yY][mM][lL]")

log = logging.getLogger("axisfit.packs")
# Without its own level, the server would drop this logger's warnings.
log.setLevel(logging.WARNING)

_File = tuple[Path, bytes]


@cache
def bundled_root() -> Path:
    """The root of the packs that come with axisfit: in the package, or else in its checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1]


class Includes:
    """The folders that the packs of a root can include: its own, and the bundled ones."""

    def __init__(self, root: Path) -> None:
        roots = dict.fromkeys((bundled_root(), root))
        folders = {f.name[1:]: f for each in roots for f in _folders(each, "_*")}
        self.files = {name: textfile.read_folder(f, *_YAML) for name, f in folders.items()}
        self.tables = {
            name: [read_tables(each / "catalogs" / f"_{name}") for each in roots]
            for name in folders
        }
        self.parsed: dict[Path, Node] = {}


class PackFiles:
    """The content of one pack's files, all read at one moment.

    A root may have only tables for a bundled family. They then go with the bundled rules.
    """

    def __init__(self, root: Path, family: str, includes: Includes | None = None) -> None:
        self.family = family
        self.only_tables = _has_only_tables(root, family)
        self.folder = root / ("catalogs" if self.only_tables else "rules") / family
        self._root = root
        # Of a bundled assembly: the parts whose rules a user has replaced.
        self.rewritten_parts: list[PackFiles] = []
        self._replacements = read_tables(self.folder) if self.only_tables else {}
        root = bundled_root() if self.only_tables else root
        self._own = textfile.read_folder(root / "rules" / family, *_YAML)
        self.is_bundled = self._root == bundled_root()
        self._shared = includes if includes and not self.only_tables else Includes(root)
        self._tables = read_tables(root / "catalogs" / family)

    @cached_property
    def catalog(self) -> Catalog:
        """Of two tables with one name, the family's wins over an include's."""
        shared = (each for name in self._included(Faults()) for each in self._shared.tables[name])
        tables = {name: file for each in (*shared, self._tables) for name, file in each.items()}
        return Catalog(self.family, with_replacements(tables, self._replacements))

    @cached_property
    def others(self) -> Mapping[str, "PackFiles"]:
        """The packs that can be its parts: by default, those of its root and the bundled ones."""
        found = (
            PackFiles(root, family)
            for root in (bundled_root(), self._root)
            for family in _families(root)
        )
        return _linked({files.family: files for files in (*found, self)})

    def documents(self, faults: Faults, *keys: str) -> tuple[Node, ...]:
        """The YAML files, own and included. With `keys`, those that may have one at any depth."""
        return faults.each(self._parse, [f for f in self._yaml(faults) if _may_have(f, keys)])

    def contents(self) -> Iterator[_File]:
        """Every file that was read for it, with those that it could include."""
        tables = [self._tables, self._replacements, *chain(*self._shared.tables.values())]
        return chain(self._own, *self._shared.files.values(), *(each.values() for each in tables))

    def sections(self) -> Sections:
        """The YAML by section, for a pack that is known to load."""
        return Sections(self.documents(Faults()), Faults())

    @property
    def replaces(self) -> bool:
        """Whether it is meant to take the place of the bundled pack of its name."""
        return self.only_tables or self.sets("replaces")

    def mentions(self, word: bytes) -> bool:
        """Whether one of its own files has a word."""
        return any(word in data for _, data in chain(self._own, self._tables.values()))

    def sets(self, key: str) -> bool:
        """Whether one of the pack's own files has this top-level key."""
        return any(_may_have(f, [key]) and key in pairs_of(self._parse(f)) for f in self._own)

    def _yaml(self, faults: Faults) -> list[_File]:
        """The pack's own and included files, by name. On a tie, the included file is first."""
        included = [file for name in self._included(faults) for file in self._shared.files[name]]
        for nested in chain.from_iterable(faults.each(self._includes, included)):
            faults.add(error_at(nested, "an included file cannot include; do it in the family"))
        return sorted([*included, *self._own], key=lambda file: file[0].name)

    def _included(self, faults: Faults) -> list[str]:
        wanted = faults.each(self._includes, self._own)
        return [*dict.fromkeys(faults.each(self._shared_name, chain.from_iterable(wanted)))]

    def _includes(self, file: _File) -> list[Node]:
        node = pairs_of(self._parse(file)).get("include") if _may_have(file, ["include"]) else None
        return items_of(node) if node else []

    def _shared_name(self, node: Node) -> str:
        name = text_of(node)
        if name not in self._shared.files:
            lacking = f"there is no folder {quote(f'rules/_{name}')} with YAML files"
            is_slip = closest(name, self._shared.files)
            raise error_at(
                node, unknown("include", name, self._shared.files) if is_slip else lacking
            )
        return name

    def _parse(self, file: _File) -> Node:
        path, data = file
        if path not in self._shared.parsed:
            self._shared.parsed[path] = yamlfile.parse(data, str(path))
        return self._shared.parsed[path]

    def revision(self) -> str:
        """A hash of the content of the pack and its parts, whatever the files' formats."""
        packs = [self]
        for files in packs:
            packs += [each for each in files._parts() if each not in packs]
        own, *others = (files._own_revision for files in packs)
        joined = " ".join([own, *others]).encode()
        return hashlib.sha256(joined).hexdigest()[:_REVISION_DIGITS] if others else own

    @property
    def is_all_bundled(self) -> bool:
        """Whether it comes with axisfit, and so do its parts. Such a pack has no faults."""
        return self.is_bundled and all(part.is_all_bundled for part in self._parts())

    def _parts(self) -> list["PackFiles"]:
        """The packs that it names under `parts`. Faults are left for loading to report."""
        faults = Faults()
        sections = filter(
            None, faults.each(lambda d: pairs_of(d).get("parts"), self.documents(faults, "parts"))
        )
        entries = (entry for pairs in faults.each(pairs_of, sections) for entry in pairs.values())
        families = dict.fromkeys(faults.each(lambda e: text_of(Entry(e)["family"]), entries))
        return [self.others[family] for family in families if family in self.others]

    @cached_property
    def _own_revision(self) -> str:
        digest = hashlib.sha256()
        files = self._yaml(Faults())
        documents = [(path, textfile.decode(data, str(path))) for path, data in files]
        tables = self.catalog.contents(text for _, text in documents)
        for path, text in [*documents, *tables]:
            digest.update(f"{'/'.join(path.parts[-3:])}\0{text}\0".encode())
        return digest.hexdigest()[:_REVISION_DIGITS]


def _may_have(file: _File, keys: Sequence[str]) -> bool:
    """False if a file certainly has none of some keys. This is far quicker than parsing it."""
    _, data = file
    # UTF-16 has zero bytes, and a backslash could spell a key in other ways.
    if not keys or b"\0" in data or b"\\" in data:
        return True
    return any(re.search(rb"%b[\"']?\s*:" % key.encode(), data) for key in keys)


def find_packs(roots: Sequence[Path]) -> dict[str, PackFiles]:
    """The bundled packs and those under `roots`, by family."""
    bundled = {files.family: files for files in packs_in(bundled_root())}
    own: dict[str, PackFiles] = {}
    distinct = {root.resolve(): root for root in roots if root.resolve() != bundled_root()}
    for files in chain.from_iterable(map(packs_in, distinct.values())):
        if other := own.get(files.family):
            message = f'the family "{files.family}" is already defined in {other.folder}'
            raise FileError(Fault(str(files.folder), message))
        if files.family in bundled:
            _announce_replacement(files, bundled[files.family])
        own[files.family] = files
    served = _linked(dict(sorted((bundled | own).items())))
    # A pack that merely has the name of a bundled one is no part of the bundled assemblies.
    parts = served | {n: bundled[n] for n in bundled.keys() & own.keys() if not own[n].replaces}
    rewritten = {own[n] for n in bundled.keys() & own.keys() if not own[n].only_tables}
    for files in bundled.values():
        files.others = parts
        files.rewritten_parts = [p for p in files._parts() if p in rewritten] if rewritten else []
    return served


def paths_in(roots: Sequence[Path]) -> Iterator[Path]:
    """The files that `find_packs` may read."""
    for root in (bundled_root(), *roots):
        rules = (path for name in _YAML for path in root.glob(f"rules/[!.]*/{name}"))
        tables = filter(is_table, root.glob("catalogs/[!.]*/*"))
        yield from (path for path in chain(rules, tables) if not path.name.startswith("."))


def _linked(packs: dict[str, PackFiles]) -> dict[str, PackFiles]:
    """Let each of the packs take its parts from among them."""
    for files in packs.values():
        files.others = packs
    return packs


def _announce_replacement(files: PackFiles, bundled: PackFiles) -> None:
    """Require "replaces" and log a warning, so that no bundled pack is replaced unnoticed."""
    if files.only_tables:
        log.warning("%s replaces tables of the bundled family %s.", files.folder, files.family)
        return
    if not files.replaces and bundled.sets("gives_way"):
        log.warning(
            "%s hides the bundled family %s; rename it to have both.", files.folder, files.family
        )
        return
    if not files.replaces:
        message = (
            f'"{files.family}" is the name of a bundled family; rename yours, or add the line '
            '"replaces: bundled" to it to use it instead'
        )
        raise FileError(Fault(str(files.folder), message))
    log.warning("%s replaces the bundled family %s.", files.folder, files.family)


def packs_in(root: Path) -> list[PackFiles]:
    """The packs under one root. A root with no pack is an error."""
    families = _families(root)
    _report_stray_tables(root, families)
    if not families:
        raise FileError(Fault(str(root), "holds no pack; expected rules/<family>/*.yaml in it"))
    includes = Includes(root)
    return [PackFiles(root, family, includes) for family in families]


def has_pack(root: Path, family: str) -> bool:
    """Whether a root has a family's rules, or tables for the bundled family of that name."""
    return (root / "rules" / family).is_dir() or _has_only_tables(root, family)


def _families(root: Path) -> list[str]:
    tables = (folder.name for folder in root.glob(f"catalogs/{_FAMILY}"))
    names = {folder.name for folder in _folders(root, _FAMILY)}
    return sorted(names | {name for name in tables if _has_only_tables(root, name)})


def _has_only_tables(root: Path, family: str) -> bool:
    if root == bundled_root() or _folders(root, escape(family)):
        return False
    return bool(
        _folders(bundled_root(), escape(family)) and read_tables(root / "catalogs" / family)
    )


def _report_stray_tables(root: Path, families: Sequence[str]) -> None:
    """Refuse tables that were meant for a bundled family, and warn of others that nothing reads."""
    for folder in sorted(root.glob(f"catalogs/{_FAMILY}")):
        if folder.name not in families and read_tables(folder):
            bundled = [name for name in _families(bundled_root()) if name not in families]
            if not families or closest(folder.name, bundled):
                raise FileError(Fault(str(folder), unknown("family", folder.name, bundled)))
            log.warning("%s is not read, as there is no family of that name.", folder)


def _folders(root: Path, pattern: str) -> list[Path]:
    return sorted({file.parent for name in _YAML for file in root.glob(f"rules/{pattern}/{name}")})
