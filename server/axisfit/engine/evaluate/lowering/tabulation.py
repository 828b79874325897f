"""Makes a hidden variable whose values are the distinct tuples of expressions without inputs."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from axisfit.engine.compile import relations
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.frames import SCALAR, Frame, Frames
from axisfit.engine.compile.reach import Reaches
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.workload import Workload
from axisfit.engine.evaluate.graph import FALSE, Node
from axisfit.engine.evaluate.tracer import Gap, Tabulated, Tracer
from axisfit.engine.evaluate.traces import Traces
from axisfit.expr import tolerance
from axisfit.expr.types import Expr, Op
from axisfit.packs.model import Pack


class Tabulator:
    """Adds hidden variables to the vocabulary of `reaches`."""

    def __init__(self, pack: Pack, reaches: Reaches) -> None:
        self._pack, self._reaches, self._vocabulary = pack, reaches, reaches.vocabulary
        self._cells = 0

    def hidden(self, exprs: Sequence[Expr], are_totals: bool = False) -> list[Expr]:
        """An equal of each expression, all of which read only one new hidden variable.

        Raises TooEntangledError if the expressions read too many combinations.
        """
        variables, vocabulary = self._reaches.of(exprs).variables, self._vocabulary
        cells = self._cells + self._reaches.rows(exprs) * (len(variables) + 1)
        if cells > relations.MAX_CELLS or not Workload(self._pack, self._reaches).is_affordable(
            exprs
        ):
            raise TooEntangledError(variables)
        self._cells = cells
        frame, columns = self._worked_out(exprs, variables)
        kinds = [_kinds(values, are_totals) for values, _ in columns]
        kinds += [flags for _, gaps in columns for flags in gaps.values()]
        table = Relation(tuple(range(len(kinds))), np.column_stack(kinds))
        (keys,) = relations.keys(table.options, table)
        _, firsts, codes = np.unique(keys, return_index=True, return_inverse=True)
        name = vocabulary.hide(frame.relation, codes)
        figures = []
        for expr, (values, gaps) in zip(exprs, columns, strict=True):
            data = Tabulated(name, values[firsts], {gap: f[firsts] for gap, f in gaps.items()})
            figures.append(
                Expr(Op.OPTION, expr.kind, (), data, frozenset([name]), texts=expr.texts)
            )
        return figures

    @np.errstate(all="ignore")
    def _worked_out(
        self, exprs: Sequence[Expr], variables: frozenset[int]
    ) -> tuple[Frame, list[tuple[Any, dict[Gap, Any]]]]:
        """A frame, and each expression's values in its rows with flags for each kind of gap."""
        frames = Frames(self._vocabulary.variable_sizes, self._reaches.tables, [variables])
        tracer = Tracer(Traces(frames, self._vocabulary, {}), frozenset())
        tables = map(frames.of_table, self._reaches.of(exprs).tables)
        frame = frames.union([*map(frames.of_option, variables), *tables])
        assert frame, "the variables are a scope"

        def column(node: Node) -> Any:
            if node.per_point:
                raise TooEntangledError(variables)
            if node.frame is SCALAR:
                return node.constant.ravel().repeat(frame.relation.size)
            return node.constant.take(frame.rows_in(node.frame))

        columns = []
        for value in map(tracer.value, exprs):
            gaps = {gap: tracer.missing(value, gap) for gap in Gap}
            flags = {gap: column(node) for gap, node in gaps.items() if node is not FALSE}
            columns.append((column(value.node), flags))
        return frame, columns


def _kinds(values: Any, are_totals: bool) -> Indices:
    """A number for each value, which is the same for values that are the same."""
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
