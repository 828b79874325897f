"""What a rule lets pass. Requests differ in their numbers far more often than in that."""

from dataclasses import dataclass

import numpy as np

from axisfit.engine import bitsets
from axisfit.engine.frames import SCALAR, Frame
from axisfit.engine.tree import Block


@dataclass(frozen=True, eq=False, slots=True)
class Sieve:
    """One way in which a rule comes out. It is compared by identity, and so is a cheap key."""

    rejected: int  # the rows of the rule's own frame
    rows: int  # those of its block that pass
    share: float  # of the block's rows


def sieve(block: Block, frame: Frame, rejected: bytes) -> Sieve | None:
    """From a flag for each row of a rule's frame; None if all of the block's rows pass."""
    flags = np.frombuffer(rejected, np.bool_)
    if frame is SCALAR:
        rows = 0 if flags[0] else block.frame.all_rows
    else:
        rows = bitsets.from_flags((~flags).take(block.frame.rows_in(frame)))
    if rows == block.frame.all_rows:
        return None
    return Sieve(bitsets.from_flags(flags), rows, block.frame.share(rows))
