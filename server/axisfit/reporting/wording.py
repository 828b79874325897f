"""Formats values for the report, with enough digits to follow the calculation."""

import math
from typing import Any

from axisfit import numbers
from axisfit.domain.trials import Gap, Trial
from axisfit.expr import units
from axisfit.expr.defined import Function
from axisfit.expr.types import Expr, Kind, Op
from axisfit.packs.model import Input, Limit
from axisfit.reporting import members

_FIGURES = 5
_MOST_ROWS = 8
_POWERS = {"2": "²", "3": "³", "4": "⁴"}


def cell(content: Any) -> str:
    """A number, a boolean or text, as the report shows it."""
    if isinstance(content, bool):
        return str(content).lower()
    return numbers.show(content, _FIGURES) if isinstance(content, float) else str(content)


def value(name: str, expr: Expr, trial: Trial) -> str:
    """A name's value with its unit. A long list is summarised by its range."""
    if expr.op is Op.EACH:
        own = [(m.title, value(name, each, trial)) for m, each in members.present(expr, trial)]
        return "; ".join(f"{shown} ({title})" for title, shown in own) or "none"
    values, known = trial.cells(expr)
    if not known.any():
        return _lack(expr, trial)
    if len(values) <= _MOST_ROWS:
        pairs = zip(values.tolist(), known, strict=True)
        shown = "; ".join(cell(each) if is_known else "–" for each, is_known in pairs)
        return f"{shown} {_unit(name, expr)}".rstrip()
    if expr.kind is Kind.NUMBER:
        low, high = values[known].min().item(), values[known].max().item()
        shown = f"{cell(low)} to {cell(high)} {_unit(name, expr)}".rstrip()
    else:
        shown = " or ".join(map(cell, sorted(set(values[known].tolist()))[:_MOST_ROWS]))
    return f"{shown} in {known.sum():,} rows"


def operand(name: str, expr: Expr, trial: Trial) -> str:
    """The text that replaces a name in a formula: its value, or the name if it has several."""
    if expr.kind is Kind.LIST:
        return name
    if expr.op is Op.EACH:
        own = [operand(name, each, trial) for _, each in members.present(expr, trial)]
        return name if name in own or len(own) > _MOST_ROWS else f"[{', '.join(own)}]"
    values, known = trial.cells(expr)
    if len(values) > 1:
        return name
    if not known.all():
        return gap(expr, trial)
    content = values.item()
    if isinstance(content, str):
        return f'"{content}"'
    if math.isinf(content):
        return str(content)
    plain = cell(content).replace(",", "")
    return f"({plain})" if plain.startswith("-") else plain


def function(own: Function) -> str:
    """A pack's own function: its title, formula and source."""
    title = f"{own.title.rstrip('.')}: " if own.title else ""
    return f"{title}{' '.join(own.text.split())}." + (f" [{own.source}]" if own.source else "")


def gap(expr: Expr, trial: Trial) -> str:
    """The word for an unknown value in a formula."""
    return "absent" if Gap.ABSENT in members.gaps(expr, trial) else "missing"


def comparison(limit: Limit, failed: bool, trial: Trial) -> str:
    """A figure beside its limit, with the sign that holds between them."""
    actual, bound = trial.value(limit.actual), trial.value(limit.limit)
    if actual is None or bound is None:
        is_absent = Gap.ABSENT in trial.gaps(limit.actual) | trial.gaps(limit.limit)
        return "absent from this product" if is_absent else "no result"
    sign = (">" if failed else "≤") if limit.at_most else ("<" if failed else "≥")
    sides = (f"{side} {limit.unit}".rstrip() for side in numbers.show_apart(actual, bound))
    return f" {sign} ".join(sides)


def _lack(expr: Expr, trial: Trial) -> str:
    gaps = trial.gaps(expr)
    if Gap.ABSENT in gaps:
        return "absent"
    if Gap.FIGURE in gaps:
        return "not printed by the maker"
    return "not given" if Gap.INPUT in gaps else "undefined"


def _unit(name: str, expr: Expr) -> str:
    if isinstance(expr.data, Input):
        return expr.data.unit
    unit = str(units.in_name(name) or "") if expr.kind is Kind.NUMBER else ""
    symbol, _, power = unit.partition("^")
    return symbol + _POWERS.get(power, power)
