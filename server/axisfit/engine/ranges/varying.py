"""Runs plain numpy code, such as a formula, on bounds in place of arrays."""

from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from axisfit.engine.ranges import arithmetic, logic
from axisfit.engine.ranges.bounds import Bounds, UnsupportedError, exactly
from axisfit.expr import tolerance

# The functions that work cell by cell, each with its counterpart for bounds.
CELLWISE: dict[Callable[..., Any], Callable[..., Bounds]] = {
    np.add: arithmetic.add,
    np.subtract: arithmetic.subtract,
    tolerance.plus: partial(arithmetic.in_decimals, arithmetic.add),
    tolerance.minus: partial(arithmetic.in_decimals, arithmetic.subtract),
    np.multiply: arithmetic.multiply,
    np.divide: arithmetic.divide,
    np.mod: arithmetic.modulo,
    np.negative: arithmetic.negative,
    np.absolute: arithmetic.absolute,
    np.sign: partial(arithmetic.rising, np.sign),
    np.square: arithmetic.square,
    np.hypot: arithmetic.hypot,
    np.copysign: arithmetic.copysign,
    np.sin: partial(arithmetic.wave, np.sin, np.pi / 2),
    np.cos: partial(arithmetic.wave, np.cos, 0.0),
    np.tan: arithmetic.tangent,
    np.equal: logic.equal,
    np.not_equal: logic.unequal,
    np.isnan: logic.is_nan,
    np.isfinite: logic.is_finite,
    np.logical_not: logic.negation,
    np.invert: logic.negation,
    np.where: logic.where,
    np.isin: logic.among,
}
_ALIKE: dict[Callable[..., Bounds], tuple[Callable[..., Any], ...]] = {
    arithmetic.rising: (np.sqrt, np.ceil, np.floor, np.radians, tolerance.upper, tolerance.lower),
    arithmetic.rising_inexactly: (np.exp, np.log),
    arithmetic.power: (np.power, np.float_power),
    arithmetic.extreme: (np.minimum, np.maximum),
    logic.below: (np.less, np.less_equal),
    logic.above: (np.greater, np.greater_equal),
    logic.joined: (np.logical_and, np.logical_or, np.bitwise_and, np.bitwise_or),
}
CELLWISE |= {each: partial(rule, each) for rule, alike in _ALIKE.items() for each in alike}

_OVER_ROWS: dict[Callable[..., Any], Callable[..., Bounds]] = {
    np.add: partial(arithmetic.total, np.add.reduce),
    np.cumsum: partial(arithmetic.total, np.cumsum),
    np.minimum: partial(arithmetic.extreme_of_rows, np.minimum),
    np.maximum: partial(arithmetic.extreme_of_rows, np.maximum),
    np.logical_or: partial(logic.joined, np.logical_or.reduce),
}


def call(function: Callable[..., Any], *args: Any) -> Bounds:
    """Bounds on a function of arrays and bounds. Raises UnsupportedError if there are none."""
    if rule := CELLWISE.get(function):
        return rule(*map(exactly, args))
    try:
        return _bounds(function(*(_Varying(a) if isinstance(a, Bounds) else a for a in args)))
    except (TypeError, AttributeError) as error:
        # The function works on arrays, so it wants something of them that _Varying lacks.
        raise UnsupportedError from error


class _Varying(NDArrayOperatorsMixin):
    """Stands in for an array. Its axes are the rows of a list, if any; the boxes; a frame's rows.

    Whatever would read the values themselves, or mix the boxes, raises UnsupportedError.
    """

    def __init__(self, bounds: Bounds) -> None:
        self.bounds = bounds

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *args: Any, **named: Any) -> "_Varying":
        if method == "reduce" and named.keys() <= {"axis"}:
            return self._over_rows(ufunc, named.get("axis", 0))
        if method != "__call__" or named or ufunc not in CELLWISE:
            raise UnsupportedError
        return _Varying(CELLWISE[ufunc](*map(_bounds, args)))

    def __array_function__(self, function: Any, _: Any, args: Any, named: Any) -> "_Varying":
        if function is np.cumsum:
            return self._over_rows(function, *args[1:], **named)
        if function is np.round:
            return _Varying(arithmetic.rising(partial(np.round, **named), self.bounds, *args[1:]))
        if function is np.expand_dims and args[1:] == (-1,):
            return _Varying(self.bounds.each(lambda cells: cells[..., None]))
        if named or function not in CELLWISE:
            raise UnsupportedError
        return _Varying(CELLWISE[function](*map(_bounds, args)))

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise UnsupportedError

    __array__ = __bool__ = _refuse

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.bounds.low.shape)

    def take(self, rows: Any, axis: int) -> "_Varying":
        if axis != -1:
            raise UnsupportedError
        return _Varying(self.bounds.each(lambda cells: cells.take(rows, -1)))

    def any(self, axis: int) -> "_Varying":
        if axis != -1:
            raise UnsupportedError
        return _Varying(logic.joined(partial(np.any, axis=-1), self.bounds))

    def reshape(self, *shape: int) -> "_Varying":
        if shape != (1, -1) or len(self.shape) != 2:
            raise UnsupportedError
        return _Varying(self.bounds.each(lambda cells: cells[None]))

    def repeat(self, count: int, axis: int) -> "_Varying":
        self._expect_rows(axis)
        return _Varying(self.bounds.each(lambda cells: cells.repeat(count, 0)))

    def min(self, axis: int, initial: float) -> "_Varying":
        return self._over_rows(np.minimum, axis, initial=initial)

    def max(self, axis: int, initial: float) -> "_Varying":
        return self._over_rows(np.maximum, axis, initial=initial)

    def _over_rows(self, function: Callable[..., Any], axis: int, **start: float) -> "_Varying":
        self._expect_rows(axis)
        if function not in _OVER_ROWS:
            raise UnsupportedError
        return _Varying(_OVER_ROWS[function](self.bounds, **start))

    def _expect_rows(self, axis: int) -> None:
        if axis != 0 or len(self.shape) != 3:
            raise UnsupportedError


def _bounds(value: Any) -> Bounds:
    return value.bounds if isinstance(value, _Varying) else exactly(value)
