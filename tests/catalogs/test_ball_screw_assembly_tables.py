"""The assembly's tables against each other and against physics, to find slips in transcription."""

import math
import re

from pytest import approx

from tests.naive.ball_screw.figures import PRELOADS, SCREWS, figure
from tests.naive.ball_screw_assembly.figures import (
    BEARINGS,
    FACES,
    LENGTHS,
    NUTS,
    SEATS,
    VERSIONS,
    WELDED,
    spelt_out,
)
from tests.naive.catalogue import table_files, text_rows

UNITS = spelt_out("end_bearings", "size", "form", "version", "bearing")
SEATED = {key: row for key, row in VERSIONS.items() if key[1] != "00"}
FITTED = [
    (key, unit, VERSIONS[key[:3]], BEARINGS[unit["bearing_designation"],])
    for key, unit in UNITS.items()
    if unit["bearing_designation"]
]
SERIES = {"LAF": "LGF", "SEC-F": "LGF", "LAN": "LGN", "SEB-F": "LGN", "LAL": "LGL"}
SERIES |= dict.fromkeys(("LAD", "SEB-L", "SEC-L"), "deep-groove")


def test_every_table_cites_its_edition():
    for name, path in table_files("ball_screw_assembly").items():
        assert "Bosch Rexroth" in path.read_text(encoding="utf-8"), name


def test_the_two_editions_rate_every_nut_but_one_alike():
    differing = {
        size
        for (size, _), nut in NUTS.items()
        if (figure(nut, "nut_dynamic_rating_n"), figure(nut, "nut_static_rating_n"))
        != (SCREWS[size].c, SCREWS[size].c0)
    }
    assert differing == {"20x40Rx3.5-1x4"}


def test_every_nut_has_a_top_speed_a_preload_and_a_number_of_its_own():
    for size, nut in NUTS:
        kind = ("double", "7") if nut.startswith("FDM") else ("single", "standard")
        assert (size, *kind) in PRELOADS, (size, nut)
        assert SCREWS[size].top_speed, size
    assert len({nut["nut_number"] for nut in NUTS.values()}) == len(NUTS)


def test_the_flanged_nuts_have_the_numbers_of_the_bare_screw():
    numbers = {size: row["nut_number"] for (size, nut), row in NUTS.items() if nut == "FEM-E-S"}
    bare = text_rows("ball_screw", "flanged_nuts")
    assert numbers == {row["size"]: row["nut_number"] for row in bare}


def test_a_nut_holds_its_balls_and_weighs_about_as_much_as_its_steel():
    for (size, nut), row in NUTS.items():
        screw, length = SCREWS[size], figure(row, "nut_length_mm")
        body, flange = figure(row, "nut_diameter_mm"), figure(row, "nut_flange_diameter_mm")
        assert (flange is None) == (nut == "ZEM-E-S"), (size, nut)
        assert screw.d0 + screw.ball < body < (flange or math.inf), (size, nut)
        assert length > screw.turns * screw.lead * (1 + nut.startswith("FDM")), (size, nut)
        least, most = (
            7.85e-6 * math.pi / 4 * (outer**2 - screw.d0**2) * length
            for outer in (body, flange or body)
        )
        assert 0.75 * least < figure(row, "nut_mass_kg") < 1.1 * most, (size, nut)


def test_a_version_names_its_seat_which_only_a_welded_end_may_have_thicker_than_the_root():
    for (size, form, version), row in SEATED.items():
        seat = figure(row, "seat_diameter_mm")
        assert seat == int(version[:2]), (form, version)
        assert (form in WELDED) == bool(row["collar_lr_mm"]), (form, version)
        assert form in WELDED or seat <= SCREWS[size].d2 + 0.1, (size, form, version)


def test_a_drive_journal_is_thinner_than_its_seat_and_holds_its_keyway():
    for (_, form, version), row in SEATED.items():
        journal, length = figure(row, "journal_diameter_mm"), figure(row, "drive_length_mm") or 0
        assert (journal is None) == (form[0] in "2345"), (form, version)
        assert (journal or 0) < figure(row, "seat_diameter_mm"), (form, version)
        assert figure(row, "seat_length_mm") + length <= figure(row, "journal_length_mm")
        assert bool(row["keyway_width_mm"]) == (form[1] in "24"), (form, version)
        assert (figure(row, "keyway_length_mm") or -1) < length, (form, version)


def test_a_form_with_a_keyway_is_otherwise_its_plain_twin():
    keyed = [key for key, row in SEATED.items() if row["keyway_width_mm"]]
    assert keyed
    for size, form, version in keyed:
        row, plain = SEATED[size, form, version], SEATED[size, f"{int(form) - 1:02}", version]
        assert all(row[c] == plain[c] for c in row if c != "form" and "keyway" not in c), row


def test_every_end_has_a_face_and_either_bearings_or_none():
    assert {key[:3] for key in UNITS} == set(VERSIONS)
    assert {(*key[1:], "K") for key in VERSIONS} == {key for key in FACES if key[2] == "K"}
    without = {key[:3] for key in UNITS if key[3] == "none"}
    assert not without & {key[:3] for key in UNITS if key[3] != "none"}
    assert {face for form, _, face in FACES if form[0] == "9"} == {"K"}


def test_a_bearing_fits_its_seat_unless_it_is_marked_as_in_doubt():
    for (_, form, _, name), unit, end, bearing in FITTED:
        assert bearing["bore_mm"] == end["seat_diameter_mm"], unit
        assert bearing["series"] == SERIES.get(name, name), unit
        assert (bearing["series"] == "deep-groove") == (form[0] in SEATS), unit
        # A locating bearing overhangs its seat a little, so that the slotted nut can clamp it.
        overhang = int(unit["bearing_units"]) * figure(bearing, "width_mm")
        overhang -= figure(end, "seat_length_mm")
        assert (overhang > 3) == (unit["bearing_doubt"] == "seat"), unit


def test_a_unit_number_stands_for_one_bearing():
    units = {(u["unit_number"], b["designation"]) for _, u, _, b in FITTED if u["unit_number"]}
    assert len(units) == len(dict(units))


def test_bearings_with_and_without_a_flange_share_their_figures():
    plain = {(b["bore_mm"], b["width_mm"]): b for b in BEARINGS.values() if b["series"] == "LGN"}
    for bearing in (each for each in BEARINGS.values() if each["series"] == "LGF"):
        twin = plain[bearing["bore_mm"], bearing["width_mm"]]
        differing = {name for name in twin if bearing[name] != twin[name]}
        assert differing == {"designation", "series", "part_number", "outer_diameter_mm"}
        for each in bearing, twin:
            digits = re.sub(r"\D", "", each["designation"])
            assert digits == each["bore_mm"] + each["outer_diameter_mm"]


def test_the_floating_bearings_that_plsa_has_too_are_rated_alike():
    theirs = [row for row in text_rows("plsa", "bearing_units") if row["series"] == "LAD"]
    assert theirs
    for row in theirs:
        ours = BEARINGS[row["designation"],]
        for column in "dynamic_rating_n", "static_rating_n", "outer_diameter_mm", "width_mm":
            assert figure(ours, column) == approx(figure(row, column)), row


def test_every_thread_has_its_lengths_in_order():
    assert {thread for (thread,) in LENGTHS} == {size.partition("-")[0] for size, _ in NUTS}
    pairs = ("standard_length_mm", "on_request_length_mm")
    for row in LENGTHS.values():
        for short, long in pairs, ("joined_thread_max_mm", "joined_length_max_mm"):
            assert row[short] == row[long] == "" or figure(row, short) < figure(row, long), row
