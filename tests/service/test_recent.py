"""A call that meets the problem of an earlier one gets the answer that a new server would give."""

from datetime import date

import pytest

from axisfit import caches
from axisfit.caches import Recent
from axisfit.domain import days
from axisfit.domain.problem import Problem
from axisfit.engine import model
from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.workload import next_clicks, requests
from tests.selection.hoists import write

_PACK = """
format: 1
family: rope
title: Ropes
options:
  size: {values: [1, 2, 3, 4], type: number}
  finish: {values: [bright, zinc]}
inputs:
  load: {min: 0}
  lifts: {type: list, columns: {height: {min: 0}}}
rules:
  - {id: rope.load, actual: load, at_most: size * FACTOR, message: Too heavy.}
ranking:
  by: [size]
"""


@pytest.fixture
def ropes(tmp_path):
    write(tmp_path, rope=_PACK.replace("FACTOR", "10"))
    return Service([tmp_path])


@pytest.fixture
def problems(monkeypatch):
    """The day of each problem that has been made."""
    made, build = [], Problem.__init__

    def noting(self, family, statement, *more):
        made.append(statement.day)
        build(self, family, statement, *more)

    monkeypatch.setattr(Problem, "__init__", noting)
    return made


def rope(load=15, **more):
    return ConfigureRequest(family="rope", application={"load": load}, **more)


@pytest.mark.parametrize(
    ("family", "users"),
    [("plsa", 12), ("ball_spline", 4), ("roller_bearing", 6), ("ball_screw_axis", 2)],
)
def test_a_run_of_clicks_is_answered_as_if_each_came_alone(family, users, monkeypatch):
    sent = [requests(family, users, run=1)]
    for seed in range(2):
        sent.append(next_clicks(sent[-1], seed))
    asked = [request for turn in sent for request in turn]
    service = Service()
    answers = list(map(service.configure, asked))
    monkeypatch.setattr(model, "_BYTES_FOR_RECENT_PROBLEMS", 0)
    assert answers == list(map(Service().configure, asked))


def test_a_click_evaluates_no_rule_again(ropes, problems):
    assert ropes.configure(rope()).configuration_count == "6"
    assert ropes.configure(rope(choices={"finish": "zinc"})).configuration_count == "3"
    assert len(problems) == 1


@pytest.mark.parametrize(
    ("other", "count"),
    [
        (rope(25), "4"),
        (rope(verified_only=True), "6"),
        (rope(day="2001-01-01"), "6"),
        (rope(exclusions=[{"option": "size", "values": ["2"]}]), "4"),
    ],
)
def test_any_other_difference_makes_a_new_problem(ropes, problems, other, count):
    ropes.configure(rope())
    assert ropes.configure(other).configuration_count == count
    assert len(problems) == 2


def test_a_problem_does_not_outlast_its_day(ropes, monkeypatch):
    for day in date(2030, 1, 1), date(2030, 1, 2):
        monkeypatch.setattr(days, "today", lambda day=day: day)
        assert ropes.configure(rope()).day == day.isoformat()


def test_a_problem_does_not_outlast_its_rules(ropes, tmp_path):
    ropes.configure(rope())
    write(tmp_path, rope=_PACK.replace("FACTOR", "4"))
    ropes.reload()
    assert ropes.configure(rope()).configuration_count == "2"


@pytest.mark.parametrize(
    "fault", [{"choices": {"size": "9"}}, {"explain_options": ["x"]}, {"keep_choices": ["size"]}]
)
def test_a_faulty_click_is_refused(ropes, fault):
    ropes.configure(rope())
    with pytest.raises(RequestError, match=next(iter(fault))):
        ropes.configure(rope(**fault))


def test_a_problem_with_a_long_list_is_not_kept(ropes, problems):
    request = ConfigureRequest(family="rope", application={"lifts": [{"height": 1}] * 300})
    assert ropes.configure(request) == ropes.configure(request)
    assert len(problems) == 2


def test_an_entry_is_lent_to_one_call_at_a_time():
    recent = Recent(100)
    recent.keep("key", "value", 10)
    assert [recent.take("key"), recent.take("key")] == ["value", None]


def test_the_longest_unused_entry_makes_room_and_a_large_one_is_not_kept():
    recent = Recent(100)
    for key in "abcdae":
        recent.keep(key, key, 25)
    recent.keep("f", "f", 26)
    assert [*map(recent.take, "abcdef")] == ["a", None, "c", "d", "e", None]


def test_entries_count_towards_the_budget_of_all_caches(monkeypatch):
    monkeypatch.setattr(caches, "BUDGET", 1000)
    recent, other = Recent(4000), Recent(4000)
    for _ in range(3):
        recent.keep("key", "value", 600)
    assert recent.take("key") == "value"
    recent.keep("key", "value", 600)
    other.keep("key", "value", 600)
    assert [recent.take("key"), other.take("key")] == [None, "value"]
