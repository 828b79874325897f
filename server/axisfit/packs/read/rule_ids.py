"""Keeps the ids of a pack's rules apart: those that it writes, and those that follow from it."""

from collections.abc import Iterable

from axisfit.errors import quote
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at, text_of


class RuleIds(dict[str, Node]):
    """The place of each rule, by its id."""

    def __init__(self, rules: Iterable[Node], faults: Faults) -> None:
        for node in rules:
            if isinstance(node.value, dict) and (name := node.value.get("id")):
                with faults.gathered():
                    if (first := self.get(text_of(name))) is not None:
                        raise error_at(name, f"this id is already used at {first.place}")
                    self[text_of(name)] = name

    def add(self, name: str, origin: Node) -> None:
        """Add the id of a rule that follows from an option, a part or a repeated table."""
        if name in self:
            raise error_at(self[name], f"the id {quote(name)} is already used by {origin.place}")
        self[name] = origin
