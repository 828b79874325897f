"""How a configurator is built on a solver that takes assumptions."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import NamedTuple

from axisfit.engine.compile.bitsets import Flags
from axisfit.engine.compile.frames import Frame
from axisfit.engine.evaluate.application import Application, shape_of
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.graph import FALSE
from axisfit.engine.model import Model
from benchmarks.solvers.encoding import Clause, Encoding

# For each option and code that is not available, a conflict as a set of the engine's assumptions.
Rejections = dict[tuple[int, int], int]


class Outcome(NamedTuple):
    """The values of a solution or, if there is none, the assumptions that are to blame."""

    is_solved: bool
    literals: list[int]


def evaluate(model: Model, application: Application) -> list[tuple[int, Frame, Flags]]:
    """The formulas: for each rule that can fail, where it does."""
    tracer = model.tracer(shape_of(application))
    traced_rules = model.traced_rules(tracer, False)
    evaluation = Evaluation(tracer, application)
    return [
        (rule, traced_rule.rejected.frame, evaluation[traced_rule.rejected])
        for rule, traced_rule in enumerate(traced_rules)
        if traced_rule.rejected is not FALSE
    ]


class Peer(ABC):
    """Each rule is switched on by assuming a literal, and each choice is assumed."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._encoding = Encoding(model)
        self._switches: dict[tuple[int, Frame, bytes], int] = {}
        self._rules: dict[int, list[Clause]] = {}

    def answer(self, application: Application, choices: Mapping[int, int]) -> Rejections:
        """Ask about each value that no solution has shown so far."""
        values = self._encoding.values
        suspects = self.suspects(application, choices)
        chosen = {option: values[option][code] for option, code in choices.items()}
        unseen = {value for literals in values for value in literals}
        rejections: Rejections = {}
        for option, literals in enumerate(values):
            others = [literal for literal in suspects if literal != chosen.get(option)]
            for code, value in enumerate(literals):
                if value not in unseen:
                    continue
                is_solved, found = self.solve([value, *others], unseen)
                keeps_choices = chosen.get(option, value) == value
                unseen.difference_update(found if is_solved and keeps_choices else [value])
                if not is_solved:
                    core = self._reduced(value, [literal for literal in found if literal != value])
                    rejections[option, code] = sum(suspects[literal] for literal in core)
        return rejections

    def suspects(self, application: Application, choices: Mapping[int, int]) -> dict[int, int]:
        """Start a request. Gives the literals to assume, each with the engine's bit for it."""
        suspects = {}
        for rule, frame, flags in evaluate(self._model, application):
            key = rule, frame, flags.tobytes()
            if key not in self._switches:
                switch = self._switches[key] = next(self._encoding.fresh)
                self._rules[switch] = self._encoding.nogoods(frame, flags.ravel())
            if self._rules[self._switches[key]]:
                suspects[self._switches[key]] = 1 << rule
        self._start({switch: self._rules[switch] for switch in suspects})
        for option, code in choices.items():
            suspects[self._encoding.values[option][code]] = self._model.tree.pin(option, code)
        return suspects

    def admits(self, option: int, code: int, assumptions: list[int]) -> bool:
        """Whether some solution has a value."""
        return self.solve([self._encoding.values[option][code], *assumptions], set()).is_solved

    @abstractmethod
    def solve(self, assumptions: list[int], wanted: set[int]) -> Outcome:
        """One call. A solution is the more useful, the more of the wanted values it has."""

    @abstractmethod
    def _start(self, rules: dict[int, list[Clause]]) -> None:
        """Get ready for a request, with the clauses that each switch turns on."""

    def _reduced(self, value: int, core: list[int]) -> list[int]:
        return core
