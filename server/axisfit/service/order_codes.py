"""Reads order codes as people paste them, and tells whose they are."""

from collections.abc import Sequence
from typing import NamedTuple

from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.packs.pack import Pack
from axisfit.service.code_patterns import Grammar, grammars
from axisfit.service.code_search import Search, Way, expected
from axisfit.service.spelling import normalised

MAX_LENGTH = 300

# Any text may happen to share a character or two with the codes of some family.
_LEAST_CREDIT_OF_A_FRAGMENT = 3


class Reading(NamedTuple):
    """What a code says. A choice may hold a value that its option does not have."""

    pack: Pack
    choices: dict[str, str]
    numbers: dict[str, str]


class _Attempt:
    """The most sense that one family makes of a code that is not sound."""

    def __init__(self, pack: Pack, templates: list[Grammar], text: str) -> None:
        self.pack = pack
        self._searches = [Search(grammar, text) for grammar in templates]
        self.whole = min((s.whole for s in self._searches if s.whole), key=Way.rank, default=None)
        self._furthest = max(search.furthest for search in self._searches)
        self._credit, self._position = self._furthest

    def nearness(self) -> tuple[bool, int, bool]:
        """Highest for the family that the code was most likely meant for."""
        if self.whole:
            return not self.whole.strangers, self.whole.credit, True
        return False, self._credit, False

    def complaint(self, text: str) -> str:
        """What was expected where the reading stopped."""
        furthest = (search for search in self._searches if search.furthest == self._furthest)
        read_so_far, rest = text[: self._position].strip(), text[self._position :].strip()
        where = f"after {quote(read_so_far)}" if read_so_far else "at the start"
        found = f"found {quote(rest)}" if rest else "it ends"
        return f"expected {expected(furthest)} {where}, but {found}"


def read(text: str, packs: Sequence[Pack]) -> Reading:
    """The reading by the family that the code belongs to, or else comes nearest to."""
    if len(text) > MAX_LENGTH:
        raise _unreadable(f"is longer than {MAX_LENGTH} characters")
    tidy = normalised(text).strip("\"'“”„‘’«»`.,; ")
    readers = [(pack, grammars(pack.order_code)) for pack in packs if pack.order_code]
    if not readers:
        raise _unreadable(f"{listing(p.family for p in packs)} has no order code; send choices")
    sound = []
    for pack, templates in readers:
        for grammar in templates:
            if (fields := grammar.read(tidy)) is not None:
                sound.append((pack, fields))
                break
    (pack, fields), *rivals = sound or _nearest([_Attempt(*r, tidy) for r in readers], tidy)
    if rivals:
        names = listing([pack.family, *(rival.family for rival, _ in rivals)])
        raise RequestError(Fault("family", f"is missing, and the code could be one of {names}"))
    numbers = {name: fields.pop(name) for name in pack.product_inputs if name in fields}
    return Reading(pack, fields, numbers)


def _nearest(attempts: list[_Attempt], text: str) -> list[tuple[Pack, dict[str, str]]]:
    """The readings of the families that come nearest; their complaints if they have none."""
    best = max(attempt.nearness() for attempt in attempts)
    nearest = [attempt for attempt in attempts if attempt.nearness() == best]
    several = len(attempts) > 1
    _, credit, is_whole = best
    if several and credit < (1 if is_whole else _LEAST_CREDIT_OF_A_FRAGMENT):
        names = listing(attempt.pack.family for attempt in attempts)
        raise _unreadable(f"{quote(text)} is not like a code of {names}")
    if readings := [(a.pack, a.whole.fields) for a in nearest if a.whole]:
        return readings
    raise _unreadable(*(f"for {a.pack.family}, " * several + a.complaint(text) for a in nearest))


def _unreadable(*messages: str) -> RequestError:
    return RequestError(*(Fault("order_code", message) for message in messages))
