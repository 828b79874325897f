"""How large a pack may be. Each limit is checked before the time or the memory is spent."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence

from axisfit.files.yamlfile import Node
from axisfit.packs.entries import error_at

MAX_CHARACTERS = 10_000_000
MAX_GROUPS_IN_ENTRY = 8
MAX_OPTIONS = 10_000
MAX_OPTION_VALUES = 10_000
MAX_VALUES = 100_000
MAX_CLAUSES = 50
MAX_CHARTS = 20
MAX_CHART_LINES = 5
MAX_ENTRIES = 30_000
MAX_TABLE_CELLS = 20_000_000

# The fewest characters that a key or a list item counts as, so that empty ones count too.
_OVERHEAD = 20
_GROUP = re.compile(r"<(\w+)>")
_NESTED_GROUP = re.compile(r"<\w*(?:<\w+>\w*)+>")


class Budget:
    """Counts how much of a limited resource, such as table cells, a pack has used."""

    def __init__(self, most: int, what: str) -> None:
        self._left = most
        self._message = f"here the pack passes the limit of {most:,} {what}"
        self._passed_at: Node | None = None

    def spend(self, amount: int, node: Node) -> None:
        """Count an amount. Past the limit, every call raises the same fault, at the same node."""
        self._left -= amount
        if self._left < 0:
            self._passed_at = self._passed_at or node
            raise error_at(self._passed_at, self._message)


def groups_in(documents: Sequence[Node]) -> dict[str, list[str]]:
    """The words of each group. Malformed groups are skipped here and reported later."""
    return {
        name: [word.value for word in _children(words).values() if isinstance(word.value, str)]
        for document in documents
        if (section := _children(document).get("groups"))
        for name, words in _children(section).items()
    }


def check_size(documents: Sequence[Node], groups: Mapping[str, list[str]]) -> None:
    """Refuse a pack whose text would be too long once its entries are repeated for groups."""
    budget = Budget(MAX_CHARACTERS, "characters, with entries repeated for their groups")
    longest = {name: max(map(len, words), default=0) for name, words in groups.items()}
    for section in (section for document in documents for section in _children(document).values()):
        for name, entry in _children(section).items():
            text = " ".join(_texts(name, entry))
            used = [group for group in _GROUP.findall(text) if group in groups]
            if len(set(used)) > MAX_GROUPS_IN_ENTRY:
                raise error_at(entry, f"an entry can use at most {MAX_GROUPS_IN_ENTRY} groups")
            if used and _NESTED_GROUP.search(text):
                raise error_at(entry, "a group cannot stand within the name of another")
            size = len(text) + sum(longest[group] for group in used)
            budget.spend(size * math.prod(len(groups[g]) or 1 for g in set(used)), entry)


def _children(node: Node) -> Mapping[str, Node]:
    if isinstance(node.value, list):
        return {str(index): item for index, item in enumerate(node.value)}
    return node.value if isinstance(node.value, dict) else {}


def _texts(key: str, node: Node) -> Iterator[str]:
    yield key.ljust(_OVERHEAD)
    if isinstance(node.value, str):
        yield node.value
    for child in _children(node).items():
        yield from _texts(*child)
