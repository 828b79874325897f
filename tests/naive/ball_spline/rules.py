"""The rules of a ball spline, each with the options that it reads."""

import math

from tests.naive.ball_spline.figures import SPLINES
from tests.naive.ball_spline.sizing import whirling
from tests.naive.clauses import (
    LACKS_FIGURE,
    LACKS_INPUT,
    NOT_ASKED,
    at_most,
    covers,
    fits,
    require,
)
from tests.naive.model import Rulebook
from tests.naive.verdict import FAILED, NOT_APPLICABLE, Verdict, all_of

RULES = Rulebook()
_SILENT = Verdict(NOT_APPLICABLE)


def _printed(actual, bound):
    return at_most(actual, bound) if bound else LACKS_FIGURE


def _unless_failed(verdict, *doubts):
    """What is known can fail a rule, but cannot pass it while something is in doubt."""
    return verdict if verdict.outcome == FAILED else all_of([verdict, *filter(None, doubts)])


@RULES.add("rotary.nut", "model")
def _rotary_nut(sizing, row):
    return require(SPLINES[row["model"]].rotary or not sizing.given("rotary_nut"))


@RULES.add("nut.life", "model", "nuts")
def _life(sizing, row):
    nut = sizing.nut(row["model"], row["nuts"])
    life = nut.smooth_life_km and nut.smooth_life_km / (sizing.load_factor or 1) ** 3
    return _unless_failed(
        covers(life, sizing.life_wanted_km),
        (sizing.too_hot or not nut.load_known) and LACKS_FIGURE,
        not sizing.load_factor and LACKS_INPUT,
        sizing.hours_wanted and not sizing.travel_mm_s and LACKS_INPUT,
    )


@RULES.add("nut.static", "model", "nuts")
def _static(sizing, row):
    nut = sizing.nut(row["model"], row["nuts"])
    unrated = sizing.too_hot or not nut.load_known
    return _unless_failed(covers(nut.safety, sizing.safety_wanted), unrated and LACKS_FIGURE)


@RULES.add("nut.moment", "model", "nuts")
def _moment(sizing, row):
    touching = sizing.touching(row["model"], row["nuts"])
    if not touching or not sizing.peak.moment:
        return _SILENT
    spline = SPLINES[row["model"]]
    bound = spline.one_nut_moment_nm if touching == 1 else spline.two_nut_moment_nm
    return _printed(sizing.peak.moment / 1000, bound)


@RULES.add("nut.moment_seals", "model", "nuts", "seal")
def _moment_seals(sizing, row):
    touch = sizing.touching(row["model"], row["nuts"]) > 1
    bare = "X" in row["model"] and row["seal"] != "UU"
    return LACKS_FIGURE if sizing.peak.moment and touch and bare else _SILENT


@RULES.add("nut.pair", "nuts")
def _pair(sizing, row):
    return require(row["nuts"] == "2" or not sizing.spacing)


@RULES.add("nut.spacing", "model")
def _spacing(sizing, row):
    return fits(SPLINES[row["model"]].nut_length_mm, sizing.spacing)


@RULES.add("nut.diameter", "model")
def _nut_diameter(sizing, row):
    spline, bound = SPLINES[row["model"]], sizing.given("nut_diameter_max_mm")
    if bound is None:
        return NOT_ASKED
    verdict = fits(spline.nut_diameter_mm or spline.ball_centre_diameter_mm, bound)
    return _unless_failed(verdict, not spline.cylindrical and LACKS_FIGURE)


@RULES.add("temperature.max")
def _temperature(sizing, row):
    degrees = sizing.given("temperature_max_c")
    return _SILENT if degrees is None else fits(degrees, 80)


@RULES.add("rotary.speed", "model")
def _bearing_speed(sizing, row):
    spline, speed = SPLINES[row["model"]], sizing.given("speed_rpm")
    if not spline.rotary or speed == 0:
        return _SILENT
    with_oil = sizing.given("lubrication", "grease") != "grease"
    return _printed(speed, spline.bearing_speeds[with_oil])


@RULES.add("accuracy.runout", "model", "nuts", "accuracy")
def _runout(sizing, row):
    if not sizing.given("runout_max_um"):
        return NOT_ASKED
    if not sizing.length(row) and SPLINES[row["model"]].runouts:
        return LACKS_INPUT
    runout = sizing.runout(row)
    least = runout or sizing.runout_when_shorter(row)
    verdict = at_most(least, sizing.given("runout_max_um"))
    return _unless_failed(verdict, not runout and LACKS_FIGURE)


@RULES.add("shaft.strength", "model", "shaft")
def _strength(sizing, row):
    section = SPLINES[row["model"]].sections[row["shaft"]]
    loads, complete = sizing.bending
    torsion = max(math.hypot(moment, torque) for moment, torque in loads)
    bending = max((moment + math.hypot(moment, torque)) / 2 for moment, torque in loads)
    stresses = [
        covers(49, torsion / section.polar_modulus_mm3),
        covers(98, bending / section.section_modulus_mm3),
    ]
    return _unless_failed(all_of(stresses), not complete and LACKS_INPUT)


@RULES.add("shaft.twist", "model", "shaft")
def _twist(sizing, row):
    twist = sizing.twist(SPLINES[row["model"]].sections[row["shaft"]])
    return at_most(twist, 0.25) if twist else _SILENT


@RULES.add("shaft.deflection", "model", "shaft")
def _deflection(sizing, row):
    section, bound = SPLINES[row["model"]].sections[row["shaft"]], sizing.given("deflection_max_mm")
    if bound is None:
        return NOT_ASKED
    verdict = at_most(sizing.least_deflection(section), bound)
    return _unless_failed(verdict, sizing.deflection(section) is None and LACKS_INPUT)


@RULES.add("shaft.critical_speed", "model", "shaft")
def _critical_speed(sizing, row):
    spline, speed = SPLINES[row["model"]], sizing.given("speed_rpm")
    if speed == 0:
        return _SILENT
    diameter = spline.minor_diameter_mm or spline.diameter_mm
    critical = sizing.highest_critical_speed(diameter, spline.sections[row["shaft"]])
    verdict = at_most(speed, critical and 0.8 * critical)
    if (gap := (sizing.spacing or 0) - spline.nut_length_mm) > 0:
        verdict = all_of([verdict, at_most(speed, 0.8 * whirling(diameter, "fixed-fixed", gap))])
    doubts = not spline.minor_diameter_mm and LACKS_FIGURE, not sizing.held and LACKS_INPUT
    if speed and critical and not any(doubts):
        lowest = sizing.highest_critical_speed(diameter, spline.sections[row["shaft"]], True)
        doubts = (speed > 0.8 * lowest and LACKS_FIGURE,)
    return _unless_failed(verdict, *doubts)


@RULES.add("shaft.diameter", "model")
def _diameter(sizing, row):
    return fits(SPLINES[row["model"]].diameter_mm, sizing.given("diameter_max_mm"))


@RULES.add("length.min", "model", "nuts")
def _least_length(sizing, row):
    length = sizing.given("length_mm")
    return fits(length, sizing.length_needed(row), at_least=True) if length else _SILENT


def _made(sizing, row, grade, longest_of_any=math.inf):
    length, longest = sizing.length(row), SPLINES[row["model"]].longest[grade]
    verdict = fits(length or sizing.given("span_mm"), longest or longest_of_any)
    return _unless_failed(verdict, not length and LACKS_INPUT, not longest and LACKS_FIGURE)


@RULES.add("length.max", "model", "nuts", "accuracy")
def _greatest_length(sizing, row):
    return _made(sizing, row, row["accuracy"], 4000)


@RULES.add("length.thin_wall", "model", "nuts", "shaft")
def _thin_wall(sizing, row):
    return _made(sizing, row, "P") if row["shaft"] == "N" else _SILENT


@RULES.add("span.min", "model", "nuts")
def _least_span(sizing, row):
    between_supports = sizing.fixity not in (None, "fixed-free")
    needed = (sizing.stroke or 0) + between_supports * sizing.nuts_length(row)
    asked = needed and sizing.given("span_mm")
    return fits(sizing.span, needed, at_least=True) if asked else _SILENT
