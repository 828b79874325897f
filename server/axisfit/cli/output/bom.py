"""Prints what a product consists of: its parts, and its bill of materials."""

from collections.abc import Iterable, Iterator, Sequence

from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.numbers import show
from axisfit.v1.configuration_pb2 import BomLine, Configuration, Part

_INDENT = "  "


def parts(page: Page, found: Configuration, whose: str = "") -> None:
    """Print each part with its family and its own order code, or else its id."""
    if found.parts:
        page.heading(f"Parts{whose}")
        page.table(
            Row([part.name, part.family, Phrases([part.order_code or part.id])])
            for part in found.parts
        )


def bill(page: Page, found: Configuration, whose: str = "") -> None:
    """Print the lines to order. What comes with a line is printed only on a detailed page."""
    if found.bom:
        page.heading(f"Bill of materials{whose}")
        page.table(_ordered(found.bom, found.parts, "", page.detailed), right=[0])


def _ordered(
    lines: Iterable[BomLine], every: Sequence[Part], owner: str, detailed: bool
) -> Iterator[Row]:
    """The lines of the product, or of its part `owner`. A part's line only heads its own."""
    indent = _INDENT * (owner.count(".") + 1 if owner else 0)
    pieces = [part for part in every if part.name.rpartition(".")[0] == owner]
    for line in lines:
        piece = next((p for p in pieces if line.item == (p.order_code or p.id or p.family)), None)
        if piece:
            pieces.remove(piece)
        if piece and line.parts:
            yield Row(["", "", Phrases([f"{indent}{line.description}: {line.item}"])])
            yield from _ordered(line.parts, every, piece.name, detailed)
        else:
            yield Row([_quantity(line), line.unit, indent + line.item, line.description])
            yield from _included(line.parts, indent + _INDENT) if detailed else ()


def _included(lines: Iterable[BomLine], indent: str) -> Iterator[Row]:
    for line in lines:
        # Keep the quantity out of the first column, which lists what to order.
        item = f"{indent}incl. {_quantity(line)} {line.unit} {line.item}"
        yield Row(["", "", item, line.description])
        yield from _included(line.parts, indent + _INDENT)


def _quantity(line: BomLine) -> str:
    return show(line.quantity) if line.HasField("quantity") else "?"
