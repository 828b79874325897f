"""The ball screw pack through the service, against hand calculations and published examples."""

import random
from pathlib import Path

import pytest
import yaml
from pytest import approx

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, OUTCOME_PASSED
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from benchmarks.applications import ball_screw as benchmark

SERVICE = Service()
# C 50,000 N, C0 86,400 N, d2 33.8 mm. A stroke of 800 mm makes it 800 + 2·40 + 3·40 = 1,000 mm.
SCREW = {
    "size": "40x10Rx6-4",
    "nut": "single",
    "preload": "standard",
    "grade": "T5",
    "seal": "standard",
}
DOUBLE = {"nut": "double", "preload": "10"}


def steady(force_n=5000, speed_rpm=1000):
    return [{"force_n": force_n, "speed_rpm": speed_rpm, "share_pct": 100}]


def configure(application, **fields):
    return SERVICE.configure(
        ConfigureRequest(family="ball_screw", application=application, **fields)
    )


def product(choices=None, **application):
    request = ValidateRequest(
        family="ball_screw",
        choices=SCREW | (choices or {}),
        application={"duty_cycle": steady(), "stroke_mm": 800} | application,
    )
    return SERVICE.validate(request).configuration


def check(configuration, rule):
    return next(check for check in configuration.checks if check.rule == rule)


def available(answer, name):
    option = next(option for option in answer.options if option.name == name)
    return [value.value for value in option.values if value.available]


@pytest.mark.parametrize(
    ("rule", "choices", "given", "name", "limit", "is_upper"),
    [
        # (50,000 / 5,000)³ million revolutions at 1,000 rpm.
        ("nut.life", {}, {}, "life_h", 16_666.7, True),
        ("nut.life", {"grade": "T7"}, {}, "life_h", 12_150, True),
        ("nut.life", {}, {"load_factor": 2}, "life_rev", 125e6, True),
        # Fpr = 5,000 N, so Feff = (1 / 2.8 + 1)^1.5 · 5,000 = 7,905.1 N.
        ("nut.life", DOUBLE, {}, "life_h", 4217.3, True),
        # 5,000 N is above 2.8 times the preload of 1,000 N, which then costs nothing.
        ("nut.life", {"preload": "2"}, {}, "life_h", 16_666.7, True),
        ("nut.static", {}, {}, "static_force_n", 43_200, True),
        ("nut.static", {"grade": "T9"}, {"machine_tool": True}, "static_force_n", 17_280, True),
        ("nut.speed", {}, {}, "speed_rpm", 3750, True),
        ("nut.speed", {}, {"economy_series": True}, "speed_rpm", 2000, True),
        # 150,000 / 12 would be 12,500 rpm, but the nut is listed with 30 m/min.
        ("nut.linear_speed", {"size": "12x5Rx2-3"}, {}, "speed_rpm", 6000, True),
        ("nut.linear_speed", {"size": "8x1Rx0.8-4"}, {}, "speed_rpm", 3000, True),
        ("nut.linear_speed", {"size": "25x25Rx3.5-1.2x4"}, {}, "speed_rpm", 4800, True),
        ("nut.linear_speed", {"size": "80x20Rx12.7-6"}, {}, "speed_rpm", 1500, True),
        # 0.8 · f · 33.8 · 10
        ("screw.critical_speed", {}, {}, "speed_rpm", 5110.6, True),
        ("screw.critical_speed", {}, {"fixity": "fixed-fixed"}, "speed_rpm", 7409, True),
        ("screw.critical_speed", {}, {"fixity": "floating-floating"}, "speed_rpm", 3271.8, True),
        ("screw.critical_speed", {}, {"fixity": "fixed-free"}, "speed_rpm", 1162.7, True),
        ("screw.critical_speed", {}, {"length_mm": 2000}, "speed_rpm", 1277.6, True),
        ("screw.critical_speed", {}, {"free_length_mm": 2000}, "speed_rpm", 1277.6, True),
        # f · 13,051.7 / 2
        ("screw.buckling", {}, {}, "static_force_n", 133_127, True),
        ("screw.buckling", {}, {"fixity": "fixed-fixed"}, "static_force_n", 264_949, True),
        ("screw.buckling", {}, {"fixity": "floating-floating"}, "static_force_n", 66_564, True),
        ("screw.buckling", {}, {"fixity": "fixed-free"}, "static_force_n", 16_967, True),
        # 5,000 · 10 / (2000·π·0.9) = 8.842 Nm, and the drag.
        ("motor.torque", {"seal": "none"}, {}, "motor_torque_max_nm", 8.842, False),
        ("motor.torque", {"seal": "reinforced"}, {}, "motor_torque_max_nm", 9.752, False),
        ("motor.torque", {"preload": "5"}, {}, "motor_torque_max_nm", 10.492, False),
        ("motor.torque", DOUBLE | {"grade": "T7"}, {}, "motor_torque_max_nm", 10.282, False),
        ("motor.speed", {}, {}, "motor_speed_max_rpm", 1000, False),
        ("screw.travel", {"grade": "T7"}, {}, "travel_tolerance_um", 138.67, False),
        ("screw.travel", {"grade": "T9"}, {"stroke_mm": 315}, "travel_tolerance_um", 150, False),
        ("nut.backlash", {}, {}, "backlash_max_mm", 0.07, False),
        ("nut.backlash", {"preload": "reduced"}, {}, "backlash_max_mm", 0.035, False),
        ("length.min", {}, {}, "length_mm", 1000, False),
        # Two nuts of 6 · 10 + 40 mm, and one of 3 · 40 + 40 mm.
        ("length.min", DOUBLE | {"size": "40x10Rx6-6"}, {}, "length_mm", 1080, False),
        ("length.min", {"size": "40x40Rx6-3"}, {}, "length_mm", 1040, False),
        ("span.min", {}, {}, "free_length_mm", 800, False),
        ("screw.diameter", {}, {}, "diameter_max_mm", 40, False),
        ("screw.lead", {}, {}, "lead_min_mm", 10, True),
        ("screw.lead", {}, {}, "lead_max_mm", 10, False),
        ("temperature.range", {}, {"temperature_min_c": 0}, "temperature_max_c", 80, True),
        ("temperature.range", {}, {"temperature_max_c": 0}, "temperature_min_c", -10, True),
    ],
)
def test_a_rule_turns_at_its_limit(rule, choices, given, name, limit, is_upper):
    def outcome(value):
        varied = {"duty_cycle": steady(speed_rpm=value)} if name == "speed_rpm" else {name: value}
        return check(product(choices, **given, **varied), rule).outcome

    outcomes = [outcome(0.9995 * limit), outcome(1.0005 * limit)]
    assert (outcomes if is_upper else outcomes[::-1]) == [OUTCOME_PASSED, OUTCOME_FAILED]


def test_thk_vertical_conveyor():
    phases = zip([585, 510, 435, 395, 470, 545], [30, 540, 30, -30, -540, -30], strict=True)
    # 120 revolutions in 12 s are the example's mean of 600 rpm.
    cycle = [{"force_n": force, "distance_mm": way, "time_s": 2} for force, way in phases]
    results = product(
        {"size": "16x10Rx3-3"}, duty_cycle=cycle, load_factor=1.5, stroke_mm=600, free_length_mm=700
    ).results
    assert results["mean_force_n"] == approx(492, rel=0.005)
    # THK's screw has C = 9,800 N and d2 = 12.5 mm; this one has 9,600 N and 12.9 mm.
    assert results["nut_life_h"] * (9800 / 9600) ** 3 == approx(65_000, rel=0.005)
    assert 0.8 * results["critical_speed_rpm"] * 12.5 / 12.9 == approx(3852, rel=0.005)


def test_misumi_bss1520():
    found = product({"size": "16x16Rx3-2"}, duty_cycle=steady(250, 2118), load_factor=1.2)
    assert found.results["nut_life_h"] * (4400 / 6300) ** 3 == approx(24_824, rel=0.005)


def test_rigidity_fails_on_screw_and_nut_but_does_not_pass_without_the_bearings():
    # 165 · (40 - 0.71 · 6)² / 1,040 = 202.7 N/µm, in series with 830 N/µm, is 162.9 N/µm.
    assert check(product(DOUBLE, rigidity_min_n_um=163), "axis.rigidity").outcome == OUTCOME_FAILED
    found = product(DOUBLE, rigidity_min_n_um=162)
    assert check(found, "axis.rigidity").outcome == OUTCOME_NOT_CHECKED
    assert not found.verified and "rigidity_n_um" not in found.results


def test_6_mm_has_no_excess_travel_so_it_fails_on_the_least_span_and_is_else_not_checked():
    tiny = {"size": "6x1Rx0.8-4"}
    short = product(tiny, duty_cycle=steady(100), stroke_mm=50)
    long = product(tiny, duty_cycle=steady(100), stroke_mm=2000)
    for rule in ("screw.critical_speed", "screw.buckling"):
        assert check(short, rule).outcome == OUTCOME_NOT_CHECKED
        assert check(long, rule).outcome == OUTCOME_FAILED
    assert not short.verified and not short.order_code and "span_mm" not in short.results
    outcomes = [check(product(tiny, length_mm=mm), "length.min").outcome for mm in (817, 818)]
    assert outcomes == [OUTCOME_FAILED, OUTCOME_NOT_CHECKED]


@pytest.mark.parametrize(("size", "top"), [("20x5Lx3-4", 6000), ("32x64Rx3.969-1x4", 2343)])
def test_a_size_without_a_top_speed_is_not_verified_above_all_printed_ones(size, top):
    slow, fast = (
        product({"size": size, "seal": "none"}, duty_cycle=steady(10, rpm), stroke_mm=100)
        for rpm in (top, top + 1)
    )
    assert "nut.linear_speed" not in [each.rule for each in slow.checks]
    assert check(fast, "nut.linear_speed").outcome == OUTCOME_NOT_CHECKED
    assert not fast.verified


def test_on_a_short_stroke_a_life_can_fail_but_not_pass():
    outcomes = [check(product(stroke_mm=120, life_h=h), "nut.life").outcome for h in (1e4, 2e4)]
    assert outcomes == [OUTCOME_NOT_CHECKED, OUTCOME_FAILED]


def test_a_reversed_load_counts_in_full_and_a_row_at_rest_only_in_the_peak():
    cycle = [
        {"force_n": -5000, "speed_rpm": -1000, "share_pct": 50},
        {"force_n": -50_000, "speed_rpm": 0, "share_pct": 50},
    ]
    found = product(duty_cycle=cycle)
    assert found.results["nut_life_h"] == approx(1e9 / (60 * 500))
    assert found.results["holding_torque_nm"] == approx(63.662, rel=1e-5)
    assert check(found, "nut.static").outcome == OUTCOME_FAILED


def test_without_a_load_only_a_preloaded_nut_wears():
    assert check(product(duty_cycle=steady(0), life_h=1e9), "nut.life").outcome == OUTCOME_PASSED
    assert product(DOUBLE, duty_cycle=steady(0)).results["nut_life_rev"] == approx(1e9)


def test_a_life_without_end_has_no_unit():
    found = check(product(duty_cycle=steady(0), life_h=1000), "nut.life")
    assert found.message == "It is infinite; at least 1,000 h is needed."


@pytest.mark.parametrize("family", ["plsa", "ball_screw"])
def test_a_derived_length_and_a_plausible_span_show_no_utilisation(family):
    request = ConfigureRequest(family=family, application={"stroke_mm": 900, "free_length_mm": 950})
    best = SERVICE.configure(request).recommendations[0]
    assert "length.min" not in [check.rule for check in best.checks]
    assert check(best, "span.min").outcome == OUTCOME_PASSED
    assert not check(best, "span.min").HasField("utilisation")


@pytest.mark.parametrize(
    ("choices", "option", "values"),
    [
        ({"size": "6x1Rx0.8-4"}, "preload", "standard reduced"),
        ({"size": "16x5Lx3-4"}, "preload", "standard reduced"),
        ({"size": "12x5Rx2-3"}, "preload", "standard reduced 2"),
        ({"size": "50x40Rx6.5-3x2"}, "preload", "standard reduced 2 3"),
        ({"size": "40x10Lx6-4"}, "nut", "single"),
        ({"nut": "double"}, "preload", "7 10"),
        ({"preload": "2"}, "grade", "T5 T7"),
        ({"size": "25x5Rx3-4"}, "seal", "none standard reinforced low_friction"),
        ({"size": "32x5Lx3.5-4"}, "seal", "none standard"),
        ({"size": "32x64Rx3.969-1x4"}, "seal", "none"),
    ],
)
def test_what_exists(choices, option, values):
    assert available(configure({}, choices=choices), option) == values.split()


def test_a_nut_with_two_tracks_has_its_own_seal_drag():
    assert product({"size": "50x25Rx6.5-3x2"}).results["drag_torque_nm"] == 0.7


@pytest.mark.parametrize(
    ("choices", "application", "expected"),
    [
        ({}, {}, ""),
        (DOUBLE, {"duty_cycle": steady(14_900)}, "nut.high_preload"),
        (DOUBLE, {"duty_cycle": steady(15_100)}, ""),
        ({"size": "80x20Rx12.7-6"}, {}, "screw.root_diameter"),
        ({"size": "6x1Rx0.8-4"}, {"vertical": True}, "length.unknown axis.vertical"),
        ({"size": "25x5Rx3-4", "seal": "low_friction"}, {}, "seal.low_friction"),
        ({"size": "40x20Rx6-4x2", "seal": "reinforced"}, {}, "seal.reinforced seal.two_tracks"),
        ({"seal": "none"}, {"vertical": True}, "seal.none axis.vertical"),
        ({}, {"fixity": "fixed-fixed"}, "nut.not_rigid"),
        ({}, {"fixity": "fixed-fixed", "rigid_nut": True}, ""),
        ({}, {"fixity": "floating-floating"}, "ends.not_located"),
        ({}, {"belt_drive": True, "economy_series": True}, "drive.belt nut.economy_series"),
    ],
)
def test_advisories(choices, application, expected):
    found = {advisory.id for advisory in product(choices, **application).advisories}
    assert found == {"ends.own_bearings", "catalogue.edition", *expected.split()}


def test_the_bill_has_the_makers_numbers_where_we_know_them():
    assembly, screw = product({"grade": "T7"}).bom
    assert [part.item for part in assembly.parts] == ["R1512 440 13"]
    assert (screw.item, screw.quantity, screw.unit) == ("R1511 447 00", 1, "m")
    assembly, screw = product(DOUBLE | {"size": "80x20Rx12.7-6"}).bom
    assert (list(assembly.parts), screw.item) == ([], "SN-R 80x20Rx12.7 T5")


def test_every_designation_reads_back_without_its_family():
    sizes = available(configure({}), "size")
    assert len(sizes) == 71
    for size in sizes:
        written = product({"size": size, "preload": "reduced", "seal": "none"}, length_mm=2000)
        assert written.order_code == f"single {size} reduced T5 none 2000"
        read = SERVICE.validate(ValidateRequest(order_code=written.order_code))
        assert read.valid and read.configuration.id == written.id


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        (
            "Double 40 x 10Rx6 - 4  10 t7 Standard 1200 mm",
            "double 40x10Rx6-4 10 T7 standard 1200",
        ),
        ("single 25x25Rx3,5-1,2x4 2 T5 none 900", "single 25x25Rx3.5-1.2x4 2 T5 none 900"),
        ("single 25x5Lx3-4 5 T5 LOW_FRICTION 900", "single 25x5Lx3-4 5 T5 low_friction 900"),
    ],
)
def test_a_designation_as_people_type_it(typed, clean):
    assert SERVICE.validate(ValidateRequest(order_code=typed)).configuration.order_code == clean


def test_the_sizes_without_an_excess_travel_do_not_keep_a_length_from_being_repaired():
    # 165 · (80 - 0.71 · 6.5)² / 294 is 3,189.4 mm, and no thinner screw reaches that.
    too_long = configure({"length_mm": 3450, "rigidity_min_n_um": 294})
    assert 0 < too_long.repairs[0].input_changes["length_mm"] <= 3189


def test_a_preloaded_nut_in_t9_is_invalid_and_repaired():
    answer = SERVICE.validate(ValidateRequest(order_code="double 40x10Rx6-4 7 T9 standard 1200"))
    assert not answer.valid
    assert [reason.rule for reason in answer.conflicts[0].reasons] == ["nut.grade"]
    assert dict(answer.repairs[0].changes) in ({"grade": "T5"}, {"grade": "T7"})


@pytest.mark.parametrize(
    ("application", "complaint"),
    [
        ({"duty_cycle": steady(speed_rpm=0)}, "never moves"),
        ({"duty_cycle": steady() * 2}, "add up to 200 %"),
        ({"duty_cycle": steady(), "life_cycles": 1e6}, "needs a distance"),
        ({"fixity": "IV"}, "fixed-floating"),
        ({"stroke_mm": -1}, "stroke_mm"),
    ],
)
def test_bad_input_is_refused(application, complaint):
    with pytest.raises(RequestError, match=complaint):
        configure(application)


@pytest.mark.parametrize(
    ("name", "code", "life_h"),
    [
        # Fm = 12,652 N at 600 rpm: (79,700 / (1.2 · 12,652))³ · 10⁶ / 36,000
        ("servo-press", "single 50x10Rx6-6 reduced T5 standard 500", 4018),
        # Fm = 3,178.6 N at 1,170 rpm: (50,000 / (1.2 · 3,178.6))³ · 10⁶ / 70,200
        ("vertical-lift", "single 40x10Rx6-4 standard T5 standard 1400", 32_086),
    ],
)
def test_the_examples(name, code, life_h):
    text = (Path(__file__).parents[2] / "examples" / f"{name}.yaml").read_text(encoding="utf-8")
    best = SERVICE.configure(ConfigureRequest(**yaml.safe_load(text))).recommendations[0]
    assert best.order_code == code and best.verified
    assert best.results["nut_life_h"] == approx(life_h, rel=0.005)


def test_something_fits_most_applications_of_the_benchmark():
    rng = random.Random(1)
    answers = [configure(benchmark.application(rng), skip_reasons=True) for _ in range(20)]
    assert sum(answer.configuration_count != "0" for answer in answers) > 15
