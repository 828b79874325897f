"""A compiled pack under one application."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from sys import getsizeof
from typing import Any

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, Indices
from axisfit.engine.compile.frames import SCALAR, Frame
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.compile.masks import RuleMask
from axisfit.engine.evaluate.application import Application, shape_of
from axisfit.engine.evaluate.checks import Check
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.graph import FALSE, Node
from axisfit.engine.evaluate.view import View
from axisfit.engine.model import Model
from axisfit.engine.solve.solver import Solver
from axisfit.expr.types import Expr
from axisfit.packs.model import Rule

_MOST_ROWS_KEPT = 2**11  # between calls. Wider arrays would take much room, and save little time.


class Instance:
    """Every rule evaluated for every candidate, and a solver for the candidates that pass.

    `freed` is (input name, expression): a repair has the expression read in place of that input.
    `excluded` has the codes that some options must not have. Each exclusion is one of `rules`.
    """

    def __init__(
        self,
        model: Model,
        application: Application,
        verified_only: bool = False,
        excluded: Mapping[int, frozenset[int]] = {},
        freed: tuple[str, Expr] | None = None,
    ) -> None:
        checkpoint()  # a repair or an envelope makes many instances, and must be able to stop
        self.model, self.tree = model, model.tree
        self.application, self.verified_only = application, verified_only
        self.tracer = model.tracer(shape_of(application), freed)
        self.traced_rules = model.traced_rules(self.tracer, verified_only)
        self.evaluation = Evaluation(self.tracer, application)
        self.masks: dict[int, RuleMask] = {}  # only of the rules that reject something
        homes = self.tree.rule_homes
        for rule, traced_rule in enumerate(self.traced_rules):
            # No clique holds what a rule across parts reads with `freed`. A repair checks it later.
            if (node := traced_rule.rejected) is FALSE or (freed and self._is_homeless(rule)):
                continue
            if np.count_nonzero(flags := self.evaluation[node]) and (
                mask := model.mask(homes[rule], node.frame, bitsets.from_flags(flags))
            ):
                self.masks[rule] = mask
        self.excluded, self.exclusions = excluded, sum(map(self.tree.exclusion, excluded))
        self.rules = sum(1 << rule for rule in self.masks) | self.exclusions
        self.background = sum(1 << rule for rule in self.masks if model.rules[rule].background)
        # By the number of each bit of `rules`, the rows of its home that pass.
        self.passing = {rule: each.rows for rule, each in self.masks.items()}
        for option, codes in excluded.items():
            frame = self.tree.option_homes[option].frame
            having = sum(frame.supports[option].get(code, 0) for code in codes)
            self.passing[self.tree.exclusion(option).bit_length() - 1] = frame.all_rows ^ having
        self.solver = Solver(self.tree, self.passing)

    def _is_homeless(self, rule: int) -> bool:
        node, home = self.traced_rules[rule].rejected, self.tree.rule_homes[rule]
        return node.per_point or not node.frame.options <= home.frame.options

    def lighten(self) -> float:
        """Drop what is large or depends on choices. Returns what is left, in bytes."""
        self.solver = Solver(self.tree, self.passing)
        self.evaluation.shrink(_MOST_ROWS_KEPT)
        rejected = (each.rejected for each in self.masks.values())
        masks = sum(map(getsizeof, [*rejected, *self.passing.values(), self.traced_rules]))
        return self.evaluation.weight() + masks + self.tracer.weight()

    def pins(self, choices: Mapping[int, int]) -> Assumptions:
        """Choices as a set of assumptions."""
        return sum(self.tree.pin(option, code) for option, code in choices.items())

    def fits(self, choices: Mapping[int, int]) -> bool:
        """Whether the choices can be completed to a valid configuration."""
        return not self.solver.dead(self.rules | self.pins(choices))

    def exists(self, choices: Mapping[int, int], exclusions: Assumptions = 0) -> bool:
        """Whether the choices can be completed to a configuration that exists, valid or not."""
        return not self.solver.dead(self.background | exclusions | self.pins(choices))

    def count(self, choices: Mapping[int, int]) -> int:
        """The number of valid configurations with these choices."""
        return self.solver.count(self.rules | self.pins(choices))

    def left(self, choices: Mapping[int, int], only_valid: bool = True) -> dict[int, list[int]]:
        """Each unchosen option's codes in valid (or, without `only_valid`, all) configurations."""
        assumptions = (self.rules if only_valid else self.background) | self.pins(choices)
        options = (option for option in range(len(self.tree.sizes)) if option not in choices)
        return {option: self.solver.codes(option, assumptions) for option in options}

    def available(self, choices: Mapping[int, int]) -> list[list[int]]:
        """For each option, the codes that are valid with the choices for the other options."""
        assumptions = self.rules | self.pins(choices)
        found = list(self.solver.all_codes(assumptions))
        for option in choices:
            found[option] = self.solver.codes(option, assumptions & ~self.tree.pins(option))
        for component in self.solver.dead(assumptions):
            homes = zip(self.tree.option_homes, found, strict=True)
            found = [codes if home.component is component else [] for home, codes in homes]
        return found

    def on_rows(self, node: Node, clique: Clique, rows: Indices | None = None) -> Any:
        """A node's values in the given rows of a clique, or in all of its rows."""
        if node.frame is SCALAR:
            count = clique.frame.size if rows is None else len(rows)
            return self.evaluation[node].ravel().repeat(count)
        own_rows = clique.frame.rows_in(node.frame)
        if rows is None or 2 * len(rows) > node.frame.size:
            return self.evaluation[node].take(own_rows if rows is None else own_rows.take(rows))
        return self.evaluation.in_rows(node, own_rows.take(rows))

    def numbers(self, expr: Expr, clique: Clique, rows: Indices | None = None) -> Any:
        """As `on_rows` for a numeric expression, with NaN where it is missing."""
        value = self.tracer.value(expr)
        known = self.on_rows(value.node, clique, rows)
        return np.where(self.on_rows(value.unknown, clique, rows), np.nan, known)

    def view(self, codes: Sequence[int]) -> View:
        """One configuration under this application."""
        return View(self.evaluation, self.model.points.of(codes))

    def view_of_row(self, frame: Frame, row: int) -> View:
        """A view of one row of a frame, for expressions that read only that frame's options."""
        return View(self.evaluation, self.model.points.at(frame, row))

    def checks(self, rules: Iterable[Rule], view: View) -> Iterator[Check]:
        """A configuration's check for each of these rules that applies to it."""
        return self.model.checks(rules, view, self.verified_only)

    def rejecting(self, view: View | None = None) -> list[Rule]:
        """The rules that reject a configuration or, if none is given, any candidate."""
        traced = map(self.traced_rules.__getitem__, self.masks)
        if view:
            return [each.rule for each in traced if view.at(each.rejects)]
        return [self.model.rules[rule] for rule in sorted({*self.masks, *self.model.folded})]

    def lacking_figures(self, view: View) -> list[Rule]:
        """The rules that lack a figure of the maker's for a configuration."""
        rules = (each for each in self.traced_rules if each.unprinted is not FALSE)
        return [each.rule for each in rules if view.at(each.unprinted)]

    def can_tell(self, expr: Expr, codes: Sequence[int]) -> bool:
        """Whether an expression can be evaluated for `codes`, even if no such product exists."""
        # An option that is absent where it should exist would drop out of a sum.
        conditions, index = self.model.pack.conditions, self.model.vocabulary.index
        absent = (name for name in expr.options & conditions.keys() if not codes[index[name]])
        if any(self.view(codes).holds(conditions[name]) for name in absent):
            return False
        # A per-point node reads frames' rows, which a product that does not exist may lack.
        return not self.tracer.value(expr).node.per_point or self.exists(dict(enumerate(codes)))
