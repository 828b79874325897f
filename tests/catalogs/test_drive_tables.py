"""The tables of the motors and the gearboxes against physics and against each other."""

import math
from itertools import groupby, pairwise

import pytest

from tests.naive.catalogue import table

MOTORS = table("servo_motor", "motors")
NONE, *GEARBOXES = table("gearbox", "gearboxes")
FRAMES = [list(rows) for _, rows in groupby(GEARBOXES, lambda row: row.model[:6])]


def test_all_models_are_there():
    assert (len(MOTORS), [len(frame) for frame in FRAMES]) == (25, [5] * 5)
    assert sum(motor.inertia_kg_cm2 is None for motor in MOTORS) == 6


@pytest.mark.parametrize("motor", MOTORS, ids=lambda motor: motor.model)
def test_a_motors_figures_agree(motor):
    power_w = motor.rated_torque_nm * motor.rated_speed_rpm * math.tau / 60
    # Yaskawa prints a round power, such as 1,500 W for 4.90 Nm at 3,000 rpm.
    assert power_w == pytest.approx(motor.rated_power_w, rel=0.03)
    assert 2.3 < motor.peak_torque_nm / motor.rated_torque_nm < 3.6
    assert motor.max_speed_rpm in (None, 2 * motor.rated_speed_rpm)
    if motor.inertia_with_brake_kg_cm2:
        assert 1 < motor.inertia_with_brake_kg_cm2 / motor.inertia_kg_cm2 < 1.35
    if motor.brake_torque_nm:
        assert 1.2 < motor.brake_torque_nm / motor.rated_torque_nm < 2.4


def test_within_a_series_a_stronger_motor_has_no_lighter_rotor():
    for _, series in groupby(MOTORS, lambda motor: motor.model[:5]):
        for weaker, stronger in pairwise(series):
            assert weaker.rated_torque_nm < stronger.rated_torque_nm
            assert (weaker.inertia_kg_cm2 or 0) <= (stronger.inertia_kg_cm2 or math.inf)


@pytest.mark.parametrize("box", GEARBOXES, ids=lambda box: box.model)
def test_a_gearboxs_figures_agree(box):
    assert box.ratio == int(box.model.split()[-1])
    assert 1.4 < box.acceleration_torque_nm / box.rated_torque_nm < 1.6
    assert 1.6 < box.emergency_torque_nm / box.acceleration_torque_nm < 2.3
    assert box.rated_speed_rpm < box.max_speed_rpm
    # The output shaft carries the emergency torque at a shear stress that steel bears.
    assert 16_000 * box.emergency_torque_nm / (math.pi * box.output_shaft_mm**3) < 110


def test_a_higher_ratio_has_less_inertia_and_a_larger_frame_more_of_everything():
    for frame in FRAMES:
        assert all(a.inertia_kg_cm2 > b.inertia_kg_cm2 for a, b in pairwise(frame))
    for smaller, larger in pairwise(FRAMES):
        for a, b in zip(smaller, larger, strict=True):
            for name in "rated_torque_nm", "inertia_kg_cm2", "stiffness_nm_per_arcmin", "mass_kg":
                assert getattr(a, name) < getattr(b, name)


def test_no_gearbox_changes_nothing():
    assert (NONE.model, NONE.ratio, NONE.efficiency, NONE.inertia_kg_cm2) == ("none", 1, 1, 0)
