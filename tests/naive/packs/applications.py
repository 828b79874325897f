"""What a pack makes of an application before any rule: it refuses it, or tightens it."""

import math
import operator

from tests.naive.packs import logic
from tests.naive.packs.names import Names

_BOUNDS = {"min": operator.ge, "max": operator.le, "above": operator.gt}


def refused(pack, application):
    """The inputs that are out of bounds or, if none is, those that an input check refuses."""
    inputs, names = pack.document["inputs"], Names(pack, application)
    return {
        name
        for name, value in application.items()
        for key, keeps in _BOUNDS.items()
        if key in inputs[name] and not keeps(value, inputs[name][key])
    } or {
        check["field"]
        for check in pack.document.get("input_checks", [])
        if _fires(names, check) and names.evaluate(check["require"], {}) is False
    }


def required(pack, application):
    """The ids of the requirements that fire, and the application that they leave."""
    requirements, names = pack.document.get("requirements", []), Names(pack, application)
    by_id = {each["id"]: each for each in requirements}

    def fires(entry):
        return _fires(names, entry) and all(fires(by_id[e]) for e in entry.get("follows", []))

    fired, in_force = [*filter(fires, requirements)], dict(application)
    for each in fired:
        key, stricter = ("at_most", min) if "at_most" in each else ("at_least", max)
        name, bound = each["input"], names.evaluate(each[key], {})
        if logic.known(bound) and math.isfinite(bound):
            now = Names(pack, in_force).evaluate(name, {})
            in_force[name] = stricter(now, bound) if logic.known(now) else bound
    return [each["id"] for each in fired], in_force


def _fires(names, entry):
    return "when" not in entry or names.evaluate(entry["when"], {}) is True
