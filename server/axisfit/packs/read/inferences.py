"""Reads what is inferred: requirements, lines of the bill of materials, and advisories."""

from collections.abc import Callable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from axisfit.errors import unknown
from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, text_of
from axisfit.packs.model import PIECES, Advisory, BomLine, Input, Requirement
from axisfit.packs.names import Names, check_same_unit, inputs_only
from axisfit.packs.schema import Schema

MAX_NESTING = 16

_Head = tuple[str, Expr, tuple[str, ...], str]


class _Links(NamedTuple):
    """An entry's kind and id, and its references to other entries."""

    kind: type
    id: Node
    follows: list[Node]
    part_of: Node | None


def with_followers(
    requirements: Sequence[Requirement], test: Callable[[Requirement], object]
) -> set[str]:
    """The ids of the requirements that meet a test, and of all that follow those in turn."""
    found = {each.id for each in requirements if test(each)}
    while more := {each.id for each in requirements if found.intersection(each.follows)} - found:
        found |= more
    return found


class Inferences:
    """Reads the entries, and then checks the references between them."""

    def __init__(self, inputs: Mapping[str, Input], names: Names) -> None:
        self._numbers = [name for name, known in inputs.items() if known.kind is Kind.NUMBER]
        self._names = names
        self._links: dict[str, _Links] = {}
        self._unreadable_ids = 0

    def requirement(self, node: Node) -> Requirement:
        """Read a bound that the application puts on one of its own inputs."""
        names = self._names
        with Faults.collect() as faults:
            entry, head = self._start(Requirement, node, spec.REQUIREMENT, faults)
            name = faults.attempt(names.one_among, entry, "input", self._numbers)
            message = faults.attempt(lambda: names.template(entry["message"]))
            key = entry.one_of("at_least", "at_most")
            bound = names.expression(entry[key], Kind.NUMBER)
        check_same_unit(entry[key], names.resolve(name), bound)
        found = Requirement(*head, name, bound, key == "at_most", message)
        inputs_only(node, found.when, bound, *message.fields)
        return found

    def bom_line(self, node: Node) -> BomLine:
        """Read a line of the bill of materials."""
        names = self._names
        with Faults.collect() as faults:
            entry, head = self._start(BomLine, node, spec.BOM_LINE, faults)
            item = description = faults.attempt(lambda: names.template(entry["item"]))
            if "description" in entry:
                description = faults.attempt(names.template, entry["description"])
            quantity = operations.constant(1.0)
            if "quantity" in entry:
                quantity = names.expression(entry["quantity"], Kind.NUMBER)
            unit = names.stated_unit(entry, quantity) or PIECES
        return BomLine(*head, entry.text("part_of") or None, item, description, quantity, unit)

    def advisory(self, node: Node) -> Advisory:
        """Read an advisory."""
        with Faults.collect() as faults:
            entry, head = self._start(Advisory, node, spec.ADVISORY, faults)
            needs_review = faults.attempt(entry.flag, "needs_review")
            message = self._names.template(entry["message"])
        return Advisory(*head, message, needs_review)

    def _start(self, kind: type, node: Node, schema: Schema, faults: Faults) -> tuple[Entry, _Head]:
        self._unreadable_ids += 1
        entry = Entry(node, schema, faults)
        when = faults.attempt(self._names.when, entry)
        name = text_of(entry["id"])
        self._unreadable_ids -= 1
        parent = entry["part_of"] if kind is BomLine and "part_of" in entry else None
        listed = [*(faults.attempt(entry.items, "follows") or []), *filter(None, [parent])]
        follows = [other for other in listed if faults.attempt(text_of, other) is not None]
        links = _Links(kind, entry["id"], follows, parent if parent in follows else None)
        if (first := self._links.setdefault(name, links)) is not links:
            faults.add(error_at(entry["id"], f"this id is already used at {first.id.place}"))
        return entry, (name, when, tuple(map(text_of, follows)), entry.text("source"))

    def check_links(self, requirements: Sequence[Requirement], faults: Faults) -> None:
        """Refuse unknown or circular `follows`, and requirements that read each other's input."""
        for links in self._links.values():
            for other in links.follows:
                faults.attempt(self._check_link, links, other)
        faults.attempt(self._check_order)
        changed = {requirement.input: requirement.id for requirement in requirements}
        for found in requirements:
            read = (found.when.inputs | found.bound.inputs) - {found.input}
            for name in sorted(read & changed.keys()):
                message = f'"{changed[name]}" changes {name}; use follows, not the input'
                faults.add(error_at(self._links[found.id].id, message))

    def _check_link(self, links: _Links, node: Node) -> None:
        other = self._links.get(text_of(node))
        if other is None:
            if not self._unreadable_ids:
                raise error_at(node, unknown("entry", text_of(node), self._links))
        elif node is links.part_of and other.kind is not BomLine:
            raise error_at(node, f'"{text_of(node)}" is no line of the bill of materials')
        elif links.kind is Requirement and other.kind is not Requirement:
            raise error_at(node, "a requirement can follow only other requirements")

    def _check_order(self) -> None:
        graph = {name: [*map(text_of, links.follows)] for name, links in self._links.items()}
        try:
            order = [*TopologicalSorter(graph).static_order()]
        except CycleError as error:
            circle = error.args[1]
            message = f"these follow each other in a circle: {' -> '.join(circle)}"
            raise error_at(self._links[circle[0]].id, message) from None
        levels: dict[str, int] = {}
        for name in order:
            if name in self._links and (parent := self._links[name].part_of):
                levels[name] = levels.get(text_of(parent), 0) + 1
                if levels[name] > MAX_NESTING:
                    raise error_at(parent, f"lines are nested more than {MAX_NESTING} deep")
