"""The ball spline tables against each other and against physics, to find slips in transcription."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from tests.naive.catalogue import table

GRADES = ("normal", "h", "p")


def rows(name):
    return [*map(vars, table("ball_spline", name))]


def size(row):
    return row["profile"], row["diameter_mm"]


SERIES = {row["series"]: row for row in rows("series")}
SHAFTS = {size(row): row for row in rows("shafts")}
SECTIONS = {(*size(row), row["shaft"]): row for row in rows("sections")}
MODELS = {
    model["model"]: model | SERIES[model["series"]] | rating | factors
    for model, rating, factors in zip(
        *map(rows, ("models", "ratings", "moment_factors")), strict=True
    )
}


def test_every_series_and_size_is_in_every_table():
    assert len(MODELS) == 152
    assert {model["series"] for model in MODELS.values()} == SERIES.keys()
    assert all(name == model["model"] for name, model in MODELS.items())
    sizes = {size(model) for model in MODELS.values()}
    for name in ("shafts", "sections", "lengths", "clearances"):
        assert set(map(size, rows(name))) == sizes, name


@pytest.mark.parametrize(
    ("listed", "figures", "option"),
    [("shaft_types", "sections", "shaft"), ("preloads", "clearances", "preload")],
)
def test_what_exists_is_what_has_figures(listed, figures, option):
    found = rows(figures)
    expected = [(n, r[option]) for n, m in MODELS.items() for r in found if size(r) == size(m)]
    assert [(row["model"], row[option]) for row in rows(listed)] == expected


def test_zp_and_ip_give_the_same_radius_as_z_and_i():
    odd = {
        key
        for key, s in SECTIONS.items()
        if s["polar_moment_mm4"] / s["polar_modulus_mm3"]
        != approx(s["second_moment_mm4"] / s["section_modulus_mm3"], rel=0.017)
    }
    assert odd == {("SLS", 100, "K"), ("LT", 60, "K"), ("LT", 13, "solid")}


def test_sections_lie_between_the_circles_of_the_minor_and_the_nominal_diameter():
    for (profile, diameter_mm, shaft), s in SECTIONS.items():
        minor_mm = SHAFTS[profile, diameter_mm]["minor_diameter_mm"] or 0.8 * diameter_mm
        assert s["polar_moment_mm4"] / s["second_moment_mm4"] == approx(2.07, abs=0.12)
        assert minor_mm < 2 * s["polar_moment_mm4"] / s["polar_modulus_mm3"] < 1.025 * diameter_mm
        assert s["second_moment_mm4"] < math.pi * diameter_mm**4 / 64
        assert shaft != "solid" or s["second_moment_mm4"] > math.pi * minor_mm**4 / 64


@pytest.mark.parametrize(
    "figure", ["second_moment_mm4", "section_modulus_mm3", "polar_modulus_mm3"]
)
def test_a_thinner_wall_is_weaker(figure):
    for (profile, diameter_mm, shaft), s in SECTIONS.items():
        if thicker := {"K": "solid", "N": "K"}.get(shaft):
            assert s[figure] < SECTIONS[profile, diameter_mm, thicker][figure]


def test_a_shaft_weighs_a_little_less_than_a_round_bar():
    for (_, diameter_mm), shaft in SHAFTS.items():
        bar_kg_m = math.pi * diameter_mm**2 / 4 * 7.85e-3
        assert 0.68 < shaft["shaft_mass_kg_m"] / bar_kg_m < 1.08


def test_torque_ratings_follow_from_the_radial_ones_by_equation_9():
    """This confirms the rows and contact angles, which are scattered in the text."""
    for name, model in MODELS.items():
        shaft = SHAFTS[size(model)]
        if model["profile"] in ("LBS", "SLS") and shaft["ball_centre_diameter_mm"]:
            cosine = math.cos(math.radians(shaft["contact_angle_deg"]))
            lever_mm = shaft["loaded_rows"] * shaft["ball_centre_diameter_mm"] * cosine / 4
            ratio = model["dynamic_torque_rating_nm"] / (model["dynamic_rating_kn"] * lever_mm)
            assert 0.75 < ratio < 0.93, name


def test_k_turns_the_permissible_moment_into_about_the_static_rating():
    for name, model in MODELS.items():
        for nuts in ("one_nut", "two_nut"):
            factor, moment_nm = model[f"{nuts}_factor_per_mm"], model[f"{nuts}_moment_nm"]
            if factor and moment_nm:
                # The printed factors of LBS6 to LBS10 are higher, which is the safe side.
                most = 2.3 if name in ("LBS6", "LBS8", "LBS10") else 1.25
                assert 0.65 < factor * moment_nm / model["static_rating_kn"] < most, name
    assert [n for n, model in MODELS.items() if not model["one_nut_factor_per_mm"]] == ["LBR15"]


def test_ratings_grow_with_the_size():
    for small, large in pairwise(MODELS.values()):
        if small["series"] == large["series"] and not small["model"].endswith("XL"):
            for figure in ("dynamic_rating_kn", "dynamic_torque_rating_nm"):
                assert small[figure] < large[figure], (large["model"], figure)


def test_more_preload_is_less_clearance():
    for light, heavy in pairwise(rows("clearances")):
        assert light["clearance_min_um"] < light["clearance_max_um"]
        if size(light) == size(heavy):
            assert heavy["clearance_min_um"] < light["clearance_min_um"]


def test_a_finer_grade_is_shorter_and_runs_truer():
    for row in rows("lengths"):
        lengths_mm = [row[f"longest_{grade}_mm"] for grade in GRADES]
        assert size(row) == ("LT", 32) or lengths_mm == sorted(lengths_mm, reverse=True)
    for row in rows("runouts"):
        printed = [row[f"{grade}_um"] for grade in GRADES if row[f"{grade}_um"]]
        assert printed == sorted(set(printed), reverse=True)
    for short, long in pairwise(rows("runouts")):
        if (short["table"], short["sizes"]) == (long["table"], long["sizes"]):
            assert short["up_to_mm"] == long["above_mm"]
            assert short["normal_um"] < long["normal_um"]


def test_the_last_run_outs_are_those_at_the_foot_of_each_column():
    last = {
        (row["table"], row["sizes"], grade): (row["up_to_mm"], row[f"{grade.lower()}_um"])
        for row in rows("runouts")
        for grade in ("normal", "H", "P")
        if row[f"{grade.lower()}_um"]
    }
    listed = [tuple(row.values()) for row in rows("last_runouts")]
    assert listed == [(*column, *figures) for column, figures in last.items()]


def test_the_lengths_exclude_what_the_footnotes_of_the_run_out_tables_do():
    longest = {size(row): row for row in rows("lengths")}
    assert longest["LT", 4]["longest_h_mm"] == longest["LT-X", 4]["longest_normal_mm"] == 200
    assert longest["LT-X", 5]["longest_normal_mm"] == longest["LT-X", 6]["longest_h_mm"] == 250
    assert longest["LT-X", 6]["longest_p_mm"] == 200


def test_every_ltr_has_bearing_speeds_and_oil_allows_more():
    speeds = {size(row): row for row in rows("support_bearings")}
    assert speeds.keys() == {size(m) for m in MODELS.values() if m["series"].startswith("LTR")}
    for row in speeds.values():
        assert row["speed_with_oil_rpm"] / row["speed_with_grease_rpm"] == approx(1.36, abs=0.07)
