"""The brute-force model of the planetary screws."""

import functools
import math

from tests.naive.model import Model, Rule
from tests.naive.plsa.figures import SCREWS
from tests.naive.plsa.rules import RULES
from tests.naive.plsa.sizing import SHORTEST, Sizing, ends, joined_ends, locating
from tests.naive.plsa.space import space

_CODE = (
    "{nut} {size} {seal} {preload} {grade} R {left_form}{left_face}{left_version} "
    "{right_form}{right_face}{right_version} {length:g} {documentation} {lubrication}"
)


def order_code(choices, length):
    return _CODE.format(length=length, **choices)


class PlsaModel(Model):
    def __init__(self, application, verified_only=False):
        self.sizing = Sizing(application)
        rules = {
            name: Rule(reads, functools.partial(function, self.sizing))
            for name, (reads, function) in RULES.items()
        }
        super().__init__(space(), rules, application, verified_only)

    def rank(self, row):
        screw, length = SCREWS[row["size"]], self.sizing.length(row)
        if length is None:
            return screw.d0, joined_ends(row)
        mass = screw.kg_per_m * length / 1000 + sum(end.bearing.mass for end in ends(row))
        return screw.d0, length > screw.standard, joined_ends(row), round(mass, 9)

    def kind(self, row):
        return row["size"], row["nut"], row["grade"], self.sizing.fixity(row, "floating")

    def results(self, row):
        sizing = self.sizing
        speed = sizing.mean_speed(row)
        results = {
            "mean_speed_rpm": speed,
            "nut_life_h": None,
            "bearing_life_h": None,
            "critical_speed_rpm": sizing.critical_speed(row),
            "buckling_load_n": sizing.buckling_load(row),
            "drive_torque_nm": sizing.drive_torque(row),
            "length_mm": sizing.length(row),
        }
        if speed:
            lives = [sizing.bearing_life(row, side) for side in locating(row)]
            results["nut_life_h"] = sizing.nut_life(row) / 60 / speed
            results["bearing_life_h"] = min(lives, default=math.inf) / 60 / speed
        return {name: None if value == math.inf else value for name, value in results.items()}

    def order_code(self, configuration):
        length = self.sizing.length(configuration)
        return "" if length is None else order_code(configuration, length)

    def with_inputs(self, changes):
        if set(changes) != {"length_mm"}:
            return super().with_inputs(changes)
        return PlsaModel(self.application | changes, self.verified_only)

    def with_best_input(self):
        # One rule asks for more length, and every other is kept most easily by the shortest.
        if "length_mm" in self.application:
            return self.with_inputs({"length_mm": SHORTEST})
        return None
