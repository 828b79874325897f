"""The service against the scalar evaluator, on random packs."""

import random

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateResponse
from tests.agreement.harness import examine, seeds
from tests.naive.judge.repairs import judge_repairs
from tests.naive.packs.formulas import random_application
from tests.naive.packs.generator import random_pack, shuffled
from tests.naive.packs.model import PackModel, space_of
from tests.naive.requests import mostly_solvable, random_request
from tests.scale import forcing


@pytest.fixture(params=["merged", "unmerged"], autouse=True)
def _merging(request, monkeypatch):
    """A small pack becomes one clique unless merging is off, and then passes no messages."""
    if request.param == "unmerged":
        forcing.keep_cliques_apart(monkeypatch)


def questions(rng, pack, count):
    space = space_of(pack)

    def draw():
        return PackModel(pack, space, random_application(rng), verified_only=rng.random() < 0.25)

    for _ in range(count):
        model = mostly_solvable(rng, draw)
        yield model, random_request(rng, pack.family, model)


@pytest.mark.parametrize("seed", seeds(80))
def test_answers_agree(seed, tmp_path):
    rng = random.Random(seed)
    pack = random_pack(rng)
    service = Service([pack.write(tmp_path)])
    for model, request in questions(rng, pack, 5):
        examine(service, model, request)


def test_repairs_spare_the_choices_to_keep(tmp_path):
    altered = 0
    for seed in seeds(20):
        rng = random.Random(f"keep {seed}")
        pack = random_pack(rng)
        service = Service([pack.write(tmp_path / str(seed))])
        for model, request in questions(rng, pack, 3):
            choices = {name: rng.choice(list(values)) for name, values in model.options.items()}
            request.choices.update(choices)
            if free := service.configure(request).repairs:
                request.keep_choices.extend(sorted(free[0].changes)[:1])
                found = service.configure(request).repairs
                judge_repairs(model, choices, found, request.keep_choices)
                altered += bool(found) and found != free
    assert altered >= 3


@pytest.mark.parametrize("seed", seeds(20))
def test_the_order_of_rules_does_not_matter(seed, tmp_path):
    rng = random.Random(f"order {seed}")
    pack = random_pack(rng)
    one = Service([pack.write(tmp_path / "one")])
    other = Service([shuffled(rng, pack).write(tmp_path / "other")])
    for model, request in questions(rng, pack, 3):
        expected = [*map(without_order, examine(one, model, request))]
        assert [*map(without_order, examine(other, model, request))] == expected


def without_order(response):
    response.ClearField("revision")
    if isinstance(response, ValidateResponse):
        configurations = [response.configuration]
    else:
        configurations = [response.closest, *response.recommendations]
        # A token may hold the revision.
        response.ClearField("next_page_token")
    for configuration in configurations:
        if configuration.checks:
            configuration.checks.sort(key=lambda check: check.rule)
    return response
