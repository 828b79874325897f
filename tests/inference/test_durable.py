"""The adapter keeps the C core of durable-rules on its sound path."""

import importlib
import os
import subprocess
import sys

import pytest

from axisfit.inference.chaining import Chainer, is_durable


@pytest.fixture(autouse=True)
def core(require):
    require(is_durable(), "durable-rules")
    return importlib.import_module("durable_rules_engine")


def test_equal_rules_build_no_second_ruleset(core, monkeypatch):
    Chainer({"c": ["a", "b"], "d": ["c"]})
    monkeypatch.delattr(core, "create_ruleset")
    assert Chainer({"d": ["c"], "c": ["b", "a"]}).run(["a", "b"]) == {"c", "d"}


def test_a_failed_run_leaves_no_facts_behind(core, monkeypatch):
    chainer = Chainer({"both": ["a", "b"]})
    assert_fact = core.assert_fact
    calls = []

    def fail_on_the_second_premise(*arguments):
        calls.append(arguments)
        if len(calls) == 3:
            raise MemoryError
        return assert_fact(*arguments)

    monkeypatch.setattr(core, "assert_fact", fail_on_the_second_premise)
    with pytest.raises(MemoryError):
        chainer.run(["a", "b"])
    assert chainer.run(["a"]) == chainer.run(["b"]) == set()


def test_survives_poisoned_memory_and_starts_no_threads():
    # glibc then fills new and freed memory, which turns the C core's stray reads into crashes.
    script = """
import threading
from axisfit.inference.chaining import Chainer

chainer = Chainer({str(i + 1): [str(i), "key"] for i in range(300)})
for facts in (["key"], ["0"], ["0", "key"], ["290", "key"], ["7"]):
    print(len(chainer.run(facts)))
print(threading.active_count())
"""
    result = subprocess.run(
        [sys.executable, "-c", script],
        env={**os.environ, "MALLOC_PERTURB_": "165"},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stderr
    assert result.stdout.split() == ["0", "0", "300", "10", "0", "1"]
