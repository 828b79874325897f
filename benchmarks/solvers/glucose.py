"""PySAT's Glucose: one incremental solver for all requests, and minimal cores."""

from itertools import combinations

from pysat.solvers import Glucose3

from axisfit.engine.model import Model
from benchmarks.solvers.encoding import Clause
from benchmarks.solvers.peer import Outcome, Peer


class Glucose(Peer):
    """Keeps what it has learnt, and each set of clauses that a rule has had."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._solver = Glucose3(bootstrap_with=self._encoding.tables)
        self._value_count = self._encoding.values[-1][-1]
        self._added: set[int] = set()
        self._active: list[int] = []
        for values in self._encoding.values:
            self._solver.add_clause(values)
            self._solver.append_formula([-one, -other] for one, other in combinations(values, 2))

    def solve(self, assumptions: list[int], wanted: set[int]) -> Outcome:
        """One call, which tries the wanted values first."""
        self._solver.set_phases(wanted)
        if self._solver.solve(assumptions):
            return Outcome(True, self._solver.get_model()[: self._value_count])
        return Outcome(False, self._solver.get_core())

    def _start(self, rules: dict[int, list[Clause]]) -> None:
        for switch in rules.keys() - self._added:
            self._solver.append_formula([-switch, *clause] for clause in rules[switch])
            self._added.add(switch)
        # Its saved phases would otherwise turn the last request's rules on again.
        self._solver.set_phases([-switch for switch in self._active])
        self._active = list(rules)

    def _reduced(self, value: int, core: list[int]) -> list[int]:
        """Try without each member in turn; a failure's own core may drop several more."""
        needed: list[int] = []
        while core:
            member = core.pop()
            if self._solver.solve([value, *needed, *core]):
                needed.append(member)
            else:
                smaller = self._solver.get_core()
                core = [literal for literal in core if literal in smaller]
        return needed
