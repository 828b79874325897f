"""The slots of the calls in flight. A call that only waits keeps its slot for a bounded time."""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, Self

from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.serving.middleware.refusals import RefusalError

# Ends a wait from another thread, and tells the caller why if it can.
Interrupt = Callable[[RefusalError], object]


class Wait(NamedTuple):
    """Something that a call can wait for, and for how long."""

    subject: str  # as in "while it waited for ..."
    patience_s: float  # after which a new call takes the slot, if no other is free
    limit_s: float = math.inf  # after which the call ends
    cost: int = 0  # the rank of the work that is queued; 0 in a wait for the caller


class Waiting(NamedTuple):
    """A wait that is under way."""

    wait: Wait
    since: float
    interrupt: Interrupt

    @classmethod
    def now(cls, wait: Wait, interrupt: Interrupt) -> Self:
        """A wait that begins now."""
        return cls(wait, time.monotonic(), interrupt)

    def rank(self) -> tuple[float, float]:
        """Who gives way first: who has stalled longest, or else the last of the costliest."""
        return (-self.wait.cost, -self.since) if self.wait.cost else (-math.inf, self.since)


class Slots:
    """A fixed number of slots. `refused` is told the transport and the cause of each refusal."""

    def __init__(self, most: float, refused: Callable[[str, str], None]) -> None:
        self._most, self._refused = most, refused
        self._lock = threading.Lock()
        self._taken: dict[Slot, Waiting | None] = {}

    def __len__(self) -> int:
        return len(self._taken)

    def take(self, transport: str, waiting: Waiting | None = None) -> "Slot":
        """A free slot, or else that of a call which has waited past its patience."""
        slot = Slot(self, transport)
        with self._lock:
            if len(self._taken) >= self._most:
                message = f"the server is at its limit of calls in flight ({self._most})"
                if not (idle := self._waiting_past(lambda wait: wait.patience_s)):
                    self._refused(transport, "full")
                    raise RefusalError(ErrorReason.SERVER_FULL, f"{message}; try again")
                other = min(idle, key=lambda each: idle[each].rank())
                message += f", and ended this one while it waited for {idle[other].wait.subject}"
                self._end(other, ErrorReason.SERVER_FULL, f"{message}; try again")
            self._taken[slot] = waiting
        return slot

    def end_overdue(self) -> None:
        """End the calls that have waited past their limit."""
        with self._lock:
            for slot, (wait, _, _) in self._waiting_past(lambda wait: wait.limit_s).items():
                message = f"no answer: the server waited {wait.limit_s:g} s for {wait.subject}"
                if wait.cost:
                    self._end(slot, ErrorReason.SERVER_FULL, f"{message}; try again")
                else:
                    self._end(slot, ErrorReason.CALLER_STALLED, message)

    def _waiting_past(self, seconds: Callable[[Wait], float]) -> dict["Slot", Waiting]:
        now = time.monotonic()
        return {
            slot: waiting
            for slot, waiting in self._taken.items()
            if waiting and now >= waiting.since + seconds(waiting.wait)
        }

    def _end(self, slot: "Slot", reason: ErrorReason, message: str) -> None:
        waiting = self._taken.pop(slot)
        assert waiting is not None
        slot.refusal = RefusalError(reason, message)
        self._refused(slot.transport, "full" if waiting.wait.cost else "stalled")
        waiting.interrupt(slot.refusal)

    def _note(self, slot: "Slot", waiting: Waiting | None) -> None:
        with self._lock:
            if slot in self._taken:
                self._taken[slot] = waiting

    def _free(self, slot: "Slot") -> None:
        with self._lock:
            self._taken.pop(slot, None)


class Slot:
    """One call's slot. `refusal` is set once the slot has been taken away."""

    def __init__(self, slots: Slots, transport: str) -> None:
        self._slots, self.transport = slots, transport
        self.refusal: RefusalError | None = None

    @contextmanager
    def waiting(self, wait: Wait, interrupt: Interrupt) -> Iterator[None]:
        """Wait within the block. If it ends well but the slot has been lost, raise the refusal."""
        self._slots._note(self, Waiting.now(wait, interrupt))
        try:
            yield
        finally:
            self._slots._note(self, None)
        if self.refusal:
            raise self.refusal

    def free(self) -> None:
        """Give the slot back."""
        self._slots._free(self)
