"""The brute-force model of the gearboxes, and random applications for it."""

from tests.naive.gearbox.rules import GEARBOXES, RULES
from tests.naive.model import Model, Space, combinations
from tests.naive.requests import some_of, spread

OPTIONS = {"model": list(GEARBOXES)}
_SPACE = Space(OPTIONS, {}, combinations(OPTIONS, OPTIONS))
REQUIREMENTS = {"peak_torque": "peak_torque_nm", "mean_torque": "mean_torque_nm"}


class GearboxModel(Model):
    requirements = REQUIREMENTS

    def __init__(self, application, verified_only=False):
        super().__init__(_SPACE, RULES.given(application), application, verified_only)

    def rank(self, row):
        gearbox = GEARBOXES[row["model"]]
        return gearbox.mass_kg or 0, gearbox.ratio

    def kind(self, row):
        return row["model"]

    def order_code(self, configuration):
        return f"GEARBOX {configuration['model']}"


def random_application(rng):
    peak, speed = spread(rng, 10, 1500), rng.choice([100, 350, 600, 1200, 2001])
    least, most = sorted(rng.choices([1, 3, 4, 6, 10], k=2))
    candidates = [
        (0.85, "peak_torque_nm", peak * rng.choice([1, 1, -1])),
        (0.8, "mean_torque_nm", peak // rng.choice([1, 2, 4])),
        (0.85, "top_speed_rpm", speed * rng.choice([1, 1, -1])),
        (0.7, "mean_speed_rpm", speed // rng.choice([1, 2, 4])),
        (0.15, "loads_incomplete", True),
        (0.15, "may_be_none", True),
        (0.3, "ratio_min", least),
        (0.3, "ratio_max", most),
    ]
    return some_of(rng, candidates)
