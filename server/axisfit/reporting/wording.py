"""Formats the values of expressions for the report."""

import re
from typing import Any

from markupsafe import escape

from axisfit import numbers
from axisfit.domain.trials import Gap, Trial
from axisfit.expr.types import Expr, Kind, Op
from axisfit.packs.model import Limit
from axisfit.reporting import members, notation, titles
from axisfit.reporting.notation import Text

_MOST_ROWS = 12


def value(expr: Expr, unit: str, trial: Trial) -> str:
    """A value with its unit. A long list is summarised by its range."""
    if expr.op is Op.EACH:
        own = [(m.title, value(each, unit, trial)) for m, each in members.present(expr, trial)]
        return "; ".join(f"{shown} ({title})" for title, shown in own) or "none"
    values, known = trial.cells(expr)
    if not known.any():
        return _lack(expr, trial)
    unit = notation.spaced(unit) if expr.kind is Kind.NUMBER else ""
    if known.all() and (values == values[0]).all():
        return _cell(values.item(0)) + unit
    if len(values) <= _MOST_ROWS:
        pairs = zip(values.tolist(), known, strict=True)
        return "; ".join(_cell(each) if is_known else "–" for each, is_known in pairs) + unit
    if expr.kind is Kind.NUMBER:
        low, high = values[known].min().item(), values[known].max().item()
        shown = f"{_cell(low)} to {_cell(high)}{unit}"
    else:
        shown = " or ".join(map(_cell, sorted(set(values[known].tolist()))[:_MOST_ROWS]))
    return f"{shown} in {known.sum():,} rows"


def figure(expr: Expr, unit: str, trial: Trial) -> Text | None:
    """What replaces an expression in a formula. None if it differs among rows or members."""
    if expr.kind is Kind.LIST or expr.op is Op.EACH:
        return None
    values, known = trial.cells(expr)
    if not known.any():
        return Text(escape(_lack(expr, trial)))
    if not known.all() or (len(values) > 1 and (values != values[0]).any()):
        return None
    if expr.kind is Kind.NUMBER:
        return notation.quantity(float(values.item(0)), unit)
    return Text(escape(_cell(values.item(0))))


def comparison(limit: Limit, failed: bool, trial: Trial) -> str:
    """A figure beside its limit, with the sign that holds between them."""
    actual, bound = trial.value(limit.actual), trial.value(limit.limit)
    if actual is None or bound is None:
        is_absent = Gap.ABSENT in trial.gaps(limit.actual) | trial.gaps(limit.limit)
        return "absent from this product" if is_absent else "no result"
    sign = (">" if failed else "≤") if limit.at_most else ("<" if failed else "≥")
    sides = (side + notation.spaced(limit.unit) for side in numbers.show_apart(actual, bound))
    return f" {sign} ".join(re.sub("^-", "−", side) for side in sides)


def _cell(content: Any) -> str:
    if isinstance(content, bool):
        return "yes" if content else "no"
    return titles.value(content) if isinstance(content, str) else notation.cell(content)


def _lack(expr: Expr, trial: Trial) -> str:
    gaps = trial.gaps(expr)
    if Gap.ABSENT in gaps:
        return "absent"
    if Gap.FIGURE in gaps:
        return "not printed by the maker"
    return "not stated" if Gap.INPUT in gaps else "undefined"
