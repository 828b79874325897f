"""A turn never keeps another call out for good."""

import math
import threading

from axisfit.serving.middleware import turns
from axisfit.serving.middleware.turns import Turn


def test_a_long_call_gives_up_its_turn_and_frees_no_other():
    lock = threading.Lock()
    first = Turn(lock)
    first.__enter__()
    first.end_if_due(-math.inf)
    assert lock.locked()
    first.end_if_due(math.inf)
    with Turn(lock):
        first.__exit__()
        assert lock.locked()
    assert not lock.locked()


def test_a_call_starts_without_a_turn_rather_than_wait_for_ever(monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_WAIT_S", 0.001)
    lock = threading.Lock()
    with Turn(lock):
        with Turn(lock):
            pass
        assert lock.locked()
    assert not lock.locked()
