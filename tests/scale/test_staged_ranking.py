"""A ranking in stages gives the order that sorting all configurations gives."""

import itertools
import random
from dataclasses import replace

import pytest

from axisfit.domain.days import today
from axisfit.domain.inputs import Statement
from axisfit.domain.problem import Family, Problem
from axisfit.packs.load import load_pack
from tests.packs.toy import HEAD, write
from tests.scale import forcing


def staged_pack(rng, folder):
    """A pack whose sort keys are stages of their own, and its recommendations by brute force."""
    names = [f"o{i}" for i in range(6)]
    defaults = {name: rng.randrange(3) for name in names if rng.random() < 0.4}
    forms = ["{} + {}", "{} * {}", "abs({} - {})", "-{}", "{} > {}"]
    terms = [rng.choice(forms).format(*rng.sample(names, 2)) for _ in range(5)]
    by, differ_in = terms[:3], terms[3 : rng.choice([3, 3, 4, 5])]
    rules = ["{} + {} != 2".format(*rng.sample(names, 2)) for _ in range(3)]
    text = HEAD + "options:\n"
    for name in names:
        default = f", default: {defaults[name]}" if name in defaults else ""
        text += f"  {name}: {{values: [0, 1, 2], type: number{default}}}\n"
    text += "rules:\n"
    text += "".join(f"  - {{id: r{i}, require: {r}, message: m}}\n" for i, r in enumerate(rules))
    text += f"ranking: {{by: {by}" + (f", differ_in: {differ_in}}}" if differ_in else "}")
    pack = load_pack(write(folder, text))
    first, *others = pack.ranking.by
    ranking = pack.ranking._replace(by=(first,), then=tuple((term,) for term in others))

    read = [name for name in names if name in " ".join(by + differ_in)]
    telling = [name for name in names if name not in defaults]
    rows = [dict(zip(names, r, strict=True)) for r in itertools.product(range(3), repeat=6)]

    def values(formulas, row):
        return tuple(eval(formula, {}, row) for formula in formulas)

    def place(row):
        ties = [(row[n] != defaults.get(n), row[n]) for n in [*read, *telling, *names]]
        return values(by, row), ties

    best = {}
    for row in sorted((row for row in rows if all(values(rules, row))), key=place):
        best.setdefault(values(differ_in or telling, row), {n: str(v) for n, v in row.items()})
    return replace(pack, ranking=ranking), list(best.values())


@pytest.mark.parametrize("seed", range(16))
def test_stages_give_the_order_of_a_full_sort(seed, tmp_path, monkeypatch):
    if seed % 4:
        forcing.keep_cliques_apart(monkeypatch)
    pack, expected = staged_pack(random.Random(seed), tmp_path)
    problem = Problem(Family(pack), Statement({}, today()))
    assert [dict(product.choices) for product in problem.recommend({})] == expected
