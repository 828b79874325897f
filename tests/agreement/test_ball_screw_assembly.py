"""The service against the naive model of the ball screw assemblies, within some choices."""

import random

import pytest

from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.agreement.harness import examine_one, seeds, show
from tests.naive.ball_screw_assembly.applications import random_application
from tests.naive.ball_screw_assembly.model import AssemblyModel
from tests.naive.ball_screw_assembly.space import (
    NUT_OPTIONS,
    SIDES,
    SIZES,
    end_options,
    ends_of,
    nuts_of,
)
from tests.naive.judge.recommendations import judge_recommendations

FAMILY = "ball_screw_assembly"
LEFT, RIGHT = ((*end_options(side), f"{side}_face") for side in SIDES)
# The options that a request leaves open.
SCOPES = [
    (*LEFT, "preload"),
    (*RIGHT, "nut"),
    (*NUT_OPTIONS, "left_bearing"),
    ("size", "nut", *LEFT[1:3], *RIGHT[1:3]),
]


def random_product(rng):
    size = rng.choice(SIZES)
    left, right = (rng.choice(ends_of(size, side)) for side in SIDES)
    return {"size": size} | rng.choice(nuts_of(size)) | left | right


def solvable(rng, scope):
    """Choices and their model. Few are kept in which nothing is valid."""
    while True:
        product = random_product(rng)
        application = random_application(rng, product["size"])
        if AssemblyModel(application, product).count({}) or rng.random() < 0.02:
            choices = {name: value for name, value in product.items() if name not in scope}
            return choices, AssemblyModel(application, choices)


@pytest.mark.parametrize("seed", seeds(4))
def test_counts_values_and_recommendations_agree(service, seed):
    scope = SCOPES[seed % len(SCOPES)]
    choices, model = solvable(random.Random(seed), scope)
    request = ConfigureRequest(family=FAMILY, choices=choices, skip_reasons=True)
    request.application.update(model.application)
    show(request)
    response = service.configure(request)

    assert response.configuration_count == str(model.count({}))
    rows = model.rows(model.valid({}))
    for option in (each for each in response.options if each.name in scope):
        available = {each.value for each in option.values if each.available}
        assert available == {row[option.name] for row in rows}, option.name
    kinds = judge_recommendations(model, choices, response.recommendations)
    assert len(response.recommendations) == min(kinds, 3)


@pytest.mark.parametrize("seed", seeds(12))
def test_the_checks_of_one_product_agree(service, seed):
    rng = random.Random(f"one {seed}")
    product = random_product(rng)
    model = AssemblyModel(random_application(rng, product["size"]), product)
    examine_one(service, FAMILY, model, product)
