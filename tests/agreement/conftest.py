import pytest


@pytest.fixture
def merging(monkeypatch):
    """A small pack becomes one block unless merging is off, as it is here for odd seeds."""

    def merging(seed):
        monkeypatch.undo()
        if seed % 2:
            monkeypatch.setattr("axisfit.engine.compile.junction_tree.MERGE_ROWS", 0)

    return merging
