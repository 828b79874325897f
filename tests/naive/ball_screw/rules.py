"""The rules of a ball screw, each with the options that it reads."""

from tests.naive.ball_screw.sizing import is_preloaded
from tests.naive.screw.rules import covers, require, shared_rules
from tests.naive.verdict import NOT_APPLICABLE, Verdict


def _nut_grade(sizing, row):
    return require(not is_preloaded(row) or row["grade"] in ("T5", "T7"))


def _nut_speed(sizing, row):
    bound = 80_000 if sizing.given("economy_series") else 150_000
    return covers(bound / sizing.screw(row).d0, sizing.top_speed(row))


def _linear_speed(sizing, row):
    screw = sizing.screw(row)
    # The printed figure is rounded to whole m/min.
    if screw.top_speed is None or screw.top_speed + 0.5 >= 150 / screw.d0 * screw.lead:
        return Verdict(NOT_APPLICABLE)
    return covers(1000 * screw.top_speed / screw.lead, sizing.top_speed(row))


RULES = shared_rules(geometry=("size",), nut=("size", "nut", "preload"), drag=("grade", "seal")) | {
    "nut.grade": (("preload", "grade"), _nut_grade),
    "nut.speed": (("size",), _nut_speed),
    "nut.linear_speed": (("size",), _linear_speed),
}
