"""Notices a file that is still being written, or whose writing was cut off."""

import os
import stat
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from axisfit.errors import Fault, FileError
from axisfit.files.sheets.opening import ZIP

SETTLE_S = 0.5

IF_WHOLE = "if it is whole, end its last line with a line break"


class Watch:
    """Remembers the state of some files. `find` lists them, so that a new one is noticed too."""

    def __init__(self, find: Callable[[], Iterable[Path]]) -> None:
        self._find = find
        self._before = self._states()

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Check the files at the end of a block. A change also explains the block's own faults."""
        try:
            yield
        except FileError:
            self.check()
            raise
        self.check()

    def settle(self) -> None:
        """Wait until the newest file is `SETTLE_S` old, to give its writer time to show itself."""
        newest = max((state.st_mtime for state in self._before.values()), default=0)
        time.sleep(min(max(newest + SETTLE_S - time.time(), 0), SETTLE_S))

    def check(self, in_place_only: bool = False) -> None:
        """Raise a FileError if a file has changed; with `in_place_only`, not if it was replaced."""
        now = self._states()
        pairs = {path: (self._before.get(path), now.get(path)) for path in self._before | now}
        changed = [
            path
            for path, (old, new) in pairs.items()
            if (
                (old.st_size, old.st_mtime_ns) != (new.st_size, new.st_mtime_ns)
                if old and new and os.path.samestat(old, new)
                else not in_place_only
            )
        ]
        if changed:
            message = "changed while it was read; try again once it is written"
            raise FileError(*(Fault(str(path), message) for path in changed))

    def _states(self) -> dict[Path, os.stat_result]:
        states = {}
        for path in self._find():
            with suppress(OSError):  # whoever reads the file reports that
                if stat.S_ISREG((state := path.stat()).st_mode):
                    states[path] = state
        return states


def check_whole(before: Mapping[Path, bytes], after: Mapping[Path, bytes]) -> None:
    """Refuse the files that look cut off beside their earlier content."""
    found = {path: _cut(before[path], data) for path, data in after.items() if path in before}
    if faults := [Fault(str(path), message) for path, message in found.items() if message]:
        raise FileError(*faults)


def _cut(old: bytes, new: bytes) -> str:
    """Why a file is taken for cut off. Whole lines may be missing: people delete those too."""
    # A workbook ends in its own directory, so a cut one does not open.
    if old == new or new.startswith(ZIP):
        return ""
    if not new:
        return "is empty, as if its writing was cut off; if it is no longer needed, delete it"
    # Bytes are compared, as a cut file may not decode. The zero bytes are those of UTF-16.
    old, new = (data.replace(b"\0", b"").replace(b"\r\n", b"\n") for data in (old, new))
    is_cut = _ends_in_mid_line(old.replace(b"\r", b"\n"), new.replace(b"\r", b"\n"))
    return f"ends in mid-line, as if its writing was cut off; {IF_WHOLE}" * is_cut


def _ends_in_mid_line(old: bytes, new: bytes) -> bool:
    """A missing line break is not enough, since many editors write none."""
    if not (last := new.rpartition(b"\n")[2]):
        return False
    if old.startswith(new):
        return bool(old[len(new) :].partition(b"\n")[0].strip())
    if last in (lines := old.split(b"\n")):
        return False
    if last.strip() and any(line.startswith(last) for line in lines):
        return True
    return old.endswith(b"\n") and new.count(b"\n") + 1 < old.count(b"\n")
