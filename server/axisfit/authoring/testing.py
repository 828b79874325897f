"""Runs a pack's cases, and finds the rules that no case covers."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from axisfit.authoring import expectations, written
from axisfit.authoring.cases import Case, read_cases
from axisfit.authoring.expectations import EXPECTATIONS, FAILS, NOT_CHECKED, PASSES, Answer
from axisfit.authoring.schema import EXPECT
from axisfit.domain.families import Families
from axisfit.domain.inputs import Reader
from axisfit.domain.requests import NamedProduct, ProductRequest, read_product
from axisfit.errors import Fault, FileError, RequestError
from axisfit.expr.types import Expr, Op
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Rule, TableRule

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
    undated = [case for case in cases if pack.has_dates and "day" not in case.fields]
    failures += _without_a_day(undated)
    for case in (case for case in cases if not pack.has_dates or "day" in case.fields):
        try:
            seen |= _run(case, families, case.request(pack.family))
            passed += 1
        except FileError as error:
            failures += [Fault(where, f"{case.name}: {what}") for where, what in error.faults]
    entries = written.rules(pack, files.sections())
    unseen = {entry: _unseen(copies, seen) for entry, copies in entries.items()}
    uncovered = {entry: outcomes for entry, outcomes in unseen.items() if outcomes}
    return Tested(pack.family, len(cases), passed, failures, len(entries), uncovered)


def _without_a_day(cases: Sequence[Case]) -> Iterator[Fault]:
    """A fault for each file with cases that would depend on the day on which they are run."""
    for case in {case.key.place.file: case for case in reversed(cases)}.values():
        message = 'the pack has dates, so every case needs a "day"; one under "shared" will do'
        yield Fault(str(case.key.place), f"{case.name}: {message}")


def _unseen(copies: Sequence[Rule | TableRule], seen: set[_RuleOutcome]) -> list[str]:
    """The outcomes of an entry that no case shows. Any member's copy will do for a repeated one."""
    wanted = dict.fromkeys(outcome for rule in copies for outcome in _outcomes(rule))
    return [o for o in wanted if not any((rule.id, o) in seen for rule in copies)]


def _excluding(named: NamedProduct, case: Case) -> NamedProduct:
    """The request with the case's exclusions, beside any that its order code implies."""
    problem, reader = named.problem, Reader(named.problem.pack)
    excluded = reader.exclusions(case.exclusions(), named.choices)
    reader.stop_if_faulty()
    for name, values in problem.exclusions.items():
        excluded.setdefault(name, set()).update(values)
    return named._replace(problem=problem.excluding(excluded))


def _run(case: Case, families: Families, request: ProductRequest) -> set[_RuleOutcome]:
    expect = Entry(case.expect, EXPECT)
    if "refused" in expect and (keys := [key for key in EXPECTATIONS if key in expect]):
        raise error_at(expect["refused"], f'a refused request has no answer for "{keys[0]}"')
    try:
        answer = Answer(_excluding(read_product(families, request), case))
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


def _outcomes(rule: Rule | TableRule) -> list[str]:
    """The outcomes that a rule can have. Some rules can only fail, or only be not checked."""
    if isinstance(rule, TableRule):
        return [PASSES, FAILS]
    demands = [c.demand for c in rule.clauses if c.can_fail]
    if not demands:
        return [NOT_CHECKED]
    forbids = all(isinstance(d, Expr) and d.op is Op.CONSTANT and not d.data for d in demands)
    return [FAILS] if forbids else [PASSES, FAILS]
