"""Copies of expressions and rules with some of their parts replaced."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from axisfit.expr.types import Expr, Op, Template
from axisfit.packs.model import Clause, Limit, Rule


def replaceable(expr: Expr) -> tuple[Expr, ...]:
    """The arguments that may be replaced. The keys of a table rule are its options, and stay."""
    if expr.op is Op.FIGURE and expr.data.lookup.rule:
        return expr.args[-1:] if expr.data.lookup.bands is not None else ()
    return expr.args


def rebuilt(expr: Expr, args: Sequence[Expr]) -> Expr:
    """The expression with other arguments in place of its `replaceable` ones."""
    whole = (*expr.args[: len(expr.args) - len(replaceable(expr))], *args)
    if whole == expr.args:
        return expr
    return replace(expr, args=whole, options=frozenset[str]().union(*(a.options for a in whole)))


class Substitution:
    """Replaces expressions wherever they occur. What is shared stays shared."""

    def __init__(self, replacements: Mapping[Expr, Expr]) -> None:
        self._known = dict(replacements)

    def __call__(self, expr: Expr) -> Expr:
        """The expression with the replacements made."""
        if expr not in self._known:
            self._known[expr] = rebuilt(expr, [*map(self, replaceable(expr))])
        return self._known[expr]

    def originals(self, exprs: Iterable[Expr]) -> frozenset[Expr]:
        """The expressions that these were made from; itself for one that was not made here."""
        sources = {made: source for source, made in self._known.items()}
        return frozenset(sources.get(expr, expr) for expr in exprs)


def parts_of(roots: Iterable[Expr], is_leaf: Callable[[Expr], bool]) -> Iterator[Expr]:
    """Each replaceable part of some expressions once, without looking into the leaves."""
    found = list(dict.fromkeys(roots))
    seen = set(found)
    for expr in found:
        yield expr
        for arg in () if is_leaf(expr) else replaceable(expr):
            if arg not in seen:
                seen.add(arg)
                found.append(arg)


def deciding(subject: Rule | Expr) -> list[Expr]:
    """The expressions that decide a rule's outcome; or else the expression itself."""
    if isinstance(subject, Expr):
        return [subject]
    return [expr for clause in subject.clauses for expr in clause.deciding]


def with_deciding(rule: Rule, exprs: Iterable[Expr]) -> Rule:
    """The rule without messages, and with other expressions in place of its deciding ones."""
    following, clauses = iter(exprs), []
    for clause in rule.clauses:
        when, first = next(following), next(following)
        demand: Expr | Limit = first
        if isinstance(clause.demand, Limit):
            demand = clause.demand._replace(actual=first, limit=next(following))
        clauses.append(Clause(when, demand, Template(()), None))
    return replace(rule, clauses=tuple(clauses))
