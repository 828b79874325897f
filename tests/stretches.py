"""Measures how long some work runs without a checkpoint."""

import sys

from axisfit.cancellation import cancellation_check


def longest_stretch(work):
    """The most calls of Python functions between two checkpoints. Unlike time, it is repeatable."""
    stretches = [0]

    def count(_frame, event, _argument):
        stretches[-1] += event == "call"

    earlier = cancellation_check.set(lambda: stretches.append(0))
    sys.setprofile(count)
    try:
        work()
    finally:
        sys.setprofile(None)
        cancellation_check.reset(earlier)
    return max(stretches)
