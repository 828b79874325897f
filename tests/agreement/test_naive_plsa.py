"""The naive model of the planetary screws gives the known answers by itself."""

import pytest

from tests.naive.plsa.applications import EXAMPLE
from tests.naive.plsa.model import PlsaModel
from tests.naive.plsa.space import space


def test_combinations_whose_ends_exist():
    assert len(space().rows) == 36_468


def test_count_without_an_application():
    assert PlsaModel({}).count({}) == 781_056


def test_counts_for_the_catalogue_example():
    model = PlsaModel(EXAMPLE)
    assert model.count({}) == 64_512
    assert model.count({"size": "30x5R"}) == 4_608


def test_a_machine_tool_needs_size_48():
    model = PlsaModel(EXAMPLE | {"machine_tool": True})
    assert model.count({}) == 13_824
    assert {row["size"] for row in model.rows(model.valid({}))} <= {"48x5R", "48x10R"}


def test_figures_of_the_catalogue_example():
    row = {"nut": "FEM-E-S", "size": "30x5R", "grade": "T5", "seal": "1"}
    row |= {"left_form": "832", "left_version": "350", "left_bearing": "FEC-F"}
    row |= {"right_form": "412", "right_version": "200", "right_bearing": "LAD"}
    results = PlsaModel(EXAMPLE).results(row)
    assert results["mean_speed_rpm"] == pytest.approx(304.2)
    assert results["nut_life_h"] == pytest.approx(53_749, abs=0.5)
    assert results["critical_speed_rpm"] == pytest.approx(3_872, abs=0.5)
    assert results["buckling_load_n"] == pytest.approx(107_300, abs=50)
    assert results["drive_torque_nm"] == pytest.approx(49.9, abs=0.05)
