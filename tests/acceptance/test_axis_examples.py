"""The three example axes, each against a calculation of its own from the catalogues' figures."""

import math
from pathlib import Path

import pytest
import yaml

from axisfit.v1.configurator_pb2 import ConfigureRequest

EXAMPLES = Path(__file__).parents[2] / "examples"
G = 9.81


def answer(service, name, **fields):
    request = yaml.safe_load((EXAMPLES / f"{name}-axis.yaml").read_text())
    return service.configure(ConfigureRequest(**request, explain_options=["motor.model"], **fields))


def codes(axis):
    return [part.order_code for part in axis.parts]


def rms(torques, seconds):
    return math.sqrt(sum(m * m * t for m, t in zip(torques, seconds, strict=True)) / sum(seconds))


def life_h(rating_n, forces, distances_mm, lead_mm, cycle_s):
    cubes = sum(abs(f) ** 3 * s for f, s in zip(forces, distances_mm, strict=True))
    return rating_n**3 / cubes * 1e6 * lead_mm * cycle_s / 3600


def agrees(axis, **expected):
    shown = {name: axis.results[name.replace("screw_", "screw.")] for name in expected}
    return shown == pytest.approx(expected, rel=1e-4)


def test_the_feed_axis(service):
    feed = answer(service, "feed")
    axis = feed.recommendations[0]
    assert codes(axis) == [
        "FEP-E-S 32x32Rx3.969-1.2x4 1 0 T7 R 81Z200 41Z200 1054 0 1",
        "GEARBOX TQ 070 1 3",
        "MOTOR SGM7A-30A",
    ]
    assert not axis.unchecked_requirements
    # Along each move: speeding up, steady and slowing down, out with the cut and then back.
    friction, signs = 0.01 * 400 * G, [1, 0, -1] * 2
    forces = [cut + friction + 400 * 5 * sign for cut in (4000, 0) for sign in (1, 0, -1)]
    seconds, distances = [0.02, 7.98, 0.02, 0.1, 1.5, 0.1], [1, 798, 1, 25, 750, 25]
    radius, screw = 0.032 / math.tau, 6.17e-4 * 1.054
    torques = []
    for force, sign in zip(forces, signs, strict=True):
        spin_up = sign * 5 / radius
        # Seals and bearing take 0.25 and 0.3 Nm; the gearbox has 1.15 kg cm², and the rotor 7.
        at_screw = force * radius * (1 / 0.9 if force > 0 else 0.8) + 0.55 + screw * spin_up
        torques.append(at_screw * (1 / 0.97 if at_screw > 0 else 0.97) / 3 + 8.15e-4 * 3 * spin_up)
    load = (400 * radius**2 + screw) / 9 * 1e4 + 1.15
    assert agrees(
        axis,
        motor_speed_rpm=3 * 30_000 / 32,
        peak_torque_nm=max(torques),
        rms_torque_nm=rms(torques, seconds),
        inertia_ratio=load / 7,
        screw_nut_life_h=life_h(0.9 * 26_300, forces, distances, 32, 9.72),
        torque_limit_nm=65 / 3,
    )
    # The next smaller motor, SGM7A-25A, would run too hot.
    assert 0.8 * 7.96 < rms(torques, seconds) < 0.8 * 9.8
    (motors,) = (option for option in feed.options if option.name == "motor.model")
    assert all(each.available or each.conflicts[0].reasons[0].message for each in motors.values)


def test_the_lift(service):
    lift = answer(service, "lift")
    axis = lift.recommendations[0]
    assert codes(axis) == [
        "FEP-E-S 32x32Rx3.969-1.2x4 1 0 T7 R 81Z200 41Z200 854 0 1",
        "MOTOR SGM7A-50A BRAKE",
    ]
    assert not axis.unchecked_requirements
    # Thirds of 0.5 s give 0.6 m/s and 1.2 m/s². The rotor with its brake has 14.5 kg cm².
    radius, screw = 0.032 / math.tau, 6.17e-4 * 0.854
    forces = [250 * (G + a) for a in (1.2, 0, -1.2)]
    turning = [(screw + 14.5e-4) * a / radius for a in (1.2, 0, -1.2)]
    up = [f * radius / 0.9 + 0.55 + m for f, m in zip(forces, turning, strict=True)]
    down = [f * radius * 0.8 - 0.55 + m for f, m in zip(forces, turning, strict=True)]
    assert agrees(
        axis,
        motor_speed_rpm=600 * 60 / 32,
        peak_torque_nm=up[0],
        rms_torque_nm=rms([*up, *down, 250 * G * radius * 0.8], [0.5] * 6 + [7]),
        inertia_ratio=(250 * radius**2 + screw) / 14.5e-4,
        screw_nut_life_h=life_h(0.9 * 26_300, forces, [300, 600, 300], 32, 10),
    )
    checks = {check.rule: check for check in axis.checks}
    assert checks["screw.nut.life"].limit == 8 * 250 * 16
    assert checks["motor.brake.torque"].actual == pytest.approx(1.5 * forces[0] * radius * 0.8)
    kinds = {(each.results["motor_speed_rpm"], len(each.parts)) for each in lift.recommendations}
    assert len(kinds) == 3


def test_the_press_has_no_motor_that_can_be_checked(service):
    axis = answer(service, "press").recommendations[0]
    assert codes(axis) == ["ZEM-E-S 48x10R 1 0 T5 R 412Z350 832Z504 688 1 1", "MOTOR SGM7G-1EA"]
    assert {*axis.unchecked_requirements} == {
        "motor.speed",
        "motor.peak_torque",
        "motor.rms_torque",
    }
    # The pressing move reaches 18.75 mm/s in 0.4 / 3 s. Only the seals drag, with 0.5 Nm.
    radius, acceleration = 0.01 / math.tau, 0.01875 / (0.4 / 3)
    force = 80_000 + 100 * (0.01 * G + acceleration)
    peak = force * radius / 0.8 + 0.5 + 40.62e-4 * 0.688 * acceleration / radius
    assert agrees(
        axis,
        motor_speed_rpm=1.5 * 200 / 1.3 * 6,
        screw_nut_life_h=life_h(220_000, [80_009.81], [5], 10, 3),
    )
    (needed,) = (each.message for each in axis.advisories if each.id == "axis.least_torques")
    assert f"a peak of {peak:.0f} Nm" in needed
    # The strongest motor with an inertia gives 0.8 · 54 Nm, and so would need a ratio of 4. At
    # 400 mm in 3 s, that is a mean of 3,200 rpm; TQ 090 1 4 is rated for 2,500.
    assert 3 < peak / 0.97 / (0.8 * 54) < 4
    strongest = answer(service, "press", choices={"motor.model": "SGM7A-70A"})
    assert strongest.configuration_count == "0"
    assert "gearbox.mean_speed" in {r.rule for each in strongest.conflicts for r in each.reasons}
