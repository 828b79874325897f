"""The names that a pack's expressions can use."""

import keyword
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from axisfit.errors import FileError, quote, unknown
from axisfit.packs import expressions, operations, templates
from axisfit.packs.entries import Entry, Faults, refusal, text_of
from axisfit.packs.model import Expr, Kind, Op, Template
from axisfit.packs.operations import ExpressionError
from axisfit.yamlfile import Node

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")


def check_name(name: str, node: Node) -> None:
    """Refuse a name that an expression could not spell."""
    if not _NAME.fullmatch(name) or keyword.iskeyword(name) or name in expressions.CONSTANTS:
        raise refusal(node, f"{quote(name)} cannot be a name: use letters, digits and _")


class Names:
    """Options, inputs, figures and values. Each is worked out when it is first used."""

    def __init__(self) -> None:
        self._definitions: dict[str, tuple[Node, Callable[[], Expr]]] = {}
        self._meanings: dict[str, Expr | FileError] = {}
        self._in_progress: list[str] = []

    def define(self, name: str, node: Node, meaning: Callable[[], Expr]) -> None:
        """Add a name, which is defined at `node`."""
        if name in self._definitions:
            earlier = self._definitions[name][0].place
            raise refusal(node, f'the name "{name}" is already defined at {earlier}')
        self._definitions[name] = node, meaning

    def check_all(self, faults: Faults) -> None:
        """Work out every name, used or not."""
        faults.each(self.resolve, self._definitions)

    def resolve(self, name: str) -> Expr:
        """What a name means."""
        if name not in self._definitions:
            raise ExpressionError(unknown("name", name, self._definitions))
        if name in self._in_progress:
            circle = [*self._in_progress[self._in_progress.index(name) :], name]
            raise ExpressionError(f"defined in a circle: {' -> '.join(circle)}")
        if name not in self._meanings:
            node, work_out = self._definitions[name]
            self._in_progress.append(name)
            try:
                with located(node):
                    self._meanings[name] = work_out()
            except FileError as error:
                self._meanings[name] = error
            finally:
                self._in_progress.pop()
        if isinstance(meaning := self._meanings[name], FileError):
            raise meaning
        return meaning

    def formula(self, node: Node) -> Expr:
        """The expression at a node, which may have a value for each row of a list."""
        with located(node):
            return expressions.parse(text_of(node), self.resolve)

    def expression(self, node: Node, kind: Kind | None = None) -> Expr:
        """The expression at a node, which must have a single value."""
        with located(node):
            expr = _single(self.formula(node))
            if kind and expr.op is Op.UNPRINTED:
                return replace(expr, kind=kind)
            operations.expect(kind or expr.kind, expr)
            return expr

    def when(self, entry: Entry) -> Expr:
        """An entry's `when`, which is true if left out."""
        if "when" not in entry:
            return operations.TRUE
        return self.expression(entry["when"], Kind.CONDITION)

    def template(self, node: Node, extra: Mapping[str, Expr] | None = None) -> Template:
        """The template at a node; `extra` are names that only it can use."""

        def resolve(name: str) -> Expr:
            return extra[name] if extra and name in extra else self.resolve(name)

        with located(node):
            return templates.parse(
                text_of(node), lambda text: _single(expressions.parse(text, resolve))
            )


def inputs_only(node: Node, *exprs: Expr) -> None:
    """Refuse expressions that read an option."""
    for expr in exprs:
        if expr.options:
            raise refusal(node, f'only inputs can be read here, not "{min(expr.options)}"')


@contextmanager
def located(node: Node) -> Iterator[None]:
    """Report a fault in an expression at the node's place."""
    try:
        yield
    except ExpressionError as error:
        raise refusal(node, str(error)) from None


def _single(expr: Expr) -> Expr:
    if expr.rows_of or expr.kind is Kind.LIST:
        raise ExpressionError("this has a value for each row of a list; use sum, min or max on it")
    return expr
