"""The items that a bill of materials' top lines can name, and the options that change them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from axisfit import numbers
from axisfit.engine.compile.bills import Need, TopLine
from axisfit.engine.evaluate.view import View
from axisfit.engine.model import Model
from axisfit.engine.optimize.ranking import variations
from axisfit.engine.solve.instance import Instance


def occurrences(model: Model, top: TopLine) -> Iterator[tuple[str, View]]:
    """Every item that a listable line can name, with a view of a configuration that has it."""
    instance = Instance(model, {})
    fixed_rules = sum(
        1 << index
        for index, rule in enumerate(model.rules)
        if not any(expr.inputs for expr in rule.expressions())
    )
    if instance.solver.dead(assumptions := instance.rules & fixed_rules):
        return
    conditions = [condition for condition in top.conditions if not condition.inputs]
    blank = [0] * len(instance.tree.sizes)
    for codes in variations(instance, assumptions, sorted(top.item_scope), blank):
        view = instance.view(codes)
        if all(map(view.holds, conditions)):
            yield view.render(top.line.item, show=numbers.exact), view


def deciding_options(
    instance: Instance, chosen: Mapping[int, int], codes: Sequence[int], tops: Iterable[TopLine]
) -> Iterator[tuple[int, ...]]:
    """Each top line's unchosen options, if another valid choice changes its item or quantity."""
    pinned, view = instance.rules | instance.pins(chosen), instance.view(codes)
    open_options = {option for option, left in instance.left(chosen).items() if len(left) > 1}
    found = set()
    for top in tops:
        options = tuple(sorted(top.scope & open_options))
        if options and options not in found:
            ours = _need(top, view)
            others = map(instance.view, variations(instance, pinned, options, codes))
            if any(_need(top, other) != ours for other in others):
                found.add(options)
                yield options


def _need(top: TopLine, view: View) -> Need | None:
    if not all(map(view.holds, top.conditions)):
        return None
    return Need(view.render(top.line.item, show=numbers.exact), view.number(top.line.quantity))
