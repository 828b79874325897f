"""The formulas against the worked examples that makers publish."""

import numpy as np
from pytest import approx

from axisfit.calc.drive import drive_torque
from axisfit.calc.duty import mean_load, mean_speed
from axisfit.calc.life import life_revolutions, running_hours
from axisfit.calc.rigidity import rigidity_fixed_at_one_end
from axisfit.calc.shaft import buckling_load, critical_speed

# Rexroth R310EN 3308 (2011-09), pages 52 to 55: FEM-E-S 30x5R in grade T5.
FORCES_N = np.array([50_000.0, 25_000, 8_000, 2_000])
SPEEDS_RPM = np.array([10.0, 30, 100, 1000])
SHARES_PCT = np.array([6.0, 22, 47, 25])


def test_rexroth_mean_speed_and_load():
    assert mean_speed(SPEEDS_RPM, SHARES_PCT) == approx(304.2)
    # Printed as 8,757 N, from a mean speed rounded to 304 rpm.
    assert mean_load(FORCES_N, SPEEDS_RPM, SHARES_PCT, 3) == approx(8756, abs=0.5)


def test_rexroth_life():
    assert life_revolutions(87_000, 8757, 3) == approx(981e6, abs=0.5e6)
    # The printed 57,761 h is a misprint: its own figures give 53,761 h.
    assert running_hours(life_revolutions(87_000, 8757, 3), 304) == approx(53_761, abs=1)
    load_n = mean_load(FORCES_N, SPEEDS_RPM, SHARES_PCT, 3)
    assert running_hours(life_revolutions(87_000, load_n, 3), 304.2) == approx(53_749, abs=0.5)


def test_rexroth_charts_are_drawn_for_the_nominal_diameter():
    assert critical_speed(18.9, 30, 1200) == approx(3900, abs=50)
    assert buckling_load(20.4, 30, 1200) == approx(115_000, abs=500)


def test_rexroth_torque_with_seals():
    assert drive_torque(50_000, 5, 0.8) + 0.15 == approx(49.9, abs=0.05)


def test_rexroth_rigidity_of_a_metre_of_screw():
    assert rigidity_fixed_at_one_end(np.array([20, 30, 48]), 1000) == approx(
        [66, 148, 380], abs=0.51
    )


def test_thk_vertical_conveyor():
    forces_n = np.array([585.0, 510, 435, 395, 470, 545])
    distances_mm = np.array([30.0, 540, 30, 30, 540, 30])
    # Covering each distance in the same time weights the forces by distance.
    assert mean_load(forces_n, distances_mm, np.ones(6), 3) == approx(492, abs=0.5)
    assert running_hours(life_revolutions(9800, 1.5 * 492, 3), 600) == approx(65_000, abs=500)


def test_thk_permissible_speed():
    assert 0.8 * critical_speed(18.9, 12.5, 700) == approx(3852, rel=0.002)


def test_misumi_bss1520():
    assert running_hours(life_revolutions(4400, 1.2 * 250, 3), 2118) == approx(24_824, rel=2e-4)


def test_ntn_roller_bearing_nup312():
    life_h = running_hours(life_revolutions(137_000, 10_000, 10 / 3), 2000)
    assert life_h == approx(51_273, abs=1)
