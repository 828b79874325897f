"""A pack's own functions. A call is replaced by the function's formula."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from axisfit.expr import each, operations, parser, units
from axisfit.expr.functions import Functions, in_order
from axisfit.expr.operations import ExpressionError, UnitError
from axisfit.expr.types import Expr

MAX_NESTING = 10


class Function(NamedTuple):
    """A formula with parameters, parsed and as the pack writes it."""

    parameters: tuple[str, ...]
    syntax: parser.Syntax
    text: str
    unit: str = ""
    title: str = ""
    source: str = ""


class OwnFunctions(Functions):
    """The built-in functions and a pack's own, whose other names `resolve` gives a meaning.

    `count` is told the size of each formula that a call brings in.
    """

    def __init__(
        self,
        own: Mapping[str, Function],
        resolve: Callable[[str], Expr],
        lenient: bool = False,
        count: Callable[[int], None] = lambda _: None,
    ) -> None:
        super().__init__(lenient)
        self._own, self._resolve, self._count = own, resolve, count
        self._calling: list[str] = []

    def names(self) -> list[str]:
        """The names of all that can be called."""
        return [*self._own, *super().names()]

    def call(self, name: str, args: Sequence[Expr], named: dict[str, Expr]) -> Expr:
        """A call of the pack's function of this name, or else of a built-in one."""
        if name not in self._own:
            return super().call(name, args, named)
        function = self._own[name]
        given = in_order(name, function.parameters, args, named)
        meanings = dict(zip(function.parameters, given, strict=True))
        for parameter, arg in meanings.items():
            each.lifted(partial(_in_its_unit, parameter), arg)
        meanings |= {n: self._resolve(n) for n in function.syntax.names if n not in meanings}
        if name in self._calling:
            circle = " -> ".join([*self._calling[self._calling.index(name) :], name])
            raise ExpressionError(f"a function cannot call itself: {circle}")
        if len(self._calling) >= MAX_NESTING:
            raise ExpressionError(f"functions call each other more than {MAX_NESTING} deep")
        self._count(function.syntax.parts)
        self._calling.append(name)
        try:
            value = parser.build(function.syntax, meanings, self)
        except ExpressionError as error:
            raise ExpressionError(f"in {name}: {error}") from None
        finally:
            self._calling.pop()
        return each.lifted(lambda one: operations.named(one, name, function.unit, False), value)


def _in_its_unit(parameter: str, arg: Expr) -> Expr:
    if units.differ(wanted := units.in_name(parameter), arg.unit):
        raise UnitError(f"the units disagree: {parameter} is {wanted}, but is given {arg.unit}")
    return arg
