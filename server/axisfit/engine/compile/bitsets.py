"""Sets as the bits of Python integers, whose `&` is far quicker than on numpy's boolean arrays."""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Flags: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]
RowSet: TypeAlias = int  # a bit for each row of a frame
Assumptions: TypeAlias = int  # a bit for each rule, then each option's exclusion, then each value

_MANY_BYTES = 8192


def from_flags(flags: Flags) -> int:
    """The set of the positions that are true."""
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")


def to_indices(bits: int) -> Indices:
    """The members, ascending, as an array."""
    packed = to_bytes(bits, bits.bit_length())
    # Rows are sorted, so those that are left of a large frame often lie close together.
    skipped = int((packed != 0).argmax()) if len(packed) > _MANY_BYTES else 0
    found = np.unpackbits(packed[skipped:], bitorder="little").view(np.bool_).nonzero()[0]
    if skipped:
        found += 8 * skipped
    return found


def to_bytes(bits: int, size: int) -> NDArray[np.uint8]:
    """A set of numbers below `size`, with eight in each byte."""
    return np.frombuffer(bits.to_bytes((size + 7) // 8, "little"), np.uint8)


def to_flags(bits: int, size: int) -> Flags:
    """For each number below `size`, whether it is a member."""
    packed = to_bytes(bits if bits >= 0 and bits.bit_length() <= size else bits & below(size), size)
    return np.unpackbits(packed, count=size, bitorder="little").view(np.bool_)


def from_indices(indices: Indices, size: int) -> int:
    """The set of the given indices, all of which are below `size`."""
    flags = np.zeros(size, np.bool_)
    flags[indices] = True
    return from_flags(flags)


def lowest(bits: int) -> int:
    """The least member of a set that has one."""
    return (bits ^ bits - 1).bit_length() - 1


def members(bits: int) -> Iterator[int]:
    """The members of a small set, ascending."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def below(size: int) -> int:
    """The set of all numbers below `size`."""
    return (1 << size) - 1
