"""A ball spline under one application. Forces are in N, lengths in mm and moments in Nmm.

None is something that cannot be told, for want of an input or a figure.
"""

import functools
import math
from collections import namedtuple

from tests.naive.ball_spline import motion
from tests.naive.ball_spline.figures import (
    CONTACT_FACTOR,
    DENSITY,
    LOAD_FACTORS,
    SPLINES,
    WHIRLING,
    E,
    G,
)
from tests.naive.screw.motion import stroke_mm

# The moment is the couple and that of the force at its overhang.
Load = namedtuple("Load", "force overhang couple moment torque")
Phase = namedtuple("Phase", "start end peak variation distance")
Nut = namedtuple("Nut", "mean_load peak_load smooth_life_km safety load_known")

_NO_LOAD = Load(0, 0, 0, 0, 0)
COLUMNS = ("radial_force_n", "overhang_mm", "moment_nm", "torque_nm")
# The largest bending moment of a force anywhere on the span, and of a spread load.
_BENDING = {
    "fixed-free": (1, 1 / 2),
    "floating-floating": (1 / 4, 1 / 8),
    "fixed-floating": (1 / math.sqrt(27), 1 / 8),
    "fixed-fixed": (4 / 27, 1 / 12),
}
# The largest deflection of a force, a spread load and a moment.
_SAG = {
    "fixed-free": (1 / 3, 1 / 8, 1 / 2),
    "floating-floating": (1 / 48, 5 / 384, math.sqrt(3) / 216),
    "fixed-floating": (1 / math.sqrt(11520), 1 / 184.6, 1 / 72),
    "fixed-fixed": (1 / 192, 1 / 384, 1 / 216),
}
# The deflection under a force at the softest place. On a fixed-floating shaft, that lies √2 - 1 of
# the span from the floating end.
_A, _B = 2 - math.sqrt(2), math.sqrt(2) - 1
# The slope under a moment, times EI over M·l: in the middle of the span, and at its largest.
_TILTS = {
    "floating-floating": (1 / 12, 1 / 3),
    "fixed-floating": (1 / 2 - 3 * (3 / 8) ** 2, 1 / 4),
    "fixed-fixed": (1 / 16, 1 / 12),
    "fixed-free": (0, 0),
}
_SOFTEST = {fixity: sags[0] for fixity, sags in _SAG.items()}
_SOFTEST["fixed-floating"] = _A**3 * _B**2 * (3 + _B) / 12


def _load(force, overhang, couple_nm, torque_nm):
    force, couple = abs(force), 1000 * abs(couple_nm)
    return Load(force, overhang, couple, couple + force * overhang, 1000 * abs(torque_nm))


def _phase(row):
    start = _load(*(row.get(name, 0) for name in COLUMNS))
    end = _load(*(row.get(f"end_{name}", row.get(name, 0)) for name in COLUMNS))
    peak = Load(*map(max, start, end))
    return Phase(start, end, peak, row.get("variation"), abs(row["distance_mm"]))


def _ratio(supply, demand):
    return supply / demand if demand else math.inf


def whirling(diameter, fixity, span):
    inertia, area = math.pi * diameter**4 / 64, math.pi * diameter**2 / 4
    wave = math.sqrt(E * 1000 * inertia / (DENSITY * area))
    return 60 * WHIRLING[fixity] ** 2 / (2 * math.pi * span**2) * wave


class Sizing:
    def __init__(self, application, cut_to_fit=False):
        self.given, self.cut_to_fit = application.get, cut_to_fit
        self.moves, self.mass = self.given("moves", []), motion.largest_mass_kg(application)
        self.cycle = motion.duty_cycle(application) if self.moves else self.given("duty_cycle", [])
        self.phases = [_phase(row) for row in self.cycle]
        self.peak = Load(*map(max, zip(*(p.peak for p in self.phases), _NO_LOAD, strict=True)))
        self.fixity, self.stroke = self.given("fixity"), self.given("stroke_mm")
        if self.moves:
            self.stroke = self.stroke or stroke_mm(self.moves)
            self.peak = self.peak._replace(overhang=motion.farthest_mm(application))
        self.spans = [span for move in self.moves for span in motion.spans(move)]
        self.spacing, self.spread = self.given("nut_spacing_mm"), self.given("uniform_load_n_mm", 0)
        self.too_hot = self.given("temperature_max_c", 20) > 100
        self.nut = functools.cache(self._nut)

    def mean(self, size):
        total = 0
        for phase in self.phases:
            low, high = sorted([size(phase.start), size(phase.end)])
            means = {"ramp": (low + 2 * high) / 3, "sine": 0.75 * high, "raised_sine": 0.65 * high}
            total += means.get(phase.variation, high) ** 3 * phase.distance
        return (total / sum(phase.distance for phase in self.phases)) ** (1 / 3)

    def touching(self, model, nuts):
        """How many nuts act as one block, or 0 for two that stand apart."""
        if not self.spacing:
            return int(nuts)
        return 2 if self.spacing == SPLINES[model].nut_length_mm else 0

    def _nut(self, model, nuts):
        """The most loaded nut. A load whose factor is not printed is left out."""
        spline, count = SPLINES[model], 2 if self.spacing else int(nuts)
        per_moment = spline.one_nut_factor_per_mm if count == 1 else spline.two_nut_factor_per_mm
        contact = CONTACT_FACTOR[count]
        if not self.touching(model, nuts):
            per_moment, contact = 1 / self.spacing, 1
        lever = spline.ball_rows * math.cos(math.radians(spline.angle))
        lever *= spline.ball_centre_diameter_mm or math.inf
        known = (per_moment or not self.peak.moment) and (lever < math.inf or not self.peak.torque)
        if not self.phases:
            return Nut(None, None, None, None, True)

        def radial(load):
            return (load.force + 4 * load.torque / lever) / count + load.moment * (per_moment or 0)

        mean = self.mean(radial)
        peak = max(radial(load) for phase in self.phases for load in (phase.start, phase.end))
        mean_torque = self.mean(lambda load: load.torque / count)
        dynamic = min(
            _ratio(spline.dynamic_rating_kn, mean),
            _ratio(spline.dynamic_torque_rating_nm, mean_torque),
        )
        static = min(
            _ratio(spline.static_rating_kn, peak),
            _ratio(spline.static_torque_rating_nm, self.peak.torque / count),
        )
        life = 50 * (1000 * contact * dynamic) ** 3
        return Nut(mean, peak, life, 1000 * contact * static, bool(known))

    @functools.cached_property
    def travel_mm_s(self):
        whole = sum(phase.distance for phase in self.phases)
        if self.moves and not self.given("cycles_per_min"):
            return whole / sum(span.seconds for span in self.spans)
        if self.moves:
            way_back = abs(sum(move["distance_mm"] for move in self.moves))
            return (whole + way_back) * self.given("cycles_per_min") / 60
        cycle = max(2 * self.stroke, whole) if self.stroke else 0
        return cycle * self.given("cycles_per_min", 0) / 60

    @functools.cached_property
    def load_factor(self):
        of_moves = max((round(1000 * span.top_speed, 9) for span in self.spans), default=0)
        speed = max(of_moves or self.travel_mm_s, self.given("speed_mm_s", 0))
        by_speed = next(factor for top, factor in LOAD_FACTORS if speed <= top) if speed else None
        return self.given("load_factor", by_speed)

    @functools.cached_property
    def life_wanted_km(self):
        """As far as it is known."""
        seconds = self.hours_wanted * 36 * self.given("operating_share_pct", 100)
        travel = max(self.given("life_km", 0), seconds * self.travel_mm_s / 1e6)
        failing = math.log(100 / self.given("reliability_pct", 90)) / math.log(100 / 90)
        return travel / failing ** (1 / 1.5) or None

    @functools.cached_property
    def hours_wanted(self):
        calendar = (
            self.given(name, 0) for name in ("life_years", "days_per_year", "hours_per_day")
        )
        return max(self.given("life_h", 0), math.prod(calendar))

    @functools.cached_property
    def safety_wanted(self):
        kinds = sum(map(bool, (self.peak.force, self.peak.moment, self.peak.torque)))
        return self.given("static_safety", 4 + (kinds > 1) if self.given("vibrating") else 3)

    @functools.cached_property
    def span(self):
        span, overhang = self.given("span_mm"), self.peak.overhang
        if self.fixity != "fixed-free":
            return span
        if span:
            return max(span, overhang)
        travel = self.stroke or max((phase.distance for phase in self.phases), default=0)
        beyond_nearer_nut = overhang - (self.spacing or 0) / 2
        return overhang if overhang and beyond_nearer_nut >= travel else None

    @functools.cached_property
    def held(self):
        """Whether it is known how the shaft is held, and over what length."""
        return bool(self.span and self.fixity)

    @functools.cached_property
    def least_span(self):
        if self.fixity == "fixed-free":
            return self.span or max(self.stroke or 0, self.peak.overhang)
        might_be_arm = not self.fixity and self.peak.overhang >= (self.stroke or 0)
        return self.span or (0 if might_be_arm else self.stroke or 0)

    @functools.cached_property
    def bending(self):
        """The least bending moment and the torque in each phase, and whether that is all."""
        loads = [phase.peak for phase in self.phases] or [_NO_LOAD]
        overhung = all(load.overhang for load in loads if load.force)
        at_tip = self.fixity == "fixed-free" and overhung and not self.given("span_mm")
        span = 0 if at_tip and self.held and not self.spread else self.least_span
        of_force, of_spread = _BENDING[self.fixity or "fixed-fixed"]

        def moment(load):
            # The overhang of a force at a free end is part of the span.
            beside = load.couple if self.fixity in (None, "fixed-free") else load.moment
            over_span = of_force * load.force * span + of_spread * self.spread * span**2
            return max(beside + over_span, load.moment)

        nothing_more = not (self.peak.force or self.spread or self.given("span_mm"))
        complete = bool(self.phases) and (self.held or nothing_more)
        return [(moment(load), load.torque) for load in loads], complete

    def deflection(self, section):
        return self.least_deflection(section) if self.phases and self.held else None

    def least_deflection(self, section):
        of_force, of_spread, of_moment = _SAG[self.fixity or "fixed-fixed"]
        span = self.least_span
        return max(
            of_force * load.force * span**3
            + of_spread * self.spread * span**4
            + of_moment * (load.couple if self.fixity == "fixed-free" else load.moment) * span**2
            for load in [_NO_LOAD, *(phase.peak for phase in self.phases)]
        ) / (E * section.second_moment_mm4)

    def twist(self, section):
        return 57.3 * self.peak.torque * 1000 / (G * section.polar_moment_mm4)

    def critical_speed(self, diameter, section):
        return self.highest_critical_speed(diameter, section) if diameter and self.held else None

    def highest_critical_speed(self, diameter, section, anywhere=False):
        """The squares of the periods of the bare shaft and of the mass on its spring add up."""
        if not self.least_span:
            return None
        fixity = self.fixity or "fixed-fixed"
        of_force = _SOFTEST[fixity] * self.least_span**3
        of_tilt = _TILTS[fixity][anywhere] * self.least_span * self.peak.overhang**2
        coupled = 2 * math.sqrt(of_force * of_tilt) * anywhere
        mm_per_n = (of_force + of_tilt + coupled) / (E * section.second_moment_mm4)
        of_mass = math.tau * math.sqrt(self.mass * mm_per_n / 1000)
        return 60 / math.hypot(60 / whirling(diameter, fixity, self.least_span), of_mass)

    def nuts_length(self, row):
        one = SPLINES[row["model"]].nut_length_mm
        return self.spacing + one if self.spacing else int(row["nuts"]) * one

    def length_needed(self, row):
        return max((self.stroke or 0) + self.nuts_length(row), self.given("span_mm", 0))

    def shortest(self, row):
        reach = self.peak.overhang + self.nuts_length(row) / 2
        return math.ceil(max(self.length_needed(row), reach))

    def length(self, row):
        if self.cut_to_fit:
            return math.ceil(self.length_needed(row))
        return self.given("length_mm") or (self.stroke and self.shortest(row))

    def runout(self, row):
        length = self.length(row)
        for band in SPLINES[row["model"]].runouts if length else ():
            if (band.above_mm or 0) < length <= band.up_to_mm:
                return getattr(band, f"{row['accuracy'].lower()}_um")
        return None

    def runout_when_shorter(self, row):
        length, column = self.length(row) or 0, f"{row['accuracy'].lower()}_um"
        shorter = [band for band in SPLINES[row["model"]].runouts if band.up_to_mm < length]
        return max(filter(None, (getattr(band, column) for band in shorter)), default=None)
