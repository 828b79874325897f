"""The random packs that the tests share."""

import copy
import functools
import random

from tests.agreement.harness import seeds
from tests.naive.packs.assemblies import random_assembly
from tests.naive.packs.full import full_application, full_pack
from tests.naive.packs.lists import list_pack
from tests.naive.packs.model import PackModel, space_of
from tests.naive.packs.variants import variant_pack

_GENERATORS = {"variants": variant_pack, "assembly": random_assembly}
_GENERATORS["lists"] = functools.partial(list_pack, is_assembly=False)
_GENERATORS["lists in a part"] = functools.partial(list_pack, is_assembly=True)


def cases(among=seeds, variants=30, assemblies=12):
    counts = {"variants": variants, "assembly": assemblies}
    return [(kind, seed) for kind, count in counts.items() for seed in among(count)]


def list_cases(among):
    return [(kind, seed) for kind in ("lists", "lists in a part") for seed in among(3)]


def full_case(seed):
    rng = random.Random(f"full {seed}")
    pack = full_pack(rng)
    return rng, pack, space_of(pack)


def accepted_model(rng, pack, space):
    while True:
        model = PackModel(pack, space, full_application(rng), rng.random() < 0.2)
        if not model.refused:
            return model


def generated(kind, seed):
    rng, pack, space = _generated(kind, seed)
    return copy.copy(rng), pack, space


@functools.lru_cache(100)
def _generated(kind, seed):
    rng = random.Random(f"{kind} {seed}")
    pack = _GENERATORS[kind](rng)
    return rng, pack, space_of(pack)
