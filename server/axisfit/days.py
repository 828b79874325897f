"""Reads a day, which requests, packs and cases all write in one way."""

import re
from contextlib import suppress
from datetime import date

from axisfit.errors import quote


def parse_day(text: str) -> date:
    """The day that YYYY-MM-DD names. Raises ValueError, with a message for users."""
    if re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    raise ValueError(f"expected a date as YYYY-MM-DD, not {quote(text)}")
