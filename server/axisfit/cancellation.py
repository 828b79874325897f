"""Cancellation: long loops call `checkpoint`, so that an abandoned call stops working."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from typing import TypeVar

_Item = TypeVar("_Item")

# The server sets this to a function that raises once the caller has gone or the deadline is past.
cancellation_check = ContextVar[Callable[[], None] | None]("cancellation_check", default=None)


def checkpoint() -> None:
    """Raise if the current call has been abandoned. Outside a server, do nothing."""
    if check := cancellation_check.get():
        check()


def with_checkpoints(items: Iterable[_Item]) -> Iterator[_Item]:
    """The items, with a checkpoint before each."""
    for item in items:
        checkpoint()
        yield item
