"""Waits for what another process or thread does."""

import time


def eventually(probe):
    """What `probe` gives once it gives something."""
    end = time.monotonic() + 60
    while not (found := probe()):
        assert time.monotonic() < end
        time.sleep(0.01)
    return found
