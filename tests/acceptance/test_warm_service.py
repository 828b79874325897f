"""What a service has answered before makes no difference to its next answer."""

import random

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.naive.ball_spline import applications as splines
from tests.naive.plsa import applications as screws

APPLICATIONS = {
    "plsa": screws.random_application,
    "ball_spline": lambda rng: splines.random_application(rng, 25),
}


@pytest.fixture(scope="module", params=APPLICATIONS)
def first_answers(request):
    """Requests, each with another mix of inputs, and the answers of a new service to each."""
    rng, family = random.Random(0), request.param
    applications = [APPLICATIONS[family](rng) for _ in range(4)]
    assert len({frozenset(each) for each in applications}) == len(applications)
    requests = [ConfigureRequest(family=family, application=each) for each in applications]
    return [(each, Service([]).configure(each)) for each in requests]


@pytest.mark.parametrize("budget", [None, 1], ids=["usual", "tiny"])
def test_a_warm_service_answers_as_a_new_one(first_answers, budget, monkeypatch):
    if budget:
        monkeypatch.setattr("axisfit.caches.BUDGET", budget)
    warm = Service([])
    for request, expected in [*reversed(first_answers), *first_answers[1:]]:
        assert warm.configure(request) == expected
