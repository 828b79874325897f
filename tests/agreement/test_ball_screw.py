"""The service against the naive model of the ball screws."""

import random

import pytest

from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.agreement.harness import examine, seeds, show
from tests.naive.ball_screw.applications import random_application
from tests.naive.ball_screw.model import BallScrewModel
from tests.naive.ball_screw.rules import RULES
from tests.naive.judge import judge_validate
from tests.naive.requests import mostly_solvable, random_request
from tests.naive.verdict import FAILED, NOT_CHECKED, PASSED


def random_model(rng):
    return BallScrewModel(random_application(rng), rng.random() < 0.25)


def outcomes(model):
    """One configuration for each outcome of each rule."""
    rows = random.Random(0).sample(model.space.rows, 60)
    return {(name, model.rules[name].verdict(row).outcome): row for name in RULES for row in rows}


@pytest.mark.parametrize("seed", seeds(30))
def test_answers_agree(service, seed):
    rng = random.Random(seed)
    model = mostly_solvable(rng, lambda: random_model(rng))
    examine(service, model, random_request(rng, "ball_screw", model))


def test_every_rule_agrees_where_it_passes_and_where_it_fails(service):
    rng = random.Random(0)
    # What random applications seldom hold.
    rare = [
        {"stroke_mm": 500, "free_length_mm": 499, "temperature_max_c": 81},
        {"stroke_mm": 10, "life_rev": 1e6},
        {"stroke_mm": 300, "travel_tolerance_um": 60, "motor_torque_max_nm": 0.1},
        {"stroke_mm": 500, "rigidity_min_n_um": 100, "end_bearing_rigidity_n_um": 500},
        {"nut_diameter_max_mm": 95, "lubricant": "grease", "belt_force_n": 800},
        {"lubricant": "grease_with_solids"},
        {
            "moves": [{"distance_mm": 300, "time_s": 1}],
            "moving_mass_kg": 50,
            "motor_inertia_kg_cm2": 2,
            "motor_rated_torque_nm": 2,
            "inertia_ratio_max": 5,
        },
    ]
    models = [*(random_model(rng) for _ in range(30)), *map(BallScrewModel, rare)]
    cases = {key: (model, row) for model in models for key, row in outcomes(model).items()}
    decidable = set(RULES) - {"drive.belt_force"}
    wanted = {(name, outcome) for name in decidable for outcome in (PASSED, FAILED)}
    wanted.add(("drive.belt_force", NOT_CHECKED))
    assert not wanted - set(cases)
    for model, row in cases.values():
        request = ValidateRequest(
            family="ball_screw",
            choices=row,
            application=model.application,
            verified_only=model.verified_only,
        )
        show(request)
        judge_validate(model, row, service.validate(request))
