"""How far an application can grow before a configuration stops being valid."""

from collections.abc import Callable

from axisfit.domain.answers import Headroom
from axisfit.domain.problem import Problem
from axisfit.domain.product import Product
from axisfit.engine import Application, Outcome, Rows
from axisfit.errors import RequestError
from axisfit.packs.model import Growth, Pack

# Factors are whole thousandths, so that the factor that is reported has really been tried.
_STEPS_PER_UNIT = 1000
_MOST_STEPS = 1000 * _STEPS_PER_UNIT
# A rule may fail and then hold again further on, so the search takes 10 % steps before bisecting.
_STRIDE = 1.1


def envelope(product: Product) -> list[Headroom]:
    """A valid product's headroom in each of the pack's directions for which an input is given."""
    problem = product.problem
    return [_headroom(product, each) for each in problem.pack.envelope if _can_grow(problem, each)]


def _can_grow(problem: Problem, growth: Growth) -> bool:
    """Whether an input grows, and with it each derived list that the direction names."""
    grown = problem.with_derived(_grown(problem.statement.application, growth, 1).keys())
    named = problem.derived.keys() & {owner for owner, _ in growth.powers}
    return bool(grown) and named <= grown


def _headroom(product: Product, growth: Growth) -> Headroom:
    def at(steps: int) -> Problem:
        stated = product.problem.statement.application
        grown = _grown(stated, growth, steps / _STEPS_PER_UNIT)
        return product.problem.with_inputs(_on_steps(grown, stated, product.problem.pack))

    def holds(steps: int) -> bool:
        try:
            return at(steps).admits(product)
        except RequestError:
            return False

    last = _last_that_holds(holds)
    growing = product.problem.with_derived({owner or name for owner, name in growth.powers})
    unchecked = [
        check.rule.id
        for check in at(last).checks_of(product)
        if check.outcome is Outcome.NOT_CHECKED
        and any(expr.inputs & growing for expr in check.rule.expressions())
    ]
    if last == _MOST_STEPS:
        return Headroom(growth.name, growth.title, unchecked)
    try:
        beyond = at(last + 1).checks_of(product)
        # Blame a failed check or else, for `verified_only`, a check that lacks a figure.
        first = max(beyond, key=lambda check: (check.outcome, bool(check.missing_figures)))
        cause = first.rule.id, first.message
    except RequestError as error:
        cause = error.faults[0].where, f"A request is then refused: {error.faults[0]}."
    return Headroom(growth.name, growth.title, unchecked, last / _STEPS_PER_UNIT, *cause)


def _last_that_holds(holds: Callable[[int], bool]) -> int:
    good = _STEPS_PER_UNIT
    while good < _MOST_STEPS and holds(bad := min(round(good * _STRIDE), _MOST_STEPS)):
        good = bad
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def _on_steps(grown: Application, stated: Application, pack: Pack) -> Application:
    """The grown inputs, with each stepped one moved on to its next step."""
    moved = dict(grown)
    for name, value in grown.items():
        if isinstance(value, float) and isinstance(start := stated[name], float):
            further = max if value > start else min
            moved[name] = further(pack.inputs[name].nearest_steps(value), default=value)
    return moved


def _grown(application: Application, growth: Growth, factor: float) -> Application:
    """The given inputs that grow in this direction, each multiplied by `factor` to its power."""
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
