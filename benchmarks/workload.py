"""Requests as a user who is clicking through a form sends them. No two have the same numbers."""

import random
from importlib import import_module

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest

MOST_CHOICES = 6
CHANCE_TO_STATE = 0.25
CHANCE_TO_LEAVE_OUT = 0.15


def requests(
    family: str, count: int, seed: int = 1, varied: bool = False
) -> list[ConfigureRequest]:
    """With up to six choices, each among the available values.

    All state the same inputs unless they are `varied`. Then each optional input may be added, and
    each usual one but the duty cycle may be left out, so that hardly two state the same set.
    """
    module = import_module(f"benchmarks.applications.{family}")
    service, rng, found = Service(), random.Random(seed), []
    for _ in range(count):
        request = ConfigureRequest(family=family, skip_reasons=True, page_size=1)
        stated = module.application(rng)
        if varied:
            kept = [n for n in stated if n == "duty_cycle" or rng.random() >= CHANCE_TO_LEAVE_OUT]
            added = {
                n: v for n, v in module.optional(rng).items() if rng.random() < CHANCE_TO_STATE
            }
            stated = {name: stated[name] for name in kept} | added
        request.application.update(stated)
        for _ in range(rng.randint(0, MOST_CHOICES)):
            option = rng.choice(service.configure(request).options)
            if values := [value.value for value in option.values if value.available]:
                request.choices[option.name] = rng.choice(values)
        request.ClearField("skip_reasons")
        request.ClearField("page_size")
        found.append(request)
    return found
