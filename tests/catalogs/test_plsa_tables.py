"""The PLSA tables against each other and against physics, which finds slips in transcription."""

import math
import re
from collections import Counter
from itertools import pairwise

import pytest
from pytest import approx

from tests.naive.catalogue import table_files, text_rows

PATHS = table_files("plsa")
FILES = sorted(PATHS)
END = ("form", "version", "size")
STEEL_KG_MM3 = 7.85e-6

Row = dict[str, str]


def rows(name: str) -> list[Row]:
    found = list(text_rows("plsa", name))
    assert found, f"{name} has no rows"
    return found


def keyed(name: str, *columns: str) -> dict[str, Row]:
    table = rows(name)
    found = {key(row, *columns): row for row in table}
    assert len(found) == len(table), f"{name} repeats a key"
    return found


def key(row: Row, *columns: str) -> str:
    return "/".join(row[column] for column in columns)


def numbers(row: Row, *columns: str) -> list[float]:
    return [float(row[column]) for column in columns]


def each(name: str, table: list[Row], *columns: str) -> pytest.MarkDecorator:
    assert table
    return pytest.mark.parametrize(name, table, ids=[key(row, *columns) for row in table])


SIZES = keyed("sizes", "size")
SCREWS = keyed("screws", "size")
NUTS = keyed("nuts", "nut", "size")
ENDS = keyed("ends", *END)
LOCATING_ENDS = keyed("locating_end_dimensions", *END)
FLOATING_ENDS = keyed("floating_end_dimensions", *END)
UNITS = keyed("bearing_units", "unit_number")
SLOTTED_NUTS = keyed("slotted_nuts", "designation")
FITS = [row for row in rows("end_bearings") if row["bearing"] != "none"]


@pytest.mark.parametrize("name", FILES)
def test_a_table_cites_its_pages_and_is_rectangular(name):
    assert re.search(
        r"^# .*R310EN 3308 \(2011-09\), pages? \d", PATHS[name].read_text("utf-8"), re.M
    )
    for row in rows(name):
        assert None not in row and None not in row.values()
        assert all(re.fullmatch(r"[a-z][a-z0-9_]*", column) for column in row)
        # OCR leaves Greek and Cyrillic look-alikes.
        assert all(cell.isascii() and cell == cell.strip() for cell in row.values())


@pytest.mark.parametrize(
    "name", ["screws", "joined_screws", "rigidity", "drag_torques", "grease_quantities"]
)
def test_every_size_has_one_row(name):
    assert list(keyed(name, "size")) == ["20x5R", "30x5R", "30x10R", "48x5R", "48x10R"]


def test_a_size_is_named_after_its_diameter_and_lead():
    assert [f"{row['diameter_mm']}x{row['lead_mm']}R" for row in SIZES.values()] == list(SCREWS)


def test_three_nuts_in_five_sizes_have_numbers_of_their_own_and_dimensions():
    assert len(keyed("nuts", "nut_number")) == 15
    assert list(keyed("nut_dimensions", "nut", "size")) == list(NUTS)


@each("nut", rows("nuts"), "nut", "size")
def test_top_linear_speed_follows_from_the_characteristic_speed(nut):
    diameter, lead = numbers(SIZES[nut["size"]], "diameter_mm", "lead_mm")
    assert float(nut["nut_top_speed_m_min"]) == approx(150_000 / diameter * lead / 1000, abs=0.051)


@pytest.mark.parametrize("size", SIZES)
def test_single_nuts_share_their_ratings_and_half_a_split_nut_carries_the_load(size):
    cylindrical, flanged, split = (
        numbers(NUTS[f"{nut}/{size}"], "nut_dynamic_rating_kn", "nut_static_rating_kn")
        for nut in ("ZEM-E-S", "FEM-E-S", "FDM-E-S")
    )
    assert cylindrical == flanged
    assert split[0] == approx(0.578 * flanged[0], rel=0.01)
    assert split[1] == approx(flanged[1] / 2, abs=0.5)


@each("nut", rows("nut_dimensions"), "nut", "size")
def test_keyway_or_flange_lies_in_the_middle_of_the_nut(nut):
    if nut["nut"] == "ZEM-E-S":
        beside, middle = numbers(nut, "nut_l6_mm", "nut_l11_mm")
    else:
        beside, middle = numbers(nut, "nut_l4_mm", "nut_l3_mm")
        body, flange, bolt_circle = numbers(nut, "nut_d1_mm", "nut_d5_mm", "nut_d6_mm")
        assert bolt_circle == approx((body + flange) / 2, abs=0.5)
    assert 2 * beside + middle == float(SIZES[nut["size"]]["nut_length_mm"])


@pytest.mark.parametrize("size", SIZES)
def test_screw_mass_and_inertia_are_those_of_a_steel_bar(size):
    screw = SCREWS[size]
    outer, root = numbers(screw, "outer_diameter_mm", "root_diameter_mm")
    assert root < float(SIZES[size]["diameter_mm"]) < outer
    diameter = (outer + root) / 2
    mass = math.pi / 4 * diameter**2 * 1000 * STEEL_KG_MM3
    assert float(screw["screw_mass_kg_m"]) == approx(mass, rel=0.01)
    inertia = mass * (diameter / 10) ** 2 / 8
    assert float(screw["screw_inertia_kg_cm2_m"]) == approx(inertia, rel=0.02)


@each("row", rows("rigidity"), "size")
def test_rigidity_of_a_metre_of_screw_follows_formula_17(row):
    diameter = float(SIZES[row["size"]]["diameter_mm"])
    assert float(row["metre_of_screw_rigidity_n_um"]) == approx(0.165 * diameter**2, abs=0.51)


@each("joined", rows("joined_screws"), "size")
def test_a_joined_screw_is_its_thread_and_its_spigot(joined):
    thread, spigot = numbers(joined, "joined_thread_max_mm", "spigot_length_mm")
    assert float(joined["joined_length_max_mm"]) == thread + spigot
    assert thread <= float(SCREWS[joined["size"]]["standard_length_mm"])


def test_the_end_tables_list_the_same_ends():
    assert {key(row, *END) for row in rows("end_bearings")} == set(ENDS)
    machined = [name for name, end in ENDS.items() if end["form"] != "002"]
    assert machined == [*FLOATING_ENDS, *LOCATING_ENDS]
    assert {row["form"] for row in rows("end_bearings") if row["bearing"] == "none"} == {"002"}


def test_ends_with_their_bearings_are_as_many_as_counted_in_the_catalogue():
    counts = Counter(row["size"] for row in keyed("end_bearings", *END, "bearing").values())
    assert counts == {"20x5R": 15, "30x5R": 15, "30x10R": 15, "48x5R": 13, "48x10R": 13}


def test_end_lengths_are_whole_millimetres_as_the_order_code_needs():
    columns = ("journal_length_mm", "collar_lr_mm", "collar_lf_mm")
    assert all(end[c].isdigit() for end in ENDS.values() for c in columns if end[c])


@each("end", rows("locating_end_dimensions"), *END)
def test_a_locating_end_is_its_seat_thread_and_journal(end):
    main = ENDS[key(end, *END)]
    assert float(main["journal_length_mm"]) == sum(numbers(end, "l1_mm", "lg1_mm", "l2_mm"))
    assert end["g1"].startswith(f"M{main['seat_diameter_mm']}x")
    assert float(end["d2_mm"]) < float(main["seat_diameter_mm"])
    assert bool(end["keyway_width_mm"]) == (end["form"] in ("822", "842"))
    joined = end["form"] in ("832", "842")
    assert bool(main["collar_lr_mm"]) == bool(main["collar_lf_mm"]) == joined


@pytest.mark.parametrize(("plain", "keyed_form"), [("812", "822"), ("832", "842")])
def test_a_keyway_changes_nothing_else(plain, keyed_form):
    def without_keyway(name: str, form: str) -> list[Row]:
        return [
            {c: cell for c, cell in row.items() if c != "form" and not c.startswith("keyway")}
            for row in rows(name)
            if row["form"] == form
        ]

    for name in ("ends", "locating_end_dimensions", "end_bearings"):
        assert without_keyway(name, plain) == without_keyway(name, keyed_form) != []


@each("end", [end for end in LOCATING_ENDS.values() if end["dr_mm"]], *END)
def test_a_joined_end_can_be_cut_from_the_spigot(end):
    spigot = keyed("joined_screws", "size")[end["size"]]
    length = sum(numbers(ENDS[key(end, *END)], "journal_length_mm", "collar_lr_mm", "collar_lf_mm"))
    assert length <= float(spigot["spigot_length_mm"])
    assert float(end["dr_mm"]) < float(spigot["spigot_diameter_mm"])
    assert float(end["df_mm"]) < float(SCREWS[end["size"]]["root_diameter_mm"])


@each("fit", FITS, *END, "bearing")
def test_a_bearing_unit_fits_its_end(fit):
    end, unit = ENDS[key(fit, *END)], UNITS[fit["unit_number"]]
    assert unit["series"] == fit["bearing"]
    assert unit["bore_mm"] == end["seat_diameter_mm"]
    if fit["bearing"] == "LAD":
        assert unit["width_mm"] == FLOATING_ENDS[key(fit, *END)]["l4_mm"]
        assert unit["ring"].startswith(f"{end['seat_diameter_mm']}x")
    else:
        locating = LOCATING_ENDS[key(fit, *END)]
        assert "M" + unit["slotted_nut"].split()[1] == locating["g1"]
        # The seat is shorter than the unit, so that the slotted nut can preload it.
        assert float(unit["width_mm"]) - float(locating["l1_mm"]) == 2


def test_every_bearing_unit_fits_some_end_and_has_its_dimensions():
    assert {fit["unit_number"] for fit in FITS} == set(UNITS)
    for series in ("LAF", "LAN", "LAS", "FEC-F"):
        listed = keyed(f"{series.lower().replace('-', '_')}_dimensions", "unit_number")
        assert list(listed) == [n for n, unit in UNITS.items() if unit["series"] == series]


@each("unit", [unit for unit in UNITS.values() if unit["series"] != "LAD"], "unit_number")
def test_a_locating_unit_is_named_after_its_size_and_its_slotted_nut_holds_it(unit):
    assert unit["designation"].endswith(f"-{unit['bore_mm']}{unit['outer_diameter_mm']}")
    dynamic, static = numbers(unit, "dynamic_rating_n", "static_rating_n")
    assert 10_000 < dynamic < static < 3 * dynamic
    printed = unit["series"] in ("LAF", "LAN")
    assert bool(unit["speed_limit_rpm"]) == bool(unit["rigidity_n_um"]) == printed
    slotted_nut = SLOTTED_NUTS[unit["slotted_nut"]]
    if unit["series"] != "FEC-F":
        # This is why its check is shown only under a high load.
        assert 1000 * float(slotted_nut["axial_limit_kn"]) > static


def test_laf_and_lan_of_one_bore_have_the_same_ratings():
    def figures(series: str) -> list[list[float]]:
        columns = ("bore_mm", "dynamic_rating_n", "static_rating_n", "speed_limit_rpm")
        return [numbers(unit, *columns) for unit in UNITS.values() if unit["series"] == series]

    assert figures("LAF") == figures("LAN") != []


def test_the_bearing_in_both_las_and_fec_f_has_nearly_one_rating():
    las, fec = (unit for unit in UNITS.values() if unit["designation"] == "LGS-E-3580")
    ratings = ("dynamic_rating_n", "static_rating_n")
    assert numbers(fec, *ratings) == approx(numbers(las, *ratings), rel=0.02)


@each("nut", [n for n in rows("slotted_nuts") + rows("housing_nuts") if n["thread"]], "designation")
def test_slotted_and_housing_nuts_are_named_after_their_threads(nut):
    assert nut["thread"] == "M" + nut["designation"].split()[1]


@each("fit", [fit for fit in FITS if fit["bearing"] == "LAD"], *END)
def test_the_weight_of_the_longest_screw_is_nothing_to_a_floating_bearing(fit):
    # This is why a floating bearing is checked only under a belt.
    kg_m, longest_mm = numbers(SCREWS[fit["size"]], "screw_mass_kg_m", "on_request_length_mm")
    ratings = numbers(UNITS[fit["unit_number"]], "dynamic_rating_n", "static_rating_n")
    assert 9.81 * kg_m * longest_mm / 1000 / 2 < 0.03 * min(ratings)


def test_each_housing_nut_is_the_smallest_that_holds_its_part():
    least_bores = {
        float(nut["nut_d1_mm"]): float(SCREWS[nut["size"]]["outer_diameter_mm"])
        for nut in rows("nut_dimensions")
        if nut["nut"] == "ZEM-E-S"
    } | {
        float(UNITS[lan["unit_number"]]["outer_diameter_mm"]): float(lan["housing_abutment_min_mm"])
        for lan in rows("lan_dimensions")
    }

    def holds(nut: Row, diameter: float) -> bool:
        thread, pitch = map(float, nut["thread"][1:].split("x"))
        core = thread - 1.0825 * pitch  # of an inner thread, ISO 724
        return least_bores[diameter] <= float(nut["bore_mm"]) < diameter < core

    fits = {float(fit["held_diameter_mm"]): fit for fit in rows("housing_nut_fits")}
    assert set(fits) == set(least_bores)
    for diameter, fit in fits.items():
        smallest = next(nut for nut in rows("housing_nuts") if holds(nut, diameter))
        assert key(fit, "designation", "number") == key(smallest, "designation", "number")


@pytest.mark.parametrize("name", [n for n in FILES if n.startswith(("runout", "travel_dev"))])
def test_tolerance_bands_join_up_and_widen_with_size_and_grade(name):
    table = rows(name)
    _, above, up_to, *_, tolerance = table[0]
    grades = [[row for row in table if row["grade"] == grade] for grade in ("T5", "T7", "T9")]
    for bands in grades:
        for lower, upper in pairwise(bands):
            assert lower[up_to] == upper[above]
            assert float(lower[tolerance]) <= float(upper[tolerance])
    for t5, t7, t9 in zip(*grades, strict=True):
        assert float(t5[tolerance]) < float(t7[tolerance]) <= float(t9[tolerance])


@each("grade", rows("grades"), "grade")
def test_the_last_travel_band_is_the_deviation_per_300_mm(grade):
    last = keyed("travel_deviations", "grade", "up_to_mm")[f"{grade['grade']}/315"]
    assert last["deviation_um"] == grade["deviation_per_300_mm_um"]


def test_tightening_torques_rise_with_thread_and_class_and_are_lower_in_aluminium():
    classes = ("class_8_8_nm", "class_10_9_nm", "class_12_9_nm")
    steel, aluminium = (
        [numbers(row, *classes) for row in rows("tightening_torques") if row["pairing"] == pairing]
        for pairing in ("steel", "aluminium")
    )
    assert len(steel) == 11
    for hard, soft in zip(steel, aluminium, strict=True):
        assert soft[0] == soft[1] == soft[2] < hard[0] < hard[1] < hard[2]
    assert all(small[2] < large[2] for t in (steel, aluminium) for small, large in pairwise(t))


def test_critical_speed_factors_are_those_of_a_steel_beam():
    # n = 30/π · λ² · d/4 · √(E/ρ) / l², with the first eigenvalue λ for each fixity.
    eigenvalues = {
        "fixed-fixed": 4.730,
        "fixed-floating": 3.927,
        "floating-floating": math.pi,
        "fixed-free": 1.875,
    }
    sound_mm_s = math.sqrt(206_000 * 1000 / STEEL_KG_MM3)
    expected = {ends: 30 / math.pi * x**2 / 4 * sound_mm_s / 1e7 for ends, x in eigenvalues.items()}
    factors = {row["ends"]: float(row["factor"]) for row in rows("critical_speed_factors")}
    assert factors == approx(expected, rel=0.01)


def test_buckling_factors_are_eulers():
    pinned = math.pi**3 / 64 * 210_000 / 1e4
    multiples = {"fixed-fixed": 4, "fixed-floating": 2, "floating-floating": 1, "fixed-free": 0.25}
    table = keyed("buckling_factors", "ends")
    rigid = {ends: float(row["rigid_nut_factor"]) for ends, row in table.items()}
    assert rigid == approx({ends: m * pinned for ends, m in multiples.items()}, rel=0.025)
    loose = {ends: float(row["factor"]) for ends, row in table.items()}
    assert loose == rigid | {"fixed-fixed": rigid["fixed-floating"]}
