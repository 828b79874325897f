"""What the screws that come with ends and bearings share."""

import math

from tests.naive.screw.sizing import SHORTEST


class WithEnds:
    """Mixed into a `Sizing`, which says in `may_be_driven` which ends have a journal."""

    def holds_nut_rigid(self):
        return self.given("rigid_nut")

    def belt(self, row, side):
        """The radial force at an end. Unless one is named, any end with a journal may be driven."""
        named = self.given("drive_end")
        is_driven = side == named if named else self.may_be_driven(row, side)
        return self.given("belt_force_n", 0) * is_driven

    def bearing_load(self, row, side, axial):
        radial = self.belt(row, side)
        x, y = (1.9, 0.55) if radial and axial / radial <= 2.17 else (0.92, 1)
        return x * radial + y * axial

    def floating_load(self, row, side):
        stated = map(self.given, ("length_mm", "stroke_mm", "free_length_mm"))
        length = max((each for each in stated if each not in (None, SHORTEST)), default=0)
        kg = 7850 * math.pi * (self.screw(row).d0 / 2000) ** 2 * length / 1000
        upright = self.given("vertical") or self.given("incline_deg") == 90
        return self.belt(row, side) + (0 if upright else 9.81 * kg)
