"""Requests as a user who is clicking through a form sends them. No two have the same numbers."""

import random
from importlib import import_module

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest

MOST_CHOICES = 6


def requests(family: str, count: int, seed: int = 1) -> list[ConfigureRequest]:
    """With up to six choices, each among the available values."""
    application = import_module(f"benchmarks.applications.{family}").application
    service, rng, found = Service(), random.Random(seed), []
    for _ in range(count):
        request = ConfigureRequest(family=family, skip_reasons=True, page_size=1)
        request.application.update(application(rng))
        for _ in range(rng.randint(0, MOST_CHOICES)):
            option = rng.choice(service.configure(request).options)
            if values := [value.value for value in option.values if value.available]:
                request.choices[option.name] = rng.choice(values)
        request.ClearField("skip_reasons")
        request.ClearField("page_size")
        found.append(request)
    return found
