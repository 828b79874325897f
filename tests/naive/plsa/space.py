"""The options of a planetary screw, and every combination whose ends exist."""

import functools

from tests.naive.model import Space, combinations
from tests.naive.plsa.figures import ENDS, SCREWS
from tests.naive.screw.sizing import RATING_FACTOR

SIDES = ("left", "right")
_END_OPTIONS = {
    "form": ["002", "312", "412", "812", "822", "832", "842"],
    "version": sorted({version for _, _, version, _ in ENDS}),
    "face": ["Z", "S", "K"],
    "bearing": ["none", "LAD", "LAF", "LAN", "LAS", "FEC-F"],
}
OPTIONS = {
    "nut": ["ZEM-E-S", "FEM-E-S", "FDM-E-S"],
    "size": list(SCREWS),
    "seal": ["0", "1"],
    "preload": ["0", "1"],
    "grade": list(RATING_FACTOR),
    "documentation": ["1", "2", "3", "6"],
    "lubrication": ["1", "2"],
    **{f"{side}_{name}": values for side in SIDES for name, values in _END_OPTIONS.items()},
}
FREE = ("left_face", "right_face", "documentation", "lubrication")


def end_options(side):
    return ("size", f"{side}_form", f"{side}_version", f"{side}_bearing")


@functools.cache
def space():
    tables = {}
    for side in SIDES:
        names = end_options(side)
        tables[f"{side}_end.bearing"] = [dict(zip(names, key, strict=True)) for key in ENDS]
        versions = sorted({key[:3] for key in ENDS})
        tables[f"{side}_end.version"] = [dict(zip(names[:3], v, strict=True)) for v in versions]
    nuts = combinations(OPTIONS, ["nut", "seal", "preload", "grade"])
    rows = [
        nut | left | right
        for left in tables["left_end.bearing"]
        for right in tables["right_end.bearing"]
        if left["size"] == right["size"]
        for nut in nuts
    ]
    return Space(OPTIONS, tables, rows, FREE)
