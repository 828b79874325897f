"""Turns the templates that write order codes into the patterns that read them.

All patterns work on `normalised` text.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, islice
from typing import NamedTuple

from axisfit.caches import cached
from axisfit.codes.spelling import normalised
from axisfit.packs.model import ABSENT, Field, Input, Layout, OrderCode

_DIGITS = r"(?>[0-9]+(?:[.,][0-9]+)*)"

_TOKEN = re.compile(rf"{_DIGITS}|[A-Z]+|\S")
_NEITHER_LETTER_NOR_DIGIT = re.compile("[^A-Z0-9]+")
_DASHES = ("-", "_")
# A dash may stand for a space before a word. Before a number it could be a sign.
_GAP = "[ _-]{0,3}+"
# Ends a number, so that a missing field cannot take its digits from the neighbouring field.
_DIGITS_END = r"(?![.,]?[0-9])"


class Step:
    """One element of a template to match: a field, or a fixed word, whose name is empty."""

    def __init__(self, piece: str | Field, defaults: Mapping[str, str] = {}) -> None:
        self.piece = piece
        self.may_be_empty = isinstance(piece, Field) and piece.may_be_empty
        self.name = "" if isinstance(piece, str) else piece.declared.name
        self.spellings = {} if isinstance(piece, str) else piece.spellings
        self.list_name = "" if isinstance(piece, str) else piece.list_name
        self._if_empty = defaults.get(self.name, ABSENT)

    @cached_property
    def pattern(self) -> str:
        """The regular expression for this step, as text."""
        if isinstance(self.piece, str):
            return "".join(patterns(self.piece, signed=False))
        if isinstance(self.piece.declared, Input):
            pattern = f" ?{_DIGITS}(?:{''.join(patterns(self.piece.declared.unit))})?"
        else:
            longer = (f"(?!{_GAP}{re.escape(normalised(word))})" for word in self.piece.longer)
            pattern = "".join(longer) + _any_of(map(patterns, self.spellings.values()))
        return f"(?:{pattern})?" if self.may_be_empty else pattern

    @cached_property
    def _values(self) -> dict[str, str]:
        return {key(normalised(word)): value for value, word in self.spellings.items()}

    @cached_property
    def keywords(self) -> list[str]:
        """The letters and digits of each spelling. A text that matches has one of them."""
        return [_bare(normalised(word)) for word in self.spellings.values()]

    @cached_property
    def compiled(self) -> re.Pattern[str]:
        """The compiled pattern, for matching this step alone."""
        return re.compile(self.pattern)

    def value(self, matched: str) -> str:
        """The option's value, or the input's number, that the pattern has matched."""
        if not matched:
            return self._if_empty
        return self._values[key(matched)] if self._values else matched.replace(" ", "")


class Run(NamedTuple):
    """The steps of one segment of a template, which is present or omitted as a whole."""

    steps: list[Step]
    optional: bool
    defaults: Mapping[str, str]

    @property
    def list_name(self) -> str:
        """The list whose member this run writes, if any."""
        return "".join(step.list_name for step in self.steps)


class Grammar:
    """Matches order codes against one template."""

    def __init__(self, prefix: str, layout: Layout) -> None:
        self.implied = layout.implied
        self.runs = [Run([Step(word)], True, {}) for word in (prefix, prefix and ":") if word]
        for pieces, optional, defaults in layout.segments:
            if steps := [
                Step(piece, defaults)
                for piece in pieces
                if isinstance(piece, Field) or piece.strip()
            ]:
                self.runs.append(Run(steps, optional, defaults))
        self._fields = [step for run in self.runs for step in run.steps if step.name]
        self._defaults = dict(self.implied)
        for run in self.runs:
            self._defaults |= run.defaults
        needed = (
            s
            for run in self.runs
            if not run.optional
            for s in run.steps
            if s.spellings and not s.may_be_empty
        )
        self._telling = list(islice(needed, 2))
        self._last_tested = " ", False  # kept, as a malformed code is tested repeatedly

    @cached_property
    def by_list(self) -> list[tuple[str, list[Run]]]:
        """The runs in order, grouped by the list whose members they write, if any."""
        return [(name, [*runs]) for name, runs in groupby(self.runs, lambda run: run.list_name)]

    @cached_property
    def whole(self) -> re.Pattern[str]:
        """The pattern of a well-formed code."""
        return re.compile("".join(map(_greedy, self.runs)))

    def may_be_in(self, text: str) -> bool:
        """A cheap test, as compiling every family's pattern would dominate a short command."""
        bare, (last, found) = _bare(text), self._last_tested
        if bare != last:
            found = True
            for step in self._telling:
                found = found and any(map(bare.__contains__, step.keywords))
            self._last_tested = bare, found
        return found

    def read(self, text: str) -> dict[str, str] | None:
        """The fields of a well-formed code, or None. Takes linear time: it never backtracks."""
        # Once it has been compiled, the pattern itself is the quickest test.
        is_worth_trying = "whole" in vars(self) or self.may_be_in(text)
        if not (is_worth_trying and (found := self.whole.fullmatch(text))):
            return None
        pairs = zip(self._fields, found.groups(), strict=True)
        return self._defaults | {
            step.name: step.value(word) for step, word in pairs if word is not None
        }


@lru_cache(64)
def grammars(code: OrderCode) -> list[Grammar]:
    """A grammar for each template of an order code."""
    return [Grammar(code.prefix, layout) for layout in code.layouts]


@cached
def key(text: str) -> str:
    """A canonical form of a spelling, the same however it is spaced or hyphenated."""
    tokens = _TOKEN.findall(text.replace(",", "."))
    kept = (t + " " * _is_number(t) for t in tokens if t not in _DASHES)
    return "-" * _starts_with_sign(tokens) + "".join(kept)


def patterns(text: str, signed: bool = True, any_of_its_shape: bool = False) -> list[str]:
    """A pattern for each token of the text. Together they match it however it is spaced."""
    tokens = _TOKEN.findall(normalised(text))
    found = [_pattern(token, any_of_its_shape) for token in tokens]
    return [" ?-", *found[1:]] if signed and _starts_with_sign(tokens) else found


def _pattern(token: str, any_of_its_shape: bool) -> str:
    if _is_number(token):
        digits = _DIGITS if any_of_its_shape else re.sub("[.,]", "[.,]", token)
        return f" ?{digits}{_DIGITS_END}"
    if token in _DASHES:
        return " ?[_-]" if any_of_its_shape else "(?: ?[_-])?"
    if token.isalpha():
        # A final X may be a times sign, which people put a space before: "10R x 6".
        return " ?[A-Z]++" if any_of_its_shape else _GAP + re.sub("(?<=.)X$", " ?X", token)
    return f" ?{re.escape(token)}"


def _any_of(spellings: Iterable[Sequence[str]]) -> str:
    """A pattern for any of the spellings, longest first, with common prefixes factored out."""
    rests = defaultdict(list)
    for tokens in spellings:
        rests[tokens[0] if tokens else ""].append(tokens[1:])
    branches = [
        first + _any_of(rests[first]) if first else ""
        for first in sorted(rests, key=len, reverse=True)
    ]
    return f"(?:{'|'.join(branches)})" if len(branches) > 1 else branches[0]


def _greedy(run: Run) -> str:
    body = "".join(f"(?>({s.pattern}))" if s.name else f"(?>{s.pattern})" for s in run.steps)
    return f"(?>{body}|)" if run.optional else body


@cached  # each template of each family asks for it
def _bare(text: str) -> str:
    return _NEITHER_LETTER_NOR_DIGIT.sub("", text)


def _is_number(token: str) -> bool:
    return "0" <= token[0] <= "9"


def _starts_with_sign(tokens: Sequence[str]) -> bool:
    return len(tokens) > 1 and tokens[0] == "-" and _is_number(tokens[1])
