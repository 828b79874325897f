"""The lengths, ends and bearings of one planetary screw."""

import math

from tests.naive.plsa.figures import ENDS, NUTS, SCREWS, TRAVEL_UM
from tests.naive.plsa.space import SIDES
from tests.naive.screw.ends import WithEnds
from tests.naive.screw.sizing import SHORTEST, Nut, Sizing

LOCATING = ("812", "822", "832", "842")
JOINED = ("832", "842")


def forms(row):
    return [row["left_form"], row["right_form"]]


def end(row, side):
    return ENDS[row["size"], row[f"{side}_form"], row[f"{side}_version"], row[f"{side}_bearing"]]


def ends(row):
    return [end(row, side) for side in SIDES]


def locating(row):
    """The sides that have a locating end."""
    return [side for side in SIDES if row[f"{side}_form"] in LOCATING]


def joined_ends(row):
    return sum(form in JOINED for form in forms(row))


def is_split(row):
    return row.get("nut") == "FDM-E-S"


class PlsaSizing(WithEnds, Sizing):
    travel_um = TRAVEL_UM
    efficiency = 0.8

    def screw(self, row):
        return SCREWS[row["size"]]

    def nut(self, row):
        nut = NUTS[row["size"]]
        seals = nut.seal_drag * (row.get("seal") == "1")
        if not is_split(row):
            return Nut(nut.length, nut.le, nut.c, nut.c0, 0, 0.03, None, seals)
        ratings, drag = (nut.split_c, nut.split_c0), nut.split_drag + seals
        return Nut(nut.length, nut.le, *ratings, 0.03, 0, nut.split_rigidity, drag)

    def bearing_friction(self, row):
        by_version = {"150": 0.2, "205": 0.45, "351": 0.9}
        sides = (side for side in locating(row) if row[f"{side}_bearing"] in ("LAF", "LAN"))
        return sum(by_version[row[f"{side}_version"]] for side in sides)

    def lacks_bearing_friction(self, row):
        unknown = (row[f"{side}_bearing"] not in ("LAF", "LAN") for side in locating(row))
        return any(unknown) or row["left_form"] == row["right_form"] == "002"

    def bearing_life(self, row, side):
        loads = [self.bearing_load(row, side, force) for force in self.forces]
        return self.life(row, end(row, side).bearing.c, loads)

    def may_be_driven(self, row, side):
        return row[f"{side}_form"] in LOCATING

    def length(self, row):
        if self.given("length_mm", SHORTEST) != SHORTEST:
            return self.given("length_mm")
        needed = self.thread_needed(row)
        return None if needed is None else math.ceil(needed + self.end_lengths(row))

    def thread(self, row):
        length = self.length(row)
        return None if length is None else max(length - self.end_lengths(row), 0)

    def bearing_offsets(self, row):
        return sum(each.collar + each.bearing.width / 2 for each in ends(row)) + self.own_ends(row)

    def own_ends(self, row):
        return self.given("own_ends_length_mm", 0) if "002" in forms(row) else 0

    def end_lengths(self, row):
        return sum(each.journal + each.collar for each in ends(row)) + self.own_ends(row)

    def holding_torque(self, row):
        work = self.peak_force and self.peak_force * self.screw(row).lead / 1000
        return work and 0.7 * work / (2 * math.pi)

    def bearing_distance(self, row):
        thread = self.thread(row)
        return None if thread is None else thread + self.bearing_offsets(row)

    def fixity(self, row, form_312):
        """`form_312` is what that form counts as. None where the user has yet to say."""
        if forms(row) == ["002", "002"]:
            return self.given("fixity")
        kinds = {"002": "free", "312": form_312, "412": "floating"}
        return "-".join(sorted(kinds.get(form, "fixed") for form in forms(row)))

    def stretching_diameter(self, row):
        return self.screw(row).d0

    def bearing_rigidities(self, row):
        return [end(row, side).bearing.rigidity for side in locating(row)] or [None]

    def torque_limit(self, row):
        sides = [self.given("drive_end")] if self.given("drive_end") in SIDES else SIDES
        return max(filter(None, (end(row, side).torque for side in sides)), default=None)
