"""The catalogue's figures. Long tables are the pack's; short ones and the notes are typed again."""

import functools
import re
from types import SimpleNamespace

from tests.naive.catalogue import table

E, G, DENSITY = 2.06e5, 7.9e4, 7.85e-6
CONTACT_FACTOR = {1: 1, 2: 0.81, 3: 0.72, 4: 0.66, 5: 0.61}
# The top of each band of speed in mm/s, and of its load factors.
LOAD_FACTORS = [(250, 1.2), (1000, 1.5), (2000, 2), (float("inf"), 3.5)]
WHIRLING = {
    "fixed-free": 1.875,
    "floating-floating": 3.142,
    "fixed-floating": 3.927,
    "fixed-fixed": 4.73,
}
_ANGLES = {"LBS": 45, "LT": 70, "SLS": 40, "LT-X": 65}
_THREE_ROWS_FROM = {"LBS": 15, "LT": 16, "SLS": 0, "LT-X": float("inf")}
_LTR_SPEEDS = {
    8: (6900, 9300),
    10: (5900, 7900),
    16: (4000, 5400),
    20: (3600, 4900),
    25: (3200, 4300),
    32: (2400, 3300),
    40: (2000, 2700),
    50: (1600, 2200),
    60: (1400, 2000),
}

_table = functools.cache(functools.partial(table, "ball_spline"))


def _rows(name, **keys):
    return [row for row in _table(name) if keys.items() <= vars(row).items()]


def _spline(model):
    series, digits, suffix = re.fullmatch(r"([A-Z]+)(\d+)([A-Z]*)", model).groups()
    size = int(digits)
    profile = "LT-X" if "X" in suffix else {"LB": "LBS", "SL": "SLS"}.get(series[:2], "LT")
    shaft = {"profile": profile, "diameter_mm": size}
    found = {}
    for name in ("models", "ratings", "moment_factors"):
        found |= vars(*_rows(name, model=model))
    found |= vars(*_rows("shafts", **shaft))
    lengths = vars(*_rows("lengths", **shaft))
    rotary = series in ("LTR", "LBG", "LBGT")
    return SimpleNamespace(
        **found,
        rotary=rotary,
        cylindrical=series in ("LBS", "LBST", "LT", "SLS"),
        angle=_ANGLES[profile],
        ball_rows=3 if size >= _THREE_ROWS_FROM[profile] else 2,
        felt=profile == "LBS" and size in (20, 25, 30, 40, 50, 70, 85, 100),
        bearing_speeds=_LTR_SPEEDS[size] if series == "LTR" else (None, None),
        longest={grade: lengths[f"longest_{grade.lower()}_mm"] for grade in ("normal", "H", "P")},
        sections={row.shaft: row for row in _rows("sections", **shaft)},
        preloads=[row.preload for row in _rows("clearances", **shaft)],
        runouts=[] if rotary or series == "LBH" else _runouts(profile, size),
    )


def _runouts(profile, size):
    def covers(sizes):
        bounds = [float(bound) for bound in str(sizes).split(" to ")]
        return bounds[0] <= size <= bounds[-1]

    return [row for row in _rows("runouts", table=25 + (profile == "LT-X")) if covers(row.sizes)]


SPLINES = {row.model: _spline(row.model) for row in _table("models")}
