"""Reports and charts of conditional options, lists, functions, dates and steps."""

from tests.reporting.samples import Report, charts_of

EXTRAS = {"extras.base": "yes", "extras.tray": "yes"}


def test_what_is_absent_is_neither_listed_nor_missing(invented):
    report = Report(invented, family="urn", choices={"shell": "steel", "filters": "0"} | EXTRAS)
    listed = [row[1] for row in report.rows("choices")]
    assert listed == ["shell", "filters", "seal", "extras.base", "extras.tray"]
    assert "mesh_g = absent " in report.text("calculation")
    assert "= 900 + absent + sum([310, 85]) = 1,295" in report.text("calculation")
    assert "mesh" not in report.text("not-checked")


def test_a_limit_on_something_absent_fails(invented):
    choices = {"filters": "0", "extras.lamp": "yes"}
    report = Report(invented, family="urn", choices=choices, day="2019-01-01")
    assert "mesh_g ≤ 50 → absent from this product: not met" in report.text("check-1")


def test_a_repair_that_leaves_an_option_out(invented):
    report = Report(invented, family="urn", choices={"filters": "0", "mesh": "wire"})
    assert "Mesh: leave out" in report.text("conflicts")


def test_a_rule_for_each_member_and_the_packs_own_functions(invented):
    report = Report(invented, family="urn", choices=EXTRAS)
    worked = report.text("calculation")
    # 2 * 85 + 10, against 700 and the masses of both members.
    assert "extra_packed_g (Drip tray) = packed_g(extra_g) = packed_g(85) = 180" in worked
    assert "180 ≤ 700 + sum([310, 85])" in worked
    assert "630 ≤ 700 + sum([310, 85])" in worked
    assert (
        "packed_g(bare_g): Mass with packing: doubled(bare_g) + wrap_g. [Packing, ours]" in worked
    )
    assert "doubled(x): 2 * x." in worked
    assert ["packed_g", "Packing, ours"] in report.rows("assumptions")


def test_the_day_is_stated_where_it_matters(invented, hoists):
    last, late = (
        Report(invented, family="urn", choices={"seal": "T3"}, day=day)
        for day in ("2020-06-30", "2020-07-01")
    )
    assert "2020-06-30" in last.text("head")
    assert "day 2020-06-30 ≤ last day 2020-06-30 → met" in last.text("calculation")
    assert "day 2020-07-01 ≤ last day 2020-06-30 → not met" in late.text("calculation")
    assert "2020-07-01" not in Report(hoists(), family="hoist", day="2020-07-01").response.html


def test_a_sweep_keeps_to_the_inputs_steps(invented):
    (line,) = charts_of(invented, family="urn", choices={"shell": "steel"})["cord"].series
    assert [(p.x, p.y) for p in line.points] == [(x, 2000 - x / 10) for x in range(250, 2001, 250)]
    assert (line.operating_point.x, line.operating_point.y) == (1000, 900)
