"""The roller bearing pack against hand calculations.

ZSL192310: Cr 219,000 N, C0r 199,000 N, 50 x 110 x 40 mm, so dM 80 mm; nG 8,800 and nB 5,800 rpm.
LSL192318-TB: dM 140 mm.
"""

from pathlib import Path

import pytest
from pytest import approx

from axisfit.cli import main
from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, OUTCOME_PASSED
from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest, ValidateRequest

SERVICE = Service()
SMALL, TB = "ZSL192310", "LSL192318-TB"
COLUMNS = ("radial_force_n", "axial_force_n", "speed_rpm", "share_pct")


def cycle(*rows, **more):
    return {"duty_cycle": [dict(zip(COLUMNS, row, strict=True)) for row in rows], **more}


def steady(radial=20_000, axial=0, speed=1000, **more):
    return cycle((radial, axial, speed, 100), **more)


def product(application, model=SMALL, **choices):
    choices["model"] = model
    request = ValidateRequest(family="roller_bearing", choices=choices, application=application)
    return SERVICE.validate(request).configuration


def check(rule, application, model=SMALL):
    return {found.rule: found for found in product(application, model).checks}[rule]


def configure(application, **more):
    request = ConfigureRequest(family="roller_bearing", application=application, **more)
    return SERVICE.configure(request)


def oiled(lubrication):
    return lambda axial: steady(90_000, axial, lubrication=lubrication)


# A rule, a bearing, the application as a function of one number, and that number at the limit.
LIMITS = [
    # 10.95^(10/3) x 10⁶ / 60,000
    ("bearing.life", SMALL, lambda x: steady(life_h=x), 48_593),
    ("bearing.life", SMALL, lambda x: steady(life_h=x, operating_share_pct=50), 97_186),
    ("bearing.life", SMALL, lambda x: steady(10_000, life_h=x, load_factor=2), 48_593),
    ("bearing.static", SMALL, lambda x: steady(-x), 99_500),
    ("bearing.static", SMALL, lambda x: {"static_radial_force_n": x, "static_safety": 4}, 49_750),
    ("bearing.static", SMALL, lambda x: cycle((9, 0, 9, 100), (x, 0, 0, 0)), 99_500),
    ("bearing.speed", SMALL, lambda x: steady(speed=-x), 8800),
    ("axial.ratio", SMALL, lambda x: steady(axial=-x), 8000),
    ("axial.ratio", TB, lambda x: cycle((90_000, 30_000, 9, 99), (20_000, x, 0, 1)), 12_000),
    # kS x 28 x 715.54 / 63.096, and for TB 1.5 x kS x 28 x 1,656.5 / 63.096
    ("axial.permissible", SMALL, oiled("oil_drip"), 2381.5),
    ("axial.permissible", SMALL, oiled("oil_bath"), 3175.4),
    ("axial.permissible", SMALL, oiled("oil_circulation"), 3810.4),
    ("axial.permissible", SMALL, oiled("oil_cooled"), 5080.6),
    ("axial.permissible", TB, oiled("oil_bath"), 11_026.6),
    # 2.1 x 9,919.4; TB changes nothing: 2.1 x 32,127
    ("axial.max", SMALL, lambda x: steady(90_000, x, speed=1), 20_831),
    ("axial.max", TB, lambda x: steady(200_000, x, speed=1), 67_466),
    # 20 x 503.95
    ("axial.tilted", SMALL, lambda x: steady(90_000, x, misalignment_arcmin=2), 10_079),
    ("bearing.misalignment", SMALL, lambda x: {"misalignment_arcmin": x}, 3),
    ("bearing.bore", SMALL, lambda x: {"bore_min_mm": x}, 50),
    ("bearing.bore", SMALL, lambda x: {"bore_max_mm": 100 - x}, 50),
    ("bearing.outer_diameter", SMALL, lambda x: {"outer_diameter_max_mm": 220 - x}, 110),
    ("bearing.width", SMALL, lambda x: {"width_max_mm": 80 - x}, 40),
    ("temperature.range", SMALL, lambda x: {"temperature_min_c": 0, "temperature_max_c": x}, 120),
    ("temperature.range", SMALL, lambda x: {"temperature_min_c": x, "temperature_max_c": 0}, -30),
]


@pytest.mark.parametrize(("rule", "model", "application", "limit"), LIMITS)
def test_each_rule_turns_at_its_limit(rule, model, application, limit):
    assert check(rule, application(limit * 0.999), model).outcome == OUTCOME_PASSED
    assert check(rule, application(limit * 1.001), model).outcome == OUTCOME_FAILED


def test_a_bearing_that_fills_its_room_is_governed_by_its_load():
    room = {"bore_min_mm": 50, "bore_max_mm": 50, "outer_diameter_max_mm": 110, "width_max_mm": 40}
    found = product(steady(**room))
    assert (found.governing_rule, found.margin) == ("bearing.static", approx(1 - 40 / 199))


def test_life_as_in_ntn_example():
    # NTN 2203/E gives 51,273 h at 2,000 rpm for a rating of 13.7 times the load.
    assert product(steady(219_000 / 13.7, speed=2000)).results["life_h"] == approx(51_273, abs=1)


@pytest.mark.parametrize(
    ("application", "load_n"),
    [
        (steady(10_000, 3000), 10_000),
        (steady(10_000, 3001), 10_400.4),
        (steady(10_000, -4000), 10_800),
        # Half the revolutions under no load: 10,000 x 0.5^0.3. The row at rest counts for nothing.
        (cycle((10_000, 0, 100, 60), (0, 0, -300, 20), (50_000, 0, 0, 20)), 8122.5),
    ],
)
def test_equivalent_load(application, load_n):
    assert product(application).results["equivalent_load_n"] == approx(load_n, abs=0.1)


def test_the_worst_phase_for_heat_is_neither_the_fastest_nor_the_heaviest():
    rows = [(90_000, 9000, 10, 25), (90_000, 3000, 1000, 25), (90_000, 500, 5000, 25)]
    application = cycle(*rows, (90_000, 15_000, 0, 25), lubrication="oil_bath")
    found = check("axial.permissible", application)
    assert (found.actual, found.limit) == approx((3000, 3175.4), abs=0.1)


@pytest.mark.parametrize(
    ("application", "rule"),
    [
        (cycle((20_000, 100, 500, 50), (20_000, -100, 500, 50)), "axial.direction"),
        (cycle((20_000, 0, 500, 99), (0, 100, 0, 1)), "axial.needs_radial"),
        ({"bore_mm": 52}, "bearing.bore"),
        ({"temperature_min_c": 130}, "temperature.range"),
        ({"temperature_max_c": -40}, "temperature.range"),
    ],
)
def test_what_no_bearing_does(application, rule):
    answer = configure(application)
    assert answer.configuration_count == "0"
    assert [[reason.rule for reason in c.reasons] for c in answer.conflicts] == [[rule]]


def test_an_unloaded_bearing_fits_with_a_warning():
    best = configure(steady(0, life_h=1e6)).recommendations[0]
    assert best.choices["model"] == "ZSL192305"
    assert [advisory.id for advisory in best.advisories] == ["load.minimum"]


@pytest.mark.parametrize(
    ("rule", "more", "too_much_n", "verified"),
    [
        ("axial.permissible", {}, 5090, True),
        ("axial.permissible", {"lubrication": "grease"}, 5090, False),
        ("axial.tilted", {"misalignment_arcmin": 2.1}, 10_090, False),
    ],
)
def test_an_unknown_limit_is_not_checked_unless_the_known_ones_fail(
    rule, more, too_much_n, verified
):
    assert check(rule, steady(90_000, 1000, **more)).outcome == OUTCOME_NOT_CHECKED
    assert product(steady(90_000, 1000, **more)).verified == verified
    assert check(rule, steady(90_000, too_much_n, **more)).outcome == OUTCOME_FAILED


def test_an_unknown_tilt_matters_only_above_the_limit_for_a_tilted_shaft():
    assert check("axial.tilted", steady(90_000, 10_000)).outcome == OUTCOME_PASSED
    assert check("axial.tilted", steady(90_000, 10_100)).missing_inputs == ["misalignment_arcmin"]


@pytest.mark.parametrize(
    ("application", "choices", "advisories"),
    [
        (steady(3320, speed=5800), {}, []),
        (steady(3310), {}, ["load.minimum"]),  # 199,000 / 60 = 3,317
        (cycle((9000, 0, 100, 50), (0, 0, 0, 50)), {}, []),
        (steady(speed=5801), {}, ["speed.reference"]),
        (steady(axial=9, lubrication="oil_bath"), {}, ["axial.oil", "axial.shoulders"]),
        (steady(axial=9, lubrication="grease"), {}, ["axial.grease", "axial.shoulders"]),
        (
            steady(axial=9, misalignment_arcmin=3),
            {},
            ["axial.shoulders", "axial.strength_analysis"],
        ),
        ({"vibrating": True}, {}, ["load_factor.vibrating", "raceway.vibrating"]),
        ({"vibrating": True, "load_factor": 1.2}, {"raceway": "BIR"}, ["suffix.on_request"]),
        ({}, {"coating": "BR"}, ["suffix.on_request"]),
        ({}, {"clearance": "C3"}, ["suffix.on_request"]),
    ],
)
def test_advisories(application, choices, advisories):
    assert sorted(a.id for a in product(application, **choices).advisories) == advisories


@pytest.mark.parametrize(
    ("model", "clearance", "range_um"),
    [(SMALL, "CN", [30, 60]), ("ZSL192311", "C3", [60, 90]), ("LSL192360-TB", "C5", [410, 485])],
)
def test_clearance(model, clearance, range_um):
    results = product({}, model, clearance=clearance).results
    assert [results["clearance_min_um"], results["clearance_max_um"]] == range_um


def test_the_nearest_misses_of_a_bore_that_is_not_made_are_its_neighbours():
    answer = SERVICE.select(SelectRequest(application=steady(bore_mm=52)))
    assert [miss.order_code for miss in answer.nearest_misses[:2]] == ["ZSL192310", "ZSL192311"]


@pytest.mark.parametrize(
    ("bore", "outcome"),
    [("1.9685 in", OUTCOME_PASSED), (49.99, OUTCOME_FAILED), (50.01, OUTCOME_FAILED)],
)
def test_a_bore_may_be_off_only_by_rounding(bore, outcome):
    assert check("bearing.bore", {"bore_mm": bore}).outcome == outcome


def test_the_smallest_bore_comes_first_and_then_the_lightest():
    assert configure({}).configuration_count == str(38 * 4 * 2 * 2)
    best = configure({"bore_min_mm": 80}).recommendations
    assert [found.choices["model"] for found in best] == ["LSL192316", "ZSL192316", "ZSL192317"]


@pytest.mark.parametrize(
    ("application", "words"),
    [
        (cycle((1000, 0, 100, 60)), "add up to 60 %"),
        (steady(speed=0), "never turns"),
        ({"duty_cycle": [{"speed_rpm": 1, "share_pct": 100}]}, "radial_force_n"),
        ({"bore_mm": 50, "bore_min_mm": 60}, "below the smallest bore"),
        ({"bore_mm": 50, "bore_max_mm": 40}, "above the largest bore"),
        ({"bore_min_mm": 50, "bore_max_mm": 40}, "above the largest bore"),
        ({"temperature_min_c": 50, "temperature_max_c": 40}, "above the highest temperature"),
        ({"misalignment_arcmin": -1}, "misalignment_arcmin"),
        ({"lubrication": "oil bath!"}, "oil_bath"),
    ],
)
def test_bad_input(application, words):
    with pytest.raises(RequestError, match=words):
        configure(application)


@pytest.mark.parametrize(
    ("typed", "code", "choices"),
    [
        ("LSL192316", "LSL192316", ("LSL192316", "standard", "none", "CN")),
        ("INA zsl 192318 tb c3", "ZSL192318-TB-C3", ("ZSL192318-TB", "standard", "none", "C3")),
        ("ZSL192305-BR-CN", "ZSL192305-BR", ("ZSL192305", "standard", "BR", "CN")),
        (
            "LSL192324-TB-XL-BIR-BR-C5",
            "LSL192324-TB-BIR-BR-C5",
            ("LSL192324-TB", "BIR", "BR", "C5"),
        ),
    ],
)
def test_order_codes_are_read_and_written(typed, code, choices):
    answer = SERVICE.validate(ValidateRequest(order_code=typed))
    found = answer.configuration
    assert (answer.valid, found.family) == (True, "roller_bearing")
    assert tuple(found.choices[o] for o in ("model", "raceway", "coating", "clearance")) == choices
    assert found.order_code == found.bom[0].item == code


def test_xl_is_read_on_just_the_bearings_of_that_quality():
    [models] = [option for option in configure({}).options if option.name == "model"]
    for model in (value.value for value in models.values):
        try:
            valid = SERVICE.validate(ValidateRequest(order_code=f"{model}-XL")).valid
        except RequestError:
            valid = False
        assert valid == ("X-life" in product({}, model).bom[0].description), model


@pytest.mark.parametrize("code", ["LSL192316-C2", "LSL192310", "ZSL192318"])
def test_a_code_of_no_such_bearing_is_invalid(code):
    assert not SERVICE.validate(ValidateRequest(order_code=code)).valid


def test_the_vibrating_screen(capsys):
    # P = 71,547 N at 964.8 rpm; Cr must be 1.2 x P x 868.3^0.3 = 654 kN, which takes a 100 mm bore.
    example = Path(__file__).parents[2] / "examples" / "vibrating-screen.yaml"
    assert main(["configure", str(example)]) == 0
    assert "ZSL192320-TB-BIR-C4" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("code", "repaired"), [("LSL192318", "LSL192318-TB"), ("ZSL192305-TB", "ZSL192305")]
)
def test_a_wrong_suffix_is_repaired_without_changing_the_bore(code, repaired):
    answer = SERVICE.validate(ValidateRequest(order_code=code))
    assert not answer.valid
    assert [repair.order_code for repair in answer.repairs] == [repaired]
