"""Ranges of random packs, against a request for every value up to beyond the rules' numbers."""

import random
from functools import partial

import pytest

from axisfit.errors import RequestError
from axisfit.messages.values import from_struct
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.naive.packs.full import full_application, full_pack
from tests.ranges.asking import ends, family_in, fits, problem_of, quietly, range_of, runs

LAST = 30


@pytest.mark.parametrize("seed", range(30))
def test_every_value(tmp_path, monkeypatch, seed):
    if seed % 2:  # keep the cliques apart, so that messages pass between them
        monkeypatch.setattr("axisfit.engine.compile.junction_tree.MERGE_ROWS", 0)
    rng = random.Random(f"ranges {seed}")
    pack = full_pack(rng)
    declared = pack.document["inputs"]["length"]
    declared |= {"step": 0.5, "max": declared.get("max", LAST)}
    pack.write(tmp_path)
    family, compared = family_in(tmp_path, pack.family), 0
    while compared < 4:
        stated = from_struct(ConfigureRequest(application=full_application(rng)).application)
        try:
            problem = problem_of(family, stated, rng.random() < 0.2)
        except RequestError:
            continue
        option = rng.choice([*family.pack.options.values()])
        choices = {option.name: rng.choice([*option.values])} if compared % 2 else {}
        values = [step / 2 for step in range(2 * LAST + 1)]
        if compared % 3 == 2 and (product := quietly(problem.complete)({})):
            choices = dict.fromkeys(problem.pack.options, "") | product.choices
        expected = runs(values, partial(fits, problem, choices, "length"))
        assert ends(range_of(problem, choices)) == expected
        compared += 1
