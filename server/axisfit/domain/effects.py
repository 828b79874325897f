"""Describes the side effects of a repair: figures that change, and checks that are not made."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from axisfit.domain.product import Product
from axisfit.engine import Outcome, View
from axisfit.expr.types import Template

if TYPE_CHECKING:
    from axisfit.domain.problem import Problem


def effects(problem: "Problem", choices: Mapping[str, str], repaired: Product) -> list[str]:
    """Sentences that compare the chosen product with a repaired one.

    Options that were not chosen are taken to have had the values that they have after the repair.
    """
    instance, vocabulary = problem.instance, problem.family.model.vocabulary
    chosen = vocabulary.encode(choices)
    before = instance.view([chosen.get(o, code) for o, code in enumerate(repaired.codes)])
    undefined = {name for name in choices if vocabulary.index[name] not in chosen}
    sentences = []
    for title, template in problem.pack.repair_effects.items():
        is_defined = all(undefined.isdisjoint(field.options) for field in template.fields)
        if is_defined and all(instance.can_tell(field, before.codes) for field in template.fields):
            old, new = _if_known(template, before), _if_known(template, repaired.view)
            if old and new and old != new:
                sentences.append(f"{title} goes from {old} to {new}.")
    # The new product may avoid a failed rule only because that rule is not checked for it.
    failed = repaired.problem.instance.checks(instance.rejecting(before), repaired.view)
    escaped = [check for check in failed if check.outcome is Outcome.NOT_CHECKED]
    if titles := dict.fromkeys(c.title for c in [*escaped, *repaired.unchecked_requirements()]):
        sentences.append(f"Not checked after the change: {'; '.join(titles)}.")
    return sentences


def _if_known(template: Template, view: View) -> str:
    is_known = all(view.value(field) is not None for field in template.fields)
    return view.render(template) if is_known else ""
