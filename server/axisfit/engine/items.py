"""The items that the top lines of a bill of materials can name."""

from collections.abc import Iterator

from axisfit import numbers
from axisfit.engine.bills import TopLine
from axisfit.engine.case import Case
from axisfit.engine.model import Model
from axisfit.engine.ranking import variations
from axisfit.engine.view import View


def is_listable(top: TopLine) -> bool:
    """Whether the options alone decide a line's item."""
    return not any(field.inputs for field in top.line.item.fields)


def occurrences(model: Model, top: TopLine) -> Iterator[tuple[str, View]]:
    """A listable line's item for each setting of its options that some application might allow."""
    case = Case(model, {})
    steady = sum(
        1 << index
        for index, rule in enumerate(model.rules)
        if not any(expr.inputs for clause in rule.clauses for expr in clause.expressions())
    )
    if case.solver.dead(assumptions := case.rules & steady):
        return
    conditions = [condition for condition in top.conditions if not condition.inputs]
    for codes in variations(case, assumptions, sorted(top.item_scope), [0] * len(case.tree.sizes)):
        view = case.view(codes)
        if all(map(view.holds, conditions)):
            yield view.render(top.line.item, show=numbers.exact), view
