"""The differences between two pieces of plain data."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple


class Change(NamedTuple):
    """Something that is gained, lost or changed. What was not there, or is no more, is None."""

    what: str
    before: str | None
    after: str | None


def changes(what: str, before: Any, after: Any) -> Iterator[Change]:
    """The smallest parts of mappings and lists in which two things differ."""
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from changes(f"{what}: {key}" if what else key, before.get(key), after.get(key))
    elif isinstance(before, list) and isinstance(after, list):
        yield from _in_lists(what, before, after)
    else:
        yield Change(what, _text(before), _text(after))


def _in_lists(what: str, before: list[Any], after: list[Any]) -> Iterator[Change]:
    old, new = set(map(_key, before)), set(map(_key, after))
    lost = {place: item for place, item in enumerate(before, 1) if _key(item) not in new}
    gained = {place: item for place, item in enumerate(after, 1) if _key(item) not in old}
    if not lost and not gained:
        yield Change(what, _text(before), _text(after))
    for place in sorted(lost | gained):
        yield from changes(f"{what} {place}", lost.get(place), gained.get(place))


def _key(data: Any) -> str:
    return json.dumps(data, sort_keys=True)


def _text(data: Any) -> str | None:
    if isinstance(data, dict):
        return ", ".join(f"{key} {_nested(value)}".strip() for key, value in data.items())
    return ", ".join(map(_nested, data)) if isinstance(data, list) else data


def _nested(data: Any) -> str:
    return data if isinstance(data, str) else f"({_text(data)})"
