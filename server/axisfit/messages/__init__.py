"""Helpers for protobuf messages. `recast` copies fields between message types."""

from typing import TypeVar

from google.protobuf.message import Message

_Message = TypeVar("_Message", bound=Message)


def recast(source: Message, kind: type[_Message]) -> _Message:
    """A new message of type `kind`, with the fields of `source` that `kind` also has."""
    wanted = kind.DESCRIPTOR.fields_by_name
    return kind(**{f.name: value for f, value in source.ListFields() if f.name in wanted})
