"""Reads a pack's examples. What is in their choices and applications, the service checks."""

from collections.abc import Mapping
from typing import NamedTuple

from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Entry, text_of, together


class Example(NamedTuple):
    """A request that shows what a family is for."""

    title: str
    choices: Mapping[str, str]
    application: Node
    node: Node


def read_example(node: Node) -> Example:
    """Read one entry of `examples`."""
    with together() as faults:
        entry = Entry(node, ("title", "choices", "application"), faults)
        title = faults.attempt(lambda: text_of(entry["title"]))
        application = Node(node.place, faults.attempt(entry.pairs, "application"))
        choices = {name: faults.attempt(text_of, n) for name, n in entry.pairs("choices").items()}
    return Example(title, choices, application, node)
