"""The rules of a ball screw, each with the options that it reads."""

from tests.naive.ball_screw.figures import NUT_DIAMETERS, figure
from tests.naive.ball_screw.sizing import is_preloaded
from tests.naive.clauses import LACKS_FIGURE, covers, fits, require
from tests.naive.model import Rulebook
from tests.naive.screw.lubrication import nut_lubricant
from tests.naive.screw.rules import length_min, screw_buckling, screw_critical_speed, shared_rules
from tests.naive.verdict import NOT_APPLICABLE, Verdict, all_of


def _nut_grade(sizing, row):
    return require(not is_preloaded(row) or row["grade"] in ("T5", "T7"))


def _characteristic_rpm(sizing, row):
    return (80_000 if sizing.given("economy_series") else 150_000) / sizing.screw(row).d0


def _nut_speed(sizing, row):
    return covers(_characteristic_rpm(sizing, row), sizing.top_speed(row))


def _linear_speed(sizing, row):
    screw = sizing.screw(row)
    by_diameter = _characteristic_rpm(sizing, row) * screw.lead / 1000
    rpm = sizing.top_speed(row) or 0
    is_fast = (rpm > 6000 or rpm * screw.lead > 150_000) and rpm <= _characteristic_rpm(sizing, row)
    if screw.top_speed is None and is_fast:
        return LACKS_FIGURE
    # The printed figure is rounded to whole m/min.
    if screw.top_speed is None or screw.top_speed + 0.5 >= by_diameter:
        return Verdict(NOT_APPLICABLE)
    return covers(1000 * screw.top_speed / screw.lead, sizing.top_speed(row))


def _length(sizing, row):
    if sizing.nut(row).le or not sizing.given("length_mm"):
        return length_min(sizing, row)
    return all_of([fits(sizing.thread(row), sizing.least_thread(row), at_least=True), LACKS_FIGURE])


def _critical_speed(sizing, row):
    return _on_span(sizing, row, screw_critical_speed(sizing, row), sizing.top_speed(row))


def _buckling(sizing, row):
    return _on_span(sizing, row, screw_buckling(sizing, row), sizing.peak_force)


def _on_span(sizing, row, verdict, demand):
    if demand is None or verdict.outcome == NOT_APPLICABLE or not sizing.span_unknown(row):
        return verdict
    return all_of([verdict, LACKS_FIGURE])


def _nut_diameter(sizing, row):
    room, screw = sizing.given("nut_diameter_max_mm"), sizing.screw(row)
    if room is None:
        return Verdict(NOT_APPLICABLE)
    listed = NUT_DIAMETERS.get((row["size"], row["nut"]), {})
    if listed and figure(listed, "widest_nut_mm") <= room:
        return fits(figure(listed, "widest_nut_mm"), room)
    least = figure(listed, "slimmest_nut_mm") or screw.d0 + screw.ball
    return all_of([fits(least, room), LACKS_FIGURE])


def _belt_force(sizing, row):
    return LACKS_FIGURE if sizing.given("belt_force_n") else Verdict(NOT_APPLICABLE)


_GEOMETRY = ("size", "nut")
_NUT = (*_GEOMETRY, "preload")

RULES = Rulebook(shared_rules(geometry=_GEOMETRY, nut=_NUT, drag=("grade", "seal")))
RULES |= {
    "length.min": (_GEOMETRY, _length),
    "screw.critical_speed": (_GEOMETRY, _critical_speed),
    "screw.buckling": (_GEOMETRY, _buckling),
    "nut.grade": (("preload", "grade"), _nut_grade),
    "nut.speed": (("size",), _nut_speed),
    "nut.linear_speed": (("size",), _linear_speed),
    "nut.diameter": (_GEOMETRY, _nut_diameter),
    "nut.lubricant": ((), nut_lubricant),
    "drive.belt_force": ((), _belt_force),
}
