"""Reads and writes the intervals of a range, as cases have them."""

from axisfit.errors import quote
from axisfit.files.yamlfile import Node
from axisfit.numbers import exact
from axisfit.packs.entries import as_number, error_at, text_of

_OPEN = "any"


def read_interval(node: Node) -> tuple[float | None, float | None]:
    """The ends of "10 to 250", of "10 to any", or of a single value. An open end is None."""
    ends = [end.strip() for end in text_of(node).split(" to ", 1)]
    if any(end != _OPEN and as_number(end) is None for end in ends):
        forms = f"10 to 250, 10 to {_OPEN} or 25, with no unit and no comma"
        raise error_at(node, f"expected an interval such as {forms}, not {quote(text_of(node))}")
    return as_number(ends[0]), as_number(ends[-1])


def spelt(low: float | None, high: float | None) -> str:
    """An interval as `read_interval` reads it."""
    return " to ".join(dict.fromkeys(_OPEN if end is None else exact(end) for end in (low, high)))
