"""How far an application can grow before a configuration stops being valid."""

from collections.abc import Callable, Sequence

from axisfit.domain.problem import Question
from axisfit.engine.evaluate.application import Application, Rows
from axisfit.engine.evaluate.checks import Check, Outcome
from axisfit.packs.model import Growth, Rule
from axisfit.v1.configuration_pb2 import Configuration, Headroom

# Factors are counted in whole steps, so that the one reported is one that was tried.
_STEPS_PER_UNIT = 1000
_MOST_STEPS = 1000 * _STEPS_PER_UNIT
# A rule may fail over a stretch and hold again beyond it, so the search walks before it halves.
_STRIDE = 1.1


def add_envelope(question: Question, codes: Sequence[int], into: Configuration) -> None:
    """Add the headroom of a valid configuration in each direction that the application has."""
    for growth in question.family.pack.envelope:
        if _grown(question.application, growth, 1):
            into.envelope.append(_headroom(question, codes, growth))


def _headroom(question: Question, codes: Sequence[int], growth: Growth) -> Headroom:
    def at(steps: int) -> Question:
        grown = _grown(question.application, growth, steps / _STEPS_PER_UNIT)
        statement = question.statement._replace(application={**question.application, **grown})
        return Question(question.family, statement, question.instance.verified_only)

    def checks(steps: int) -> list[Check]:
        grown = at(steps)
        return grown.checks(grown.instance.view(codes))

    pins = dict(enumerate(codes))
    last = _last_that_holds(lambda steps: at(steps).instance.fits(pins))
    headroom = Headroom(name=growth.name, title=growth.title)
    headroom.unchecked_rules.extend(
        check.rule.id
        for check in checks(last)
        if check.outcome is Outcome.NOT_CHECKED and _reads(check.rule, growth)
    )
    if last < _MOST_STEPS:
        # With `verified_only`, a figure that runs out ends the growth as a failure does.
        first = max(checks(last + 1), key=lambda c: (c.outcome, bool(c.missing_figures)))
        headroom.factor = last / _STEPS_PER_UNIT
        headroom.rule, headroom.message = first.rule.id, first.message
    return headroom


def _last_that_holds(holds: Callable[[int], bool]) -> int:
    good = _STEPS_PER_UNIT
    while good < _MOST_STEPS and holds(bad := min(round(good * _STRIDE), _MOST_STEPS)):
        good = bad
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def _grown(application: Application, growth: Growth, factor: float) -> Application:
    """Those inputs that grow."""
    grown: dict[str, float | Rows] = {}
    for (owner, name), power in growth.powers.items():
        key = owner or name
        value = grown.get(key, application.get(key))
        if isinstance(value, float):
            grown[key] = value * factor**power
        elif isinstance(value, Rows) and name in value.cells:
            cells = {**value.cells, name: value.cells[name] * factor**power}
            grown[key] = value._replace(cells=cells)
    return grown


def _reads(rule: Rule, growth: Growth) -> bool:
    growing = {owner or name for owner, name in growth.powers}
    return any(expr.inputs & growing for clause in rule.clauses for expr in clause.expressions())
