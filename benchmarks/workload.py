"""Requests as a user who is clicking through a form sends them. No two have the same numbers."""

import random
from collections.abc import Callable, Iterable
from importlib import import_module
from typing import Any

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest

MOST_CHOICES = 6
CHANCE_TO_STATE = 0.25
CHANCE_TO_LEAVE_OUT = 0.15

_LOADS = "duty_cycle", "moves", "moving_mass_kg"
_Inputs = dict[str, Any]


def requests(family: str, count: int, seed: int = 1, run: int = 0) -> list[ConfigureRequest]:
    """With up to six choices, each among the available values.

    All state the family's usual inputs, unless there is a `run`: then the set of inputs is drawn
    anew after so many requests. Each optional input may be added, and each usual one but the
    loads may be left out, so that hardly two sets are the same.
    """
    module = import_module(f"benchmarks.applications.{family}")
    service, rng, found = Service(), random.Random(seed), []
    for number in range(count):
        request = ConfigureRequest(family=family, skip_reasons=True, page_size=1)
        stated = module.application(rng)
        if run:
            stated = _varied(stated, module.optional, rng, random.Random(f"{seed} {number // run}"))
        request.application.update(stated)
        for _ in range(rng.randint(0, MOST_CHOICES)):
            option = rng.choice(service.configure(request).options)
            if values := [value.value for value in option.values if value.available]:
                request.choices[option.name] = rng.choice(values)
        request.ClearField("skip_reasons")
        request.ClearField("page_size")
        found.append(request)
    return found


def next_clicks(sent: Iterable[ConfigureRequest], seed: int = 1) -> list[ConfigureRequest]:
    """For each request, the same after a click on a value that is available or chosen.

    So one choice is made or changed or, by a click on the chosen value, taken back. If there is
    no such value, the request is sent again as it is.
    """
    service, rng, found = Service(), random.Random(seed), []
    for request in sent:
        click = ConfigureRequest(skip_reasons=True, page_size=1)
        click.MergeFrom(request)
        options = service.configure(click).options
        clickable = {o.name: [v for v in o.values if v.available or v.chosen] for o in options}
        click.CopyFrom(request)
        if names := [name for name, values in clickable.items() if values]:
            value = rng.choice(clickable[name := rng.choice(names)])
            click.choices[name] = value.value
            if value.chosen:
                del click.choices[name]
        found.append(click)
    return found


def _varied(
    usual: _Inputs,
    optional: Callable[[random.Random], _Inputs],
    rng: random.Random,
    shape: random.Random,
) -> _Inputs:
    """The numbers come from `rng`. Which inputs are stated, and their texts, come from `shape`."""
    texts = {name: value for name, value in optional(shape).items() if isinstance(value, str)}
    offered = optional(rng) | texts
    added = {name: value for name, value in offered.items() if shape.random() < CHANCE_TO_STATE}
    kept = [n for n in sorted(usual) if shape.random() >= CHANCE_TO_LEAVE_OUT or n in _LOADS]
    return {name: usual[name] for name in kept} | added
