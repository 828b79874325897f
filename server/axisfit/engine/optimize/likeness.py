"""Which of an option's values is most like another, which the option may not even have."""

import math
import re
from difflib import SequenceMatcher
from operator import eq

from axisfit.packs.model import ABSENT, Option

_LONGEST_COMPARED = 300  # A stored value that has gone may be any text.
_DIGITS = re.compile("[0-9]+")
_WORDS = re.compile("[0-9.]+|[^0-9.]+")


def unlikeness(option: Option, old: str, new: str) -> tuple[float, ...]:
    """A sort key for how unlike two values are: by their order, or else by their spelling."""
    order = [*option.values, ABSENT]
    if old == ABSENT:
        return new != option.default, order.index(new)
    if old in order:
        step = order.index(new) - order.index(old)
        # Of values with many fields, such as A1-B2-3, the nearest differ only in the last.
        stem = _WORDS.findall(old)[:-1]
        is_sibling = len(stem) > 1 and stem == _WORDS.findall(new)[:-1]
        return new == ABSENT, not is_sibling, abs(step), -step
    old = old[:_LONGEST_COMPARED]
    # Among values such as 100-A, a wrong suffix must not be repaired by changing the number.
    same_stem = all(map(eq, _WORDS.findall(old), _WORDS.findall(new)))
    letters = SequenceMatcher(None, _DIGITS.sub("0", old), _DIGITS.sub("0", new)).ratio()
    sizes = zip(_DIGITS.findall(old), _DIGITS.findall(new), strict=False)
    apart = sum(abs(math.log1p(float(one)) - math.log1p(float(other))) for one, other in sizes)
    return not same_stem, -letters, apart, new != option.default
