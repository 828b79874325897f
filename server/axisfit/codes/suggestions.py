"""Finds the well-formed codes that a malformed one may be a slip for.

`text` is normalised, and `typed` is the same as the user wrote it, character for character.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import combinations, groupby, permutations, product

from axisfit.codes.patterns import Grammar
from axisfit.codes.spelling import normalised

# A word, with the space or dash before it, which moves with it. Then the same for a code typed
# without them, where a word ends with its digits.
_WORDS = re.compile("[ _-]++[^ _-]+"), re.compile("[ _-]*+(?:[A-Z]++[^A-Z _-]*+|[^A-Z _-]++)")
_MOST_WORDS = 24
_MOST_MOVED = 4  # neighbouring words


def _swaps(order: Sequence[int]) -> int:
    return sum(first > second for first, second in combinations(order, 2))


# The other orders of some neighbouring words, grouped by how many swaps they take.
_ORDERS = [
    list(orders)
    for _, orders in groupby(sorted(permutations(range(_MOST_MOVED)), key=_swaps)[1:], _swaps)
]


def completed(text: str, typed: str, grammars: Sequence[Grammar]) -> list[str]:
    """The well-formed codes that result from adding a template's last field or word."""
    endings: list[str] = []
    for grammar in grammars:
        for last in [step for run in grammar.runs if not run.optional for step in run.steps][-1:]:
            words = (f" {word}" for word in last.spellings.values())
            endings += [last.piece.rstrip()] if isinstance(last.piece, str) else words
    return _distinct(((normalised(text + end), typed + end) for end in endings), grammars)


def reordered(
    text: str, typed: str, grammars: Sequence[Grammar], near: int | None = None
) -> list[str]:
    """The codes that the fewest swaps of neighbouring words give, `near` a position if given."""
    splits = dict.fromkeys(tuple(w.span() for w in each.finditer(f" {text}")) for each in _WORDS)
    return next(filter(None, (_reordered(text, typed, s, grammars, near) for s in splits)), [])


def _reordered(
    text: str,
    typed: str,
    spans: Sequence[tuple[int, int]],
    grammars: Sequence[Grammar],
    near: int | None,
) -> list[str]:
    if not 1 < len(spans) <= _MOST_WORDS:
        return []
    words, typed_words = ([f" {each}"[start:end] for start, end in spans] for each in (text, typed))
    firsts = range(max(len(words) - _MOST_MOVED, 0) + 1)
    if near is not None:
        stop = sum(end <= near + 1 for _, end in spans[:-1])
        firsts = firsts[max(stop - _MOST_MOVED + 1, 0) : stop + 1]
    patterns = [grammar.whole for grammar in grammars]
    for orders in _ORDERS:
        moves = {_moved(words, *move): move for move in product(firsts, orders)}
        fitting = (moved for moved in moves for pattern in patterns if pattern.fullmatch(moved))
        if found := _distinct(((m, _moved(typed_words, *moves[m])) for m in fitting), grammars):
            return found
    return []


def _moved(words: Sequence[str], first: int, order: Sequence[int]) -> str:
    """The words, with those from `first` on in another order."""
    moved = [words[first + index] for index in order if first + index < len(words)]
    return "".join([*words[:first], *moved, *words[first + len(order) :]]).lstrip(" _-")


def _distinct(candidates: Iterable[tuple[str, str]], grammars: Sequence[Grammar]) -> list[str]:
    """Of (text, typed) pairs, the first well-formed one for each product, as typed."""
    found: dict[frozenset[tuple[str, str]], str] = {}
    for text, typed in candidates:
        readings = (grammar.read(text) for grammar in grammars)
        if fields := next(filter(None, readings), None):
            found.setdefault(frozenset(fields.items()), typed)
    return list(found.values())
