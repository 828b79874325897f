"""Chooses, for each wide rule and ranking term, the form that is worked out for the fewest rows."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from axisfit.engine.compile.reach import Reaches, overlapping
from axisfit.engine.compile.relations import Relation
from axisfit.engine.evaluate.lowering.clusters import Clustering
from axisfit.engine.evaluate.lowering.rewriting import (
    Substitution,
    deciding,
    parts_of,
    with_deciding,
)
from axisfit.engine.evaluate.lowering.tabulation import Tabulator
from axisfit.engine.evaluate.lowering.totals import Totals
from axisfit.engine.evaluate.lowering.tuples import Tuples
from axisfit.expr.types import Expr, Op
from axisfit.packs.model import Pack, Rule

# In a pack that needs lowering, what reads more combinations than this is lowered.
WIDE = 4096
# A pack needs lowering if something reads more combinations than this, or is wide across parts.
VERY_WIDE = 100_000

# Expressions that must lie within one clique, such as those of a line that is priced.
Bundle: TypeAlias = tuple[Expr, ...]


class Lowered(NamedTuple):
    """The forms that some rules and terms have in the junction tree. They have no messages."""

    rules: dict[Rule, Rule]
    terms: dict[Expr, Expr]
    reordered: frozenset[Expr] = frozenset()  # see `Totals.reordered`
    bundles: Mapping[Bundle, Bundle] = {}
    folded: Sequence[Rule] = ()  # the rules that this form takes to be folded
    plain_clusters: Sequence[frozenset[int]] = ()  # see `Clustering.plain`


class Lowering:
    """Lowers a pack's rules and some terms. Hidden variables go into `reaches.vocabulary`."""

    def __init__(
        self, pack: Pack, reaches: Reaches, rules: Sequence[Rule], terms: Sequence[Expr]
    ) -> None:
        self._pack, self._reaches = pack, reaches
        self._tuples = Tuples(reaches, Tabulator(pack, reaches), WIDE)
        self._with_starts = Substitution(
            _starts(pack, [*terms, *(e for r in rules for e in r.expressions())])
        )
        self._reads: dict[Rule | Expr, list[Expr]] = {r: [*r.expressions()] for r in rules}
        self._reads |= {term: [term] for term in terms}
        self._rows = {subject: reaches.rows(exprs) for subject, exprs in self._reads.items()}
        self._wide = [subject for subject, rows in self._rows.items() if rows > WIDE]

    @property
    def is_needed(self) -> bool:
        """Whether the pack is better lowered even if it would fit as it is."""
        return any(
            self._rows[each] > VERY_WIDE or self._reaches.spans_parts(self._reads[each])
            for each in self._wide
        )

    @property
    def joins_tables(self) -> bool:
        """Whether something very wide reads the figures of tables that share an option."""
        very_wide = (self._reads[each] for each in self._wide if self._rows[each] > VERY_WIDE)
        for exprs in very_wide:
            tables = [self._reaches.tables[name] for name in self._reaches.of(exprs).tables]
            if len(overlapping(frozenset(table.options) for table in tables)) < len(tables):
                return True
        return False

    def clustered(self, folded: Iterable[Relation], bundles: Sequence[Bundle]) -> Lowered:
        """Every rule, term and bundle in the form of `Clustering`. Raises TooEntangledError."""
        # A table core is exact only for a background rule that reads its own options.
        narrow = {r for r in self._reads if isinstance(r, Rule) and r.background} - {*self._wide}
        subjects = (each for each in self._reads if each not in narrow)
        # With a `repair_from`, a rule across parts would read every detail of one of them.
        roots = {each: deciding(each) for each in subjects}
        for subject, own in roots.items():
            if isinstance(subject, Expr) or not self._reaches.spans_parts(own):
                roots[subject] = [*map(self._with_starts, own)]
        tables = [*self._reaches.tables.values(), *folded]
        every = dict[Hashable, Sequence[Expr]](
            [*roots.items(), *zip(bundles, bundles, strict=True)]
        )
        found = Clustering(self._reaches, self._tuples.tabulator, tables, every)
        rules, terms = dict[Rule, Rule](), dict[Expr, Expr]()
        for subject in roots:
            own = found.roots[subject]
            scope = self._reaches.of([*roots[subject], *self._reads[subject]]).variables
            if own != roots[subject] or not any(map(scope.issubset, found.plain)):
                if isinstance(subject, Expr):
                    terms[subject] = own[0]
                else:
                    rules[subject] = with_deciding(subject, own)
        rewritten = {bundle: tuple(found.roots[bundle]) for bundle in bundles}
        plain = [*dict.fromkeys(found.plain)]
        return Lowered(rules, terms, bundles=rewritten, plain_clusters=plain)

    def lowered(self) -> Lowered:
        """Each wide rule and term in its best form, if that is not the form that it has."""
        roots = {each: [*map(self._with_starts, deciding(each))] for each in self._wide}
        totals = Totals(self._reaches, self._tuples, WIDE, self._option_order())
        chained = totals.chained([root for own in roots.values() for root in own])
        rules, terms = dict[Rule, Rule](), dict[Expr, Expr]()
        for subject, own in roots.items():
            best = self._best(own, [chained[root] for root in own])
            if isinstance(subject, Expr):
                terms |= {subject: best[0]} if best != own else {}
            elif best != own or self._reaches.rows(own) < self._rows[subject]:
                rules[subject] = with_deciding(subject, best)
        return Lowered(rules, terms, self._with_starts.originals(totals.reordered))

    def _best(self, plain: list[Expr], chained: list[Expr]) -> list[Expr]:
        if chained != plain and self._cost(chained) <= max(WIDE, self._cost(plain) // 64):
            plain = chained
        forms = [plain, chained]
        if self._reaches.rows(plain) > WIDE:
            forms.append(self._tuples.shallow(plain))
        if min(map(self._reaches.rows, forms)) > WIDE or min(map(self._cost, forms)) > VERY_WIDE:
            forms.append(self._tuples.shallow([*map(self._tuples.nested, chained)]))
        return min(forms, key=self._cost)

    def _cost(self, exprs: list[Expr]) -> int:
        """The most rows of the expressions, or of the definition of a variable behind them."""
        vocabulary = self._reaches.vocabulary
        hidden = vocabulary.hidden_behind(self._reaches.of(exprs).variables)
        return max([self._reaches.rows(exprs), *(vocabulary.definitions[h].size for h in hidden)])

    def _option_order(self) -> dict[int, int]:
        """Each option's place in every chain. Options that rules or tables tie stand together."""
        vocabulary, reaches = self._reaches.vocabulary, self._reaches
        narrow = (exprs for each, exprs in self._reads.items() if self._rows[each] <= WIDE)
        scopes = {reaches.of(exprs).variables for exprs in narrow}
        scopes.update(vocabulary.scope(table.options) for table in self._pack.tables)
        neighbours = [set[int]() for _ in vocabulary.options]
        for scope in scopes:
            for option in scope:
                neighbours[option] |= scope
        order, pending = dict[int, int](), list(reversed(range(len(neighbours))))
        while pending:
            if (option := pending.pop()) not in order:
                order[option] = len(order)
                # Depth first, and last to an option that is tied to many.
                fresh = neighbours[option].difference(order)
                pending += sorted(fresh, key=lambda o: (len(neighbours[o]), o), reverse=True)
        return order


def _starts(pack: Pack, exprs: Iterable[Expr]) -> dict[Expr, Expr]:
    """Each input that a repair can free, with its `repair_from` as an argument to lower too."""
    starts, found = pack.repair_starts, {}
    for expr in parts_of(exprs, lambda each: each.inputs.isdisjoint(starts)):
        if expr.op is Op.INPUT and (start := starts.get(expr.data.name)):
            found[expr] = replace(expr, args=(start,), options=start.options)
    return found
