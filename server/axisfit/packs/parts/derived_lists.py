"""Takes the lists that parts derive into their assembly."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from axisfit.expr.types import Op
from axisfit.packs.entries import Faults, error_at
from axisfit.packs.faults import located
from axisfit.packs.model import DerivedList, Input, Pack
from axisfit.packs.names import Names
from axisfit.packs.parts.pieces import Piece
from axisfit.packs.read.derived_lists import with_columns


def with_further_columns(
    pieces: Sequence[Piece], inputs: Mapping[str, Input], names: Names, faults: Faults
) -> dict[str, Input]:
    """The assembly's inputs, with the columns that its parts add to the lists that they derive."""
    found = dict(inputs)
    for piece in pieces:
        for own in piece.pack.derived_lists:
            with faults.gathered(), located(piece.key):
                if (name := piece.binding(own.name).data.name) in found:
                    columns = piece.pack.inputs[own.name].columns.values()
                    further = [column for column in columns if column.is_derived]
                    found[name] = with_columns(found[name], further, piece.key, names)
    return found


def derived_lists(pack: Pack, pieces: Sequence[Piece]) -> tuple[DerivedList, ...]:
    """The assembly's derived lists and its pieces'. Pieces that share one must derive it alike."""
    found = {derived.name: derived for derived in pack.derived_lists}
    ways: dict[str, object] = {}
    for piece in pieces:
        for own, derived in _of_piece(piece):
            name, bound = derived.name, map(piece.binding, sorted(own.inputs))
            way = own, [each.data.name if each.op is Op.INPUT else each for each in bound]
            if name in found and ways.get(name) != way:
                hint = f'bind it to "{piece.key.value}.{own.name}"'
                raise error_at(piece.key, f"{name} is already derived in another way; {hint}")
            found.setdefault(name, derived)
            ways[name] = way
    for piece in pieces:
        _check_readers(piece, found)
    return tuple(found.values())


def _of_piece(piece: Piece) -> Iterator[tuple[DerivedList, DerivedList]]:
    for own in piece.pack.derived_lists:
        target, origin = piece.binding(own.name), piece.binding(own.origin)
        if not origin.inputs:
            continue
        if not target.inputs:
            message = f"{own.name} is derived from {own.origin}, so it cannot be null on its own"
            raise error_at(piece.key, message)
        if target.data.name == origin.data.name:
            raise error_at(piece.key, f"{target.data.name} cannot be derived from itself")
        rows = tuple(
            row._replace(
                when=piece.restated(row.when),
                cells={name: piece.restated(cell) for name, cell in row.cells.items()},
            )
            for row in own.rows
        )
        names = {"name": target.data.name, "origin": origin.data.name}
        yield own, replace(own, **names, rows=rows, key=piece.key, part=piece.path_of(own.part))


def _check_readers(piece: Piece, derived: Mapping[str, DerivedList]) -> None:
    """Refuse to hand a part a derived list that would pass by its input checks and requirements."""
    pack = piece.pack
    read = pack.requirement_inputs.union(*(check.broken.inputs for check in pack.input_checks))
    own = {each.name for each in pack.derived_lists if piece.binding(each.origin).inputs}
    for name in sorted(read.intersection(pack.inputs) - own):
        for other in sorted(piece.binding(name).inputs & derived.keys()):
            if pack.inputs[name].columns:
                message = f"the input checks or requirements of {pack.family} read {name}"
                raise error_at(piece.key, f"{message}, and would not see {other} as it is derived")
