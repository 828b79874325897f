"""What the brute-force models of all screws share."""

import math

from tests.naive.model import Model
from tests.naive.screw.rules import LIVES
from tests.naive.screw.sizing import SHORTEST

REQUIREMENTS = {
    "nut.static": "static_safety machine_tool",
    "bearing.static": "static_safety machine_tool",
    "nut.life": LIVES,
    "bearing.life": LIVES,
    "screw.travel": "travel_tolerance_um",
    "nut.backlash": "backlash_max_mm",
    "axis.rigidity": "rigidity_min_n_um",
    "motor.speed": "motor_speed_max_rpm",
    "motor.torque": "motor_torque_max_nm",
    "motor.rms_torque": "motor_rated_torque_nm",
    "motor.inertia_ratio": "inertia_ratio_max",
}


class ScrewModel(Model):
    requirements = REQUIREMENTS

    def __init__(self, space, rules, sizing, verified_only):
        self.sizing = sizing
        super().__init__(space, rules.given(sizing), sizing.application, verified_only)

    def results(self, row):
        results = self.sizing.results(row)
        return {name: None if value == math.inf else value for name, value in results.items()}

    def with_inputs(self, changes):
        if set(changes) != {"length_mm"}:
            return super().with_inputs(changes)
        return type(self)(self.application | changes, self.verified_only)

    def with_best_input(self):
        # One rule asks for more length, and every other is kept most easily by the shortest.
        if "length_mm" in self.application:
            return self.with_inputs({"length_mm": SHORTEST})
        return None
