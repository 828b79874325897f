"""What each of some assumptions leaves of a clique, if it alone is in force.

One pass over the tree serves them all: a message has a bit for each assumption, in each key.
"""

from collections.abc import Sequence

import numpy as np

from axisfit.engine.compile import bitsets
from axisfit.engine.compile.bitsets import Assumptions, RowSet
from axisfit.engine.compile.junction_tree import Clique, Separator
from axisfit.engine.compile.keys import Words
from axisfit.engine.solve.instance import Instance

MOST_AT_ONCE = 64


class Effects:
    """For up to MOST_AT_ONCE assumptions of an instance in which no background rule rejects."""

    def __init__(self, instance: Instance, bits: Sequence[Assumptions]) -> None:
        self._instance, self._bits, self._any = instance, bits, sum(bits)
        self._type = np.min_scalar_type(bitsets.below(len(bits))).type
        self._everything = self._type(bitsets.below(len(bits)))
        self._messages: dict[Separator, Words | None] = {}

    def left(self, clique: Clique) -> list[RowSet]:
        """For each of the assumptions, the clique's rows that it leaves."""
        words, found = self._arriving(clique, None), []
        for place, bit in enumerate(self._bits):
            if bit & clique.own:
                found.append(self._passing(bit))
            elif words is None:
                found.append(clique.frame.all_rows)
            else:
                found.append(bitsets.from_flags(words & self._type(1 << place) != 0))
        return found

    def _passing(self, bit: Assumptions) -> RowSet:
        number = bit.bit_length() - 1
        return self._instance.passing.get(number, self._instance.tree.pin_rows[number])

    def _arriving(self, clique: Clique, but: Clique | None) -> Words | None:
        """For each row, the bits of the other cliques' assumptions that leave it; None if all."""
        found = None
        for edge in clique.incoming:
            if edge.source is not but and edge not in self._messages:
                self._messages[edge] = self._message(edge)
            if edge.source is not but and (words := self._messages[edge]) is not None:
                spread = edge.at_target.spread(words)
                found = spread if found is None else found & spread
        return found

    def _message(self, edge: Separator) -> Words | None:
        if not edge.side & self._any:
            return None
        keys, arriving = edge.at_source, self._arriving(edge.source, edge.target)
        words = np.full(keys.count, self._everything) if arriving is None else keys.united(arriving)
        for place, bit in enumerate(self._bits):
            if bit & edge.source.own:
                present = self._instance.tree.keys_in(keys, self._passing(bit))
                words &= present * self._type(1 << place) | ~self._type(1 << place)
        return None if (words == self._everything).all() else words
