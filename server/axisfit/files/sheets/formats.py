"""What a workbook's number format shows beside a number, such as the kN of `0 "kN"`."""

import operator
import re
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from axisfit.caches import cached

_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')
_TOKEN = re.compile(f"{_LITERAL.pattern}|General|[Ee][-+]|.", re.IGNORECASE | re.DOTALL)
_PADDED = re.compile(r"(0+)(?:\.(0+))?")
_DIGIT = re.compile(r"[0#?@]|General", re.IGNORECASE)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?[0-9]+(?:\.[0-9]+)?)\]")
_CURRENCY = re.compile(r"\[\$([^-\]]*)[^\]]*\]")
_TESTS: dict[str, Callable[[Decimal, Decimal], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
# Characters that a format uses for a sign or a zero, and that are no unit.
_SIGNS = "+-–−()"


class Look(NamedTuple):
    """What a number format shows around a number, and how it scales the number."""

    before: str = ""
    after: str = ""
    currency: str = ""  # from a tag such as [$€]; not repeated in `before` or `after`
    thousands: int = 0  # how often the number is divided by 1,000


class _Section(NamedTuple):
    test: str
    bound: Decimal
    look: Look


def look(number_format: str, number: Decimal) -> Look:
    """How a format shows this number. A format has a section for each range of numbers."""
    sections = _sections(number_format)
    return next((s.look for s in sections if _TESTS[s.test](number, s.bound)), sections[-1].look)


@cached
def text_look(number_format: str) -> Look:
    """How a format shows text, which its last section decides."""
    last = _parts(number_format)[-1]
    return _look(last) if "@" in last else Look()


def unrounded(number_format: str, number: Decimal) -> str:
    """A number with the zeros or the percent sign that its format adds, but never rounded."""
    pattern = _LITERAL.sub("", number_format).partition(";")[0].strip()
    if "%" in pattern:
        return f"{number.scaleb(2):f}%"
    if not (padded := _PADDED.fullmatch(pattern)):
        return f"{number:f}"
    whole, _, fraction = f"{abs(number):f}".partition(".")
    fraction = fraction.ljust(len(padded[2] or ""), "0")
    return f"{'-' * (number < 0)}{whole.zfill(len(padded[1]))}{'.' * bool(fraction)}{fraction}"


def _parts(number_format: str) -> list[list[str]]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


@cached
def _sections(number_format: str) -> list[_Section]:
    parts = _parts(number_format)
    # Without conditions, the sections go by the number's sign.
    parts = [part for part in parts[:3] if "@" not in part] or parts[:1]
    usual = [(">" if len(parts) > 2 else ">=", "0"), ("<", "0"), ("=", "0")]
    sections = []
    for part, by_sign in zip(parts, usual, strict=False):
        stated = next(filter(None, map(_CONDITION.fullmatch, part)), None)
        test, bound = stated.groups() if stated else by_sign
        sections.append(_Section(test, Decimal(bound), _look(part)))
    return sections


def _look(tokens: list[str]) -> Look:
    digits = [index for index, token in enumerate(tokens) if _DIGIT.fullmatch(token)] or [-1]
    before, after = tokens[: max(digits[0], 0)], tokens[digits[-1] + 1 :]
    # A comma scales the number if it follows the last digit, or the last before the point.
    pattern = "".join(token for token in tokens if len(token) == 1)
    thousands = sum(map(len, re.findall("(?<=[0#?]),+(?![0#?,])", pattern)))
    currency = "".join(found[1] for found in map(_CURRENCY.fullmatch, tokens) if found)
    return Look(_text(before).lstrip(), _text(after).rstrip(), currency.strip(), thousands)


def _text(tokens: list[str]) -> str:
    text = "".join(map(_literal, tokens))
    return text if text.strip(_SIGNS + " ") else ""


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:] if token[0] == "\\" else token.strip('"')
    if token[0] in "_*":  # padding: a space as wide as the next character, or a fill
        return " "
    return "" if token[0] in "[.,%()" else token
