"""The rows that are left in each clique, while one clique after another keeps only some."""

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, Indices
from axisfit.engine.compile.junction_tree import Clique, Separator
from axisfit.engine.solve.solver import Solver


class LiveRows:
    """It lists the rows, so each step costs less than the last. Messages wait until needed."""

    def __init__(self, solver: Solver, assumptions: Assumptions) -> None:
        self._solver, self._assumptions = solver, assumptions
        self._rows: dict[Clique, Indices] = {}
        self._narrowed: set[Clique] = set()
        # The edges whose source has lost rows since its last message.
        self._waiting: dict[Separator, None] = {}

    def of(self, clique: Clique) -> Indices:
        """A clique's rows that are part of a solution."""
        inward = list(clique.incoming) if self._waiting else []
        for edge in inward:
            inward += [each for each in edge.source.incoming if each.source is not edge.target]
        for edge in reversed(inward):
            if edge in self._waiting:
                self._send(edge)
        return self._listed(clique)

    def keep(self, clique: Clique, rows: Indices, but: Clique | None = None) -> None:
        """Keep only some of the rows that `of` has just given."""
        if len(rows) < len(self._rows[clique]):
            self._rows[clique] = rows
            self._narrowed.add(clique)
            self._waiting |= {edge: None for edge in clique.outgoing if edge.target is not but}

    def solver(self) -> Solver:
        """A solver that is restricted to what is left."""
        while self._waiting:
            self._send(next(iter(self._waiting)))
        rows = {c: bitsets.from_indices(self._rows[c], c.frame.size) for c in self._narrowed}
        return self._solver.within(rows)

    def _listed(self, clique: Clique) -> Indices:
        if clique not in self._rows:
            self._rows[clique] = bitsets.to_indices(self._solver.rows(clique, self._assumptions))
        return self._rows[clique]

    def _send(self, edge: Separator) -> None:
        del self._waiting[edge]
        present, rows = np.zeros(edge.key_count, np.bool_), self._listed(edge.target)
        present[edge.source_keys.take(self._rows[edge.source])] = True
        self.keep(edge.target, rows[present.take(edge.target_keys.take(rows))], edge.source)
