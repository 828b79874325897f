"""The nut, the ends and the bearings of one ball screw assembly."""

import math

from tests.naive.ball_screw.figures import SCREWS, figure
from tests.naive.ball_screw.sizing import BallScrewSizing
from tests.naive.ball_screw_assembly.figures import (
    ENDS,
    LENGTHS,
    NUTS,
    PRELOAD_OF_CODE,
    SEAL_OF_CODE,
    SEATS,
    WELDED,
)
from tests.naive.ball_screw_assembly.space import SIDES, end_options, nut_kind
from tests.naive.screw.ends import WithEnds


def end(row, side):
    return ENDS[row["size"], *(row[name] for name in end_options(side))]


def seat(row, side):
    form = row[f"{side}_form"]
    return "free" if form == "00" else SEATS.get(form[0], "fixed")


def seats(row):
    return [seat(row, side) for side in SIDES]


def locating(row):
    return [side for side in SIDES if seat(row, side) == "fixed"]


def has_journal(row, side):
    form = row[f"{side}_form"]
    return form != "00" and form[0] not in "2345"


def welded_ends(row):
    return sum(row[f"{side}_form"] in WELDED for side in SIDES)


def longest(row, column):
    return figure(LENGTHS[row["size"].partition("-")[0],], column)


def as_bare_screw(row):
    """The same nut in the words of the family without ends."""
    words = {"preload": PRELOAD_OF_CODE, "seal": SEAL_OF_CODE}
    translated = {name: each[row[name]] for name, each in words.items() if name in row}
    return row | translated | {"nut": nut_kind(row["nut"])}


class AssemblySizing(WithEnds, BallScrewSizing):
    def nut(self, row):
        bare, own = super().nut(as_bare_screw(row)), NUTS[row["size"], row["nut"]]
        c, c0 = figure(own, "nut_dynamic_rating_n"), figure(own, "nut_static_rating_n")
        # The other edition's rigidity holds only for a nut that it rates alike.
        rigidity = bare.rigidity if c == SCREWS[row["size"]].c else None
        return bare._replace(length=figure(own, "nut_length_mm"), c=c, c0=c0, rigidity=rigidity)

    def own_ends(self, row):
        return self.given("own_ends_length_mm", 0) if "free" in seats(row) else 0

    def end_lengths(self, row):
        return sum(end(row, side).length for side in SIDES) + self.own_ends(row)

    def ends_rounded_by(self, row):
        return -sum(end(row, side).length for side in SIDES) % 50

    def length(self, row):
        if self.given("length_mm"):
            return self.given("length_mm")
        needed = self.thread_needed(row)
        return None if needed is None else math.ceil(needed) + self.end_lengths(row)

    def thread(self, row):
        length = self.length(row)
        return length and max(length - self.end_lengths(row), 0)

    def bearing_offsets(self, row):
        total = self.own_ends(row)
        for side in SIDES:
            each = end(row, side)
            width = None if seat(row, side) == "two" else each.bearing.width
            total += each.collar + (width or each.seat_length) / 2
        return total

    def fixity(self, row, two_floating):
        """`two_floating` is what such an end counts as. None where the user has yet to say."""
        if seats(row) == ["free", "free"]:
            return self.given("fixity")
        return "-".join(sorted(two_floating if each == "two" else each for each in seats(row)))

    def bearing_friction(self, row):
        return sum(end(row, side).bearing.friction or 0 for side in SIDES)

    def lacks_bearing_friction(self, row):
        unknown = (end(row, side).bearing.friction is None for side in locating(row))
        return any(unknown) or row["left_form"] == row["right_form"] == "00"

    def bearing_rigidities(self, row):
        return [end(row, side).bearing.rigidity for side in locating(row)] or [None]

    def may_be_driven(self, row, side):
        return has_journal(row, side)

    def bearing_life(self, row, side):
        rating = end(row, side).bearing.c
        loads = [self.bearing_load(row, side, force) for force in self.forces]
        return rating and self.life(row, rating, loads)
