"""What one screw asks of the user's motor. None stands for what cannot be known."""

import math

from tests.naive.catalogue import table
from tests.naive.screw.motion import Shaft, motor_torque

# In kg cm² for a metre, by the size without its ball turns.
_INERTIAS = {"20x5R": 1.22, "30x5R": 6.21, "30x10R": 6.15, "48x5R": 40.88, "48x10R": 40.62}
_INERTIAS |= {row.thread: row.screw_inertia_kg_cm2_m for row in table("ball_screw", "screws")}
# By the efficiency of driving.
_BACK_EFFICIENCY = {0.8: 0.7, 0.9: 0.8}


class MotorDuty:
    """Where the screw's inertia is unknown, the figures are those without it."""

    def __init__(self, sizing, row):
        self.sizing, self.row, self.given = sizing, row, sizing.given
        self.ratio, self.losses = self.given("gear_ratio", 1), self.given("gear_efficiency", 1)
        self.lead = sizing.screw(row).lead
        per_m, length = _INERTIAS.get(row["size"].partition("-")[0]), sizing.length(row)
        self.has_screw_inertia = None not in (per_m, length)
        self.lacks_figure = per_m is None or (length is None and sizing.nut(row).le is None)
        self.screw_inertia = self.turning_inertia = 0
        if self.has_screw_inertia:
            span = self.given("free_length_mm", 0)
            self.per_mm = per_m / 1000
            self.screw_inertia = per_m * max(length, span) / 1000
            added = 0 if self.given("length_mm") else sizing.ends_rounded_by(row)
            self.turning_inertia = per_m * max(length + added, span) / 1000

    def shaft(self):
        drag = self.sizing.nut(self.row).drag + self.sizing.bearing_friction(self.row)
        forth = self.sizing.efficiency
        return Shaft(self.lead, forth, _BACK_EFFICIENCY[forth], drag, self.turning_inertia / 1e4)

    def torques(self):
        """For each line of the cycle. Without moves, every force resists."""
        sizing, shaft = self.sizing, self.shaft()
        if sizing.phases:
            return [motor_torque(phase, shaft, sizing.application) for phase in sizing.phases]
        lines = zip(sizing.forces, sizing.speeds(self.row), strict=True)
        return [self.driving(force) if rpm else self.holding(force) for force, rpm in lines]

    def driving(self, force):
        shaft = self.shaft()
        at_screw = force * self.lead / 1000 / math.tau / shaft.efficiency + shaft.drag
        return at_screw / self.ratio / self.losses

    def holding(self, force):
        at_screw = force * self.lead / 1000 / math.tau * self.shaft().back_efficiency
        return at_screw / self.ratio * self.losses

    def peak(self):
        return max(map(abs, self.torques()))

    def rms(self):
        lines = zip(self.torques(), self.sizing.shares, strict=True)
        return math.sqrt(sum(torque**2 * share for torque, share in lines))

    def load_inertia(self):
        payload = max((move.get("payload_kg", 0) for move in self.given("moves", [])), default=0)
        of_mass = (self.given("moving_mass_kg", 0) + payload) * (self.lead / 10 / math.tau) ** 2
        at_screw = of_mass + self.screw_inertia
        return at_screw / self.ratio**2 + self.given("drive_inertia_kg_cm2", 0)

    def results(self):
        moving, top_speed = bool(self.sizing.phases), self.sizing.top_speed(self.row)
        known, rotor = moving and self.has_screw_inertia, self.given("motor_inertia_kg_cm2")
        geared = top_speed and (moving or self.given("gear_ratio"))
        return {
            "motor_speed_rpm": top_speed * self.ratio if geared else None,
            "peak_torque_nm": self.peak() if known else None,
            "rms_torque_nm": self.rms() if known else None,
            "load_inertia_kg_cm2": self.load_inertia() if known else None,
            "inertia_ratio": self.load_inertia() / rotor if known and rotor else None,
            "cycle_time_s": sum(each.seconds for each in self.sizing.phases) if moving else None,
        }
