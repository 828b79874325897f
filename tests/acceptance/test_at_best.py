"""What `at_best` and `needs` mean. The figures are worked out by hand."""

import pytest

from axisfit.service import Service
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, OUTCOME_NOT_CHECKED, OUTCOME_PASSED
from tests.reporting.samples import Report

BEAMS = """
options:
  depth: {values: [1, 2, 4], type: number}
inputs:
  load: {}
  span: {}
  stroke: {}
values:
  moment: load * span
  capacity: 100 * depth / span
"""
SHORTEST = "at_best: {span: {formula: 2 * stroke, source: No span is shorter (ours)}, stroke: 1}\n"
BENDING = "actual: moment, at_most: 10 * depth, message: 'Bends by {actual}.'"


@pytest.fixture
def result(toy):
    def result(formula, more=SHORTEST, **application):
        family = toy(f"{BEAMS}{more}results: {{x: {{formula: '{formula}'}}}}")
        return family.validate(application=application).configuration.results.get("x")

    return result


@pytest.fixture
def check(toy):
    """The check of a rule on the beam of depth 2, or None."""

    def check(rule, more=SHORTEST, **application):
        family = toy(f"{BEAMS}{more}rules: [{{id: it, {rule}}}]")
        response = family.validate(choices={"depth": "2"}, application=application)
        found = next(iter(response.configuration.checks), None)
        assert response.valid == (found is None or found.outcome != OUTCOME_FAILED)
        return found

    return check


@pytest.mark.parametrize(
    ("formula", "application", "expected"),
    [
        ("at_best(moment)", {"load": 3, "span": 7}, 21),
        ("at_best(moment)", {"load": 3, "stroke": 5}, 30),
        ("at_best(moment)", {"load": 3}, 6),
        ("at_best(moment)", {"span": 7}, None),
        ("moment", {"load": 3, "stroke": 5}, None),
        ("at_best(1 if given(span) else 0)", {"stroke": 5}, 0),
        ("1 if given(at_best(span)) else 0", {}, 1),
        ("at_best(first(span, 9))", {"stroke": 5}, 9),
        ("at_best(first(load, span))", {"stroke": 5}, 10),
    ],
)
def test_the_function_replaces_only_what_is_missing(result, formula, application, expected):
    assert result(formula, **application) == expected


def test_a_value_takes_its_own_stand_in_only_if_it_is_still_missing_at_best(result):
    both = "at_best: {span: 2, moment: 1}\n"
    assert result("at_best(moment)", both, load=3) == 6
    assert result("at_best(moment)", both) == 1


def test_a_limit_that_fails_even_at_best_rejects(check):
    found = check(f"{BENDING}, at_best: true", load=3, stroke=5)
    assert (found.outcome, found.actual, found.limit) == (OUTCOME_FAILED, 30, 20)
    assert found.message == "Bends by 30."
    assert check(BENDING, load=3, stroke=5).outcome == OUTCOME_NOT_CHECKED


def test_a_limit_that_holds_at_best_stays_not_checked(check):
    found = check(f"{BENDING}, at_best: true", load=1, stroke=5)
    assert (found.outcome, list(found.missing_inputs)) == (OUTCOME_NOT_CHECKED, ["span"])


def test_the_message_at_best_has_the_stand_ins_and_is_for_that_case_alone(check):
    rule = f"{BENDING}, at_best: 'Even over {{span}}, {{actual}}.'"
    assert check(rule, load=3, stroke=5).message == "Even over 10, 30."
    assert check(rule, load=3, span=10).message == "Bends by 30."
    assert check(rule, load=3, span=1, stroke=5).outcome == OUTCOME_PASSED


def test_a_limit_is_not_judged_at_best_where_it_does_not_apply(check):
    assert check(f"{BENDING}, at_best: true, when: depth == 1", load=3, stroke=5) is None


@pytest.mark.parametrize(
    ("limit", "span", "outcome"),
    [
        ("at_most: capacity", "50", OUTCOME_FAILED),
        ("at_least: capacity", "0", OUTCOME_NOT_CHECKED),
        ("at_least: 0 * capacity", "0", OUTCOME_NOT_CHECKED),
    ],
    ids=["finite", "infinite", "no number"],
)
def test_only_a_limit_that_is_finite_at_best_is_judged(check, limit, span, outcome):
    rule = f"actual: load, {limit}, at_best: true, message: No."
    assert check(rule, f"at_best: {{span: {span}}}\n", load=5).outcome == outcome


def test_a_value_is_missing_where_it_lacks_what_it_needs(result, check):
    sag = "  sag: {formula: 2 * load, needs: [capacity]}\n"
    assert result("sag", sag, load=3, span=1) == 6
    assert result("sag", sag, load=3) is None
    assert result("at_best(sag)", sag + SHORTEST, load=3) == 6
    found = check("actual: sag, at_most: 1, message: No.", sag, load=3)
    assert (found.outcome, list(found.missing_inputs)) == (OUTCOME_NOT_CHECKED, ["span"])


@pytest.mark.parametrize("form", ["{}", "all: [{{{}}}]"], ids=["rule", "clause"])
@pytest.mark.parametrize(
    ("demand", "application", "outcome", "lacking"),
    [
        ("", {"load": 1, "span": 1}, OUTCOME_PASSED, []),
        ("", {}, OUTCOME_NOT_CHECKED, ["load", "span"]),
        (", require: load < 5, message: No.", {"load": 1, "span": 1}, OUTCOME_PASSED, []),
        (", require: load < 5, message: No.", {"load": 1}, OUTCOME_NOT_CHECKED, ["span"]),
        (", require: load < 5, message: No.", {"load": 9}, OUTCOME_FAILED, []),
    ],
)
def test_a_rule_that_lacks_what_it_needs_cannot_pass(
    check, form, demand, application, outcome, lacking
):
    found = check(form.format(f"needs: [load, span]{demand}"), **application)
    assert (found.outcome, list(found.missing_inputs)) == (outcome, lacking)


def test_a_needed_figure_that_is_not_printed_leaves_a_product_unverified(toy):
    family = toy(
        f"{BEAMS}lookups: [{{table: beams.csv}}]\nrules: [{{id: it, needs: [mass]}}]",
        beams="depth,mass\n1,\n2,5\n4,9\n",
    )
    assert family.configure().configuration_count == "3"
    assert family.configure(verified_only=True).configuration_count == "2"


def test_a_rule_never_fails_without_a_message(check):
    """What it needs here is not missing, but rests on 0/0."""
    found = check("needs: [kind]", "  kind: 1 if load / span > 1 else 2\n", load=0, span=0)
    assert found.message


def test_the_report_shows_the_stand_in_and_says_whose_it_is(tmp_path):
    (folder := tmp_path / "rules" / "toy").mkdir(parents=True)
    rules = f"rules: [{{id: it, {BENDING}, at_best: true}}]"
    (folder / "toy.yaml").write_text(f"format: 1\nfamily: toy\n{BEAMS}{SHORTEST}{rules}")
    service, asked = Service([tmp_path]), {"family": "toy", "choices": {"depth": "2"}}

    report = Report(service, application={"load": 3, "stroke": 5}, **asked)
    whole = " ".join("".join(report.root.itertext()).split())
    assert "Span at best" in whole
    assert "2 · 5" in whole
    assert "No span is shorter (ours)" in report.text("assumptions")

    stated = Report(service, application={"load": 3, "span": 7}, **asked)
    assert "No span is shorter" not in stated.response.html


@pytest.mark.parametrize("stand_in", ["unprinted('the least span')", "stroke", "0 / 0"])
def test_a_stand_in_that_gives_no_figure_changes_nothing(check, stand_in):
    found = check(f"{BENDING}, at_best: true", f'at_best: {{span: "{stand_in}"}}\n', load=3)
    assert found.outcome == OUTCOME_NOT_CHECKED
    assert (found.missing_inputs, found.missing_figures) == (["span"], [])
