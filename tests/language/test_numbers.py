"""Stepped numbers, and numbers that a code may leave out."""

import pytest

from axisfit.errors import RequestError
from tests.language.shop import Shop, fault

ROD = """
options:
  bore: {values: [10, 20], type: number}
inputs:
  stroke_mm: {min: 5, max: 1000, step: 2.5, product: {repair_from: 5}}
  ext_mm: {min: 0, default: 0, product: }
rules:
  - {id: reach, actual: stroke_mm, at_most: 10.4 * bore, message: Too long.}
order_code: {template: "R {bore} {stroke_mm}[-{ext_mm}E]"}
"""


@pytest.fixture
def shop(tmp_path):
    return Shop(tmp_path, rod=ROD)


@pytest.mark.parametrize(
    ("typed", "written"),
    [("R 10 50", "R 10 50"), ("R 10 50-0E", "R 10 50"), ("R 10 50-12.5E", "R 10 50-12.5E")],
)
def test_an_optional_number_round_trips(shop, typed, written):
    product = shop.validate(order_code=typed).configuration
    assert product.order_code == written
    assert shop.validate(order_code=written).configuration.id == product.id


def test_a_code_without_the_number_means_its_default(shop):
    with pytest.raises(RequestError, match="is 20, but the order code says 0"):
        shop.validate(order_code="R 10 50", application={"ext_mm": 20})


def test_a_number_between_steps_is_refused_with_its_neighbours(shop):
    with pytest.raises(RequestError, match=r"steps of 2\.5 mm; take 50 or 52\.5, not 51 mm"):
        shop.validate(order_code="R 10 51")


def test_steps_are_judged_without_rounding_error(tmp_path):
    shop = Shop(tmp_path, rod=ROD.replace("step: 2.5", "step: 0.1"))
    assert all(shop.count(application={"stroke_mm": n / 10}) == 2 for n in range(50, 200))


def test_a_repair_keeps_to_the_steps(shop):
    [repair] = shop.validate(order_code="R 20 500").repairs
    assert repair.order_code == "R 20 207.5"


@pytest.mark.parametrize(
    ("new", "words"), [("step: 0", "must be above 0"), ("step: 2, default: 6", "not on one")]
)
def test_faults(tmp_path, new, words):
    assert words in fault(tmp_path, rod=ROD.replace("step: 2.5", new))


def test_an_envelope_grows_a_stepped_input_by_its_steps(tmp_path):
    shop = Shop(tmp_path, rod=ROD + "envelope: {stroke: {multiplies: [stroke_mm]}}\n")
    [headroom] = shop.validate(order_code="R 10 50", with_envelope=True).configuration.envelope
    assert (headroom.factor, headroom.rule) == (102.5 / 50, "reach")
