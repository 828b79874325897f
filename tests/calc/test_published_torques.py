"""The torques of THK's and Yaskawa's worked examples, by those makers' conventions.

They divide by the efficiency whichever way the load goes, and count the mass as an inertia that
has no losses. tests/families/test_motion.py has the examples' other figures.
"""

import numpy as np
from pytest import approx

from axisfit.calc.drive import load_inertia, motor_torque, rms_torque, screw_torque
from axisfit.calc.duty import mean_load
from axisfit.calc.life import life_revolutions, running_hours
from axisfit.calc.motion import axial_force

RAMPS = np.array([1, 0, -1])


def makers_torque(force_n, way, acceleration_m_s2, lead_mm, load_kg_cm2, rotor_kg_cm2, ratio=1):
    moving = way, acceleration_m_s2, lead_mm
    at_screw = screw_torque(force_n, *moving, 0.9, 1 / 0.9, 0, load_kg_cm2)
    return motor_torque(at_screw, *moving, ratio, 1, rotor_kg_cm2)


def test_thk_horizontal_torques():
    """General Catalog (2006), pages A-722 to A-735."""
    force_n, inertia = axial_force(80, 0, 0, 1, 0.003, 15), load_inertia(80, 40, 1.476, 1, 0)
    torques = makers_torque(force_n, 1, RAMPS / 0.15, 40, inertia, 10)
    assert torques == approx([4.720, 0.1228, -4.474], rel=0.001)
    assert torques[::2] == approx([4.73, -4.49], rel=0.01)  # as printed
    times_s = np.array([0.15, 0.85, 0.15, 2.6])
    assert rms_torque(np.append(torques, 0), times_s) == approx(1.305, rel=0.01)


def test_thk_horizontal_life_by_each_direction():
    """THK takes the worse flank alone, and ISO 3408 both. Each way is 75, 850 and 75 mm."""
    forward_n = axial_force(80, RAMPS / 0.15, 0, 1, 0.003, 15)
    one_flank_n = np.maximum(np.concatenate([forward_n, -forward_n]), 0)
    load_n = mean_load(one_flank_n, 1, np.array([75, 850, 75] * 2), 3)
    life_h = running_hours(life_revolutions(5400, 1.5 * load_n, 3), 400)
    assert life_h == approx(171_000, rel=0.01)
    assert (2 * life_h ** (-10 / 9)) ** -0.9 == approx(91_254, rel=0.01)


def test_thk_vertical_torques():
    """General Catalog (2006), pages A-736 to A-746."""
    inertia = load_inertia(50, 10, 0.312, 1, 0)
    up, down = (
        makers_torque(axial_force(50, 0, 90, way, 0, 20), way, way * 1.5 * RAMPS, 10, inertia, 0.5)
        for way in (1, -1)
    )
    at_rest = makers_torque(axial_force(40, 0, 90, -1, 0, 20), 0, 0, 10, inertia, 0.5)
    assert up == approx([1.098, 0.903, 0.707], rel=0.002)
    assert down == approx([0.636, 0.832, 1.028], rel=0.002)
    assert at_rest == approx(0.658, rel=0.002)
    times_s = np.array([0.2, 1.8, 0.2, 0.2, 1.8, 0.2, 7.6])
    assert rms_torque(np.array([*up, *down, at_rest]), times_s) == approx(0.743, rel=0.01)


def test_yaskawa_steady_torque():
    """Σ-V-MD user's manual, section 2.2.2."""
    force_n = axial_force(250, 0, 0, 1, 0.2, 0)
    assert makers_torque(force_n, 1, 0, 10, 0, 0, ratio=2) == approx(0.43, rel=0.01)
