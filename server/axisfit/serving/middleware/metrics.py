"""The Prometheus metrics of one server, summed over its workers."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import prometheus_client as prometheus
from google.protobuf.message import Message
from prometheus_client import values

from axisfit.serving.middleware.tallies import Tally
from axisfit.v1.configurator_pb2 import Option
from axisfit.v1.reasons_pb2 import Conflict

_BUCKETS_S = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60)

_tally: Tally | None = None


def share_between_processes(tally: Tally) -> None:
    """Keep the metrics made from now on in a tally, so that any worker can report them all."""
    global _tally
    _tally, values.ValueClass = tally, tally.value


class Metrics:
    """A worker's metrics. No label value comes from a request, so the series stay bounded."""

    def __init__(self, shared: bool) -> None:
        self._registry = prometheus.CollectorRegistry()
        if shared:
            assert _tally
            self._registry.register(_tally)
        own: dict[str, Any] = {
            "namespace": "axisfit",
            "registry": None if shared else self._registry,
        }
        # The label "door" holds the transport, as the log's field does.
        calls = prometheus.Counter(
            "calls", "Calls that have ended.", ["door", "method", "status"], **own
        )
        seconds = prometheus.Histogram(
            "call_duration_seconds", "How long calls took.", ["method"], buckets=_BUCKETS_S, **own
        )
        self._rejections = prometheus.Counter(
            "rejections", "Answers that say no because of a rule.", ["rule"], **own
        )
        self._refusals = prometheus.Counter(
            "refusals", "Calls and connections that were turned away.", ["door", "cause"], **own
        )
        self._dropped_lines = prometheus.Counter(
            "log_lines_dropped", "Lines of the log that could not be written.", **own
        )
        self._workers = prometheus.Gauge(
            "revision_workers",
            "Workers that serve a revision of a family.",
            ["family", "revision"],
            **own,
        )
        self._revisions: Mapping[str, str] = {}
        # Finding a series by its labels takes a lock, so each is looked up only once.
        self._calls, self._seconds = cache(calls.labels), cache(seconds.labels)

    def count_call(self, transport: str, method: str, status: str, seconds: float) -> None:
        """Count a call that has ended."""
        self._calls(transport, method, status).inc()
        self._seconds(method).observe(seconds)

    def count_refusal(self, transport: str, cause: str) -> None:
        """Count a call or a connection that was turned away or ended, to keep the server free."""
        self._refusals.labels(transport, cause).inc()

    def count_dropped_lines(self, count: int) -> None:
        """Count lines that are missing from the log."""
        self._dropped_lines.inc(count)

    def count_rejections(self, response: Message) -> None:
        """Count each rule that a response gives as a reason for rejecting the request."""
        for rule in set(_rules(response)):
            self._rejections.labels(rule).inc()

    def set_revisions(self, revisions: Mapping[str, str]) -> None:
        """Record which revision of each family this worker now serves."""
        for labels in self._revisions.items() - revisions.items():
            self._workers.labels(*labels).set(0)
        for labels in revisions.items():
            self._workers.labels(*labels).set(1)
        self._revisions = revisions

    def text(self) -> bytes:
        """All metrics, in Prometheus's text format."""
        return prometheus.generate_latest(self._registry)


def _rules(message: Message) -> Iterator[str]:
    if isinstance(message, Conflict):
        yield from (reason.rule for reason in message.reasons)
    for name, repeated in _paths_to_conflicts(message.DESCRIPTOR):
        for inner in getattr(message, name) if repeated else [getattr(message, name)]:
            yield from _rules(inner)


@cache
def _paths_to_conflicts(descriptor: Any, passed: tuple[Any, ...] = ()) -> list[tuple[str, bool]]:
    # Skip the conflicts of single values: every answer has hundreds, even if something fits.
    if descriptor in (None, Option.DESCRIPTOR, *passed) or descriptor.GetOptions().map_entry:
        return []
    return [
        (field.name, field.is_repeated)
        for field in descriptor.fields
        if field.message_type == Conflict.DESCRIPTOR
        or _paths_to_conflicts(field.message_type, (*passed, descriptor))
    ]
