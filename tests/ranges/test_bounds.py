"""Bounds must hold every value that numpy computes within them, and be tight enough to decide."""

from functools import partial

import numpy as np
import pytest

from axisfit.calc import FORMULAS
from axisfit.engine.ranges import varying
from axisfit.engine.ranges.bounds import Bounds, UnsupportedError
from axisfit.expr import operations, tolerance

CELLS, SAMPLES, LIST_ROWS = 3000, 12, 9
# Ascending, with -0 below +0. An end or a sample is a place in this list.
LADDER = np.sort(
    np.concatenate(
        [
            [np.inf, 1e300, 1e15, 1e-300, 0.1, 0.2, 0.3, 0.1 + 0.2, 0.5, 1 + 1e-12, 1 - 1e-12],
            np.arange(1, 13),
            np.arange(1, 9) * np.pi / 2,
            np.random.default_rng(0).uniform(0, 12, 25),
        ]
    )
)
LADDER = np.concatenate([-LADDER[::-1], [-0.0, 0.0], LADDER])
SPECIAL = np.flatnonzero(np.isin(abs(LADDER), [0, 1, 2, np.inf]))

ON_FLAGS = {np.logical_not, np.invert, np.logical_and, np.logical_or, np.bitwise_and, np.bitwise_or}
# name: (function, number of arguments, whether it reduces the rows of a list)
FUNCTIONS = {
    function.__name__: (function, getattr(function, "nin", 1), False)
    for function in varying.CELLWISE
    if function not in {*ON_FLAGS, np.where, np.isin}
}
FUNCTIONS |= {f"tolerant {k.__name__}": (f, 2, False) for k, f in tolerance.COMPARISONS.items()}
FUNCTIONS |= {
    "cancelling add": (tolerance.CANCELLING[np.add], 2, False),
    "plus": (tolerance.plus, 2, False),
    "minus": (tolerance.minus, 2, False),
    "cancelling sum": (tolerance.CANCELLING[np.add.reduce], 1, True),
    "whole ceil": (operations.CEIL, 1, False),
    "whole floor": (operations.FLOOR, 1, False),
    "%": (operations.remainder, 2, False),
    "in": (partial(tolerance.among, members=[0.3, 2.0]), 1, False),
    "if": (lambda a, b, c: np.where(a < b, b, c), 3, False),
    "if of flags": (lambda a, b, c: np.where(a < b, b < c, ~(a < c) | (a > 1)), 3, False),
    "sum": (np.add.reduce, 1, True),
    "least": (np.minimum.reduce, 1, True),
    "any": (lambda rows: np.logical_or.reduce(rows > 11), 1, True),
}
FUNCTIONS |= {name: (f.function, len(f.parameters), f.over_rows) for name, f in FORMULAS.items()}


@pytest.fixture(autouse=True)
def quietly():
    with np.errstate(all="ignore"):
        yield


def operand(rng, shape, varies):
    """An argument for bounds, and arrays of values that lie within it."""
    first = rng.integers(len(LADDER), size=shape)
    rare = 1 / (shape[0] if len(shape) == 3 else 1)
    first = np.where(rng.random(shape) < 0.3 * rare, rng.choice(SPECIAL, shape), first)
    last = np.minimum(first + rng.choice([0, 1, 3, 10, 200], shape) * varies, len(LADDER) - 1)
    nan = np.where(rng.random(shape) < 0.05 * rare, np.nan, 1)
    places = [np.choose(rng.integers(3, size=shape), [first, last, rng.integers(first, last + 1)])
              for _ in range(SAMPLES)]  # fmt: skip
    samples = [LADDER[place] * nan for place in places]
    if not varies:
        return samples[0], samples
    unknown = rng.random(shape) < 0.03 * rare
    samples = [np.where(unknown, rng.choice([np.nan, -7, 7], shape), each) for each in samples]
    return Bounds(LADDER[first] * nan, LADDER[last] * nan, unknown), samples


def holds(bounds, value):
    if value.dtype == np.bool_:
        return (bounds.low <= value) & (value <= bounds.high)
    low, high, unknown = bounds
    inside = (low <= value) & (value <= high)
    inside &= (np.signbit(low) >= np.signbit(value)) & (np.signbit(value) >= np.signbit(high))
    return unknown | inside | np.isnan(low) & np.isnan(high) & np.isnan(value)


def varying_sets(count):
    return [{place} for place in range(count)] + [set(range(count))] * (count > 1)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_bounds_hold_every_value(name):
    function, count, over_rows = FUNCTIONS[name]
    rng = np.random.default_rng(1)
    shape = (LIST_ROWS, 1, CELLS // 3) if over_rows else (1, CELLS)
    for places in varying_sets(count):
        shapes = [shape] * 3 + [shape[-2:]] * count  # a fourth argument is one for all rows
        args, samples = zip(
            *(operand(rng, shapes[place], place in places) for place in range(count)), strict=True
        )
        bounds = varying.call(function, *args)
        for values in zip(*samples, strict=True):
            missed = np.flatnonzero(~holds(bounds, function(*values)))
            assert not len(missed), [each[..., missed[0]] for each in (*values, *bounds[:2])]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_bounds_on_one_value_are_far_closer_than_the_tolerance(name):
    function, count, over_rows = FUNCTIONS[name]
    rng = np.random.default_rng(2)
    shapes = [(LIST_ROWS, 1, 50) if over_rows else (1, 50)] * 3 + [(1, 50)] * count
    first, *others = (rng.uniform(1, 9, shape) for shape in shapes[:count])
    low, high, unknown = varying.call(function, Bounds(first, first.copy()), *others)
    assert not np.any(unknown)
    # A sum in decimals may move by a share of its terms, however small it is itself.
    moved = 4 * tolerance.SNAP * 9 if name in ("plus", "minus") else 0
    assert np.allclose(low, high, rtol=tolerance.RELATIVE / 10, atol=moved)


@pytest.mark.parametrize(
    "function",
    [
        np.arctan,
        np.sort,
        lambda value: np.asarray(value) + 1,
        lambda value: 1.0 if value > 2 else 0.0,
        lambda value: value[::-1],
        lambda value: value.sum(),
        np.add.reduce,  # would add up the boxes
    ],
)
def test_what_has_no_rule_is_not_guessed(function):
    with pytest.raises(UnsupportedError):
        varying.call(function, Bounds(np.array([[1.0], [3.0]]), np.array([[2.0], [4.0]])))
