"""Rows with no load, no speed or a sign, and the shapes in which the engine passes them."""

import numpy as np
import pytest
from pytest import approx

from axisfit.calc.drive import drive_power, drive_torque, holding_torque
from axisfit.calc.duty import effective_load, mean_load, mean_speed, screw_speed
from axisfit.calc.life import life_revolutions, running_hours
from axisfit.calc.rigidity import rigidity_in_series
from axisfit.calc.shaft import buckling_load, critical_speed

HALVES = np.array([50.0, 50.0])


@pytest.fixture(autouse=True)
def as_the_engine_runs_them():
    with np.errstate(all="ignore"):
        yield


def test_a_row_at_rest_lowers_the_mean_speed_and_leaves_the_mean_load():
    forces_n, speeds_rpm = np.array([1000.0, 90_000]), np.array([200.0, 0])
    assert mean_speed(speeds_rpm, HALVES) == 100
    assert mean_load(forces_n, speeds_rpm, HALVES, 3) == approx(1000)


def test_signs_do_not_cancel():
    forces_n, speeds_rpm = np.array([1000.0, -1000]), np.array([-200.0, 200])
    assert mean_speed(speeds_rpm, HALVES) == 200
    assert mean_load(forces_n, speeds_rpm, HALVES, 3) == approx(1000)
    assert drive_torque(-2000 * np.pi, 4, 0.8) == approx(5)
    assert holding_torque(-2000 * np.pi, 10, 0.7) == approx(7)
    assert drive_power(9.55, -1000) == approx(1)


def test_times_serve_as_shares():
    assert mean_speed(np.array([100.0, 500]), np.array([0.3, 0.1])) == approx(200)


def test_the_exponent_weights_the_high_loads():
    forces_n, speeds_rpm = np.array([1000.0, 0]), np.array([1.0, 1023])
    # (1/1024)^(3/10) = 1/8
    assert mean_load(forces_n, speeds_rpm, HALVES, 10 / 3) == approx(125)


def test_no_load_at_all_gives_an_infinite_life():
    load_n = mean_load(effective_load(np.zeros(2), 0.0), np.array([10.0, 0]), HALVES, 3)
    assert load_n == 0
    assert running_hours(life_revolutions(55_000.0, float(load_n), 3), 5.0) == np.inf


def test_effective_load_with_and_without_preload():
    forces_n = np.array([[0.0], [-1232], [2800], [2801]])
    # (1232/2800 + 1)^1.5 = 1.2³, and 2^1.5 = 2.82843 at the lift-off force.
    expected = np.array([[0, 1000], [1232, 1728], [2800, 2828.43], [2801, 2801]])
    assert effective_load(forces_n, np.array([0.0, 1000])) == approx(expected, abs=0.01)


def test_each_candidate_gets_its_own_mean():
    speeds_rpm = screw_speed(np.array([[100.0], [-700]]), np.array([5.0, 10, 20]))
    shares_pct, forces_n = HALVES[:, None], np.array([[2000.0], [0]])
    assert mean_speed(speeds_rpm, shares_pct) == approx([4800, 2400, 1200])
    assert mean_load(forces_n, speeds_rpm, shares_pct, 3) == approx([1000, 1000, 1000])


def test_loads_may_differ_by_candidate_while_speeds_do_not():
    forces_n = np.array([[2000.0, 4000], [0, 0]])
    speeds_rpm = np.array([[10.0], [70]])
    assert mean_load(forces_n, speeds_rpm, HALVES[:, None], 3) == approx([1000, 2000])


def test_infinite_rigidities_drop_out():
    assert rigidity_in_series(np.inf, 300.0, 600.0) == approx(200)
    assert rigidity_in_series(np.inf, np.inf, np.inf) == np.inf


def test_a_span_of_zero_raises_nothing():
    assert critical_speed(18.9, 29.5, 0.0) == buckling_load(20.4, 29.5, 0.0) == np.inf
