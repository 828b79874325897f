"""Counts the work of a search, so that one that cannot finish is given up."""

from axisfit.cancellation import checkpoint

MOST_WORK = 1_000_000_000
# What a step costs even on a single cell, in cells.
_OVERHEAD = 4_000


class TooMuchWorkError(Exception):
    """The search would take too much time or memory."""


class Work:
    """The cells worked out so far. Unlike a time limit, this is the same on every machine."""

    def __init__(self) -> None:
        self._done = 0

    def add(self, cells: int, steps: int = 1) -> None:
        """Count some steps. Raises if the limit is passed, or if the call has been abandoned."""
        checkpoint()
        self._done += cells + steps * _OVERHEAD
        if self._done > MOST_WORK:
            raise TooMuchWorkError
