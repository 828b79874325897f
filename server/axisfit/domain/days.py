"""Reads the day for which a request asks."""

from datetime import UTC, date, datetime

from axisfit.days import parse_day
from axisfit.errors import Fault, RequestError


def today() -> date:
    """Today in UTC."""
    return datetime.now(UTC).date()


def read_day(text: str, field: str = "day") -> date:
    """The day that a request's field names, or else today."""
    try:
        return parse_day(text) if text else today()
    except ValueError as error:
        raise RequestError(Fault(field, str(error))) from None
