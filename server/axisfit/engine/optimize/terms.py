"""The terms of a ranking, in the rows of a clique."""

from typing import Any

import numpy as np

from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.junction_tree import Clique
from axisfit.engine.evaluate.graph import FALSE
from axisfit.engine.evaluate.values import Value
from axisfit.engine.solve.instance import Instance


def sort_keys(instance: Instance, value: Value, clique: Clique, rows: Indices) -> Any:
    """A ranking term as sortable numbers: missing values last, and without rounding error."""
    ranks = instance.on_rows(value.node, clique, rows)
    if ranks.dtype.kind == "U":
        ranks = np.unique(ranks, return_inverse=True)[1]
    elif ranks.dtype.kind == "f":
        ranks = np.fmin(ranks, np.inf).round(9)
    if value.unknown is FALSE:
        return ranks
    return np.where(instance.on_rows(value.unknown, clique, rows), np.inf, ranks)


def comparable(instance: Instance, value: Value, clique: Clique, rows: Indices) -> list[Any]:
    """A term's values in some rows, with None where it is missing."""
    values: list[Any] = instance.on_rows(value.node, clique, rows).tolist()
    if value.unknown is FALSE:
        return [v if v == v else None for v in values]
    unknown = instance.on_rows(value.unknown, clique, rows).tolist()
    return [None if gap or v != v else v for v, gap in zip(values, unknown, strict=True)]
