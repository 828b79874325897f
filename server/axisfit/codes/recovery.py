"""Reads as much as possible of a malformed order code, against one template.

An *unknown value* is text that has the shape of a field's values but is none of them. The *score*
counts the characters that were recognised, and tells which family a faulty code was meant for.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from axisfit.codes.patterns import Grammar, Run, Step, key, patterns
from axisfit.codes.spelling import normalised
from axisfit.errors import listing, quote
from axisfit.packs.model import Field, Option
from axisfit.packs.titles import in_sentence

_MOST_VALUES_NAMED = 8
_END = "the end of the code"
_WORD = re.compile(" ?[^ ]+")
_WITHIN_A_NUMBER = re.compile(r"(?<=[0-9])[.,]?[0-9]")


class Parse(NamedTuple):
    """One reading of the text up to some position."""

    unknowns: int
    score: int
    fields: dict[str, str]

    def rank(self) -> tuple[int, int]:
        """A sort key: fewest unknown values first, then highest score."""
        return self.unknowns, -self.score


class Progress(NamedTuple):
    """How far a reading came. The score comes first, so an unknown value alone is no progress."""

    score: int
    penalty: int  # minus the number of unknown values
    position: int


class Search:
    """Finds the best parse. Keeping only the best one for each position bounds the work.

    With `cut_short`, a word that is only the start of a value is an unknown value too.
    """

    def __init__(self, grammar: Grammar, text: str, cut_short: bool = False) -> None:
        self._text, self._cut_short = text, cut_short
        self.furthest = Progress(0, 0, 0)  # the furthest that any parse came
        self._wanted: list[tuple[Step, Run]] = []
        parses = {0: Parse(0, 0, dict(grammar.implied))}
        for name, runs in grammar.by_list:
            if name:
                parses = self._in_any_order(runs, parses)
            for run in () if name else runs:
                if not (parses := self._through(run, parses)):
                    break
        self.whole = parses.get(len(text))
        self._could_end = False
        for position, parse in parses.items():
            self._could_end |= self._is_furthest(parse, position)

    def wanted(self) -> list[tuple[str, list[str]]]:
        """The fields and words expected where the furthest parse stopped, with their spellings."""
        described = filter(None, (_described(step, run) for step, run in self._wanted))
        return [*described, *[(_END, [])] * self._could_end]

    def _in_any_order(self, runs: list[Run], before: dict[int, Parse]) -> dict[int, Parse]:
        """Read the members of a list, each at most once."""
        omitted = {name: value for run in runs for name, value in run.defaults.items()}
        parses = latest = {at: p._replace(fields=p.fields | omitted) for at, p in before.items()}
        while latest:
            starts, latest = latest, {}
            for run in runs:
                unread = {
                    at: p for at, p in starts.items() if run.defaults.items() <= p.fields.items()
                }
                for end, longer in self._through(run._replace(optional=False), unread).items():
                    _keep_better(latest, end, longer)
            parses = dict(parses)
            for end, longer in latest.items():
                _keep_better(parses, end, longer)
        return parses

    def _through(self, run: Run, before: dict[int, Parse]) -> dict[int, Parse]:
        parses = before
        for step in run.steps:
            if not parses:
                break
            parses, starts = {}, parses
            for position, parse in starts.items():
                if self._is_furthest(parse, position):
                    self._wanted.append((step, run))
                for end, longer in self._extend(step, run, position, parse):
                    _keep_better(parses, end, longer)
        for position, parse in before.items() if run.optional else ():
            fields = {**parse.fields, **run.defaults}
            _keep_better(parses, position, Parse(parse.unknowns, parse.score, fields))
        return parses

    def _is_furthest(self, parse: Parse, position: int) -> bool:
        progress = parse.score, -parse.unknowns, position
        if progress > self.furthest:
            self.furthest, self._wanted, self._could_end = Progress(*progress), [], False
        return progress == self.furthest

    def _extend(self, step: Step, run: Run, start: int, old: Parse) -> Iterator[tuple[int, Parse]]:
        text, settled = self._text, False
        for end in self._ends(step, start):
            own = {step.name: step.value(text[start:end])} if step.name else {}
            score = old.score + _size(text[start:end])
            yield end, Parse(old.unknowns, score, old.fields | own)
            settled |= end > start and text[end : end + 1] in ("", " ")
        if not settled and not step.list_name:
            for end, word, score in _unknown_values(step, run, text, start, self._cut_short):
                fields = old.fields | {step.name: word}
                yield end, Parse(old.unknowns + 1, old.score + score, fields)

    def _ends(self, step: Step, start: int) -> list[int]:
        text, pattern = self._text, step.compiled
        if not (found := pattern.match(text, start)):
            return []
        ends = range(len(text), start - step.may_be_empty, -1) if step.name else [found.end()]
        fitting = (end for end in ends if pattern.fullmatch(text, start, end))
        return [end for end in fitting if end == start or not _WITHIN_A_NUMBER.match(text, end)]


def expected(searches: Iterable[Search]) -> str:
    """What the searches expected, in words. A field of several templates is named once."""
    forms: dict[str, list[str]] = {}
    wanted = (pair for search in searches for pair in search.wanted())
    for name, words in sorted(wanted, key=lambda pair: pair[0] == _END):
        fewer, more = sorted([words, forms.get(name, [])], key=len)
        forms[name] = list(dict.fromkeys(more + fewer))
    named = {
        n: w if len(w) <= _MOST_VALUES_NAMED else [*w[:3], "the like"] for n, w in forms.items()
    }
    return listing(f"{name} ({listing(words)})" if words else name for name, words in named.items())


def _keep_better(parses: dict[int, Parse], position: int, parse: Parse) -> None:
    if position not in parses or parse.rank() < parses[position].rank():
        parses[position] = parse


def _unknown_values(
    step: Step, run: Run, text: str, start: int, cut_short: bool
) -> Iterator[tuple[int, str, int]]:
    """The end, text and score of each unknown value that could start at this position."""
    if isinstance(step.piece, str) or not isinstance(option := step.piece.declared, Option):
        return
    shapes, spellings, starts = _shapes(step, run.optional)
    if cut_short and (first := _WORD.match(text, start)) and key(first[0]) in starts:
        shapes = [*shapes, _WORD]
    for found in filter(None, [shape.match(text, start) for shape in shapes]):
        word, typed = found[0].replace(" ", ""), key(found[0])
        score = _size(max(starts.intersection(accumulate(typed)), key=len, default=""))
        # Any word would fit an optional field, so there it must start like a known value.
        plausible = score or not run.optional or word[0].isdigit()
        # Exclude real values, or one that this template does not offer would be accepted.
        if plausible and word not in option.values and typed not in spellings:
            yield found.end(), word, score


@lru_cache(1024)
def _shapes(step: Step, optional: bool) -> tuple[list[re.Pattern[str]], set[str], set[str]]:
    """For a step's spellings: patterns of their shapes, their keys, and the keys' prefixes."""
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
        after = run.steps[run.steps.index(step) + 1 :][:1]
        following = [_title(s.piece) for s in after if isinstance(s.piece, Field)]
        return None if is_idle else (" before ".join([quote(step.piece.strip()), *following]), [])
    if not isinstance(step.piece.declared, Option):
        return _title(step.piece), ["a number"]
    words = _written(step.piece, run.optional and len(run.defaults) == 1)
    return (_title(step.piece), words) if words else None


def _title(field: Field) -> str:
    declared = field.declared
    title = declared.list_title if field.list_name and isinstance(declared, Option) else ""
    return in_sentence(title or declared.title)


def _size(text: str) -> int:
    return len(text) - text.count(" ") - text.count("_") - text.count("-")
