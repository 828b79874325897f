"""Writes a pack's expression as a formula, reduced to what applies to the product."""

import ast
import math
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from markupsafe import Markup

from axisfit.calc import FORMULAS
from axisfit.calc.registry import ANY, SAME
from axisfit.expr import parser
from axisfit.expr.defined import Function
from axisfit.expr.types import Op
from axisfit.reporting import conditions, members, notation, titles, wording
from axisfit.reporting.context import Context, unit_of
from axisfit.reporting.equations import equation
from axisfit.reporting.notation import Level, Term, Text
from axisfit.reporting.references import References
from axisfit.reporting.worked import Call, Notes

_NAMES = ast.Name, ast.Attribute, ast.Subscript
_CONSTANTS = {"pi": "π", "true": "yes", "false": "no"}
_ARITHMETIC = {
    ast.Add: notation.add,
    ast.Sub: notation.subtract,
    ast.Mult: notation.multiply,
    ast.Div: notation.divide,
    ast.Mod: notation.modulo,
    ast.Pow: notation.power,
}
_SIGNS = {
    ast.Eq: "is",
    ast.NotEq: "is not",
    ast.Lt: "&lt;",
    ast.LtE: "≤",
    ast.Gt: "&gt;",
    ast.GtE: "≥",
    ast.In: "is among",
    ast.NotIn: "is not among",
}
_PATTERNS = {
    "abs": "|{}|",
    "sqrt": "√({})",
    "ceil": "⌈{}⌉",
    "floor": "⌊{}⌋",
    "log": "ln({})",
    "radians": "rad({})",
    "sum": "Σ({})",
    "any": "for some ({})",
    "all": "for all ({})",
    "count": "how many of ({})",
    "max_given": "max({})",
}
_ALL_FIGURES = 10
_OVER_ROWS = {"sum", "min", "max", "any", "all", "count"}


class Reader(Protocol):
    """Works out the names that a formula reads."""

    references: References

    def read(self, name: str, writer: "Writer") -> Term:
        """A name, with the steps that lead to it."""

    def skim(self, node: ast.expr, here: Context) -> None:
        """Note only the sources behind an expression that is not shown."""

    def set_apart(self, name: str, node: ast.expr, writer: "Writer") -> Term:
        """Make a step of an expression, under the name of a parameter."""


class Writer(NamedTuple):
    """Writes the expressions of one step, and adds to `notes` what they need beside them."""

    reader: Reader
    here: Context
    notes: Notes

    def within(self, here: Context) -> "Writer":
        """The same, in another context."""
        return self._replace(here=here)

    def text(self, text: str) -> Term:
        """An expression as the pack writes it."""
        return self.term(parser.parse(text).tree)

    def term(self, node: ast.expr) -> Term:
        """A parsed expression."""
        here = self.here
        if here.about and here.sums_up(node):
            return self.within(here._replace(about="")).term(node)
        match node:
            case _ if isinstance(node, _NAMES):
                return self._name(ast.unparse(node))
            case ast.Constant(bool(flag)):
                return notation.said("yes" if flag else "no")
            case ast.Constant(int(number) | float(number)):
                return notation.literal(float(number))
            case ast.Constant(str(text)):
                return notation.said(titles.value(text))
            case ast.UnaryOp(ast.USub(), operand):
                return notation.negative(self.term(operand))
            case ast.UnaryOp(_, operand):
                return notation.formed("not {}", Level.COMPARISON, (self.term(operand), Level.SUM))
            case ast.BinOp(left, op, right):
                return _ARITHMETIC[type(op)](self.term(left), self.term(right))
            case ast.BoolOp(op):
                word = " or " if isinstance(op, ast.Or) else " and "
                return notation.joined(word, Level.LOGIC, self._operands(node))
            case ast.Compare(left, ops, rights):
                pattern = "{}" + "".join(f" {_SIGNS[type(op)]} {{}}" for op in ops)
                sides = ((self.term(side), Level.SUM) for side in (left, *rights))
                return notation.formed(pattern, Level.COMPARISON, *sides)
            case ast.List(items) | ast.Tuple(items):
                return notation.enclosed("{}", *map(self.term, items))
            case ast.IfExp():
                return self.choice(_branches(node))
        assert isinstance(node, ast.Call), "the parser lets no other form through"
        return self._call(node)

    def choice(
        self, cases: Sequence[tuple[ast.expr | None, ast.expr]], names_case: bool = False
    ) -> Term:
        """The case that applies, or those that some rows take. See `explain` for `names_case`."""
        taken = []
        for when, then in cases:
            truth = self.here.truth(when) if when else True
            if when and truth is None:
                parts = (self.term(then), Level.SUM), (self.term(when), Level.LOGIC)
                taken.append(notation.formed("{} where {}", Level.LOGIC, *parts))
            elif when:
                self.explain(when, names_case and bool(truth))
            if truth:
                taken.append(self.term(then))
                break
        else:
            taken.append(notation.said("no figure"))
        return notation.joined(", otherwise ", Level.CHOICE, taken)

    def explain(self, condition: ast.expr, in_full: bool = False) -> None:
        """Note the thresholds that decide a condition, or with `in_full` all its comparisons."""
        for each in conditions.comparisons(condition, self.here):
            if in_full or conditions.is_threshold(each, self.here.scope.pack):
                term = self.term(each)
                # An equation that holds would read "1 is 1" in figures.
                is_equal = isinstance(each.ops[0], ast.Eq)
                self.notes.reasons.append(term._replace(figures=term.words) if is_equal else term)
        self.reader.skim(condition, self.here)

    def _name(self, name: str) -> Term:
        if name in self.here.arguments:
            return self.here.arguments[name][1]
        if name in _CONSTANTS:
            return notation.said(_CONSTANTS[name])
        if name in parser.CONSTANTS:
            return notation.literal(parser.CONSTANTS[name])
        return self.reader.read(name, self)

    def _operands(self, node: ast.BoolOp) -> list[Term]:
        """Those that decide, without the guards that a value is known."""
        deciding = conditions.deciding(node, self.here)
        guards = [v for v in deciding[:-1] if _called(v) == "given" and self.here.truth(v)]
        for guard in guards:
            self.reader.skim(guard, self.here)
        return [self.term(value) for value in deciding if value not in guards]

    def _call(self, node: ast.Call) -> Term:
        here, called = self.here, _called(node)
        if own := here.scope.pack.functions.get(called):
            return self._own(called, own, node)
        if called in FORMULAS:
            return self._formula(called, node)
        match called, node.args:
            case "at_best", [arg]:
                return self.within(here._replace(is_at_best=True)).term(arg)
            case "given", [arg]:
                return self.within(here._replace(is_at_best=False))._given(arg)
            case "first", args:
                return notation.joined(", failing that ", Level.CHOICE, self._known(args, True))
            case "unprinted", [what]:
                return notation.formed("no figure for {}", Level.SUM, (self.term(what), Level.SUM))
            case "abs", [arg] if here.always(arg, lambda x: x >= 0):
                return self.term(arg)
            case "sin" | "cos" | "tan", [ast.Call(ast.Name("radians"), [angle])]:
                return _applied(called, self.term(angle))
            case _, [arg] if called in _OVER_ROWS:
                return self._summed_up(called, arg, node)
            case "ceil" | "floor", [arg] if isinstance(arg, _NAMES):
                return self._rounded(called, arg)
            case "min" | "max" | "max_given", args:
                return self._extreme(called, args)
        return _applied(called, *map(self.term, node.args))

    def _rounded(self, called: str, arg: ast.expr) -> Term:
        """A name, rounded unless it is whole. Its figure shows that it is not."""
        term, expr = self.term(arg), self.here.taken(arg)
        if self.here.always(arg, lambda x: x % 1 == 0):
            return term
        if expr and expr.op is not Op.EACH and not expr.rows_of:
            number = self.here.trial.number(expr)
            if number is not None and notation.cell(number) == notation.cell(round(number)):
                term = term._replace(figures=notation.quantity(number, term.unit, _ALL_FIGURES))
        return _applied(called, term)

    def _extreme(self, called: str, args: Sequence[ast.expr]) -> Term:
        """The least or the greatest, without repeats and without bounds that cannot bite."""
        terms = self._known(args, False) if called == "max_given" else [*map(self.term, args)]
        idle = math.inf if called == "min" else None
        if called != "min" and all(self.here.always(arg, lambda x: x >= 0) for arg in args):
            idle = 0
        kept = {(t.words, t.figures): t for t in terms if idle is None or t.constant != idle}
        terms = [*kept.values()] or terms[:1]
        return _applied(called, *terms) if len(terms) > 1 else terms[0]

    def _given(self, node: ast.expr) -> Term:
        name = ast.unparse(node)
        if name not in self.here.arguments and self.here.is_missing_value(name):
            # Working it out would only show more gaps.
            return notation.said(f"{titles.of_name(self.here.scope.pack, name)} is known")
        known = notation.formed("{} is known", Level.COMPARISON, (self.term(node), Level.SUM))
        return known._replace(figures=known.words)

    def _known(self, args: Sequence[ast.expr], takes_first: bool) -> list[Term]:
        """The arguments that at least one row uses, or else the last."""
        taken: list[Term] = []
        for arg in args:
            is_used, is_complete = self.here.given(arg)
            if is_used or (arg is args[-1] and not taken):
                taken.append(self.term(arg))
            else:
                self.reader.skim(arg, self.here)
            if is_complete and takes_first:
                break
        return taken

    def _summed_up(self, called: str, arg: ast.expr, node: ast.Call) -> Term:
        """A function over rows or members. In figures, it is its result."""
        here, inner = self.here, self.term(arg)
        each = here.taken(arg)
        if called in ("min", "max") and each and wording.figure(each, "", here.trial):
            return inner  # all rows are alike
        term = _applied(called, inner)
        if not (expr := here.taken(node)):
            return term
        unit = inner.unit or unit_of(expr)
        if each and each.op is Op.EACH and inner.named and called in ("sum", "min", "max"):
            pairs = members.present(each, here.trial)
            own = [wording.figure(value, unit, here.trial) for _, value in pairs]
            if own and all(own):
                listed = _applied(called, *(Term(inner.words, one) for one in own if one))
                return term._replace(figures=listed.figures)
        if not inner.named and inner.figures != inner.words:
            # The single figures within it are shown nowhere else.
            return term
        return term._replace(figures=wording.figure(expr, unit, here.trial) or term.figures)

    def _own(self, name: str, function: Function, node: ast.Call) -> Term:
        """A function of the pack's: its formula, with the arguments in place."""
        subject = function.title or titles.in_words(name)
        self.notes.labels.extend(self.reader.references.source(function.source, subject))
        reads = [each.id for each in ast.walk(function.syntax.tree) if isinstance(each, ast.Name)]
        arguments = {}
        for parameter, arg in _bound(function.parameters, node).items():
            # Written out in each place, nested calls would multiply in length.
            is_repeated = reads.count(parameter) > 1
            term = self.reader.set_apart(parameter, arg, self) if is_repeated else self.term(arg)
            arguments[parameter] = self.here.expr(arg), term
        return self.within(self.here._replace(arguments=arguments)).term(function.syntax.tree)

    def _formula(self, name: str, node: ast.Call) -> Term:
        """A built-in formula. It is written apart, and its symbol stands for it."""
        formula, written, calls = FORMULAS[name], equation(name), self.notes.calls
        terms = {p: self.term(arg) for p, arg in _bound(formula.parameters, node).items()}
        arguments = list(zip(written.symbols, terms.values(), strict=True))
        symbol = written.result
        while any(call.symbol == symbol for call in calls):
            symbol += Markup("′")
        words, expr = Text(symbol), self.here.taken(node)
        unit = "" if formula.unit == ANY else formula.unit
        if unit == SAME:
            alike = (terms[p].unit for p, its in formula.parameter_units.items() if its == SAME)
            unit = next(filter(None, alike), "")
        value = wording.value(expr, unit, self.here.trial) if expr else ""
        label = self.reader.references.equation(written.about)
        calls.append(Call(symbol, written.right_side, label, arguments, value))
        figure = expr and wording.figure(expr, unit, self.here.trial)
        return Term(words, figure or words, unit=unit)


def _applied(called: str, *terms: Term) -> Term:
    return notation.enclosed(_PATTERNS.get(called, called + "({})"), *terms)


def _called(node: ast.expr) -> str:
    return ast.unparse(node.func) if isinstance(node, ast.Call) else ""


def _bound(parameters: Sequence[str], node: ast.Call) -> dict[str, ast.expr]:
    given = dict(zip(parameters, node.args, strict=False))
    given |= {str(keyword.arg): keyword.value for keyword in node.keywords}
    return {parameter: given[parameter] for parameter in parameters}


def _branches(node: ast.expr) -> list[tuple[ast.expr | None, ast.expr]]:
    if not isinstance(node, ast.IfExp):
        return [(None, node)]
    return [(node.test, node.body), *_branches(node.orelse)]
