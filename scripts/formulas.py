"""Prints docs/formulas.md, from the formulas' own docstrings."""

import inspect

from axisfit.calc import FORMULAS
from axisfit.calc.registry import ANY, SAME
from axisfit.expr.functions import BUILT_IN
from axisfit.expr.units import symbol_in_name

_HEAD = """# Functions and formulas

An [expression](packs.md#expressions) can call these, and its [pack's own](packs.md#functions).
`python scripts/formulas.py > docs/formulas.md` writes this page.

## Functions

Arguments go by position. The operator `a % b` gives the remainder, with the sign of `b`.

| Function | Unit of the result | Gives |
|---|---|---|"""
_FORMULAS = """
## Formulas

Arguments go by position or by name, and must be in the unit shown. Parameters marked *same* share a
unit, whichever it is. A source that names no catalogue is THK's of ball splines.

| Formula | Parameters | Result | Gives |
|---|---|---|---|"""


def page() -> str:
    """The page as Markdown."""
    rows = [_HEAD]
    for name, function in BUILT_IN.items():
        rows.append(f"| `{name}({function.parameters})` | {function.unit} | {function.about} |")
    rows.append(_FORMULAS)
    for name, formula in FORMULAS.items():
        units = {p: formula.parameter_units.get(p, symbol_in_name(p)) for p in formula.parameters}
        parameters = ", ".join(f"`{p}` {_shown(unit)}".rstrip() for p, unit in units.items())
        about = " ".join(inspect.getdoc(formula.function).partition(">>>")[0].split())
        about = "Sums up the rows of a list. " * formula.over_rows + about.replace("|", "\\|")
        rows.append(f"| `{name}` | {parameters} | {_shown(formula.unit)} | {about} |")
    return "\n".join(rows)


def _shown(unit: str) -> str:
    return f"*{unit}*" if unit in (ANY, SAME) else unit


if __name__ == "__main__":
    print(page())
