"""Engineering formulas as pure numpy functions.

Importing a module registers its formulas. "PLSA catalogue" in a source is Bosch Rexroth
R310EN 3308 (2011-09).
"""

import importlib
import pkgutil

from axisfit.calc.registry import FORMULAS, Formula

__all__ = ["FORMULAS", "Formula"]

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
