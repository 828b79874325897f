"""A pack that fits only with its rules folded in, against enumeration."""

import itertools
import random

import pytest

from axisfit.authoring.checking import check
from axisfit.engine.compile import relations
from axisfit.packs.files import PackFiles
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from tests.scale import forcing, invented

NAMES = [f"o{i}" for i in range(8)]
ROWS = [dict(zip(NAMES, row, strict=True)) for row in itertools.product((0, 1), repeat=8)]


def tangle(rng, root):
    """Writes rules on every pair of options. Gives the rows that meet each, and the table."""
    forms = ["{0} <= {1}", "{0} + {1} < 2", "{0} + {1} > 0", *["{0} + {1} < 3"] * 5]
    pairs = itertools.combinations(NAMES, 2)
    rules = {f"r{i}": rng.choice(forms).format(*pair) for i, pair in enumerate(pairs)}
    one, other = rng.sample(NAMES, 2)
    text = "options:\n" + "".join(f"  {n}: {{values: [0, 1], type: number}}\n" for n in NAMES)
    text += "rules:\n  - {id: table, forbid: t.csv, message: m}\n"
    text += "".join(f"  - {{id: {n}, require: {r}, message: m}}\n" for n, r in rules.items())
    invented.write(root, "knot", text, t=[(one, other), (1, 0)])
    return {
        name: {i for i, row in enumerate(ROWS) if eval(rule, {}, row)}
        for name, rule in (rules | {"table": f"{one} <= {other}"}).items()
    }


@pytest.fixture(autouse=True)
def small_limit(monkeypatch):
    """Less than the 192 rows that the table leaves."""
    monkeypatch.setattr(relations, "MAX_ROWS", 150)


@pytest.mark.parametrize("seed", range(10))
def test_counts_are_exact_and_conflicts_minimal_in_the_folded_rules(seed, tmp_path, monkeypatch):
    if seed % 2:
        forcing.treat_tables_as_large(monkeypatch)
    meeting = tangle(rng := random.Random(seed), tmp_path)
    service, conflicts = Service([tmp_path]), 0

    def left(rules, choices):
        rows = set.intersection(meeting["table"], *map(meeting.get, rules))
        return [i for i in rows if all(str(ROWS[i][n]) == v for n, v in choices.items())]

    for size in 0, 1, 2, 3:
        choices = {name: rng.choice("01") for name in rng.sample(NAMES, size)}
        answer = service.configure(ConfigureRequest(family="knot", choices=choices))
        assert int(answer.configuration_count) == len(left(meeting, choices))
        verdict = service.validate(ValidateRequest(family="knot", choices=choices))
        assert verdict.valid == bool(left(meeting, choices)) != bool(verdict.reasons)
        for option in answer.options:
            for value in option.values:
                own = {option.name: value.value}
                assert value.available == bool(left(meeting, choices | own))
                for conflict in value.conflicts:
                    rules = {reason.rule for reason in conflict.reasons} - {"table"}
                    blamed = {name: choices[name] for name in conflict.choices} | own
                    assert not left(rules, blamed)
                    assert all(left(rules - {rule}, blamed) for rule in rules)
                    conflicts += 1
    assert conflicts


def test_a_folded_rule_is_not_taken_for_one_that_never_fails(tmp_path):
    meeting = tangle(random.Random(1), tmp_path)
    faults = check(PackFiles(tmp_path, "knot")).faults
    idle = {fault.message.split()[0] for fault in faults if "can never fail" in fault.message}
    assert idle == {name for name, rows in meeting.items() if len(rows) == len(ROWS)}
