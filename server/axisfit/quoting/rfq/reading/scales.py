"""Reads a scale of quantities, such as 10/50/100."""

import re
from typing import NamedTuple

from axisfit.errors import quote
from axisfit.files.sheets import cells
from axisfit.quoting import measures

MAX_STEPS = 12

_LONGEST = 200
_BETWEEN = re.compile(" ?[/|;] ?")
# Nobody gives a scale decimals, so 1.000 is a thousand here.
_STEP = re.compile(r"([0-9]{1,3}(?:[.,'’ ][0-9]{3})+|[0-9]+) ?([^\W\d_][^0-9]*)?")
_DENOMINATORS = (2, 3, 4, 8)
_YEARS = range(1930, 2100)  # those that a spreadsheet makes of two digits, and those to come
_RETYPE = "format the cell as text and retype it"


class Scale(NamedTuple):
    """The quantities of a scale, and the unit that stands with them."""

    steps: list[int]
    unit: str


def read_scale(text: str) -> Scale | None:
    """The scale in a tidy cell, if it has one. Raises ValueError if it may be something else.

    >>> read_scale("100 / 500 / 1.000 Stk")
    Scale(steps=[100, 500, 1000], unit='Stk')
    """
    if "/" not in text and cells.is_date(text, among_numbers=True):
        raise ValueError(f"is a date, as a spreadsheet makes of a scale such as 10/50; {_RETYPE}")
    parts = _BETWEEN.split(text) if len(text) <= _LONGEST else []
    found = [step for step in map(_STEP.fullmatch, parts) if step]
    if len(parts) < 2 or len(found) < len(parts):
        return None
    steps = [int(re.sub("[^0-9]", "", step[1])) for step in found]
    units = [step[2] for step in found if step[2]] or [""]
    if units[0] and not all(measures.is_same(units[0], unit) for unit in units):
        return None
    if len(steps) == 3 and steps[2] in _YEARS and max(steps[:2]) <= 31 and min(steps[:2]) <= 12:
        raise ValueError("may be a date or a scale; give each quantity a row")
    if len(steps) == 2 and "/" in text and steps[0] < steps[1] in _DENOMINATORS:
        raise ValueError("may be a fraction or a scale; give each quantity a row")
    if steps != sorted(set(steps)) or any(step[1][0] == "0" for step in found):
        raise ValueError(f"is no scale of rising quantities, such as {quote('10/50/100')}")
    if len(steps) > MAX_STEPS:
        raise ValueError(f"has more than the limit of {MAX_STEPS} quantities")
    return Scale(steps, units[0])


def fraction_doubt(text: str) -> str:
    """A warning about a whole number that a spreadsheet has worked out from 100/50."""
    if isinstance(text, cells.Stored) and re.search(r"[?#] ?/ ?[?#0-9]", text.number_format):
        return f"The quantity {text} is formatted as a fraction, and may have been a scale."
    return ""
