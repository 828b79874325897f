"""Reads models that come as packs, with none of axisfit's code, in order to count them.

It knows only what those packs use: options, lookups by one option, values, tables, and rules with
`when` and `require`. Their expressions are also Python's.
"""

import ast
import csv
import tarfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from benchmarks.models.convert import Table
from benchmarks.models.formulas import Formula, parsed

SUFFIX = ".pack.tar.gz"


class PackModel(NamedTuple):
    """Each option's values, as text and as the formulas see them, and all that must hold."""

    values: dict[str, dict[str, Any]]
    tables: list[Table]
    conditions: list[Formula]


def unpack(path: Path, root: Path) -> str:
    """Unpack an archive into an empty pack root, and give its family's name."""
    with tarfile.open(path) as archive:
        # Only files, and only within the root. Before Python 3.11.4, extractall has no such filter.
        for member in archive:
            target = (root / member.name).resolve()
            if not target.is_relative_to(root.resolve()):
                raise ValueError(f"{path}: {member.name} lies outside the archive's folder")
            if member.isfile() and (content := archive.extractfile(member)):
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(content.read())
    (folder,) = (root / "rules").iterdir()
    return folder.name


def known_counts(folder: Path) -> dict[str, int]:
    """The counts in the folder's `pack-counts.csv`, if it has one."""
    path = folder / "pack-counts.csv"
    return {family: int(count) for family, count in _rows(path)[1:]} if path.exists() else {}


def read(root: Path, family: str) -> PackModel:
    """The model of a pack that is one file."""
    (path,), catalog = (root / "rules" / family).glob("*.yaml"), root / "catalogs" / family
    pack = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    values = {
        name: {v: float(v) if option.get("type") == "number" else v for v in option["values"]}
        for name, option in pack["options"].items()
    }
    meanings: dict[str, Any] = dict(pack.get("values", {}))
    for lookup in pack.get("lookups", []):
        (key, figure), *rows = _rows(catalog / lookup["table"])
        cells = tuple((values[key][value], _cell(cell)) for value, cell in rows)
        meanings[figure] = "lookup", ("option", key), ("constant", cells)
    tables, conditions = [], []
    for rule in pack["rules"]:
        if file := rule.get("table") or rule.get("forbid"):
            header, *rows = _rows(catalog / file)
            tables.append(Table(list(header), rows, "forbid" in rule))
        else:
            text = f"not ({rule.get('when', 'true')}) or ({rule['require']})"
            conditions.append(_formula(text, meanings))
    return PackModel(values, tables, conditions)


def _formula(text: str, meanings: Mapping[str, Any]) -> Formula:
    def named(name: str) -> Formula:
        if name in ("true", "false"):
            return "constant", name == "true"
        meaning = meanings.get(name, ("option", name))
        return _formula(meaning, meanings) if isinstance(meaning, str) else meaning

    return parsed(ast.parse(text.strip(), mode="eval").body, named)


def _cell(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def _rows(path: Path) -> list[tuple[str, ...]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(map(tuple, csv.reader(file)))
