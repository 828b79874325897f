"""Single screws against their naive models, under applications with moves or a motor."""

import random

import pytest

from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.agreement.harness import seeds, show
from tests.naive.ball_screw import applications as ball_screws
from tests.naive.ball_screw.model import BallScrewModel
from tests.naive.judge.configurations import judge_configuration
from tests.naive.plsa import applications as planetary_screws
from tests.naive.plsa.model import PlsaModel
from tests.naive.plsa.space import FREE, OPTIONS
from tests.naive.verdict import FAILED, NOT_CHECKED, PASSED

FAMILIES = {
    "ball_screw": (BallScrewModel, ball_screws.random_application, {}),
    "plsa": (PlsaModel, planetary_screws.random_application, {n: OPTIONS[n][0] for n in FREE}),
}
MOTOR_RULES = "motor.torque", "motor.rms_torque", "motor.inertia_ratio"


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", seeds(1))
def test_each_outcome_of_the_motors_rules_agrees(service, family, seed):
    model_of, random_application, free = FAMILIES[family]
    rng, cases = random.Random(seed), {}
    for _ in range(1500):
        model = model_of(random_application(rng))
        row = rng.choice(model.space.rows) | free
        for rule in MOTOR_RULES if "motor_torque_max_nm" in model.application else ():
            verdict = model.rules[rule].verdict(row)
            if not verdict.also:
                cases[rule, verdict.outcome, "moves" in model.application] = model, row
    outcomes = PASSED, FAILED, NOT_CHECKED
    assert {(rule, outcome, True) for rule in MOTOR_RULES for outcome in outcomes} <= cases.keys()
    for model, row in dict.fromkeys((model, tuple(row.items())) for model, row in cases.values()):
        request = ValidateRequest(family=family, choices=dict(row), application=model.application)
        show(request)
        judge_configuration(model, service.validate(request).configuration)
