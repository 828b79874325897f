"""Generates a larger pack from a bundled one. Its figures repeat, and are good only for timing."""

import csv
import re
import shutil
from pathlib import Path

from axisfit.packs.files import bundled_root
from benchmarks.models.convert import write_csv


def copy_of(value: str, number: int) -> str:
    """What a value is called in one of its copies."""
    return f"{value}_{number}"


def enlarge(family: str, option: str, times: int, root: Path) -> str:
    """Write a family in which each of an option's values occurs several times; gives its name."""
    name, bundled = f"{family}_x{times}", bundled_root()
    for shared in (bundled / "rules").glob("_*"):
        shutil.copytree(shared, root / "rules" / shared.name, dirs_exist_ok=True)
    rules = shutil.copytree(bundled / "rules" / family, root / "rules" / name)
    for path in rules.glob("*.yaml"):
        text = re.sub(f"(?m)^family: {family}$", f"family: {name}", path.read_text("utf-8"))
        path.write_text(text, "utf-8")
    catalog = shutil.copytree(bundled / "catalogs" / family, root / "catalogs" / name)
    for path in catalog.glob("*.csv"):
        lines = path.read_text("utf-8").splitlines()
        header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
        if option in header:
            at = header.index(option)
            copies = [
                [*row[:at], copy_of(row[at], number), *row[at + 1 :]]
                for row in rows
                for number in range(times)
            ]
            write_csv(path, [header, *copies])
    return name
