"""Reads a pack's examples. The domain checks their choices and applications."""

from axisfit.files.requestnodes import doubting_points, value_of
from axisfit.files.yamlfile import Node
from axisfit.numbers import is_ambiguous
from axisfit.packs import spec
from axisfit.packs.entries import open_entry, text_of
from axisfit.packs.model import Example


def read_example(node: Node) -> Example:
    """Read one entry of `examples`."""
    with open_entry(node, spec.EXAMPLE) as (entry, faults):
        title = faults.attempt(lambda: text_of(entry["title"]))
        application = Node(node.place, faults.attempt(entry.pairs, "application"))
        choices = {name: faults.attempt(text_of, n) for name, n in entry.pairs("choices").items()}
    return Example(title, choices, value_of(doubting_points(application, is_ambiguous)), node)
