"""The bundled tables, read with nothing but the csv module."""

import csv
from pathlib import Path
from types import SimpleNamespace

_CATALOGS = Path(__file__).parents[2] / "catalogs"


def text_rows(family, name):
    lines = (_CATALOGS / family / f"{name}.csv").read_text("utf-8").splitlines()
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
