"""The rules of a planetary screw, each with the options that it reads."""

from tests.naive.plsa.figures import NUTS, RATING_FACTOR, SCREWS
from tests.naive.plsa.sizing import end, forms, is_split, joined_ends, locating, ratings, ratio
from tests.naive.plsa.space import end_options
from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED, Verdict, all_of, limit

RULES = {}

_FORMS = ("left_form", "right_form")
_ENDS = (*end_options("left"), *end_options("right")[1:])
_LACKS_INPUT = Verdict(NOT_CHECKED)
_LACKS_FIGURE = Verdict(NOT_CHECKED, figures=frozenset(["unprinted"]))
# A pack is free to word a rule so that it passes where it has nothing to say.
_NO_OBJECTION = Verdict(PASSED, also=(NOT_APPLICABLE,))
_NOT_ASKED = Verdict(NOT_CHECKED, also=(NOT_APPLICABLE,))


def _rule(name, *reads):
    def register(function):
        RULES[name] = reads, function
        return function

    return register


def _require(holds):
    return _NO_OBJECTION if holds else Verdict(FAILED)


def _at_most(actual, bound, any_scale=False):
    if None in (actual, bound):
        return _LACKS_INPUT
    numbers = limit(actual, bound, at_most=True, any_scale=any_scale)
    return Verdict(PASSED if actual <= bound else FAILED, numbers=(numbers,))


def _covers(supply, demand):
    """A limit that may be stated in other terms: hours for revolutions, a safety for a load."""
    return _at_most(demand, supply, any_scale=True)


def _if_asked(actual, bound):
    return _NOT_ASKED if bound is None else _at_most(actual, bound)


@_rule("nut.grade", "nut", "grade")
def _nut_grade(sizing, row):
    return _require(not is_split(row) or row["grade"] in ("T5", "T7"))


@_rule("nut.preload", "nut", "preload")
def _nut_preload(sizing, row):
    return _require(row["preload"] == ("1" if is_split(row) else "0"))


@_rule("joined_end.one_side", *_FORMS)
def _one_joined_end(sizing, row):
    return _require(joined_ends(row) <= 1)


@_rule("joined_end.grade", *_FORMS, "grade")
def _joined_grade(sizing, row):
    return _require(not joined_ends(row) or row["grade"] == "T5")


@_rule("joined_end.length", *_ENDS)
def _joined_length(sizing, row):
    if not joined_ends(row):
        return Verdict(NOT_APPLICABLE)
    screw = SCREWS[row["size"]]
    length = _at_most(sizing.length(row), screw.joined_length)
    return all_of([length, _at_most(sizing.thread(row), screw.joined_thread)])


@_rule("length.min", *_ENDS)
def _least_length(sizing, row):
    verdict = _covers(sizing.thread(row), sizing.thread_needed(row))
    return verdict if sizing.given("length_mm") else verdict._replace(also=(NOT_APPLICABLE,))


@_rule("length.max", *_ENDS)
def _greatest_length(sizing, row):
    return _at_most(sizing.length(row), SCREWS[row["size"]].longest)


@_rule("span.min")
def _least_span(sizing, row):
    if sizing.given("intermediate_supports"):
        return Verdict(NOT_APPLICABLE)
    verdict = _covers(sizing.given("free_length_mm"), sizing.given("stroke_mm"))
    if verdict.outcome == PASSED:
        return Verdict(PASSED)
    return _NOT_ASKED if verdict == _LACKS_INPUT else verdict


@_rule("ends.locating_bearing", *_FORMS)
def _locating_bearing(sizing, row):
    holds = locating(row) or (forms(row) == ["002", "002"] and sizing.given("fixity"))
    return _NOT_ASKED if sizing.peak_force is None and not holds else _require(holds)


@_rule("nut.life", "nut", "size", "grade")
def _nut_life(sizing, row):
    verdict = _covers(sizing.nut_life(row), sizing.life_wanted(row))
    stroke = sizing.given("stroke_mm")
    short = stroke is not None and stroke <= NUTS[row["size"]].length
    asked = any(map(sizing.given, ("life_h", "life_rev", "life_cycles")))
    return all_of([verdict, _LACKS_FIGURE]) if short and asked else verdict


@_rule("nut.static", "nut", "size", "grade")
def _nut_static(sizing, row):
    return _covers(RATING_FACTOR[row["grade"]] * ratings(row)[1], sizing.static_load)


@_rule("nut.speed", "size")
def _nut_speed(sizing, row):
    return _covers(150_000 / SCREWS[row["size"]].d0, sizing.top_speed(row))


@_rule("screw.critical_speed", *_ENDS)
def _critical_speed(sizing, row):
    if sizing.fixity(row, "fixed") and not sizing.speed_factor(row):
        return _LACKS_FIGURE
    critical = sizing.critical_speed(row)
    return _at_most(sizing.top_speed(row), critical and 0.8 * critical)


@_rule("screw.buckling", *_ENDS)
def _buckling(sizing, row):
    if sizing.given("tension_only"):
        return Verdict(NOT_APPLICABLE)
    if sizing.fixity(row, "floating") and not sizing.buckling_factor(row):
        return _LACKS_FIGURE
    load = sizing.buckling_load(row)
    return _at_most(sizing.peak_force, load and load / 2)


@_rule("drive.torque", *_ENDS, "nut", "seal")
def _drive_torque(sizing, row):
    bound = sizing.torque_limit(row)
    return _at_most(sizing.drive_torque(row), bound) if bound else _LACKS_FIGURE


@_rule("bearing.life", *_ENDS)
def _bearing_life(sizing, row):
    wanted = sizing.life_wanted(row)
    return all_of(_covers(sizing.bearing_life(row, side), wanted) for side in locating(row))


@_rule("bearing.static", *_ENDS)
def _bearing_static(sizing, row):
    clauses = []
    for side in locating(row):
        rating = end(row, side).bearing.c0
        clauses.append(_covers(rating, sizing.static_load))
        if row[f"{side}_bearing"] == "LAF":
            clauses.append(_covers(rating / 2, sizing.peak_force))
    return all_of(clauses)


@_rule("bearing.speed", *_ENDS)
def _bearing_speed(sizing, row):
    bounds = [end(row, side).bearing.speed for side in locating(row)]
    top_speed = sizing.top_speed(row)
    return all_of(_at_most(top_speed, bound) if bound else _LACKS_FIGURE for bound in bounds)


@_rule("screw.travel", "grade")
def _travel(sizing, row):
    return _if_asked(sizing.travel_deviation(row), sizing.given("travel_tolerance_um"))


@_rule("nut.backlash", "nut")
def _backlash(sizing, row):
    allowed = sizing.given("backlash_max_mm")
    if is_split(row):
        return Verdict(PASSED, also=(NOT_APPLICABLE, *[NOT_CHECKED] * (allowed is None)))
    return _if_asked(0.03, allowed)


@_rule("axis.rigidity", *_ENDS, "nut")
def _rigidity(sizing, row):
    wanted = sizing.given("rigidity_min_n_um")
    if wanted is None:
        return _NOT_ASKED
    bearings, screw, nut = sizing.rigidities(row)
    # The softer bearing counts, and is no stiffer than any whose figure is printed.
    terms = min(filter(None, bearings), default=None), screw, nut
    verdict = _covers(ratio(1, sum(1 / term for term in terms if term)), wanted)
    if verdict.outcome == FAILED or None not in (*bearings, screw, nut):
        return verdict
    return _LACKS_FIGURE if None in (*bearings, nut) else _LACKS_INPUT


@_rule("screw.diameter", "size")
def _diameter(sizing, row):
    return _if_asked(SCREWS[row["size"]].d0, sizing.given("diameter_max_mm"))


@_rule("screw.lead", "size")
def _lead(sizing, row):
    lead, least, most = SCREWS[row["size"]].lead, *map(sizing.given, ("lead_min_mm", "lead_max_mm"))
    clauses = [_covers(lead, least)] if least else []
    clauses += [_at_most(lead, most)] if most else []
    return all_of(clauses) if clauses else _NOT_ASKED


@_rule("motor.speed", "size")
def _motor_speed(sizing, row):
    return _if_asked(sizing.top_speed(row), sizing.given("motor_speed_max_rpm"))


@_rule("motor.torque", "size", "nut", "seal")
def _motor_torque(sizing, row):
    return _if_asked(sizing.drive_torque(row), sizing.given("motor_torque_max_nm"))


@_rule("temperature.range")
def _temperature(sizing, row):
    stated = [sizing.given("temperature_min_c"), sizing.given("temperature_max_c")]
    known = [temperature for temperature in stated if temperature is not None]
    if not all(-10 <= temperature <= 80 for temperature in known):
        return Verdict(FAILED)
    if not known:
        return _NOT_ASKED
    return Verdict(PASSED, also=() if known == stated else (NOT_CHECKED,))
