"""A time slice never keeps another call out for good."""

import math
import threading

from axisfit.serving.middleware import timeslices
from axisfit.serving.middleware.timeslices import TimeSlice


def test_a_long_call_gives_up_its_time_slice_and_frees_no_other():
    lock = threading.Lock()
    first = TimeSlice(lock)
    first.__enter__()
    first.end_if_due(-math.inf)
    assert lock.locked()
    first.end_if_due(math.inf)
    with TimeSlice(lock):
        first.__exit__()
        assert lock.locked()
    assert not lock.locked()


def test_a_call_starts_without_a_time_slice_rather_than_wait_for_ever(monkeypatch):
    monkeypatch.setattr(timeslices, "_LONGEST_WAIT_S", 0.001)
    lock = threading.Lock()
    with TimeSlice(lock):
        with TimeSlice(lock):
            pass
        assert lock.locked()
    assert not lock.locked()
