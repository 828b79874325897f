"""Replaces the figures that a rule reads by hidden variables, if many combinations share them."""

from collections.abc import Sequence
from contextlib import suppress

from axisfit.engine.compile.reach import Reaches, overlapping
from axisfit.engine.compile.relations import TooEntangledError
from axisfit.engine.evaluate.lowering.rewriting import Substitution, parts_of, rebuilt, replaceable
from axisfit.engine.evaluate.lowering.tabulation import Tabulator
from axisfit.expr.types import Expr, Op

# A hidden variable must divide the number of combinations by this much to be worth its clique.
LEAST_GAIN = 2


class Tuples:
    """Rewrites expressions to read fewer combinations. Their values stay exactly the same."""

    def __init__(self, reaches: Reaches, tabulator: Tabulator, wide: int) -> None:
        self._reaches, self.tabulator, self._wide = reaches, tabulator, wide
        self._hidden: dict[frozenset[Expr], dict[Expr, Expr]] = {}
        self._nested: dict[Expr, Expr] = {}

    def shallow(self, exprs: Sequence[Expr]) -> list[Expr]:
        """With a hidden variable for each set of figures that read the same options."""
        found = parts_of(exprs, lambda expr: self._is_figure(expr) or not expr.options)
        return self._replaced(exprs, [expr for expr in found if self._is_figure(expr)])

    def nested(self, expr: Expr) -> Expr:
        """With hidden variables for the arguments of each wide step that reads no input."""
        if expr not in self._nested:
            found = expr
            if self._reaches.rows([expr]) > self._wide:
                args = [*map(self.nested, replaceable(expr))]
                if not expr.inputs and self._reaches.rows(args) > self._wide:
                    args = self._replaced(args, [arg for arg in args if arg.options])
                found = rebuilt(expr, args)
            self._nested[expr] = found
        return self._nested[expr]

    def condensed(self, exprs: Sequence[Expr]) -> list[Expr]:
        """Expressions that read no input, in terms of their distinct values if those are few."""
        nested = [*map(self.nested, exprs)]
        return self._replaced(nested, nested)

    def _is_figure(self, expr: Expr) -> bool:
        if expr.inputs or not expr.options:
            return False
        return not replaceable(expr) or not self._reaches.spans_parts([expr])

    def _replaced(self, exprs: Sequence[Expr], figures: Sequence[Expr]) -> list[Expr]:
        replacements: dict[Expr, Expr] = {}
        for group in overlapping(self._reaches.of([each]).variables for each in figures):
            members = list(dict.fromkeys(figures[position] for position in group))
            if (key := frozenset(members)) not in self._hidden:
                self._hidden[key] = self._if_it_pays(members)
            replacements |= self._hidden[key]
        return [*map(Substitution(replacements), exprs)]

    def _if_it_pays(self, figures: list[Expr]) -> dict[Expr, Expr]:
        if all(figure.op is Op.OPTION for figure in figures) and len(figures) == 1:
            return {}
        with suppress(TooEntangledError):
            hidden = self.tabulator.hidden(figures)
            if self._reaches.rows(hidden) * LEAST_GAIN <= self._reaches.rows(figures):
                return dict(zip(figures, hidden, strict=True))
        return {}
