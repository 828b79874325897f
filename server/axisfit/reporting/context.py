"""What the names in a piece of a formula mean, and which values they have."""

import ast
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from numpy.typing import NDArray

from axisfit.domain.trials import Gap, Trial
from axisfit.expr import each, operations
from axisfit.expr.types import Expr, Op
from axisfit.reporting import members, titles, wording
from axisfit.reporting.notation import Term, Text
from axisfit.reporting.scopes import Scope


class Context(NamedTuple):
    """A trial, read in the names of one scope, for one member or all, as it is or at best."""

    trial: Trial
    scope: Scope
    about: str = ""  # the rule's id, which under `for_each` ends in its member's label
    is_at_best: bool = False
    # Within a function of the pack's: what each parameter means, and how it is written.
    arguments: Mapping[str, tuple[Expr | None, Term]] = {}

    def expr(self, node: ast.expr) -> Expr | None:
        """What a piece of a formula means, for all members, if that can be told."""
        given = {name: expr for name, (expr, _) in self.arguments.items() if expr}
        return self.scope.expr(node, given) if len(given) == len(self.arguments) else None

    def taken(self, node: ast.expr) -> Expr | None:
        """What a piece of a formula stands for here."""
        return (expr := self.expr(node)) and self._as_taken(self.picked(expr))

    def position(self, expr: Expr) -> int | None:
        """Where the member that the rule is about stands among an expression's, if it does."""
        labels = [member.label for member in expr.data.all] if expr.op is Op.EACH else []
        ending = [label for label in labels if self.about.endswith(f".{label}")]
        return labels.index(max(ending, key=len)) if ending else None

    def picked(self, expr: Expr) -> Expr:
        """The expression for the member that the rule is about, or else as it is."""
        return expr if (position := self.position(expr)) is None else expr.args[position]

    def meaning(self, name: str) -> Expr:
        """The expression that a name stands for here."""
        return self._as_taken(self.picked(self.scope.meanings[name]))

    def value(self, name: str) -> str:
        """A name's value, in words."""
        return wording.value(self.meaning(name), self.unit(name), self.trial)

    def figure(self, name: str) -> Text | None:
        """A name's value for a formula, if it has just one."""
        return wording.figure(self.meaning(name), self.unit(name), self.trial)

    def unit(self, name: str) -> str:
        """The unit that a name is declared with, ends in, or has by its formula."""
        pack = self.scope.pack
        entry = titles.declared(pack, name) or titles.result_of(pack, name)
        return (entry and entry.unit) or titles.unit_in(name) or unit_of(self.meaning(name))

    def always(self, node: ast.expr, test: Callable[[NDArray[Any]], NDArray[Any]]) -> bool:
        """Whether a number is known, and passes a test, in every row or member."""
        if (expr := self.taken(node)) is None:
            return False
        values, known = members.cells(expr, self.trial)
        return bool(known.all() and test(values).all())

    def is_absent(self, name: str) -> bool:
        """Whether the product does not have what a name stands for."""
        return Gap.ABSENT in members.gaps(self.meaning(name), self.trial)

    def is_missing_value(self, name: str) -> bool:
        """Whether a name has a formula, and that gives no value."""
        if name not in self.scope.pack.value_texts:
            return False
        known = members.cells(self.picked(self.scope.meanings[name]), self.trial)[1]
        return bool(known.size) and not known.any()

    def truth(self, condition: ast.expr) -> bool | None:
        """A condition's value, or None if it is unknown or differs among rows or members."""
        if (expr := self.expr(condition)) is None:
            return None
        expr = each.lifted(operations.as_condition, self.picked(expr))
        flags, known = members.cells(self._as_taken(expr), self.trial)
        return bool(flags[0]) if known.all() and flags.all() == flags.any() else None

    def given(self, node: ast.expr) -> tuple[bool, bool]:
        """Whether an expression may be given for some row or member, and is for all."""
        if (expr := self.expr(node)) is None:
            return True, False
        flags = members.cells(each.lifted(operations.given, self.picked(expr)), self.trial)[0]
        return bool(flags.any()), bool(flags.all())

    def sums_up(self, node: ast.expr) -> bool:
        """Whether a call or a comparison makes one value of all members, as sum(x) does."""
        if not isinstance(node, ast.Call | ast.Compare):
            return False
        return (expr := self.expr(node)) is None or expr.op is not Op.EACH

    def of_pieces(self, name: str) -> list[str]:
        """A name such as cup.size as cup[1].size and so on; any other, unless it is absent."""
        if (expr := self.scope.meanings[name]).op is not Op.EACH:
            return [] if self.is_absent(name) else [name]
        counted, rest = expr.data.name.removeprefix(self.scope.prefix), name.partition(".")[2]
        pieces = [piece for piece, _ in members.present(expr, self.trial)]
        pieces = pieces if (at := self.position(expr)) is None else [expr.data.all[at]]
        return [f"{counted}[{piece.label}].{rest}" for piece in pieces]

    def _as_taken(self, expr: Expr) -> Expr:
        """The expression or, inside at_best(...) and if it is missing, its form with stand-ins."""
        is_missing = self.is_at_best and not members.cells(expr, self.trial)[1].all()
        return each.lifted(self.scope.functions.at_best, expr) if is_missing else expr


def unit_of(expr: Expr) -> str:
    """The unit that an expression is known to have, as it is printed."""
    return titles.printed(str(expr.unit)) if expr.unit and expr.unit.factors else ""
