"""Generated models are converted to packs, and counted by the engine and by the search."""

import gzip
import itertools
import json
import random

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.models import convert
from benchmarks.models.counter import SearchCounter
from benchmarks.models.enlarge import enlarge

# Names and values that a pack could not take as they are, or might take for something else.
VARIABLES = {
    "1": ["0", "1", "2"],
    "Intel Core i3": ["0", "1"],
    "if": ["002", "2", "-1"],
    "yes": ["no", "null"],
    "v4": ["a,b", "c"],
    "v5": ["0", "1", "10"],
}


def generated(rng):
    tables = []
    for _ in range(5):
        scope, kind = (
            rng.sample(list(VARIABLES), rng.randint(2, 3)),
            rng.choice(["allow", "forbid"]),
        )
        every = list(itertools.product(*(VARIABLES[name] for name in scope)))
        # Rows may repeat, and a list of forbidden ones may be empty.
        rows = rng.choices(every, k=2 * len(every) if kind == "allow" else rng.randint(0, 3))
        tables.append({"scope": scope, "kind": kind, "rows": rows})
    return tables


def enumerated(tables):
    every = (dict(zip(VARIABLES, v, strict=True)) for v in itertools.product(*VARIABLES.values()))
    return [
        values
        for values in every
        if all(
            (tuple(values[name] for name in t["scope"]) in t["rows"]) == (t["kind"] == "allow")
            for t in tables
        )
    ]


@pytest.mark.parametrize("seed", range(10))
def test_a_converted_model_has_the_counts_of_enumeration(seed, tmp_path):
    tables = generated(random.Random(seed))
    path = tmp_path / "small-range.json.gz"
    path.write_bytes(gzip.compress(json.dumps({"variables": VARIABLES, "tables": tables}).encode()))
    model = convert.read(path)
    convert.write(model, tmp_path)
    service, counter, valid = Service([tmp_path]), SearchCounter(model), enumerated(tables)
    assert valid

    for choices in [{}, *({o: v} for o, values in model.values.items() for v in values)]:
        expected = sum(all(c[model.titles[o]] == v for o, v in choices.items()) for c in valid)
        answer = service.configure(ConfigureRequest(family="small_range", choices=choices))
        assert int(answer.configuration_count) == expected
        assert counter.count(choices) == expected


def test_twice_the_sizes_give_twice_the_configurations(tmp_path):
    family = enlarge("plsa", "size", 2, tmp_path)
    answer = Service([tmp_path]).configure(ConfigureRequest(family=family, skip_reasons=True))
    assert int(answer.configuration_count) == 2 * 781_056
