"""The items that the top lines of a bill of materials can name."""

from collections.abc import Iterator

from axisfit import numbers
from axisfit.engine.compile.bills import TopLine
from axisfit.engine.evaluate.view import View
from axisfit.engine.model import Model
from axisfit.engine.optimize.ranking import variations
from axisfit.engine.solve.instance import Instance


def is_listable(top: TopLine) -> bool:
    """Whether the options alone decide a line's item."""
    return not any(field.inputs for field in top.line.item.fields)


def occurrences(model: Model, top: TopLine) -> Iterator[tuple[str, View]]:
    """A listable line's item for each setting of its options that some application might allow."""
    instance = Instance(model, {})
    is_input_independent = sum(
        1 << index
        for index, rule in enumerate(model.rules)
        if not any(expr.inputs for clause in rule.clauses for expr in clause.expressions())
    )
    if instance.solver.dead(assumptions := instance.rules & is_input_independent):
        return
    conditions = [condition for condition in top.conditions if not condition.inputs]
    for codes in variations(
        instance, assumptions, sorted(top.item_scope), [0] * len(instance.tree.sizes)
    ):
        view = instance.view(codes)
        if all(map(view.holds, conditions)):
            yield view.render(top.line.item, show=numbers.exact), view
