"""A reason is about the product that was asked for, or else says that it is not."""

import json
import re

from axisfit.cli import main
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from axisfit.v1.records_pb2 import (
    RECHECK_STATUS_INVALID,
    ExportRequest,
    RecheckRequest,
    StoredProduct,
)
from tests.reporting.samples import Report

# Its nut is 240 mm long. For a shorter stroke the maker prints no load rating.
CODE = "single 80x20Rx12.7-6 standard T5 standard 600"
SHORT_STROKE = {
    "duty_cycle": [{"force_n": 5000, "speed_rpm": 100, "share_pct": 100}],
    "stroke_mm": 20,
    "life_h": 1000,
}
ASKED = {"order_code": CODE, "application": SHORT_STROKE, "verified_only": True}
PRESS = {
    "duty_cycle": [
        {"force_n": 800, "distance_mm": 180, "time_s": 1},
        {"force_n": 85000, "distance_mm": 6, "time_s": 0.6},
        {"force_n": -800, "distance_mm": -186, "time_s": 1},
    ],
    "life_cycles": 12e6,
    "stroke_mm": 250,
}


def nut_lengths(text):
    return set(re.findall(r"no longer than the nut \((\S+) mm\)", " ".join(text.split())))


def assert_about_its_own_nut(response):
    [reason] = response.reasons
    assert (reason.rule, dict(reason.alternative)) == ("nut.life", {})
    assert nut_lengths(reason.message) == {"240"}
    assert nut_lengths(response.conflicts[0].reasons[0].message) == {"240"}


def test_validate_speaks_of_the_nut_in_the_code(service):
    assert_about_its_own_nut(service.validate(ValidateRequest(**ASKED)))


def test_export_speaks_of_the_nut_in_the_code(service):
    assert_about_its_own_nut(service.export(ExportRequest(**ASKED)))


def test_recheck_speaks_of_the_nut_in_the_record(service):
    exported = service.export(ExportRequest(order_code=CODE, application=SHORT_STROKE))
    assert not exported.reasons
    record = json.loads(exported.files[0].content)
    record["verified_only"] = True
    request = RecheckRequest(products=[StoredProduct(record=json.dumps(record))])
    [result] = service.recheck(request).results
    assert result.status == RECHECK_STATUS_INVALID
    assert_about_its_own_nut(result)


def test_the_report_speaks_of_the_nut_in_the_code(service):
    report = Report(service, **ASKED)
    assert not report.response.valid
    assert "Only verified configurations were asked for" in report.response.html
    assert nut_lengths(report.response.html) == {"240"}


def test_the_command_speaks_of_the_nut_in_the_code(tmp_path, capsys):
    (path := tmp_path / "axis.yaml").write_text(json.dumps({"application": SHORT_STROKE}))
    assert main(["validate", CODE, "--application", str(path), "--verified-only"]) == 1
    out = capsys.readouterr().out
    assert "Only verified configurations were asked for" in out
    assert nut_lengths(out) == {"240"}


def test_no_size_is_first_refused_for_another_nut_than_the_chosen_one(service):
    request = ConfigureRequest(family="plsa", choices={"nut": "FDM-E-S"}, application=PRESS)
    [sizes] = (each.values for each in service.configure(request).options if each.name == "size")
    for size in sizes:
        first = size.conflicts[0].reasons[0]
        assert not first.alternative
        assert re.findall(r"[A-Z]{3}-E-S \S+", first.message) == [f"FDM-E-S {size.value}"]
    # The static ratings of this nut on page 14; those of the single nuts are twice as high.
    reasons = [(size.value, r) for size in sizes for c in size.conflicts for r in c.reasons]
    ratings = {size: reason.limit for size, reason in reasons if reason.rule == "nut.static"}
    assert ratings == {"20x5R": 40000, "30x5R": 89000, "30x10R": 87000}


SHELVES = """
options:
  board: {values: [thin, thick]}
  bracket: {values: [short, long]}
inputs:
  load_n: {}
rules:
  - {id: made, table: shelves.csv, message: Not made.}
  - {id: load, actual: load_n, at_most: rating_n, message: "It carries {limit} N."}
"""


def test_a_reason_about_another_product_says_so_and_comes_last(toy):
    table = "board,bracket,rating_n\nthin,short,100\nthick,short,300\nthick,long,500\n"
    asked = {"choices": {"bracket": "long"}, "application": {"load_n": 200}}
    first, last = toy(SHELVES, shelves=table).value("board", "thin", **asked).conflicts
    assert [reason.rule for reason in first.reasons] == ["made"]
    [reason] = last.reasons
    assert dict(reason.alternative) == {"bracket": "short"}
    assert reason.message == "For the nearest alternative (Bracket short): It carries 100 N."


def test_a_product_that_is_not_made_has_a_reason_although_two_rules_clash(toy):
    family = toy("""
options:
  board: {values: [thin, thick]}
  bracket: {values: [short, long]}
rules:
  - {id: stock, background: true, require: bracket == "short", message: Only short ones are made.}
  - {id: thick, background: true, when: board == "thick", require: bracket == "long", message: No.}
""")
    response = family.validate(choices={"board": "thick", "bracket": "short"})
    assert not response.valid
    assert "thick" in [reason.rule for reason in response.reasons]


def test_each_table_that_excludes_a_product_gives_a_reason(toy):
    family = toy(
        """
options:
  board: {values: [thin, thick]}
  bracket: {values: [short, long]}
rules:
  - {id: boards, table: boards.csv, message: No such board.}
  - {id: brackets, table: brackets.csv, message: Not made.}
""",
        boards="board\nthin\n",
        brackets="bracket\nshort\n",
    )
    response = family.validate(choices={"board": "thick", "bracket": "long"})
    assert sorted(reason.rule for reason in response.reasons) == ["boards", "brackets"]


def test_the_first_conflict_does_not_give_the_figures_of_another_product(toy):
    """A thick red board would need the long bracket, which is not made. A grey one is too weak."""
    family = toy(
        """
options:
  board: {values: [thin, thick]}
  bracket: {values: [short, long]}
  paint: {values: [grey, red]}
rules:
  - {id: made, table: shelves.csv, message: Not made.}
  - {id: stock, background: true, require: bracket == "short", message: Only short ones are made.}
  - {id: load, actual: 200, at_most: rating_n, message: Too weak.}
""",
        shelves="board,bracket,paint,rating_n\n"
        "thin,short,red,300\nthick,short,grey,100\nthick,long,red,500\n",
    )
    first, *_ = family.value(
        "board", "thick", choices={"bracket": "short", "paint": "red"}
    ).conflicts
    assert "load" not in [reason.rule for reason in first.reasons]


def test_a_mistyped_end_is_not_blamed_on_other_sizes(service):
    """Version 352 is made for size 48 only, and version 200 at the other end is not."""
    request = ValidateRequest(order_code="FEM-E-S 30x5R 1 0 T5 R 832Z352 412Z200 1310 1 1")
    assert [reason.message for reason in service.validate(request).reasons] == [
        "The catalogue has no left end of form 832 in version 352 for size 30x5R."
    ]
