"""The roller bearing tables against each other and against geometry."""

import math
from itertools import pairwise

import pytest

from tests.naive.catalogue import table

STEEL_KG_MM3 = 7.85e-6


def rows(name):
    return [*map(vars, table("roller_bearing", name))]


BEARINGS = rows("bearings")
SERIES = {name: [b for b in BEARINGS if b["series"] == name] for name in ("LSL1923", "ZSL1923")}
each_bearing = pytest.mark.parametrize("bearing", BEARINGS, ids=lambda bearing: bearing["model"])


def test_all_38_bearings_are_there():
    assert [len(bearings) for bearings in SERIES.values()] == [20, 18]


@each_bearing
def test_the_designation_tells_series_bore_and_design(bearing):
    bore_mm = bearing["inner_diameter_mm"]
    suffix = "-TB" if bore_mm >= 90 else ""
    assert bearing["model"] == f"{bearing['series']}{bore_mm / 5:02.0f}{suffix}"
    assert bearing["design"] == (suffix[1:] or "standard")
    assert (bearing["quality"] == "X-life") == (bore_mm <= 140)


@each_bearing
def test_diameters_nest_and_the_mass_fits_the_ring(bearing):
    names = ("inner", "raceway", "inner_rib", "outer_rib", "outer")
    diameters = [d for name in names if (d := bearing[f"{name}_diameter_mm"])]
    assert diameters == sorted(set(diameters))
    solid_mm3 = math.pi / 4 * (diameters[-1] ** 2 - diameters[0] ** 2) * bearing["width_mm"]
    assert 0.7 < bearing["mass_kg"] / (solid_mm3 * STEEL_KG_MM3) < 0.82


@each_bearing
def test_ratings_and_speeds_are_in_proportion(bearing):
    assert 0.78 < bearing["static_rating_n"] / bearing["dynamic_rating_n"] < 1.35
    assert 5.3 < bearing["static_rating_n"] / bearing["fatigue_limit_n"] < 11
    assert bearing["reference_speed_rpm"] < bearing["limiting_speed_rpm"]
    mean_diameter_mm = (bearing["inner_diameter_mm"] + bearing["outer_diameter_mm"]) / 2
    usual = {"LSL1923": 1_010_000, "ZSL1923": 700_000}[bearing["series"]]
    assert bearing["limiting_speed_rpm"] * mean_diameter_mm == pytest.approx(usual, rel=0.04)


@pytest.mark.parametrize("series", SERIES)
def test_a_larger_bearing_is_stronger_and_no_faster(series):
    for small, large in pairwise(SERIES[series]):
        for column in ("width_mm", "dynamic_rating_n", "static_rating_n"):
            assert small[column] < large[column], large["model"]
        assert small["limiting_speed_rpm"] >= large["limiting_speed_rpm"], large["model"]


def test_both_series_share_their_outside_dimensions():
    sizes = {(b["inner_diameter_mm"], b["outer_diameter_mm"], b["width_mm"]) for b in BEARINGS}
    assert len(sizes) == len({bore for bore, _, _ in sizes}) == 38 - 7  # both have 80 to 120 mm


def test_clearances_cover_every_bore_and_grow_with_bore_and_class():
    found = rows("clearances")
    classes = [[r for r in found if r["clearance"] == name] for name in ("CN", "C3", "C4", "C5")]
    for bands in classes:
        assert (bands[0]["above_mm"], bands[-1]["up_to_mm"]) == (None, 315)
        for small, large in pairwise(bands):
            assert small["up_to_mm"] == large["above_mm"]
            assert small["clearance_min_um"] <= large["clearance_min_um"]
    for same_bore in zip(*classes, strict=True):
        assert len({r["clearance_max_um"] - r["clearance_min_um"] for r in same_bore}) == 1
        assert all(a["clearance_min_um"] < b["clearance_min_um"] for a, b in pairwise(same_bore))
