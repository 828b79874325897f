"""The lubricant, which every screw treats alike."""

from tests.naive.clauses import LACKS_FIGURE, require
from tests.naive.verdict import NOT_APPLICABLE, Verdict

LUBRICANTS = ["grease", "grease", "other_grease", "oil", "grease_with_solids"]


def nut_lubricant(sizing, row):
    lubricant = sizing.given("lubricant")
    if lubricant is None:
        return Verdict(NOT_APPLICABLE)
    return LACKS_FIGURE if lubricant in ("other_grease", "oil") else require(lubricant == "grease")
