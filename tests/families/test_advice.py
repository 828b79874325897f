"""What the bundled families tell an engineer beside the verdict."""

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest

SERVICE = Service()
PLSA = "FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1250 1 1"


def validate(code, **application):
    return SERVICE.validate(ValidateRequest(order_code=code, application=application))


def best(family, **application):
    request = ConfigureRequest(family=family, application=application)
    return SERVICE.configure(request).recommendations[0]


def turning(force_n, speed_rpm, name="force_n"):
    return [{name: force_n, "speed_rpm": speed_rpm, "share_pct": 100}]


def test_a_small_bearing_is_repaired_to_the_next_that_lasts():
    answer = validate(
        "ZSL192305", duty_cycle=turning(15_000, 1000, "radial_force_n"), life_h=20_000
    )
    (repair,) = answer.repairs
    assert repair.order_code == "ZSL192308"
    assert repair.effects[0] == "The bore goes from 25 mm to 40 mm."


def test_another_lead_is_another_feed_and_torque():
    (repair,) = validate(PLSA, duty_cycle=turning(26_000, 60), life_h=12_000).repairs
    assert repair.changes["size"] == "30x10R"
    assert repair.effects == [
        "The lead goes from 5 mm to 10 mm.",
        "The top feed rate goes from 5 mm/s to 10 mm/s.",
        "The motor's torque goes from 26 Nm to 51.9 Nm.",
    ]


@pytest.mark.parametrize(
    ("family", "rule", "application"),
    [
        ("plsa", "nut.static", {"static_force_n": "80 kN"}),
        ("plsa", "bearing.static", {"static_force_n": "80 kN"}),
        ("ball_screw", "nut.static", {"static_force_n": "80 kN"}),
        ("roller_bearing", "bearing.static", {"static_radial_force_n": "80 kN"}),
    ],
)
def test_a_static_check_names_its_safety_factor(family, rule, application):
    (check,) = (each for each in best(family, **application).checks if each.rule == rule)
    assert check.title.endswith(" with safety factor 2")
    assert check.message.startswith("It is 160,000 N with safety factor 2;")


@pytest.mark.parametrize(
    ("family", "application", "unchecked"),
    [
        ("plsa", {"life_h": 1e6}, ["nut.life", "bearing.life"]),
        ("ball_screw", {"motor_speed_max_rpm": 3000}, ["motor.speed"]),
        (
            "ball_spline",
            {
                "life_h": 1000,
                "stroke_mm": 200,
                "duty_cycle": [{"torque_nm": 3, "distance_mm": 200}],
            },
            ["nut.life"],
        ),
        (
            "roller_bearing",
            {"life_h": 10_000, "duty_cycle": turning(2_750_000, 5, "radial_force_n")},
            ["bearing.life"],
        ),
    ],
)
def test_a_stated_requirement_that_is_not_checked(family, application, unchecked):
    assert best(family, **application).unchecked_requirements == unchecked


@pytest.mark.parametrize(
    ("family", "application", "advisory"),
    [
        ("ball_screw", {"stroke_mm": 4000}, "screw.sag"),
        ("plsa", {"stroke_mm": 2000}, "screw.sag"),
        (
            "ball_screw",
            {"stroke_mm": 300, "duty_cycle": [{"force_n": 9, "distance_mm": 200, "time_s": 9}] * 2},
            "stroke.exceeded",
        ),
        (
            "plsa",
            {
                "motor_speed_max_rpm": 3000,
                "duty_cycle": [{"force_n": 2453, "distance_mm": 600, "time_s": 1.5}],
            },
            "speed.averaged",
        ),
        (
            "ball_spline",
            {
                "fixity": "fixed-free",
                "speed_rpm": 3000,
                "duty_cycle": [{"radial_force_n": 50, "overhang_mm": 250, "distance_mm": 200}],
            },
            "shaft.turning_mass",
        ),
        ("roller_bearing", {"vibrating": True}, "load_factor.vibrating"),
    ],
)
def test_what_needs_review(family, application, advisory):
    found = best(family, **application)
    assert advisory in [each.id for each in found.advisories if each.needs_review]


def test_a_spline_lasts_for_the_whole_travel_of_its_cycle():
    rows = [{"torque_nm": 30, "distance_mm": way * 200} for way in (1, -1, 1, -1)]
    found = best("ball_spline", duty_cycle=rows, stroke_mm=200, cycles_per_min=25, life_h=20_000)
    assert [each.limit for each in found.checks if each.rule == "nut.life"] == [
        pytest.approx(24_000)
    ]


def test_planetary_screws_are_recommended_by_size_and_preload():
    # Every nut of every size carries so light a load.
    request = ConfigureRequest(family="plsa", application={"duty_cycle": turning(1000, 100)})
    offered = [each.choices for each in SERVICE.configure(request).recommendations[:3]]
    assert [(each["size"], each["nut"], each["grade"]) for each in offered] == [
        ("20x5R", "ZEM-E-S", "T5"),
        ("20x5R", "FDM-E-S", "T5"),
        ("30x10R", "ZEM-E-S", "T5"),  # The lighter of the two screws of 30 mm.
    ]


def test_a_stated_lubricant_that_cannot_be_checked_is_an_open_requirement():
    found = validate(PLSA, lubricant="oil", nut_diameter_max_mm=98).configuration
    assert list(found.unchecked_requirements) == ["nut.lubricant"]


def test_a_belt_without_an_axial_force_leaves_the_static_safety_open():
    code = "FEM-E-S 20x5R 1 0 T5 R 812Z150 412Z120 800 1 1"
    found = validate(code, belt_force_n=500, static_safety=3).configuration
    assert "bearing.static" in found.unchecked_requirements
