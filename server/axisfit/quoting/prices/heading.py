"""Reads what the heading of a price says beside "price": "Preis 2027 (€/100 Stk)"."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

from axisfit.files.sheets import cells
from axisfit.files.sheets.header import plain_key
from axisfit.quoting import currencies, measures

_PRICE = re.compile(
    "(unit|net|list|gross|sales?|selling|catalog(ue)?|your)*prices?(each|ea|net|list)?|msrp|rrp"
    "|(netto|brutto|einzel|e|stu?e?ck|listen|verkaufs|katalog|vk|ihr)*preise?(netto|brutto)?"
    "|vk(netto)?|uvp|netto"
    "|precios?(unitario|unit|neto|bruto|(de)?(lista|venta|tarifa))*|p(unitario|unit)|pvp|tarifa"
)
_YEAR = re.compile(r"(?<![0-9])20(?!00)[0-9]{2}(?![0-9])")  # "from 2000" is a quantity
_SINCE = re.compile(
    r"\b(?:(?:valid |gültig )?(?:from|as of|ab)|desde) ([0-9][-0-9./]*[0-9])", re.IGNORECASE
)
_PER = re.compile(
    r"(?:\b(?:per|je|pro|por)\b|(?<![0-9])/)\s*([0-9][0-9.,']*)?\s*([^\W\d]+[23]?\.?)?", re.I
)
_WORD = re.compile(r"[^\s()\[\]/,:_0-9]+")
_NET = re.compile("(?<![a-z])(net(?![a-z])|netto|neto)")
_THOUSANDS = ("TEUR", "KEUR", "T€", "K€", "TCHF", "KUSD")


class PriceHeading(NamedTuple):
    """The terms that a heading gives all the prices below it."""

    is_usual: bool = False  # whether it says "price", and nothing that is not understood
    label: tuple[str, ...] = ()  # words as a cell's format may show them: "EUR", "100", "m"
    valid_from: date | None = None
    valid_until: date | None = None


def read_heading(heading: str) -> PriceHeading:
    """Split a heading into its terms.

    >>> read_heading("Preis 2027 (€/100 Stk)")[:3]
    (True, ('100', 'Stk', '€'), datetime.date(2027, 1, 1))
    """
    text, first, last = _period(unicodedata.normalize("NFKC", cells.tidy(heading)))
    label = []
    for found in _PER.finditer(text):
        count, unit = found[1], found[2] or ""
        if count and re.fullmatch(r"[1-9][0-9]*([.,']000)?", count):
            is_unit = measures.is_measure(unit)
            label += [re.sub("[.,']", "", count), *[unit] * is_unit]
            text = text.replace(found[0], " " if is_unit else f" {unit}")
        elif not count and unit and (measures.is_measure(unit) or measures.is_bulk(unit)):
            label.append(unit)
            text = text.replace(found[0], " ")
    for word in filter(_is_money, _WORD.findall(text)):
        label.append(word)
        text = re.sub(rf"(\b(in|en) )?{re.escape(word)}", " ", text)
    label += ["net"] * bool(_NET.search(text.lower()))
    return PriceHeading(bool(_PRICE.fullmatch(plain_key(text))), tuple(label), first, last)


def _period(text: str) -> tuple[str, date | None, date | None]:
    """The text without its year or first day, and the first and last day that these give."""
    if since := _SINCE.search(text):
        days = [date(int(since[1]), 1, 1)] if _YEAR.fullmatch(since[1]) else cells.dates(since[1])
        if len(days) == 1:
            return text.replace(since[0], " "), days[0], None
    years = _YEAR.findall(text)
    # 2026/27 and 1.4.2026 are no calendar years.
    if len(years) != 1 or re.search(rf"[0-9][-./]{years[0]}|{years[0]} ?[-–./] ?[0-9]", text):
        return text, None, None
    return text.replace(years[0], " "), date(int(years[0]), 1, 1), date(int(years[0]), 12, 31)


def _is_money(word: str) -> bool:
    """Whether a word names a currency. Many plain words, such as "all", are codes in capitals."""
    is_code = len(word) >= 3 and (word.isupper() or word.lower() in ("eur", "euro", "usd", "chf"))
    is_sign = not word.removesuffix(".").isalpha() or not word.isascii()
    return word.upper() in _THOUSANDS or bool((is_code or is_sign) and currencies.meanings(word))
