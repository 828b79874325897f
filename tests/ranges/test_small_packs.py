"""Ranges of small packs whose rules are not monotonic, against a request for every grid value."""

from functools import partial

import pytest
import yaml

from axisfit.cancellation import cancellation_check
from axisfit.domain.problem import Problem
from axisfit.errors import RequestError
from tests.ranges.asking import ends, family_in, fits, problem_of, range_of, runs

TABLES = {
    "sizes.csv": "size,reach,ends\nS,40,3\nM,90,7.5\nL,150,\n",
    "bands.csv": "size,above,up_to,limit,grade\nS,,10,5,a\nS,10,20,1,b\nS,30,45,6,a\n"
    "M,15,16,9,b\nM,60,70,,a\nM,70,,2,b\nL,100,110,7,a\n",
    "stock.csv": "cut,count\n12,1\n13,0\n30.3,2\n77,4\n",
}
LOOKUPS = [
    {"table": "sizes.csv"},
    {"table": "bands.csv", "band": {"of": "x - ends", "above": "above", "up_to": "up_to"}},
    {"table": "stock.csv", "prefix": "stock_", "match": {"cut": "x * 0.1 * 10"}},
]
MOVES = [{"force": float(force), "time": float(1 + force % 3)} for force in range(-4, 7)]
APPLICATION = {"load": 3.0, "moves": MOVES}
GRID = {"min": -20, "max": 130, "step": 1}


def toy(root, x, *demands, **more):
    rules = [d if isinstance(d, dict) else {"require": d} for d in demands]
    document = {
        "format": 1,
        "family": "toy",
        "options": {"size": {"values": ["S", "M", "L"]}, "n": {"values": [1, 2], "type": "number"}},
        "inputs": {
            "x": {"title": "Length", "product": {"value": "x"}} | x,
            "load": {"title": "Load"},
            "safety": {"default": 1},
            "spare": {},
            "moves": {"columns": {"force": {}, "time": {}}},
        },
        "lookups": LOOKUPS,
        "rules": [{"id": f"r{n}", "message": "No: {x}."} | rule for n, rule in enumerate(rules)],
    } | more
    for folder, files in ("rules", {"toy.yaml": yaml.dump(document)}), ("catalogs", TABLES):
        (root / folder / "toy").mkdir(parents=True)
        for name, text in files.items():
            (root / folder / "toy" / name).write_text(text, encoding="utf-8")
    return family_in(root, "toy")


def requirement(name, **keys):
    return {"id": name, "message": "It is required."} | keys


def check(field, demand):
    return {"field": field, "require": demand, "message": "does not go with {x}"}


CASES = {
    "a limit for each size": ["x >= reach - 25", "x + ends <= reach"],
    "bands with gaps and blanks": [{"actual": "load * n", "at_most": "limit"}],
    "a band's text": ['grade == "a" and n == 1 or grade in ["b"] and x > 70'],
    "a key": ["given(stock_count) and stock_count >= n"],
    "steps": ["ceil(x / 7) * 7 - x <= n", "floor(x / reach) != 1"],
    "remainders": ["x % (5 * n) == 0 or (x * 0.1) % 0.7 == 0", "300 % x < reach / 2"],
    "waves": ["sin(x / 7) * reach > 30 * n or cos(x / 3) < -0.98", "tan(x / 25) < 4"],
    "logarithms": ["log(x - n) < reach / 30 or exp(-x / 10) > 2"],
    "a pole": [{"actual": "reach / (x - 50)", "at_most": "n"}, "1 / (x - 7) != 0.5"],
    "no result": [{"actual": "sqrt((x - 20) * (x - 60))", "at_most": "reach / n"}, "x / x > 0"],
    "powers": ["(x - 50) ** 2 >= reach * n", "(x / 9 - 2) ** 3 < 600", "2 ** (x / 20) > 0.7"],
    "the tolerance": ["x * 0.1 + 0.2 in [0.3, 0.9, 1.4] or x * 0.1 * 3 - x * 0.3 == 0 and x > 99"],
    "a value on both sides": ["max(x, reach) <= x", "x - x == 0", "x != 100"],
    "a choice": ['("a" if x > reach else "b") == ("a" if abs(x - 60) > 35 * n else "b")'],
    "a missing input": [{"when": "x > 60 or spare > 1", "require": "x < 20 or x > 100"}],
    "a list": ["sum(abs(moves.force * n - x / 10)) > 40", "all(moves.force * 7 != x)"],
    "a list's extremes": ["max(moves.force * x) < reach * 4", "excursion(moves.force - x) > 90"],
    "one value for all rows": ["sum(x if given(load) else moves.force) > reach * 5"],
    "formulas": ["mean_load(effective_load(moves.force * n, x), moves.time, 1, 3) > 20"],
    "a formula without bounds": ["mean_speed(moves.force, abs(moves.force - x / 30)) > 3.5"],
}
STRENGTH = {"actual": "safety * load * 10", "at_most": "reach"}
STATEMENTS = {
    "input checks": {"input_checks": [check("x", "x != 17"), check("load", "abs(x - 70) > load")]},
    "a requirement that sets in": {
        "requirements": [
            requirement("a", when="abs(x - 40) < 15", input="safety", at_least="2"),
            requirement("b", when="x > 35", follows=["a"], input="safety", at_least="6"),
        ]
    },
    "a bound that varies": {
        "requirements": [
            requirement("a", input="safety", at_least="sqrt(x - 10) - 100 / (x - 90)"),
            requirement("b", when="x > 120", input="safety", at_most="1"),
        ]
    },
    "a requirement that gives an input": {
        "requirements": [requirement("a", when="x > 30", input="spare", at_least="limit_of")],
        "values": {"limit_of": "abs(x - 80) / 10"},
    },
    "a requirement on the input itself": {
        "requirements": [
            requirement("a", when="load > 2", input="x", at_most="load * 35"),
            requirement("b", input="x", at_least="load"),
        ]
    },
}
REQUESTS = [
    ({}, {}),
    ({"size": "M"}, {}),
    ({"n": "2"}, {"verified_only": True, "exclusions": {"size": {"L"}}}),
    # With every option chosen, the one configuration is evaluated on its own.
    ({"size": "M", "n": "1"}, {}),
    ({"size": "L", "n": "2"}, {"verified_only": True}),
]


def agrees(family):
    seen = []
    for choices, more in REQUESTS:
        problem = problem_of(family, APPLICATION, **more)
        seen.append(runs(range(-20, 131), partial(fits, problem, choices, "x")))
        assert ends(range_of(problem, choices)) == seen[-1]
    assert any(found not in ([], [(-20, 130)]) for found in seen), "the case shows nothing"


@pytest.mark.parametrize("case", CASES)
def test_rules(tmp_path, case):
    agrees(toy(tmp_path, GRID, *CASES[case]))


def test_absent_options_and_ended_values(tmp_path):
    options = {
        "size": {"values": {"S": {"valid_until": "2001-01-01"}, "M": "medium", "L": "large"}},
        "n": {"values": [1, 2], "type": "number"},
        "stop": {"values": [20, 70], "type": "number", "when": "n > 1"},
    }
    demands = "abs(x - stop) < 9 or x + stop > reach", "max(x, stop) != 100"
    agrees(toy(tmp_path, GRID, *demands, options=options))


@pytest.mark.parametrize("case", STATEMENTS)
def test_checks_and_requirements(tmp_path, case):
    rules = STRENGTH, "spare < n", "x < 100 or x > 110", "x > 0"
    agrees(toy(tmp_path, GRID, *rules, **STATEMENTS[case]))


@pytest.mark.parametrize(
    ("declared", "demand", "step", "expected"),
    [
        ({"min": 0.1, "max": 5, "step": 0.2}, "x > 0.2", 0.2, [(0.3, 4.9)]),
        ({"above": 10, "max": 99, "step": 5}, "x != 50", 5, [(15, 45), (55, 95)]),
        ({"min": 0.5, "max": 2000.5}, "x > 0", 1, [(1, 2000)]),
        ({"min": 0, "max": 1000}, "x < 20.5", 1, [(0, 20)]),
        ({"min": 0, "max": 999}, "x < 20.55", 0.1, [(0, 20.5)]),
        ({"above": 0, "max": 1}, "x * 3 <= 1", 0.001, [(0.001, 0.333)]),
        ({"min": 2.5, "max": 2.5}, "x > 0", 1, [(2.5, 2.5)]),
        ({}, "abs(x) > reach", 1, [(None, -41), (41, None)]),
        ({}, "x * 0 == 0", 1, [(None, None)]),
        ({"step": 0.001}, "x > 1 and x < 1e6", 0.001, [(1.001, 999_999.999)]),
        ({"min": 0, "max": 1e15, "step": 0.001}, "x > 1", 0.001, [(1.001, 1e15)]),
        ({"min": 0}, "x == 123456789", 1, [(123_456_789, 123_456_789)]),
        ({"min": 0}, "load / max(reach - x, 0) > 1000", 1, [(40, None)]),
        ({"min": 0}, "given(stock_count)", 1, [(12, 13), (77, 77)]),
        ({"min": 0}, "given(limit) and limit > 5", 1, [(23, 23), (34, 48)]),
        ({"min": 0}, "x < 0", 1, []),
        ({"min": 0}, "x % 1000 == 0 and x < 2500", 1, [(0, 0), (1000, 1000), (2000, 2000)]),
        ({"min": 0}, "100 % x > 49", 1, [(101, None)]),
        ({"min": 0}, "sin(x) + cos(x) + log(x) > -3 and exp(-x) < 0.01", 1, [(5, None)]),
    ],
)
def test_grids_and_open_ends(tmp_path, declared, demand, step, expected):
    found = range_of(problem_of(toy(tmp_path, declared, demand), APPLICATION), {})
    assert (found.input, found.step, ends(found)) == ("x", step, expected)
    for low, high, below, above in found.intervals:
        assert (bool(below), bool(above)) == (low is not None, high is not None)


def test_the_stated_value_does_not_count(tmp_path):
    family = toy(tmp_path, GRID, "x <= reach")
    assert ends(range_of(problem_of(family, {"x": 130.0}), {"size": "S"})) == [(-20, 40)]


def test_a_value_that_an_option_lacks_fits_nowhere(tmp_path):
    assert ends(range_of(problem_of(toy(tmp_path, GRID, "x > 0"), {}), {"size": "XL"})) == []


def test_reasons_one_step_outside(tmp_path):
    checks = [check("load", "x != 25")]
    family = toy(tmp_path, {"min": 10, "step": 5}, "x <= reach", input_checks=checks)
    first, second = range_of(problem_of(family, {}), {"size": "S"}).intervals
    assert [
        [reason[:2] for reason in reasons]
        for reasons in (first.below, first.above, second.below, second.above)
    ] == [
        [("application.x", "Length: must be at least 10, not 5.")],
        [("application.x", "Load: does not go with 25.")],
        [("application.x", "Load: does not go with 25.")],
        [("r0", "No: 45.")],
    ]


def test_a_check_that_refuses_often_is_followed_only_where_the_rules_pass(tmp_path):
    checks = [check("x", "floor(x / 2) * 2 != x")]
    family = toy(tmp_path, {"min": 0}, "x < 6", input_checks=checks)
    assert ends(range_of(problem_of(family, {}), {})) == [(1, 1), (3, 3), (5, 5)]


def test_bounds_spare_a_request_for_each_value(tmp_path, monkeypatch):
    problem = problem_of(toy(tmp_path, {"min": 0}, *CASES["a limit for each size"]), {})
    asked, with_inputs = [], Problem.with_inputs
    monkeypatch.setattr(Problem, "with_inputs", lambda *a: asked.append(a) or with_inputs(*a))
    assert ends(range_of(problem, {"size": "M"})) == [(65, 82)]
    assert len(asked) == 3  # one to start from, and one for the reasons at each end


@pytest.mark.parametrize(
    ("limit", "demand", "words"),
    [
        ("axisfit.engine.ranges.work.MOST_WORK", "x - x == 0", "too much work"),
        ("axisfit.domain.ranges.MAX_INTERVALS", "floor(x / 2) * 2 == x", "more than 20 intervals"),
    ],
)
def test_what_cannot_be_finished_is_refused(tmp_path, monkeypatch, limit, demand, words):
    monkeypatch.setattr(limit, 20 if "intervals" in words else 10**7)
    with pytest.raises(RequestError, match=f"with_ranges: the values of x that fit .*{words}"):
        range_of(problem_of(toy(tmp_path, {"min": 0}, demand), {}), {})


def test_a_list_too_long_to_hold_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("axisfit.engine.ranges.enclosure.MOST_LIST_CELLS", 1000)
    family = toy(tmp_path, GRID, "max(moves.force * x) < 60")
    assert ends(range_of(problem_of(family, {"moves": MOVES}), {})) == [(-14, 9)]
    with pytest.raises(RequestError, match="too much work"):
        range_of(problem_of(family, {"moves": MOVES * 100}), {})


def test_one_configuration_is_bounded_without_the_other_candidates(tmp_path, monkeypatch):
    monkeypatch.setattr("axisfit.engine.ranges.enclosure.MOST_LIST_CELLS", 100)
    family = toy(tmp_path, GRID, "max(moves.force * reach * n * x) < 4800")
    problem = problem_of(family, {"moves": MOVES})
    assert ends(range_of(problem, {"size": "S", "n": "2"})) == [(-14, 9)]
    with pytest.raises(RequestError, match="too much work"):
        range_of(problem, {"size": "S"})


def test_an_abandoned_search_stops(tmp_path):
    problem, steps = problem_of(toy(tmp_path, {"min": 0}, "x - x == 0"), {}), []

    def give_up():
        steps.append(None)
        if len(steps) > 100:
            raise TimeoutError

    token = cancellation_check.set(give_up)
    try:
        with pytest.raises(TimeoutError):
            range_of(problem, {})
    finally:
        cancellation_check.reset(token)
