"""The units of expressions, as far as they can be told for certain.

A literal may hide a unit, as 230 does in `power_w / 230`, so a product with one has no known
unit. What has no known unit agrees with everything.
"""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

_DEGREE = math.pi / 180
# By the powers of mass, length, time and temperature: each symbol's size in SI units.
_QUANTITIES: dict[tuple[int, ...], dict[str, float]] = {
    (0, 0, 0, 0): {
        "rev": 1,
        "%": 0.01,
        "rad": 1,
        "mrad": 1e-3,
        "°": _DEGREE,
        "arcmin": _DEGREE / 60,
    },
    (1, 0, 0, 0): {"kg": 1, "g": 1e-3},
    (0, 1, 0, 0): {"μm": 1e-6, "mm": 1e-3, "cm": 1e-2, "m": 1, "km": 1e3},
    (0, 0, 1, 0): {"ms": 1e-3, "s": 1, "min": 60, "h": 3600},
    (0, 0, 0, 1): {"°C": 1},
    (0, 0, -1, 0): {"rpm": 1 / 60, "Hz": 1},
    (1, 1, -2, 0): {"N": 1, "daN": 10, "kN": 1e3},
    (1, 2, -2, 0): {"Nmm": 1e-3, "Ncm": 1e-2, "Nm": 1, "kNm": 1e3},
    (1, 2, -3, 0): {"W": 1, "kW": 1e3},
    (1, -1, -2, 0): {"Pa": 1, "kPa": 1e3, "bar": 1e5, "MPa": 1e6},
}
_SYMBOLS = {s: (size, powers) for powers, sizes in _QUANTITIES.items() for s, size in sizes.items()}

# Left out are endings that are often something else: _min, _g, _w, and _c but on a temperature.
_ENDINGS = {s.lower(): s for s in _SYMBOLS if s not in ("min", "g", "W")} | {
    "um": "μm",
    "pct": "%",
    "deg": "°",
    **{f"{length}{power}": f"{length}{power}" for length in ("mm", "cm", "m") for power in "234"},
    **{f"{length}_{t}": f"{length}/{t}" for length in ("mm", "m") for t in ("s", "s2", "min")},
    **{"n_um": "N/μm", "n_mm2": "N/mm2"},
}
# After one of these, an ending is part of a compound: is _kg_m a product or a quotient?
_JOINERS = {*_ENDINGS, "per", "g", "w", "l", "c", "k", "1"}
_FACTOR = re.compile(r"([^0-9]+)([2-4]?)")


class Unit(NamedTuple):
    """A product of powers of symbols."""

    factors: tuple[tuple[str, float], ...]

    def __str__(self) -> str:
        above, below = (
            "·".join(
                s if abs(p) == 1 else f"{s}^{abs(p):g}" for s, p in self.factors if p * sign > 0
            )
            for sign in (1, -1)
        )
        if not below:
            return above or "a pure number"
        return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"

    def measure(self) -> list[float]:
        """The logarithm of its size, and its power of each base quantity."""
        size = sum(math.log(_SYMBOLS[symbol][0]) * power for symbol, power in self.factors)
        return [size, *(sum(_SYMBOLS[s][1][i] * p for s, p in self.factors) for i in range(4))]


def product(terms: Iterable[tuple[Unit | None, float]]) -> Unit | None:
    """The unit of a product of powers."""
    powers: dict[str, float] = {}
    for unit, exponent in terms:
        if unit is None:
            return None
        for symbol, power in unit.factors:
            powers[symbol] = powers.get(symbol, 0) + power * exponent
    if not all(map(math.isfinite, powers.values())):
        return None
    return Unit(tuple((symbol, power) for symbol, power in powers.items() if power))


def differ(a: Unit | None, b: Unit | None) -> bool:
    """Whether both are known and are not the same. N·m is the same as kN·mm."""
    if a is None or b is None or a == b:
        return False
    return any(abs(x - y) > 1e-9 for x, y in zip(a.measure(), b.measure(), strict=True))


def written(text: str) -> Unit | None:
    """The unit that a `unit` key states, if all its symbols are known."""
    terms = []
    for place, side in enumerate(unicodedata.normalize("NFKC", text).split("/", 1)):
        for factor in re.split("[ ·*]+", side.replace("^", "").strip()):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _SYMBOLS:
                return None
            terms.append((Unit(((match[1], int(match[2] or 1)),)), -1 if place else 1))
    return product(terms)


def in_name(name: str) -> Unit | None:
    """The unit in which a name ends, if it plainly does."""
    return written(symbol_in_name(name)) if ending(name) else None


def symbol_in_name(name: str) -> str:
    """The unit in which a figure of this name is stated, as a `unit` key would give it, or nothing.

    A first letter is the figure's symbol here, though formulas are not checked by such a name.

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
