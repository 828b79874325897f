"""Puts axisfit to work on one pack, in a process of its own, and measures it."""

import multiprocessing
import os
import random
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from axisfit.service import Service
from axisfit.serving.processes import memory
from axisfit.v1.configurator_pb2 import ConfigureRequest, ConfigureResponse
from benchmarks.servers import peak_memory_mb
from benchmarks.targets import cpu_seconds

CHOICES = 10


class Call(NamedTuple):
    """One `Configure` call."""

    choices: dict[str, str]
    count: int
    seconds: float


class Trial(NamedTuple):
    """What a pack costs."""

    load: Call  # from the files to the first answer, which is that for no choices
    idle_mb: float  # the process before it read the pack
    peak_mb: float
    plain: list[Call]
    explained: list[Call]


def apart(trial: Callable[..., Trial], *arguments: object) -> Trial:
    """Run a trial in a new interpreter, which has nothing loaded and nothing remembered."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(trial, *arguments).result()


def click_through(root: Path, family: str, users: int) -> Trial:
    """Each user makes ten choices without reasons, and then asks for those of one option."""
    subject, rng = _Subject(root, family), random.Random(1)
    for _ in range(users):
        choices, answer = _choose(subject, rng)
        if narrowed := [o.name for o in answer.options if not all(v.available for v in o.values)]:
            subject.ask(ConfigureRequest(choices=choices, explain_options=[rng.choice(narrowed)]))
    return subject.trial()


def first_choices(root: Path, family: str, users: int) -> Trial:
    """Each user makes ten choices, and then asks again with the reasons for all options."""
    subject, rng = _Subject(root, family), random.Random(1)
    for _ in range(users):
        subject.ask(ConfigureRequest(choices=_choose(subject, rng)[0]))
    return subject.trial()


def replay(root: Path, family: str, requests: Iterable[bytes]) -> Trial:
    """Send some serialised requests."""
    subject = _Subject(root, family)
    for request in requests:
        subject.ask(ConfigureRequest.FromString(request))
    return subject.trial()


def _choose(subject: "_Subject", rng: random.Random) -> tuple[dict[str, str], ConfigureResponse]:
    choices: dict[str, str] = {}
    answer = subject.first_answer
    while len(choices) < CHOICES and (left := list(_open_options(answer, choices))):
        name, values = rng.choice(left)
        choices[name] = rng.choice(values)
        answer = subject.ask(ConfigureRequest(choices=choices, skip_reasons=True))
    return choices, answer


def _open_options(
    answer: ConfigureResponse, choices: dict[str, str]
) -> Iterator[tuple[str, list[str]]]:
    for option in answer.options:
        values = [value.value for value in option.values if value.available]
        if len(values) > 1 and option.name not in choices:
            yield option.name, values


class _Subject:
    """A loaded pack, and a record of the calls to it."""

    def __init__(self, root: Path, family: str) -> None:
        self._family = family
        self._idle_mb = peak_memory_mb(os.getpid())
        self._calls: dict[bool, list[Call]] = {True: [], False: []}
        reading, self._service = cpu_seconds(Service, [root])
        self.first_answer = self.ask(ConfigureRequest(skip_reasons=True))
        first = self._calls[True].pop()
        self._load = first._replace(seconds=reading + first.seconds)
        # As a server does. Otherwise a garbage collection would go through the whole pack.
        memory.settle()
        memory.collect_often()

    def ask(self, request: ConfigureRequest) -> ConfigureResponse:
        request.family = self._family
        seconds, answer = cpu_seconds(self._service.configure, request)
        call = Call(dict(request.choices), int(answer.configuration_count), seconds)
        self._calls[request.skip_reasons].append(call)
        return answer

    def trial(self) -> Trial:
        peak_mb = peak_memory_mb(os.getpid())
        return Trial(self._load, self._idle_mb, peak_mb, self._calls[True], self._calls[False])
