"""Scalar arithmetic and logic with missing values.

A number is a float, and NaN where arithmetic has no result. A condition is True or False.
Either may be Unknown.
"""

import math
from dataclasses import dataclass

NAN = math.nan


@dataclass(frozen=True)
class Unknown:
    """What a value lacks. A `spoilt` one rests on a decision about NaN, and fails its rule."""

    inputs: frozenset = frozenset()
    figures: frozenset = frozenset()
    spoilt: bool = False


def no_input(name):
    return Unknown(inputs=frozenset([name]))


def no_figure(name):
    return Unknown(figures=frozenset([name]))


def known(value):
    return not isinstance(value, Unknown)


def given(value):
    return known(value) or not (value.inputs or value.figures)


def no_result(value):
    return isinstance(value, float) and math.isnan(value)


def strict(function, *values):
    """Unknown if any value is, else without a result if any value is."""
    if unknown := [value for value in values if not known(value)]:
        return Unknown(
            frozenset().union(*(each.inputs for each in unknown)),
            frozenset().union(*(each.figures for each in unknown)),
            any(each.spoilt for each in unknown),
        )
    return NAN if any(map(no_result, values)) else function(*values)


def decision(function, *values):
    """A comparison or a look-up."""
    return strict(function, *(Unknown(spoilt=True) if no_result(v) else v for v in values))


def negation(value):
    return strict(lambda truth: not truth, value)


def conjunction(*values):
    return False if any(value is False for value in values) else strict(lambda *_: True, *values)


def disjunction(*values):
    return True if any(value is True for value in values) else strict(lambda *_: False, *values)


def choice(condition, then, otherwise):
    return strict(lambda truth: then if truth else otherwise, condition)


def first(fallback, *values):
    return next(filter(given, values), fallback)


def max_given(fallback, *values):
    stated = [value for value in values if given(value)]
    return strict(lambda *numbers: max(numbers), *stated) if stated else fallback


def needing(value, needs):
    """Unknown if anything that it needs is."""
    unknown = [need for need in needs if not known(need)]
    return strict(None, value, *unknown) if unknown else value


def divide(a, b):
    if b:
        return a / b
    return math.copysign(math.inf, a) * math.copysign(1, b) if a else NAN


def same(a, b):
    """Equal but for rounding error."""
    return math.isclose(a, b, rel_tol=1e-12) if isinstance(a, float) else a == b


def at_most(a, b):
    return a < b or same(a, b)
