"""The rows that a rule lets pass. Requests with different numbers often give the same mask."""

from dataclasses import dataclass

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import RowSet
from axisfit.engine.compile.frames import SCALAR, Frame
from axisfit.engine.compile.junction_tree import Clique


@dataclass(frozen=True, eq=False, slots=True)
class RuleMask:
    """A rule's outcome for all candidates. Requests with equal outcomes share a cached mask."""

    rejected: RowSet  # the rows of the rule's own frame that it rejects
    rows: RowSet  # the rows of the rule's clique that pass
    share: float  # the fraction of the clique's rows that pass


def mask(clique: Clique, frame: Frame, rejected: bytes) -> RuleMask | None:
    """The mask from `rejected`, a byte per row of `frame`; None if all the clique's rows pass."""
    flags = np.frombuffer(rejected, np.bool_)
    if frame is SCALAR:
        rows = 0 if flags[0] else clique.frame.all_rows
    else:
        rows = bitsets.from_flags((~flags).take(clique.frame.rows_in(frame)))
    if rows == clique.frame.all_rows:
        return None
    return RuleMask(bitsets.from_flags(flags), rows, clique.frame.share(rows))
