"""The errors that axisfit reports to its users."""

import difflib
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

MAX_FAULTS = 20  # reported for one request

_LONGEST_QUOTE = 60
_LONGEST_LISTING = 12
_LONGEST_UNIT = 2
_ALIKE = 0.75  # one wrong letter in four


class Fault(NamedTuple):
    """One thing that is wrong: where it is (a field's path or a place in a file), and what."""

    where: str
    message: str

    def __str__(self) -> str:
        return f"{self.where}: {self.message}" if self.where else self.message


class AxisfitError(Exception):
    """Bad input, with every fault that was found in it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class RequestError(AxisfitError):
    """A request that cannot be answered as it stands."""

    reason = "BAD_REQUEST"  # as a server sends it in google.rpc.ErrorInfo


class NotFoundError(RequestError):
    """A request for a family that does not exist."""

    reason = "UNKNOWN_FAMILY"


class RevisionError(RequestError):
    """A request for another revision than the one being served."""

    reason = "OTHER_REVISION"


class NoPriceListError(RequestError):
    """A request for prices, to a service that has no price list."""

    reason = "NO_PRICE_LIST"


class UnreadableCodeError(RequestError):
    """A text that fits no template of an order code."""

    reason = "CODE_NOT_RECOGNISED"
    suggestions: Sequence[str] = ()  # well-formed codes that it may be a slip for
    likeness = 0  # how many of its characters were recognised


class FileError(AxisfitError):
    """A file that cannot be used, such as one of a pack, a price list or a request."""


def quote(text: str, longest: int = _LONGEST_QUOTE) -> str:
    """Show a user's text in a message: short, on one line, with no control characters."""
    shown = text[:longest]
    if not shown.isprintable():
        shown = "".join(
            c if c.isprintable() else c.encode("unicode_escape").decode() for c in shown
        )
    return f'"{shown}…"' if len(text) > longest else f'"{shown}"'


def path_to(parent: str, name: str) -> str:
    """The path of an entry, for a fault. Its name is a user's text, and is shown as by `quote`."""
    return f"{parent}.{quote(name)[1:-1]}"


def listing(words: Iterable[str], last: str = "or") -> str:
    """Join words as a sentence does: "a, b or c"."""
    *most, final = list(words) or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def some_of(words: Sequence[str], most: int, last: str = "or") -> str:
    """As `listing`, but with only the first `most` words if that saves more than one.

    >>> some_of("abc", 2), some_of("abcd", 2)
    ('a, b or c', 'a, b or 2 more')
    """
    more = len(words) - most
    return listing([*words[:most], f"{more:,} more"] if more > 1 else words, last)


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name of which `name` is probably a misspelling, if any.

    A name with a different word in it is no misspelling, however many letters the two share.

    >>> known = ["radial_force_n", "stroke_mm"]
    >>> [closest(name, known) for name in ("stroke", "Radail force (kN)", "axial_force_n")]
    ['stroke_mm', 'radial_force_n', None]
    """
    typed = _words(name[:_LONGEST_QUOTE])
    slips = [each for each in known if _is_slip(typed, _words(each))]
    return max(
        slips, key=lambda each: _likeness(" ".join(typed), " ".join(_words(each))), default=None
    )


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.lower()) or [name]


def _is_slip(typed: list[str], meant: list[str]) -> bool:
    if "".join(typed) == "".join(meant) or sorted(typed) == sorted(meant):
        return True
    if not _are_alike(typed[0], meant[0]):
        return False
    has_units = len(typed) == len(meant) > 1 and len(meant[-1]) <= _LONGEST_UNIT
    if has_units and _is_same_measure(typed[-1], meant[-1]):
        typed = typed[:-1]
    # Words may be left out, but every typed word must match a word of the name, in order.
    rest = iter(meant)
    return all(any(_are_alike(word, other) for other in rest) for word in typed)


def _is_same_measure(typed: str, unit: str) -> bool:
    """Whether two units measure the same thing: km and mm, or hours and h, but not km and h."""
    return typed[-1:] == unit[-1:] if len(typed) <= _LONGEST_UNIT else typed.startswith(unit)


def _are_alike(one: str, other: str) -> bool:
    short, long = sorted([one, other], key=len)
    is_shortened = long.startswith(short) and 2 * len(short) >= min(len(long), 5)
    return is_shortened or (len(short) > _LONGEST_UNIT and _likeness(one, other) >= _ALIKE)


def _likeness(one: str, other: str) -> float:
    return difflib.SequenceMatcher(None, one, other).ratio()


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """The message for an unknown name, with the closest known name or a list of all."""
    names = list(known)
    message = f"no {kind} {quote(name)}"
    if match := closest(name, names):
        return f'{message}; did you mean "{match}"?'
    if len(names) > _LONGEST_LISTING:
        return f"{message}; none of the {len(names):,} that there are is like it"
    return f"{message}; expected {listing(names)}" if names else message
