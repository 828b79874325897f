"""Reads a trial's values, also of what has a value for each member of a list or piece of a part."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from axisfit.domain.trials import Gap, Trial
from axisfit.expr.each import Member
from axisfit.expr.types import Expr, Op


def present(expr: Expr, trial: Trial) -> list[tuple[Member, Expr]]:
    """Of an expression with a value for each member: those that the product has, with theirs."""
    pairs = zip(expr.data.all, expr.args, strict=True)
    return [(member, value) for member, value in pairs if trial.holds(member.present)]


def cells(expr: Expr, trial: Trial) -> tuple[NDArray[Any], NDArray[np.bool_]]:
    """An expression's values, one for each row or present member, and flags for the known ones."""
    if expr.op is not Op.EACH:
        return trial.cells(expr)
    if not (found := [trial.cells(value) for _, value in present(expr, trial)]):
        return np.zeros(0, bool), np.zeros(0, bool)
    values, known = zip(*found, strict=True)
    return np.concatenate(values), np.concatenate(known)


def gaps(expr: Expr, trial: Trial) -> set[Gap]:
    """The kinds of gap that leave an expression unknown in any row or present member."""
    if expr.op is not Op.EACH:
        return trial.gaps(expr)
    return {gap for _, value in present(expr, trial) for gap in trial.gaps(value)}
