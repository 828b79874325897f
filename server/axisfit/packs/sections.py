"""Puts a pack's YAML files together, section by section, and repeats entries for groups."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, key_of, pairs_of, text_of

_REPEATABLE = ("format", "family")
_MERGED = ("selection",)  # A family may add keys to that of its include.


class Sections:
    """The top-level keys of all of a pack's files."""

    def __init__(self, documents: Iterable[Node], faults: Faults) -> None:
        self._faults = faults
        self._nodes: dict[str, list[Node]] = {key: [] for key in spec.PACK["properties"]}
        self._groups: dict[str, list[str]] = {}
        faults.each(self._add, documents)
        for name, node in self.named("groups"):
            with faults.gathered():
                words = [text_of(word) for word in items_of(node)]
                if not all(word.isidentifier() for word in [name, *words]):
                    raise error_at(node, "a group and its words are letters, digits and _ only")
                self._groups[f"<{name}>"] = words

    def _add(self, document: Node) -> None:
        Entry(document, spec.PACK)
        for key, node in pairs_of(document).items():
            earlier = self._nodes[key]
            if key in _MERGED and earlier:
                node = _joined(key, earlier[0], node)
                earlier.clear()
            elif key in spec.SINGLE and earlier:
                if key in _REPEATABLE and earlier[0].value == node.value:
                    continue
                raise error_at(key_of(key, node), f'"{key}" is already set at {earlier[0].place}')
            earlier.append(node)

    def single(self) -> dict[str, Node]:
        """The top-level keys that a pack may set only once, with their values."""
        return {key: self._nodes[key][0] for key in spec.SINGLE if self._nodes[key]}

    def named(self, key: str) -> list[tuple[str, Node]]:
        """The entries of a section that is a mapping."""
        sections = self._faults.each(pairs_of, self._nodes[key])
        pairs = list(self._repeat([pair for section in sections for pair in section.items()]))
        if key == "values":
            defined = dict(pairs)
            pairs += [pair for pair in self.named("fallbacks") if pair[0] not in defined]
        return pairs

    def listed(self, key: str) -> list[Node]:
        """The entries of a section that is a list."""
        sections = self._faults.each(items_of, self._nodes[key])
        return self.repeated([item for section in sections for item in section])

    def by_id(self, key: str) -> dict[str, Node]:
        """The entries of a list section by their ids. Each entry must have one."""
        return {text_of(pairs_of(node)["id"]): node for node in self.listed(key)}

    def repeated(self, nodes: list[Node]) -> list[Node]:
        """A list's entries, each once for every word of the groups that it mentions."""
        return [node for _, node in self._repeat([(_label(node), node) for node in nodes])]

    def _repeat(self, entries: list[tuple[str, Node]]) -> Iterator[tuple[str, Node]]:
        # Adjacent entries of a group are repeated as a block: all for one word, then the next.
        for group, run in groupby(entries, lambda entry: self._group_in(entry[0])):
            neighbours = list(run)
            if group is None:
                yield from neighbours
                continue
            for word in self._groups[group]:
                copies = [(n.replace(group, word), _replace(e, group, word)) for n, e in neighbours]
                yield from self._repeat(copies)

    def _group_in(self, label: str) -> str | None:
        return next((group for group in self._groups if group in label), None)


def _joined(section: str, first: Node, second: Node) -> Node:
    """The keys of a section that stands in two files."""
    known, more = pairs_of(first), pairs_of(second)
    for key, node in more.items():
        if key in known:
            message = f'"{key}" of "{section}" is already set at {known[key].place}'
            raise error_at(key_of(key, node), message)
    return first._replace(value=known | more)


def _label(node: Node) -> str:
    """The text to search for a group's name: the entry's id or, without one, all its text."""
    if isinstance(node.value, Mapping):
        if "id" in node.value:
            return _label(node.value["id"])
        return " ".join(map(_label, node.value.values()))
    return " ".join(map(_label, node.value)) if isinstance(node.value, list) else node.value or ""


def _replace(node: Node, group: str, word: str) -> Node:
    if isinstance(node.value, str):
        return node._replace(value=node.value.replace(group, word))
    if isinstance(node.value, list):
        return node._replace(value=[_replace(item, group, word) for item in node.value])
    if isinstance(node.value, dict):
        pairs = {key: _replace(item, group, word) for key, item in node.value.items()}
        return node._replace(value=pairs)
    return node
