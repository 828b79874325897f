"""Repeats an entry that has `for_each` for the members of a list or the pieces of a part."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from axisfit.expr.each import Members
from axisfit.expr.types import Op
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at, text_of
from axisfit.packs.faults import located
from axisfit.packs.names import Names

_T = TypeVar("_T")


class Copy(NamedTuple):
    """An entry, and the member that it is read for, if any."""

    node: Node
    focus: tuple[Members, int] | None = None


def copies(nodes: Iterable[Node], names: Names, faults: Faults) -> Iterator[Copy]:
    """The entries. One with `for_each` comes once for each member, whose label ends its id."""
    for node in nodes:
        if not isinstance(node.value, dict) or not node.value.keys() >= {"for_each", "id"}:
            yield Copy(node)
            continue
        with faults.gathered():
            members, own = _members(node.value["for_each"], names), node.value["id"]
            for position, member in enumerate(members.all):
                longer = own._replace(value=f"{text_of(own)}.{member.label}")
                yield Copy(node._replace(value=node.value | {"id": longer}), (members, position))


def read_copies(
    read: Callable[[Node], _T], found: Iterable[Copy], names: Names, faults: Faults
) -> tuple[_T, ...]:
    """The results of `read` for the entries where it succeeds."""

    def read_one(copy: Copy) -> _T:
        with names.focused(copy.focus):
            return read(copy.node)

    return faults.each(read_one, found)


def _members(node: Node, names: Names) -> Members:
    with located(node):
        expr = names.resolve(text_of(node))
    if expr.op is not Op.EACH:
        raise error_at(node, 'expected an option with "multiple", or a part with a "count"')
    members: Members = expr.data
    return members
