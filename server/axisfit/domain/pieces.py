"""The pieces of an assembly: their sizes, their own ids and codes, and their lines."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from axisfit.codes import identity
from axisfit.domain.answers import Piece
from axisfit.engine import View
from axisfit.inference.conclusions import Line
from axisfit.packs.model import PIECES, Part


def sizes(parts: Iterable[Part], view: View) -> Iterator[tuple[str, float | None]]:
    """The product inputs of the pieces, named after them; None for one that is not known."""
    for part in parts:
        for name, size in part.sizes.items():
            if view.holds(size.when):
                yield f"{part.name}.{name}", view.number(size.value)


def pieces(
    parts: Iterable[Part], fields: Mapping[str, str], unknown: Sequence[str]
) -> Iterator[Piece]:
    """Each piece, from the assembly's choices and sizes, and the names of the unknown sizes."""
    for name, title, pack, *_ in parts:
        prefix = f"{name}."
        if any(each.startswith(prefix) for each in unknown):
            yield Piece(name, title, pack.family, "", "")
            continue
        own = {
            key.removeprefix(prefix): value
            for key, value in fields.items()
            if key.startswith(prefix)
        }
        codes = identity.configuration_id(pack, own), identity.order_code(pack, own)
        yield Piece(name, title, pack.family, *codes)


def nested(lines: Sequence[Line], found: Sequence[Piece], owner: str = "") -> list[Line]:
    """The lines of one piece, or of the whole: a line for each piece in it, and then its own."""
    inner = (piece for piece in found if piece.name.rpartition(".")[0] == owner)
    groups = (
        Line(code or own_id or family, title, 1, PIECES, nested(lines, found, name), name, True)
        for name, title, family, own_id, code in inner
    )
    return [*groups, *(line for line in lines if line.piece == owner)]
