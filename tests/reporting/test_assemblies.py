"""Reports of products with parts."""

from axisfit.service import Service
from tests.reporting.samples import WORKED, Report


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
