"""Reads the figures of a terms file as people type them, and writes them as the message has them.

Each function raises ValueError, with a message for users.
"""

import re
from decimal import Decimal

from axisfit.errors import listing, quote
from axisfit.files.sheets import cells, notation
from axisfit.numbers import is_ambiguous
from axisfit.quoting import currencies
from axisfit.quoting.money import EXACT, plain

_DAYS = re.compile(r"([0-9]{1,9})(?:[.,]0)?(?: ?(?:d|days?|tage?|días?|dias?))?", re.IGNORECASE)
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def number(text: str) -> str:
    """A number with either decimal mark.

    >>> number("1,0850"), number("1.085"), number("1.250,50")
    ('1.0850', '1.085', '1250.50')
    """
    if not (readings := notation.readings(text)):
        raise ValueError(f"expected a number, not {quote(text)}")
    if len(set(readings.values())) > 1 and is_ambiguous(text.lstrip("+")):
        small, large = sorted(readings.values())
        raise ValueError(
            f"{quote(text)} may be {small.normalize(EXACT):f} or {large}; write {text}0 or {large}"
        )
    return plain(readings.get(".", readings.get(",")))


def percentage(text: str) -> str:
    """A percentage, with or without its sign. A mark in it never groups thousands.

    >>> percentage("19 %"), percentage("2,125"), percentage("0.5%")
    ('19', '2.125', '0.5')
    """
    digits = text.replace("％", "%").removesuffix("%").strip()
    if not (readings := notation.readings(digits)):
        raise ValueError(f"expected a percentage such as 12.5 %, not {quote(text)}")
    value = min(readings.values(), key=Decimal.copy_abs)
    if 0 < value < 1 and digits == text:
        meant = f"{value} % or {value.scaleb(2, EXACT):f} %"
        raise ValueError(f"{quote(text)} may be {meant}; write it with the sign")
    return plain(value)


def money(text: str) -> str:
    """An amount, and after it the currency that stood with it.

    >>> money("45,- €"), money("EUR 1,250.00"), money("45 eur"), money("45")
    ('45 €', '1250.00 EUR', '45 EUR', '45')
    """
    amount, sign = notation.split_currency(text)
    digits, _, word = text.rpartition(" ")
    if not sign and digits and currencies.meanings(word):
        amount, sign = digits, word.upper()
    return f"{number(amount)} {sign}".rstrip()


def currency(text: str) -> str:
    """The code of a currency, if the text leaves no doubt about it."""
    codes = currencies.meanings(text)
    return codes[0] if len(codes) == 1 else text


def day(text: str) -> str:
    """A day, as YYYY-MM-DD."""
    if not (found := cells.dates(text)):
        raise ValueError(f"expected a date such as 2030-12-31 or 31.12.2030, not {quote(text)}")
    if len(found) > 1:
        raise ValueError(f"{quote(text)} may be {listing(map(str, found))}; write one of those")
    return found[0].isoformat()


def days(text: str) -> int:
    """A number of days, with or without the word."""
    if not (match := _DAYS.fullmatch(text)):
        raise ValueError(f"expected a whole number of days, not {quote(text)}")
    return int(match[1])


def flag(text: str) -> bool:
    """Yes or no."""
    if text.lower() not in _FLAGS:
        raise ValueError(f"expected true or false, not {quote(text)}")
    return _FLAGS[text.lower()]
