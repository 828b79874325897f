"""The names that a pack's expressions can use."""

import keyword
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from axisfit.errors import FileError, quote, unknown
from axisfit.expr import each, operations, parser, templates, units
from axisfit.expr.defined import Function, OwnFunctions
from axisfit.expr.each import Members
from axisfit.expr.operations import ExpressionError
from axisfit.expr.types import Expr, Kind, Op, Template
from axisfit.files.yamlfile import Node, Place
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.faults import UnitFault, located
from axisfit.packs.limits import Budget
from axisfit.packs.model import ValueText

MAX_CHAIN = 40
MAX_PARTS = 50_000

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")

# Extra names for one template, such as {actual}. A name whose definition is faulty has its error.
Extra = Mapping[str, Expr | FileError]


def check_name(name: str, node: Node) -> None:
    """Refuse a name that is not an identifier, or is a reserved word of expressions."""
    if not _NAME.fullmatch(name):
        raise error_at(node, f"{quote(name)} cannot be a name: use letters, digits and _")
    if keyword.iskeyword(name) or name in parser.CONSTANTS:
        raise error_at(node, f"{quote(name)} cannot be a name, as expressions use that word")


def binding_name(name: str) -> str:
    """The name under which an assembly defines what a piece's input is bound to."""
    return f"the input {name}"


class _Definition(NamedTuple):
    node: Node
    meaning: Callable[[], Expr]
    unit: str


class Names:
    """A pack's options, inputs, figures and values. Each name is resolved on its first use.

    Using an invalid name raises that name's own fault again, so the fault is reported only once.
    """

    def __init__(self, lenient: bool = False) -> None:
        self.lenient = lenient
        self.own_functions: dict[str, Function] = {}
        self.functions = OwnFunctions(self.own_functions, self.resolve, lenient, self.count_parts)
        self._reading: list[Node] = []  # the expressions that are being read, the innermost last
        self._of_members: dict[tuple[Place, str], Expr] = {}
        self._focus: tuple[Members, int] | None = None
        self._stand_ins: dict[str, _Definition] = {}
        self.value_texts: dict[str, ValueText] = {}
        self._definitions: dict[str, _Definition] = {}
        self._meanings: dict[str, Expr | FileError] = {}
        self._undefined: list[tuple[tuple[str, ...], FileError]] = []
        self._hints: dict[str, str] = {}
        self._in_progress: list[str] = []
        self._chains: dict[str, int] = {}  # the length of each name's longest dependency chain
        self._too_long: FileError | None = None
        self._parts = Budget(MAX_PARTS, "parts in all its expressions")

    def define(self, name: str, node: Node, meaning: Callable[[], Expr], unit: str = "") -> None:
        """Add a name, which is defined at `node` and may have a stated unit."""
        if name in self._definitions:
            earlier = self._definitions[name].node.place
            raise error_at(node, f'the name "{name}" is already defined at {earlier}')
        self._definitions[name] = _Definition(node, meaning, unit)

    def define_stand_in(self, name: str, node: Node, meaning: Callable[[], Expr]) -> None:
        """Add the value that `at_best` uses for a missing name. The name may be defined later."""
        self._stand_ins[name] = _Definition(node, meaning, "")

    def __contains__(self, name: str) -> bool:
        return name in self._definitions or name in self._meanings

    @contextmanager
    def focused(self, focus: tuple[Members, int] | None) -> Iterator[None]:
        """Within the block, what has a value for each of these members has only that of one."""
        outer, self._focus = self._focus, focus
        try:
            yield
        finally:
            self._focus = outer

    def mark_invalid(self, name: str, error: FileError) -> None:
        """Note that a name's definition is faulty."""
        self._meanings[name] = error

    def withhold(self, name: str, why: str) -> None:
        """Give the fault for a name that is not defined, with or without a piece's number."""
        self._hints[name] = why

    def suppress_dependents(self, endings: Iterable[str], error: FileError) -> None:
        """Report `error`, not "unknown name", for undefined names that have these endings."""
        self._undefined.append((tuple(endings), error))

    def repeat_fault(self, name: str) -> None:
        """Raise the fault of a name, if it is known to have one."""
        if isinstance(meaning := self._meanings.get(name), FileError):
            raise FileError(*meaning.faults)

    def check_all(self, faults: Faults) -> None:
        """Resolve every name, so that unused definitions are checked too."""
        faults.each(self.resolve, self._definitions)
        for name, stand_in in self._stand_ins.items():
            with faults.gathered(), located(stand_in.node):
                self.resolve(name)

    def meanings(self) -> dict[str, Expr]:
        """The expression of each valid name. Call `check_all` first."""
        return {name: found for name, found in self._meanings.items() if isinstance(found, Expr)}

    def resolve(self, name: str, also_known: Iterable[str] = ()) -> Expr:
        """The expression of a name. `also_known` adds spelling suggestions for an unknown name."""
        if name not in self._meanings:
            if name not in self._definitions:
                raise self._unknown_name(name, also_known)
            self._work_out(name)
        meaning = self._meanings[name]
        if isinstance(meaning, FileError):
            raise FileError(*meaning.faults)
        if self._in_progress:
            user = self._in_progress[-1]
            self._chains[user] = max(self._chains[user], 1 + self._chains[name])
            self._check_chain(self._chains[user])
        if self._focus:
            each.refuse_within(meaning, self._focus[0])
        return meaning

    def _work_out(self, name: str) -> None:
        if name in self._in_progress:
            circle = [*self._in_progress[self._in_progress.index(name) :], name]
            raise ExpressionError(f"defined in a circle: {' -> '.join(circle)}")
        self._check_chain(len(self._in_progress) + 1)
        node, meaning, unit = self._definitions[name]
        self._in_progress.append(name)
        self._chains[name] = 1
        try:
            with located(node), self.focused(None):
                named = partial(operations.named, name=name, stated=unit, lenient=self.lenient)
                expr = each.lifted(named, meaning())
            if stand_in := self._stand_ins.get(name):
                with located(stand_in.node), self.focused(None):
                    expr = each.lifted(operations.with_stand_in, expr, stand_in.meaning())
            self._meanings[name] = expr
        except FileError as error:
            self._meanings[name] = FileError(*error.faults)
        finally:
            self._in_progress.pop()

    def _check_chain(self, length: int) -> None:
        if length > MAX_CHAIN:
            message = f"in a chain of more than {MAX_CHAIN} names, each defined by the next"
            node = self._definitions[self._in_progress[-1]].node
            self._too_long = self._too_long or error_at(node, message)
            raise FileError(*self._too_long.faults)

    def _unknown_name(self, name: str, also_known: Iterable[str]) -> Exception:
        self.repeat_fault(re.split(r"[.\[]", name)[0])
        for endings, error in self._undefined:
            if name.endswith(endings):
                return FileError(*error.faults)
        if any(isinstance(m, Expr) and name in m.texts for m in self._meanings.values()):
            hint = f'for the value, write "{name}" in quotes'
            return ExpressionError(f"no name {quote(name)}; {hint}")
        if why := self._hints.get(re.sub(r"\[[0-9]+\]", "", name, count=1)):
            return ExpressionError(why)
        # A name with a space is the loader's own, such as that of a part's bound input.
        known = [word for word in (*self._definitions, *also_known) if " " not in word]
        return ExpressionError(unknown("name", name, known))

    def formula(self, node: Node) -> Expr:
        """The expression at a node, which may have a value for each row of a list."""
        return self._parse(text_of(node), node, {})

    def varied(self, node: Node) -> Expr:
        """As `formula`, but a part's input is that input, and not the part's result of its name."""
        if (bound := binding_name(text_of(node))) in self:
            with located(node):
                return self.resolve(bound)
        return self.formula(node)

    def _parse(self, text: str, node: Node, extra: Extra) -> Expr:
        self._parts.spend(0, node)
        if not self._focus:
            return self._build(text, node, extra)
        # Built for all members at once, it serves each copy of the entry.
        if (key := (node.place, text)) not in self._of_members or extra:
            self._of_members[key] = self._build(text, node, extra)
        return each.pick(self._of_members[key], *self._focus)

    def _build(self, text: str, node: Node, extra: Extra) -> Expr:
        with located(node):
            syntax = parser.parse(text)
            self._parts.spend(syntax.parts, node)
            faults, meanings = Faults(), {}
            for name in syntax.names:
                with faults.gathered(), located(node):
                    meaning = extra.get(name) or self.resolve(name, extra)
                    if isinstance(meaning, FileError):
                        raise FileError(*meaning.faults)
                    meanings[name] = meaning
            faults.stop_if_any()
            self._reading.append(node)
            try:
                return parser.build(syntax, meanings, self.functions)
            finally:
                self._reading.pop()

    def count_parts(self, count: int, node: Node | None = None) -> None:
        """Count parts of expressions that a call or a part brings in, towards the pack's limit."""
        self._parts.spend(count, node or self._reading[-1])

    def expression(self, node: Node, kind: Kind | None = None) -> Expr:
        """The expression at a node, which must have a single value."""
        with located(node):
            expr = _single(self.formula(node))
            if kind and expr.op is Op.UNPRINTED:
                return replace(expr, kind=kind)
            if kind is Kind.CONDITION:
                return operations.as_condition(expr)
            operations.expect(kind or expr.kind, expr)
            return expr

    def per_row(self, node: Node, kind: Kind) -> Expr:
        """An expression of one kind, which has a single value or one for each row of a list."""
        expr = self.formula(node)
        with located(node):
            operations.expect_one(expr)
            operations.expect(kind, expr)
        return expr

    def one_among(self, entry: Entry, key: str, known: Iterable[str]) -> str:
        """The name under an entry's key, which must be in `known`."""
        self.repeat_fault(text_of(entry[key]))
        return entry.word(key, known)

    def stated_unit(self, entry: Entry, *exprs: Expr, key: str = "unit") -> str:
        """An entry's `unit`, which must be that of these expressions."""
        text = entry.text(key)
        for expr in exprs:
            if units.differ(units.written(text, self.lenient), expr.unit):
                message = f"the unit is {text}, but the figure is in {expr.unit}"
                raise FileError(UnitFault(str(entry[key].place), message))
        return text

    def when(self, entry: Entry) -> Expr:
        """An entry's `when`, which is true if left out; and that the member in focus is there."""
        present = self._focus[0].all[self._focus[1]].present if self._focus else operations.TRUE
        if "when" not in entry:
            return present
        return operations.within(present, self.expression(entry["when"], Kind.CONDITION))

    def template(self, node: Node, extra: Extra | None = None) -> Template:
        """The template at a node."""

        def field(text: str) -> Expr:
            with located(node):
                return _single(self._parse(text, node, extra or {}))

        with Faults.collect() as faults, located(node):
            return templates.parse(text_of(node), lambda text: faults.attempt(field, text))


def inputs_only(node: Node, *exprs: Expr) -> None:
    """Refuse expressions that read an option."""
    for expr in exprs:
        if expr.options:
            raise error_at(node, f'only inputs can be read here, not "{min(expr.options)}"')


def check_same_unit(node: Node, *exprs: Expr) -> None:
    """Refuse expressions whose units disagree."""
    with located(node):
        operations.common_unit(*exprs)


def _single(expr: Expr) -> Expr:
    operations.expect_one(expr)
    if expr.rows_of or expr.kind is Kind.LIST:
        raise ExpressionError("this has a value for each row of a list; use sum, min or max on it")
    return expr
