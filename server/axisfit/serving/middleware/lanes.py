"""Lets one call compute at a time, and keeps light calls from waiting behind heavy ones.

numpy releases the GIL hundreds of times in a call, so threads that compute at once mostly wait for
each other. Here they take turns instead, in a multilevel feedback queue. A call starts in the lane
that fits its request's size, and moves to the next when it has used that lane's processor time.
The lanes share the processor, and the slow ones have places for only a few calls, which bounds the
memory. A kind of request that keeps outgrowing a lane passes it by, so that a burst cannot fill it.
"""

import math
import threading
import time
from collections import Counter, deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

# Requests that wait for a place are held as bytes, up to this many in all.
_MOST_WAITING_BYTES = 64 * 2**20
# Some work reaches no checkpoint, or waits for a lock. After this long, the next call starts too.
_LONGEST_TURN_S = 0.1
# How often a call that waits for a place looks whether its caller is still there.
_LOOK_EVERY_S = 0.25
# So many calls of a kind in a row must have outgrown a lane before the next passes it by.
_TRIES = 3
_KINDS_KEPT = 4096
# A call may stay so long in the first lane if the last of its kind was light: a cache may be cold.
_GRACE_S = 0.12


@dataclass
class _Lane:
    most_bytes: float  # of a request
    most_s: float  # of processor time
    places: float  # for calls that are under way
    share: int  # of the processor, while other lanes want it too
    clock: float = 0  # the time that the lane has had, over its share
    queued: deque["Job"] = field(default_factory=deque)  # wait for a place
    ready: deque["Job"] = field(default_factory=deque)  # have a place, and wait for a turn
    outgrown: Counter[int] = field(default_factory=Counter)  # by kind


class OutgrownError(BaseException):
    """Unwinds a call whose next lane is full, so that it holds no memory while it waits."""


class Job:
    """The work for one request. `check` raises if the answer is no longer wanted."""

    def __init__(self, size: int, check: Callable[[], None]) -> None:
        self.size, self.check = size, check
        self.kind = self.lane = 0
        self.has_place = self.is_unusual = False
        self.began_at = 0.0  # by the thread's processor clock
        self.woken = threading.Event()


class Lanes:
    """The scheduler of one process. Each method is called on the job's own thread."""

    def __init__(self) -> None:
        self._lanes = [
            _Lane(most_bytes=2**16, most_s=0.03, places=math.inf, share=4),
            _Lane(most_bytes=2**17, most_s=0.12, places=2, share=2),
            _Lane(most_bytes=2**19, most_s=1, places=2, share=2),
            _Lane(most_bytes=math.inf, most_s=math.inf, places=2, share=1),
            # No request gets here: it is for the server's own work.
            _Lane(most_bytes=0, most_s=math.inf, places=math.inf, share=1),
        ]
        self._lock = threading.Lock()
        self._light: set[int] = set()  # the kinds whose last call kept to the first lane's time
        self._running: Job | None = None
        self._turn_began_at = 0.0
        self._clock = 0.0  # of the lane that had the last turn, as it began

    def job(self, size: int | None, check: Callable[[], None]) -> Job:
        """A job for a request of so many bytes, or without one for the server's own work."""
        job, lanes = Job(size or 0, check), self._lanes
        fitting = (at for at, lane in enumerate(lanes) if job.size <= lane.most_bytes)
        job.lane = len(lanes) - 1 if size is None else next(fitting)
        return job

    def join(self, job: Job) -> bool:
        """Take a place in the job's lane or in its queue. False if the queues hold too much."""
        with self._lock:
            if not self._take_place(job):
                waiting = sum(each.size for lane in self._lanes for each in lane.queued)
                if waiting + job.size > _MOST_WAITING_BYTES:
                    return False
                # A call of a kind that is usually lighter may only have met a cold cache.
                queued = self._lanes[job.lane].queued
                queued.insert(0 if job.is_unusual else len(queued), job)
            return True

    def await_place(self, job: Job) -> None:
        """Wait until the calls that came earlier have left a place in the lane."""
        while not job.has_place:
            job.woken.wait(_LOOK_EVERY_S)
            job.woken.clear()
            job.check()

    def begin(self, job: Job) -> None:
        """Wait for the first turn."""
        self._await_turn(job)
        job.began_at = time.thread_time()

    def classify(self, job: Job, kind: Hashable) -> None:
        """Say what kind of request the job has. Requests of one kind are likely to cost alike."""
        job.kind = hash((kind, job.size.bit_length()))
        while self._lanes[job.lane].outgrown[job.kind] >= _TRIES:
            self._move_on(job)

    def pause(self, job: Job) -> None:
        """At a checkpoint: move a job that has outgrown its lane, and let others have a turn."""
        lane = self._lanes[job.lane]
        has_grace = job.lane == 0 and job.kind in self._light
        if time.thread_time() - job.began_at > (_GRACE_S if has_grace else lane.most_s):
            with self._lock:
                self._light.discard(job.kind)
                if len(lane.outgrown) >= _KINDS_KEPT:
                    lane.outgrown.clear()
                lane.outgrown[job.kind] += 1
                job.is_unusual = lane.outgrown[job.kind] <= _TRIES
            self._move_on(job)
        elif job.lane > 0 or self._running is not job:  # Light calls finish sooner one by one.
            self._await_turn(job)

    def succeeded(self, job: Job) -> None:
        """Let the job's kind try again the lanes that would have been enough for it."""
        used_s = time.thread_time() - job.began_at
        with self._lock:
            if len(self._light) >= _KINDS_KEPT:
                self._light.clear()
            is_light = used_s <= self._lanes[0].most_s
            (self._light.add if is_light else self._light.discard)(job.kind)
            for lane in self._lanes:
                if used_s <= lane.most_s:
                    lane.outgrown.pop(job.kind, None)

    def leave(self, job: Job) -> None:
        """Give up whatever the job has or waits for."""
        with self._lock:
            lane = self._lanes[job.lane]
            for line in lane.queued, lane.ready:
                if job in line:
                    line.remove(job)
            if job.has_place:
                job.has_place = False
                lane.places += 1
                if lane.queued:
                    self._take_place(successor := lane.queued.popleft())
                    successor.woken.set()
            if self._running is job:
                self._next_turn()

    def _move_on(self, job: Job) -> None:
        self.leave(job)
        job.lane += 1
        with self._lock:
            if not self._take_place(job):
                raise OutgrownError
        self._await_turn(job)

    def _take_place(self, job: Job) -> bool:
        lane = self._lanes[job.lane]
        if lane.places > 0:
            lane.places -= 1
            job.has_place = True
        return job.has_place

    def _await_turn(self, job: Job) -> None:
        with self._lock:
            lane = self._lanes[job.lane]
            lane.clock = max(lane.clock, self._clock)  # A lane saves up no time while it is empty.
            lane.ready.append(job)
            if self._running in (None, job) or self._is_turn_overdue():
                self._next_turn()
            is_waiting = self._running is not job
        while is_waiting:
            job.woken.wait(_LONGEST_TURN_S / 2)
            job.woken.clear()
            job.check()
            with self._lock:
                if job in lane.ready and self._is_turn_overdue():
                    self._next_turn()
                is_waiting = job in lane.ready

    def _is_turn_overdue(self) -> bool:
        return time.monotonic() > self._turn_began_at + _LONGEST_TURN_S

    def _next_turn(self) -> None:
        now = time.monotonic()
        if self._running:
            ended = self._lanes[self._running.lane]
            ended.clock += (now - self._turn_began_at) / ended.share
        self._running, self._turn_began_at = None, now
        if wanting := [lane for lane in self._lanes if lane.ready]:
            lane = min(wanting, key=lambda each: each.clock)
            self._running, self._clock = lane.ready.popleft(), lane.clock
            self._running.woken.set()
