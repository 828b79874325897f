"""The ball screw tables against each other and against physics, to find slips in transcription."""

import math
from collections import Counter
from itertools import pairwise

import pytest
from pytest import approx

from tests.naive.catalogue import table, table_files

FILES = table_files("ball_screw")


def rows(name):
    """A table's rows, with numbers as numbers and None for an empty cell."""
    found = [*map(vars, table("ball_screw", name))]
    assert found
    return found


RATINGS = {row["size"]: row for row in rows("ratings")}
SIZES = {row["size"]: row | RATINGS[row["size"]] for row in rows("sizes")}
THREADS = {row["thread"]: row for row in SIZES.values()}
NUTS = [row | SIZES[row["size"]] for row in rows("preloads")]
PRELOADED = [nut for nut in NUTS if nut["backlash_mm"] == 0]
SCREWS = [row | THREADS[row["thread"]] for row in rows("screws")]


def test_every_table_cites_its_edition():
    texts = {path.name: path.read_text(encoding="utf-8") for path in FILES.values()}
    assert texts
    assert [name for name, text in texts.items() if "Bosch Rexroth" not in text] == []


def test_there_are_63_sizes_and_8_left_hand_twins():
    assert Counter(size["hand"] for size in SIZES.values()) == {"R": 63, "L": 8}
    for name, size in SIZES.items():
        twin = SIZES[name.replace("L", "R")]
        assert {key for key in size if size[key] != twin[key]} <= {"size", "thread", "hand"}


def test_a_size_is_named_after_its_figures():
    for name, size in SIZES.items():
        thread = "{diameter_mm:g}x{lead_mm:g}{hand}x{ball_diameter_mm:g}".format(**size)
        assert name.split("-")[0] == size["thread"] == thread
        assert name.endswith(f"x{size['tracks']:g}") == (size["tracks"] > 1)


def test_rigidity_of_a_metre_of_screw_follows_formula_17():
    for name, size in SIZES.items():
        expected = 0.165 * (size["diameter_mm"] - 0.71 * size["ball_diameter_mm"]) ** 2
        assert size["metre_of_screw_rigidity_n_um"] == approx(expected, abs=1, rel=0.03), name


def test_more_loaded_turns_on_one_thread_carry_more():
    def turns(size):
        return math.prod(map(float, size["size"].split("-")[1].split("x")))

    for thread in THREADS:
        nuts = sorted((size for size in SIZES.values() if size["thread"] == thread), key=turns)
        for fewer, more in pairwise(nuts):
            assert fewer["nut_dynamic_rating_n"] < more["nut_dynamic_rating_n"], thread
            assert fewer["nut_static_rating_n"] < more["nut_static_rating_n"], thread


def test_every_size_has_a_standard_backlash_and_half_of_it():
    backlash = {(nut["size"], nut["preload"]): nut["backlash_mm"] for nut in NUTS}
    for size in SIZES:
        assert backlash[size, "standard"] == 2 * backlash[size, "reduced"] > 0


def test_19_sizes_have_double_nuts_and_only_those_have_7_or_10_percent():
    doubles = Counter(nut["preload"] for nut in NUTS if nut["nut"] == "double")
    assert doubles == {7: 19, 10: 19}
    assert all(nut["preload"] <= 5 for nut in PRELOADED if nut["nut"] == "single")


def test_drag_torque_is_in_proportion_to_preload_rating_and_diameter():
    for nut in PRELOADED:
        preload_n = nut["preload"] / 100 * nut["nut_dynamic_rating_n"]
        friction = 0.01 if nut["nut"] == "single" else 0.004
        expected = approx(friction * preload_n * nut["diameter_mm"] / 1000, abs=0.0075, rel=0.01)
        for grade in ("t5", "t7"):
            highest = nut[f"{grade}_drag_max_nm"]
            lowest = nut[f"{grade}_drag_min_nm"] or highest
            assert (lowest + highest) / 2 == expected, nut


def test_the_range_of_drag_in_t7_holds_that_in_t5():
    for nut in (nut for nut in PRELOADED if nut["preload"] > 2):
        columns = ["t7_drag_min_nm", "t5_drag_min_nm", "t5_drag_max_nm", "t7_drag_max_nm"]
        assert [nut[c] for c in columns] == sorted(nut[c] for c in columns), nut


def test_rigidity_grows_with_the_cube_root_of_the_preload():
    for low, high in pairwise(PRELOADED):
        if low["size"] == high["size"]:
            ratio = high["preloaded_nut_rigidity_n_um"] / low["preloaded_nut_rigidity_n_um"]
            assert ratio == approx((high["preload"] / low["preload"]) ** (1 / 3), rel=0.06), high


def test_reinforced_seals_drag_more_except_for_the_erratum():
    drag = {(row["size"], row["seal"]): row["seal_drag_nm"] for row in rows("seals")}
    reinforced = [size for size, seal in drag if seal == "reinforced"]
    odd = {SIZES[s]["thread"] for s in reinforced if drag[s, "reinforced"] <= drag[s, "standard"]}
    assert odd == {"63x20Rx6.5"}
    assert {s for s in SIZES if (s, "standard") not in drag} == {"16x5Lx3-4", "32x64Rx3.969-1x4"}


def test_the_estimated_root_diameter_is_close_and_never_too_large():
    for screw in SCREWS:
        estimate = screw["diameter_mm"] - screw["ball_diameter_mm"] - 0.3
        assert 0 <= screw["printed_root_diameter_mm"] - estimate <= 0.61, screw


def test_inertia_is_that_of_a_steel_bar_between_root_and_outer_diameter():
    def bar_kg_cm2_m(diameter_mm):
        return math.pi / 32 * 7.85e-3 * (diameter_mm / 10) ** 4 * 100

    for screw in SCREWS:
        least = bar_kg_cm2_m(screw["printed_root_diameter_mm"])
        most = bar_kg_cm2_m(screw["outer_diameter_mm"]) + 0.02  # the smallest are printed coarsely
        assert least <= screw["screw_inertia_kg_cm2_m"] <= most, screw


def test_part_numbers_are_all_different():
    numbers = [screw[f"t{grade}_screw_number"] for screw in SCREWS for grade in "579"]
    numbers += [nut["nut_number"] for nut in rows("flanged_nuts")]
    assert len(set(numbers)) == len(numbers) == 3 * 41 + 29


def test_top_linear_speed_is_the_characteristic_speed_or_6000_rpm_but_for_a_few():
    slower = {}
    for nut in rows("top_speeds"):
        size = THREADS[nut["size"].partition("-")[0]]
        usual = min(150 / size["diameter_mm"], 6) * size["lead_mm"]
        if nut["nut_top_speed_m_min"] != approx(usual, abs=0.51):
            slower[nut["size"]] = nut["nut_top_speed_m_min"] / usual
    assert slower == {
        **dict.fromkeys(["6x1Rx0.8-4", "6x2Rx0.8-4", "8x1Rx0.8-4", "8x2Rx1.2-4"], 0.5),
        **dict.fromkeys(["25x25Rx3.5-1.2x4", "32x32Rx3.969-1.2x4", "80x20Rx12.7-6"], 0.8),
        "20x40Rx3.5-1x4": 0.625,
    }


@pytest.mark.parametrize("name", ["travel_deviations", *sorted(n for n in FILES if "runout" in n)])
def test_tolerance_bands_join_up_and_widen(name):
    for low, high in pairwise(rows(name)):
        if low.get("grade") == high.get("grade"):
            first, second = ([v for k, v in row.items() if k != "grade"] for row in (low, high))
            assert first[1] == second[0] and first[-1] <= second[-1]


def test_the_slimmest_and_widest_nuts_are_those_of_the_assembly():
    across = {}
    for nut in table("ball_screw_assembly", "nuts"):
        kind = "double" if nut.nut.startswith("FDM") else "single"
        types = across.setdefault((nut.size, kind), {})
        types[nut.nut] = nut.nut_flange_diameter_mm or nut.nut_diameter_mm
    listed = {(row["size"], row["nut"]): row for row in rows("nut_diameters")}
    assert set(listed) == set(across)
    for key, row in listed.items():
        types = across[key]
        assert types[row["slimmest_nut_type"]] == row["slimmest_nut_mm"] == min(types.values())
        assert row["widest_nut_mm"] == max(types.values())
