"""The rules that all screws share. A family says which options each of them reads."""

from tests.naive.clauses import (
    LACKS_FIGURE,
    LACKS_INPUT,
    NOT_ASKED,
    at_most,
    covers,
    fits,
    if_asked,
)
from tests.naive.screw.motor import MotorDuty
from tests.naive.screw.sizing import RATING_FACTOR, ratio
from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED, Verdict, all_of

LIVES = "life_h life_years life_rev life_cycles"


def length_min(sizing, row):
    verdict = fits(sizing.thread(row), sizing.thread_needed(row), at_least=True)
    return verdict if sizing.given("length_mm") else verdict._replace(also=(NOT_APPLICABLE,))


def span_min(sizing, row):
    if sizing.given("intermediate_supports"):
        return Verdict(NOT_APPLICABLE)
    verdict = fits(sizing.given("free_length_mm"), sizing.given("stroke_mm"), at_least=True)
    return NOT_ASKED if verdict == LACKS_INPUT else verdict


def nut_life(sizing, row):
    clauses, nut = [covers(sizing.nut_life(row), sizing.life_wanted(row))], sizing.nut(row)
    if nut.preload and sizing.given("life_rev") and not sizing.cycle:
        load_ratio = nut.preload * sizing.given("load_factor", 1) / RATING_FACTOR[row["grade"]]
        clauses.append(covers(sizing.reliability * 1e6 / load_ratio**3, sizing.given("life_rev")))
    if any(map(sizing.given, LIVES.split())) and sizing.short_stroke(row):
        clauses.append(LACKS_FIGURE)
    return all_of(clauses)


def nut_static(sizing, row):
    return covers(RATING_FACTOR[row["grade"]] * sizing.nut(row).c0, sizing.static_load)


def screw_critical_speed(sizing, row):
    at_best = at_most(sizing.top_speed(row), 0.8 * sizing.best_critical_speed(row))
    if sizing.critical_speed(row) is not None:
        return at_best
    unprinted = sizing.fixity(row, "fixed") and not sizing.speed_factor(row)
    return all_of([at_best, LACKS_FIGURE if unprinted else LACKS_INPUT])


def screw_buckling(sizing, row):
    if sizing.given("tension_only"):
        return Verdict(NOT_APPLICABLE)
    at_best = at_most(sizing.peak_force, sizing.best_buckling_load(row) / 2)
    if sizing.buckling_load(row) is not None:
        return at_best
    unprinted = sizing.fixity(row, "floating") and not sizing.buckling_factor(row)
    return all_of([at_best, LACKS_FIGURE if unprinted else LACKS_INPUT])


def screw_travel(sizing, row):
    allowed = sizing.given("travel_tolerance_um")
    if allowed and not sizing.given("stroke_mm"):
        return all_of([at_most(min(sizing.travel_um[row["grade"]]), allowed), LACKS_INPUT])
    return if_asked(sizing.travel_deviation(row), allowed)


def nut_backlash(sizing, row):
    allowed = sizing.given("backlash_max_mm")
    backlash = sizing.nut(row).backlash
    if not backlash:
        return Verdict(PASSED, also=(NOT_APPLICABLE, *[NOT_CHECKED] * (allowed is None)))
    return if_asked(backlash, allowed)


def axis_rigidity(sizing, row):
    wanted = sizing.given("rigidity_min_n_um")
    if wanted is None:
        return NOT_ASKED
    bearings = sizing.bearing_rigidities(row)
    screw, nut = sizing.best_screw_rigidity(row), sizing.nut(row).rigidity
    # The softer bearing counts, and is no stiffer than any whose figure is printed.
    terms = min(filter(None, bearings), default=None), screw, nut
    verdict = covers(ratio(1, sum(1 / term for term in terms if term)), wanted)
    known = sizing.has_screw_rigidity(row) and None not in (*bearings, nut)
    if verdict.outcome != FAILED and sizing.lifts_off(row):
        return LACKS_FIGURE
    if verdict.outcome == FAILED or known:
        return verdict
    unheld = sizing.fixity(row, "floating") == "floating-floating"
    return LACKS_FIGURE if unheld or None in (*bearings, nut) else LACKS_INPUT


def screw_diameter(sizing, row):
    return fits(sizing.screw(row).d0, sizing.given("diameter_max_mm"))


def screw_lead(sizing, row):
    lead, least, most = sizing.screw(row).lead, *map(sizing.given, ("lead_min_mm", "lead_max_mm"))
    clauses = [fits(lead, least, at_least=True)] if least else []
    clauses += [fits(lead, most)] if most else []
    return all_of(clauses) if clauses else NOT_ASKED


def motor_speed(sizing, row):
    at_screw = sizing.top_speed(row)
    at_motor = at_screw and at_screw * sizing.given("gear_ratio", 1)
    return if_asked(at_motor, sizing.given("motor_speed_max_rpm"))


def motor_torque(sizing, row):
    if not (allowed := sizing.given("motor_torque_max_nm")):
        return NOT_ASKED
    duty = MotorDuty(sizing, row)
    if sizing.phases:
        return _with_inertias(duty, at_most(duty.peak(), allowed))
    if not sizing.cycle:
        return all_of([at_most(duty.driving(0), allowed), LACKS_INPUT])
    return at_most(duty.driving(max(sizing.forces)), allowed)


def motor_rms_torque(sizing, row):
    if not (allowed := sizing.given("motor_rated_torque_nm")):
        return NOT_ASKED
    if not sizing.cycle:
        return LACKS_INPUT
    duty = MotorDuty(sizing, row)
    verdict = at_most(duty.rms(), allowed)
    return _with_inertias(duty, verdict) if sizing.phases else all_of([verdict, LACKS_INPUT])


def motor_inertia_ratio(sizing, row):
    if not (allowed := sizing.given("inertia_ratio_max")):
        return NOT_ASKED
    duty, rotor = MotorDuty(sizing, row), sizing.given("motor_inertia_kg_cm2")
    verdict = at_most(duty.load_inertia() / rotor if rotor else None, allowed)
    return all_of([_with_inertias(duty, verdict), *[LACKS_INPUT] * (not sizing.phases)])


def _with_inertias(duty, verdict):
    """Without an inertia, a failure stands, and a pass does not."""
    lacks_input = not duty.given("motor_inertia_kg_cm2") or not duty.has_screw_inertia
    return all_of([verdict, *[LACKS_FIGURE] * duty.lacks_figure, *[LACKS_INPUT] * lacks_input])


def temperature_range(sizing, row):
    stated = [sizing.given("temperature_min_c"), sizing.given("temperature_max_c")]
    known = [temperature for temperature in stated if temperature is not None]
    if not all(-10 <= temperature <= 80 for temperature in known):
        return Verdict(FAILED)
    if not known:
        return NOT_ASKED
    return Verdict(PASSED, also=() if known == stated else (NOT_CHECKED,))


def shared_rules(*, geometry, nut, drag):
    """The arguments name the options that decide the lengths, the nut's figures and its drag."""
    nut_on_screw = tuple(dict.fromkeys(geometry + nut))
    return {
        "length.min": (geometry, length_min),
        "span.min": ((), span_min),
        "nut.life": ((*nut_on_screw, "grade"), nut_life),
        "nut.static": ((*nut, "grade"), nut_static),
        "screw.critical_speed": (geometry, screw_critical_speed),
        "screw.buckling": (geometry, screw_buckling),
        "screw.travel": (("grade",), screw_travel),
        "nut.backlash": (nut, nut_backlash),
        "axis.rigidity": (nut_on_screw, axis_rigidity),
        "screw.diameter": (("size",), screw_diameter),
        "screw.lead": (("size",), screw_lead),
        "motor.speed": (("size",), motor_speed),
        "motor.torque": (nut_on_screw + drag, motor_torque),
        "motor.rms_torque": (nut_on_screw + drag, motor_rms_torque),
        "motor.inertia_ratio": (geometry, motor_inertia_ratio),
        "temperature.range": ((), temperature_range),
    }
