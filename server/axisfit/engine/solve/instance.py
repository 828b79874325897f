"""A compiled pack under one application."""

from collections.abc import Mapping, Sequence
from typing import Any

from axisfit.cancellation import checkpoint
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Frame, Point
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.compile.masks import RuleMask
from axisfit.engine.evaluate.application import Application, shape_of
from axisfit.engine.evaluate.graph import FALSE, Node
from axisfit.engine.evaluate.slices import evaluate
from axisfit.engine.evaluate.view import Evaluation, View
from axisfit.engine.model import Model
from axisfit.engine.solve.solver import Solver
from axisfit.expr.types import Expr


class Instance:
    """Every rule evaluated, and a solver for what is left.

    `stand_ins` replace inputs by expressions, whose value may differ by configuration.
    """

    def __init__(
        self,
        model: Model,
        application: Application,
        verified_only: bool = False,
        stand_ins: Mapping[str, Expr] | None = None,
    ) -> None:
        checkpoint()  # repairs, envelopes and selections make one case after another
        self.model = model
        self.tree = model.tree
        self.application = application
        self.verified_only = verified_only
        shape = shape_of(application)
        if stand_ins:
            shape = frozenset((dict(shape) | dict(stand_ins)).items())
        self.tracer, self.verdicts = model.plan(shape, verified_only)
        self.evaluation = evaluate(self.tracer, application)
        self.masks: dict[int, RuleMask] = {}  # only of the rules that reject something
        for rule, verdict in enumerate(self.verdicts):
            if verdict.rejected is not FALSE:
                clique, flags = self.tree.rule_homes[rule], self.evaluation[verdict.rejected]
                if mask := model.mask(clique, verdict.rejected.frame, flags.tobytes()):
                    self.masks[rule] = mask
        self.rules = sum(1 << rule for rule in self.masks)
        self.background = sum(1 << rule for rule in self.masks if model.rules[rule].background)
        self.solver = Solver(self.tree, {rule: each.rows for rule, each in self.masks.items()})

    def pins(self, choices: Mapping[int, int]) -> int:
        """The assumptions for some choices."""
        return sum(self.tree.pin(option, code) for option, code in choices.items())

    def fits(self, choices: Mapping[int, int]) -> bool:
        """Whether the choices can be completed to a valid configuration."""
        return not self.solver.dead(self.rules | self.pins(choices))

    def exists(self, choices: Mapping[int, int]) -> bool:
        """Whether the choices can be completed at all, valid or not."""
        return not self.solver.dead(self.background | self.pins(choices))

    def count(self, choices: Mapping[int, int]) -> int:
        """The number of valid configurations with these choices."""
        return self.solver.count(self.rules | self.pins(choices))

    def available(self, choices: Mapping[int, int], rules: int | None = None) -> list[list[int]]:
        """For each option, the values that go with the choices for the other options."""
        assumptions = (self.rules if rules is None else rules) | self.pins(choices)
        found = list(self.solver.all_codes(assumptions))
        for option in choices:
            found[option] = self.solver.codes(option, assumptions & ~self.tree.pins(option))
        for component in self.solver.dead(assumptions):
            homes = zip(self.tree.option_homes, found, strict=True)
            found = [codes if home.component is component else [] for home, codes in homes]
        return found

    def on_rows(self, node: Node, clique: Clique, rows: Indices | None = None) -> Any:
        """A node's value in some rows of a clique, or in all."""
        array = self.evaluation[node]
        if node.frame is SCALAR:
            return array.ravel().repeat(clique.frame.relation.size if rows is None else len(rows))
        own_rows = clique.frame.rows_in(node.frame)
        return array.take(own_rows if rows is None else own_rows.take(rows))

    def view(self, codes: Sequence[int]) -> View:
        """One configuration under this application."""
        return View(self.evaluation, self.model.point(tuple(codes)))

    def view_of_row(self, frame: Frame, row: int) -> View:
        """The same for a frame's row, which will do for what reads only that frame's options."""
        return View(self.evaluation, self.model.point_in(frame, row))


def application_view(model: Model, application: Application) -> View:
    """A view for expressions that read no option."""
    return View(Evaluation(model.tracer(shape_of(application)), application), Point(()))
