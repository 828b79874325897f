"""Finds the packs that the command-line arguments of a pack tool name."""

from collections.abc import Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from axisfit.errors import Fault, FileError, NotFoundError, listing, unknown
from axisfit.packs.files import PackFiles, bundled_root, find_packs, has_pack, packs_in

_BUNDLED = "bundled:"


def find_all(targets: Sequence[str], roots: Sequence[Path]) -> list[PackFiles]:
    """The packs that `targets` name; by default those under `roots` or the current folder."""
    if targets:
        found = [files for target in targets for files in _find(target, roots)]
    else:
        found = [files for root in roots or [Path()] for files in packs_in(root)]
    return [_with_parts_from(roots, files) for files in found]


class Paired(NamedTuple):
    """The old and the new pack of each family, and the families that only one target has."""

    pairs: list[tuple[PackFiles, PackFiles]]
    lost: list[str]
    gained: list[str]


def find_pairs(old: str, new: str, roots: Sequence[Path]) -> Paired:
    """The packs to compare. If a target has several, those of the families that both have."""
    olds, news = _find(old, roots), _find(new, roots)
    pairs = list(product(olds, news))
    if len(pairs) > 1:
        pairs = [(before, after) for before, after in pairs if before.family == after.family]
    families = {before.family for before, _ in pairs}
    if not pairs or len(families) < len(pairs):
        target, found = (old, olds) if len(olds) > 1 else (new, news)
        names = listing((files.family for files in found), "and")
        raise FileError(Fault(target, f"holds {names}; name one of them, as in {found[0].folder}"))
    for before, after in pairs:
        if before.folder.resolve() == after.folder.resolve():
            hint = f'; a bundled one is "{_BUNDLED}{before.family}"'
            hint = hint if before.family in find_packs([]) else ""
            message = f"is both the old pack and the new one{hint}"
            raise FileError(Fault(str(before.folder), message))
    lost, gained = ([f.family for f in each if f.family not in families] for each in (olds, news))
    pairs = [(_with_parts_from(roots, a), _with_parts_from(roots, b)) for a, b in pairs]
    return Paired(pairs, lost, gained)


def _with_parts_from(roots: Sequence[Path], files: PackFiles) -> PackFiles:
    """The pack, with its parts taken from its own root, the first of `roots`, or the bundled."""
    if not roots:
        return files
    rising = bundled_root(), *reversed(roots), files.folder.parent.parent
    others = {each.family: each for root in rising for each in packs_in(root)}
    for each in files, *others.values():
        each.others = others
    return files


def _find(target: str, roots: Sequence[Path]) -> list[PackFiles]:
    """A target is a pack root, a family's folder in one, or the name of a family."""
    if target.startswith(_BUNDLED):
        return [bundled(target.removeprefix(_BUNDLED))]
    path = Path(target)
    if target != path.name or target == "..":
        return _in_folder(path)
    # The author's own family takes precedence over a bundled family of the same name.
    own = [root for root in roots or [Path()] if has_pack(root, target)]
    if (path / "rules").is_dir():
        if own or target in find_packs([]):
            message = f'is both a family and a folder; write "./{target}" for the folder'
            raise FileError(Fault(target, message))
        return _in_folder(path)
    if own:
        return [PackFiles(root, target) for root in own]
    if target not in (families := find_packs(roots)) and not path.is_dir():
        raise NotFoundError(Fault("", unknown("family or folder", target, families)))
    return [families[target]] if target in families else _in_folder(path)


def bundled(family: str) -> PackFiles:
    """A pack that comes with axisfit."""
    if family not in (families := find_packs([])):
        raise NotFoundError(Fault("", unknown("bundled family", family, families)))
    return families[family]


def _in_folder(path: Path) -> list[PackFiles]:
    if not path.is_dir():
        raise FileError(Fault(str(path), "is no folder; expected a pack root or rules/<family>"))
    for folder in path, path.resolve():
        is_family = folder.parent.name in ("rules", "catalogs") and folder.name != ".."
        if is_family and not (path / "rules").is_dir():
            return [PackFiles(folder.parent.parent, folder.name)]
    return packs_in(path)
