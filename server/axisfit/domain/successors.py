"""Where a repair drops a list's member because it has ended, adds the member's successor."""

from collections.abc import Collection, Iterator, Mapping

from axisfit.domain.product import Product
from axisfit.expr.types import YES
from axisfit.packs.model import Dates


def with_successors(
    choices: Mapping[str, str], changes: dict[str, str], keep: Collection[str], repaired: Product
) -> tuple[dict[str, str], Product]:
    """A repair's changes and its product, with the first successor that fits for each member."""
    for dropped in [name for name in changes if choices.get(name) == YES]:
        for name in _successors(dropped, repaired):
            wanted = {**choices, **changes}
            if wanted.get(name) == YES or name in keep:
                break
            if found := next(
                repaired.problem.lifting(changes).recommend(wanted | {name: YES}), None
            ):
                changes, repaired = changes | {name: YES}, found
                break
    return changes, repaired


def _successors(name: str, product: Product) -> Iterator[str]:
    """A member's successor if it has ended, then that one's if it has ended too, and so on."""
    options, day = product.problem.pack.options, product.problem.statement.day
    while options[name].dates.get(YES, Dates()).have_ended(day):
        if not (name := options[name].successor):
            return
        yield name
