"""A compiled pack: its junction tree, its traced expressions and its caches."""

import math
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache, partial
from itertools import chain
from typing import Any, TypeVar

from axisfit.engine.compile import relations
from axisfit.engine.compile.bills import top_lines
from axisfit.engine.compile.frames import Frame, Frames, Point
from axisfit.engine.compile.junction_tree import JunctionTree, Tables
from axisfit.engine.compile.masks import mask
from axisfit.engine.compile.relations import TooEntangledError
from axisfit.engine.compile.ties import branching_order
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.application import Application, Shape, shape_of
from axisfit.engine.evaluate.rules import TracedRule, trace_rule
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.engine.evaluate.view import Evaluation, View
from axisfit.errors import Fault, FileError, listing
from axisfit.expr.types import Expr
from axisfit.packs.model import Pack

_TRACES_KEPT = 150_000
_SHAPES_KEPT = 32
_MASKS_KEPT = 2048
_POINTS_KEPT = 2048
# A plain ranking steps through the combinations of the options with defaults that it reads.
MOST_DETAILS = 64

_T = TypeVar("_T")


class Model:
    """Everything about a pack that no request changes. It is safe to share between threads.

    Rules are numbered in the order of their ids, so that their order in the files changes nothing.
    `further` lists extra scopes that must each lie within one clique, as ranking by price needs.
    """

    def __init__(self, pack: Pack, further: tuple[frozenset[int], ...] = ()) -> None:
        self.pack = pack
        self.vocabulary = Vocabulary(pack.options)
        self.rules = sorted([*pack.rules, *pack.implied_rules], key=lambda rule: rule.id)
        self.rule_numbers = {rule: number for number, rule in enumerate(self.rules)}
        self.sort_terms = [*pack.ranking.by, *chain(*pack.ranking.then)]
        terms = [*self.sort_terms, *pack.ranking.differ_in]
        self.ranking_scope = self._scope(terms)
        # A plain ranking is sorted in one clique. A staged one needs a clique only for each term.
        self.is_staged = bool(pack.ranking.then) or self._has_many_details()
        self.term_scopes = (
            [self._scope([t]) for t in terms] if self.is_staged else [self.ranking_scope]
        )
        self.telling, self.untelling = branching_order(pack, self.vocabulary)
        self.top_lines = top_lines(pack, self.vocabulary)
        by_id = sorted(pack.tables, key=lambda table: table.id)
        self.tables = {table: self.vocabulary.relation(table) for table in by_id}

        sizes = self.vocabulary.sizes
        allowed = {table.id: rows for table, rows in self.tables.items() if not table.forbids}
        forbidden = [rows for table, rows in self.tables.items() if table.forbids]
        scopes = {rule.id: self._scope(rule.expressions()) for rule in self.rules}
        all_scopes = [*scopes.values(), *self.term_scopes, *further]
        for name, product in pack.product_inputs.items():
            if product.repair_from and name in pack.requirement_inputs:
                all_scopes.append(self._scope([product.repair_from]))
        try:
            tables = Tables(sizes, [*allowed.values()], forbidden)
            self.tree = JunctionTree(tables, all_scopes, len(scopes))
        except TooEntangledError as error:
            raise self._refusal(error.options, scopes) from None
        if self.is_staged:
            self.term_homes = dict(zip(terms, map(self.tree.home, self.term_scopes), strict=True))
        else:
            self.ranking_home = self.tree.home(self.ranking_scope)
            ranked = self.ranking_home.frame.relation
            self.tie_order = relations.keys(sorted(self.ranking_scope), ranked)[0]

        frames = Frames(sizes, allowed, all_scopes)
        self.new_traces = partial(Traces, frames, self.vocabulary, pack.inputs)
        self._traces = self.new_traces()
        self._tracer = lru_cache(_SHAPES_KEPT)(Tracer)
        self._derived: dict[Hashable, Any] = {}
        self.traced_rules = lru_cache(_SHAPES_KEPT)(self._traced_rules)
        self.with_scopes = lru_cache(1)(partial(Model, pack))
        self.mask = lru_cache(_MASKS_KEPT)(mask)
        self.point = lru_cache(_POINTS_KEPT)(Point)
        self.point_in = lru_cache(_POINTS_KEPT)(partial(Frame.point, width=len(sizes)))

    def tracer(self, shape: Shape, freed: tuple[str, Expr] | None = None) -> Tracer:
        """The tracer for a shape. Starts a new graph once there are over `_TRACES_KEPT` traces."""
        if len(self._traces.known) > _TRACES_KEPT:
            self._traces = self.new_traces()
        return self._tracer(self._traces, shape, freed)

    def view(self, application: Application) -> View:
        """A view for expressions that read no option."""
        return View(Evaluation(self.tracer(shape_of(application)), application), Point(()))

    def derived(self, derive: Callable[..., _T], *args: Hashable) -> _T:
        """`derive(self, *args)`, worked out on first use and kept for as long as the model."""
        if (derive, args) not in self._derived:
            self._derived[derive, args] = derive(self, *args)
        found: _T = self._derived[derive, args]
        return found

    def _traced_rules(self, tracer: Tracer, verified_only: bool) -> list[TracedRule]:
        return [tracer.shared(trace_rule, rule, verified_only) for rule in self.rules]

    def _has_many_details(self) -> bool:
        """Whether the ranking has many rows for each product that it can recommend."""
        options, sizes = self.vocabulary.options, self.vocabulary.sizes
        details = (sizes[o] for o in self.ranking_scope if options[o].default is not None)
        return not self.pack.ranking.differ_in and math.prod(details) > MOST_DETAILS

    def _scope(self, exprs: Iterable[Expr]) -> frozenset[int]:
        """The options that the expressions read, plus any in their inputs' `repair_from`."""
        names: set[str] = set()
        for expr in exprs:
            names |= expr.options
            for name in expr.inputs & self.pack.product_inputs.keys():
                if start := self.pack.product_inputs[name].repair_from:
                    names |= start.options
        return self.vocabulary.scope(names)

    def _refusal(self, options: frozenset[int], scopes: dict[str, frozenset[int]]) -> FileError:
        scopes = scopes | {table.id: frozenset(rows.options) for table, rows in self.tables.items()}
        names = listing((self.vocabulary.names[option] for option in sorted(options)), "and")
        rules = [rule for rule, scope in scopes.items() if len(scope & options) > 1]
        message = (
            f"the options {names} are tied together by {listing(rules or ['the ranking'], 'and')} "
            f"into more than the limit of {relations.MAX_ROWS:,} combinations "
            f"or {relations.MAX_CELLS:,} cells"
        )
        return FileError(Fault(f"rules/{self.pack.family}", message))
