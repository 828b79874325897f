"""Makes a hidden variable whose values are the distinct tuples of expressions without inputs."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from axisfit.cancellation import checkpoint
from axisfit.engine.compile import relations
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Frame, Frames, FramesWithin
from axisfit.engine.compile.reach import Reaches
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.workload import Workload
from axisfit.engine.evaluate.graph import FALSE, Node
from axisfit.engine.evaluate.tracer import Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.engine.evaluate.values import Gap, Tabulated
from axisfit.expr import tolerance
from axisfit.expr.types import Expr, Op
from axisfit.packs.model import Pack


class _Column(NamedTuple):
    """An expression's value in each of some rows, and flags for each kind of gap."""

    values: Any
    gaps: dict[Gap, Any]


class Tabulator:
    """Adds hidden variables to the vocabulary of `reaches`."""

    def __init__(self, pack: Pack, reaches: Reaches) -> None:
        self._pack, self._reaches, self._vocabulary = pack, reaches, reaches.vocabulary
        self._cells = 0

    def hidden(self, exprs: Sequence[Expr], are_totals: bool = False) -> list[Expr]:
        """The expressions, rewritten so that they all read just one new hidden variable.

        Raises TooEntangledError if the expressions read too many combinations.
        """
        variables, rules = self._reaches.of(exprs)
        cells = self._cells + self._reaches.rows(exprs) * (len(variables) + 1)
        if cells > relations.MAX_CELLS or not Workload(self._pack, self._reaches).is_affordable(
            exprs
        ):
            raise TooEntangledError(variables)
        self._cells = cells
        frames = Frames(self._vocabulary, self._reaches.tables, [variables])
        tables = map(frames.of_table, rules)
        frame = frames.union([*map(frames.of_option, variables), *tables])
        assert frame, "the variables are a scope"
        return self._hide(frame.relation, exprs, self._columns(exprs, frames, frame), are_totals)

    def hidden_in(self, rows: Relation, exprs: Sequence[Expr]) -> list[Expr]:
        """As `hidden`, with a variable that is defined for just these rows."""
        return self._hide(rows, exprs, self._columns_in(rows, exprs), False)

    def kinds_in(self, rows: Relation, exprs: Sequence[Expr]) -> Indices:
        """The code that each of the rows would have in `hidden_in`."""
        return _numbered(self._columns_in(rows, exprs), rows.size, False)[1]

    def _hide(
        self, rows: Relation, exprs: Sequence[Expr], columns: Sequence[_Column], are_totals: bool
    ) -> list[Expr]:
        firsts, codes = _numbered(columns, rows.size, are_totals)
        name = self._vocabulary.hide(rows, codes)
        figures = []
        for expr, (values, gaps) in zip(exprs, columns, strict=True):
            data = Tabulated(name, values[firsts], {gap: f[firsts] for gap, f in gaps.items()})
            figures.append(
                Expr(Op.OPTION, expr.kind, (), data, frozenset([name]), texts=expr.texts)
            )
        return figures

    def _columns_in(self, rows: Relation, exprs: Sequence[Expr]) -> list[_Column]:
        frames = FramesWithin(self._vocabulary, self._reaches.tables, rows)
        return self._columns(exprs, frames, Frame(rows))

    @np.errstate(all="ignore")
    def _columns(self, exprs: Sequence[Expr], frames: Frames, frame: Frame) -> list[_Column]:
        """Each expression's values in the rows of a frame."""
        tracer = Tracer(Traces(frames, self._vocabulary, {}), frozenset())

        def column(node: Node) -> Any:
            if node.per_point:
                raise TooEntangledError(frame.options)
            if node.frame is SCALAR:
                return node.constant.ravel().repeat(frame.size)
            return node.constant.take(frame.rows_in(node.frame))

        columns = []
        for value in map(tracer.value, exprs):
            gaps = {gap: tracer.missing(value, gap) for gap in Gap}
            flags = {gap: column(node) for gap, node in gaps.items() if node is not FALSE}
            columns.append(_Column(column(value.node), flags))
        return columns


def _numbered(columns: Sequence[_Column], size: int, are_totals: bool) -> tuple[Indices, Indices]:
    kinds = [_kinds(values, are_totals) for values, _ in columns]
    kinds += [flags for _, gaps in columns for flags in gaps.values()]
    checkpoint()
    return relations.numbered(kinds, size)


def _kinds(values: Any, are_totals: bool) -> Indices:
    """A number for each value, which is the same for values that are the same."""
    checkpoint()
    if values.dtype.kind != "f":
        return np.unique(values, return_inverse=True)[1]
    distinct, kinds = np.unique(values, return_inverse=True)
    if are_totals:
        # Totals that differ by rounding error count as one. NaN and infinity are close to nothing.
        with np.errstate(all="ignore"):
            sizes = np.fmin(abs(distinct[1:]), abs(distinct[:-1]))
            is_close = np.diff(distinct) < tolerance.SNAP * sizes
        kinds = np.append(0, np.cumsum(~is_close))[kinds]
    # A division tells -0 from 0.
    signed: Indices = kinds * 2 + (np.signbit(values) & (values == 0))
    return signed
