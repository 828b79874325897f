"""Legal applications on which a plain "valid" would mislead, for both kinds of screw."""

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest

SERVICE = Service()
# Both have a lead of 10 mm and two fixed ends.
SCREWS = {
    "ball_screw": {"size": "40x10Rx6-4", "nut": "single"},
    "plsa": {"size": "30x10R", "left_form": "002", "right_form": "002"},
}
SUPPORTED = {"intermediate_supports": True, "free_length_mm": 400}


def moves(distance_mm):
    return {"duty_cycle": [{"force_n": 1000, "distance_mm": -distance_mm, "time_s": 10}]}


def reviews(family, application):
    application = moves(200) | {"fixity": "fixed-fixed"} | application
    request = ValidateRequest(family=family, choices=SCREWS[family], application=application)
    answer = SERVICE.validate(request)
    assert answer.valid
    return {each.id for each in answer.configuration.advisories if each.needs_review}


@pytest.mark.parametrize("family", SCREWS)
@pytest.mark.parametrize(
    ("advisory", "doubtful", "sound"),
    [
        ("stroke.exceeded", {"stroke_mm": 199}, {"stroke_mm": 200}),
        # Nut and excess travel take 200 mm of the ball screw and 165 mm of the planetary one.
        ("stroke.exceeded", {"length_mm": 364}, {"length_mm": 400}),
        ("span.shorter_than_move", {"free_length_mm": 199}, {"free_length_mm": 200}),
        ("stroke.short", {"length_mm": 250}, {"length_mm": 321}),
        # 10,000 N turn the screws back with 12.7 and 11.1 Nm.
        (
            "motor.holding_torque",
            {"static_force_n": 10_000, "motor_torque_max_nm": 11},
            {"static_force_n": 10_000, "motor_torque_max_nm": 13},
        ),
        (
            "span.longer_than_screw",
            {"length_mm": 500, "free_length_mm": 501},
            {"length_mm": 500, "free_length_mm": 500},
        ),
        ("span.supports_clamp", SUPPORTED, SUPPORTED | {"fixity": "floating-floating"}),
        (
            "screw.reversing_force",
            {"tension_only": True, "static_force_n": -500},
            {"tension_only": True, "static_force_n": 500},
        ),
        (
            "screw.two_fixed_ends",
            {"tension_only": True},
            {"tension_only": True, "fixity": "fixed-floating"},
        ),
    ],
)
def test_it_needs_review(family, advisory, doubtful, sound):
    assert advisory in reviews(family, doubtful) - reviews(family, sound)
