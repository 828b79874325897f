"""What is reported for each row of a list, as a table or a chart; and comparisons of products."""

import json
import re

import pytest

from axisfit.cli.output import answers, selection, terminal
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2, reporting_pb2
from tests.language.shop import Shop, fault

WINCH = """
options:
  drum_mm: {values: [100, 200, 400], type: number}
  paint: {values: [grey, red], default: grey}
inputs:
  pulls: {columns: {force_n: {}, time_s: {}, speed_mm_s: {}}, forms: [[force_n, time_s]]}
  hauls: {columns: {force_n: {}}}
  quiet: {type: boolean}
  grip: {}
values:
  torque_nm: {formula: pulls.force_n * drum_mm / 2000, source: Without friction (ours)}
derived_lists:
  pulls:
    from: hauls
    rows:
      - {title: "Haul {row}", cells: {force_n: hauls.force_n, time_s: 2, speed_mm_s: 50}}
      - {title: "Return {row}", cells: {force_n: -100, time_s: 1, speed_mm_s: -100}}
rules:
  - {id: drum, title: Drum size, actual: max(pulls.force_n) / 20, at_most: drum_mm, message: Small.}
results:
  girth_mm: {title: Girth, unit: mm, formula: 3 * drum_mm}
  hold: {formula: grip * drum_mm}
result_tables:
  steps:
    when: not quiet
    columns:
      torque_nm: {title: Torque, unit: Nm}
      pace: {formula: 100 / pulls.speed_mm_s}
      slip: {formula: grip * pulls.force_n}
charts:
  speed:
    when: not quiet
    width: pulls.time_s
    x_title: Time
    x_unit: s
    y_title: Speed
    unit: mm/s
    lines: {Rope: {from: 0, to: pulls.speed_mm_s}, Limit: 60, Saw: {from: 0, to: 10}}
ranking: {by: [drum_mm], differ_in: [drum_mm], compare: [hold, girth_mm]}
selection: {when: given(pulls), needs: pulls, option: drum_mm, by: drum_mm, precedence: 2}
order_code: {template: "W{drum_mm}"}
"""
CRANE = """
parts: {main: {family: winch}, luffing: {family: winch}}
ranking: {by: [main.drum_mm], differ_in: [main.drum_mm], compare: [main.girth_mm]}
"""
JOB = {"hauls": [{"force_n": 3000}]}


@pytest.fixture(scope="module")
def winch(tmp_path_factory):
    return Shop(tmp_path_factory.mktemp("winch"), winch=WINCH, crane=CRANE)


def printed(shop, family, **fields):
    request = api.ConfigureRequest(family=family, **fields)
    described = shop.service.get_family(api.GetFamilyRequest(family=family))
    return answers.configured(described, request, shop.service.configure(request))


def test_each_product_has_its_own_table(winch):
    small, large = (product.result_tables[0] for product in winch.products(application=JOB))
    assert (small.id, small.title, small.row_count) == ("steps", "Steps", 2)
    assert [(c.name, c.title, c.unit) for c in small.columns] == [
        ("torque_nm", "Torque", "Nm"),
        ("pace", "Pace", ""),
    ]
    assert [(row.title, dict(row.values)) for row in small.rows] == [
        ("Haul 1", {"torque_nm": 300, "pace": 2}),
        ("Return 1", {"torque_nm": -10, "pace": -1}),
    ]
    assert large.rows[0].values["torque_nm"] == 600


def test_unknown_cells_are_left_out_and_a_long_table_is_cut(winch):
    rows = [{"force_n": 1, "time_s": 1, "speed_mm_s": speed} for speed in (0, None, 25)] * 70
    [table] = winch.products(application={"pulls": rows})[0].result_tables
    assert (table.row_count, len(table.rows), table.rows[-1].title) == (210, 200, "200")
    assert [row.values.get("pace") for row in table.rows[:3]] == [None, None, 4]
    assert "These are the first 24 of 210 rows." in printed(
        winch, "winch", application={"pulls": rows}
    )


def test_there_is_no_table_without_its_list_or_its_condition_nor_from_a_part(winch):
    assert not winch.products()[0].result_tables
    assert not winch.products(application=JOB | {"quiet": True})[0].result_tables
    crane = winch.service.configure(api.ConfigureRequest(family="crane", application=JOB))
    assert not crane.recommendations[0].result_tables


def test_a_record_holds_no_table(winch):
    record = winch.record({"drum_mm": "200"}, application=JOB)
    assert "result_tables" not in json.loads(record)
    assert winch.recheck(record).status == records_pb2.RECHECK_STATUS_UNCHANGED


def test_the_report_has_the_table_and_what_it_assumes(winch):
    request = reporting_pb2.GetReportRequest(family="winch", application=JOB)
    html = winch.service.get_report(request).html
    assert 'Return 1</td><td class="number">-10</td><td class="number">-1</td>' in html
    assert "<i>Torque:</i> Without friction (ours)" in html


def test_a_chart_over_time_has_sloping_lines_and_a_zero_line(winch):
    request = reporting_pb2.GetChartsRequest(family="winch", application=JOB)
    [chart] = winch.service.get_charts(request).charts
    assert [[(point.x, point.y) for point in series.points] for series in chart.series] == [
        [(0, 0), (2, 50), (2, 0), (3, -100)],
        [(0, 60), (3, 60)],
        [(0, 0), (2, 10), (2, 0), (3, 10)],
    ]
    assert chart.x_axis.unit == "s"
    assert chart.description.startswith("Speed over 3 s, in 2 rows. Rope: -100 mm/s to 50 mm/s.")
    [height] = re.findall(r'y="([0-9.]+)" dy="4">0<', chart.svg)
    assert re.search(f'<path d="M[0-9]+,{float(height):g}H[0-9]+"/>', chart.svg)
    request.application["quiet"] = True
    assert not winch.service.get_charts(request).charts


def test_configure_prints_the_table_and_the_recommendations_side_by_side(winch):
    text = printed(winch, "winch", application=JOB)
    assert (
        "Side by side\n"
        "                       no. 1      no. 2\n"
        "  Girth (mm)             600      1,200\n"
        "  Margin (%)              25         62\n"
        "  Governing check  Drum size  Drum size\n"
    ) in text
    assert (
        "Steps (no. 1)\n"
        "            Torque  Pace\n"
        "                Nm\n"
        "  Haul 1       300     2\n"
        "  Return 1     -10    -1\n"
    ) in text


def test_the_comparison_counts_the_checks_that_lack_a_figure(tmp_path):
    limit = """at_most: 'drum_mm if drum_mm < 400 else unprinted("rating")'"""
    shop = Shop(tmp_path, winch=WINCH.replace("at_most: drum_mm", limit))
    text = printed(shop, "winch", application=JOB)
    assert re.search(r"lack a maker's figure +0 +1\n", text)
    assert re.search(r"1. W200\n  2. W400\n.*\n +Not verified: Drum size\n", text)


def test_a_narrow_page_takes_the_columns_in_turn(winch, monkeypatch):
    monkeypatch.setattr(terminal, "width", lambda: 50)
    text = printed(winch, "winch", application={"hauls": [{"force_n": 1}], "grip": 1e7})
    block = text[text.index("Side by side") : text.index("Share of each")]
    assert max(map(len, block.splitlines())) <= 50
    assert block.count("Girth") > 1
    assert "4,000,000,000" in block


def test_an_assembly_is_named_by_the_codes_of_its_parts(winch):
    text = printed(winch, "crane", application=JOB, choices={"main.paint": "red"})
    assert (
        "  1. Main     W200\n"
        "     Luffing  W200\n"
        "     with main.paint=red\n"
        "  2. Main     W400\n"
        "     Luffing  W200\n"
    ) in text
    assert re.search(r"Main: Girth \(mm\) +600 +1,200", text)


def test_select_compares_results_of_the_same_name_and_unit(tmp_path):
    other = WINCH.replace("3 * drum_mm", "drum_mm").replace("hold: {", "hold: {unit: N, ")
    shop = Shop(tmp_path, winch=WINCH, capstan=other)
    names, job = ["winch", "capstan"], {"hauls": [{"force_n": 7000}], "grip": 1}
    answer = shop.service.select(api.SelectRequest(application=job, families=names))
    families = {n: shop.service.get_family(api.GetFamilyRequest(family=n)) for n in names}
    assert families["winch"].compared_results == ["hold", "girth_mm"]
    text = selection.selected(families, answer)
    assert sorted(re.findall(r"Girth \(mm\) +(\S+) +(\S+)", text)[0]) == ["1,200", "400"]
    assert "hold" not in text


def test_select_sets_a_part_s_result_beside_that_of_the_bare_product(tmp_path):
    text = """
parts: {main: {family: winch}}
ranking: {compare: [main.girth_mm]}
selection: {when: given(pulls), needs: pulls, option: main.drum_mm, by: main.drum_mm}
"""
    shop, names = Shop(tmp_path, winch=WINCH, crane=text), ["winch", "crane"]
    job = {"hauls": [{"force_n": 7000}]}
    answer = shop.service.select(api.SelectRequest(application=job, families=names))
    families = {n: shop.service.get_family(api.GetFamilyRequest(family=n)) for n in names}
    rows = re.findall(r"Girth \(mm\) +(\S+) +(\S+)", selection.selected(families, answer))
    assert rows == [("1,200", "1,200")]


def test_a_long_title_wraps_beside_the_figures_of_its_check(tmp_path):
    shop = Shop(tmp_path, winch=WINCH.replace("Drum size", "Drum size " * 9 + "end"))
    assert re.search(
        r"░  Drum[a-zA-Z ]+\n +[a-zA-Z ]+ end +150, max 200\n",
        printed(shop, "winch", application=JOB),
    )


def test_the_results_of_an_assembly_stand_under_their_parts(winch):
    request = api.ConfigureRequest(family="crane", application=JOB)
    family = winch.service.get_family(api.GetFamilyRequest(family="crane"))
    text = answers.configured(family, request, winch.service.configure(request), detailed=True)
    assert "Results: Luffing (no. 1)\n  600  mm  Girth\n" in text
    report = winch.service.get_report(reporting_pb2.GetReportRequest(family="crane"))
    assert '<h3>Luffing</h3>\n<dl class="results">\n<div><dt>Girth</dt>' in report.html


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[hold, girth_mm]", "[girth]", 'no result "girth"'),
        ("precedence: 2", "precedence: high", "expected a number"),
        ("100 / pulls.speed_mm_s", "hauls.force_n", "the rows of hauls and pulls cannot be mixed"),
        ("100 / pulls.speed_mm_s", "quiet", "expected a number, not a condition"),
        ("pace: {formula: 100 / pulls.speed_mm_s}", "pace:", 'no name "pace"'),
        ("Torque, unit: Nm", "Torque, unit: N", "the unit is N, but the figure is in Nm"),
        ("result_tables:", "result_tables:\n  t: {columns: {grip: }}", "for each row of a list"),
        ("result_tables:", "result_tables:\n  t: {columns: }", "expected 1 to 20 columns"),
        ("x_unit: s", "x_unit: mm", "the unit is mm, but the figure is in s"),
        ("{from: 0, to: 10}", "{from: 0}", '"to" is missing'),
        ("{from: 0, to: 10}", "{from: 0, to: pulls.force_n}", "the units disagree"),
        ("{from: 0, to: 10}", "{from: 0, to: hauls.force_n}", "this reads hauls"),
    ],
)
def test_faults(tmp_path, old, new, message):
    assert message in fault(tmp_path, winch=WINCH.replace(old, new))
