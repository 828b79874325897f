"""Breaks a document's blocks into pages."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.pdf.strips import Strip

# Both are shares of a page's height.
_TALLEST_GROUP = 0.5  # a taller one is broken, as moving it would leave too much of a page empty
_ROOM_TO_START = 0.2  # what must be free for a group that is broken to start on this page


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
        pages.make_room(group, height * _TALLEST_GROUP)
        for block in group:
            if not block.header:  # nothing would say what its second half is
                pages.make_room([block], height)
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

    def make_room(self, blocks: list[Block], tallest: float) -> None:
        """Turn the page, if that keeps the blocks together or gives them a better start."""
        needed = sum(_height(block.strips) for block in blocks)
        if needed > tallest:
            needed = self._height * _ROOM_TO_START
        if needed > self._room:
            self._turn(blocks[0].header)

    def add(self, block: Block) -> None:
        for strip in block.strips:
            if strip.height > self._room and strip.has_words:
                self._turn(block.header)
            self.pages[-1].append(strip)
            self._room -= strip.height

    def _turn(self, header: Sequence[Strip]) -> None:
        self.pages.append(list(header))
        self._room = self._height - _height(header)
