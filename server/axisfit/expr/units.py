"""The one table of units. Requests are converted by it, and formulas are checked against it.

A literal may hide a unit, as 230 does in `power_w / 230`, so a product with a literal has no known
unit. An unknown unit agrees with every other.

Format 1 of packs tolerates some unit mismatches, which `pack check` reports. With `lenient`,
exactly those mismatches are ignored, so that such a pack still loads.
"""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from axisfit.caches import cached

_DEGREE = math.pi / 180
_LBF, _INCH = 4.4482216152605, 0.0254

# For each quantity: its powers of mass, length, time and temperature; and its units' sizes in SI.
TABLE: dict[str, tuple[tuple[int, ...], dict[str, float]]] = {
    "force": ((1, 1, -2, 0), {
        "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "lbf": _LBF, "kip": 1e3 * _LBF}),
    "length": ((0, 1, 0, 0), {
        "mm": 1e-3, "μm": 1e-6, "cm": 1e-2, "m": 1, "km": 1e3,
        "in": _INCH, "ft": 12 * _INCH, "thou": _INCH / 1000}),
    "linear speed": ((0, 1, -1, 0), {
        "mm/s": 1e-3, "m/s": 1, "mm/min": 1e-3 / 60, "m/min": 1 / 60,
        "in/s": _INCH, "in/min": _INCH / 60}),
    "acceleration": ((0, 1, -2, 0), {
        "m/s2": 1, "mm/s2": 1e-3, "in/s2": _INCH, "ft/s2": 12 * _INCH}),
    "rotary speed": ((0, 0, -1, 0), {"rpm": 1 / 60, "1/s": 1, "rad/s": 1 / math.tau}),
    "time": ((0, 0, 1, 0), {"s": 1, "ms": 1e-3, "min": 60, "h": 3600}),
    "torque": ((1, 2, -2, 0), {
        "Nm": 1, "Nmm": 1e-3, "Ncm": 1e-2, "kNm": 1e3,
        "lbf ft": _LBF * 12 * _INCH, "lbf in": _LBF * _INCH, "oz in": _LBF * _INCH / 16}),
    "rigidity": ((1, 0, -2, 0), {"N/μm": 1e6, "N/mm": 1e3, "kN/mm": 1e6, "kN/μm": 1e9}),
    "mass": ((1, 0, 0, 0), {"kg": 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237}),
    "inertia": ((1, 2, 0, 0), {
        "kg cm2": 1e-4, "kg m2": 1, "kg mm2": 1e-6, "g cm2": 1e-7,
        "lb in2": 0.45359237 * _INCH**2}),
    "power": ((1, 2, -3, 0), {"kW": 1e3, "W": 1}),
    "pressure": ((1, -1, -2, 0), {
        "bar": 1e5, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "psi": _LBF / _INCH**2}),
    "angle": ((0, 0, 0, 0), {"°": _DEGREE, "arcmin": _DEGREE / 60, "rad": 1, "mrad": 1e-3}),
    "temperature": ((0, 0, 0, 1), {"°C": 1, "K": 1, "°F": 5 / 9}),
    "frequency": ((0, 0, -1, 0), {"Hz": 1}),
    "revolutions": ((0, 0, 0, 0), {"rev": 1}),
    "share": ((0, 0, 0, 0), {"%": 0.01}),
}  # fmt: skip
AT_ZERO_CELSIUS = {"K": 273.15, "°F": 32.0}
_SPELLINGS = {
    "μm": "um micron microns",
    "in": "inch inches \" ” ′′ ''",
    "rpm": "1/min /min min-1 r/min rev/min u/min upm",
    "1/s": "/s s-1 rev/s rps",
    "s": "sec sek seg",
    "h": "hr hrs hour hours std stunden hora horas",
    "days": "day days",
    "years": "year years yr yrs",
    "Nm": "n-m",
    "kip": "kips kipf",
    "lbf ft": "ftlbf lbf-ft ft-lbf lbft ftlb ftlbs lb-ft ft-lb ft-lbs",
    "lbf in": "inlbf lbf-in in-lbf lbin inlb inlbs lb-in in-lb in-lbs",
    "oz in": "inoz oz-in in-oz ozfin inozf ozf-in in-ozf",
    "N/μm": "n/um",
    "°": "deg",
    "arcmin": "' ′",
    "°C": "c degc oc",
    "°F": "f degf",
}
# The quantity of each unit that can be converted to another.
QUANTITIES = {unit: name for name, (_, sizes) in TABLE.items() if len(sizes) > 1 for unit in sizes}
_SYMBOLS = {s: (size, powers) for powers, sizes in TABLE.values() for s, size in sizes.items()}
# Letter case is forgiven, except where it tells mega from milli.
_LOOSE = {unit.lower().replace(" ", ""): unit for unit in QUANTITIES if unit[0] != "M"} | {
    other: unit for unit, others in _SPELLINGS.items() for other in others.split()
}
# Turns and angles are both dimensionless in SI, but must not be mixed: a turn is 2π radians.
_TURNS, _ANGLES = {"rev", "rpm", "Hz", "1/s"}, TABLE["angle"][1].keys()
_UNKNOWN_TO_LENIENT = {"MN", "kgf", "lbf", "kip", "in", "ft", "thou", "t", "lb", "psi", "K", "°F"}
_LENIENT_SYMBOLS = _SYMBOLS.keys() - _UNKNOWN_TO_LENIENT

# The units of name endings. _min, _g, _w and _c often mean something else, and are left out.
_ENDINGS = {
    **{s.lower(): s for s in _LENIENT_SYMBOLS - {"min", "g", "W"} if not re.search("[ /]", s)},
    "um": "μm",
    "pct": "%",
    "deg": "°",
    **{f"{length}{power}": f"{length}{power}" for length in ("mm", "cm", "m") for power in "234"},
    **{f"{length}_{t}": f"{length}/{t}" for length in ("mm", "m") for t in ("s", "s2", "min")},
    **{"n_um": "N/μm", "n_mm2": "N/mm2"},
}
# After one of these words an ending is ignored as ambiguous: _kg_m may be kg·m or kg/m.
_JOINERS = {*_ENDINGS, "per", "g", "w", "l", "c", "k", "1"}
_FACTOR = re.compile(r"([^0-9]+)([2-4]?)")


class Unit(NamedTuple):
    """A product of powers of symbols."""

    factors: tuple[tuple[str, float], ...]
    lenient: bool = False

    def __str__(self) -> str:
        terms = [(s if abs(p) == 1 else f"{s}^{abs(p):g}", p) for s, p in self.factors]
        above = "·".join(term for term, power in terms if power > 0)
        below = "·".join(term for term, power in terms if power < 0)
        if not below:
            return above or "a pure number"
        return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"

    def measure(self) -> list[float]:
        """The logarithm of the unit's size in SI, followed by its power of each base quantity."""
        size = sum(math.log(_SYMBOLS[symbol][0]) * power for symbol, power in self.factors)
        return [size, *(sum(_SYMBOLS[s][1][i] * p for s, p in self.factors) for i in range(4))]


def product(terms: Iterable[tuple[Unit | None, float]]) -> Unit | None:
    """The unit of a product of powers."""
    powers: dict[str, float] = {}
    lenient = False
    for unit, exponent in terms:
        if unit is None:
            return None
        lenient |= unit.lenient
        for symbol, power in unit.factors:
            powers[symbol] = powers.get(symbol, 0) + power * exponent
    if not all(map(math.isfinite, powers.values())):
        return None
    return Unit(tuple((symbol, power) for symbol, power in powers.items() if power), lenient)


def differ(a: Unit | None, b: Unit | None) -> bool:
    """Whether both units are known and unequal. N·m equals kN·mm."""
    if a is None or b is None or a == b:
        return False
    symbols = [{symbol for symbol, _ in unit.factors} for unit in (a, b)]
    counts = {(bool(each & _TURNS), bool(each & _ANGLES)) for each in symbols}
    if counts == {(True, False), (False, True)} and not (a.lenient or b.lenient):
        return True
    return any(abs(x - y) > 1e-9 for x, y in zip(a.measure(), b.measure(), strict=True))


def are_same(one: str, other: str) -> bool:
    """Whether two spellings are of one unit. Unlike `differ`, it tells unknown ones apart."""
    known = written(one), written(other)
    return symbol(one) == symbol(other) or (None not in known and not differ(*known))


@cached
def symbol(spelling: str) -> str:
    """The table's symbol for a unit, however people spell it. An unknown one is only tidied."""
    bare = re.sub(r"[ ·⋅*^.]", "", unicodedata.normalize("NFKC", spelling)).replace("−", "-")
    return bare if bare in QUANTITIES else _LOOSE.get(bare.lower(), bare)


@cached
def written(text: str, lenient: bool = False) -> Unit | None:
    """The unit that a `unit` key states, if all its symbols are known."""
    terms, known = [], _LENIENT_SYMBOLS if lenient else _SYMBOLS
    for place, side in enumerate(unicodedata.normalize("NFKC", text).split("/", 1)):
        for factor in re.split("[ ·*]+", side.replace("^", "").strip()):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in known:
                return None if lenient else _spelt_otherwise(text)
            terms.append((Unit(((match[1], int(match[2] or 1)),), lenient), -1 if place else 1))
    return product(terms)


def _spelt_otherwise(text: str) -> Unit | None:
    if (known := symbol(text)) not in QUANTITIES:
        return None
    return written(known) if known == "rad/s" else Unit(((known, 1),))


def in_name(name: str, lenient: bool = False) -> Unit | None:
    """The unit that a name ends in, or None if the ending is not clearly a unit."""
    return written(symbol_in_name(name), lenient) if ending(name) else None


def symbol_in_name(name: str) -> str:
    """The unit that a name ends in, spelt as in a `unit` key, or "".

    Unlike `ending`, it takes a single first letter for the figure's symbol, as in l_mm.

    >>> [symbol_in_name(name) for name in ("l_mm", "n_rpm", "m_s", "kg_m", "per_h")]
    ['mm', 'rpm', '', '', '']
    """
    first, _, rest = (own := name.rpartition(".")[2]).partition("_")
    found = rest if len(first) == 1 and rest in _ENDINGS and own not in _ENDINGS else ending(name)
    return _ENDINGS.get(found, "°C") if found else ""


def ending(name: str) -> str:
    """The words at the end of a name that are plainly a unit, if there are any."""
    words = name.rpartition(".")[2].split("_")
    if words[-1] == "c" and "temp" in name and words[-2:-1] != ["per"]:
        return "c"
    for count in (2, 1):
        last = "_".join(words[-count:])
        if len(words) > count and last in _ENDINGS:
            return "" if words[-count - 1] in _JOINERS else last
    return ""
