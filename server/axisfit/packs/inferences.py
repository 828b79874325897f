"""Reads what is inferred: requirements, lines of the bill of materials, and advisories."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from axisfit.errors import unknown
from axisfit.packs import operations
from axisfit.packs.entries import Entry, Faults, refusal, text_of
from axisfit.packs.model import Advisory, BomLine, Expr, Inference, Input, Kind, Requirement
from axisfit.packs.names import Names, inputs_only
from axisfit.yamlfile import Node

_HEAD_KEYS = ("id", "when", "follows", "source")


class Inferences:
    """Reads the entries, and then checks how they hang together."""

    def __init__(self, inputs: Mapping[str, Input], names: Names) -> None:
        self._inputs = inputs
        self._names = names
        self._entries: dict[str, Entry] = {}

    def requirement(self, node: Node) -> Requirement:
        """Read a bound that the application puts on one of its own inputs."""
        entry = self._entry(node, "input", "at_least", "at_most", "message")
        numbers = [name for name, known in self._inputs.items() if known.kind is Kind.NUMBER]
        key = entry.one_of("at_least", "at_most")
        found = Requirement(
            *self._head(entry),
            input=entry.word("input", numbers) or text_of(entry["input"]),
            bound=self._names.expression(entry[key], Kind.NUMBER),
            at_most=key == "at_most",
            message=self._names.template(entry["message"]),
        )
        inputs_only(node, found.when, found.bound, *found.message.fields)
        return found

    def bom_line(self, node: Node) -> BomLine:
        """Read a line of the bill of materials."""
        entry = self._entry(node, "part_of", "item", "description", "quantity", "unit")
        quantity = operations.constant(1.0)
        if "quantity" in entry:
            quantity = self._names.expression(entry["quantity"], Kind.NUMBER)
        return BomLine(
            *self._head(entry),
            part_of=entry.text("part_of") or None,
            item=self._names.template(entry["item"]),
            description=self._names.template(
                entry["description" if "description" in entry else "item"]
            ),
            quantity=quantity,
            unit=entry.text("unit", "pcs"),
        )

    def advisory(self, node: Node) -> Advisory:
        """Read something to know."""
        entry = self._entry(node, "message", "needs_review")
        message = self._names.template(entry["message"])
        return Advisory(*self._head(entry), message, entry.flag("needs_review"))

    def _entry(self, node: Node, *keys: str) -> Entry:
        entry = Entry(node, _HEAD_KEYS + keys)
        first = self._entries.setdefault(text_of(entry["id"]), entry)
        if first is not entry:
            raise refusal(entry["id"], f"this id is already used at {first['id'].place}")
        return entry

    def _head(self, entry: Entry) -> tuple[str, Expr, tuple[str, ...], str]:
        follows = [*entry.items("follows"), *([entry["part_of"]] if "part_of" in entry else [])]
        return (
            entry.text("id"),
            self._names.when(entry),
            tuple(map(text_of, follows)),
            entry.text("source"),
        )

    def check_links(self, found: Sequence[Inference], faults: Faults) -> None:
        """Refuse what follows something unknown, something later, or itself."""
        faults.each(lambda inference: self._check(inference, found), found)
        try:
            TopologicalSorter({inference.id: inference.follows for inference in found}).prepare()
        except CycleError as error:
            circle = error.args[1]
            message = f"these follow each other in a circle: {' -> '.join(circle)}"
            faults.add(refusal(self._entries[circle[0]].node, message))

    def _check(self, inference: Inference, found: Sequence[Inference]) -> None:
        node = self._entries[inference.id].node
        for other in inference.follows:
            if other not in self._entries:
                raise refusal(node, unknown("entry", other, self._entries))
        if isinstance(inference, BomLine) and inference.part_of:
            if "item" not in self._entries[inference.part_of]:
                raise refusal(node, f'"{inference.part_of}" is no line of the bill of materials')
        elif isinstance(inference, Requirement):
            if any("input" not in self._entries[other] for other in inference.follows):
                raise refusal(node, "a requirement can follow only other requirements")
            read = inference.when.inputs | inference.bound.inputs
            for earlier in found:
                if isinstance(earlier, Requirement) and earlier.input in read - {inference.input}:
                    message = f'"{earlier.id}" changes {earlier.input}; use follows, not the input'
                    raise refusal(node, message)
