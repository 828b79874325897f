"""The brute-force model of the ball screws."""

import functools

from tests.naive.ball_screw.figures import PRELOADS, SCREWS, SEALS
from tests.naive.ball_screw.rules import RULES
from tests.naive.ball_screw.sizing import BallScrewSizing, is_preloaded
from tests.naive.model import Space
from tests.naive.screw.model import ScrewModel
from tests.naive.screw.sizing import RATING_FACTOR

OPTIONS = {
    "size": list(SCREWS),
    "nut": ["single", "double"],
    "preload": ["standard", "reduced", "2", "3", "5", "7", "10"],
    "grade": list(RATING_FACTOR),
    "seal": ["none", "standard", "reinforced", "low_friction"],
}


@functools.cache
def space():
    nuts = [{"size": size, "nut": nut, "preload": preload} for size, nut, preload in PRELOADS]
    seals = [{"size": size, "seal": seal} for size, seal in SEALS]
    rows = [
        nut | seal | {"grade": grade}
        for nut in nuts
        for seal in seals
        if seal["size"] == nut["size"]
        for grade in RATING_FACTOR
    ]
    return Space(OPTIONS, {"nut.preload": nuts, "nut.seal": seals}, rows)


class BallScrewModel(ScrewModel):
    requirements = ScrewModel.requirements | {
        "nut.diameter": "nut_diameter_max_mm",
        "nut.lubricant": "lubricant",
    }

    def __init__(self, application, verified_only=False):
        super().__init__(space(), RULES, BallScrewSizing(application), verified_only)

    def rank(self, row):
        screw = SCREWS[row["size"]]
        unusual = row["seal"] == "none", screw.hand == "L", screw.printed_d2 is None
        nut = row["nut"] == "double", is_preloaded(row)
        return self.sizing.lacks_preload(row), screw.d0, *unusual, *nut

    def kind(self, row):
        screw = SCREWS[row["size"]]
        return screw.d0, screw.lead

    def order_code(self, configuration):
        length = self.sizing.length(configuration)
        code = "{nut} {size} {preload} {grade} {seal} {length:g}"
        return "" if length is None else code.format(length=length, **configuration)
