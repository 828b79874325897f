"""The service against the naive model of the roller bearings."""

import random

import pytest

from tests.agreement.harness import examine, examine_one, seeds
from tests.naive.requests import mostly_solvable, random_request
from tests.naive.roller_bearing.applications import random_application
from tests.naive.roller_bearing.model import BearingModel
from tests.naive.roller_bearing.rules import RULES
from tests.naive.verdict import FAILED, NOT_CHECKED, PASSED


@pytest.mark.parametrize("seed", seeds(60))
def test_answers_agree(service, seed):
    rng = random.Random(seed)
    model = mostly_solvable(rng, lambda: BearingModel(random_application(rng), rng.random() < 0.25))
    examine(service, model, random_request(rng, "roller_bearing", model))


def test_every_rule_agrees_where_it_passes_and_where_it_fails(service):
    seen = set()
    for seed in seeds(150):
        rng = random.Random(f"one {seed}")
        model = BearingModel(random_application(rng))
        seen |= examine_one(service, "roller_bearing", model, rng.choice(model.space.rows))
    # The catalogue has no figure by which this one could pass or fail.
    decided = set(RULES) - {"bearing.minimum_load"}
    wanted = {(rule, outcome) for rule in decided for outcome in (PASSED, FAILED)}
    assert not (wanted | {("bearing.minimum_load", NOT_CHECKED)}) - seen
