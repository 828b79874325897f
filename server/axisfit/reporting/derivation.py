"""Follows a check back through the pack's formulas, as one would by hand.

Only what decided the result is followed: the branch that was taken, the first value that is given.
"""

import ast
import copy
import inspect
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from typing import Any

from axisfit.calc import FORMULAS
from axisfit.domain.trials import ClauseOutcome, Trial
from axisfit.expr import parser
from axisfit.expr.types import Expr, Kind, Op
from axisfit.packs.model import DerivedList, Limit, Pack, Rule, ValueText
from axisfit.reporting import dates, wording
from axisfit.reporting.context import Context
from axisfit.reporting.scopes import Scope, Scopes
from axisfit.reporting.worked import Case, Criterion, Derivation, Formula, Row, Step

_NAMES = ast.Name, ast.Attribute, ast.Subscript


class Deriver:
    """Derives checks in turn. A value is worked out once, and later checks refer back to it."""

    def __init__(self, pack: Pack, trial: Trial, day: date) -> None:
        self._pack, self._trial, self._day = pack, trial, day
        self._scopes = Scopes(pack)
        self._here = Context(trial, self._scopes.whole)
        self._prefix = ""  # that of the current check's scope, which its labels go without
        self._shown: dict[str, int | str] = {}  # the values derived, with their check or list
        self._sources: dict[str, str] = {}
        self._number: int | str = 0
        self._current = Derivation()
        self._calls: list[dict[str, str]] = [{}]

    def derive(self, rule: Rule, number: int, choices: Mapping[str, str]) -> Derivation:
        """The derivation of a rule's check. Later derivations cite the check by `number`."""
        scope, outcomes = self._scopes.of_rule(rule), self._trial.clauses(rule)
        self._current, self._number, self._prefix = Derivation(scope.title), number, scope.prefix
        subject, _, ending = rule.id.rpartition(".")
        option = self._pack.options.get(subject)
        if option and ending == "dates" and (own := option.dates.get(choices.get(subject, ""))):
            failed = any(outcome.failed for outcome in outcomes)
            return Derivation(criteria=[dates.criterion(own, self._day, failed)])
        # Only under `for_each` can a clause as a whole have a value for each member.
        with self._at(scope=scope, about=rule.id):
            self._current.criteria += map(self._criterion, outcomes)
        return self._current

    def derive_list(self, derived: DerivedList) -> Derivation:
        """How a list is derived. An entry that gives no row is left out."""
        scope = self._scopes.of_part(derived.part)
        self._current, self._prefix = Derivation(scope.title), scope.prefix
        self._number = derived.name
        described: set[str] = set()
        with self._at(scope=scope):
            for row in (row for row in derived.rows if self._trial.cells(row.when)[0].any()):
                self._calls.append({})
                when = self._formula(row.when_text) if row.when_text else None
                cells = {name: self._formula(text) for name, text in row.cell_texts.items()}
                title = row.title.replace("{row}", "n")
                calls = {c: about for c, about in self._calls.pop().items() if c not in described}
                described.update(calls)
                self._current.rows.append(Row(title, when, cells, calls))
        return self._current

    def sources(self, results: Container[str], tables: Container[str]) -> dict[str, str]:
        """The sources of the formulas behind these results, tables and all so far."""
        self._current, self._prefix = Derivation(), ""
        for scope in self._scopes.whole, *self._scopes.parts:
            reported = (r.value for r in scope.pack.results if scope.prefix + r.name in results)
            with self._at(scope=scope):
                self._read_named(reported)
        for table in (each for each in self._pack.result_tables if each.id in tables):
            for column in (c for c in table.columns if self._trial.cells(c.value)[1].any()):
                self._formula(column.text)
        return self._sources

    @contextmanager
    def _at(self, **changes: Any) -> Iterator[None]:
        outer, self._here = self._here, self._here._replace(**changes)
        yield
        self._here = outer

    def _criterion(self, outcome: ClauseOutcome) -> Criterion:
        trial, (clause, failed, unchecked, _) = self._trial, outcome
        self._calls.append({})
        # Show no numbers for a clause that is not checked, as they would look like a result.
        formula = _unfilled if unchecked and not failed else self._formula
        when, sides = [*map(formula, clause.text.when)], [*map(formula, clause.text.demand)]
        result = "not met" if failed else "not checked" if unchecked else "met"
        sign = ""
        if isinstance(clause.demand, Limit):
            sign = " ≤ " if clause.demand.at_most else " ≥ "
            if not unchecked:
                result = f"{wording.comparison(clause.demand, failed, trial)}: {result}"
        demand = Formula(sign.join(s.text for s in sides), sign.join(s.filled for s in sides))
        return Criterion(when, demand, result, self._calls.pop())

    def _formula(self, text: str) -> Formula:
        return _unfilled(text)._replace(filled=ast.unparse(self._fill(_tree(text))))

    def _fill(self, node: ast.expr) -> ast.expr:
        """The deciding part of an expression, with numbers for names. Derives those names too."""
        if self._here.about and self._here.sums_up(node):
            with self._at(about=""):
                return self._fill(node)
        node = copy.copy(node)
        name = ast.unparse(node) if isinstance(node, _NAMES) else ""
        match node:
            case _ if name in self._here.scope.meanings:
                self._read(name)
                return ast.Name(wording.operand(name, self._here.meaning(name), self._trial))
            case ast.Constant(str(text)):
                return ast.Name(f'"{text}"')
            case ast.IfExp(test, then, otherwise) if (truth := self._here.truth(test)) is not None:
                self._fill(test)
                return self._fill(then if truth else otherwise)
            case ast.BoolOp(op, values):
                deciding = (v for v in values if self._here.truth(v) is isinstance(op, ast.Or))
                if decisive := next(deciding, None):
                    return self._fill(decisive)
            case ast.Call():
                return self._call(node)
        for key, child in ast.iter_fields(node):
            if isinstance(child, ast.expr):
                setattr(node, key, self._fill(child))
            elif key in ("values", "comparators", "elts"):
                setattr(node, key, list(map(self._fill, child)))
        return node

    def _call(self, node: ast.Call) -> ast.expr:
        called = ast.unparse(node.func)
        match "" if called in self._here.scope.pack.functions else called, node.args:
            case "given", [ast.Name(name)] if self._here.is_missing_value(name):
                # Working it out would only show more gaps.
                return ast.Name(f"given({wording.gap(self._here.meaning(name), self._trial)})")
            case "at_best" | "given", [arg]:
                with self._at(is_at_best=called == "at_best"):
                    filled = self._fill(arg)
                return filled if called == "at_best" else ast.Call(node.func, [filled], [])
            case "first", args:
                return self._first(args)
        self._note_call(called)
        named = [ast.keyword(keyword.arg, self._fill(keyword.value)) for keyword in node.keywords]
        return ast.Call(node.func, list(map(self._fill, node.args)), named)

    def _first(self, args: list[ast.expr]) -> ast.expr:
        """A call of `first`, reduced to the arguments that at least one row uses."""
        taken = []
        for arg in args:
            filled, (is_used, is_last) = self._fill(arg), self._here.given(arg)
            if is_used:
                taken.append(filled)
            if is_last:
                break
        return taken[0] if len(taken) == 1 else ast.Call(ast.Name("first"), taken or [filled], [])

    def _note_call(self, name: str) -> None:
        """Note a function's description. For a pack's own, also follow what it calls and reads."""
        scope, noted = self._here.scope, self._calls[-1]
        if own := scope.pack.functions.get(name):
            if (signature := f"{name}({', '.join(own.parameters)})") in noted:
                return
            noted[signature] = wording.function(own)
            self._sources[scope.prefix + name] = own.source
            for called in own.syntax.calls:
                self._note_call(called)
            with self._at(about=""):
                for read in (read for read in own.syntax.names if read not in own.parameters):
                    self._read(read)
                    noted[signature] += f" Here {read} = {self._here.value(read)}."
        elif formula := FORMULAS.get(name):
            about = (inspect.getdoc(formula.function) or "").partition(">>>")[0].replace("`", "")
            noted[f"{name}({', '.join(formula.parameters)})"] = " ".join(about.split())

    def _read_named(self, exprs: Iterable[Expr]) -> list[str]:
        known = self._here.scope.names
        names = [known[expr] for expr in exprs if expr in known]
        for name in names:
            self._read(name)
        return names

    def _read(self, name: str) -> None:
        scope, current, expr = self._here.scope, self._current, self._here.meaning(name)
        whole = scope.meanings[name]
        own, texts = self._here.picked(whole), scope.pack.value_texts
        written = name if expr is own else f"{name} at best"
        key = scope.prefix + written
        if (position := self._here.position(whole)) is not None:
            key += f" ({whole.data.all[position].title})"
        label = key.removeprefix(self._prefix)
        # At best, a name with a stand-in is `own if given(own) else stand_in`.
        has_stand_in = expr is not own and own.stand_in
        is_replaced = has_stand_in and not self._trial.cells(expr.args[0])[0].all()
        if key in self._shown:
            if label not in current.steps:
                current.earlier[label] = self._here.value(name), self._shown[key]
        elif text := (is_replaced and texts.get(written)) or texts.get(name):
            self._work_out(name, key, text, about="" if position is None else self._here.about)
            self._sources[scope.prefix + written] = text.source
        elif (bound := self._binding(name)) is not None:
            self._work_out(name, key, bound, scope=self._scopes.around(scope), about="")
        elif (result := self._scopes.of_result(name, scope)) and not self._here.is_absent(name):
            self._work_out(name, key, result[1], scope=result[0], about="")
        elif sources := self._in_parts(name):
            for part, its_name in sources:
                with self._at(scope=part, about=""):
                    self._read(its_name)
            if own.op is not Op.OPTION:
                current.handed[label] = self._here.value(name)
        elif label not in current.figures:
            self._read_plain(name, label)

    def _work_out(self, name: str, key: str, text: ValueText, **context: Any) -> None:
        """Add the step for a name, whose formula is read in another context."""
        self._calls.append({})
        with self._at(**context):
            cases = self._cases(text)
        label, value = key.removeprefix(self._prefix), self._here.value(name)
        is_condition = self._here.meaning(name).kind is Kind.CONDITION
        self._current.steps[label] = Step(
            label, text, cases, value, is_condition, self._calls.pop()
        )
        self._shown[key] = self._number

    def _binding(self, name: str) -> ValueText | None:
        """The formula that a part's input is bound to, unless a default or requirement prevails."""
        scope = self._here.scope
        if text := scope.bindings.get(name):
            bound = self._scopes.around(scope).expr(_tree(text))
            is_single = bound and bound.op is not Op.EACH
            if (
                bound
                and is_single
                and self._trial.value(bound) == self._trial.value(scope.meanings[name])
            ):
                return ValueText((("", text),))
        return None

    def _read_plain(self, name: str, label: str) -> None:
        """Note a figure from a table, or what passes between an assembly and a part."""
        scope, current = self._here.scope, self._current
        declared = self._here.picked(scope.pack.meanings[name])
        is_input = scope.prefix and declared.op is Op.INPUT and declared.kind is not Kind.LIST
        is_export = "." in name and declared.op not in (Op.OPTION, Op.INPUT, Op.COLUMN)
        if (declared.args[0] if declared.op is Op.EACH else declared).op is Op.FIGURE:
            keys = [] if self._here.is_absent(name) else self._read_named(declared.args)
            row = f" (for {', '.join(map(self._here.value, keys))})" if keys else ""
            current.figures[label] = self._here.value(name) + row
        elif is_input or is_export:
            current.handed[label] = self._here.value(name)

    def _in_parts(self, name: str) -> list[tuple[Scope, str]]:
        """The parts whose value a name is, each with its own name for it."""
        found = (self._scopes.of_name(one, self._here.scope) for one in self._here.of_pieces(name))
        return list(filter(None, found))

    def _cases(self, value: ValueText) -> list[Case]:
        cases: list[Case] = []
        passed_over = []
        for when, then in value.cases:
            truth = self._here.truth(_tree(when)) if when else True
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
