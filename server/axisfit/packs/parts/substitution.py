"""Restates a part's expressions in the options and inputs of its assembly."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from axisfit.expr import each, operations
from axisfit.expr.each import Members
from axisfit.expr.types import Expr, Figure, Lookup, Op, Template
from axisfit.memo import Memo
from axisfit.packs.model import DAY, Option


class Substitution:
    """Gives, for each expression of a part, that of one piece. Shared expressions stay shared.

    `options` has the piece's options by the part's own names, `bound` gives what stands for an
    input, and `count` is called for each expression that is made. `needs` gives, for a list, what
    must be known for it to be there.
    """

    def __init__(
        self,
        prefix: str,
        options: Mapping[str, Option],
        bound: Callable[[str], Expr],
        count: Callable[[], None],
        needs: Callable[[str], Sequence[Expr]] = lambda _: (),
    ) -> None:
        self._needs = needs
        self._prefix, self._options, self._bound, self._count = prefix, options, bound, count
        self._done: dict[Expr, Expr] = {}
        self._lookups = Memo[Lookup, Lookup](
            lambda old: replace(old, rule=old.rule and prefix + old.rule)
        )
        self._figures = Memo[Figure, Figure](self._figure)

    def __call__(self, expr: Expr) -> Expr:
        """The piece's expression."""
        # No recursion, as a bound input may lead into another part's expressions, and so on.
        waiting = [expr]
        while waiting:
            if (last := waiting[-1]) in self._done:
                waiting.pop()
            elif before := [part for part in _parts(last) if part not in self._done]:
                waiting += before
            else:
                self._count()
                made = self._made(last)
                if last.stand_in:
                    made = replace(made, stand_in=self._done[last.stand_in])
                self._done[last] = made
        return self._done[expr]

    def template(self, template: Template) -> Template:
        """The piece's template."""
        return template.mapped(self)

    def _made(self, expr: Expr) -> Expr:
        args = [self._done[arg] for arg in expr.args]
        match expr.op:
            case Op.OPTION:
                option = self._options[expr.data.name]
                return replace(expr, data=option, options=frozenset([option.name]), stand_in=None)
            case Op.INPUT | Op.COLUMN if not expr.inputs:
                # An input that a part of the part does without.
                if expr.rows_of:
                    return replace(expr, rows_of=self._prefix + expr.rows_of)
                return replace(expr, data=replace(expr.data, name=self._prefix + expr.data.name))
            case Op.INPUT if expr.data.name != DAY:
                return self._needing(self._bound(expr.data.name), expr.data.name)
            case Op.COLUMN:
                rows = self._bound(str(expr.rows_of))
                column = replace(expr, rows_of=rows.data.name, inputs=rows.inputs, stand_in=None)
                return self._needing(column, str(expr.rows_of))
            case Op.FIGURE:
                return operations.with_arguments(expr, args, self._figures[expr.data])
            case Op.EACH:
                members = (
                    m._replace(
                        present=self._done[m.present], option=m.option and self._prefix + m.option
                    )
                    for m in expr.data.all
                )
                return each.of(Members(self._prefix + expr.data.name, tuple(members)), args)
        return operations.with_arguments(expr, args, expr.data) if args else expr

    def _needing(self, expr: Expr, name: str) -> Expr:
        return operations.needing(expr, needs) if (needs := self._needs(name)) else expr

    def _figure(self, figure: Figure) -> Figure:
        return replace(figure, name=self._prefix + figure.name, lookup=self._lookups[figure.lookup])


def _parts(expr: Expr) -> list[Expr]:
    members = expr.data.all if expr.op is Op.EACH else ()
    return [*expr.args, *filter(None, [expr.stand_in]), *(member.present for member in members)]
