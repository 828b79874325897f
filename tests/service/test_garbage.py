"""A call's arrays must be freed as it ends or is forgotten, not at the next collection."""

import gc

import pytest

from axisfit.engine import model
from axisfit.engine.solve.instance import Instance
from axisfit.service import Service
from benchmarks.workload import requests


@pytest.fixture
def without_collections():
    gc.collect()
    gc.disable()
    yield
    gc.enable()


def instances():
    return sum(type(each) is Instance for each in gc.get_objects())


def test_configure_leaves_no_instance_behind(without_collections, monkeypatch):
    monkeypatch.setattr(model, "_BYTES_FOR_RECENT_PROBLEMS", 0)
    service, asked = Service(), requests("plsa", 5)
    before = instances()
    answers = [service.configure(request) for request in asked]
    assert any(value.conflicts for a in answers for o in a.options for value in o.values)
    assert instances() == before
