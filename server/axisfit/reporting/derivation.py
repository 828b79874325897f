"""Follows a check back through the pack's formulas, as one would by hand.

Only what decided the result is followed: the branch that was taken, the first value that is given.
"""

import ast
import copy
import inspect
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from axisfit.calc import FORMULAS
from axisfit.domain.trials import ClauseOutcome, Trial
from axisfit.expr import operations, parser
from axisfit.expr.functions import Functions
from axisfit.expr.types import Expr, Kind, Op
from axisfit.packs.model import Limit, Pack, Rule, ValueText
from axisfit.reporting import wording

_OPERAND = r'(\(?-?[0-9][0-9.e+-]*\)?|"[^"]*"|true|false|inf|missing)'
_BARE = re.compile(f"{_OPERAND}( [≤≥] {_OPERAND})?")


class Formula(NamedTuple):
    """An expression as the pack writes it, and with numbers in place of its names."""

    text: str
    filled: str

    @property
    def is_literal(self) -> bool:
        """Whether it is a plain value, with nothing to work out."""
        return self.filled == self.text and bool(_BARE.fullmatch(self.text))

    @property
    def adds_something(self) -> bool:
        """Whether the form with numbers is worth showing: not the same text, nor a bare value."""
        return self.filled != self.text and not _BARE.fullmatch(self.filled)


class Case(NamedTuple):
    """One case of a named value: its formula, and the conditions under which it applies."""

    formula: Formula
    when: Formula | None = None
    unless: tuple[Formula, ...] = ()


class Step(NamedTuple):
    """A named value, worked out. It has several cases if a list's rows take different ones."""

    name: str
    text: ValueText
    cases: list[Case]
    value: str
    is_condition: bool
    functions: dict[str, str]  # the description of each formula called, by its signature


class Criterion(NamedTuple):
    """A clause of a rule, worked out."""

    when: list[Formula]
    demand: Formula
    result: str
    functions: dict[str, str]


@dataclass
class Derivation:
    """The figures and steps behind one check. Each step comes after the steps that it reads."""

    figures: dict[str, str] = field(default_factory=dict)  # from the catalogue
    earlier: dict[str, tuple[str, int]] = field(
        default_factory=dict
    )  # (value, number of its check)
    steps: dict[str, Step] = field(default_factory=dict)
    criteria: list[Criterion] = field(default_factory=list)


class Deriver:
    """Derives checks in turn. A value is worked out once, and later checks refer back to it."""

    def __init__(self, pack: Pack, trial: Trial) -> None:
        self._pack, self._trial = pack, trial
        self._names = {expr: name for name, expr in reversed([*pack.meanings.items()])}
        self._functions = Functions(lenient=True)
        self._is_at_best = False  # whether the current node is inside at_best(...)
        self._shown: dict[
            str, tuple[int, ValueText]
        ] = {}  # values derived, with their check's number
        self._number = 0
        self._current = Derivation()
        self._calls: list[dict[str, str]] = [{}]

    def derive(self, rule: Rule, number: int) -> Derivation:
        """The derivation of a rule's check. Later derivations cite the check by `number`."""
        self._current, self._number = Derivation(), number
        self._current.criteria += map(self._criterion, self._trial.clauses(rule))
        return self._current

    def sources(self, exprs: Iterable[Expr]) -> dict[str, ValueText]:
        """The definitions of the named values behind `exprs` and the checks derived so far."""
        self._current = Derivation()
        self._read_named(exprs)
        return {name: text for name, (_, text) in self._shown.items()}

    def _criterion(self, outcome: ClauseOutcome) -> Criterion:
        trial, (clause, failed, unchecked, _) = self._trial, outcome
        self._calls.append({})
        # Show no numbers for a clause that is not checked, as they would look like a result.
        formula = _unfilled if unchecked and not failed else self._formula
        when, sides = list(map(formula, clause.text.when)), map(formula, clause.text.demand)
        result = "not met" if failed else "not checked" if unchecked else "met"
        sign = ""
        if isinstance(clause.demand, Limit):
            sign = " ≤ " if clause.demand.at_most else " ≥ "
            if not unchecked:
                result = f"{wording.comparison(clause.demand, failed, trial)}: {result}"
        demand = Formula(*(sign.join(parts) for parts in zip(*sides, strict=True)))
        return Criterion(when, demand, result, self._calls.pop())

    def _formula(self, text: str) -> Formula:
        return _unfilled(text)._replace(filled=ast.unparse(self._fill(_tree(text))))

    def _fill(self, node: ast.expr) -> ast.expr:
        """The deciding part of an expression, with numbers for names. Derives those names too."""
        node = copy.copy(node)
        match node:
            case ast.Name() | ast.Attribute() if (name := ast.unparse(node)) in self._pack.meanings:
                self._read(name)
                return ast.Name(wording.operand(name, self._meaning(name), self._trial))
            case ast.Constant(str(text)):
                return ast.Name(f'"{text}"')
            case ast.IfExp(test, then, otherwise) if (truth := self._truth(test)) is not None:
                self._fill(test)
                return self._fill(then if truth else otherwise)
            case ast.BoolOp(op, values):
                deciding = (v for v in values if self._truth(v) is isinstance(op, ast.Or))
                if decisive := next(deciding, None):
                    return self._fill(decisive)
            case ast.Call(ast.Name("given"), [ast.Name(name)]) if self._is_missing_value(name):
                return ast.Name("given(missing)")  # working it out would only show more gaps
            case ast.Call(ast.Name("at_best" | "given" as name), [arg]):
                outer, self._is_at_best = self._is_at_best, name == "at_best"
                filled = self._fill(arg)
                self._is_at_best = outer
                return filled if name == "at_best" else ast.Call(node.func, [filled], [])
            case ast.Call(ast.Name("first"), args):
                return self._first(args)
            case ast.Call(ast.Name(name), args, keywords):
                self._note_call(name)
                named = [ast.keyword(each.arg, self._fill(each.value)) for each in keywords]
                return ast.Call(node.func, list(map(self._fill, args)), named)
        for key, child in ast.iter_fields(node):
            if isinstance(child, ast.expr):
                setattr(node, key, self._fill(child))
            elif key in ("values", "comparators", "elts"):
                setattr(node, key, list(map(self._fill, child)))
        return node

    def _expr(self, node: ast.expr) -> Expr:
        return parser.build(parser.Syntax(node, (), 0), self._pack.meanings, self._functions)

    def _as_taken(self, expr: Expr) -> Expr:
        """The expression or, inside at_best(...) and if it is missing, its form with stand-ins."""
        is_missing = self._is_at_best and not self._trial.cells(expr)[1].all()
        return self._functions.at_best(expr) if is_missing else expr

    def _is_missing_value(self, name: str) -> bool:
        pack = self._pack
        return name in pack.value_texts and not self._trial.cells(pack.meanings[name])[1].any()

    def _meaning(self, name: str) -> Expr:
        return self._as_taken(self._pack.meanings[name])

    def _first(self, args: list[ast.expr]) -> ast.expr:
        """A call of `first`, reduced to the arguments that at least one row uses."""
        taken = []
        for arg in args:
            filled, given = self._fill(arg), self._trial.cells(operations.given(self._expr(arg)))[0]
            if given.any():
                taken.append(filled)
            if given.all():
                break
        return taken[0] if len(taken) == 1 else ast.Call(ast.Name("first"), taken or [filled], [])

    def _truth(self, condition: ast.expr) -> bool | None:
        """A condition's value, or None if it is unknown or differs from row to row."""
        flags, known = self._trial.cells(self._as_taken(self._expr(condition)))
        return bool(flags[0]) if known.all() and flags.all() == flags.any() else None

    def _note_call(self, name: str) -> None:
        if formula := FORMULAS.get(name):
            about = (inspect.getdoc(formula.function) or "").partition(">>>")[0].replace("`", "")
            self._calls[-1][f"{name}({', '.join(formula.parameters)})"] = " ".join(about.split())

    def _read_named(self, exprs: Iterable[Expr]) -> list[str]:
        names = [self._names[expr] for expr in exprs if expr in self._names]
        for name in names:
            self._read(name)
        return names

    def _read(self, name: str) -> None:
        own, expr, current = self._pack.meanings[name], self._meaning(name), self._current
        texts, label = self._pack.value_texts, name if expr is own else f"{name} at best"
        # At best, a name with a stand-in is `own if given(own) else stand_in`.
        has_stand_in = expr is not own and own.stand_in
        is_replaced = has_stand_in and not self._trial.cells(expr.args[0])[0].all()
        if label in self._shown:
            if label not in current.steps:
                current.earlier[label] = self._value(name), self._shown[label][0]
        elif text := (is_replaced and texts.get(label)) or texts.get(name):
            self._calls.append({})
            cases, value = self._cases(text), self._value(name)
            is_condition = own.kind is Kind.CONDITION
            current.steps[label] = Step(label, text, cases, value, is_condition, self._calls.pop())
            self._shown[label] = self._number, text
        elif own.op is Op.FIGURE and label not in current.figures:
            keys = ", ".join(map(self._value, self._read_named(own.args)))
            current.figures[label] = self._value(name) + (f" (for {keys})" if keys else "")

    def _value(self, name: str) -> str:
        return wording.value(name, self._meaning(name), self._trial)

    def _cases(self, value: ValueText) -> list[Case]:
        cases: list[Case] = []
        passed_over = []
        for when, then in value.cases:
            truth = self._truth(_tree(when)) if when else True
            if truth is False:
                passed_over.append(when)
                continue
            condition = self._formula(when) if when else None
            unless = () if when else tuple(map(self._formula, passed_over))
            cases.append(Case(self._formula(then), condition, unless))
            if truth:
                break
        return cases or [Case(_unfilled("no figure"), None, tuple(map(self._formula, passed_over)))]


def _unfilled(text: str) -> Formula:
    line = text.replace("\n", " ")
    return Formula(line, line)


def _tree(text: str) -> ast.expr:
    return parser.parse(text).tree
