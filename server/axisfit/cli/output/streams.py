"""Keeps a standard stream that is closed, broken or full from changing a command's exit status."""

import errno
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any, TextIO, cast

from axisfit.errors import AxisfitError, Fault

_STANDARD_ERROR = 2


@contextmanager
def guarded() -> Iterator[None]:
    """Guard both streams, also for click, which would end with status 1 at a broken pipe.

    Output that cannot be written raises AxisfitError, unless its reader has gone, as after `head`.
    Remarks and errors that cannot be written are lost.
    """
    # A file or a socket would take a closed stream's number, and get what is meant for the stream.
    # Writing to the placeholder fails, so a server counts those lines of its log as dropped.
    while (spare := os.open(os.devnull, os.O_RDONLY)) <= _STANDARD_ERROR:
        pass
    os.close(spare)
    with Path(os.devnull).open("w", encoding="utf-8", errors="replace") as nowhere:
        out, err = sys.stdout or nowhere, sys.stderr or nowhere
        try:
            with (
                redirect_stdout(cast(TextIO, _Guarded(out, _give_up))),
                redirect_stderr(cast(TextIO, _Guarded(err, lambda *_: None))),
            ):
                yield
        finally:
            _Guarded(err, lambda *_: _discard(err)).flush()


class _Guarded:
    """A text stream that hands its failures to `failed`."""

    buffer = None  # or click would write to it, past the guard

    def __init__(self, stream: TextIO, failed: Callable[[TextIO, OSError], None]) -> None:
        self._stream, self._failed = stream, failed

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            if text != "":  # click tests streams with empty writes, and ignores their errors
                self._stream.write(text)
        except OSError as error:
            self._failed(self._stream, error)
        return len(text)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._failed(self._stream, error)


def _give_up(stream: TextIO, error: OSError) -> None:
    _discard(stream)
    is_gone_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
    if not (isinstance(error, BrokenPipeError) or is_gone_on_windows):
        fault = Fault("standard output", f"cannot be written: {error.strerror}")
        raise AxisfitError(fault) from None


def _discard(stream: TextIO) -> None:
    """Python flushes the stream again as it exits, and would end with status 120 if that failed."""
    with Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
