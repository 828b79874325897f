"""The service against the naive model of the ball splines."""

import itertools
import random

import pytest

from tests.agreement.harness import examine, examine_one, seeds
from tests.naive.ball_spline.applications import random_application
from tests.naive.ball_spline.figures import SPLINES
from tests.naive.ball_spline.model import SplineModel, made
from tests.naive.ball_spline.rules import RULES
from tests.naive.requests import random_request
from tests.naive.verdict import FAILED, NOT_CHECKED, PASSED


@pytest.mark.parametrize("seed", seeds(4))
def test_answers_agree(service, seed):
    rng = random.Random(seed)
    drawn = (random_application(rng, rng.choice([6, 15, 25, 40])) for _ in itertools.count())
    application = next(each for each in drawn if ("moves" in each) == (seed % 2 == 1))
    model = SplineModel(application, rng.random() < 0.25)
    examine(service, model, random_request(rng, "ball_spline", model))


def test_every_model_agrees_and_every_rule_passes_and_fails(service):
    seen, models = set(), list(SPLINES)
    for seed in seeds(len(models)):
        rng, name = random.Random(seed), models[seed % len(models)]
        application = random_application(rng, SPLINES[name].diameter_mm)
        row = {option: rng.choice(values) for option, values in made(name).items()}
        row["nuts"] = rng.choice(["1", "2", row["nuts"]])
        # Few models have the thinnest wall, and it has a rule of its own.
        row["shaft"] = rng.choice([made(name)["shaft"][-1], row["shaft"]])
        seen |= examine_one(service, "ball_spline", SplineModel(application, only=row), row)
    # The catalogue has no figure by which this one could pass or fail.
    decided = set(RULES) - {"nut.moment_seals"}
    wanted = {(rule, outcome) for rule in decided for outcome in (PASSED, FAILED)}
    assert not (wanted | {("nut.moment_seals", NOT_CHECKED)}) - seen
