"""Reads order codes as people paste them, and finds the family of each."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from axisfit.codes import suggestions
from axisfit.codes.patterns import grammars
from axisfit.codes.recovery import Parse, Search, expected
from axisfit.codes.spelling import as_typed, normalised
from axisfit.errors import Fault, RequestError, UnreadableCodeError, listing, quote
from axisfit.packs.model import DEFAULT_OR_ABSENT, OrderCode

MAX_LENGTH = 300

# The characters that a partial code must match, as any text may match one or two by chance.
LEAST_LIKENESS = 3

AROUND = "\"'“”„‘’«»`.,; "  # what may stand around a code
_COUNT = re.compile("[0-9]+ ?X ")  # "2 x", whose letter is no misplaced value

Codes: TypeAlias = Mapping[str, OrderCode | None]  # by family


class Reading(NamedTuple):
    """The family, choices and numbers in a code. A choice may be a value that does not exist."""

    family: str
    choices: dict[str, str]
    numbers: dict[str, str]
    unwritten: tuple[str, ...] = ()  # the options that are at their default, or else absent
    likeness: int = 0  # of a malformed code: how many of its characters were recognised
    suggestions: Sequence[str] = ()  # of a malformed code: the codes that it may be a slip for


class _Attempt:
    """One family's best reading of a malformed code."""

    def __init__(self, family: str, code: OrderCode, text: str, cut_short: bool = False) -> None:
        self.family, self.code = family, code
        self._searches = [Search(grammar, text, cut_short) for grammar in grammars(code)]
        self.whole = min((s.whole for s in self._searches if s.whole), key=Parse.rank, default=None)
        self._furthest = max(search.furthest for search in self._searches)
        self._score, _, self._position = self._furthest

    def nearness(self) -> tuple[bool, int, bool]:
        """A sort key that is highest for the family that the code was most likely meant for."""
        if self.whole:
            return not self.whole.unknowns, self.whole.score, True
        return False, self._score, False

    def complaint(self, text: str) -> str:
        """What was expected where the reading stopped."""
        furthest = (search for search in self._searches if search.furthest == self._furthest)
        read_so_far, rest = text[: self._position].strip(), text[self._position :].strip()
        where = f"after {quote(read_so_far)}" if read_so_far else "at the start"
        found = f"found {quote(rest)}" if rest else "it ends"
        return f"expected {expected(furthest)} {where}, but {found}"

    def meant(self, text: str, typed: str) -> list[str]:
        """The well-formed codes that the text may be a slip for."""
        if self.whole:  # swapped values can pass for unknown ones, anywhere in the code
            return suggestions.reordered(text, typed, grammars(self.code))
        if self._position == len(text):
            return suggestions.completed(text, typed, grammars(self.code))
        return suggestions.reordered(text, typed, grammars(self.code), self._position)


def well_formed(text: str, codes: Codes) -> Reading | None:
    """The reading of a code that fits a template as it stands, or else None."""
    if len(text) > MAX_LENGTH:
        return None
    tidy, sound = _tidied(text), []
    for family, code in codes.items():
        for grammar in grammars(code) if code else ():
            if (fields := grammar.read(tidy)) is not None:
                sound.append((family, fields))
                break
    return _only(sound, codes) if sound else None


def read(text: str, codes: Codes, title_of: Callable[[str], str] = str) -> Reading:
    """Read a code with the family that it matches or, failing that, matches best."""
    return well_formed(text, codes) or malformed(text, codes, title_of)


def malformed(text: str, codes: Codes, title_of: Callable[[str], str]) -> Reading:
    """The best reading of a code that is not well-formed. Raises UnreadableCodeError if none."""
    if len(text) > MAX_LENGTH:
        raise unreadable(f"is longer than {MAX_LENGTH} characters")
    tidy, typed = _tidied(text), as_typed(text).strip(AROUND)
    attempts = [_Attempt(family, code, tidy) for family, code in codes.items() if code]
    if not attempts:
        raise unreadable(f"{listing(codes)} has no order code; send choices")
    if not (nearest := _nearest(attempts, tidy)):
        raise _unlike_any(tidy, typed, attempts)
    _, likeness, _ = nearest[0].nearness()
    meant = {a: a.meant(tidy, typed) for a in nearest}
    suggested = list(dict.fromkeys(code for each in meant.values() for code in each))
    if readings := [(a.family, a.whole.fields) for a in nearest if a.whole]:
        return _only(readings, codes)._replace(likeness=likeness, suggestions=suggested)
    messages = [
        (f"for {title_of(a.family)}, " if len(attempts) > 1 else "")
        + a.complaint(tidy)
        + _question(meant[a])
        for a in nearest
    ]
    error = unreadable(*messages)
    error.likeness, error.suggestions = likeness, suggested
    raise error


def _unlike_any(text: str, typed: str, attempts: Sequence[_Attempt]) -> UnreadableCodeError:
    """The error for a text that starts like no code, perhaps as its first word is misplaced."""
    possible = [g for attempt in attempts for g in grammars(attempt.code) if g.may_be_in(text)]
    may_be_swapped = possible and not _COUNT.match(text)
    meant = suggestions.reordered(text, typed, possible, near=0) if may_be_swapped else []
    error = unreadable(f"{quote(text)} is not like any family's order code{_question(meant)}")
    error.suggestions = meant
    return error


def _question(meant: Sequence[str]) -> str:
    return f'; did you mean "{meant[0]}"?' if len(meant) == 1 else ""


def _tidied(text: str) -> str:
    return normalised(text).strip(AROUND)


def _only(found: list[tuple[str, dict[str, str]]], codes: Codes) -> Reading:
    """The reading of the one family that has found some fields."""
    if len(found) > 1:
        names = listing(family for family, _ in found)
        raise RequestError(Fault("family", f"is missing, and the code could be one of {names}"))
    family, fields = found[0]
    inputs = code.inputs if (code := codes[family]) else ()
    numbers = {name: fields.pop(name) for name in inputs if name in fields}
    choices = {name: value for name, value in fields.items() if value != DEFAULT_OR_ABSENT}
    unwritten = tuple(name for name in fields if name not in choices)
    return Reading(family, choices, {n: text for n, text in numbers.items() if text}, unwritten)


def _nearest(attempts: list[_Attempt], text: str) -> list[_Attempt]:
    """The attempts that match best. Empty if there are several, and none resembles the text."""
    best = max(attempt.nearness() for attempt in attempts)
    nearest = [attempt for attempt in attempts if attempt.nearness() == best]
    _, score, is_whole = best
    if len(attempts) > 1 and score < (1 if is_whole else LEAST_LIKENESS):
        return []
    if all(not a.whole or a.whole.unknowns > 1 for a in nearest):
        # Prefer another family if the text fits it but for one value that is cut short.
        others = (_Attempt(a.family, a.code, text, True) for a in attempts if a not in nearest)
        rivals = [a for a in others if a.whole and a.whole.unknowns == 1 and a.whole.score > score]
        nearest = rivals if len(rivals) == 1 else nearest
    return nearest


def unreadable(*messages: str) -> UnreadableCodeError:
    """The error for a request's order code that cannot be read."""
    return UnreadableCodeError(*(Fault("order_code", message) for message in messages))
