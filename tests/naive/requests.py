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
        day=model.day,
    )
    if rng.random() < 0.08:
        request.explain_options.extend(rng.sample(list(model.options), min(2, len(model.options))))
    request.application.update(model.application)
    return request


def add_exclusions(rng, model, request):
    """Some beside a choice of the same option, and some that leave no value."""
    names = [name for name in model.options if name not in model.space.free]
    for name in rng.sample(names, min(len(names), rng.randint(1, 3))):
        if name in request.choices and rng.random() < 0.6:
            del request.choices[name]
        values = [value for value in model.options[name] if value != request.choices.get(name)]
        most = len(values) if rng.random() < 0.15 else max(1, len(values) - 1)
        if values:
            request.exclusions.add(option=name, values=rng.sample(values, rng.randint(1, most)))
    if rng.random() < 0.2:
        decided = sorted({*request.choices, *(each.option for each in request.exclusions)})
        request.keep_choices.extend(rng.sample(decided, min(1, len(decided))))
