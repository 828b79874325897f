"""What all calls of one process share."""

import math
import threading
import time
from collections.abc import Callable
from contextvars import copy_context
from typing import TypeVar

from axisfit.cancellation import cancellation_check
from axisfit.serving.middleware import log
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.middleware.lanes import Lanes
from axisfit.serving.middleware.metrics import Metrics
from axisfit.serving.middleware.slots import Slots

_T = TypeVar("_T")

# How often a call that computes looks at its deadline and its caller, and lets others have a turn.
CHECK_EVERY_S = 0.01
_WATCH_EVERY_S = 0.1
# A call stops at its next checkpoint. One that runs on for this long past its deadline is hung.
_HUNG_AFTER_S = 15


class Middleware:
    """The settings, the tokens, the metrics, the slots and the lanes."""

    def __init__(
        self,
        tokens: Tokens,
        metrics: Metrics,
        max_calls: int,
        call_timeout_s: float,
        log_calls: bool,
    ) -> None:
        self.tokens, self.metrics, self.log_calls = tokens, metrics, log_calls
        self.max_calls, self.call_timeout_s = max_calls, call_timeout_s
        self.lanes = Lanes()
        self.deadlines: dict[object, float] = {}  # of the calls that are being worked on
        self._all_slots: list[Slots] = []
        self.in_flight = self.new_slots(max_calls)
        # For what needs no limit on its number: answers on their way, and the metrics.
        self.unlimited = self.new_slots(math.inf)

    def new_slots(self, most: float) -> Slots:
        """Slots whose waits the watchdog ends."""
        self._all_slots.append(slots := Slots(most, self.refused))
        return slots

    def start_watchdog(self) -> None:
        """End overdue waits from now on, on a thread that waits for nothing else."""

        def watch() -> None:
            while True:
                time.sleep(_WATCH_EVERY_S)
                for slots in self._all_slots:
                    slots.end_overdue()

        threading.Thread(target=watch, daemon=True).start()

    def has_hung_call(self) -> bool:
        """Whether a call is still at work long after its deadline."""
        deadline = min(self.deadlines.copy().values(), default=math.inf)
        return time.monotonic() > deadline + _HUNG_AFTER_S

    def refused(self, transport: str, cause: str) -> None:
        """Count and log a call or a connection that was turned away."""
        self.metrics.count_refusal(transport, cause)
        log.write_sparingly("refused", door=transport, cause=cause)

    def in_background(self, work: Callable[[], _T]) -> _T:
        """Do the server's own work on this thread, and pause it at its checkpoints for calls."""
        job, next_pause = self.lanes.job(None, lambda: None), 0.0

        def pause() -> None:
            nonlocal next_pause
            if time.monotonic() > next_pause:
                self.lanes.pause(job)
                next_pause = time.monotonic() + CHECK_EVERY_S

        context = copy_context()
        context.run(cancellation_check.set, pause)
        try:
            return context.run(work)
        finally:
            self.lanes.leave(job)
