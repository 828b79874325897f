"""How one rule comes out on one configuration."""

import math
from typing import NamedTuple

PASSED = "OUTCOME_PASSED"
FAILED = "OUTCOME_FAILED"
NOT_CHECKED = "OUTCOME_NOT_CHECKED"
NOT_APPLICABLE = "no check"


class Numbers(NamedTuple):
    """The figures of a limit. With `any_scale`, only their ratio is prescribed."""

    actual: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    any_scale: bool = False


class Verdict(NamedTuple):
    """An outcome, and what a check or a reason may say about it.

    `numbers` has several entries where any of them may be shown, and none where they are not
    prescribed. `also` holds outcomes that reject just as little and are just as true.
    """

    outcome: str
    inputs: frozenset = frozenset()
    figures: frozenset = frozenset()
    numbers: tuple = ()
    also: tuple = ()

    @property
    def lacks_figure(self):
        return self.outcome == NOT_CHECKED and bool(self.figures)

    @property
    def utilisation(self):
        shares = [numbers.utilisation for numbers in self.numbers]
        return max(shares) if shares and None not in shares else None


def limit(actual, bound, *, at_most, any_scale=False):
    """The numbers of a limit, with a utilisation where the ratio has a plain meaning."""
    demand, supply = (actual, bound) if at_most else (bound, actual)
    meaningful = None not in (demand, supply) and 0 <= demand < float("inf") and supply > 0
    return Numbers(actual, bound, demand / supply if meaningful else None, any_scale)


def all_of(clauses):
    """Failed if any clause is, else not checked if any is; the nearest limit gives the numbers."""
    clauses = [clause for clause in clauses if clause.outcome != NOT_APPLICABLE]
    if not clauses:
        return Verdict(NOT_APPLICABLE, also=(PASSED,))
    if len(clauses) == 1:
        return clauses[0]
    if failed := [clause for clause in clauses if clause.outcome == FAILED]:
        return Verdict(FAILED, numbers=_nearest(failed))
    if unchecked := [clause for clause in clauses if clause.outcome == NOT_CHECKED]:
        inputs = frozenset().union(*(clause.inputs for clause in unchecked))
        figures = frozenset().union(*(clause.figures for clause in unchecked))
        return Verdict(NOT_CHECKED, inputs, figures)
    limits = [clause for clause in clauses if clause.numbers != (Numbers(),)]
    # An infinite limit is no nearer than none.
    bounded = any(
        each.limit is None or math.isfinite(each.limit) for c in limits for each in c.numbers
    )
    return Verdict(
        PASSED,
        numbers=_nearest(limits if bounded or not all(c.numbers for c in limits) else clauses),
    )


def _nearest(clauses):
    if not all(clause.numbers for clause in clauses):
        return ()
    numbers = [each for clause in clauses for each in clause.numbers]
    highest = max((each.utilisation or 0) for each in numbers)
    return tuple(n for n in numbers if n.utilisation is None or n.utilisation >= highest - 1e-9)
