"""Breaks a document's blocks into pages."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.pdf.strips import Strip

# What is too tall for any page starts on this one, if this part of it is still free.
_ROOM_TO_START = 0.25


class Block(NamedTuple):
    """Strips that stay on one page if they can."""

    strips: list[Strip]
    header: Sequence[Strip] = ()  # stands above them at the top of a later page
    keep_with_next: bool = False


def paginate(blocks: Iterable[Block], height: float) -> list[list[Strip]]:
    """The strips of each page."""
    pages = _Pages(height)
    for group in _groups(blocks):
        checkpoint()
        pages.make_room(group)
        for block in group:
            # In a group that is too tall, a block after a long one can still stay whole.
            if _height(block.strips) <= height * _ROOM_TO_START or not block.header:
                pages.make_room([block])
            pages.add(block)
    return pages.pages


def _groups(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    group = []
    for block in blocks:
        group.append(block)
        if not block.keep_with_next:
            yield group
            group = []
    if group:
        yield group


def _height(strips: Iterable[Strip]) -> float:
    return sum(strip.height for strip in strips)


class _Pages:
    """The pages so far, and the room that is left on the last."""

    def __init__(self, height: float) -> None:
        self.pages: list[list[Strip]] = [[]]
        self._height = self._room = height

    def make_room(self, blocks: list[Block]) -> None:
        """Turn the page, if that keeps the blocks together or gives them a better start."""
        header = blocks[0].header
        needed = sum(_height(block.strips) for block in blocks)
        if needed > self._height - _height(header):
            needed = self._height * _ROOM_TO_START
        if needed > self._room:
            self._turn(header)

    def add(self, block: Block) -> None:
        for strip in block.strips:
            if strip.height > self._room and strip.has_words:
                self._turn(block.header)
            self.pages[-1].append(strip)
            self._room -= strip.height

    def _turn(self, header: Sequence[Strip]) -> None:
        self.pages.append(list(header))
        self._room = self._height - _height(header)
