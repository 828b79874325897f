"""The errors that axisfit reports to its users."""

import difflib
from collections.abc import Iterable
from typing import NamedTuple

_LONGEST_QUOTE = 60
_LONGEST_LISTING = 12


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


class NotFoundError(RequestError):
    """A request for a family that does not exist."""


class RevisionError(RequestError):
    """A request for another revision than the one being served."""


class NoPriceListError(RequestError):
    """A request for prices, to a service that has no price list."""


class FileError(AxisfitError):
    """A file of a pack, or a request file, that cannot be used."""


def quote(text: str) -> str:
    """Show a user's text in a message: short, on one line, with no control characters."""
    shown = text[:_LONGEST_QUOTE]
    if not shown.isprintable():
        shown = "".join(
            c if c.isprintable() else c.encode("unicode_escape").decode() for c in shown
        )
    return f'"{shown}…"' if len(text) > _LONGEST_QUOTE else f'"{shown}"'


def listing(words: Iterable[str], last: str = "or") -> str:
    """Join words as a sentence does: "a, b or c"."""
    *most, final = list(words) or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def closest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that was most likely meant, if any is alike enough."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    typed = name[:_LONGEST_QUOTE].lower()
    with_unit = [candidate for candidate in by_lower_case if candidate.startswith(typed + "_")]
    matches = difflib.get_close_matches(typed, with_unit, 1, 0) or difflib.get_close_matches(
        typed, by_lower_case, 1, cutoff
    )
    return by_lower_case[matches[0]] if matches else None


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Say that there is no such name, and what to write instead."""
    names = list(known)
    refusal = f"no {kind} {quote(name)}"
    if match := closest(name, names):
        return f'{refusal}; did you mean "{match}"?'
    if len(names) > _LONGEST_LISTING:
        return f'{refusal}; the closest is "{closest(name, names, cutoff=0)}"'
    return f"{refusal}; expected {listing(names)}" if names else refusal
