"""The equation of a built-in formula, read from its docstring."""

import inspect
import re
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape

from axisfit.calc import FORMULAS

_EQUATION = re.compile(r": (\S+) = (.+?)\.(?: |$)")
_SYMBOLS = re.compile(r" Symbols: (.+?)\.(?= |$)")
_POWER = re.compile(r"\^(?:\(([^()]+)\)|(\d+(?:\.\d+)?|\w))")


class Equation(NamedTuple):
    """A formula in its source's symbols."""

    result: Markup
    right_side: Markup
    symbols: list[Markup]  # of the parameters, in their order
    about: Markup  # the whole description, with the source


@cache
def equation(name: str) -> Equation:
    """The equation of the formula with this name."""
    about = " ".join((inspect.getdoc(FORMULAS[name].function) or "").partition(">>>")[0].split())
    stated, listed = _EQUATION.search(about), _SYMBOLS.search(about)
    assert stated and listed, f"the docstring of {name} lacks its equation or its symbols"
    symbols = listed[1].split(", ")
    indexed = [symbol for symbol in (stated[1], *symbols) if symbol[1:].isalnum()]

    def typeset(text: str) -> Markup:
        html = str(escape(text))
        for symbol in indexed:
            html = re.sub(
                rf"\b{symbol}(?![A-Za-z0-9])", f"{symbol[0]}<sub>{symbol[1:]}</sub>", html
            )
        return Markup(_POWER.sub(lambda m: f"<sup>{m[1] or m[2]}</sup>", html))

    whole = typeset(about.replace(listed[0], ""))
    return Equation(typeset(stated[1]), typeset(stated[2]), [*map(typeset, symbols)], whole)
