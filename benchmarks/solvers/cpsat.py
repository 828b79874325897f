"""OR-Tools CP-SAT, with the cores that it gives for assumptions."""

from ortools.sat.python import cp_model

from axisfit.engine.model import Model
from benchmarks.solvers.encoding import Clause
from benchmarks.solvers.peer import Outcome, Peer

# All of this would be done anew in each call, and takes far longer than the search itself.
_FOR_SMALL_MODELS = {
    "cp_model_presolve": False,
    "cp_model_probing_level": 0,
    "linearization_level": 0,
    "symmetry_level": 0,
    "use_sat_inprocessing": False,
}


class CpSat(Peer):
    """It keeps nothing between calls, so each request gets a model with only its own clauses."""

    def __init__(self, model: Model, tuned: bool) -> None:
        super().__init__(model)
        self._base = cp_model.CpModel()
        for _ in range(next(self._encoding.fresh)):
            self._base.new_bool_var("")
        for values in self._encoding.values:
            self._base.proto.constraints.add().exactly_one.literals.extend(values)
        _add(self._base, self._encoding.tables)
        self._solver = cp_model.CpSolver()
        self._tuned = tuned
        for name, value in ({"num_workers": 1} | (_FOR_SMALL_MODELS if tuned else {})).items():
            setattr(self._solver.parameters, name, value)

    def solve(self, assumptions: list[int], wanted: set[int]) -> Outcome:
        """One call."""
        proto = self._request.proto
        proto.assumptions.clear()
        proto.assumptions.extend([self._variables.get(a, a) for a in assumptions])
        if self._tuned:
            self._hint(wanted)
        if self._solver.solve(self._request) == cp_model.INFEASIBLE:
            core = set(self._solver.sufficient_assumptions_for_infeasibility())
            return Outcome(False, [a for a in assumptions if self._variables.get(a, a) in core])
        solution = self._solver.response_proto.solution
        return Outcome(True, [value for value in wanted if solution[value]])

    def _hint(self, wanted: set[int]) -> None:
        firsts = [
            min(left) for each in self._encoding.values if (left := wanted.intersection(each))
        ]
        self._request.clear_hints()
        self._request.proto.solution_hint.vars.extend(firsts)
        self._request.proto.solution_hint.values.extend([1] * len(firsts))

    def _start(self, rules: dict[int, list[Clause]]) -> None:
        self._request = self._base.clone()
        self._variables = {switch: self._request.new_bool_var("").index for switch in rules}
        for switch, clauses in rules.items():
            _add(self._request, [[-self._variables[switch], *clause] for clause in clauses])


def _add(model: cp_model.CpModel, clauses: list[Clause]) -> None:
    for clause in clauses:
        # CP-SAT writes the negation of variable n as -n - 1.
        literals = [literal if literal > 0 else literal - 1 for literal in clause]
        model.proto.constraints.add().bool_or.literals.extend(literals)
