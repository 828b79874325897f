"""Reports and charts of conditional options, lists, functions, dates, steps and parts."""

from axisfit.service import Service
from tests.reporting.samples import WORKED, Report, charts_of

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


def test_a_rule_for_each_member_and_the_packs_own_functions(invented):
    report = Report(invented, family="urn", choices=EXTRAS)
    worked = report.text("calculation")
    # 2 * 85 + 10, against 700 and the masses of both members.
    assert "2 · Extra g (Drip tray) + Wrap g = 2 · 85 + 10 = 180 [A1]" in worked
    assert "180 ≤ 700 + Σ(310; 85)" in worked
    assert "630 ≤ 700 + Σ(310; 85)" in worked
    assert report.cited("assumptions") == ["Mass with packing: Packing, ours"]


def test_the_day_is_stated_where_it_matters(invented, hoists):
    last, late = (
        Report(invented, family="urn", choices={"seal": "T3"}, day=day)
        for day in ("2020-06-30", "2020-07-01")
    )
    assert "2020-06-30" in last.text("approval")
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
    assert all(code in report.text("product") for code in codes)
    assert [row[:2] for row in report.rows("bom")][-2:] == [["3", codes[2]], ["3.1", "CUP-300"]]
    assert "Urn: Extras: Spare base" in report.text("choices")
    assert not any(name in report.response.html for name in ("cup[3]", "Cup 3", "Spare cup"))

    worked = report.text("calculation")
    # The assembly's own rule, although its id starts like those of the urn.
    assert "910 + Σ(180; 270) ≤ 1,500" in worked
    assert "= 600 + absent + Σ(310) = 910" in worked
    assert "Volume ml (Cup 2) 0.9 · Size (Cup 2) = 0.9 · 300 = 270" in worked
    assert "270 ≤ 100 + Σ(180; 270)" in worked
    # A quarter of the pot, against nine tenths of the second cup.
    second = report.steps("Cup 2: Serving")
    assert second["Serving"] == "Pot / 4 = 600 / 4 = 150"
    assert second["Must hold"] == "Serving ≤ Volume ml → 150 ml ≤ 270 ml: met"


def test_a_bundled_part_is_worked_out_as_on_its_own(bundled, tmp_path):
    (folder := tmp_path / "rules" / "axis").mkdir(parents=True)
    (folder / "axis.yaml").write_text("format: 1\nfamily: axis\nparts: {screw: {family: plsa}}\n")
    choices = {"nut": "FEM-E-S", "size": "30x5R", "left_form": "832"}
    request = {"application": WORKED | {"stroke_mm": 1000}}
    alone = Report(bundled, family="plsa", choices=choices, **request)
    longer = {f"screw.{name}": value for name, value in choices.items()}
    within = Report(Service([tmp_path]), family="axis", choices=longer, **request)

    assert within.rows("calculation") == alone.rows("calculation")
    assert len(within.cited("assumptions")) == len(alone.cited("assumptions"))


def test_nested_calls_of_a_function_do_not_multiply_in_length(hoists):
    service = hoists(
        ("values:\n", "functions: {half: {parameters: [x], formula: (x + x) / 4}}\nvalues:\n"),
        ("safety * wear * peak_n", "half(" * 12 + "peak_n" + ")" * 12),
    )
    report = Report(service, family="hoist", application={"load_n": 8192, "height_m": 1})
    assert "(4 + 4) / 4" in report.text("calculation")
    assert len(report.text("calculation")) < 3000
