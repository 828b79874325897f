"""Hidden variables, folding and stages against the naive judge, on generated packs."""

import pytest

from axisfit.service import Service
from tests.agreement.cases import accepted_model, cases, full_case, generated
from tests.agreement.harness import examine, seeds
from tests.naive.packs.questions import questions
from tests.naive.requests import mostly_solvable, random_request
from tests.scale import forcing


def force(seed, monkeypatch):
    if seed % 7 % 2:
        forcing.cluster_everything(monkeypatch)
    elif seed % 4:
        forcing.lower_everything(monkeypatch)
    if seed % 4 < 2:
        forcing.fold(monkeypatch, lambda rule: rule.background)
    if seed % 3:
        forcing.keep_cliques_apart(monkeypatch)
    if seed % 11 % 3:
        forcing.treat_frames_as_large(monkeypatch)
    if seed % 5 < 2:
        forcing.treat_tables_as_large(monkeypatch)


@pytest.mark.parametrize(("kind", "seed"), cases(variants=8, assemblies=4))
def test_variants_and_assemblies_agree(kind, seed, tmp_path, monkeypatch):
    force(seed, monkeypatch)
    rng, pack, space = generated(kind, seed)
    service = Service([pack.write(tmp_path)])
    for model, request in questions(rng, pack, space, 3):
        examine(service, model, request)


@pytest.mark.parametrize("seed", seeds(20))
def test_full_packs_agree(seed, tmp_path, monkeypatch):
    force(seed, monkeypatch)
    rng, pack, space = full_case(seed)
    service = Service([pack.write(tmp_path)])
    for _ in range(3):
        model = mostly_solvable(rng, lambda: accepted_model(rng, pack, space))
        examine(service, model, random_request(rng, "toy", model))
