"""Expressions with a value for each member of a list, or for each piece of a counted part.

They exist only while a pack is read. An operation on them is done for each member, and `sum` and
its like make one ordinary expression of them.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from axisfit.errors import listing
from axisfit.expr import operations
from axisfit.expr.operations import ExpressionError
from axisfit.expr.types import Expr, Op


class Member(NamedTuple):
    """A value of a list, or a piece of a part."""

    label: str  # what the id of an entry gains when it is repeated for this member
    title: str
    present: Expr  # whether the product has it
    option: str = ""  # for a value of a list: the name of its yes or no


class Members(NamedTuple):
    """All that a list or a counted part can have."""

    name: str
    all: tuple[Member, ...]


def of(members: Members, values: Sequence[Expr]) -> Expr:
    """The expression that has these values, one for each member."""
    return Expr(Op.EACH, values[0].kind, tuple(values), members, texts=values[0].texts)


def lifted(build: Callable[..., Expr], *args: Expr) -> Expr:
    """`build(*args)`, for each member if some arguments have a value for each."""
    found = {arg.data.name: arg.data for arg in args if arg.op is Op.EACH}
    if not found:
        return build(*args)
    if len(found) > 1:
        raise ExpressionError(f"the members of {listing(found, 'and')} cannot be mixed")
    (members,) = found.values()
    picked = ((pick(arg, members, at) for arg in args) for at in range(len(members.all)))
    return of(members, [build(*each) for each in picked])


def pick(expr: Expr, members: Members, position: int) -> Expr:
    """One member's value. An expression that has none for each of `members` stays as it is."""
    return expr.args[position] if expr.op is Op.EACH and expr.data.name == members.name else expr


def refuse_within(expr: Expr, members: Members) -> None:
    """Where one piece is meant, refuse what runs over the members of all the pieces."""
    if expr.op is Op.EACH and expr.data.name.startswith(f"{members.name}."):
        hint = "sum it up in a value of the part's own pack, and export that"
        raise ExpressionError(
            f"{expr.data.name} runs over all of {members.name}; for one piece, {hint}"
        )


def is_list(expr: Expr) -> bool:
    """Whether this is a list's own name: each value is that of a member with a yes or no."""
    return bool(expr.data.all[0].option) and all(value.op is Op.CONSTANT for value in expr.args)


def present(expr: Expr) -> list[Expr]:
    """The value of each member: absent, or false, where the product does not have that member."""
    pairs = zip(expr.data.all, expr.args, strict=True)
    return [operations.only_if(member.present, value, member.title) for member, value in pairs]


def holding(expr: Expr) -> list[Expr]:
    """For each member, whether the product has it and a condition holds for it."""
    return present(lifted(operations.as_condition, expr))


def contains(expr: Expr, item: Expr) -> Expr:
    """`item in expr`: whether a member that the product has is this value."""
    if expr.op is not Op.EACH:
        raise ExpressionError(operations.IN_TAKES_A_LIST)
    if item.op is Op.CONSTANT and all(value.op is Op.CONSTANT for value in expr.args):
        # Reading only that member keeps the list's other options out of the rule.
        operations.expect(expr.kind, item)
        operations.refuse_impossible_texts(expr, [item])
        pairs = zip(expr.data.all, expr.args, strict=True)
        if equal := [member.present for member, value in pairs if value.data == item.data]:
            return operations.either(equal)
    return operations.either(holding(lifted(_equal, expr, item)))


def _equal(left: Expr, right: Expr) -> Expr:
    return operations.compare(np.equal, left, right)
