"""A compiled pack under one application."""

from collections.abc import Mapping, Sequence
from typing import Any

from axisfit.checkpoints import checkpoint
from axisfit.engine.application import Application, shape_of
from axisfit.engine.bitsets import Indices
from axisfit.engine.frames import SCALAR, Frame, Point
from axisfit.engine.graph import FALSE, Node
from axisfit.engine.model import Model
from axisfit.engine.sieves import Sieve
from axisfit.engine.slices import evaluate
from axisfit.engine.solver import Solver
from axisfit.engine.tree import Block
from axisfit.engine.view import Evaluation, View
from axisfit.packs.model import Expr


class Case:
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
        self.sieves: dict[int, Sieve] = {}  # only of the rules that reject something
        for rule, verdict in enumerate(self.verdicts):
            if verdict.rejected is not FALSE:
                block, flags = self.tree.rule_homes[rule], self.evaluation[verdict.rejected]
                if sieve := model.sieve(block, verdict.rejected.frame, flags.tobytes()):
                    self.sieves[rule] = sieve
        self.rules = sum(1 << rule for rule in self.sieves)
        self.background = sum(1 << rule for rule in self.sieves if model.rules[rule].background)
        self.solver = Solver(self.tree, {rule: each.rows for rule, each in self.sieves.items()})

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

    def on_rows(self, node: Node, block: Block, rows: Indices | None = None) -> Any:
        """A node's value in some rows of a block, or in all."""
        array = self.evaluation[node]
        if node.frame is SCALAR:
            return array.ravel().repeat(block.frame.relation.size if rows is None else len(rows))
        own_rows = block.frame.rows_in(node.frame)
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
