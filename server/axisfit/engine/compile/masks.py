"""What a rule lets pass. Requests differ in their numbers far more often than in that."""

from dataclasses import dataclass

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.frames import SCALAR, Frame
from axisfit.engine.compile.junction_tree import Clique


@dataclass(frozen=True, eq=False, slots=True)
class RuleMask:
    """One way in which a rule comes out. It is compared by identity, and so is a cheap key."""

    rejected: int  # the rows of the rule's own frame
    rows: int  # those of its clique that pass
    share: float  # of the clique's rows


def mask(clique: Clique, frame: Frame, rejected: bytes) -> RuleMask | None:
    """From a flag for each row of a rule's frame; None if all of the clique's rows pass."""
    flags = np.frombuffer(rejected, np.bool_)
    if frame is SCALAR:
        rows = 0 if flags[0] else clique.frame.all_rows
    else:
        rows = bitsets.from_flags((~flags).take(clique.frame.rows_in(frame)))
    if rows == clique.frame.all_rows:
        return None
    return RuleMask(bitsets.from_flags(flags), rows, clique.frame.share(rows))
