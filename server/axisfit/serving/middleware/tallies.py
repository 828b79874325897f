"""Metrics in memory that the workers share.

prometheus_client would share them through files, which whatever cleans the folder can take away.
"""

import json
import mmap
import threading
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, Self

from prometheus_client import Metric
from prometheus_client.registry import Collector

# Only the pages that are used take memory.
_MOST_SERIES = 2**16
_KEYS_BYTES = 2**24
_NUMBER_BYTES = 8

_Labels = tuple[tuple[str, str], ...]


class Tally(Collector):
    """The series of one process, which its successor carries on. Collects its whole group's."""

    def __init__(self, group: Sequence["Tally"]) -> None:
        self._group = group
        # A line of JSON for each series. The first number is their length, and the values follow.
        self._keys = mmap.mmap(-1, _KEYS_BYTES)
        self._numbers = memoryview(mmap.mmap(-1, (1 + _MOST_SERIES) * _NUMBER_BYTES)).cast("d")
        self._places: dict[bytes, int] | None = None  # known only to the process that writes
        self._lock = threading.Lock()

    @classmethod
    def group(cls, size: int) -> list[Self]:
        """Tallies for this process and those that it will fork."""
        group: list[Self] = []
        group.extend(cls(group) for _ in range(size))
        return group

    def value(
        self,
        kind: str,
        metric: str,
        name: str,
        labels: Sequence[str],
        texts: Sequence[str],
        description: str,
        **_: object,
    ) -> "_Value":
        """The number of a series. This takes the place of prometheus_client's `ValueClass`."""
        named = sorted(zip(labels, texts, strict=True))
        key = json.dumps([metric, description, kind, name, named]).encode() + b"\n"
        with self._lock:
            if self._places is None:
                self._places = {key: place for place, key in self._series()}
            if key not in self._places:
                start, place = int(self._numbers[0]), len(self._places) + 1
                if place > _MOST_SERIES or start + len(key) > _KEYS_BYTES:
                    return _Value([0.0], 0, self._lock)  # A full tally must not fail a call.
                self._keys[start : start + len(key)] = key
                self._numbers[0], self._places[key] = start + len(key), place
            return _Value(self._numbers, self._places[key], self._lock)

    def clear_gauges(self) -> None:
        """Forget the state of a process that has ended. What it has counted is kept."""
        for place, key in self._series():
            if json.loads(key)[2] == "gauge":
                self._numbers[place] = 0

    def collect(self) -> Iterator[Metric]:
        """Each metric, summed over the group."""
        by_key: dict[bytes, float] = defaultdict(float)
        for tally in self._group:
            for place, key in tally._series():
                by_key[key] += tally._numbers[place]
        by_metric: dict[tuple[str, str, str], dict[tuple[str, _Labels], float]] = defaultdict(dict)
        for key, total in by_key.items():
            metric, description, kind, name, labels = json.loads(key)
            by_metric[metric, description, kind][name, tuple(map(tuple, labels))] = total
        return (_metric(Metric(*heading), totals) for heading, totals in by_metric.items())

    def _series(self) -> Iterator[tuple[int, bytes]]:
        return enumerate(self._keys[: int(self._numbers[0])].splitlines(keepends=True), 1)


def _metric(metric: Metric, totals: dict[tuple[str, _Labels], float]) -> Metric:
    buckets: dict[_Labels, dict[str, float]] = defaultdict(dict)
    for (name, labels), total in totals.items():
        others = dict(labels)
        if metric.type == "histogram" and (bound := others.pop("le", None)):
            buckets[tuple(others.items())][bound] = total
        else:
            metric.add_sample(name, others, total)
    # A histogram is kept as a count for each bucket, and reported with running totals.
    for labels, counts in buckets.items():
        bounds = sorted(counts, key=float)
        for bound, total in zip(bounds, accumulate(map(counts.__getitem__, bounds)), strict=True):
            metric.add_sample(f"{metric.name}_bucket", dict(labels, le=bound), total)
        metric.add_sample(f"{metric.name}_count", dict(labels), sum(counts.values()))
    return metric


class _Value:
    def __init__(self, numbers: Any, place: int, lock: threading.Lock) -> None:
        self._numbers, self._place, self._lock = numbers, place, lock

    def inc(self, amount: float) -> None:
        with self._lock:
            self._numbers[self._place] += amount

    def set(self, value: float) -> None:
        self._numbers[self._place] = value
