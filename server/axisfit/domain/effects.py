"""What a repair changes for the machine."""

from collections.abc import Iterator, Mapping

from axisfit.engine.evaluate.checks import Check, Outcome, check
from axisfit.engine.evaluate.view import View
from axisfit.engine.solve.instance import Instance
from axisfit.expr.types import Expr, Template


class Effects:
    """Compares the product that was chosen with a repaired one.

    Options that were not chosen are taken to have had the values that they have after the repair.
    """

    def __init__(self, instance: Instance, choices: Mapping[str, str], repaired: View) -> None:
        vocabulary = instance.model.vocabulary
        chosen = vocabulary.encode(choices)
        self._instance, self._after = instance, repaired
        self._before = instance.view([chosen.get(o, code) for o, code in enumerate(repaired.codes)])
        self._undefined = {name for name in choices if vocabulary.index[name] not in chosen}

    def changes(self) -> Iterator[str]:
        """A sentence for each of the pack's `repair_effects` that is known and has changed."""
        for title, template in self._instance.model.pack.repair_effects.items():
            if all(map(self._can_tell, template.fields)):
                old, new = _known(template, self._before), _known(template, self._after)
                if old and new and old != new:
                    yield f"{title} goes from {old} to {new}."

    def escapes(self) -> Iterator[Check]:
        """The rules that failed, and that the repair does not meet but only leaves unchecked."""
        for verdict in map(self._instance.verdicts.__getitem__, self._instance.masks):
            found = self._before.at(verdict.rejected) and check(verdict, self._after)
            if found and found.outcome is Outcome.NOT_CHECKED:
                yield found

    def _can_tell(self, field: Expr) -> bool:
        # What is worked out for one configuration at a time takes for granted that it exists.
        if self._instance.tracer.value(field).node.per_point:
            return not self._undefined and self._instance.exists(
                dict(enumerate(self._before.codes))
            )
        return field.options.isdisjoint(self._undefined)


def _known(template: Template, view: View) -> str:
    is_known = all(view.value(field) is not None for field in template.fields)
    return view.render(template) if is_known else ""
