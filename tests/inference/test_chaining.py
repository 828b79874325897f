"""Chaining gives the same conclusions on durable-rules and in plain Python."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from axisfit.inference import chaining
from axisfit.inference.chaining import MAX_PREMISES, Chainer, TooManyRulesError


@pytest.fixture(autouse=True, params=["durable-rules", "plain"])
def engine(request, require, monkeypatch):
    if request.param == "plain":
        monkeypatch.setattr(chaining, "durable", None)
    else:
        require(chaining.is_durable(), "durable-rules")


def naive_run(rules, facts):
    concluded = set()
    while True:
        known = concluded | set(facts)
        following = {name for name, premises in rules.items() if known.issuperset(premises)}
        if following == concluded:
            return concluded
        concluded = following


def random_rules(rng, size):
    """Rules with shared, repeated and circular premises, and a few too wide for one join."""
    facts = [f"fact {i}" for i in range(size)]
    conclusions = [f"conclusion {i}" for i in range(size)]
    return {
        name: rng.choices(facts, k=rng.choice([1, 1, 1, 1, 2, 3, 20]))
        + rng.choices(conclusions, k=rng.choice([0, 0, 1, 2]))
        for name in conclusions
    }


def random_facts(rng, size):
    share = rng.choice([0.1, 0.5, 0.9, 1.0])
    facts = [f"fact {i}" for i in range(size) if rng.random() < share]
    return [*facts, f"conclusion {rng.randrange(size)}"]


@pytest.mark.parametrize("size", [1, 2, 3, 5, 8, 20, 60, 61, 200, 800])
def test_agrees_with_the_naive_twin(size):
    rng = random.Random(size)
    for _ in range(3):
        rules = random_rules(rng, size)
        chainer = Chainer(rules)
        for _ in range(5):
            facts = random_facts(rng, size)
            assert chainer.run(facts) == naive_run(rules, facts)


def test_threads_that_share_rulesets_do_not_see_each_others_facts():
    rng = random.Random(0)
    rules = random_rules(rng, 30)
    requests = [random_facts(rng, 30) for _ in range(200)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            answers = list(pool.map(lambda facts: Chainer(rules).run(facts), requests))
    finally:
        sys.setswitchinterval(interval)
    assert answers == [naive_run(rules, facts) for facts in requests]


@pytest.mark.parametrize("facts", [[], ["unknown"], ["a"], ["b"]])
def test_nothing_fires(facts):
    assert Chainer({"both": ["a", "b"]}).run(facts) == set()


def test_no_rules():
    assert Chainer({}).run(["a"]) == set()


def test_a_circle_needs_a_way_in():
    chainer = Chainer({"a": ["b", "key"], "b": ["a"]})
    assert chainer.run(["key"]) == set()
    assert chainer.run(["a"]) == {"b"}
    assert chainer.run(["a", "key"]) == {"a", "b"}


def test_names_are_arbitrary_text():
    names = ["", "$s", "sid", '"}', "1e-05", "Ø\n\0", "x" * 100_000]
    chainer = Chainer({names[i + 1]: [names[i]] for i in range(len(names) - 1)})
    assert chainer.run(iter([""])) == set(names[1:])


def test_a_long_chain_crosses_rulesets():
    rules = {str(i + 1): [str(i)] for i in range(1000)}
    assert Chainer(rules).run(["400"]) == {str(i) for i in range(401, 1001)}


def test_many_rules_read_one_fact():
    rules = {str(i): ["a"] for i in range(600)}
    assert Chainer(rules).run(["a"]) == set(rules)


@pytest.mark.parametrize("width", [15, 16, 17, 30, 600])
def test_a_wide_rule_needs_every_premise(width):
    facts = [str(i) for i in range(width)]
    chainer = Chainer({"all": facts})
    assert chainer.run(facts) == {"all"}
    for left_out in random.Random(0).sample(facts, 15):
        assert chainer.run(set(facts) - {left_out}) == set()


def test_the_limit_is_held_and_one_more_is_refused():
    rules = {f"from {i}": [str(i)] for i in range(MAX_PREMISES)}
    assert Chainer(rules).run(["7", "19999"]) == {"from 7", "from 19999"}
    with pytest.raises(TooManyRulesError, match="20,001 premises in all; the limit is 20,000"):
        Chainer({**rules, "one more": ["7"]})


def test_a_rule_without_premises_is_refused():
    with pytest.raises(ValueError, match="'a' needs at least one premise"):
        Chainer({"a": []})
