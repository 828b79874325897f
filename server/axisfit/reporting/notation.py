"""Formulas as engineers write them, each once in words and once in figures."""

import math
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from markupsafe import Markup, escape

from axisfit import numbers

_FIGURES = 5
_LEAST_POWER = 6  # a literal such as 1e6 is written as a power of ten
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Level(IntEnum):
    """How tightly a piece of a formula holds together. A looser one may need brackets."""

    CHOICE = 0
    LOGIC = 1
    COMPARISON = 2
    SUM = 3
    PRODUCT = 4
    QUANTITY = 5  # a number with its unit, a title, or a power
    ATOM = 6


class Text(NamedTuple):
    """A piece of a formula."""

    markup: Markup
    level: Level = Level.ATOM

    def at(self, level: Level) -> Markup:
        """The text, in brackets if it is looser than `level`."""
        return self.markup if self.level >= level else Markup("({})").format(self.markup)


class Named(NamedTuple):
    """What a name stands for."""

    title: str
    figure: Text | None  # None if it differs among rows or members
    unit: str = ""
    owner: str = ""  # the title of its part or its list, if it needs one
    place: int | str = 0  # the number of the check, or the name of the list, that works it out
    constant: float | None = None  # its value, if the pack writes that as a plain number


class Term(NamedTuple):
    """An expression in words and in figures. What has no single figure stays in words."""

    words: Text
    figures: Text
    named: Named | None = None  # if it is nothing but a name
    constant: float | None = None  # if it is a plain number, named or not
    unit: str = ""  # of a name, or of a built-in formula

    @property
    def is_plain(self) -> bool:
        """Whether there is nothing to work out."""
        return self.named is not None or self.constant is not None


def cell(number: float, figures: int = _FIGURES) -> str:
    """A number, with enough digits to follow the calculation."""
    if math.isinf(number):
        return "∞" if number > 0 else "−∞"
    digits, _, power = numbers.show(number, figures).partition("e")
    return digits.replace("-", "−") + (f"·10{_raised(int(power))}" if power else "")


def quantity(number: float, unit: str = "", figures: int = _FIGURES) -> Text:
    """A number with its unit."""
    digits = cell(number, figures)
    level = Level.SUM if number < 0 else Level.PRODUCT if "·" in digits else Level.ATOM
    if not unit or math.isinf(number):
        return Text(escape(digits), level)
    text = Markup('{}<span class="unit">{}</span>').format(digits, spaced(unit))
    return Text(text, min(level, Level.QUANTITY))


def spaced(unit: str) -> str:
    """A unit as it follows a number."""
    return unit if unit in ("", "°") else f" {unit}".replace(" ", "\u00a0")


def literal(number: float) -> Term:
    """A number that a formula states, with all its digits."""
    power = math.log10(number) if 0 < number < math.inf else 0
    if abs(power) >= _LEAST_POWER and power == round(power):
        text = Text(escape(f"10{_raised(round(power))}"), Level.QUANTITY)
    elif (exact := f"{number:,.12g}") != cell(number) and 1e-4 <= number < 1e12:
        text = Text(escape(exact))
    else:
        text = quantity(number)
    return Term(text, text, constant=number)


def said(words: str) -> Term:
    """Words or a symbol that have no figure."""
    return Term(text := Text(escape(words)), text)


def name(named: Named, has_owner: bool) -> Term:
    """A name's title and figure. With `has_owner`, the title says whose it is."""
    words = Text(Markup("<var>{}</var>").format(label(named, has_owner)), Level.QUANTITY)
    return Term(words, named.figure or words, named, named.constant, named.unit)


def label(named: Named, has_owner: bool) -> str:
    """A name's title. With `has_owner`, it says whose it is."""
    is_plain = not has_owner or named.owner.lower() in named.title.lower()
    return named.title if is_plain else f"{named.title} ({named.owner})"


def formed(pattern: str, level: Level, *parts: tuple[Term, Level]) -> Term:
    """Terms put into our own pattern, each with the loosest level that needs no brackets there."""
    words = Markup(pattern).format(*(term.words.at(least) for term, least in parts))
    figures = Markup(pattern).format(*(term.figures.at(least) for term, least in parts))
    return Term(Text(words, level), Text(figures, level))


def joined(between: str, level: Level, terms: Sequence[Term]) -> Term:
    """Terms in a row, each in brackets unless it is tighter than the row."""
    if len(terms) == 1:
        return terms[0]
    parts = ((term, Level(level + 1)) for term in terms)
    return formed(between.join(["{}"] * len(terms)), level, *parts)


def enclosed(pattern: str, *terms: Term) -> Term:
    """Terms within the brackets of a pattern, such as "max({})"."""
    return formed(pattern, Level.ATOM, (joined("; ", Level.CHOICE, terms), Level.CHOICE))


def add(left: Term, right: Term) -> Term:
    """A sum, without a term that is plainly 0."""
    if 0 in (left.constant, right.constant):
        return left if right.constant == 0 else right
    return formed("{} + {}", Level.SUM, (left, Level.SUM), (right, Level.PRODUCT))


def subtract(left: Term, right: Term) -> Term:
    """A difference, likewise."""
    if right.constant == 0:
        return left
    return formed("{} − {}", Level.SUM, (left, Level.SUM), (right, Level.PRODUCT))


def multiply(left: Term, right: Term) -> Term:
    """A product, without a factor that is plainly 1."""
    if any(term.constant == 0 and not term.named for term in (left, right)):
        return literal(0)
    if 1 in (left.constant, right.constant):
        return left if right.constant == 1 else right
    return formed("{} · {}", Level.PRODUCT, (left, Level.PRODUCT), (right, Level.PRODUCT))


def divide(left: Term, right: Term) -> Term:
    """A quotient, likewise."""
    if right.constant == 1:
        return left
    return formed("{} / {}", Level.PRODUCT, (left, Level.PRODUCT), (right, Level.QUANTITY))


def modulo(left: Term, right: Term) -> Term:
    """A remainder."""
    return formed("{} mod {}", Level.SUM, (left, Level.QUANTITY), (right, Level.QUANTITY))


def power(base: Term, exponent: Term) -> Term:
    """A power."""
    parts = (base, Level.ATOM), (exponent, Level.CHOICE)
    return formed("{}<sup>{}</sup>", Level.QUANTITY, *parts)


def negative(term: Term) -> Term:
    """A term with its sign turned."""
    turned = formed("−{}", Level.SUM, (term, Level.PRODUCT))
    return (
        turned if term.constant is None or term.named else turned._replace(constant=-term.constant)
    )


def _raised(exponent: int) -> str:
    return str(exponent).translate(_RAISED)
