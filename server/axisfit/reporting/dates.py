"""Works out the rule that a value is offered on the day, for which a pack writes no formula."""

from datetime import date

from axisfit.packs.model import Dates
from axisfit.reporting import notation
from axisfit.reporting.worked import Criterion, Notes


def criterion(dates: Dates, day: date, failed: bool) -> Criterion:
    """The day, between those of a value's first and last day that it has."""
    terms = {"first day": dates.valid_from, "day": day, "last day": dates.valid_until}
    text = " ≤ ".join(f"{words} {each}" for words, each in terms.items() if each)
    return Criterion(notation.said(text), "", not failed, Notes())
