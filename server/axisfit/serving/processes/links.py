"""A worker's link to whoever it answers to: the supervisor, or else standard output."""

import ctypes
import mmap
import os
from typing import Self

from axisfit.serving.processes import output


class Alone:
    """The link of a server's only process."""

    def beat(self) -> bool:
        """Show that the main loop is running, and return whether the worker is still wanted."""
        return True

    def take_reload(self) -> bool:
        """Whether a reload has been requested this way since the last call of this method."""
        return False

    def started(self, message: str) -> None:
        """Report that calls are taken."""
        output.say(message)

    def reloaded(self, message: str) -> None:
        """Report the end of all reloads so far. After a fault, the message is empty."""
        if message:
            output.say(message)

    def leaving(self) -> None:
        """Report that the beats end, as the last calls are finished."""


class Supervised(ctypes.Structure):
    """As `Alone`, in memory that the supervisor shares, so neither can make the other wait.

    Each field has one writer.
    """

    taken: int
    _fields_ = (
        ("supervisor", ctypes.c_int64),
        ("beats", ctypes.c_int64),
        # Reloads are numbered: the last that the supervisor asked for, that began, and that ended.
        ("asked", ctypes.c_int64),
        ("taken", ctypes.c_int64),
        ("ended", ctypes.c_int64),
        ("message_hash", ctypes.c_int64),
        ("is_leaving", ctypes.c_bool),
    )

    @classmethod
    def shared(cls) -> Self:
        """A link between this process and the next that it forks."""
        link = cls.from_buffer(mmap.mmap(-1, ctypes.sizeof(cls)))
        link.supervisor = os.getpid()
        return link

    def beat(self) -> bool:
        self.beats += 1
        return bool(os.getppid() == self.supervisor)

    def take_reload(self) -> bool:
        before, self.taken = self.taken, self.asked
        return bool(self.taken != before)

    def started(self, _message: str) -> None:
        self.beat()

    def reloaded(self, message: str) -> None:
        self.message_hash = hash(message)
        self.ended = self.taken

    def leaving(self) -> None:
        self.is_leaving = True
