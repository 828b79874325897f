"""The service against the naive model of the planetary screws."""

import functools
import random

import pytest

from axisfit.errors import RequestError
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.agreement.harness import examine, seeds, validate
from tests.naive.judge import judge_validate
from tests.naive.plsa.applications import EXAMPLE, random_application
from tests.naive.plsa.figures import ENDS, NUTS
from tests.naive.plsa.model import PlsaModel, order_code
from tests.naive.plsa.space import FREE, OPTIONS, SIDES, end_options
from tests.naive.requests import add_exclusions, mostly_solvable, random_choices, random_request
from tests.naive.screw.sizing import RATING_FACTOR

# Every rule has its inputs here, so every figure shows in the numbers of some check.
THOROUGH = EXAMPLE | {"rigidity_min_n_um": 50, "travel_tolerance_um": 200, "backlash_max_mm": 0.05}
del THOROUGH["free_length_mm"]


@functools.cache
def thorough_model():
    return PlsaModel(THOROUGH)


@pytest.mark.parametrize(
    ("application", "choices"),
    [({}, {}), (EXAMPLE, {}), (EXAMPLE, {"size": "30x5R"}), (EXAMPLE | {"machine_tool": True}, {})],
    ids=["nothing", "example", "example on 30x5R", "example on a machine tool"],
)
def test_known_cases_agree(service, application, choices):
    request = ConfigureRequest(family="plsa", choices=choices)
    request.application.update(application)
    examine(service, PlsaModel(application), request)


@pytest.mark.parametrize("seed", seeds(40))
def test_answers_agree(service, seed):
    rng = random.Random(seed)
    model = mostly_solvable(rng, lambda: PlsaModel(random_application(rng), rng.random() < 0.25))
    examine(service, model, random_request(rng, "plsa", model))


@pytest.mark.parametrize("seed", seeds(4))
def test_answers_with_exclusions_agree(service, seed):
    rng = random.Random(f"exclusions {seed}")
    model = mostly_solvable(rng, lambda: PlsaModel(random_application(rng)))
    request = random_request(rng, "plsa", model)
    add_exclusions(rng, model, request)
    examine(service, model, request)


@pytest.mark.parametrize("seed", seeds(10))
def test_order_codes_agree(service, seed):
    rng = random.Random(f"code {seed}")
    application = random_application(rng)
    application.pop("length_mm", None)
    length = int(application.get("stroke_mm", 500)) + rng.randint(200, 800)
    model = PlsaModel(application | {"length_mm": length})
    choices = rng.choice(model.rows(model.valid({})) or model.space.rows)
    choices = choices | {name: rng.choice(OPTIONS[name]) for name in FREE}
    choices |= random_choices(rng, model, rng.randint(0, 2))
    choices = {name: value for name, value in choices.items() if not name.endswith("_bearing")}
    response = validate(service, application=application, order_code=order_code(choices, length))
    judge_validate(model, choices, response)


@pytest.mark.parametrize("side", SIDES)
def test_the_figures_of_every_end_agree(service, side):
    other_side = next(other for other in SIDES if other != side)
    for key in ENDS:
        floating = next(end for end in ENDS if end[:2] == (key[0], "412"))
        choices = {"nut": "FDM-E-S", "preload": "1", "grade": "T5", "seal": "1"}
        choices |= zip(end_options(side), key, strict=True)
        choices |= zip(end_options(other_side), floating, strict=True)
        response = validate(service, application=THOROUGH, family="plsa", choices=choices)
        judge_validate(thorough_model(), choices, response)


@pytest.mark.parametrize("size", NUTS)
def test_the_figures_of_every_nut_agree(service, size):
    for nut, grade in zip(reversed(OPTIONS["nut"]), RATING_FACTOR, strict=True):
        choices = {"size": size, "nut": nut, "grade": grade}
        response = validate(service, application=THOROUGH, family="plsa", choices=choices)
        judge_validate(thorough_model(), choices, response)


@pytest.mark.parametrize("application", [{"temperature_min_c": 90}, {"temperature_max_c": -20}])
def test_each_temperature_is_held_to_both_ends_of_the_range(service, application):
    response = validate(service, family="plsa", application=application)
    assert not response.valid
    assert [reason.rule for reason in response.reasons] == ["temperature.range"]


def test_a_life_in_cycles_without_distances_is_refused(service):
    application = {"duty_cycle": EXAMPLE["duty_cycle"], "life_h": 1, "life_cycles": 1e12}
    with pytest.raises(RequestError, match="life_cycles: a life in cycles needs a distance"):
        validate(service, family="plsa", application=application)
