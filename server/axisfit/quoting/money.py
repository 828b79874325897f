"""Currencies, and exact arithmetic on amounts of them."""

import re
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal

from axisfit.errors import quote

# Sums and products in this context lose no digit, whatever context the caller's thread has.
EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)

# ISO 4217 gives every other currency two decimal places.
_PLACES = {
    0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF",
    3: "BHD IQD JOD KWD LYD OMR TND",
}
_SIGNS = {
    "€": "EUR",
    "EURO": "EUR",
    "£": "GBP",
    "US$": "USD",
    "$": "USD CAD AUD NZD SGD HKD TWD MXN",
    "¥": "JPY CNY",
    "₹": "INR",
    "₩": "KRW",
    "FR": "CHF",
    "KR": "SEK NOK DKK ISK",
    "ZŁ": "PLN",
    "KČ": "CZK",
}


def meanings(text: str) -> list[str]:
    """The codes of the currencies that a code or a sign may stand for."""
    word = text.upper().removesuffix(".")
    if word in _SIGNS:
        return _SIGNS[word].split()
    if re.fullmatch("[A-Z]{3}", word):
        return [word]
    raise ValueError(f"{quote(text)} is no currency; write its code, such as EUR")


def smallest_unit(currency: str) -> Decimal:
    """What amounts are rounded to: 0.01 for most currencies."""
    places = next((n for n, codes in _PLACES.items() if currency in codes.split()), 2)
    return Decimal(1).scaleb(-places)


def plain(number: Decimal | None) -> str:
    """A number as it goes on the wire: with no exponent, and empty if it is unknown."""
    return "" if number is None else f"{number:f}"
