"""The brute-force model of the servo motors, and random applications for it."""

from tests.naive.clauses import require
from tests.naive.model import Model, Rule, Space, combinations
from tests.naive.requests import some_of, spread
from tests.naive.servo_motor.rules import MOTORS, RULES, is_offered, rotor

OPTIONS = {"model": list(MOTORS), "brake": ["no", "yes"]}
OFFERED = Rule(("model", "brake"), lambda row: require(is_offered(row)), background=True)
_SPACE = Space(OPTIONS, {}, combinations(OPTIONS, OPTIONS))
REQUIREMENTS = {
    "speed": "top_speed_rpm",
    "peak_torque": "peak_torque_nm",
    "rms_torque": "rms_torque_nm",
    "inertia_ratio": "inertia_ratio_max",
    "brake.torque": "holding_torque_nm",
}


class MotorModel(Model):
    requirements = REQUIREMENTS

    def __init__(self, application, verified_only=False):
        rules = RULES.given(application) | {"brake.offered": OFFERED}
        super().__init__(_SPACE, rules, application, verified_only)

    def rank(self, row):
        return rotor(row) is None, MOTORS[row["model"]].rated_torque_nm, row["brake"] == "yes"

    def kind(self, row):
        return row["model"]

    def results(self, row):
        load = self.application.get("load_inertia_kg_cm2")
        known = load and rotor(row) and not self.application.get("loads_incomplete")
        return {"inertia_ratio": load / rotor(row) if known else None}

    def order_code(self, configuration):
        return f"MOTOR {configuration['model']}{' BRAKE' * (configuration['brake'] == 'yes')}"


def random_application(rng):
    peak = spread(rng, 30, 20_000) / 101
    candidates = [
        (0.85, "top_speed_rpm", rng.choice([900, 1500, -1501, 3000, 3001, 6000, 6001])),
        (0.85, "peak_torque_nm", peak * rng.choice([1, 1, -1])),
        (0.8, "rms_torque_nm", peak / rng.choice([1.5, 3, 6])),
        (0.7, "load_inertia_kg_cm2", peak * rng.choice([0.3, 2, 8])),
        (0.15, "loads_incomplete", True),
        (0.2, "load_can_fall", True),
        (0.4, "holding_torque_nm", peak * rng.choice([0, 0.1, -0.3, 0.6])),
        (0.3, "torque_reserve_pct", rng.choice([0, 10, 50])),
        (0.3, "inertia_ratio_max", rng.choice([3, 30])),
    ]
    return some_of(rng, candidates)
