"""Puts a pack's faults in the order in which its author will mend them."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from axisfit.errors import Fault, FileError
from axisfit.packs.entries import MAX_FAULTS


def report(faults: Sequence[Fault], group_words: Iterable[str], folder: Path) -> FileError:
    """By file and line. A fault in an entry that is repeated for a group is given once."""
    words = {part for word in group_words for part in word.split("_")}
    distinct: dict[tuple[str, ...], Fault] = {}
    found = list(dict.fromkeys(faults))[:MAX_FAULTS]
    for fault in found:
        complaint = re.split(r"[\W_]+", fault.message.partition(";")[0])
        distinct.setdefault((fault.where, *("" if w in words else w for w in complaint)), fault)
    listed = sorted(distinct.values(), key=_position)
    if len(found) == MAX_FAULTS:
        listed.append(Fault(str(folder), f"stopped after {MAX_FAULTS} faults; there may be more"))
    return FileError(*listed)


def _position(fault: Fault) -> list[str]:
    return [part.zfill(9) if part.isdigit() else part for part in fault.where.split(":")]
