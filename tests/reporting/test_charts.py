"""Charts against hand calculations, and against the checks."""

import math
from xml.etree import ElementTree

import pytest
from pytest import approx

from axisfit.errors import RequestError, RevisionError
from axisfit.v1.configurator_pb2 import ValidateRequest
from benchmarks.workload import requests
from tests.reporting.samples import CODE, CYCLE, LIFTING, WORKED, charts_of

SVG = "{http://www.w3.org/2000/svg}"


def points(series):
    return [(point.x, point.y) for point in series.points]


def marked(series):
    point = series.operating_point
    return (point.x, point.y) if series.HasField("operating_point") else None


def assert_follows(series, formula):
    assert len(series.points) >= 20
    assert [y for _, y in points(series)] == approx([formula(x) for x, _ in points(series)])


def test_the_worked_example(bundled):
    # Screw 30x5R has d2 = 29.5 mm. Fixed-floating, the factors are 18.9 and 20.4; d0·n ≤ 150,000.
    charts = charts_of(bundled, order_code=CODE, application=WORKED)
    assert list(charts) == ["speed", "load", "duty_force", "duty_speed"]
    critical, nut = charts["speed"].series
    [buckling] = charts["load"].series
    assert_follows(critical, lambda length: 0.8 * 18.9 * 29.5 / length**2 * 1e7)
    assert_follows(nut, lambda _: 150_000 / 30)
    assert_follows(buckling, lambda length: 20.4 * 29.5**4 / length**2 * 1e4 / 2)
    assert (critical.points[0].x, critical.points[-1].x) == (200, 5000)
    assert (marked(critical), marked(buckling)) == ((1200, 1000), (1200, 50000))
    assert (charts["load"].x_axis.unit, charts["load"].y_axis.unit) == ("mm", "N")
    assert charts["speed"].description == (
        "Speed against unsupported length. Operating point: 1,000 rpm at 1,200 mm. "
        "Critical speed: at most 3,098 rpm. Speed of the nut: at most 5,000 rpm. "
        "No limit is known for: Speed of the locating bearings."
    )


def test_behind_a_gear_the_speed_chart_is_not_the_screws_alone(bundled):
    geared = WORKED | {"gear_ratio": 3, "motor_speed_max_rpm": 4000}
    chart = charts_of(bundled, order_code=CODE, application=geared)["speed"]
    critical, *_, motor = chart.series
    assert (marked(critical), marked(motor)) == ((1200, 1000), (1200, 3000))
    assert chart.y_axis.title == "Speed"


def test_its_duty_cycle(bundled):
    phases, mean = charts_of(bundled, order_code=CODE, application=WORKED)["duty_speed"].series
    assert [x for x, _ in points(phases)] == approx([0, 6, 6, 28, 28, 75, 75, 100])
    assert [y for _, y in points(phases)] == [10, 10, 30, 30, 100, 100, 1000, 1000]
    assert points(mean) == [(0, approx(304.2)), (100, approx(304.2))]


def test_a_ball_screw_whose_span_is_derived(bundled):
    # Thread 40x10Rx6 has d2 = 33.8 mm. Fixed-free, the factors are 4.3 and 2.6.
    application = {"length_mm": 900, "fixity": "fixed-free", "duty_cycle": CYCLE}
    request = {"family": "ball_screw", "choices": {"size": "40x10Rx6-4"}}
    charts = charts_of(bundled, **request, application=application)
    assert_follows(charts["speed"].series[0], lambda mm: 0.8 * 4.3 * 33.8 / mm**2 * 1e7)
    assert_follows(charts["load"].series[0], lambda mm: 2.6 * 33.8**4 / mm**2 * 1e4 / 2)
    assert marked(charts["load"].series[0]) == (900, 50000)
    assert "Buckling: at most 20,947 N, failed." in charts["load"].description
    pulled = charts_of(bundled, **request, application=application | {"tension_only": True})
    assert list(pulled) == ["speed", "duty_force", "duty_speed"]


def whirling_rpm(factor, span_mm):
    """Equation 6 of THK's catalogue for LBS40, whose minor diameter is 31 mm."""
    moment, area = math.pi * 31**4 / 64, math.pi * 31**2 / 4
    root = math.sqrt(2.06e5 * 1e3 * moment / (7.85e-6 * area))
    return 0.8 * 60 * factor**2 / (2 * math.pi * span_mm**2) * root


def test_a_spline(bundled):
    application = {"speed_rpm": 1500, "span_mm": 1000, "fixity": "fixed-floating"}
    request = {"family": "ball_spline", "choices": {"model": "LBS40"}}
    [series] = charts_of(bundled, **request, application=application)["speed"].series
    assert_follows(series, lambda span: whirling_rpm(3.927, span))
    assert marked(series) == (1000, 1500)


def test_the_curve_starts_where_the_rules_go_by_the_swept_input(bundled):
    cycle = [{"radial_force_n": 100, "overhang_mm": 400, "distance_mm": 200}]
    application = {"speed_rpm": 500, "fixity": "fixed-free", "duty_cycle": cycle}
    request = {"family": "ball_spline", "choices": {"model": "LBS40"}}
    [series] = charts_of(bundled, **request, application=application)["speed"].series
    assert series.points[0].x == 400
    assert_follows(series, lambda span: whirling_rpm(1.875, span))


def test_a_bearing(bundled):
    cycle = [
        {"radial_force_n": 2000, "speed_rpm": 100, "share_pct": 50},
        {"radial_force_n": 0, "speed_rpm": 300, "share_pct": 50},
    ]
    charts = charts_of(bundled, family="roller_bearing", application={"duty_cycle": cycle})
    radial, _, mean = charts["duty_force"].series
    assert points(radial) == [(0, 2000), (50, 2000), (50, 0), (100, 0)]
    assert mean.points[0].y == approx(2000 * 0.25**0.3)


@pytest.mark.parametrize("family", ["plsa", "ball_screw", "ball_spline"])
def test_each_curve_passes_through_the_limit_of_its_check(bundled, family):
    compared = 0
    for number, asked in enumerate(requests(family, 12), 1):
        if family == "ball_spline":
            turning = {"speed_rpm": 200 * number, "span_mm": 150 * number, "fixity": "fixed-fixed"}
            asked.application.update(turning)
        request = {"family": family, "choices": asked.choices, "application": asked.application}
        checks = bundled.validate(ValidateRequest(**request)).configuration.checks
        for chart in charts_of(bundled, **request).values():
            for series in filter(marked, chart.series):
                [check] = (check for check in checks if check.rule == series.rule)
                x, y = marked(series)
                assert (y, dict(points(series))[x]) == approx((check.actual, check.limit))
                compared += 1
    assert compared >= 5


def test_without_an_application_there_are_limits_and_no_operating_point(bundled):
    charts = charts_of(bundled, order_code=CODE)
    assert list(charts) == ["speed", "load"]
    assert marked(charts["load"].series[0]) is None
    assert charts["load"].description.endswith(" N, not checked.")


def test_a_product_that_is_not_made_has_no_charts(bundled):
    assert charts_of(bundled, order_code=CODE.replace("832Z350", "812Z120")) == {}


def test_a_bad_request_is_refused_as_by_validate(bundled):
    with pytest.raises(RequestError, match='did you mean "stroke_mm"'):
        charts_of(bundled, order_code=CODE, application={"stroke": 1})
    with pytest.raises(RevisionError):
        charts_of(bundled, order_code=CODE, revision="0" * 16)


def test_a_long_cycle_makes_a_small_drawing_that_keeps_its_peaks(bundled):
    cycle = [{"force_n": 1000 + i % 7, "speed_rpm": 100, "share_pct": 0.01} for i in range(10_000)]
    cycle[4321]["force_n"], cycle[8765]["force_n"] = 9000, -3000
    chart = charts_of(bundled, order_code=CODE, application={"duty_cycle": cycle})["duty_force"]
    drawn = points(chart.series[0])
    assert len(drawn) <= 400 and len(chart.svg) < 10_000
    assert max(drawn, key=lambda p: p[1]) == approx((43.21, 9000))
    assert min(drawn, key=lambda p: p[1]) == approx((87.65, -3000))


def test_a_users_pack(hoists):
    charts = charts_of(hoists(), **LIFTING)
    [strength] = charts["reach"].series
    assert_follows(strength, lambda height: 4000 - 20 * height)
    assert (marked(strength), strength.rule) == ((50, 2000), "rope.strength")
    assert points(charts["cycle"].series[0]) == [(0, 1000), (25, 1000), (25, 200), (100, 200)]


def test_the_axis_grows_to_hold_the_operating_point(hoists):
    [series] = charts_of(hoists(("to: 100", "to: 20")), **LIFTING)["reach"].series
    assert series.points[0].x == 10 and 50 < series.points[-1].x < 60


def test_requirements_are_applied_anew_at_each_point(hoists):
    service = hoists(
        ("when: outdoors, input", "when: height_m > 60, input"),
        ("actual: safety * wear * peak_n", "actual: peak_n"),
        ("strength_n - 20 * height_m", "strength_n / safety"),
    )
    [series] = charts_of(service, **LIFTING)["reach"].series
    assert_follows(series, lambda height: 4000 / (3 if height > 60 else 2))


@pytest.mark.parametrize(
    "change",
    [
        ("- 20 * height_m", '- (unprinted("drag") if 60 < height_m < 80 else 0)'),
        ("    actual: safety", "    when: not 60 < height_m < 80\n    actual: safety"),
        ("sum(lifts.time_s) < 3600", "not 60 < height_m < 80"),
    ],
)
def test_no_line_crosses_a_stretch_without_a_limit(hoists, change):
    left, right = charts_of(hoists(change), **LIFTING)["reach"].series
    assert 58 < left.points[-1].x <= 60 and 80 <= right.points[0].x < 82


def test_no_line_runs_beyond_the_bounds_of_the_input(hoists):
    [series] = charts_of(hoists(("from: 10", "from: -100")), **LIFTING)["reach"].series
    assert series.points[0].x > 0


@pytest.mark.parametrize("logarithmic", ["true", "false"])
@pytest.mark.parametrize("limit", ["0", "-5", "inf", "0 / 0", "1e-300", "1e99", "9 ** height_m"])
@pytest.mark.parametrize("ends", [("1e-90", "1e90"), ("50", "50"), ("100", "10"), ("0", "inf")])
def test_extreme_figures_give_a_sound_drawing_or_none(hoists, logarithmic, limit, ends):
    service = hoists(
        ("strength_n - 20 * height_m", limit),
        (
            "from: 10\n    to: 100",
            "from: {}\n    to: {}\n    logarithmic: ".format(*ends) + logarithmic,
        ),
    )
    charts = charts_of(service, **LIFTING)
    assert "reach" in charts or limit not in ("1e99", "9 ** height_m") or ends != ("100", "10")
    for chart in charts.values():
        drawn = " ".join(p.get("d") for p in ElementTree.fromstring(chart.svg).iter(f"{SVG}path"))
        assert "nan" not in drawn and "inf" not in drawn and len(chart.svg) < 10_000


def test_the_marker_is_drawn_at_its_figures_on_the_axes(hoists):
    service = hoists(("to: 100", "to: 90"))
    svg = ElementTree.fromstring(charts_of(service, **LIFTING)["reach"].svg)
    labels = {text.text: text for text in svg.iter(f"{SVG}text")}
    x, y = (
        (float(labels["40"].get("x")) + float(labels["60"].get("x"))) / 2,
        labels["2,000"].get("y"),
    )
    [marker] = svg.findall(f".//{SVG}path[@stroke='#ffffff']")
    at = marker.get("d").removeprefix("M").partition("m")[0].split(",")
    assert list(map(float, at)) == approx([x, float(y)], abs=0.1)


def test_a_drawing_has_presentation_attributes_only(bundled):
    application = WORKED | {"motor_speed_max_rpm": 3000}
    for chart in charts_of(bundled, order_code=CODE, application=application).values():
        svg = ElementTree.fromstring(chart.svg)
        tags = {each.tag.removeprefix(SVG) for each in svg.iter()}
        assert tags == {"svg", "title", "rect", "g", "path", "text"}
        assert not {name for each in svg.iter() for name in each.attrib} & {"style", "id", "class"}
        assert svg.get("viewBox").startswith("0 0 360 ")
        assert svg.get("aria-label") == chart.description
        lines = svg.findall(f"{SVG}path[@stroke-dasharray]")
        assert len({line.get("stroke-dasharray") for line in lines}) == len(chart.series)


def test_an_axis_shows_its_torque_against_the_limits_that_hold(bundled):
    def torque(model, **move):
        moves = [{"distance_mm": 400, "acceleration_m_s2": 2} | move]
        charts = charts_of(
            bundled,
            family="plsa_axis",
            choices={"motor.model": model, "gearbox.model": "none", "screw.size": "30x10R"},
            application={"moving_mass_kg": 100, "moves": moves},
        )
        [chart] = (each for name, each in charts.items() if "torque" in name)
        return chart.description

    # The list gives this motor 47.6 Nm at its peak and 15.8 Nm for long, up to 3,000 rpm.
    within = torque("SGM7A-50A", speed_mm_s=400)
    assert "peak, less the reserve: 38.1 Nm" in within and "reserve: 12.6 Nm" in within
    assert "Not known: Limit for its peak" in torque("SGM7A-50A", speed_mm_s=600)
    # It gives no inertia for this one.
    assert "without the inertias" in torque("SGM7G-1EA", speed_mm_s=200)


def test_a_sweep_keeps_to_the_inputs_steps(invented):
    (line,) = charts_of(invented, family="urn", choices={"shell": "steel"})["cord"].series
    assert [(p.x, p.y) for p in line.points] == [(x, 2000 - x / 10) for x in range(250, 2001, 250)]
    assert (line.operating_point.x, line.operating_point.y) == (1000, 900)
