"""Random requests for any family."""

import math

from axisfit.v1.configurator_pb2 import ConfigureRequest


def spread(rng, low, high):
    return round(math.exp(rng.uniform(math.log(low), math.log(high))))


def some_of(rng, candidates):
    """Each candidate is its chance to be there, a name and a value."""
    return {name: value for chance, name, value in candidates if rng.random() < chance}


def mostly_solvable(rng, draw):
    """A model from `draw`. One in which nothing is valid tests little, so few of those are kept."""
    model = draw()
    while not model.count({}) and rng.random() < 0.75:
        model = draw()
    return model


def random_choices(rng, model, count):
    """Mostly the values of one valid or existing configuration: blind ones seldom fit together."""
    rows = model.rows(model.valid({})) if rng.random() < 0.6 else []
    near = rng.choice(rows or model.space.rows or [{}])
    names = rng.sample(list(model.options), min(count, len(model.options)))
    return {
        name: near[name] if name in near and rng.random() < 0.8 else rng.choice(model.options[name])
        for name in names
    }


def random_request(rng, family, model):
    request = ConfigureRequest(
        family=family,
        choices=random_choices(rng, model, rng.randint(0, 6)),
        verified_only=model.verified_only,
        skip_reasons=rng.random() < 0.05,
        page_size=rng.choice([0, 0, 1, 2, 7]),
    )
    if rng.random() < 0.08:
        request.explain_options.extend(rng.sample(list(model.options), 2))
    request.application.update(model.application)
    return request
