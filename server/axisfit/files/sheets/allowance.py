"""Bounds what a file may expand to, so that a small one cannot cost much time, memory or disk."""

from collections.abc import Hashable

from axisfit.errors import Fault, FileError

MAX_EXPANSION = 100

_ALWAYS_ALLOWED = 4 << 20


class Allowance:
    """The bytes or characters that a file of `size` bytes may grow to. Its tables share them."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.most = self.left = max(_ALWAYS_ALLOWED, MAX_EXPANSION * size)
        self._counted: dict[Hashable, int] = {}  # the last line of each table

    def widen(self, times: int) -> None:
        """Allow so many times as much."""
        self.left += (times - 1) * self.most
        self.most *= times

    def is_new(self, table: Hashable, line: int) -> bool:
        """Whether a row has yet to be counted. A table is read many times, each from its top.

        Past the limit every row is new, so that each reading is refused.
        """
        if is_new := line > self._counted.get(table, 0):
            self._counted[table] = line
        return is_new or self.left < 0

    def spend(self, characters: int) -> bool:
        """Count some characters, and return whether they are within the limit."""
        self.left -= characters
        return self.left >= 0

    def refusal(self, place: str, cause: str) -> FileError:
        """The error for the row that passes the limit."""
        limit = f"the limit of {self.most:,} characters for a file of its size"
        return FileError(Fault(place, f"here the table grows past {limit}; {cause}"))
