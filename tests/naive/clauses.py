"""The verdicts that the rules of every family are made of."""

import math

from tests.naive.verdict import FAILED, NOT_APPLICABLE, NOT_CHECKED, PASSED, Numbers, Verdict, limit

LACKS_INPUT = Verdict(NOT_CHECKED)
LACKS_FIGURE = Verdict(NOT_CHECKED, figures=frozenset(["unprinted"]))
# A pack is free to word a rule so that it passes where it has nothing to say.
_NO_OBJECTION = Verdict(PASSED, also=(NOT_APPLICABLE,))
NOT_ASKED = Verdict(NOT_CHECKED, also=(NOT_APPLICABLE,))


def require(holds):
    return _NO_OBJECTION if holds else Verdict(FAILED)


def _is_within(actual, bound):
    """Rounding fails nothing: 12 mm in 0.054 s on a 10 mm lead peak at 2,000 rpm, and no more."""
    return actual <= bound or math.isclose(actual, bound, rel_tol=1e-14)


def at_most(actual, bound, any_scale=False):
    if None in (actual, bound):
        return LACKS_INPUT
    numbers = limit(actual, bound, at_most=True, any_scale=any_scale)
    return Verdict(PASSED if _is_within(actual, bound) else FAILED, numbers=(numbers,))


def covers(supply, demand):
    """A limit that may be stated in other terms: hours for revolutions, a safety for a load."""
    return at_most(demand, supply, any_scale=True)


def if_asked(actual, bound):
    return NOT_ASKED if bound is None else at_most(actual, bound)


def fits(actual, bound, at_least=False):
    """A limit that may be met exactly, and so has no utilisation."""
    if bound is None:
        return NOT_ASKED
    if actual is None:
        return LACKS_INPUT
    holds = actual >= bound if at_least else actual <= bound
    return Verdict(PASSED if holds else FAILED, numbers=(Numbers(actual, bound),))
