"""Scalar arithmetic and logic with missing values.

A number is a float, and NaN where arithmetic has no result. A condition is True or False.
Either may be Unknown, and `ABSENT` where it belongs to something that the product does not have.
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
    absent: bool = False


ABSENT = Unknown(absent=True)


def no_input(name):
    return Unknown(inputs=frozenset([name]))


def no_figure(name):
    return Unknown(figures=frozenset([name]))


def known(value):
    return not isinstance(value, Unknown)


def is_number(value):
    return known(value) and math.isfinite(value)


def missing(value):
    return not known(value) and bool(value.inputs or value.figures)


def given(value):
    return value is not ABSENT and not missing(value)


def present(values):
    return [value for value in values if value is not ABSENT]


def truth(value):
    """As a condition, a member of a list is whether it is chosen."""
    if value is ABSENT:
        return False
    return value != "no" if isinstance(value, str) else value


def no_result(value):
    return isinstance(value, float) and math.isnan(value)


def strict(function, *values):
    """Absent if any value is, else unknown if any is, else without a result if any is."""
    if unknown := [value for value in values if not known(value)]:
        if any(each.absent for each in unknown):
            return ABSENT
        return Unknown(
            frozenset().union(*(each.inputs for each in unknown)),
            frozenset().union(*(each.figures for each in unknown)),
            any(each.spoilt for each in unknown),
        )
    return NAN if any(map(no_result, values)) else function(*values)


def decision(function, *values):
    """A comparison or a look-up."""
    return strict(function, *(Unknown(spoilt=True) if no_result(v) else v for v in values))


def comparison(function, a, b):
    """With something absent it is false, unless the other side is unknown."""
    sides = present([a, b])
    return decision(function if len(sides) == 2 else lambda *_: False, *sides)


def additive(function, *values):
    return strict(function, *(0.0 if value is ABSENT else value for value in values))


def extreme(function, *values):
    others = present(values)
    return strict(lambda *numbers: function(numbers), *others) if others else ABSENT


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
    unknown = [need for need in present(needs) if not known(need)]
    return strict(None, value, *unknown) if unknown else value


def divide(a, b):
    if b:
        return a / b
    return math.copysign(math.inf, a) * math.copysign(1, b) if a else NAN


def remainder(a, b):
    return (a % b or 0.0) if b else NAN


def same(a, b):
    """Equal but for rounding error."""
    return math.isclose(a, b, rel_tol=1e-12) if isinstance(a, float) else a == b


def at_most(a, b):
    return a < b or same(a, b)
