"""Loads, lengths and limits that all screws share. None stands for what cannot be known."""

import itertools
import math
from collections import namedtuple

from tests.naive.screw import motion
from tests.naive.screw.motor import MotorDuty

# The ratings are before the factor for the grade, and the preload is a share of C.
Nut = namedtuple("Nut", "length le c c0 preload backlash rigidity drag")

RATING_FACTOR = {"T5": 1, "T7": 0.9, "T9": 0.8}
# A value of `length_mm` that stands for the least length that each configuration can have.
SHORTEST = "shortest"

_PER_300_MM_UM = {"T5": 23, "T7": 52, "T9": 130}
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
_SAG_FACTOR = {
    "fixed-fixed": 1 / 384,
    "fixed-floating": 1 / 184.6,
    "floating-floating": 5 / 384,
    "fixed-free": 1 / 8,
}
_SCREW_RIGIDITY_FACTOR = {"fixed-fixed": 660, "fixed-floating": 165, "fixed-free": 165}


def ratio(a, b):
    return a / b if b else math.inf


class Sizing:
    """A family adds its figures, its lengths and how its ends are held."""

    def __init__(self, application):
        self.application, self.given = application, application.get
        self.phases = motion.phases(application)
        self.cycle = application.get("duty_cycle", motion.as_duty_cycle(self.phases))
        if self.phases:
            self.given = ({"stroke_mm": motion.stroke_mm(application["moves"])} | application).get
        self.forces = [abs(line["force_n"]) for line in self.cycle]
        at_rest = [abs(application["static_force_n"])] if "static_force_n" in application else []
        self.peak_force = max(self.forces + at_rest, default=None)
        least_safety = 4 if self.given("machine_tool") else 0
        self.safety = max(self.given("static_safety", 2), least_safety)
        self.static_load = None if self.peak_force is None else self.safety * self.peak_force
        failing = math.log(100 / self.given("reliability_pct", 90))
        self.reliability = (failing / math.log(100 / 90)) ** (1 / 1.5)
        times = [line.get("share_pct", line.get("time_s")) for line in self.cycle]
        self.shares = [time / sum(times) for time in times]

    def speeds(self, row):
        return [abs(_rpm(line, self.screw(row).lead)) for line in self.cycle]

    def top_speed(self, row):
        if self.phases:
            return max(phase.top_speed for phase in self.phases) * 60_000 / self.screw(row).lead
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
        return self.reliability * ratio(rating**3, cubed * self.given("load_factor", 1) ** 3) * 1e6

    def nut_life(self, row):
        nut, forces = self.nut(row), self.forces
        if preload := nut.preload * nut.c:
            lift_off = 2.8 * preload
            forces = [f if f > lift_off else (f / lift_off + 1) ** 1.5 * preload for f in forces]
        return self.life(row, RATING_FACTOR[row["grade"]] * nut.c, forces)

    def life_wanted(self, row):
        """In revolutions: the most demanding of the requirements."""
        wanted = [self.given("life_rev")] if self.given("life_rev") else []
        years = math.prod(
            self.given(n, 0) for n in ("life_years", "days_per_year", "hours_per_day")
        )
        if (hours := max(self.given("life_h", 0), years)) and self.cycle:
            running_h = hours * self.given("operating_share_pct", 100) / 100
            wanted.append(running_h * 60 * self.mean_speed(row))
        if self.given("life_cycles") and self.cycle:
            distance = sum(abs(line["distance_mm"]) for line in self.cycle)
            wanted.append(self.given("life_cycles") * distance / self.screw(row).lead)
        return max(wanted, default=None)

    def thread_needed(self, row):
        if self.given("stroke_mm") is None and self.given("length_mm") is None:
            return None
        nut = self.nut(row)
        return self.given("stroke_mm", 0) + nut.length + 2 * nut.le

    def span(self, row):
        return self.given("free_length_mm") or self.bearing_distance(row)

    def least_span(self, row):
        """Without any length, the nut does not move."""
        nut = self.nut(row)
        unmoved = nut.length + 2 * (nut.le or 0) + self.bearing_offsets(row)
        return unmoved if self.span(row) is None else self.span(row)

    def ends_rounded_by(self, row):
        """How much longer than they are the ends count for the torques and a short stroke."""
        return 0

    def short_stroke(self, row):
        nut, strokes = self.nut(row), [self.given("stroke_mm")]
        if strokes == [None] and self.given("length_mm"):
            thread = self.thread(row) - self.ends_rounded_by(row)
            strokes = [thread - nut.length - 2 * (nut.le or 0)]
        moves = [line.get("distance_mm", math.nan) for line in self.cycle]
        out, back = (sum(max(sign * move, 0) for move in moves) for sign in (1, -1))
        places = [0, *itertools.accumulate(moves)]
        strokes += [max(places) - min(places)] if moves and math.isclose(out, back) else []
        return any(stroke is not None and round(stroke, 9) <= nut.length for stroke in strokes)

    def speed_factor(self, row):
        return _SPEED_FACTOR.get(self.fixity(row, "fixed"))

    def buckling_factor(self, row):
        fixity = self.fixity(row, "floating")
        rigid = fixity == "fixed-fixed" and self.holds_nut_rigid()
        return 40.6 if rigid else _BUCKLING_FACTOR.get(fixity)

    def critical_speed(self, row):
        known = None not in (self.speed_factor(row), self.span(row))
        return self.best_critical_speed(row) if known else None

    def best_critical_speed(self, row):
        factor = self.speed_factor(row) or _SPEED_FACTOR["fixed-fixed"]
        return ratio(factor * self.screw(row).d2, self.least_span(row) ** 2) * 1e7

    def buckling_load(self, row):
        known = None not in (self.buckling_factor(row), self.span(row))
        return self.best_buckling_load(row) if known else None

    def best_buckling_load(self, row):
        factor = self.buckling_factor(row) or 40.6
        return ratio(factor * self.screw(row).d2 ** 4, self.least_span(row) ** 2) * 1e4

    def drive_torque(self, row):
        if not self.cycle:
            return None
        work = max(self.forces) * self.screw(row).lead / 1000
        return work / (2 * math.pi * self.efficiency) + self.nut(row).drag

    def lifts_off(self, row):
        nut = self.nut(row)
        return bool(nut.preload) and (self.peak_force or 0) > 2.8 * nut.preload * nut.c

    def lacks_preload(self, row):
        """Whether a rigidity is asked of a nut that is not preloaded under every load."""
        holds = self.nut(row).preload and not self.lifts_off(row)
        return bool(self.given("rigidity_min_n_um")) and not holds

    def sag(self, row):
        factor, span = _SAG_FACTOR.get(self.fixity(row, "fixed")), self.span(row)
        if self.given("vertical") or self.given("incline_deg") == 90 or None in (factor, span):
            return None
        screw = self.screw(row)
        return factor * 7.85e-6 * 9.81 * 16 * screw.d0**2 * span**4 / (2.06e5 * screw.d2**4)

    def travel_deviation(self, row):
        stroke, bands = self.given("stroke_mm"), self.travel_um[row["grade"]]
        if stroke is None:
            return None
        for up_to, deviation in zip((100, 200, 315), bands, strict=True):
            if stroke <= up_to:
                return deviation
        return stroke / 300 * _PER_300_MM_UM[row["grade"]]

    def stretched_length(self, row):
        """Supports shorten the length that whirls, but not the length that stretches."""
        lengths = [self.span(row)]
        lengths += [self.bearing_distance(row)] if self.given("intermediate_supports") else []
        return None if None in lengths else max(lengths)

    def has_screw_rigidity(self, row):
        held = self.fixity(row, "floating") in _SCREW_RIGIDITY_FACTOR
        return held and self.stretched_length(row) is not None

    def best_screw_rigidity(self, row):
        factor = _SCREW_RIGIDITY_FACTOR.get(self.fixity(row, "floating"), 660)
        length = self.stretched_length(row) or self.least_span(row)
        return ratio(factor * self.stretching_diameter(row) ** 2, length)

    def results(self, row):
        return MotorDuty(self, row).results() | {
            "top_speed_rpm": self.top_speed(row),
            "peak_force_n": self.peak_force,
            "mean_speed_rpm": self.mean_speed(row),
            "nut_life_h": self.hours(row, self.nut_life(row)),
            "critical_speed_rpm": self.critical_speed(row),
            "buckling_load_n": self.buckling_load(row),
            "drive_torque_nm": self.drive_torque(row),
            "length_mm": self.length(row),
            "sag_mm": self.sag(row),
        }

    def hours(self, row, revolutions):
        return None if revolutions in (None, math.inf) else revolutions / 60 / self.mean_speed(row)


def _rpm(line, lead):
    if "speed_rpm" in line:
        return line["speed_rpm"]
    speed = line["speed_mm_s"] if "speed_mm_s" in line else line["distance_mm"] / line["time_s"]
    return 60 * speed / lead
