"""Reads numbers with units as people type them: "50 kN", "0,25 m/s", "12 in"."""

import re
import unicodedata
from typing import NamedTuple

from axisfit.errors import listing, quote
from axisfit.expr.units import AT_ZERO_CELSIUS, QUANTITIES, TABLE, symbol
from axisfit.numbers import is_ambiguous, may_mark_thousands

MAX_LENGTH = 64

# People who use these units write 2,500 for 2500, and 12.250 for 12.25.
_ENGLISH = {
    "lbf", "kip", "in", "ft", "thou", "in/s", "in/min", "in/s2", "ft/s2", "lb in2",
    "lbf ft", "lbf in", "oz in", "lb", "psi", "°F",
}  # fmt: skip

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9]*(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*)\.?"
    r"(?P<exponent>[eE][-+]?[0-9]+)? ?(?P<unit>.*)"
)
# Text after a number that makes it a range, a fraction or a list. 1/min is a unit, though.
_MORE_THAN_A_NUMBER = re.compile(r"[-+.,:_]|/ ?[0-9]|(?!1 ?/ ?[a-zA-Z])[0-9]")
_POWER_OR_FRACTION = re.compile(r"[0-9] ?[²³¹⁰-⁻¼-¾⅐-⅞]")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(\1[0-9]{3})*")


class QuantityError(ValueError):
    """Text that is not a quantity of the kind wanted."""


class Quantity(NamedTuple):
    """The parts of a quantity, as they are written."""

    sign: str
    digits: str
    exponent: str
    unit: str

    def __str__(self) -> str:
        return f"{self.sign}{self.digits}{self.exponent} {self.unit}".rstrip()

    @property
    def is_english(self) -> bool:
        """Whether the unit is imperial, in which case a point is taken as the decimal mark."""
        return symbol(self.unit) in _ENGLISH

    @property
    def has_two_readings(self) -> bool:
        """Whether the number's only separator could mark thousands or decimals, as in 1.200."""
        return not self.exponent and may_mark_thousands(self.digits)

    def with_mark(self, mark: str) -> "Quantity":
        """The quantity respelt without ambiguity, taking `mark` as the decimal mark."""
        if not may_mark_thousands(self.digits):
            return self
        if mark in self.digits:
            return self._replace(digits=self.digits.replace(",", ".") + "0")
        return self._replace(digits=re.sub("[.,]", "", self.digits))

    def shown_mark(self) -> str:
        """The decimal mark that the digits clearly show, or ""."""
        marks = re.findall("[.,]", self.digits)
        if not marks or self.has_two_readings:
            return ""
        return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")

    def ambiguity(self) -> str:
        """A message that offers an unambiguous spelling for each of the two readings."""
        mark = self.digits[-4]
        decimal = f"{float(self.digits.replace(',', '.')):g}"
        readings = self.digits.replace(mark, ""), decimal + "0" * may_mark_thousands(decimal)
        whole, small = (quote(str(self._replace(digits=digits))) for digits in readings)
        return f"{quote(mark)} may mark thousands or decimals; write {whole} or {small}"


def split(text: str) -> Quantity | None:
    """The parts of text that is one number, with or without a unit."""
    # Normalising would turn 10³ into 103, and 1½ into 11⁄2.
    if len(text) > MAX_LENGTH or _POWER_OR_FRACTION.search(text):
        return None
    tidy = re.sub("[−–]", "-", " ".join(unicodedata.normalize("NFKC", text).split()))
    match = _QUANTITY.fullmatch(tidy)
    if not match or not match["digits"] or _MORE_THAN_A_NUMBER.match(match["unit"]):
        return None
    return Quantity(*match.groups(""))


def parse(text: str, unit: str) -> float:
    """The quantity in `unit`, which is also the unit of a bare number."""
    if not (written := split(text)):
        raise QuantityError(f"{quote(text)} {_why_no_number(text, unit)}")
    if written.is_english:
        written = written.with_mark(".")
    elif is_ambiguous(written.digits):
        raise QuantityError(f"{quote(text)} is ambiguous, as {written.ambiguity()}")
    number = float(written.sign + _plain_digits(written.digits, text) + written.exponent)
    return convert(number, written.unit, unit, text) if written.unit else number


def is_unit(text: str) -> bool:
    """Whether this is a unit that can be converted."""
    return bool(kind_of(text))


def kind_of(unit: str) -> str:
    """What a unit measures, such as "force", or "" for an unknown unit."""
    return QUANTITIES.get(symbol(unit), "")


def _why_no_number(text: str, unit: str) -> str:
    if len(text) > MAX_LENGTH:
        return "is too long for a number"
    if _POWER_OR_FRACTION.search(text):
        return "has a power or a fraction; write it as a plain number"
    return f"is not a number{_hint(unit)}"


def _plain_digits(digits: str, text: str) -> str:
    """The digits without thousands separators, and with a point as the decimal sign."""
    if re.fullmatch(r"[0-9]*([.,][0-9]+)?", digits):
        return digits.replace(",", ".")
    if _GROUPED.fullmatch(digits):
        return re.sub("[^0-9]", "", digits)
    parts = re.fullmatch(r"(.*)([.,])([0-9]+)", digits)
    if parts and _GROUPED.fullmatch(parts[1]) and parts[2] not in parts[1]:
        return f"{re.sub('[^0-9]', '', parts[1])}.{parts[3]}"
    raise QuantityError(f"{quote(text)} is not a number: its separators do not mark thousands")


def convert(number: float, written: str, unit: str, text: str) -> float:
    """A number from the unit that is `written` to another. An error quotes `text`."""
    stated, wanted = symbol(written), symbol(unit)
    if stated == wanted or (stated, wanted) == ("°", "°C"):
        return number
    kind = QUANTITIES.get(wanted)
    if kind is None or QUANTITIES.get(stated) != kind:
        what = f"a unit of {QUANTITIES[stated]}" if stated in QUANTITIES else "no unit that fits"
        raise QuantityError(f"{quote(written)} in {quote(text)} is {what}{_hint(unit)}")
    from_zero = number - AT_ZERO_CELSIUS.get(stated, 0)
    converted = from_zero * TABLE[kind][1][stated] / TABLE[kind][1][wanted]
    # 12 in is 304.8 mm, and not 304.79999999999995.
    return float(f"{converted + AT_ZERO_CELSIUS.get(wanted, 0):.14g}")


def _hint(unit: str) -> str:
    if kind := kind_of(unit):
        return f"; expected {kind} in {listing(TABLE[kind][1])}"
    return f"; expected a number in {unit}" if unit else "; expected a number with no unit"
