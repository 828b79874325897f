"""A compiled pack: its junction tree, its traced expressions and its caches."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain
from typing import Any, TypeVar

from axisfit.caches import MIB, SHARE, Account, Recent, cached, weight
from axisfit.cancellation import checkpoint
from axisfit.engine.compile import relations
from axisfit.engine.compile.bills import top_lines
from axisfit.engine.compile.frames import Frames, Point, Points
from axisfit.engine.compile.masks import mask, mask_weight
from axisfit.engine.compile.ties import tie_order
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.application import Application, Shape, shape_of
from axisfit.engine.evaluate.checks import Check, check
from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.graph import FALSE, MOST_CELLS
from axisfit.engine.evaluate.layout import Planner
from axisfit.engine.evaluate.lowering.subjects import Bundle
from axisfit.engine.evaluate.rules import TracedRule, trace_rule
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.engine.evaluate.view import View
from axisfit.errors import FileError
from axisfit.expr.types import Expr
from axisfit.packs.model import Pack, Rule

_SHAPES_KEPT = 32  # A tracer only points at traces, so the pack decides its greatest size.
_ROWS_KEPT_IF_TERSE = 20_000  # Its figures are looked up already, and cheap to spread again.
_BYTES_FOR_RECENT_PROBLEMS = 16 * MIB

_T = TypeVar("_T")


class Model:
    """Everything about a pack that no request changes. It is safe to share between threads.

    Rules are numbered in the order of their ids, so that their order in the files changes nothing.
    Each of `bundles` must lie within one clique, as ranking by price needs.
    """

    def __init__(self, pack: Pack, bundles: tuple[Bundle, ...] = ()) -> None:
        self.pack = pack
        self.vocabulary = Vocabulary(pack.options)
        self.rules = sorted([*pack.rules, *pack.implied_rules], key=lambda rule: rule.id)
        self.rule_numbers = {rule: number for number, rule in enumerate(self.rules)}
        self.top_lines = top_lines(pack, self.vocabulary)
        by_id = sorted(pack.tables, key=lambda table: table.id)
        self.tables = {table: self.vocabulary.relation(table) for table in by_id}

        planner = Planner(pack, self.vocabulary, self.rules, self.tables, bundles)
        self.tree, frames, self.lowered, self.folded, self.is_staged, self.term_scopes = (
            planner.layout()
        )
        # Conflicts take long to find among large cliques, and table cores longer still.
        self.is_terse = bool(self.lowered.plain_clusters and self.vocabulary.extents)
        self.sort_terms = [*pack.ranking.by, *chain(*pack.ranking.then)]
        terms = [*self.sort_terms, *pack.ranking.differ_in]
        self.ranking_scope = planner.scope(terms)
        self.ties = tie_order(pack, self.vocabulary, self.ranking_scope)
        if self.is_staged:
            self.term_homes = dict(zip(terms, map(self.tree.home, self.term_scopes), strict=True))
        else:
            self.ranking_home = self.tree.home(self.ranking_scope)
            ranked = self.ranking_home.frame.relation
            self.tie_order = relations.keys(self.ties.ranked, ranked)[0]

        most_kept = _ROWS_KEPT_IF_TERSE if self.is_terse else MOST_CELLS
        self.new_traces = partial(
            Traces, frames, self.vocabulary, pack.inputs, self.lowered.reordered, most_kept
        )
        self._traced = Account(self, Model._start_graph)
        self._start_graph()
        self._derived: dict[Hashable, Any] = {}
        self.with_bundles = lru_cache(1)(partial(_widened, pack))
        # There must be room for one request's masks, which have two row sets each.
        one_each = weight(*(home.frame.all_rows for home in self.tree.rule_homes))
        self.mask = cached(mask, mask_weight, SHARE + 2 * one_each)
        self.points = Points(len(pack.options))

    @property
    def has_bundles(self) -> bool:
        """Whether `with_bundles` has been asked for."""
        return bool(self.with_bundles.cache_info().currsize)

    def in_tree(self, term: Expr) -> Expr:
        """A term of the ranking or a `repair_from`, in the form that its clique can read."""
        return self.lowered.terms.get(term, term)

    def tracer(self, shape: Shape, freed: tuple[str, Expr] | None = None) -> Tracer:
        """The tracer for a shape. Two calls may give tracers of different graphs."""
        self._charge()
        return self._tracer(shape, freed)

    def traced_rules(self, tracer: Tracer, verified_only: bool) -> list[TracedRule]:
        """Every rule, traced for a tracer's shape."""
        if verified_only not in tracer.rules:
            tracer.rules[verified_only] = self._traced_rules(tracer, verified_only)
            # The first shape counts as part of the pack. A pack whose rules alone exceed the
            # budget would otherwise be traced anew for every request.
            if not tracer.graph.has_rules:
                tracer.graph.has_rules, tracer.graph.uncharged = True, 0
            self._charge()
        return tracer.rules[verified_only]

    def view(self, application: Application, codes: Sequence[int] = ()) -> View:
        """A configuration on its own or, without one, a view for what reads no option."""
        checkpoint()
        evaluation = Evaluation(self.tracer(shape_of(application)), application)
        return View(evaluation, self.points.of(codes))

    def admits(self, application: Application, verified_only: bool, codes: Sequence[int]) -> bool:
        """Whether a configuration that exists is valid. No other candidate is looked at."""
        view = self.view(application, codes)
        rejects = (each.rejects for each in self.traced_rules(view.tracer, verified_only))
        return not any(node is not FALSE and view.at(node) for node in rejects)

    def checks(self, rules: Iterable[Rule], view: View, verified_only: bool) -> Iterator[Check]:
        """A configuration's check for each of these rules that applies to it."""
        traced, numbers = self.traced_rules(view.tracer, verified_only), self.rule_numbers
        return filter(None, (check(traced[numbers[rule]], view) for rule in rules))

    def derived(self, derive: Callable[..., _T], *args: Hashable) -> _T:
        """`derive(self, *args)`, worked out on first use and kept for as long as the model."""
        if (derive, args) not in self._derived:
            self._derived[derive, args] = derive(self, *args)
        found: _T = self._derived[derive, args]
        return found

    def _start_graph(self) -> None:
        """Forget all traces. Calls that are under way go on with the graph that they have."""
        traces = self.new_traces()
        self._graph, self._tracer = traces.graph, lru_cache(_SHAPES_KEPT)(partial(Tracer, traces))
        # The problems of the last calls. They point at the graph, so they go with it.
        self.recent = Recent[Any](_BYTES_FOR_RECENT_PROBLEMS)

    def _charge(self) -> None:
        graph = self._graph
        size, graph.uncharged = graph.uncharged, 0
        if size:
            self._traced.charge(size)

    def _traced_rules(self, tracer: Tracer, verified_only: bool) -> list[TracedRule]:
        found = [tracer.shared(trace_rule, rule, verified_only) for rule in self.rules]
        for number in {*map(self.rule_numbers.__getitem__, self.lowered.rules), *self.folded}:
            rule = self.rules[number]
            bulk = tracer.shared(trace_rule, self.lowered.rules.get(rule, rule), verified_only)
            # Where a folded rule fails, the tree has no rows.
            unverified = bulk.unprinted if verified_only else FALSE
            rejected = unverified if number in self.folded else bulk.rejected
            found[number] = replace(found[number], rejected=rejected, miss=bulk.miss)
        return found


def view_of_inputs(pack: Pack, application: Application) -> View:
    """As `Model.view`, for a pack that need not be compiled. It keeps nothing that it traces."""
    vocabulary = Vocabulary({})
    tracer = Tracer(
        Traces(Frames(vocabulary, {}, ()), vocabulary, pack.inputs), shape_of(application)
    )
    return View(Evaluation(tracer, application), Point(()))


def _widened(pack: Pack, bundles: tuple[Bundle, ...]) -> Model | None:
    """The model with some bundles, or None if they do not fit. A failure is worth caching too."""
    try:
        return Model(pack, bundles)
    except FileError:
        return None
