"""The rules that an assembly has on the inputs that it gives to a piece."""

import functools

from tests.naive.clauses import require
from tests.naive.packs import logic, syntax
from tests.naive.packs.applications import demands_of
from tests.naive.verdict import NOT_CHECKED, Verdict


def rules_on_inputs(piece):
    """For each id, the options read, the verdict on a row, and whether it is a background rule."""
    demands = [each for each in _demands(piece) if each[1] and not _passed_up(piece, *each[:2])]
    for name, source in piece.sources.items():
        if own := [each for each in demands if each[0] == name]:
            _, reads, tests = zip(*own, strict=True)
            yield (
                f"{name}.bounds",
                (set().union(*reads), functools.partial(_kept, piece, tests), True),
            )
        if "columns" not in piece.inputs[name]:
            reads = piece.deciders() | piece.assembly.reads([source], stand_ins=False)
            yield f"{name}.known", (reads, functools.partial(_known, piece, source), False)


def _demands(piece):
    yield from demands_of(piece)
    for inner in piece.pieces.values():
        for name, reads, fails in _demands(inner):
            if outer := _passed_up(inner, name, reads):
                yield outer, reads, fails


def _passed_up(piece, name, reads):
    """What an inner assembly would refuse on its own is a bound on that one's input."""
    assembly = piece.assembly
    if not assembly.prefix or any(each.startswith(assembly.prefix) for each in reads):
        return None
    read = syntax.names(syntax.parse(piece.sources[name]))
    return next((each for each in assembly.inputs if each in read), None)


def _kept(piece, tests, row):
    return require(not (piece.exists(row) and any(fails(row) for fails in tests)))


def _known(piece, source, row):
    """A figure that the maker does not print is reported, though a default may stand for it."""
    value = piece.assembly.evaluate(source, row) if piece.exists(row) else logic.ABSENT
    if logic.known(value) or not value.figures:
        return require(True)
    return Verdict(NOT_CHECKED, value.inputs, value.figures)
