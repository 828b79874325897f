"""Checks numbers such as 2.453, whose point may have been meant to mark thousands."""

from collections.abc import Iterator
from typing import NamedTuple

from axisfit import numbers
from axisfit.errors import Fault, listing, quote
from axisfit.expr import quantities
from axisfit.expr.quantities import Quantity
from axisfit.packs.model import Input

_MOST_NAMED = 3


class _Doubtful(NamedTuple):
    where: str
    written: Quantity
    declared: Input

    def under(self, mark: str) -> float:
        """The number's value if `mark` is the decimal mark."""
        return quantities.parse(str(self.written.with_mark(mark)), self.declared.unit)


class DecimalMarks:
    """Gathers a request's ambiguous numbers, such as 2.453, which were read as decimals."""

    def __init__(self) -> None:
        self._doubtful: list[_Doubtful] = []
        self._with_comma = ""  # the first number that shows a decimal comma

    def note(self, where: str, text: str, declared: Input) -> None:
        """Remember a number that came as text, if it is ambiguous or shows a decimal comma."""
        if not ("." in text or "," in text) or not (written := quantities.split(text)):
            return
        if written.has_two_readings:
            self._doubtful.append(_Doubtful(where, written, declared))
        elif written.shown_mark() == ",":
            self._with_comma = self._with_comma or str(written)

    def faults(self) -> Iterator[Fault]:
        """A fault for each ambiguous, non-imperial number, if the request has a decimal comma."""
        for where, written, _ in self._doubtful if self._with_comma else ():
            if not written.is_english:
                beside = f"{quote(str(written))} is ambiguous beside {quote(self._with_comma)}"
                yield Fault(where, f"{beside}, as {written.ambiguity()}")

    def doubt(self) -> str:
        """A warning about numbers whose point could plausibly mark thousands; empty if none."""
        found = {(each.declared, each.written): each for each in reversed(self._doubtful)}
        doubts = [each for each in reversed(found.values()) if self._is_in_doubt(each)]
        if not doubts:
            return ""
        readings = [_reading(each) for each in doubts[:_MOST_NAMED]]
        if more := len(doubts) - len(readings):
            readings.append(f"{more:,} more likewise")
        return (
            f"A point was taken to mark decimals, not thousands: {'; '.join(readings)}. "
            f"To leave no doubt, write {listing(_spellings(doubts[0]))}."
        )

    def _is_in_doubt(self, number: _Doubtful) -> bool:
        return (bool(self._with_comma) or not number.written.is_english) and _is_usual(number)


def _is_usual(number: _Doubtful) -> bool:
    other, declared = number.under(","), number.declared
    bounds = [(declared.min, other), (declared.above, other), (other, declared.max)]
    bounds.append((abs(other), declared.usual_max))
    return all(low is None or high is None or low <= high for low, high in bounds)


def _reading(number: _Doubtful) -> str:
    read, other = (
        f"{numbers.exact(number.under(m))} {number.declared.unit}".rstrip() for m in ".,"
    )
    return f"{quote(str(number.written))} ({number.declared.title}) is read as {read}, not {other}"


def _spellings(number: _Doubtful) -> Iterator[str]:
    return (quote(str(number.written.with_mark(mark))) for mark in ",.")
