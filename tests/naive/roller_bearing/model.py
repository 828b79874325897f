"""The brute-force model of the roller bearings."""

import math

from tests.naive.catalogue import table
from tests.naive.model import Model, Space, combinations
from tests.naive.roller_bearing.rules import RULES
from tests.naive.roller_bearing.sizing import BEARINGS, Sizing, axial_max

OPTIONS = {
    "model": list(BEARINGS),
    "raceway": ["standard", "BIR"],
    "coating": ["none", "BR"],
    "clearance": ["CN", "C3", "C4", "C5"],
}
_SPACE = Space(OPTIONS, {}, combinations(OPTIONS, OPTIONS))
_CLEARANCES = table("roller_bearing", "clearances")


REQUIREMENTS = {
    "bearing.static": "static_safety",
    "bearing.life": "life_h",
}


class BearingModel(Model):
    requirements = REQUIREMENTS

    def __init__(self, application, verified_only=False):
        self.sizing = Sizing(application)
        super().__init__(_SPACE, RULES.given(self.sizing), application, verified_only)

    def rank(self, row):
        bearing = BEARINGS[row["model"]]
        return bearing.inner_diameter_mm, bearing.mass_kg

    def kind(self, row):
        return row["model"]

    def results(self, row):
        bearing = BEARINGS[row["model"]]
        life = self.sizing.life_hours(bearing)
        clearance = next(
            band
            for band in _CLEARANCES
            if band.clearance == row["clearance"] and bearing.inner_diameter_mm <= band.up_to_mm
        )
        return {
            "life_h": None if life == math.inf or self.sizing.is_overloaded(bearing) else life,
            "axial_max_n": axial_max(bearing),
            "limiting_speed_rpm": bearing.limiting_speed_rpm,
            "minimum_load_n": bearing.static_rating_n / 60,
            "clearance_min_um": clearance.clearance_min_um,
            "clearance_max_um": clearance.clearance_max_um,
        }

    def order_code(self, configuration):
        words = [configuration[name] for name in OPTIONS]
        return "-".join(word for word in words if word not in ("standard", "none", "CN"))
