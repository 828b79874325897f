"""Currencies by ISO 4217, and the signs that stand for them."""

from decimal import Decimal
from functools import cache

from axisfit.errors import listing, quote

_SIGNS = {
    "€": "EUR", "EURO": "EUR", "£": "GBP", "¥": "JPY CNY", "￥": "JPY CNY", "円": "JPY",
    "元": "CNY", "RMB": "CNY", "CNH": "CNY", "₹": "INR", "RS": "INR PKR LKR NPR", "₩": "KRW",
    "₺": "TRY", "TL": "TRY", "₽": "RUB", "Р": "RUB", "₴": "UAH", "ГРН": "UAH", "₪": "ILS",
    "NIS": "ILS", "฿": "THB", "₫": "VND", "₱": "PHP", "RM": "MYR", "RP": "IDR", "R": "ZAR",
    "S/": "PEN", "FR": "CHF", "SFR": "CHF", "KR": "SEK NOK DKK ISK", "ZŁ": "PLN", "KČ": "CZK",
    "FT": "HUF", "LEI": "RON", "ЛВ": "BGN", "KN": "HRK", "US$": "USD", "R$": "BRL", "A$": "AUD",
    "AU$": "AUD", "C$": "CAD", "CA$": "CAD", "NZ$": "NZD", "S$": "SGD", "HK$": "HKD", "NT$": "TWD",
    "MX$": "MXN", "$": "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP",
}  # fmt: skip
_WITH_SIGNS = {code for codes in _SIGNS.values() for code in codes.split()}
_USUAL_PLACES = 2


def meanings(text: str) -> list[str]:
    """The codes of the currencies that a code or a sign may stand for; none if it is neither."""
    word = text.upper().removesuffix(".")
    return _SIGNS[word].split() if word in _SIGNS else [word] * (word in _places())


def narrowed(possible: list[str], text: str) -> list[str]:
    """The `possible` currencies (all, if empty) that a code or a sign may stand for."""
    if codes := meanings(text):
        if found := [code for code in possible or codes if code in codes]:
            return found
    # Accept an unknown sign if we know no sign for any of the possible currencies.
    elif possible and _WITH_SIGNS.isdisjoint(possible) and not (text.isascii() and len(text) == 3):
        return possible
    else:
        raise ValueError(f"{quote(text)} is no currency of ISO 4217; write its code, such as EUR")
    raise ValueError(f"{quote(text)} is not {listing(possible)}; a price list has one currency")


def smallest_unit(currency: str) -> Decimal:
    """The amount to which totals are rounded: 0.01 for most currencies."""
    return Decimal(1).scaleb(-_places()[currency])


@cache
def _places() -> dict[str, int]:
    """The decimals of each currency. ISO 4217 has none for metals and withdrawn currencies."""
    from iso_4217 import Currency  # imported late, since it reads its tables on import

    exponents = {code: each.subunit_exp for code, each in Currency.__members__.items()}
    return {code: _USUAL_PLACES if places is None else places for code, places in exponents.items()}
