"""A pack as clauses. Literals are numbered as in DIMACS, with one for each value of each option."""

from collections.abc import Iterator
from itertools import combinations, count

import numpy as np

from axisfit.engine.compile.bitsets import Flags, Indices
from axisfit.engine.compile.frames import Frame
from axisfit.engine.model import Model
from axisfit.memo import Memo
from axisfit.packs.model import TableRule

Clause = list[int]


class Encoding:
    """`values` has each option's literals, of which exactly one holds; `tables` the clauses."""

    def __init__(self, model: Model) -> None:
        self._vocabulary = model.vocabulary
        self.fresh = count(1)
        self.values = [[next(self.fresh) for _ in range(size)] for size in model.vocabulary.sizes]
        self.tables = [clause for table in model.pack.tables for clause in self._table(table)]
        self._groupings = Memo(self._group)

    def nogoods(self, frame: Frame, rejected: Flags) -> list[Clause]:
        """Few and short clauses against the rejected rows, as these make a solver much quicker."""
        clauses, left = [], rejected.copy()
        for groups, clause_of in self._groupings[frame]:
            wholly = np.ones(len(clause_of), np.bool_)
            wholly[groups[~rejected]] = False
            if (covered := wholly[groups] & left).any():
                clauses += clause_of[np.unique(groups[covered])].tolist()
                left &= ~covered
                if not left.any():
                    break
        return clauses

    def _group(self, frame: Frame) -> list[tuple[Indices, Indices]]:
        """For each set of a frame's options, smallest first: each row's group, and its clause."""
        options, codes = frame.relation
        against = -(codes + np.array([self.values[option][0] for option in options], np.intp))
        subsets = (s for n in range(len(options) + 1) for s in combinations(range(len(options)), n))
        found = (np.unique(against[:, list(s)], axis=0, return_inverse=True) for s in subsets)
        return [(groups.ravel(), clauses) for clauses, groups in found]

    def _table(self, table: TableRule) -> Iterator[Clause]:
        """The support encoding, in which unit propagation gives arc consistency."""
        options, codes = self._vocabulary.relation(table)
        rows = [[self.values[o][c] for o, c in zip(options, r, strict=True)] for r in codes]
        if table.forbids:
            yield from ([-value for value in row] for row in rows)
            return
        supports: dict[int, Clause] = {v: [] for option in options for v in self.values[option]}
        for row in rows:
            taken = next(self.fresh)
            for value in row:
                supports[value].append(taken)
                yield [-taken, value]
        yield from ([-value, *having] for value, having in supports.items())
