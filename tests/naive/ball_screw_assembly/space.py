"""The options of a ball screw assembly, and the products that exist within some choices.

There are too many to list them all.
"""

from tests.naive.ball_screw.figures import PRELOADS, SEALS
from tests.naive.ball_screw_assembly.figures import ENDS, FACES, NUTS, PRELOAD_OF_CODE, SEAL_OF_CODE
from tests.naive.model import Space, agree
from tests.naive.screw.sizing import RATING_FACTOR

SIDES = ("left", "right")
NUT_OPTIONS = ("nut", "preload", "seal", "grade")
FREE = {"documentation": ["0", "1", "2", "3"], "lubrication": ["0", "1"]}
SIZES = list(dict.fromkeys(size for size, _ in NUTS))
_PRELOAD_CODES = {"FEM-E-B": "01", "FEP-E-S": "013", "FDM-E-C": "54", "FDM-E-S": "54"}


def end_options(side):
    return tuple(f"{side}_{name}" for name in ("form", "version", "bearing"))


def nut_kind(nut):
    return "double" if nut.startswith("FDM") else "single"


def nuts_of(size):
    return [
        dict(zip(NUT_OPTIONS, (nut, preload, seal, grade), strict=True))
        for nut in (nut for its_size, nut in NUTS if its_size == size)
        for preload in _PRELOAD_CODES.get(nut, "01362")
        if (size, nut_kind(nut), PRELOAD_OF_CODE[preload]) in PRELOADS
        for seal, words in SEAL_OF_CODE.items()
        if (size, words) in SEALS
        for grade in RATING_FACTOR
    ]


def ends_of(size, side):
    return [
        dict(zip(end_options(side), key[1:], strict=True)) | {f"{side}_face": face}
        for key in ENDS
        if key[0] == size
        for face in "ZSKT"
        if (*key[1:3], face) in FACES
    ]


def space(choices):
    """An option that is not chosen has the values that occur with the choices."""
    rows = []
    for size in [choices["size"]] if "size" in choices else SIZES:
        pieces = nuts_of(size), *(ends_of(size, side) for side in SIDES)
        nuts, lefts, rights = ([each for each in p if agree(each, choices)] for p in pieces)
        rows += [{"size": size} | n | left | r for n in nuts for left in lefts for r in rights]
    options = {name: list(dict.fromkeys(row[name] for row in rows)) for name in rows[0]}
    return Space(options | FREE, {}, rows, tuple(FREE))
