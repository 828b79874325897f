"""Reads order codes as people paste them, and finds the family of each."""

from collections.abc import Mapping
from typing import NamedTuple

from axisfit.codes.patterns import grammars
from axisfit.codes.recovery import Parse, Search, expected
from axisfit.codes.spelling import normalised
from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.packs.model import DEFAULT_OR_ABSENT, OrderCode

MAX_LENGTH = 300

# The characters that a partial code must match, as any text may match one or two by chance.
_LEAST_SCORE_OF_A_FRAGMENT = 3


class Reading(NamedTuple):
    """The family, choices and numbers in a code. A choice may be a value that does not exist."""

    family: str
    choices: dict[str, str]
    numbers: dict[str, str]
    unwritten: tuple[str, ...] = ()  # the options that are at their default, or else absent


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


def is_well_formed(text: str, code: OrderCode | None) -> bool:
    """Whether a code fits one of a family's templates as it stands."""
    tidy = _tidied(text)
    return code is not None and any(each.read(tidy) is not None for each in grammars(code))


def _tidied(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise _unreadable(f"is longer than {MAX_LENGTH} characters")
    return normalised(text).strip("\"'“”„‘’«»`.,; ")


def read(text: str, codes: Mapping[str, OrderCode | None]) -> Reading:
    """Read a code with the family that it matches or, failing that, matches best."""
    tidy = _tidied(text)
    readers = {family: code for family, code in codes.items() if code}
    if not readers:
        raise _unreadable(f"{listing(codes)} has no order code; send choices")
    sound = []
    for family, code in readers.items():
        for grammar in grammars(code):
            if (fields := grammar.read(tidy)) is not None:
                sound.append((family, fields))
                break
    found = sound or _nearest([_Attempt(*reader, tidy) for reader in readers.items()], tidy)
    if len(found) > 1:
        names = listing(family for family, _ in found)
        raise RequestError(Fault("family", f"is missing, and the code could be one of {names}"))
    family, fields = found[0]
    numbers = {name: fields.pop(name) for name in readers[family].inputs if name in fields}
    choices = {name: value for name, value in fields.items() if value != DEFAULT_OR_ABSENT}
    unwritten = tuple(name for name in fields if name not in choices)
    return Reading(family, choices, {n: text for n, text in numbers.items() if text}, unwritten)


def _nearest(attempts: list[_Attempt], text: str) -> list[tuple[str, dict[str, str]]]:
    """The readings of the best-matching families. If they have none, raises their complaints."""
    best = max(attempt.nearness() for attempt in attempts)
    nearest = [attempt for attempt in attempts if attempt.nearness() == best]
    several = len(attempts) > 1
    _, score, is_whole = best
    if several and score < (1 if is_whole else _LEAST_SCORE_OF_A_FRAGMENT):
        names = listing(attempt.family for attempt in attempts)
        raise _unreadable(f"{quote(text)} is not like a code of {names}")
    if all(not a.whole or a.whole.unknowns > 1 for a in nearest):
        # One family's value may be the start of another's, which is meant if all the rest is its.
        others = (_Attempt(a.family, a.code, text, True) for a in attempts if a not in nearest)
        rivals = [a for a in others if a.whole and a.whole.unknowns == 1 and a.whole.score > score]
        nearest = rivals if len(rivals) == 1 else nearest
    if readings := [(a.family, a.whole.fields) for a in nearest if a.whole]:
        return readings
    raise _unreadable(*(f"for {a.family}, " * several + a.complaint(text) for a in nearest))


def _unreadable(*messages: str) -> RequestError:
    return RequestError(*(Fault("order_code", message) for message in messages))
