"""Lists that a pack works out from another list of the application."""

import json

import pytest

from axisfit.cli.output import answers
from axisfit.errors import RequestError
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2, reporting_pb2
from tests.language.shop import Shop, fault

HOIST = """
options:
  rope_n: {values: [1000, 2000, 4000], type: number}
inputs:
  pulls:
    columns: {force_n: {max: 100000}, time_s: {above: 0}}
  lifts:
    columns: {height_mm: {}, speed_mm_s: {}, rest_s: {default: 0}, extra_kg: {}}
    forms: [[height_mm, speed_mm_s]]
  mass_kg: {above: 0}
  shock: {default: 1}
  people: {type: boolean}
  travel_mm: {}
  wear: {}
  length_mm: {min: 100, max: 9000, step: 100, product: {repair_from: travel_mm}}
values:
  weight_n:
    formula: 10 * shock * (mass_kg + first(lifts.extra_kg, 0))
    source: Gravity, rounded (ours)
derived_lists:
  pulls:
    from: lifts
    source: A rest carries half of the weight (ours)
    columns: {speed_mm_s: {title: Speed}}
    rows:
      - title: "Lift {row}, moving"
        when: lifts.height_mm != 0
        cells:
          force_n: weight_n
          time_s: lifts.height_mm / lifts.speed_mm_s
          speed_mm_s: lifts.speed_mm_s
      - title: "Lift {row}, at rest"
        when: lifts.rest_s > 0
        cells: {force_n: weight_n / 2, time_s: lifts.rest_s}
input_checks:
  - {field: pulls, require: max(pulls.time_s) < 5, message: A stated pull is short.}
requirements:
  - {id: people, when: people, input: shock, at_least: 2, message: People need 2.}
  - {id: travel, input: travel_mm, at_least: sum(lifts.height_mm), message: As far as the lifts.}
  - {id: stated, when: given(pulls), input: travel_mm, at_least: 7000, message: Not known.}
rules:
  - {id: rope, actual: max(pulls.force_n), at_most: rope_n, message: "It pulls {actual} N."}
  - {id: worn, actual: sum(pulls.force_n) * wear, at_most: 1e6, message: Worn.}
  - {id: reach, actual: length_mm, at_least: travel_mm, message: Short.}
  - {id: sag, actual: length_mm * max(pulls.force_n), at_most: 4e6, message: Sags.}
results:
  cycle_s: {formula: sum(pulls.time_s)}
  top_mm_s: {formula: "max(first(pulls.speed_mm_s, 0))"}
ranking: {by: [rope_n]}
selection: {when: given(pulls), needs: pulls, option: rope_n, by: rope_n}
envelope:
  load: {multiplies: [pulls.force_n, mass_kg, lifts.extra_kg]}
  time: {multiplies: [pulls.time_s, length_mm]}
"""
CRANE = """
parts:
  hoist: {family: hoist, inputs: {mass_kg: load_kg + 10}}
inputs:
  load_kg: {}
rules:
  - {id: fast, actual: "max(first(pulls.speed_mm_s, 0))", at_most: 500, message: Too fast.}
"""
LIFTS = [
    {"height_mm": 1200, "speed_mm_s": 200, "rest_s": 3},
    {"height_mm": 800, "speed_mm_s": 400, "extra_kg": 50},
]
JOB = {"lifts": LIFTS, "mass_kg": 100, "length_mm": 2000}


@pytest.fixture(scope="module")
def hoist(tmp_path_factory):
    return Shop(tmp_path_factory.mktemp("hoist"), hoist=HOIST)


def best(shop, **application):
    return shop.products(application=application)[0]


def check(product, rule):
    [found] = (each for each in product.checks if each.rule == rule)
    return found


def refusal(shop, **application):
    with pytest.raises(RequestError) as raised:
        shop.configure(application=application)
    [found] = raised.value.faults
    return str(found)


def test_rules_and_results_see_the_derived_list(hoist):
    product = best(hoist, **JOB)
    assert product.choices["rope_n"] == "2000"
    assert check(product, "rope").actual == 1500
    assert dict(product.results) == {"cycle_s": 6 + 3 + 2, "top_mm_s": 400}
    assert not product.nothing_checked


def test_input_checks_and_requirements_see_what_is_stated(hoist):
    assert check(best(hoist, **JOB), "reach").limit == 2000
    stated = [{"force_n": 1, "time_s": 1}]
    assert check(best(hoist, pulls=stated, length_mm=9000), "reach").limit == 7000
    assert "is short" in refusal(hoist, pulls=[{"force_n": 1, "time_s": 6}])


def test_the_derivation_sees_what_a_requirement_has_tightened(hoist):
    product = best(hoist, lifts=LIFTS, mass_kg=100, people=True)
    assert check(product, "rope").actual == 3000


def test_without_either_list_the_derived_one_is_missing(hoist):
    assert check(best(hoist, mass_kg=100), "rope").missing_inputs == ["pulls"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"pulls": [{"force_n": 1, "time_s": 1}]},
            "application.lifts: stands in place of pulls; give only one of them",
        ),
        (
            {"mass_kg": None},
            'application.lifts[0]: for pulls, force_n in the row "Lift 1, moving" cannot be '
            "worked out: the application gives no mass_kg",
        ),
        (
            {"lifts": [LIFTS[0], {"height_mm": 5, "speed_mm_s": 0}]},
            'application.lifts[1]: for pulls, time_s in the row "Lift 2, moving" cannot be '
            "worked out: it has no finite value",
        ),
        ({"lifts": [{"height_mm": 5, "speed_mm_s": -1}]}, "it must be above 0 s, not -5 s"),
        ({"mass_kg": 20000}, "it must be at most 100,000 N, not 200,000 N"),
        (
            {"lifts": [{"height_mm": 0, "speed_mm_s": 1}]},
            "application.lifts: gives 0 rows of pulls",
        ),
        (
            {"lifts": None, "pulls": [{"force_n": 1, "time_s": 1, "speed_mm_s": 1}]},
            'application.pulls[0].speed_mm_s: no column "speed_mm_s"',
        ),
    ],
)
def test_what_cannot_be_derived_is_refused(hoist, changes, message):
    assert message in refusal(hoist, **JOB | changes)


@pytest.mark.parametrize(
    ("when", "why"),
    [("lifts.extra_kg > 0", "the row has no extra_kg"), ("sqrt(-lifts.rest_s) > 0", "no value")],
)
def test_a_row_is_not_dropped_because_its_condition_is_unknown(tmp_path, when, why):
    shop = Shop(tmp_path, hoist=HOIST.replace("lifts.rest_s > 0", when))
    message = refusal(shop, **JOB)
    assert 'lifts[0]: for pulls, whether it has the row "Lift 1, at rest"' in message
    assert why in message


def test_further_columns_are_not_listed(hoist):
    family = hoist.service.get_family(api.GetFamilyRequest(family="hoist"))
    assert [column.name for column in family.inputs[0].columns] == ["force_n", "time_s"]


def test_the_envelope_derives_the_list_anew(hoist):
    answer = hoist.validate({"rope_n": "2000"}, application=JOB, with_envelope=True)
    [load] = answer.configuration.envelope
    assert (load.name, load.factor, load.rule) == ("load", 1.333, "rope")
    assert load.unchecked_rules == ["worn"]


def test_the_command_line_prints_an_envelope_that_ends_at_a_refusal(tmp_path):
    shop = Shop(tmp_path, hoist=HOIST.replace("max: 100000", "max: 1800"))
    request = api.ValidateRequest(family="hoist", application=JOB, with_envelope=True)
    family = shop.service.get_family(api.GetFamilyRequest(family="hoist"))
    text = answers.validated(family, request, shop.service.validate(request))
    assert "× 1.2  A request is then refused: application.lifts[1]" in text


def test_repairs_and_ranges_see_the_derived_list(hoist):
    [repair] = hoist.validate({"rope_n": "2000"}, application=JOB | {"length_mm": 3000}).repairs
    assert dict(repair.input_changes) == {"length_mm": 2600}
    [found] = hoist.configure(application=JOB, with_ranges=True).ranges
    assert [(each.min, each.max) for each in found.intervals] == [(2000, 2600)]


def test_a_requirement_that_only_feeds_the_list_is_reported_if_unchecked(tmp_path):
    text = HOIST.replace("mass_kg: {above: 0}", "mass_kg: {requirement: true}")
    assert best(Shop(tmp_path, hoist=text), **JOB).unchecked_requirements == ["worn"]


def test_a_selection_sees_the_derived_list(hoist):
    answer = hoist.service.select(api.SelectRequest(application=JOB, families=["hoist"]))
    assert answer.recommendations[0].choices["rope_n"] == "2000"


def test_a_record_holds_only_what_was_stated(hoist):
    record = hoist.record({"rope_n": "2000"}, application=JOB)
    assert json.loads(record)["application"] == JOB
    assert hoist.recheck(record).status == records_pb2.RECHECK_STATUS_UNCHANGED


def test_the_report_shows_the_list_as_derived_with_its_assumptions(hoist):
    request = reporting_pb2.GetReportRequest(family="hoist", application=JOB)
    html = hoist.service.get_report(request).html
    assert "derived from Lifts" in html
    assert 'Lift 1, at rest</td><td class="number">500</td><td class="number">3</td>' in html
    assert "<i>Weight:</i> Gravity, rounded (ours)" in html
    assert "<i>Pulls:</i> A rest carries half" in html


@pytest.mark.parametrize("when", ["", ', when: kind == "tower"'])
def test_an_assembly_derives_the_list_of_its_part(tmp_path, when):
    text = CRANE.replace("family: hoist", f"family: hoist{when}")
    shop = Shop(tmp_path, crane=text + "options: {kind: {values: [tower]}}", hoist=HOIST)
    job = {"lifts": LIFTS, "load_kg": 40, "people": True, "hoist.length_mm": 2000}
    product = best(shop, **job)
    assert check(product, "hoist.rope").actual == 2000
    assert check(product, "hoist.reach").limit == 2000
    assert check(product, "fast").actual == 400
    assert "give only one" in refusal(shop, **job, pulls=[{"force_n": 1, "time_s": 1}])
    html = shop.service.get_report(
        reporting_pb2.GetReportRequest(family="crane", application=job)
    ).html
    assert "<i>Weight (Hoist):</i> Gravity, rounded (ours)" in html


def test_an_assembly_of_an_assembly_derives_it_too(tmp_path):
    shop = Shop(tmp_path, yard="parts: {crane: {family: crane}}", crane=CRANE, hoist=HOIST)
    product = best(shop, lifts=LIFTS, load_kg=90)
    assert check(product, "crane.hoist.rope").actual == 1500
    assert check(product, "crane.hoist.reach").limit == 2000


def test_pieces_share_a_derived_list_or_have_their_own(tmp_path):
    shared = "parts: {hoist: {family: hoist, count: {min: 2, max: 2}}}"
    product = best(Shop(tmp_path / "a", crane=shared, hoist=HOIST), lifts=LIFTS, mass_kg=100)
    assert check(product, "hoist[2].rope").actual == 1500
    own = "parts: {a: {family: hoist}, b: {family: hoist, inputs: {shock: 2, pulls: b.pulls}}}"
    product = best(Shop(tmp_path / "b", crane=own, hoist=HOIST), lifts=LIFTS, mass_kg=100)
    assert [check(product, f"{name}.rope").actual for name in "ab"] == [1500, 3000]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  pulls:\n    from", "  pull:\n    from", 'no list "pull"'),
        ("from: lifts", "from: mass_kg", 'no value "mass_kg"'),
        ("{speed_mm_s: {title: Speed}}", "{time_s: }", "has the column time_s already"),
        ("weight_n / 2,", "rope_n,", 'only inputs can be read here, not "rope_n"'),
        ("weight_n / 2,", "max(pulls.force_n),", "cannot be derived from itself"),
        ("weight_n / 2,", "pulls.force_n,", "each row of pulls, not lifts"),
        ("weight_n / 2,", "mass_kg,", "the units disagree"),
        ("weight_n / 2,", "people,", "expected a number, not a condition"),
        ("weight_n / 2,", "1, mass: 1,", 'no column "mass"'),
        ("force_n: weight_n / 2,", "", "a row of pulls needs force_n and time_s"),
        ("lifts.rest_s > 0", "length_mm > 0", "length_mm, which is part of the product"),
        ("when: people,", "when: length_mm > 5,", "shock, which a requirement sets from"),
        ("{row}, at rest", "{mass_kg}", "a title can hold only {row}"),
        ("[pulls.time_s,", "[pulls.speed_mm_s,", "this column is derived"),
    ],
)
def test_faults(tmp_path, old, new, message):
    assert message in fault(tmp_path, hoist=HOIST.replace(old, new))


READER = """
options: {kind: {values: [a]}}
inputs: {pulls: {columns: {force_n: {max: 100000}, time_s: {above: 0}}}}
input_checks: [{field: pulls, require: max(pulls.force_n) < 5, message: Too much.}]
"""


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ("a: {family: hoist, inputs: {shock: gear}}", 'would read "gear"'),
        ("a: {family: hoist}, b: {family: hoist, inputs: {shock: 2}}", "derived in another way"),
        ("a: {family: hoist, inputs: {pulls: null}}", "cannot be null on its own"),
        ("a: {family: hoist}, b: {family: reader}", "would not see pulls"),
    ],
)
def test_what_an_assembly_cannot_derive(tmp_path, parts, message):
    text = f"parts: {{{parts}}}\noptions: {{gear: {{values: [1, 2], type: number}}}}"
    assert message in fault(tmp_path, crane=text, hoist=HOIST, reader=READER)


@pytest.mark.parametrize("field", ["lifts", "lifts.extra_kg"])
@pytest.mark.parametrize("family", ["hoist", "crane"])
def test_an_input_check_on_each_row_names_the_first_bad_one(tmp_path, field, family):
    line = f"\n  - {{field: {field}, require: lifts.extra_kg < 50, message: Too much.}}"
    packs = {"hoist": HOIST.replace("input_checks:", f"input_checks:{line}"), "crane": CRANE}
    shop = Shop(tmp_path, **{family: packs[family]} | packs)
    where = field.replace("lifts", "application.lifts[1]")
    assert refusal(shop, lifts=LIFTS * 2).startswith(f"{where}: ")
