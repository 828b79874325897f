"""The day and the price day of a request for quotation."""

from typing import NamedTuple

from axisfit.domain.days import read_day


class Days(NamedTuple):
    """The days for which all rows are checked and priced, even if the work goes past midnight."""

    day: str
    price_day: str

    @classmethod
    def read(cls, day: str, price_day: str) -> "Days":
        """Without a day it is today, and without a price day that is the same."""
        day = read_day(day).isoformat()
        return cls(day, read_day(price_day or day, "price_day").isoformat())
