"""Reports and reloads parse expressions at the same time."""

import gc
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from axisfit.expr import parser


@pytest.fixture
def collections_that_switch_threads():
    def pause(phase, _):
        if phase == "start":
            time.sleep(0)

    thresholds = gc.get_threshold()
    gc.callbacks.append(pause)
    gc.set_threshold(5, 10**6, 10**6)
    yield
    gc.set_threshold(*thresholds)
    gc.callbacks.remove(pause)


def test_threads_parse_side_by_side(collections_that_switch_threads):
    def names(depth):
        # Python's fault shows when the threads' stacks differ in depth.
        return names(depth - 1) if depth else parser.parse("a + b * (c - max(a, d))").names

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(names, [*range(10)] * 20)) == {("a", "b", "c", "d")}
