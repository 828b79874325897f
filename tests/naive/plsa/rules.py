"""The rules of a planetary screw, each with the options that it reads."""

import functools

from tests.naive.clauses import LACKS_FIGURE, LACKS_INPUT, NOT_ASKED, at_most, covers, fits, require
from tests.naive.model import Rulebook
from tests.naive.plsa.figures import NUT_DIAMETERS, SCREWS, SLOTTED_NUTS
from tests.naive.plsa.sizing import end, forms, is_split, joined_ends, locating
from tests.naive.plsa.space import SIDES, end_options
from tests.naive.screw.lubrication import nut_lubricant
from tests.naive.screw.motion import motor_torque
from tests.naive.screw.motor import MotorDuty
from tests.naive.screw.rules import shared_rules
from tests.naive.verdict import NOT_APPLICABLE, Verdict, all_of

_FORMS = ("left_form", "right_form")
_ENDS = (*end_options("left"), *end_options("right")[1:])

RULES = Rulebook(shared_rules(geometry=_ENDS, nut=("size", "nut"), drag=("seal",)))
RULES.add("nut.lubricant")(nut_lubricant)


@RULES.add("nut.grade", "nut", "grade")
def _nut_grade(sizing, row):
    return require(not is_split(row) or row["grade"] in ("T5", "T7"))


@RULES.add("nut.preload", "nut", "preload")
def _nut_preload(sizing, row):
    return require(row["preload"] == ("1" if is_split(row) else "0"))


@RULES.add("joined_end.one_side", *_FORMS)
def _one_joined_end(sizing, row):
    return require(joined_ends(row) <= 1)


@RULES.add("joined_end.grade", *_FORMS, "grade")
def _joined_grade(sizing, row):
    return require(not joined_ends(row) or row["grade"] == "T5")


@RULES.add("joined_end.length", *_ENDS)
def _joined_length(sizing, row):
    if not joined_ends(row):
        return Verdict(NOT_APPLICABLE)
    screw = SCREWS[row["size"]]
    lengths = _lengths_within(sizing, row, screw.joined_length)
    return all_of([*lengths, fits(sizing.thread(row), screw.joined_thread)])


@RULES.add("length.max", *_ENDS)
def _greatest_length(sizing, row):
    return all_of(_lengths_within(sizing, row, SCREWS[row["size"]].longest))


def _lengths_within(sizing, row, bound):
    length, span = sizing.length(row), sizing.given("free_length_mm", 0)
    return [fits(length, bound), *[fits(span, bound)] * (span > (length or 0))]


@RULES.add("ends.locating_bearing", *_FORMS)
def _locating_bearing(sizing, row):
    holds = locating(row) or (forms(row) == ["002", "002"] and sizing.given("fixity"))
    return NOT_ASKED if sizing.peak_force is None and not holds else require(holds)


@RULES.add("nut.speed", "size")
def _nut_speed(sizing, row):
    return covers(150_000 / SCREWS[row["size"]].d0, sizing.top_speed(row))


@RULES.add("drive.torque", *_ENDS, "nut", "seal")
def _drive_torque(sizing, row):
    return _journal_carries(sizing, row, sizing.drive_torque(row))


@RULES.add("drive.peak_torque", *_ENDS, "nut", "seal")
def _peak_torque(sizing, row):
    if not sizing.phases or not (sizing.torque_limit(row) or sizing.given("belt_force_n")):
        return Verdict(NOT_APPLICABLE)
    shaft = MotorDuty(sizing, row).shaft()
    peak = max(abs(motor_torque(phase, shaft, {})) for phase in sizing.phases)
    return _journal_carries(sizing, row, peak)


@RULES.add("drive.holding_torque", *_ENDS)
def _holding_torque(sizing, row):
    if sizing.given("load_held_elsewhere"):
        return Verdict(NOT_APPLICABLE)
    return _journal_carries(sizing, row, sizing.holding_torque(row))


def _journal_carries(sizing, row, torque):
    bound = sizing.torque_limit(row)
    verdict = at_most(torque, bound) if bound else LACKS_FIGURE
    return all_of([verdict, LACKS_FIGURE]) if sizing.given("belt_force_n") else verdict


@RULES.add("drive.journal", *_FORMS)
def _drive_journal(sizing, row):
    return require(row.get(f"{sizing.given('drive_end')}_form") not in ("312", "412"))


@RULES.add("bearing.life", *_ENDS)
def _bearing_life(sizing, row):
    wanted = sizing.life_wanted(row)
    lives = [covers(sizing.bearing_life(row, side), wanted) for side in locating(row)]
    return all_of(lives + _unprinted_factors(sizing, row))


def _unprinted_factors(sizing, row):
    units = (row[f"{side}_bearing"] for side in locating(row) if sizing.belt(row, side))
    return [LACKS_FIGURE for unit in units if unit in ("LAS", "FEC-F")]


@RULES.add("bearing.static", *_ENDS)
def _bearing_static(sizing, row):
    clauses = _unprinted_factors(sizing, row)
    for side in locating(row):
        rating = end(row, side).bearing.c0
        if sizing.peak_force is None:
            clauses.append(LACKS_INPUT)
        load = sizing.bearing_load(row, side, sizing.peak_force or 0)
        clauses.append(covers(rating, sizing.safety * load))
        if row[f"{side}_bearing"] == "LAF":
            clauses.append(covers(rating / 2, sizing.peak_force))
    return all_of(clauses)


@RULES.add("bearing.speed", *_ENDS)
def _bearing_speed(sizing, row):
    bounds = [end(row, side).bearing.speed for side in locating(row)]
    top_speed = sizing.top_speed(row)
    return all_of(at_most(top_speed, bound) if bound else LACKS_FIGURE for bound in bounds)


@RULES.add("drive.belt_force", *_FORMS)
def _belt_on_own_journal(sizing, row):
    on_seat = any(sizing.belt(row, side) and row[f"{side}_form"] != "002" for side in SIDES)
    return LACKS_FIGURE if sizing.given("belt_force_n") and not on_seat else Verdict(NOT_APPLICABLE)


@RULES.add("nut.diameter", "size", "nut")
def _nut_diameter(sizing, row):
    body, flange = NUT_DIAMETERS[SCREWS[row["size"]].d0]
    return fits(body if row["nut"] == "ZEM-E-S" else flange, sizing.given("nut_diameter_max_mm"))


def _floating_static(side, sizing, row):
    if row[f"{side}_bearing"] != "LAD" or not sizing.belt(row, side):
        return Verdict(NOT_APPLICABLE)
    return covers(end(row, side).bearing.c0, sizing.safety * sizing.floating_load(row, side))


def _floating_life(side, sizing, row):
    if row[f"{side}_bearing"] != "LAD" or not sizing.belt(row, side):
        return Verdict(NOT_APPLICABLE)
    loads = [sizing.floating_load(row, side)] * len(sizing.forces)
    return covers(sizing.life(row, end(row, side).bearing.c, loads), sizing.life_wanted(row))


def _slotted_nut(side, sizing, row):
    if row[f"{side}_bearing"] not in ("LAF", "LAN", "LAS"):
        return Verdict(NOT_APPLICABLE)
    # A version starts with the diameter of its seat.
    bound, force = SLOTTED_NUTS[int(row[f"{side}_version"][:2])], sizing.peak_force or 0
    return at_most(force, bound) if force > bound / 2 else Verdict(NOT_APPLICABLE)


for _side in SIDES:
    for _name, _rule in (
        ("floating_bearing.static", _floating_static),
        ("floating_bearing.life", _floating_life),
        ("slotted_nut.load", _slotted_nut),
    ):
        RULES.add(f"{_side}_{_name}", *end_options(_side))(functools.partial(_rule, _side))
