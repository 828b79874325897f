"""A ball spline's loads from masses and moves, against the catalogue and hand calculations.

LBS40 has K 0.12, a minor diameter of 31 mm and I 61,700 mm⁴, or 57,100 mm⁴ if it is hollow.
"""

import math

import pytest
from pytest import approx

from axisfit.errors import RequestError
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED
from axisfit.v1.configurator_pb2 import SelectRequest, ValidateRequest
from tests.families.splines import (
    EXAMPLE_1,
    ONE,
    SERVICE,
    advisories,
    check,
    configure,
    results,
    steady,
    validate,
)

RAMPED = {"speed_mm_s": 250, "ramp_time_s": 0.7}
EXAMPLE_2 = {
    "vertical": True,
    "masses": [{"mass_kg": kg, "offset_mm": mm} for kg, mm in ((30, 0), (20, 500), (15, 1276))],
    "payload_offset_mm": 1276,
    "drive_offset_mm": -200,
    "moves": [
        RAMPED | {"distance_mm": -700, "dwell_s": 1},
        RAMPED | {"distance_mm": 700, "dwell_s": 7, "payload_kg": 12},
        RAMPED | {"distance_mm": -700, "dwell_s": 1, "payload_kg": 12},
        RAMPED | {"distance_mm": 700, "dwell_s": 7},
    ],
    "load_factor": 1.5,
}
OUT = {"distance_mm": 500, "speed_mm_s": 500, "acceleration_m_s2": 2}  # which takes 1.25 s
AXIS = {"moves": [OUT, OUT | {"distance_mm": -500}], "moving_mass_kg": 10}
PLACED = AXIS | {"mass_offset_mm": 100}
LISTED = {"moves": AXIS["moves"], "masses": [{"mass_kg": 10, "offset_mm": 100}]}
CARRYING = {"moves": [OUT | {"payload_kg": 5}]}


def phases(code, application):
    """The columns of the table of phases."""
    (table,) = validate(code, application).configuration.result_tables
    return {each.name: [row.values[each.name] for row in table.rows] for each in table.columns}


def test_example_2():
    found = results("2 LBF60 +1200L", EXAMPLE_2)
    assert found["equivalent_load_n"] == approx(6689.5, rel=0.002)
    assert found["life_km"] == approx(7630, rel=0.005)
    assert found["cycle_time_s"] == approx(30)


def test_the_phases_of_example_2():
    found = phases("2 LBF60 +1200L", EXAMPLE_2)
    # Down empty, up with the work, down with it, up empty; each with its rest.
    assert found["time_s"] == approx([0.7, 2.1, 0.7, 1, 0.7, 2.1, 0.7, 7] * 2)
    assert found["distance_mm"] == approx([-87.5, -525, -87.5, 0, 87.5, 525, 87.5, 0] * 2)
    moments = [398.105, 412.972, 427.839, 412.972, 607.665, 586.55, 565.434, 586.55]
    moments += [565.434, 586.55, 607.665, 586.55, 427.839, 412.972, 398.105, 412.972]
    assert found["moment_nm"] == approx(moments, rel=0.002)
    assert found["equivalent_load_n"][:3] == approx([5175.4, 5368.6, 5561.9], rel=0.002)
    assert found["radial_force_n"] == found["torque_nm"] == [0] * 16


def opposite(overhang_mm):
    near, far = {"offset_mm": 100}, {"offset_mm": -100, "overhang_mm": overhang_mm}
    return {"moves": AXIS["moves"], "masses": [each | {"mass_kg": 5} for each in (near, far)]}


UP = {"vertical": True}
FLUNG_N = 10 * 0.1 * (10 * math.pi) ** 2  # 10 kg at 100 mm and 300 rpm


@pytest.mark.parametrize(
    ("application", "force_n", "moment_nm", "torque_nm"),
    [
        (PLACED, 98.1, 2, 9.81),
        (PLACED | {"mass_overhang_mm": 300}, 98.1, 2 + 29.43, 9.81),
        (PLACED | UP, 0, 11.81, 0),
        (PLACED | {"incline_deg": 30}, 84.957, 6.905, 8.4957),
        (PLACED | UP | {"drive_offset_mm": 100}, 0, 0, 0),
        (PLACED | UP | CARRYING, 0, 1.5 * 11.81, 0),
        (PLACED | UP | CARRYING | {"payload_offset_mm": -100}, 0, 0.5 * 11.81, 0),
        (PLACED | CARRYING | {"payload_overhang_mm": 200}, 147.15, 3 + 9.81, 14.715),
        (PLACED | {"moves": [OUT | {"torque_nm": -20}]}, 98.1, 2, 29.81),
        (PLACED | UP | {"speed_rpm": 300, "drive_offset_mm": 100}, FLUNG_N, 2 * 11.81, 0),
        (opposite(0) | UP | {"speed_rpm": 300}, 0, 0, 0),
        (opposite(200) | UP | {"speed_rpm": 300}, 0, FLUNG_N / 2 * 0.2, 0),
    ],
)
def test_the_loads_while_speeding_up(application, force_n, moment_nm, torque_nm):
    found = phases(ONE, application)
    loads = [found[name][0] for name in ("radial_force_n", "moment_nm", "torque_nm")]
    assert loads == approx([force_n, moment_nm, torque_nm], rel=1e-4)


@pytest.mark.parametrize(
    ("more", "metres_a_minute"),
    [
        ({}, 24),
        ({"stroke_mm": 900}, 24),
        ({"cycles_per_min": 6}, 6),
        ({"cycles_per_min": 6, "moves": [OUT]}, 6),
    ],
)
def test_hours_follow_from_the_moves(more, metres_a_minute):
    found = results(ONE, PLACED | more)
    assert found["life_km"] / found["life_h"] == approx(0.06 * metres_a_minute)
    assert found["load_factor"] == 1.5


def test_the_farthest_mass_sets_the_free_length():
    found = results(ONE, opposite(800) | {"fixity": "fixed-free"})
    assert found["bare_critical_speed_rpm"] == approx(3743 * (1.875 / 3.142 / 0.8) ** 2, rel=1e-3)


@pytest.mark.parametrize(
    ("fixity", "factor", "stiffness"),
    [
        ("fixed-free", 1.875, 3),
        ("floating-floating", 3.142, 48),
        ("fixed-floating", 3.927, 101.91),
        ("fixed-fixed", 4.73, 192),
    ],
)
@pytest.mark.parametrize(("shaft", "second_moment_mm4"), [("", 61_700), (" K", 57_100)])
def test_a_mass_lowers_the_critical_speed(fixity, factor, stiffness, shaft, second_moment_mm4):
    bare_rpm = 3743 * (factor / 3.142) ** 2
    spring_n_m = stiffness * 2.06e5 * second_moment_mm4 / 1e6
    mass_rpm = 30 / math.pi * math.sqrt(spring_n_m / 20)
    found = results(ONE + shaft, {"fixity": fixity, "span_mm": 1000, "moving_mass_kg": 20})
    assert found["critical_speed_rpm"] == approx((bare_rpm**-2 + mass_rpm**-2) ** -0.5, rel=1e-3)


def test_a_mass_can_fail_a_shaft_whose_ends_are_unknown():
    # Fixed at both ends, the shaft would allow 2,483 rpm with the mass and 6,787 rpm without.
    def outcome(**more):
        return check("shaft.critical_speed", ONE, {"span_mm": 1000} | more).outcome

    assert outcome(speed_rpm=2490, moving_mass_kg=20) == OUTCOME_FAILED
    assert outcome(speed_rpm=2480, moving_mass_kg=20) == OUTCOME_NOT_CHECKED
    assert outcome(speed_rpm=2490) == OUTCOME_NOT_CHECKED


def test_a_vertical_shaft_does_not_sag():
    long = steady(torque=1, fixity="floating-floating", span_mm=1000, deflection_max_mm=0.01)
    assert "shaft.own_weight" in advisories(ONE, long)
    assert "shaft.own_weight" not in advisories(ONE, long | UP)


def test_the_envelope_grows_the_masses():
    application = EXAMPLE_2 | {"life_km": 7630 / 1.2**3}
    request = ValidateRequest(order_code="2 LBF60 +1200L", application=application)
    request.with_envelope = True
    load = SERVICE.validate(request).configuration.envelope[0]
    assert (load.factor, load.rule) == (approx(1.2, abs=0.003), "nut.life")


@pytest.mark.parametrize(
    ("application", "field", "message"),
    [
        (PLACED | steady(1), "moves", "only one of the two"),
        (PLACED | {"moves": [{"distance_mm": 500}]}, "moves[0]", "a row needs"),
        (PLACED | {"moves": [OUT | {"speed_mm_s": 0}]}, "moves[0].speed_mm_s", "at least"),
        (PLACED | {"moves": [OUT | {"distance_mm": 0}]}, "moves[0].distance_mm", "give a rest"),
        (PLACED | {"moves": [OUT | {"force_n": 1}]}, "moves[0].force_n", "column"),
        (PLACED | {"moves": [OUT] * 201}, "moves", "has 201 rows"),
        (PLACED | {"moves": [OUT | {"distance_mm": 6e5}] * 2}, "moves", "at most 1,000,000"),
        (PLACED | {"stroke_mm": 499}, "stroke_mm", "the 500 mm that the moves span"),
        (PLACED | {"speed_mm_s": 499}, "speed_mm_s", "the 500 mm/s that the moves reach"),
        (PLACED | {"cycles_per_min": 25}, "cycles_per_min", "only 24 cycles"),
        (PLACED | UP | {"incline_deg": 30}, "incline_deg", "vertical says 90"),
        (PLACED | {"payload_offset_mm": 1}, "payload_offset_mm", "has a payload"),
        (PLACED | {"payload_overhang_mm": 1}, "payload_overhang_mm", "has a payload"),
        (PLACED | {"mass_overhang_mm": -1}, "mass_overhang_mm", "at least 0"),
        (AXIS, "moving_mass_kg", "give its offset"),
        ({"moves": [OUT]}, "moving_mass_kg", "is needed with moves"),
        (LISTED | {"moving_mass_kg": 1}, "masses", "only one of the two"),
        (LISTED | {"mass_offset_mm": 1}, "mass_offset_mm", "one moving mass"),
        (LISTED | CARRYING, "payload_offset_mm", "is needed"),
        (LISTED | {"masses": [{"mass_kg": 1}]}, "masses[0]", "offset_mm"),
        ({"masses": LISTED["masses"]}, "masses", "only with moves"),
        (steady(1, incline_deg=30), "incline_deg", "only with moves"),
        (steady(1, drive_offset_mm=30), "drive_offset_mm", "only with moves"),
        (steady(1, moving_mass_kg=1, mass_overhang_mm=30), "mass_overhang_mm", "only with moves"),
        ({"nut_diameter_max_mm": 0}, "nut_diameter_max_mm", "above 0"),
    ],
)
def test_bad_input(application, field, message):
    with pytest.raises(RequestError, match=message) as raised:
        configure(application)
    assert [fault.where for fault in raised.value.faults] == [f"application.{field}"]


@pytest.mark.parametrize(
    ("application", "applying"),
    [
        (AXIS | UP, ["ball_screw"]),
        (AXIS | {"moves": [OUT | {"force_n": 100}]}, ["ball_screw"]),
        (PLACED, ["ball_screw", "ball_spline"]),
        (AXIS | {"mass_overhang_mm": 0}, ["ball_screw", "ball_spline"]),
        (LISTED, ["ball_spline"]),
    ],
)
def test_select_takes_moves_for_a_spline_only_if_the_mass_has_a_place(application, applying):
    request = SelectRequest(application=application, families=["ball_screw", "ball_spline"])
    assert [each.family for each in SERVICE.select(request).families if each.applies] == applying


def models(application):
    found = configure(application, skip_reasons=True).recommendations
    return [each.choices["model"] for each in found]


def test_recommendations_differ_in_more_than_the_form_of_the_nut():
    # LF4X is LT4X with a flange, and LTR32 is LTR32A in larger bearings.
    assert models(steady(1)) == ["LT4X", "LT4", "LT5X"]
    assert models(EXAMPLE_1 | {"rotary_nut": True}) == ["LTR32A", "LBG40", "LTR40A"]


def test_a_nut_that_is_known_to_fit_comes_before_a_smaller_one_that_may():
    # 30 Nm twists size 30 too far. Size 32 has only rotary nuts, whose flange is unknown.
    assert models(steady(torque=30))[0] == "LTR32A"
    assert models(steady(torque=30, nut_diameter_max_mm=100))[0] == "LBS40"
