"""Engineering formulas as pure numpy functions.

Importing a module registers its formulas. "PLSA catalogue" in a source is Bosch Rexroth
R310EN 3308 (2011-09).
"""

from axisfit.calc import drive, duty, life, rigidity, shaft
from axisfit.calc.registry import FORMULAS, Formula

__all__ = ["FORMULAS", "Formula", "drive", "duty", "life", "rigidity", "shaft"]
