"""Asks for ranges, and for what they must agree with."""

from itertools import groupby

import numpy as np

from axisfit.domain.families import Families
from axisfit.domain.inputs import Reader
from axisfit.domain.problem import Problem
from axisfit.domain.ranges import ranges
from axisfit.errors import RequestError
from axisfit.packs.files import find_packs

quietly = np.errstate(all="ignore")


def family_in(root, name):
    return Families(find_packs([root])).compiled(name)


@quietly
def problem_of(family, application, verified_only=False, exclusions=()):
    reader = Reader(family.pack)
    statement = reader.statement(reader.application(application))
    return Problem(family, statement, verified_only, dict(exclusions))


@quietly
def range_of(problem, choices):
    (found,) = ranges(problem, choices)
    return found


def ends(found):
    return [(interval.min, interval.max) for interval in found.intervals]


@quietly
def fits(problem, choices, name, value):
    try:
        return problem.with_inputs({name: float(value)}).fits(choices)
    except RequestError:
        return False


def runs(values, holds):
    """The first and the last of each run of values for which something holds."""
    found = ([*run] for key, run in groupby(values, holds) if key)
    return [(run[0], run[-1]) for run in found]
