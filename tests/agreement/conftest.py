"""A service with the bundled families, and a switch for the merging of cliques."""

import pytest

from axisfit.service import Service
from tests.scale import forcing


@pytest.fixture(scope="module")
def service():
    """A service with the bundled families."""
    return Service([])


@pytest.fixture
def merging(monkeypatch):
    """A small pack becomes one clique unless merging is off, as it is here for odd seeds."""

    def merging(seed):
        monkeypatch.undo()
        if seed % 2:
            forcing.keep_cliques_apart(monkeypatch)

    return merging
