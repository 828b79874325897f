"""The rules of a ball screw assembly, each with the options that it reads."""

import functools
import math

from tests.naive.ball_screw.figures import figure
from tests.naive.ball_screw.rules import RULES as BARE
from tests.naive.ball_screw_assembly.figures import NUTS
from tests.naive.ball_screw_assembly.sizing import (
    end,
    has_journal,
    locating,
    longest,
    seat,
    seats,
    welded_ends,
)
from tests.naive.ball_screw_assembly.space import SIDES, end_options
from tests.naive.clauses import LACKS_FIGURE, LACKS_INPUT, NOT_ASKED, at_most, covers, fits, require
from tests.naive.model import Rulebook
from tests.naive.screw.rules import shared_rules
from tests.naive.verdict import NOT_APPLICABLE, Verdict, all_of

_FORMS = ("left_form", "right_form")
_ENDS = ("size", *end_options("left"), *end_options("right"))
_GEOMETRY = ("nut", *_ENDS)
_NO_CHECK = Verdict(NOT_APPLICABLE)

RULES = Rulebook(
    shared_rules(geometry=_GEOMETRY, nut=("size", "nut", "preload"), drag=("grade", "seal"))
    | {name: BARE[name] for name in ("nut.speed", "nut.linear_speed", "nut.lubricant")}
    | {n: (_GEOMETRY, BARE[n][1]) for n in ("length.min", "screw.critical_speed", "screw.buckling")}
    # The space holds only what these two allow.
    | dict.fromkeys(("nut.size_preload", "nut.seal"), ((), lambda sizing, row: require(True)))
)


@RULES.add("nut.grade", "preload", "grade")
def _preloaded_grade(sizing, row):
    return require(row["preload"] in "01" or row["grade"] != "T9")


@RULES.add("nut.miniature_grade", "nut", "grade")
def _miniature_grade(sizing, row):
    return require(row["nut"] != "FEM-E-B" or row["grade"] != "T9")


@RULES.add("nut.diameter", "size", "nut")
def _nut_diameter(sizing, row):
    nut = NUTS[row["size"], row["nut"]]
    widest = "nut_diameter_mm" if row["nut"] == "ZEM-E-S" else "nut_flange_diameter_mm"
    return fits(figure(nut, widest), sizing.given("nut_diameter_max_mm"))


@RULES.add("joined_end.one_side", *_FORMS)
def _one_welded_end(sizing, row):
    return require(welded_ends(row) <= 1)


@RULES.add("joined_end.length", *_GEOMETRY)
def _welded_length(sizing, row):
    if not welded_ends(row):
        return _NO_CHECK
    thread = _within(sizing, row, sizing.thread(row), "joined_thread_max_mm")
    return all_of([*_lengths_within(sizing, row, "joined_length_max_mm"), thread])


@RULES.add("length.max", *_GEOMETRY)
def _greatest_length(sizing, row):
    return all_of(_lengths_within(sizing, row, "on_request_length_mm"))


@RULES.add("length.any_size", *_GEOMETRY)
def _greatest_length_of_any_size(sizing, row):
    if longest(row, "on_request_length_mm") is not None:
        return require(True)
    nut, ends = sizing.nut(row), sizing.end_lengths(row) + sizing.ends_rounded_by(row)
    least_thread = sizing.given("stroke_mm", 0) + nut.length + 2 * (nut.le or 0)
    length = sizing.length(row) or math.ceil(least_thread) + ends
    return fits(max(length, sizing.given("free_length_mm", 0)), 7500)


def _lengths_within(sizing, row, column):
    length, span = sizing.length(row), sizing.given("free_length_mm", 0)
    lengths = [length, *[span] * (span > (length or 0))]
    return [_within(sizing, row, each, column) for each in lengths]


def _within(sizing, row, length, column):
    bound = longest(row, column)
    unprinted = bound is None or (length is None and sizing.nut(row).le is None)
    return LACKS_FIGURE if unprinted else fits(length, bound)


@RULES.add("ends.locating_bearing", *_FORMS)
def _locating_bearing(sizing, row):
    holds = locating(row) or (seats(row) == ["free", "free"] and sizing.given("fixity"))
    return NOT_ASKED if sizing.peak_force is None and not holds else require(holds)


@RULES.add("drive.journal", *_FORMS)
def _drive_journal(sizing, row):
    side = sizing.given("drive_end")
    return require(not side or has_journal(row, side) or seat(row, side) == "free")


@RULES.add("drive.torque")
def _drive_torque(sizing, row):
    return LACKS_FIGURE


@RULES.add("drive.holding_torque")
def _holding_torque(sizing, row):
    holds = sizing.peak_force is not None and not sizing.given("load_held_elsewhere")
    return LACKS_FIGURE if holds else _NO_CHECK


@RULES.add("drive.belt_force", *_FORMS)
def _belt_on_own_journal(sizing, row):
    on_seat = any(sizing.belt(row, side) and seat(row, side) != "free" for side in SIDES)
    return LACKS_FIGURE if sizing.given("belt_force_n") and not on_seat else _NO_CHECK


def _locating_bearings(clauses):
    """A rule from the clauses of each locating bearing whose ratings are printed."""

    def rule(sizing, row):
        found = []
        for side in locating(row):
            bearing = end(row, side).bearing
            found += clauses(sizing, row, side, bearing) if bearing.c else [LACKS_FIGURE]
            if sizing.belt(row, side) and bearing.name.startswith("LGL"):
                found.append(LACKS_FIGURE)
        return all_of(found)

    return rule


@RULES.add("bearing.life", *_ENDS)
@_locating_bearings
def _bearing_life(sizing, row, side, bearing):
    return [covers(sizing.bearing_life(row, side), sizing.life_wanted(row))]


@RULES.add("bearing.static", *_ENDS)
@_locating_bearings
def _bearing_static(sizing, row, side, bearing):
    load = sizing.bearing_load(row, side, sizing.peak_force or 0)
    screws = [covers(bearing.c0 / 2, sizing.peak_force)] * bearing.name.startswith("LGF")
    unloaded = [LACKS_INPUT] * (sizing.peak_force is None)
    return [covers(bearing.c0, sizing.safety * load), *screws, *unloaded]


@RULES.add("bearing.speed", *_ENDS)
def _bearing_speed(sizing, row):
    bounds = [end(row, side).bearing.speed for side in locating(row)]
    return all_of(at_most(sizing.top_speed(row), each) if each else LACKS_FIGURE for each in bounds)


def _floating(side, check, sizing, row):
    if seat(row, side) not in ("floating", "two") or not sizing.belt(row, side):
        return _NO_CHECK
    bearing, load = end(row, side).bearing, sizing.floating_load(row, side)
    if not bearing.c:
        return LACKS_FIGURE
    if check == "static":
        return covers(bearing.c0, sizing.safety * load)
    return covers(sizing.life(row, bearing.c, [load] * len(sizing.forces)), sizing.life_wanted(row))


for _side in SIDES:
    for _check in "static", "life":
        _add = RULES.add(f"{_side}_floating_bearing.{_check}", "size", *end_options(_side))
        _add(functools.partial(_floating, _side, _check))
