"""Puts a pack's faults at their places in its files, and in the order of those places."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from axisfit.errors import Fault, FileError
from axisfit.expr.operations import ExpressionError, UnitError
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import MAX_FAULTS, error_at


class UnitFault(Fault):
    """A fault about units that disagree."""


@contextmanager
def located(node: Node) -> Iterator[None]:
    """Report a fault in an expression at the node's place."""
    try:
        yield
    except UnitError as error:
        raise FileError(UnitFault(str(node.place), str(error))) from None
    except ExpressionError as error:
        raise error_at(node, str(error)) from None


def in_file_order(
    faults: Sequence[Fault], groups: Mapping[str, list[str]], folder: Path
) -> FileError:
    """The faults by file and line. An entry that is repeated for a group is reported once."""
    words = {part for word in chain(*groups.values()) for part in word.split("_")}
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
