"""The ball spline pack against the catalogue's examples and hand calculations.

LBS40: C 31,900 N, C0 53,400 N, CT 599 Nm, C0T 1,140 Nm, MA 387 and 2,640 Nm, K 0.12 and 0.017,
dp 40 mm, minor diameter 31 mm, I 61,700 mm⁴, Z 3,690 mm³, Ip 125,000 mm⁴, Zp 7,460 mm³, nut 90 mm.
"""

import math
from pathlib import Path

import pytest
from pytest import approx

from axisfit.cli import main
from axisfit.errors import RequestError
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, OUTCOME_PASSED
from axisfit.v1.configurator_pb2 import SelectRequest
from tests.families.splines import (
    ARM,
    EXAMPLE_1,
    EXTENDING,
    ONE,
    SERVICE,
    TWO,
    advisories,
    check,
    configure,
    cycle,
    results,
    steady,
    validate,
)

EI = 2.06e5 * 61_700
N_PER_NM = 4000 / (3 * 40 * math.cos(math.pi / 4))


def test_example_1():
    found = results(TWO, EXAMPLE_1)
    assert found["equivalent_bending_nm"] == approx(196.7627, rel=1e-4)
    assert found["equivalent_torque_nm"] == approx(197.5253, rel=1e-4)
    assert found["polar_modulus_needed_mm3"] == approx(4031, rel=1e-3)
    assert found["equivalent_load_n"] == approx(1911.4, rel=1e-4)
    assert found["life_km"] == approx(68_867.4, rel=1e-3)
    assert validate(TWO, EXAMPLE_1).configuration.verified
    assert check("shaft.strength", "2 LBS30 +1000L", EXAMPLE_1).outcome == OUTCOME_FAILED


def test_example_2():
    housing_arm_and_head_kg_mm = 30 * 200 + 20 * 700 + 15 * 1476
    rows = [
        {"moment_nm": kg_mm / 1000 * (9.8 + acceleration), "distance_mm": way * distance_mm}
        for kg_mm in (housing_arm_and_head_kg_mm, housing_arm_and_head_kg_mm + 12 * 1476)
        for way in (-1, 1)
        for acceleration, distance_mm in ((0.36 * way, 87.5), (0, 525), (-0.36 * way, 87.5))
    ]
    answer = validate("2 LBF60 +1200L", cycle(*rows, stroke_mm=700, load_factor=1.5))
    assert answer.valid
    assert answer.configuration.results["equivalent_load_n"] == approx(6689.5, rel=1e-3)
    assert answer.configuration.results["life_km"] == approx(7630, rel=1e-3)


def spanned(fixity):
    return lambda force: steady(force, span_mm=1000, fixity=fixity)


def spread(fixity):
    return lambda load: steady(span_mm=1000, fixity=fixity, uniform_load_n_mm=load)


def whirling(fixity, factor):
    circle = math.sqrt(2.06e8 * (math.pi * 31**4 / 64) / (7.85e-6 * math.pi * 31**2 / 4))
    limit_rpm = 60 * factor**2 / (2 * math.pi * 1000**2) * circle * 0.8
    return "shaft.critical_speed", ONE, lambda n: spanned(fixity)(0) | {"speed_rpm": n}, limit_rpm


def lasting(**more):
    return {"life_km": 50_000, "load_factor": 1} | more


HOURS = {"life_h": 20_000, "operating_share_pct": 50, "stroke_mm": 500, "load_factor": 1}
BENDING_NM = 98 * 3.69

# A rule, a product, the application as a function of one number, and that number at the limit.
LIMITS = [
    ("nut.life", ONE, lambda f: steady(f, **lasting()), 3190),
    ("nut.life", ONE, lambda f: steady(-f, **lasting(load_factor=2)), 1595),
    ("nut.life", ONE, lambda m: steady(moment=m, **lasting()), 3190 / 120),
    ("nut.life", ONE, lambda t: steady(torque=t, **lasting()), 59.9),
    ("nut.life", ONE, lambda t: steady(2000, torque=t, **lasting()), 1190 / N_PER_NM),
    ("nut.life", TWO, lambda m: steady(moment=m, **lasting()), 0.81 * 3190 / 17),
    ("nut.life", "5 LBS40 +1000L", lambda f: steady(f, **lasting()), 5 * 0.61 * 3190),
    ("nut.life", TWO, lambda m: steady(moment=m, **lasting(nut_spacing_mm=200)), 638),
    ("nut.life", ONE, lambda n: steady(3190, cycles_per_min=n, **HOURS), 50_000 / 600),
    ("nut.static", ONE, steady, 53_400 / 3),
    ("nut.static", ONE, lambda f: steady(f, vibrating=True), 53_400 / 4),
    ("nut.static", ONE, lambda f: steady(f, moment=10, vibrating=True), 53_400 / 5 - 1200),
    ("nut.static", TWO, lambda f: steady(f, static_safety=2), 0.81 * 53_400),
    ("nut.static", "LT20 +500L", lambda t: steady(torque=t), 55.9 / 3),
    ("nut.static", ONE, lambda f: cycle({}, {"radial_force_n": f, "distance_mm": 0}), 17_800),
    ("nut.moment", ONE, lambda m: steady(1000, moment=-m, overhang=87), 300),
    ("nut.moment", TWO, lambda m: steady(moment=m), 2640),
    ("nut.moment", "3 LBS40 +1000L", lambda m: steady(moment=m), 2640),
    ("nut.spacing", TWO, lambda x: {"nut_spacing_mm": 1 / x}, 1 / 90),
    ("shaft.strength", ONE, lambda m: steady(moment=m), BENDING_NM),
    ("shaft.strength", ONE, lambda t: steady(torque=t), 49 * 7.46),
    ("shaft.strength", ONE + " K", lambda t: steady(moment=200, torque=t), 268.946),
    ("shaft.strength", ONE, spanned("fixed-free"), BENDING_NM),
    ("shaft.strength", ONE, spanned("floating-floating"), 4 * BENDING_NM),
    ("shaft.strength", ONE, spanned("fixed-floating"), BENDING_NM / 0.19245),
    ("shaft.strength", ONE, spanned("fixed-fixed"), 6.75 * BENDING_NM),
    ("shaft.strength", ONE, spread("fixed-free"), 0.002 * BENDING_NM),
    ("shaft.strength", ONE, spread("floating-floating"), 0.008 * BENDING_NM),
    ("shaft.strength", ONE, spread("fixed-floating"), 0.008 * BENDING_NM),
    ("shaft.strength", ONE, spread("fixed-fixed"), 0.012 * BENDING_NM),
    ("shaft.twist", ONE, lambda t: steady(torque=-t), 0.25 * 7.9e4 * 125_000 / 57.3e6),
    (
        "shaft.deflection",
        ONE,
        lambda f: steady(f, overhang=500, fixity="fixed-free", deflection_max_mm=1),
        3 * EI / 500**3,
    ),
    whirling("fixed-free", 1.875),
    whirling("floating-floating", 3.142),
    whirling("fixed-floating", 3.927),
    whirling("fixed-fixed", 4.73),
    ("shaft.diameter", ONE, lambda x: {"diameter_max_mm": 1 / x}, 1 / 40),
    ("rotary.speed", "LTR20 A +500L", lambda n: {"speed_rpm": n}, 3600),
    ("rotary.speed", "LTR20 +500L", lambda n: {"speed_rpm": n, "lubrication": "oil_bath"}, 4900),
    ("length.min", TWO, lambda s: {"stroke_mm": s}, 820),
    ("length.min", TWO, lambda s: {"stroke_mm": s, "nut_spacing_mm": 300}, 610),
    ("length.min", ONE, lambda s: {"span_mm": s}, 1000),
    ("span.min", ONE, lambda s: {"stroke_mm": s, "span_mm": 600}, 600),
    ("accuracy.runout", ONE, lambda x: {"runout_max_um": 1 / x}, 1 / 97),
    ("accuracy.runout", "LT20X +401L P", lambda x: {"runout_max_um": 1 / x}, 1 / 38),
]


@pytest.mark.parametrize(("rule", "code", "application", "limit"), LIMITS)
def test_each_rule_at_its_limit(rule, code, application, limit):
    assert check(rule, code, application(limit * 0.9999)).outcome == OUTCOME_PASSED
    assert check(rule, code, application(limit * 1.0001)).outcome == OUTCOME_FAILED


@pytest.mark.parametrize(
    ("fixity", "load", "deflection", "at_load", "at_support"),
    [
        ("floating-floating", {"force": 100}, 1e11 / 48, 0, 1e8 / 16),
        ("fixed-fixed", {"force": 100}, 1e11 / 192, 0, 0),
        ("floating-floating", {"uniform_load_n_mm": 0.1}, 5e11 / 384, 0, 1e8 / 24),
        ("fixed-fixed", {"uniform_load_n_mm": 0.1}, 1e11 / 384, 0, 0),
        ("fixed-free", {"force": 100}, 1e11 / 3, 1e8 / 2, 0),
        ("fixed-free", {"uniform_load_n_mm": 0.1}, 1e11 / 8, 1e8 / 6, 0),
        ("floating-floating", {"moment": 100}, 3**0.5 * 1e11 / 216, 1e8 / 12, 1e8 / 24),
        ("fixed-fixed", {"moment": 100}, 1e11 / 216, 1e8 / 16, 0),
    ],
)
def test_the_eight_cases_of_deflection(fixity, load, deflection, at_load, at_support):
    found = results(ONE, steady(span_mm=1000, fixity=fixity, **load))
    assert found["deflection_mm"] == approx(deflection / EI)
    assert found["slope_at_load_mrad"] == approx(1000 * at_load / EI)
    assert found["slope_at_support_mrad"] == approx(1000 * at_support / EI)


@pytest.mark.parametrize(
    ("rows", "mean_n"),
    [
        ([{"radial_force_n": 2000}, {"distance_mm": -700}], 1000),
        ([{"radial_force_n": 1000}, {"radial_force_n": 9000, "distance_mm": 0}], 1000),
        ([{"radial_force_n": 1200, "variation": "ramp", "end_radial_force_n": 600}], 1000),
        ([{"variation": "ramp", "end_moment_nm": -10}], 800),
        ([{"variation": "ramp", "end_torque_nm": 30}], 20 * N_PER_NM),
        ([{"radial_force_n": 1000, "variation": "raised_sine"}], 650),
        ([{"radial_force_n": 1000, "variation": "sine"}], 750),
    ],
)
def test_mean_loads(rows, mean_n):
    assert results(ONE, cycle(*rows))["equivalent_load_n"] == approx(mean_n)


@pytest.mark.parametrize(
    ("speeds", "factor"),
    [
        ({"speed_mm_s": 250}, 1.2),
        ({"speed_mm_s": 251}, 1.5),
        ({"speed_mm_s": 2001}, 3.5),
        ({"speed_mm_s": 100, "stroke_mm": 600, "cycles_per_min": 60}, 2),
        ({"speed_mm_s": 2001, "load_factor": 1.1}, 1.1),
    ],
)
def test_the_load_factor_is_the_top_of_its_band(speeds, factor):
    assert results(ONE, steady(3190, **speeds))["life_km"] == approx(50_000 / factor**3)


BENT = {"span_mm": 500, "deflection_max_mm": 1}


@pytest.mark.parametrize(
    ("rule", "code", "application", "lacks"),
    [
        ("nut.life", ONE, steady(100, life_km=10), "load_factor"),
        ("nut.life", ONE, steady(100, life_h=10, **lasting()), "stroke_mm"),
        ("nut.life", ONE, steady(100, temperature_max_c=101, **lasting()), "temperature factor"),
        ("nut.static", ONE, steady(100, temperature_max_c=101), "temperature factor"),
        ("nut.life", "LBR15 +100L", steady(moment=0.1, **lasting()), "factor K"),
        ("nut.static", "LBS8 +100L", steady(torque=0.1), "ball centre diameter"),
        ("nut.moment", "2 LBH40 +500L", steady(moment=1), "two_nut_moment_nm"),
        ("nut.moment_seals", "2 LT20X +500L", steady(moment=1), "without seals"),
        ("shaft.strength", ONE, steady(100), "span_mm"),
        ("shaft.strength", ONE, steady(100, span_mm=500), "fixity"),
        ("shaft.strength", ONE, steady(100, overhang=9, fixity="fixed-fixed"), "span_mm"),
        ("shaft.critical_speed", ONE, {"speed_rpm": 10, "span_mm": 500}, "fixity"),
        ("shaft.critical_speed", "LBS8 +100L", {"speed_rpm": 10}, "minor_diameter_mm"),
        ("rotary.speed", "LBG40 +500L", {"speed_rpm": 10}, "speed_with_grease_rpm"),
        ("length.max", "LTR32 +500L", {}, "longest_normal_mm"),
        ("accuracy.runout", "LBH40 +500L", {"runout_max_um": 500}, "runout"),
        ("accuracy.runout", "LBS40 +1601L", {"runout_max_um": 500}, "runout"),
    ],
)
def test_what_is_unknown_is_not_checked(rule, code, application, lacks):
    found = check(rule, code, application)
    assert found.outcome == OUTCOME_NOT_CHECKED
    assert lacks in " ".join([*found.missing_inputs, *found.missing_figures])


@pytest.mark.parametrize(
    ("rule", "code", "application"),
    [
        ("nut.life", ONE, steady(3200, life_km=50_000, temperature_max_c=150)),
        ("nut.static", "LBR15 +100L", steady(3000, moment=1)),
        ("shaft.strength", ONE, steady(100, moment=400)),
        ("shaft.deflection", ONE, steady(400, moment=1, fixity="fixed-free", **BENT)),
    ],
)
def test_what_is_known_can_still_fail_a_rule(rule, code, application):
    assert check(rule, code, application).outcome == OUTCOME_FAILED


@pytest.mark.parametrize(
    ("application", "overhang_mm"),
    [
        ({}, 100),  # The row moves 100 mm.
        ({"stroke_mm": 150}, 150),
        ({"stroke_mm": 150, "nut_spacing_mm": 600}, 450),
        ({"nut_spacing_mm": 600}, 400),
    ],
)
def test_an_overhang_is_the_span_only_if_it_can_be_the_tip(application, overhang_mm):
    held = {"fixity": "fixed-free", "speed_rpm": 10, "deflection_max_mm": 1} | application
    at_tip, nearer = (steady(100, overhang=mm, **held) for mm in (overhang_mm, overhang_mm - 1))
    assert results(TWO, at_tip)["deflection_mm"] == approx(100 * overhang_mm**3 / (3 * EI))
    for rule in ("shaft.strength", "shaft.deflection", "shaft.critical_speed"):
        assert check(rule, TWO, at_tip).outcome == OUTCOME_PASSED
        assert check(rule, TWO, nearer).outcome == OUTCOME_NOT_CHECKED
        assert "span_mm" in check(rule, TWO, nearer).missing_inputs


def test_an_overhang_that_is_not_the_span_can_still_fail_the_shaft():
    # 1,000 N bend 90 mm by 0.0191 mm.
    application = steady(1000, overhang=90, fixity="fixed-free", deflection_max_mm=0.019)
    assert check("shaft.deflection", ONE, application).outcome == OUTCOME_FAILED


def test_a_steady_overhang_as_the_span_needs_review():
    arm = steady(100, overhang=300, fixity="fixed-free")
    assert "span.from_overhang" in advisories(ONE, arm)
    assert "span.from_overhang" not in advisories(ONE, arm | {"span_mm": 500})
    assert "span.from_overhang" not in advisories(TWO, EXAMPLE_1 | {"fixity": "fixed-free"})


@pytest.mark.parametrize("code", ["2 LT25 +1000L P N", "2 LT25 +3000L"])
def test_a_spline_that_fills_its_room_is_governed_by_its_load(code):
    room = {"nut_spacing_mm": 72, "stroke_mm": 857, "span_mm": 1000, "diameter_max_mm": 25}
    found = validate(code, steady(100, fixity="fixed-fixed", **room)).configuration
    assert found.governing_rule == "shaft.strength"


def test_no_load_gives_no_finite_life_and_fails_nothing():
    answer = validate(ONE, steady(**lasting()))
    assert answer.valid
    assert "life_km" not in answer.configuration.results


@pytest.mark.parametrize(
    ("application", "message"),
    [
        (cycle({"radial_force_n": 1, "distance_mm": 0}), "never moves"),
        (cycle({"end_torque_nm": 1}), 'needs "variation: ramp"'),
        (cycle({"variation": "ramp"}), "a ramp needs"),
        (cycle(ARM | EXTENDING | {"end_radial_force_n": 1}), "opposite ways"),
        (cycle({"overhang_mm": -1}), "overhang_mm"),
        ({"duty_cycle": [{"radial_force_n": 1}]}, "distance_mm"),
        ({"load_factor": 0.5}, "load_factor"),
    ],
)
def test_bad_input(application, message):
    with pytest.raises(RequestError, match=message):
        configure(application)


@pytest.mark.parametrize(
    ("code", "application", "advised"),
    [
        (ONE, steady(torque=5), set()),
        (ONE, cycle({"torque_nm": 5}, {"torque_nm": -5}), {"preload.light"}),
        (TWO, steady(moment=5), {"preload.light"}),
        ("LBS40 CL +1000L", steady(moment=5), {"preload.medium"}),
        ("3 LBS40 CL +1000L", steady(moment=5), {"nut.more_than_two"}),
        ("LBS40 CM +1000L", {"vibrating": True, "static_safety": 3.9}, {"static_safety.low"}),
        (ONE, {"speed_mm_s": 1500, "load_factor": 1.4}, {"load_factor.low"}),
        (ONE, {"stroke_mm": 100, "cycles_per_min": 5}, {"load_factor.mean_speed"}),
        (ONE, {"temperature_max_c": 81}, {"temperature.seals"}),
        (ONE, spanned("fixed-free")(10), {"shaft.held_by_nuts"}),
        ("LTR20 +500L", {"temperature_max_c": 80}, {"rotary.bearings"}),
    ],
)
def test_advisories(code, application, advised):
    assert {a.id for a in validate(code, application).configuration.advisories} == advised


@pytest.mark.parametrize(
    ("advisory", "doubtful", "sound"),
    [
        # A nut is 90 mm long.
        ("nut.small_gap", {"nut_spacing_mm": 90.1}, {"nut_spacing_mm": 90}),
        ("nut.small_gap", {"nut_spacing_mm": 134}, {"nut_spacing_mm": 135}),
        ("stroke.exceeded", {"stroke_mm": 99}, {"stroke_mm": 100}),
        # The nuts leave 1,000 - 811 - 90 = 99 mm of the shaft.
        ("stroke.exceeded", {"nut_spacing_mm": 811}, {"nut_spacing_mm": 810}),
    ],
)
def test_doubtful_applications(advisory, doubtful, sound):
    assert advisory in advisories(TWO, steady(moment=5, **doubtful))
    assert advisory not in advisories(TWO, steady(moment=5, **sound))


def test_recommendations():
    def best(application):
        return configure(application, skip_reasons=True).recommendations[0]

    # 400 mm of overhang from the middle of nuts that take up 150 + 80 mm.
    assert best(EXAMPLE_1).order_code == "2 LT30X UU CL +515L"
    assert best(EXAMPLE_1 | {"rotary_nut": True}).order_code == "2 LTR32 UU CL A +515L"
    # LBR15 would carry this, but it has no factor K to tell so.
    assert best(steady(moment=18, **lasting())).verified


def test_select_takes_a_cycle_of_radial_loads_and_distances_for_this_family_alone():
    answer = SERVICE.select(SelectRequest(application=EXAMPLE_1))
    assert [verdict.family for verdict in answer.families if verdict.applies] == ["ball_spline"]


STRAIGHT = {"model": "LBS40", "nuts": "2", "seal": "UU", "preload": "CL", "accuracy": "P"}
STRAIGHT |= {"shaft": "K", "flange": "standard", "bearing_seal": "none"}
ROTARY = STRAIGHT | {"model": "LTR32A", "flange": "inverted", "bearing_seal": "ZZ"}


@pytest.mark.parametrize(
    ("code", "choices", "pasted"),
    [
        ("2 LBS40 UU CL +1000L P K", STRAIGHT, "thk 2lbs40uucl+1000lpk"),
        ("2 LBS40 UU CL +1000L P K", STRAIGHT, "2\tLBS 40–UU–CL + 1000 mm L-P-K"),
        ("2 LTR32 K UU ZZ CL A +500L P K", ROTARY, "2LTR32KUUZZCLA+500LPK"),
        ("2 LTR32 K UU ZZ CL A +500L P K", ROTARY, "2 LTR32A K UU ZZ CL +500L P K"),
        ("2 LTR32 K UU ZZ CL +500L P K", ROTARY | {"model": "LTR32"}, "2LTR32KUUZZCL+500LPK"),
    ],
)
def test_both_formats_of_the_order_code(code, choices, pasted):
    for answer in (validate(code), validate(pasted)):
        assert answer.valid
        assert dict(answer.configuration.choices) == choices
        assert answer.configuration.order_code == code


@pytest.mark.parametrize(
    ("code", "rule"),
    [
        ("LBS45 UU +500L", "model.values"),
        ("6 LBS40 +900L", "nuts.values"),
        ("LBS40 CX +500L", "preload.values"),
        ("LBS40 K +500L", "rotary.flange"),
        ("LBS40 ZZ +500L", "rotary.bearing_seal"),
        ("LBS40 +500L N", "shaft.type"),
        ("SLS70 +500L K", "shaft.type"),
        ("LT13 CM +500L", "preload.size"),
        ("LBF60 DD +500L", "seal.felt"),
        ("LBS15 D +500L", "seal.felt"),
        ("LBST120 D +500L", "seal.felt"),
        ("LT40 DD +500L", "seal.felt"),
        ("LT25 +3001L", "length.max"),
        ("LT25 +1501L H", "length.max"),
        ("LT25 +1001L P", "length.max"),
        ("LT25 +1001L N", "length.thin_wall"),
    ],
)
def test_codes_of_what_is_not_made_are_invalid_and_repaired(code, rule):
    answer = validate(code)
    assert not answer.valid
    assert rule in {reason.rule for conflict in answer.conflicts for reason in conflict.reasons}
    assert validate(answer.repairs[0].order_code).valid


def test_a_code_that_cannot_be_read():
    with pytest.raises(RequestError, match=r'ball splines, expected .*"\+" before overall length'):
        validate("LBS40 UU")
    with pytest.raises(RequestError, match='after "LBS40", but found "A'):
        validate("LBS40 A +500L")


def test_the_bill_of_materials():
    lines = validate("2 LTR32 K UU Z CL A +500L P K").configuration.bom
    assert [(line.item, line.quantity) for line in lines] == [
        ("LTR32A", 2),
        ("SHAFT LT 32 K P", 0.5),
        ("SEAL LTR32A rubber", 4),
        ("BEARING SEAL LTR32A", 2),
    ]


def test_the_robot_example(capsys):
    path = Path(__file__).parents[2] / "examples" / "robot-spline.yaml"
    assert main(["configure", str(path)]) == 0
    assert "1. 2 LBS40 UU CL +600L" in capsys.readouterr().out
