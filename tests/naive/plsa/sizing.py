"""Loads, lengths and limits of one screw. None stands for what cannot be known."""

import math

from tests.naive.plsa.figures import ENDS, NUTS, RATING_FACTOR, SCREWS, TRAVEL_UM
from tests.naive.plsa.space import SIDES

LOCATING = ("812", "822", "832", "842")
JOINED = ("832", "842")
# A value of `length_mm` that stands for the least length that each configuration can have.
SHORTEST = "shortest"

_SPEED_FACTOR = {
    "fixed-fixed": 27.4,
    "fixed-floating": 18.9,
    "floating-floating": 12.1,
    "fixed-free": 4.3,
}
_BUCKLING_FACTOR = {
    "fixed-fixed": 20.4,
    "fixed-floating": 20.4,
    "floating-floating": 10.2,
    "fixed-free": 2.6,
}
_SCREW_RIGIDITY_FACTOR = {"fixed-fixed": 660, "fixed-floating": 165, "fixed-free": 165}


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
    return row["nut"] == "FDM-E-S"


def ratings(row):
    """The nut's C and C0, before the factor for the grade."""
    nut = NUTS[row["size"]]
    return (nut.split_c, nut.split_c0) if is_split(row) else (nut.c, nut.c0)


def ratio(a, b):
    return a / b if b else math.inf


class Sizing:
    def __init__(self, application):
        self.given = application.get
        self.cycle = application.get("duty_cycle", [])
        self.forces = [abs(line["force_n"]) for line in self.cycle]
        at_rest = [abs(application["static_force_n"])] if "static_force_n" in application else []
        self.peak_force = max(self.forces + at_rest, default=None)
        least_safety = 4 if self.given("machine_tool") else 0
        safety = max(self.given("static_safety", 2), least_safety)
        self.static_load = None if self.peak_force is None else safety * self.peak_force
        times = [line.get("share_pct", line.get("time_s")) for line in self.cycle]
        self.shares = [time / sum(times) for time in times]

    def speeds(self, row):
        return [abs(_rpm(line, SCREWS[row["size"]].lead)) for line in self.cycle]

    def top_speed(self, row):
        return max(self.speeds(row), default=None)

    def turns(self, row):
        """The revolutions that each phase adds to a minute of running."""
        return [n * share for n, share in zip(self.speeds(row), self.shares, strict=True)]

    def mean_speed(self, row):
        return sum(self.turns(row)) if self.cycle else None

    def life(self, row, rating, forces):
        """In revolutions, by formulas 3 and 4."""
        if not self.cycle:
            return None
        turns = self.turns(row)
        cubed = sum(force**3 * n for force, n in zip(forces, turns, strict=True)) / sum(turns)
        return ratio(rating**3, cubed * self.given("load_factor", 1) ** 3) * 1e6

    def nut_life(self, row):
        rating, _ = ratings(row)
        forces = self.forces
        if is_split(row):
            preload = 0.03 * rating
            lift_off = 2.8 * preload
            forces = [f if f > lift_off else (f / lift_off + 1) ** 1.5 * preload for f in forces]
        return self.life(row, RATING_FACTOR[row["grade"]] * rating, forces)

    def bearing_life(self, row, side):
        return self.life(row, end(row, side).bearing.c, self.forces)

    def life_wanted(self, row):
        """In revolutions: the most demanding of the requirements."""
        wanted = [self.given("life_rev")] if self.given("life_rev") else []
        if self.given("life_h") and self.cycle:
            running_h = self.given("life_h") * self.given("operating_share_pct", 100) / 100
            wanted.append(running_h * 60 * self.mean_speed(row))
        if self.given("life_cycles") and self.cycle:
            distance = sum(abs(line["distance_mm"]) for line in self.cycle)
            wanted.append(self.given("life_cycles") * distance / SCREWS[row["size"]].lead)
        return max(wanted, default=None)

    def thread_needed(self, row):
        if self.given("stroke_mm") is None and self.given("length_mm") is None:
            return None
        nut = NUTS[row["size"]]
        return self.given("stroke_mm", 0) + nut.length + 2 * nut.le

    def length(self, row):
        if self.given("length_mm", SHORTEST) != SHORTEST:
            return self.given("length_mm")
        needed = self.thread_needed(row)
        return None if needed is None else math.ceil(needed + _end_lengths(row))

    def thread(self, row):
        length = self.length(row)
        return None if length is None else max(length - _end_lengths(row), 0)

    def bearing_distance(self, row):
        thread = self.thread(row)
        if thread is None:
            return None
        return thread + sum(each.collar + each.bearing.width / 2 for each in ends(row))

    def span(self, row):
        return self.given("free_length_mm") or self.bearing_distance(row)

    def fixity(self, row, form_312):
        """`form_312` is what that form counts as. None where the user has yet to say."""
        if forms(row) == ["002", "002"]:
            return self.given("fixity")
        kinds = {"002": "free", "312": form_312, "412": "floating"}
        return "-".join(sorted(kinds.get(form, "fixed") for form in forms(row)))

    def speed_factor(self, row):
        return _SPEED_FACTOR.get(self.fixity(row, "fixed"))

    def buckling_factor(self, row):
        fixity = self.fixity(row, "floating")
        rigid = fixity == "fixed-fixed" and self.given("rigid_nut")
        return 40.6 if rigid else _BUCKLING_FACTOR.get(fixity)

    def critical_speed(self, row):
        factor, span = self.speed_factor(row), self.span(row)
        if None in (factor, span):
            return None
        return ratio(factor * SCREWS[row["size"]].d2, span**2) * 1e7

    def buckling_load(self, row):
        factor, span = self.buckling_factor(row), self.span(row)
        if None in (factor, span):
            return None
        return ratio(factor * SCREWS[row["size"]].d2 ** 4, span**2) * 1e4

    def drive_torque(self, row):
        if not self.cycle:
            return None
        nut = NUTS[row["size"]]
        drag = nut.split_drag * is_split(row) + nut.seal_drag * (row["seal"] == "1")
        return max(self.forces) * SCREWS[row["size"]].lead / (2000 * math.pi * 0.8) + drag

    def torque_limit(self, row):
        sides = [self.given("drive_end")] if self.given("drive_end") in SIDES else SIDES
        return max(filter(None, (end(row, side).torque for side in sides)), default=None)

    def travel_deviation(self, row):
        stroke, bands = self.given("stroke_mm"), TRAVEL_UM[row["grade"]]
        if stroke is None:
            return None
        for up_to, deviation in zip((100, 200, 315), bands, strict=True):
            if stroke <= up_to:
                return deviation
        return stroke / 300 * bands[-1]

    def rigidities(self, row):
        """The terms of formula 16: each locating bearing, the screw and the nut."""
        factor = _SCREW_RIGIDITY_FACTOR.get(self.fixity(row, "floating"))
        # Supports shorten the length that whirls, but not the length that stretches.
        span = self.bearing_distance(row) if self.given("intermediate_supports") else self.span(row)
        return (
            [end(row, side).bearing.rigidity for side in locating(row)] or [None],
            None if None in (factor, span) else ratio(factor * SCREWS[row["size"]].d0 ** 2, span),
            NUTS[row["size"]].split_rigidity if is_split(row) else None,
        )


def _rpm(line, lead):
    if "speed_rpm" in line:
        return line["speed_rpm"]
    speed = line["speed_mm_s"] if "speed_mm_s" in line else line["distance_mm"] / line["time_s"]
    return 60 * speed / lead


def _end_lengths(row):
    return sum(each.journal + each.collar for each in ends(row))
