"""The rows that a rule lets pass. Requests with different numbers often give the same mask."""

from dataclasses import dataclass
from sys import getsizeof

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


def mask(clique: Clique, frame: Frame, rejected: RowSet) -> RuleMask | None:
    """The mask from the rows of `frame` that are rejected; None if all the clique's rows pass."""
    if not rejected:
        return None
    if frame is SCALAR:
        rows = 0
    elif (frame.options, frame.size) == (clique.frame.options, clique.frame.size):
        rows = frame.all_rows ^ rejected
    else:
        flags = bitsets.to_flags(frame.all_rows ^ rejected, frame.size)
        rows = bitsets.from_flags(flags.take(clique.frame.rows_in(frame)))
    if rows == clique.frame.all_rows:
        return None
    return RuleMask(rejected, rows, clique.frame.share(rows))


def mask_weight(found: RuleMask | None, _clique: Clique, _frame: Frame, rejected: RowSet) -> int:
    """The bytes of a cached `mask`."""
    return getsizeof(rejected) + (2 * getsizeof(found) + getsizeof(found.rows) if found else 0)
