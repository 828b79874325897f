"""One configuration, valid or not: its checks, results and order code."""

import re

from axisfit.v1.configuration_pb2 import Outcome
from tests.naive.judge.numbers import close, shows
from tests.naive.judge.products import judge_product
from tests.naive.model import NO_VALUE
from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED


def judge_configuration(model, configuration):
    row = model.row_of(configuration)
    assert set(row) == set(model.options), "a value of no known option"
    assert NO_VALUE not in configuration.choices.values(), "an absent option among the choices"
    assert all(row[n] in each for n, each in model.space.domains.items()), f"lacks a value: {row}"
    assert model.space.having(row).any(), f"a part does not exist: {row}"

    checks = {check.rule: check for check in configuration.checks}
    assert len(checks) == len(configuration.checks), "a rule has two checks"
    assert set(checks) <= set(model.rules), "a check of no known rule"
    verdicts = {name: rule.verdict(row) for name, rule in model.rules.items()}
    for name, verdict in verdicts.items():
        _judge_check(model, checks.get(name), verdict, f"{name} on {row}: expected {verdict}")
    verified = not any(verdict.lacks_figure for verdict in verdicts.values())
    assert configuration.verified == verified, f"wrong verified on {row}"

    open_requirements = {
        name
        for name, inputs in model.requirements.items()
        if name in checks
        and checks[name].outcome == Outcome.OUTCOME_NOT_CHECKED
        and any(model.application.get(each, False) is not False for each in inputs.split())
    }
    assert set(configuration.unchecked_requirements) == open_requirements, f"requirements on {row}"

    for name, expected in model.results(row).items():
        shown = configuration.results.get(name)
        right = shown is expected if None in (shown, expected) else close(shown, expected)
        assert right, f"wrong result {name} on {row}: {shown}, expected {expected}"
    assert configuration.order_code == model.order_code(row), "wrong order code"
    if model.knows_text:
        judge_product(model, row, configuration)


def _judge_check(model, check, verdict, where):
    outcome = NOT_APPLICABLE if check is None else Outcome.Name(check.outcome)
    where = f"{where}\n{check}"
    assert outcome in (verdict.outcome, *verdict.also), f"wrong outcome of {where}"
    if check is None:
        return
    assert check.message, f"no message in {where}"

    if outcome == PASSED:
        assert not [*check.missing_inputs, *check.missing_figures], f"lacks something: {where}"
    if outcome == NOT_CHECKED:
        assert bool(check.missing_figures) == verdict.lacks_figure, f"wrong figures in {where}"
        assert check.missing_inputs or check.missing_figures, f"lacks nothing: {where}"
        if model.knows_text:
            # A column of a list may be named for the list.
            inputs = {
                n if n in model.inputs else n.rpartition(".")[0] for n in check.missing_inputs
            }
            assert inputs == verdict.inputs, f"wrong inputs in {where}"
            # A figure may be named with the part or the member that it belongs to.
            figures = {re.sub(r"^(\S+\.)?", "", name) for name in check.missing_figures}
            assert figures == verdict.figures, f"wrong figures in {where}"
    elif check.HasField("utilisation"):
        assert (check.utilisation > 1) == (outcome == FAILED), f"wrong utilisation in {where}"

    if outcome == verdict.outcome:
        assert shows(check, verdict), f"wrong numbers in {where}"
        if verdict.utilisation:
            assert close(check.utilisation, verdict.utilisation), f"wrong utilisation in {where}"
