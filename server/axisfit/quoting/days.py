"""Reads the day for which prices are wanted."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime

from axisfit.errors import Fault, RequestError, quote


def read_day(text: str) -> date:
    """The day that a request names, or else today in UTC."""
    if not text:
        return datetime.now(UTC).date()
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    raise RequestError(Fault("price_day", f"expected a date as YYYY-MM-DD, not {quote(text)}"))
