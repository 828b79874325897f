"""Random applications and requests for packs with variants and parts."""

import functools

from tests.naive.model import NO_VALUE
from tests.naive.packs.applications import is_allowed, refused
from tests.naive.packs.declarations import inputs_of
from tests.naive.packs.full import full_application
from tests.naive.packs.model import PackModel
from tests.naive.packs.variants import DAYS
from tests.naive.requests import add_exclusions, mostly_solvable, random_request

_LENGTHS = ("length", "cord", "span", "tail")


def any_application(rng, pack):
    """It may be one that the pack refuses."""
    application, drawn = {}, full_application(rng)
    for name, entry in inputs_of(pack).items():
        stem = name.rpartition(".")[2].rpartition("_")[2]
        if stem in _LENGTHS:
            allowed = [number for number in range(13) if is_allowed(entry, number)]
            if rng.random() < (0.5 if stem == "tail" else 0.9):
                application[name] = rng.choice(allowed if rng.random() < 0.9 else range(13))
        elif stem in (source := drawn if stem == name else full_application(rng)):
            application[name] = source[stem]
    return application


def any_model(rng, pack, space, verified_only=False):
    def draw():
        while refused(pack, application := any_application(rng, pack)):
            pass
        return PackModel(pack, space, application, verified_only, rng.choice(DAYS))

    # With several lengths to get right, one round of draws is seldom enough.
    return mostly_solvable(rng, functools.partial(mostly_solvable, rng, draw))


def any_request(rng, model):
    """Some choose the absence of an option, or a value that has ended."""
    request = random_request(rng, model.pack.family, model)
    for name in model.options:
        if NO_VALUE in model.space.domains[name] and rng.random() < 0.08:
            request.choices[name] = NO_VALUE
    for life in model.lives:
        if life.end < model.day and rng.random() < 0.3:
            request.choices[life.option] = life.value
    if rng.random() < 0.4:
        add_exclusions(rng, model, request)
    return request


def questions(rng, pack, space, count):
    for _ in range(count):
        model = any_model(rng, pack, space, rng.random() < 0.15)
        yield model, any_request(rng, model)
