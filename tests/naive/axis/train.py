"""From one screw's forces, stage by stage, to what gearbox and motor must do."""

import math

from tests.naive.gearbox.rules import GEARBOXES
from tests.naive.screw.motor import MotorDuty
from tests.naive.servo_motor.rules import rotor

# An axis takes these for its belt stage and its motor, and keeps them from the screw.
OWN_INPUTS = (
    "gear_ratio",
    "gear_efficiency",
    "drive_inertia_kg_cm2",
    "inertia_ratio_max",
    "torque_reserve_pct",
)


class _Duty(MotorDuty):
    """A screw with its own drag and length, or with others in their place."""

    def __init__(self, sizing, row, drag, length):
        super().__init__(sizing, row)
        if length and self.has_screw_inertia:
            self.screw_inertia = self.per_mm * max(length, self.given("free_length_mm", 0))
        self.turning_inertia, self._drag = self.screw_inertia, drag

    def shaft(self):
        own = super().shaft()
        return own if self._drag is None else own._replace(drag=self._drag)


class Train:
    """One screw under one application, which has moves or a duty cycle."""

    def __init__(self, sizing, screw, application, drag=None, length=None):
        self.application, self.given, self.sizing = application, application.get, sizing
        self.duty = duty = _Duty(sizing, screw, drag, length)
        self.complete = bool(sizing.phases) and duty.has_screw_inertia
        self.stage = self.given("gear_ratio", 1)
        self.rpms = [self.stage * rpm for rpm in sizing.speeds(screw)]
        self.top_rpm = self.stage * sizing.top_speed(screw)
        radius = duty.lead / 1000 / math.tau
        self.ways = [p.way for p in sizing.phases] or [bool(rpm) for rpm in self.rpms]
        self.spin_ups = [p.acceleration / radius for p in sizing.phases] or [0] * len(self.ways)
        self.turning_share = sum(s for s, way in zip(sizing.shares, self.ways, strict=True) if way)
        inertia = self.given("drive_inertia_kg_cm2", 0)
        losses = self.given("gear_efficiency", 1)
        self.output = self._through(duty.torques(), self.stage, losses, inertia, self.stage)
        self.output_inertia = duty.load_inertia() / self.stage**2 + inertia

    def _through(self, torques, ratio, efficiency, inertia_kg_cm2, turns):
        """The torques before a stage, whose input makes `turns` for one of the screw."""
        return [
            (torque / efficiency if torque * way > 0 else torque * efficiency) / ratio
            + inertia_kg_cm2 / 1e4 * turns * spin_up
            for torque, way, spin_up in zip(torques, self.ways, self.spin_ups, strict=True)
        ]

    def can_fall(self):
        slope = self.given("incline_deg", 90 if self.given("vertical") else 0)
        slips = math.tan(math.radians(slope)) > self.given("friction_coefficient", 0.01)
        return slips and not self.given("load_held_elsewhere")

    def gearbox_load(self, margin=0):
        """`margin` is added to the torques of the cycle."""
        at_rest = 0 if self.given("load_held_elsewhere") else abs(self.given("static_force_n", 0))
        shares = self.sizing.shares
        turns = [rpm * share for rpm, share in zip(self.rpms, shares, strict=True)]
        cubes = sum(abs(torque) ** 3 * n for torque, n in zip(self.output, turns, strict=True))
        return {
            "may_be_none": True,
            "loads_incomplete": not self.complete,
            "peak_torque_nm": max(
                max(map(abs, self.output)) + margin, self.duty.holding(at_rest) / self.stage
            ),
            "mean_torque_nm": (cubes / sum(turns)) ** (1 / 3) + margin,
            "top_speed_rpm": self.top_rpm,
            "mean_speed_rpm": sum(turns) / self.turning_share,
        }

    def motor_load(self, model, motor, margin=0):
        """`margin` is a torque at the gearbox's output, which is added while the screw turns."""
        gearbox = GEARBOXES[model]
        ratio, turns = gearbox.ratio, gearbox.ratio * self.stage
        inertia = gearbox.inertia_kg_cm2 + (rotor(motor) or 0)
        torques = self._through(self.output, ratio, gearbox.efficiency, inertia, turns)
        margin /= ratio * gearbox.efficiency
        squares = (t**2 * share for t, share in zip(torques, self.sizing.shares, strict=True))
        return {
            "loads_incomplete": not self.complete,
            "top_speed_rpm": ratio * self.top_rpm,
            "peak_torque_nm": max(map(abs, torques)) + margin,
            "rms_torque_nm": math.sqrt(sum(squares)) + margin * math.sqrt(self.turning_share),
            "load_inertia_kg_cm2": self.output_inertia / ratio**2 + gearbox.inertia_kg_cm2,
            "holding_torque_nm": self.duty.holding(self.sizing.peak_force)
            / turns
            * self.can_fall(),
            "load_can_fall": self.can_fall(),
            "torque_reserve_pct": self.given("torque_reserve_pct", 20),
            "inertia_ratio_max": self.given("inertia_ratio_max"),
        }
