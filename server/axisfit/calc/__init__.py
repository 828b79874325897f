"""Engineering formulas as pure numpy functions."""

from axisfit.calc.registry import FORMULAS, Formula

__all__ = ["FORMULAS", "Formula"]
