"""Reports of products that go without an option."""

from tests.reporting.samples import Report

EXTRAS = {"extras.base": "yes", "extras.tray": "yes"}


def test_what_is_absent_is_neither_listed_nor_missing(invented):
    report = Report(invented, family="urn", choices={"shell": "steel", "filters": "0"} | EXTRAS)
    listed = [row[0] for row in report.rows("choices")]
    assert listed == ["Shell", "Filters", "Seal", "Extras: Spare base", "Extras: Drip tray"]
    assert "Mesh g absent" in report.text("calculation")
    assert "= 900 + absent + Σ(310; 85) = 1,295" in report.text("calculation")
    assert "Mesh" not in report.text("not-checked")


def test_a_limit_on_something_absent_fails(invented):
    choices = {"filters": "0", "extras.lamp": "yes"}
    report = Report(invented, family="urn", choices=choices, day="2019-01-01")
    assert "Mesh g ≤ 50 → absent from this product: not met" in report.text("check-1")


def test_a_repair_that_leaves_an_option_out(invented):
    report = Report(invented, family="urn", choices={"filters": "0", "mesh": "wire"})
    assert "Mesh: leave out" in report.text("repairs")
