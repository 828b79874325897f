"""Reads the day for which a request asks."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime

from axisfit.errors import Fault, RequestError, quote


def today() -> date:
    """Today in UTC."""
    return datetime.now(UTC).date()


def read_day(text: str, field: str = "day") -> date:
    """The day that a request's field names, or else today."""
    if not text:
        return today()
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    raise RequestError(Fault(field, f"expected a date as YYYY-MM-DD, not {quote(text)}"))
