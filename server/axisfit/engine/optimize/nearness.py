"""How far other products are from the one that was chosen, by the pack's own measure."""

from collections.abc import Mapping

import numpy as np

from axisfit.engine.solve.instance import Instance
from axisfit.engine.solve.solver import Costs
from axisfit.expr.types import Kind

_FAR = 1e30  # a product whose measure is not known


def distances(instance: Instance, chosen: Mapping[int, int]) -> list[Costs]:
    """A cost for each measure that the choices settle, the one that counts most first.

    The measure is the size by which the family competes with others, or else its ranking's terms.
    """
    model, found = instance.model, list[Costs]()
    view = instance.view([chosen.get(option, 0) for option in range(len(instance.tree.sizes))])
    for term in [model.pack.selection.by] if model.pack.selection else model.pack.ranking.by:
        scope = model.vocabulary.scope(term.options)
        is_in_a_clique = len(scope) == 1 or scope <= model.ranking_scope
        if term.kind is not Kind.NUMBER or not (
            scope and is_in_a_clique and scope <= chosen.keys()
        ):
            continue
        if (own := view.number(term)) is not None:
            value = instance.tracer.value(term)
            clique = instance.tree.home(
                scope | value.node.frame.options | value.unknown.frame.options
            )
            apart = np.fmin(abs(instance.on_rows(value.node, clique) - own), _FAR)
            found.append({clique: np.where(instance.on_rows(value.unknown, clique), _FAR, apart)})
    return found
