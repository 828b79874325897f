"""The bundled tables, read with nothing but the csv module."""

import csv
from pathlib import Path
from types import SimpleNamespace

_CATALOGS = Path(__file__).parents[2] / "catalogs"
_INCLUDES = {
    "plsa": ("_screw", "_ends"),
    "ball_screw": ("_screw", "_ball"),
    "ball_screw_assembly": ("_screw", "_ball", "_ends"),
}


def table_files(family):
    """A family's tables by name, with those of its includes."""
    folders = (*_INCLUDES.get(family, ()), family)
    return {path.stem: path for each in folders for path in (_CATALOGS / each).glob("*.csv")}


def text_rows(family, name):
    lines = table_files(family)[name].read_text("utf-8").splitlines()
    return csv.DictReader(line for line in lines if not line.startswith("#"))


def table(family, name):
    """Its rows, with the columns as attributes. An empty cell is None."""
    rows = text_rows(family, name)
    return [SimpleNamespace(**{key: _cell(text) for key, text in row.items()}) for row in rows]


def _cell(text):
    try:
        return float(text)
    except ValueError:
        return text or None
