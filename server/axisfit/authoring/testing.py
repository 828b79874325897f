"""Runs a pack's cases, and finds the rules that no case covers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from axisfit.authoring import expectations
from axisfit.authoring.cases import Case, read_cases
from axisfit.authoring.expectations import EXPECTATIONS, FAILS, NOT_CHECKED, PASSES, Answer
from axisfit.authoring.schema import EXPECT
from axisfit.domain.families import Families
from axisfit.domain.requests import ProductRequest, read_product
from axisfit.errors import Fault, FileError, RequestError
from axisfit.expr.types import Expr, Op
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Rule

_RuleOutcome = tuple[str, str]  # a rule and an outcome


class Tested(NamedTuple):
    """The results of a pack's cases. `uncovered` has each rule's outcomes that no case tests."""

    family: str
    cases: int
    passed: int
    failures: list[Fault]
    rules: int
    uncovered: dict[str, list[str]]


@np.errstate(all="ignore")
def run_cases(files: PackFiles) -> Tested:
    """Run every case. Only those that pass count towards coverage."""
    families = Families({files.family: files})
    pack = families.compiled(files.family).pack
    folder, unreadable = files.folder / "cases", Faults()
    cases = read_cases(folder, unreadable)
    failures = list(unreadable.found)
    if not cases and not failures:
        failures.append(Fault(str(folder), "holds no cases; expected *.yaml files in it"))
    passed, seen = 0, set[_RuleOutcome]()
    for case in cases:
        try:
            seen |= _run(case, families, case.request(pack.family))
            passed += 1
        except FileError as error:
            failures += [Fault(where, f"{case.name}: {what}") for where, what in error.faults]
    wanted = {table.id: [PASSES, FAILS] for table in pack.tables}
    wanted |= {rule.id: _outcomes(rule) for rule in pack.rules}
    unseen = {rule: [o for o in wanted[rule] if (rule, o) not in seen] for rule in wanted}
    uncovered = {rule: outcomes for rule, outcomes in unseen.items() if outcomes}
    return Tested(pack.family, len(cases), passed, failures, len(wanted), uncovered)


def _run(case: Case, families: Families, request: ProductRequest) -> set[_RuleOutcome]:
    expect = Entry(case.expect, EXPECT)
    if "refused" in expect and (keys := [key for key in EXPECTATIONS if key in expect]):
        raise error_at(expect["refused"], f'a refused request has no answer for "{keys[0]}"')
    try:
        answer = Answer(read_product(families, request))
    except RequestError as error:
        _raise_any(_unexpected_errors(case, expect, error))
        return set()
    if "refused" in expect:
        raise error_at(expect["refused"], "the request is not refused")
    _raise_any(_differences(expect, answer))
    outcomes = [outcome for outcome in (PASSES, FAILS, NOT_CHECKED) if outcome in expect]
    seen = {(text_of(rule), o) for o in outcomes for rule in expectations.items(expect[o])}
    if answer.valid and "valid" in expect:
        seen |= {pair for pair in answer.outcomes.items() if pair[1] == PASSES}
    return seen


def _unexpected_errors(case: Case, expect: Entry, error: RequestError) -> Iterator[Fault]:
    if "refused" in expect:
        for node, message in expectations.missing_texts(
            expect["refused"], list(map(str, error.faults))
        ):
            yield Fault(str(node.place), message)
    else:
        yield from (Fault(str(case.node_of(f.where).place), str(f)) for f in error.faults)


def _differences(expect: Entry, answer: Answer) -> Iterator[Fault]:
    for key in filter(expect.__contains__, EXPECTATIONS):
        try:
            for node, message in expectations.differences(key, expect[key], answer):
                yield Fault(str(node.place), message)
        except FileError as error:
            yield from error.faults


def _raise_any(faults: Iterator[Fault]) -> None:
    if found := list(faults):
        raise FileError(*found)


def _outcomes(rule: Rule) -> list[str]:
    """The outcomes that a rule can have. Some rules can only fail, or only be not checked."""
    demands = [c.demand for c in rule.clauses if c.can_fail]
    if not demands:
        return [NOT_CHECKED]
    forbids = all(isinstance(d, Expr) and d.op is Op.CONSTANT and not d.data for d in demands)
    return [FAILS] if forbids else [PASSES, FAILS]
