"""Carries fields over between messages that name them alike."""

from typing import TypeVar

from google.protobuf.message import Message

_Message = TypeVar("_Message", bound=Message)


def recast(source: Message, kind: type[_Message]) -> _Message:
    """A message of another kind, with the fields that both kinds have."""
    wanted = kind.DESCRIPTOR.fields_by_name
    return kind(**{f.name: value for f, value in source.ListFields() if f.name in wanted})
