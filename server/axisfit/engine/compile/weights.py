"""Estimates the sizes of bags that hold hidden variables."""

import math
from collections.abc import Iterable, Sequence

from axisfit.engine.compile.bitsets import members
from axisfit.engine.compile.relations import Relation

_LARGEST_LOG = 200


class Weights:
    """A hidden variable adds no rows to a bag that also holds all the variables that it reads."""

    def __init__(self, sizes: Sequence[int], definitions: Iterable[Relation]) -> None:
        self.sizes = sizes
        self._logs = [math.log(max(size, 1)) for size in sizes]
        self._definitions = {each.options[-1]: each for each in definitions}

    def rows(self, bag: int) -> float:
        """About how many rows a set of variables, given as bits, can have."""
        total, covered = 0.0, 0
        for variable in members(bag):
            if variable not in self._definitions:
                total += self._logs[variable]
                continue
            *reads, _ = (definition := self._definitions[variable]).options
            if lacking := [each for each in reads if not bag >> each & 1]:
                total += min(self._logs[variable], self._log_of(lacking))
            elif not covered & (bits := sum(1 << each for each in reads)):
                # A definition has only the combinations that the tables of its figures allow.
                covered |= bits
                total += math.log(max(definition.size, 1)) - self._log_of(reads)
        return math.exp(min(total, _LARGEST_LOG))

    def _log_of(self, variables: Iterable[int]) -> float:
        return sum(map(self._logs.__getitem__, variables))
