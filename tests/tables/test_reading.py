"""Tables as people paste and save them, read as the rows of a list."""

import random
from datetime import date

import pytest

import axisfit
from axisfit import RequestError
from axisfit.messages.jsontext import to_data

SHOWN = ["force_n", "speed_rpm", "share_pct"]
TIMES = "Force|Distance|Time\n"


@pytest.fixture(scope="module")
def local():
    return axisfit.Local()


@pytest.fixture
def read(local):
    """Reads a text in which | stands for a tab, or a file's bytes."""

    def read(table, family="plsa", input="duty_cycle", **more):
        given = (
            {"text": table.replace("|", "\t")}
            if isinstance(table, str)
            else {"file_content": table}
        )
        return local.read_table(input, family=family, **given, **{"columns": SHOWN} | more)

    return read


def cells(table):
    return ["|".join(row.get(name, "") for name in table.columns) for row in rows(table)]


def rows(table):
    return to_data(table)["rows"]


# The table, its rows, and words of its remarks. Without words there must be no remark.
READ = {
    "no headings": ("1 N|10|40\r\n2,5|20|60\r\n", ["1 N|10|40", "2,5|20|60"], ""),
    "a note with a load": ("Force|Note\n1|and 2 kN", ["1"], "Not read, as it stands in the column"),
    "a merged heading": ("Force|Weg [m]\nkN|Weg [m]\n1|2", ["1 kN|2 m"], "Line 2"),
    "in Spanish": ("Fase|" + TIMES + "a|1|2|3\nTotales||2|3", ["1|2|3"], "a total: line 3"),
    "semicolons": ("1,5;10;100", ["1,5|10|100"], ""),
    "commas": ("1.5,10,40\n2,20,60", ["1.5|10|40", "2|20|60"], ""),
    "one column with commas": ("1,5\n2,5 kN", ["1,5", "2,5 kN"], "a unit is in N"),
    "one headed column with commas": ("Axial force, kN\n1,5", ["1,5 kN"], ""),
    "a heading on two lines": ('"Axial force\n[kN]"|speed_rpm\n5|7', ["5 kN|7 rpm"], ""),
    "a row of units": (
        TIMES + "[kN]|in m|\n30|2|1",
        ["30 kN|2 m|1"],
        "Line 2 is read as the units",
    ),
    "1/min is a unit": ("Kraft|Drehzahl\nkN|1/min\n30|5", ["30 kN|5 rpm"], "Line 2"),
    "so is min⁻¹": ("Drehzahl n [min⁻¹]\n5", ["5 rpm"], ""),
    "a cell's own unit": ("Axial force [kN]\n5 N\n10-20", ["5 N", "10-20 kN"], ""),
    "a title": ("Press 7\n\n" + TIMES + "1|2|3", ["1|2|3"], 'as text: line 1 "Press 7"'),
    "a footer": (TIMES + "1|2|3\nPage 1 of 1", ["1|2|3"], 'as text: line 3 "Page 1 of 1"'),
    "a comment": (TIMES + "1|2|3\n# off|5|6", ["1|2|3"], "as text: line 3"),
    "headings again": (TIMES + "1|2|3\n" + TIMES + "4|5|9", ["1|2|3", "4|5|9"], "text: line 3"),
    "a bad cell stays": (TIMES + "much|2|3", ["much|2|3"], ""),
    "labels": ("Was|" + TIMES + "Step 1|1|2|3", ["1|2|3"], 'labels: the column "Was"'),
    "numbers": ("Nr.|" + TIMES + "10|1|2|3", ["1|2|3"], 'labels: the column "Nr."'),
    "an index": ("|" + TIMES + "0|1|2|3\n1|4|5|6", ["1|2|3", "4|5|6"], "labels: column 1"),
    "labels, no headings": ("Step 1|5|6|100|ok", ["5|6|100"], "labels: column 1 and column 5"),
    "numbers, no headings": ("1|5|6|50\n2|7|8|50", ["5|6|50", "7|8|50"], "labels: column 1"),
    "a blank column": ("|5|40\n|7|60\nTotal||100", ["|5|40", "|7|60"], "a total: line 3"),
    "perhaps numbers": ("1|5|50\n2|7|50", ["1|5|50", "2|7|50"], "Column 1 counts up"),
    "one mark": ("48.756 N|1|12,345\n0,756|2|8", ["48756 N|1|12.3450", "0,756|2|8"], "as 48756"),
    "no mark": ("48.756|1|40\n1,200|2|60", ["48.756|1|40", "1,200|2|60"], ""),
    "both marks": ("1.200|1,5|2.5", ["1.200|1,5|2.5"], ""),
    "labels show no mark": ("Step|Force\n1.1|1,200", ["1,200"], "labels"),
    "an English unit": ("2,500 lbf|10|49,5", ["2,500 lbf|10|49,5"], ""),
    "a named total": (TIMES + "1|2|3\n4|5|6\nSumme||9", ["1|2|3", "4|5|6"], "a total: line 4"),
    "a subtotal": (
        "Phase|" + TIMES + "a|1|2|3\nTotal a||2|3\nb|4|5|6\nTotal|4|5|6",
        ["1|2|3", "4|5|6"],
        "a total: line 3",
    ),
    "the shares are used up": ("5|10|40\n7|20|60\n12|30|100", ["5|10|40", "7|20|60"], "a total"),
    "means beside the shares": ("5|10|40\n7|20|60\n6|16|100", ["5|10|40", "7|20|60"], "a total"),
    "a new peak is no mean": ("5|1|100\n90|1|100", ["5|1|100", "90|1|100"], "may be a total"),
    "the shares need it": ("10|1|25\n20|2|25\n30|3|50", ["10|1|25", "20|2|25", "30|3|50"], ""),
    "sums that make no row": (TIMES + "1|2|3\n4|-2|6\n|4|9", ["1|2|3", "4|-2|6"], "a total"),
    "10, 20, 30": ("10\n20\n30", ["10", "20", "30"], 'may be a total: line 3 "30"'),
    "sums with a name": (
        "Name|" + TIMES + "|1|2|3\n|4|5|6\nPress|5|7|9",
        ["1|2|3", "4|5|6", "5|7|9"],
        "may be a total: line 4",
    ),
}


@pytest.mark.parametrize(("text", "expected", "remark"), READ.values(), ids=READ)
def test_what_is_read(read, text, expected, remark):
    table = read(text)
    assert cells(table) == expected
    said = " ".join(each for each in table.remarks if not each.startswith("Taken"))
    assert remark in said if remark else not said


REFUSED = {
    "nothing": ("\n\n", "the table is empty"),
    "only headings": (TIMES, "no row of values"),
    "an unknown heading": ("Force|Querkraft\n1|2", 'line 1: "Querkraft" names no column'),
    "all unknown": ("Foo|Bar\n1|2", '"Foo" names no column'),
    "unknown over units": ("Querkraft|Rate\nkN|rpm\n1|2", '"Querkraft" names no column'),
    "unknown over rough loads": ("Force|Shock\n1|ca. 30", '"Shock" names no column'),
    "unknown over 1, 2": ("Fx|Time\n1|5\n2|5", '"Fx" names no column'),
    "a step that is a length": ("Step|Force\n5 mm|1", '"Step" names no column'),
    "a position": ("Position|Force\n0|1\n100|2", '"Position" names no column'),
    "no heading": ("Force|\n1|2", "column 2 has no heading"),
    "twice": ("Force|force_n\n1|2", "both name Axial force"),
    "which speed": ("Speed\n1", "could be Screw speed (rpm) or Linear speed (mm/s)"),
    "a unit of another kind": ("Drehzahl [m/s]\n1", '"m/s" is no unit'),
    "a scale": ("Force (x1000)\n1", '"x1000" is no unit'),
    "an unknown unit below": (TIMES + "kp||\n1|2|3", '"kp" is no unit'),
    "two units": ("force_n\nkN\n1", "another unit under it"),
    "units further down": (TIMES + "1|2|3\nkN|m|s\n4|5|6", "line 3: it holds units"),
    "a column of units": ("Force|Unit\n30|kN", '"Unit" holds units'),
    "the same without headings": ("30|5|100|kN", "column 4 holds units"),
    "a unit in the title": ("All forces in kN\n" + TIMES + "1|2|3", 'line 1: it mentions "kN"'),
    "a unit in a footer": (TIMES + "1|2|3\nDistances in m", 'line 3: it mentions "m"'),
    "a unit beside the headings": ("Force|all in kN\n90|", 'line 1: it mentions "kN"'),
    "a unit in a comment": ("Force|Comment\n90|force in kN", 'line 2: it mentions "kN"'),
    "a unit in full": ("Fuerzas en toneladas\n" + TIMES + "1|2|3", 'mentions "toneladas"'),
    "a direction": ("Direction|" + TIMES + "up|1|2|3", '"Direction" names no column'),
    "words after the values": ("Force|Kind\n1|pull", '"Kind" is not known, and its words'),
    "a number of times": ("Number|Force\n10|1\n10|2", '"Number" names no column'),
    "a phase called total": ("Fase|" + TIMES + "a|1|2|3\nSubida total|1|2|3", "may be a row"),
    "a total with a new load": ("|" + TIMES + "a|1|2|3\nTotal|90|2|3", "is not the sum"),
    "values above": ("1|2|3\n" + TIMES + "4|5|6", "line 1: it holds values"),
    "on its side": ("Force|1|2\nDistance|3|4", "down the side"),
    "too wide": ("1|2|3|4", "more columns than"),
    "split by a comma": ("Force,Time,Note\n1,5,2,", "line 2: 4 cells under 3 headings"),
    "a total or a phase": (TIMES + "10|1|1\n20|2|2\n30|3|3", "line 4: it holds sums"),
    "a total of nothing": ("Phase|Force\na|1\nAverage|7", 'line 3: it is called "Average"'),
    "many rows": ("1\n" * 20_001, "20,001 rows"),
    "many lines": ("\n" * 40_000 + "1", "30,000 lines"),
    "many columns": ("1|" * 101, "100 columns"),
    "many cells": ("|" * 700_000, "600,000 cells"),
    "many bytes": ("x" * 5_000_000, "4 MiB"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_refused(read, case):
    text, words = REFUSED[case]
    with pytest.raises(RequestError) as raised:
        read(text)
    ((where, message),) = raised.value.faults
    assert where == "text"
    assert words in message


@pytest.mark.parametrize(
    ("family", "input", "text", "row"),
    [
        ("plsa", "duty_cycle", "Speed [m/s]\n1", {"speed_mm_s": "1 m/s"}),
        ("plsa", "duty_cycle", "Speed\n1 m/s", {"speed_mm_s": "1 m/s"}),
        (
            "plsa",
            "duty_cycle",
            "speed_m_s|force_kn\n1|2",
            {"speed_mm_s": "1 m/s", "force_n": "2 kN"},
        ),
        ("plsa", "duty_cycle", "Time (%)|RPM\n1|2", {"share_pct": "1 %", "speed_rpm": "2 rpm"}),
        ("plsa", "duty_cycle", "Kraft F in kN|Weg s\n1|2", {"force_n": "1 kN", "distance_mm": "2"}),
        ("plsa", "duty_cycle", "Duracion / ms|CARGA\n1|2", {"time_s": "1 ms", "force_n": "2"}),
        ("plsa", "moves", "Last [kg]|Last [N]\n1|2", {"payload_kg": "1 kg", "force_n": "2 N"}),
        ("plsa", "moves", "Move time [s]\n1", {"time_s": "1 s"}),
        ("plsa", "duty_cycle", "Thrust (kN)|% of time\n1|2", {"force_n": "1 kN", "share_pct": "2"}),
        ("plsa", "moves", "Move|Hub\nup|2", {"distance_mm": "2"}),
        (
            "ball_spline",
            "duty_cycle",
            "Weg|variation\n1|ramp",
            {"distance_mm": "1", "variation": "ramp"},
        ),
        (
            "roller_bearing",
            "duty_cycle",
            "Fr|Fa\n1|2",
            {"radial_force_n": "1", "axial_force_n": "2"},
        ),
        # Across families, the other columns tell which "Axial force" it is.
        (
            "",
            "duty_cycle",
            "Axial force|Weg|Zeit\n1|2|3",
            {"force_n": "1", "distance_mm": "2", "time_s": "3"},
        ),
        (
            "",
            "duty_cycle",
            "Axial force|Radial force|Speed|Share\n1|2|3|4",
            {"axial_force_n": "1", "radial_force_n": "2", "speed_rpm": "3", "share_pct": "4"},
        ),
    ],
)
def test_headings(read, family, input, text, row):
    assert rows(read(text, family, input, columns=[])) == [row]


def test_a_force_on_a_bearing_needs_its_direction(read):
    with pytest.raises(RequestError, match=r"could be Radial force \(N\) or Axial force"):
        read("Force|Speed|Share\n1|2|100", "roller_bearing", columns=[])


def test_a_unit_on_one_of_two_forces_is_refused(read):
    with pytest.raises(RequestError, match='"kN", which is not read for the column "Axial load"'):
        read("Radial load|Axial load\nkN|\n30|20", "roller_bearing", columns=[])


def test_a_cell_goes_by_its_own_unit_but_displaces_nothing(read):
    table = read("1|0.5 m/s\n2|7\n3|9 kN")
    assert rows(table) == [
        {"force_n": "1", "speed_mm_s": "0.5 m/s"},
        {"force_n": "2", "speed_rpm": "7"},
        {"force_n": "3", "speed_rpm": "9 kN"},
    ]
    assert 'Moved to Linear speed, going by the unit: "0.5 m/s".' in table.remarks
    assert rows(read("Force\n50 kg", input="moves", columns=[])) == [{"force_n": "50 kg"}]


def test_blank_cells_keep_their_rows(read):
    assert cells(read("\n5\n\n7\n\n", keep_blank_rows=True)) == ["", "5", "", "7", ""]
    assert cells(read('"Axial\nforce"\nkN\n\n5', keep_blank_rows=True)) == ["", "5 kN"]
    table = read("\n5\n\n7\n\n")
    assert (cells(table), table.lines, table.has_headings) == (["5", "7"], [2, 4], False)


def test_a_workbook(read, workbook):
    def formats(book):
        for place, number_format in ("A4", '0 "kN"'), ("C4", "0%"), ("C5", "0%"):
            book.active[place].number_format = number_format

    lines = ["Press"], [], ["Force", "Speed [m/s]", "Share"], [30, 1.234, 0.25]
    table = read(workbook([*lines, ["Total", None, 0.25]], formats))
    assert (cells(table), table.lines) == (["30 kN|1.2340 m/s|25 %"], [4])


@pytest.mark.parametrize(
    ("lines", "edit", "words"),
    [
        ([["Force"], [date(2030, 5, 1)]], None, "line 2: .* is a date"),
        ([["Force"], ["=1+1"], [2]], None, "line 2: the formula has no saved result"),
        ([["Phase", "Force"], ["a", 1], ["b", "#REF!"]], None, "line 3: the cell holds the error"),
        ([["Force"], [1]], lambda book: book.copy_worksheet(book.active), "could each be"),
        ([["Force"], [1]], lambda book: book.active.cell(40_000, 1, 2), "30,000 lines"),
    ],
)
def test_a_workbook_that_is_refused(read, workbook, lines, edit, words):
    with pytest.raises(RequestError, match=f"file_content: .*{words}"):
        read(workbook(lines, edit))


@pytest.mark.parametrize(
    ("after", "size", "words"), [("</styleSheet>", 2, "styles"), ("</worksheet>", 17, "16 MiB")]
)
def test_a_workbook_past_a_limit_is_not_opened(read, workbook, after, size, words):
    # It must not pack too well, or the limit on its growth would come first.
    padding = random.Random(0).randbytes(200_000).hex() + " " * (size << 20)
    with pytest.raises(RequestError, match=words):
        read(workbook([["Force"], [1]], xml=[(after, f"{after}<!--{padding}-->")]))


@pytest.mark.parametrize(
    ("fields", "where"),
    [
        ({"input": "life_h"}, "input"),
        ({"family": "plsaa"}, "family"),
        ({"columns": ["force"]}, "columns[0]"),
        ({"columns": ["force_n"] * 2}, "columns[1]"),
        ({"columns": []}, "text"),
        ({"file_content": b"1"}, "file_content"),
        ({"revision": "0" * 16}, "revision"),
    ],
)
def test_a_bad_request(read, fields, where):
    with pytest.raises(RequestError) as raised:
        read("1", **fields)
    assert [fault.where for fault in raised.value.faults] == [where]


def test_the_rows_go_straight_into_an_application(local, read):
    table = read("Kraft;Drehzahl;Anteil\nkN;1/min;%\n20;300;100")
    typed = [{"force_n": 20_000, "speed_rpm": 300, "share_pct": 100}]
    asked = ({"duty_cycle": each, "life_h": 2000} for each in (table.rows, typed))
    one, other = (local.configure("plsa", application=each, skip_reasons=True) for each in asked)
    assert one.recommendations == other.recommendations


def test_only_a_column_has_headings(tmp_path):
    (folder := tmp_path / "rules" / "toy").mkdir(parents=True)
    pack = "format: 1\ntitle: Toy\noptions: {a: {values: [x]}}\ninputs: {b: {headings: [c]}}"
    (folder / "toy.yaml").write_text(pack)
    with pytest.raises(axisfit.FileError, match="only a column of a list has headings"):
        axisfit.Local(tmp_path)
