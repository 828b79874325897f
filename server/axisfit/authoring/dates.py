"""Finds the faults in a pack's dates: successors that cannot take over."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import NamedTuple

from axisfit.domain.problem import Problem
from axisfit.errors import quote
from axisfit.expr.types import NO, YES
from axisfit.packs.model import ABSENT, Dates, Option, Pack


class _Value(NamedTuple):
    """A value of an option, or the yes of a list's member."""

    option: Option
    value: str

    @property
    def dates(self) -> Dates:
        return self.option.dates.get(self.value, Dates())

    def __str__(self) -> str:
        name = self.option.name
        return name if self.option.list_title else f"{name} {quote(self.value)}"


def first_days(pack: Pack) -> list[date]:
    """Days such that any values that are ever in effect together are so on one of them."""
    starts = (each.valid_from for o in pack.options.values() for each in o.dates.values())
    return sorted({date.min, *filter(None, starts)})


def bad_successors(timeless: Problem, option: Option) -> Iterator[str]:
    """What keeps the successors of an option's values from taking their places."""
    for value, dates in option.dates.items():
        old = _Value(option, value)
        if option.successor:
            new = _Value(timeless.pack.options[option.successor], YES)
        elif dates.successor:
            new = _Value(option, dates.successor)
        else:
            continue
        for why in filter(None, [_gap(old.dates, new.dates), _misfit(timeless, old, new)]):
            yield f"{old} ends on {dates.valid_until}, but its successor {new} {why}"


def _gap(old: Dates, new: Dates) -> str:
    last = old.valid_until or date.max
    if new.valid_from and new.valid_from - last > timedelta(days=1):
        return f"starts only on {new.valid_from}"
    return f"ends on {new.valid_until}" if new.valid_until and new.valid_until <= last else ""


def _misfit(problem: Problem, old: _Value, new: _Value) -> str:
    """Why the swap alone never gives a valid product. A value that never fits has its own fault."""
    before = {old.option.name: old.value}
    after: Mapping[str, str] = {old.option.name: NO, new.option.name: new.value}
    if not (problem.fits(before) and problem.fits({new.option.name: new.value})):
        return ""
    if not problem.fits(after):
        return "never fits without it"
    with_old, with_new = problem.available(before), problem.available(after)
    for name in (name for name in with_old if name not in after):
        # An option that comes or goes with the swap is no obstacle to it.
        if ABSENT not in with_old[name] | with_new[name] and not with_old[name] & with_new[name]:
            return f"never fits in its place: {name} would have to change too"
    return ""
