"""What a pack makes of an application before any rule: it refuses it, or tightens it."""

import functools
import math
import operator

from tests.naive.packs import logic
from tests.naive.packs.derived import UnderivableError, derived_rows
from tests.naive.packs.inference import fired, tightened
from tests.naive.packs.names import Names
from tests.naive.packs.pieces import names_of

_BOUNDS = {"min": operator.ge, "max": operator.le, "above": operator.gt}


def is_allowed(entry, value):
    if not all(keeps(value, entry[key]) for key, keeps in _BOUNDS.items() if key in entry):
        return False
    if "step" not in entry:
        return True
    steps = (value - entry.get("min", 0)) / entry["step"]
    return math.isfinite(steps) and math.isclose(steps, round(steps), abs_tol=1e-9)


def breaks(names, check, row):
    """Whether an input check fails. It passes where an input is missing, or is derived."""
    derived = names.document.get("derived_lists", {}).get(check["field"], {})
    if derived.get("from") in _request(names):
        return False
    return names.holds(check, row) is True and names.holds(check, row, key="require") is False


def refused(pack, application):
    """The inputs that are out of bounds or, if none is, those that an input check refuses.

    Failing those, it is the inputs of parts that are refused whatever is chosen.
    """
    names = Names(pack, application)
    return (
        {name for name, value in application.items() if not is_allowed(names.inputs[name], value)}
        or {
            each["field"]
            for each in pack.document.get("input_checks", [])
            if breaks(names, each, {})
        }
        or _refused_by_parts(names_of(pack, required(pack, application)[1]))
        or _underivable(pack, required(pack, application)[1])
    )


def _request(names):
    return _request(names.assembly) if names.prefix else names.application


def _underivable(pack, in_force):
    try:
        derived_lists(pack, in_force)
    except UnderivableError:
        return {"steps"}
    return set()


def derived_lists(pack, in_force):
    """The titled rows of each list that the pack or a part derives. Parts share their lists."""
    found = {}
    for names in names_of(pack, in_force).everywhere():
        for name, entry in names.document.get("derived_lists", {}).items():
            if entry["from"] in in_force:
                if name in in_force:
                    raise UnderivableError
                found[name] = derived_rows(names, entry, len(in_force[entry["from"]]))
    return found


def _refused_by_parts(names):
    return {
        piece.prefix + name
        for piece in names.everywhere()[:-1]
        for name, reads, fails in demands_of(piece)
        if not reads and fails({})
    }


def demands_of(piece):
    """A part's bounds and input checks: the input, the options read, and whether a row fails."""
    for name, entry in piece.inputs.items():
        if entry.keys() & {*_BOUNDS, "step"}:
            reads = piece.assembly.reads([piece.sources[name]], stand_ins=False)
            yield name, reads | piece.deciders(), functools.partial(_is_out_of_bounds, piece, name)
    for check in piece.document.get("input_checks", []):
        reads = piece.reads([check["require"], check.get("when", "1")], stand_ins=False)
        yield check["field"], reads | piece.deciders(), functools.partial(breaks, piece, check)


def _is_out_of_bounds(piece, name, row):
    value = piece.bound(name, row)
    return logic.known(value) and not is_allowed(piece.inputs[name], value)


def required(pack, application):
    """The ids of the pack's own requirements that fire, and the application that they leave."""
    names, in_force = Names(pack, application), dict(application)
    firing = list(fired(names, "requirements", {}))
    for name in (entry["input"] for _, entry, _ in firing):
        if logic.known(value := tightened(names, name, names.evaluate(name, {}), {})):
            in_force[name] = value
    return [name for name, _, _ in firing], in_force
