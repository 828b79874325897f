"""Reads numbers with units as people type them: "50 kN", "0,25 m/s", "12 in"."""

import math
import re
import unicodedata

from axisfit.errors import listing, quote
from axisfit.numbers import is_ambiguous

MAX_LENGTH = 64

# For each kind of quantity, the size of each unit in any one of them.
_UNITS: dict[str, dict[str, float]] = {
    "force": {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": 4.4482216152605},
    "length": {"mm": 1, "μm": 1e-3, "cm": 10, "m": 1e3, "km": 1e6, "in": 25.4, "ft": 304.8},
    "linear speed": {
        "mm/s": 60, "m/s": 6e4, "mm/min": 1, "m/min": 1e3, "in/s": 1524, "in/min": 25.4,
    },
    "rotary speed": {"rpm": 1, "1/s": 60, "rad/s": 30 / math.pi},
    "time": {"s": 1, "ms": 1e-3, "min": 60, "h": 3600},
    "torque": {"Nm": 1, "Nmm": 1e-3, "Ncm": 1e-2, "kNm": 1e3, "lbfft": 1.3558179483314004},
    "rigidity": {"N/μm": 1, "N/mm": 1e-3, "kN/mm": 1, "kN/μm": 1e3},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237},
    "power": {"kW": 1e3, "W": 1},
    "pressure": {"bar": 1e5, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "psi": 6894.757293168361},
    "angle": {"°": 60, "arcmin": 1, "rad": 10800 / math.pi, "mrad": 10.8 / math.pi},
    "temperature": {"°C": 1, "K": 1, "°F": 5 / 9},
}  # fmt: skip
_AT_ZERO_CELSIUS = {"K": 273.15, "°F": 32.0}
_SPELLINGS = {
    "μm": "um micron microns",
    "in": 'inch inches " ” ′′',
    "rpm": "1/min /min min-1 r/min rev/min u/min",
    "1/s": "/s s-1 rev/s rps",
    "s": "sec",
    "h": "hr hrs hour hours",
    "Nm": "n-m",
    "lbfft": "ftlbf lbf-ft ft-lbf",
    "N/μm": "n/um",
    "°": "deg",
    "arcmin": "' ′",
    "°C": "c degc oc",
    "°F": "f degf",
}
_KINDS = {unit: kind for kind, units in _UNITS.items() for unit in units}
# Letter case is forgiven, except where it tells mega from milli.
_LOOSE = {unit.lower(): unit for unit in _KINDS if not unit.startswith("M")} | {
    other: unit for unit, others in _SPELLINGS.items() for other in others.split()
}

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[0-9]*(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*)\.?"
    r"(?P<exponent>[eE][-+]?[0-9]+)? ?(?P<unit>.*)"
)
# What follows the first digits in a range, a fraction or a list; but 1/min is a unit.
_MORE_THAN_A_NUMBER = re.compile(r"[-+.,:_]|/ ?[0-9]|(?!1 ?/ ?[a-zA-Z])[0-9]")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(\1[0-9]{3})*")


class QuantityError(ValueError):
    """Text that is not a quantity of the kind wanted."""


def parse(text: str, unit: str) -> float:
    """The quantity in `unit`, which is also the unit of a bare number."""
    if len(text) > MAX_LENGTH:
        raise QuantityError(f"{quote(text)} is too long for a number")
    # Normalising would turn 10³ into 103, and 1½ into 11⁄2.
    if re.search(r"[0-9] ?[²³¹⁰-⁻¼-¾⅐-⅞]", text):
        raise QuantityError(f"{quote(text)} has a power or a fraction; write it as a plain number")
    tidy = re.sub("[−–]", "-", " ".join(unicodedata.normalize("NFKC", text).split()))
    match = _QUANTITY.fullmatch(tidy)
    if not match or not match["digits"] or _MORE_THAN_A_NUMBER.match(match["unit"]):
        raise QuantityError(f"{quote(text)} is not a number{_hint(unit)}")
    digits = _plain_digits(match["digits"], text, tidy)
    number = float(match["sign"] + digits + (match["exponent"] or ""))
    return _convert(number, match["unit"], unit, text) if match["unit"] else number


def _plain_digits(digits: str, text: str, tidy: str) -> str:
    """The digits without thousands separators, and with a point as the decimal sign."""
    if is_ambiguous(digits):
        whole = re.sub("[.,]", "", digits)
        decimal = f"{float(digits.replace(',', '.')):g}"
        readings = (quote(tidy.replace(digits, reading)) for reading in (whole, decimal))
        raise QuantityError(
            f"{quote(text)} is ambiguous, as {quote(digits[-4])} may mark thousands or decimals; "
            f"write {listing(readings)}"
        )
    if re.fullmatch(r"[0-9]*([.,][0-9]+)?", digits):
        return digits.replace(",", ".")
    if _GROUPED.fullmatch(digits):
        return re.sub("[^0-9]", "", digits)
    split = re.fullmatch(r"(.*)([.,])([0-9]+)", digits)
    if split and _GROUPED.fullmatch(split[1]) and split[2] not in split[1]:
        return f"{re.sub('[^0-9]', '', split[1])}.{split[3]}"
    raise QuantityError(f"{quote(text)} is not a number: its separators do not mark thousands")


def _convert(number: float, written: str, unit: str, text: str) -> float:
    stated, wanted = _symbol(written), _symbol(unit)
    if stated == wanted:
        return number
    kind = _KINDS.get(wanted)
    if kind is None or stated not in _UNITS[kind]:
        what = f"is a unit of {_KINDS[stated]}" if stated in _KINDS else "is no unit that fits"
        raise QuantityError(f"{quote(written)} in {quote(text)} {what}{_hint(unit)}")
    from_zero = number - _AT_ZERO_CELSIUS.get(stated, 0)
    converted = from_zero * _UNITS[kind][stated] / _UNITS[kind][wanted]
    # 12 in is 304.8 mm, and not 304.79999999999995.
    return float(f"{converted + _AT_ZERO_CELSIUS.get(wanted, 0):.14g}")


def _symbol(unit: str) -> str:
    bare = re.sub(r"[ ·⋅*^.]", "", unicodedata.normalize("NFKC", unit))
    return bare if bare in _KINDS else _LOOSE.get(bare.lower(), bare)


def _hint(unit: str) -> str:
    if kind := _KINDS.get(_symbol(unit)):
        return f"; expected {kind} in {listing(_UNITS[kind])}"
    return f"; expected a number in {unit}" if unit else "; expected a number with no unit"
