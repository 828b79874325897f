"""Reports and charts of conditional options, lists, functions, dates, steps and parts."""

from axisfit.service import Service
from tests.reporting.samples import WORKED, Report, charts_of, text_of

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


def test_an_assembly(invented):
    choices = {"cup.count": "2", "cup[2].size_ml": "300", "urn.extras.base": "yes"}
    report = Report(invented, family="tea_station", choices=choices, application={"pot_ml": 600})
    codes = ["URN glass N3 1000+base", "CUP 200 50", "CUP 300 50"]
    assert all(code in report.text("head") for code in codes)
    assert [row[:2] for row in report.rows("bom")][-2:] == [["3", codes[2]], ["3.1", "CUP-300"]]
    assert "Urn: Extras: Spare base" in report.text("choices")
    assert not any(name in report.response.html for name in ("cup[3]", "Cup 3", "Spare cup"))

    worked = report.text("calculation")
    # The assembly's own rule, although its id starts like those of the urn.
    assert "910 + sum([180, 270]) ≤ 1500" in worked
    assert "urn.mass_g = shell_g + mesh_g + sum(extra_g) = 600 + absent + sum([310])" in worked
    assert "cup[2].volume_ml = filled_ml(size_ml) = filled_ml(300) = 270" in worked
    assert "270 ≤ 100 + sum([180, 270])" in worked
    # A quarter of the pot, against nine tenths of the second cup.
    (second,) = (text_of(a) for a in report.root.iter("article") if "cup[2].serving" in text_of(a))
    assert "serving_ml = pot_ml / 4 = 600 / 4 = 150" in second
    assert "serving_ml ≤ volume_ml → 150 ml ≤ 270 ml: met" in second


def test_a_bundled_part_is_worked_out_as_on_its_own(bundled, tmp_path):
    (folder := tmp_path / "rules" / "axis").mkdir(parents=True)
    (folder / "axis.yaml").write_text("format: 1\nfamily: axis\nparts: {screw: {family: plsa}}\n")
    choices = {"nut": "FEM-E-S", "size": "30x5R", "left_form": "832"}
    request = {"application": WORKED | {"stroke_mm": 1000}}
    alone = Report(bundled, family="plsa", choices=choices, **request)
    longer = {f"screw.{name}": value for name, value in choices.items()}
    within = Report(Service([tmp_path]), family="axis", choices=longer, **request)

    def rows(report):
        return [r for r in report.rows("calculation") if r[0] != "Between assembly and parts"]

    assert rows(within) == rows(alone)
    assert len(within.rows("assumptions")) == len(alone.rows("assumptions"))
