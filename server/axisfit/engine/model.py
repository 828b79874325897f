"""A pack, compiled."""

from collections.abc import Iterable
from functools import lru_cache, partial
from typing import NamedTuple

from axisfit.engine.compile import relations
from axisfit.engine.compile.bills import top_lines
from axisfit.engine.compile.frames import Frame, Frames, Point
from axisfit.engine.compile.junction_tree import JunctionTree, Tables
from axisfit.engine.compile.masks import mask
from axisfit.engine.compile.relations import TooEntangledError
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.evaluate.application import Shape
from axisfit.engine.evaluate.graph import Graph
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.verdicts import TracedRule, judge
from axisfit.engine.explain.background import Background
from axisfit.errors import Fault, FileError, listing
from axisfit.expr.types import Expr
from axisfit.memo import Store
from axisfit.packs.pack import Pack

_PLANS_KEPT = 32
_VARIANTS_KEPT = 1
_ROW_SETS_KEPT = 2048
_CANDIDATES_KEPT = 4096
_POINTS_KEPT = 2048


class Plan(NamedTuple):
    """The graph for all applications of one shape."""

    tracer: Tracer
    verdicts: tuple[TracedRule, ...]


class Model:
    """All that does not depend on the request. It is safe to share between threads.

    Rules are taken in the order of their ids, so that their order in the files changes nothing.
    Each of the `further` sets of options lies within a clique, as those that a rule reads do.
    """

    def __init__(self, pack: Pack, further: tuple[frozenset[int], ...] = ()) -> None:
        self.pack = pack
        self.vocabulary = Vocabulary(pack.options)
        self.rules = sorted(pack.rules, key=lambda rule: rule.id)
        self.ranking_scope = self._scope([*pack.ranking.by, *pack.ranking.differ_in])
        self.top_lines = top_lines(pack, self.vocabulary)
        self.with_scopes = lru_cache(_VARIANTS_KEPT)(partial(Model, pack))
        self.tracer = lru_cache(_PLANS_KEPT)(self._tracer)
        self.plan = lru_cache(_PLANS_KEPT)(self._plan)
        self.mask = lru_cache(_ROW_SETS_KEPT)(mask)
        self.candidates = Store(_CANDIDATES_KEPT)

        sizes = self.vocabulary.sizes
        self.point = lru_cache(_POINTS_KEPT)(Point)
        self.point_in = lru_cache(_POINTS_KEPT)(partial(Frame.point, width=len(sizes)))
        tables = {t: self.vocabulary.relation(t) for t in sorted(pack.tables, key=lambda t: t.id)}
        allowed = {table.id: rows for table, rows in tables.items() if not table.forbids}
        forbidden = [rows for table, rows in tables.items() if table.forbids]
        scopes = {
            rule.id: self._scope(e for clause in rule.clauses for e in clause.expressions())
            for rule in self.rules
        }
        all_scopes = [*scopes.values(), self.ranking_scope, *further]
        try:
            self.tree = JunctionTree(
                Tables(sizes, [*allowed.values()], forbidden), all_scopes, len(scopes)
            )
        except TooEntangledError as error:
            scopes |= {table.id: frozenset(rows.options) for table, rows in tables.items()}
            raise self._refusal(error.options, scopes) from None
        self.ranking_home = self.tree.home(self.ranking_scope)
        ranked = self.ranking_home.frame.relation
        self.tie_order = relations.keys(sorted(self.ranking_scope), ranked)[0]
        self._frames = Frames(sizes, allowed, all_scopes)
        self._shared = Tracer(Graph(self._frames), self.vocabulary, {})
        self.background = Background(self.vocabulary, tables)

    def _scope(self, exprs: Iterable[Expr]) -> frozenset[int]:
        """The options that some expressions read, also while a repair stands in for an input."""
        names: set[str] = set()
        for expr in exprs:
            names |= expr.options
            for name in expr.inputs & self.pack.product_inputs.keys():
                if stand_in := self.pack.product_inputs[name].repair_from:
                    names |= stand_in.options
        return self.vocabulary.scope(names)

    def own_graph(self) -> Graph:
        """An empty graph, for a tracer that is no plan's."""
        return Graph(self._frames)

    def _tracer(self, shape: Shape) -> Tracer:
        return Tracer(Graph(self._frames), self.vocabulary, dict(shape), self._shared)

    def _plan(self, shape: Shape, verified_only: bool) -> Plan:
        tracer = self.tracer(shape)
        return Plan(tracer, tuple(judge(rule, tracer, verified_only) for rule in self.rules))

    def _refusal(self, options: frozenset[int], scopes: dict[str, frozenset[int]]) -> FileError:
        names = listing((self.vocabulary.names[option] for option in sorted(options)), "and")
        rules = [rule for rule, scope in scopes.items() if len(scope & options) > 1]
        message = (
            f"the options {names} are tied together by {listing(rules or ['the ranking'], 'and')} "
            f"into more than the limit of {relations.MAX_ROWS:,} combinations "
            f"or {relations.MAX_CELLS:,} cells"
        )
        return FileError(Fault(f"rules/{self.pack.family}", message))
