"""Makes what sense it can of an order code that is not sound, by one template.

A *stranger* is a field that has the shape of a value but is none. *Credit* counts the characters
that were recognised, and tells which family a faulty code was meant for.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from axisfit.codes.patterns import Grammar, Run, Step, key, patterns
from axisfit.codes.spelling import normalised
from axisfit.errors import listing, quote
from axisfit.packs.model import Option
from axisfit.packs.read.order_code import Field

_MOST_VALUES_NAMED = 8
_END = "the end of the code"
_WITHIN_A_NUMBER = re.compile(r"(?<=[0-9])[.,]?[0-9]")


class Way(NamedTuple):
    """A way to read the text up to some position."""

    strangers: int
    credit: int
    fields: dict[str, str]

    def rank(self) -> tuple[int, int]:
        """Lowest for the best."""
        return self.strangers, -self.credit


class Progress(NamedTuple):
    """How far a reading came. A stranger that leads to nothing known is no progress."""

    credit: int
    trust: int  # less for each stranger
    position: int


class Search:
    """Keeps the best way to each position, step by step, so the work is bounded on any text."""

    def __init__(self, grammar: Grammar, text: str) -> None:
        self._text = text
        self.furthest = Progress(0, 0, 0)  # of the best failure
        self._wanted: list[tuple[Step, Run]] = []
        ways = {0: Way(0, 0, dict(grammar.implied))}
        for run in grammar.runs:
            ways = self._through(run, ways)
        self.whole = ways.get(len(text))
        self._could_end = False
        for position, way in ways.items():
            self._could_end |= self._is_furthest(way, position)

    def wanted(self) -> list[tuple[str, list[str]]]:
        """What could have come where the best failure stopped, each with its forms."""
        described = filter(None, (_described(step, run) for step, run in self._wanted))
        return [*described, *[(_END, [])] * self._could_end]

    def _through(self, run: Run, before: dict[int, Way]) -> dict[int, Way]:
        ways = before
        for step in run.steps:
            ways, starts = {}, ways
            for position, way in starts.items():
                if self._is_furthest(way, position):
                    self._wanted.append((step, run))
                for end, longer in self._onward(step, run, position, way):
                    _keep_better(ways, end, longer)
        for position, way in before.items() if run.optional else ():
            _keep_better(ways, position, way._replace(fields={**way.fields, **run.defaults}))
        return ways

    def _is_furthest(self, way: Way, position: int) -> bool:
        progress = Progress(way.credit, -way.strangers, position)
        if progress > self.furthest:
            self.furthest, self._wanted, self._could_end = progress, [], False
        return progress == self.furthest

    def _onward(self, step: Step, run: Run, start: int, way: Way) -> Iterator[tuple[int, Way]]:
        text, settled = self._text, False
        for end in self._ends(step, start):
            own = {step.name: step.value(text[start:end])} if step.name else {}
            yield end, Way(way.strangers, way.credit + _size(text[start:end]), way.fields | own)
            settled |= text[end : end + 1] in ("", " ")
        if not settled:
            for end, word, credit in _strangers(step, run, text, start):
                fields = way.fields | {step.name: word}
                yield end, Way(way.strangers + 1, way.credit + credit, fields)

    def _ends(self, step: Step, start: int) -> list[int]:
        text, pattern = self._text, step.compiled
        if not (found := pattern.match(text, start)):
            return []
        ends = range(len(text), start, -1) if step.name else [found.end()]
        fitting = (end for end in ends if pattern.fullmatch(text, start, end))
        return [end for end in fitting if end == start or not _WITHIN_A_NUMBER.match(text, end)]


def expected(searches: Iterable[Search]) -> str:
    """In words, what any of the searches wanted. A field of several templates is named once."""
    forms: dict[str, list[str]] = {}
    wanted = (pair for search in searches for pair in search.wanted())
    for name, words in sorted(wanted, key=lambda pair: pair[0] == _END):
        fewer, more = sorted([words, forms.get(name, [])], key=len)
        forms[name] = list(dict.fromkeys(more + fewer))
    named = {
        n: w if len(w) <= _MOST_VALUES_NAMED else [*w[:3], "the like"] for n, w in forms.items()
    }
    return listing(f"{name} ({listing(words)})" if words else name for name, words in named.items())


def _keep_better(ways: dict[int, Way], position: int, way: Way) -> None:
    if position not in ways or way.rank() < ways[position].rank():
        ways[position] = way


def _strangers(step: Step, run: Run, text: str, start: int) -> Iterator[tuple[int, str, int]]:
    """The end, the text and the credit of each stranger that could stand here."""
    if isinstance(step.piece, str) or not isinstance(option := step.piece.declared, Option):
        return
    shapes, spellings, starts = _looks(step, run.optional)
    for found in filter(None, (shape.match(text, start) for shape in shapes)):
        word, typed = found[0].replace(" ", ""), key(found[0])
        credit = _size(max(starts.intersection(accumulate(typed)), key=len, default=""))
        # Any word would pass for a field that may be left out, so it must at least start like one.
        plausible = credit or not run.optional or word[0].isdigit()
        # A value that this template does not offer must not get in by the back door.
        if plausible and word not in option.values and typed not in spellings:
            yield found.end(), word, credit


@lru_cache(1024)
def _looks(step: Step, optional: bool) -> tuple[list[re.Pattern[str]], set[str], set[str]]:
    """The shapes of the spellings that are written at a step, their keys, and how those start."""
    assert isinstance(step.piece, Field)
    written = _written(step.piece, optional)
    shapes = dict.fromkeys("".join(patterns(word, any_of_its_shape=True)) for word in written)
    keys = {key(normalised(word)) for word in written}
    return list(map(re.compile, shapes)), keys, {s for word in keys for s in accumulate(word)}


def _written(field: Field, optional: bool) -> list[str]:
    unwritten = field.declared.default if optional else None
    return [spelling for value, spelling in field.spellings.items() if value != unwritten]


def _described(step: Step, run: Run) -> tuple[str, list[str]] | None:
    if isinstance(step.piece, str):
        is_idle = not _size(step.piece) or (run.optional and len(run.steps) == 1)
        following = [s.name for s in run.steps[run.steps.index(step) + 1 :][:1] if s.name]
        return None if is_idle else (" before ".join([quote(step.piece.strip()), *following]), [])
    if not isinstance(step.piece.declared, Option):
        return step.name, ["a number"]
    words = _written(step.piece, run.optional and len(run.defaults) == 1)
    return (step.name, words) if words else None


def _size(text: str) -> int:
    return len(text) - sum(map(text.count, " _-"))
