"""A part's rules, results and inference entries, restated for one piece."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from axisfit.expr import operations
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import text_of
from axisfit.packs.model import (
    Advisory,
    BomLine,
    Clause,
    Inference,
    Limit,
    Part,
    ProductInput,
    Requirement,
    Result,
    Rule,
    TableRule,
)
from axisfit.packs.parts.pieces import Piece
from axisfit.packs.read.inferences import with_followers

_Entry = TypeVar("_Entry", bound=Inference)


def table(piece: Piece, own: TableRule) -> TableRule:
    """A table rule. It says nothing of a product without the piece, whose options are absent."""
    options = tuple(piece.prefix + name for name in own.options)
    head = piece.prefix + own.id, piece.titled(own.title), own.source
    return TableRule(*head, options, own.rows, own.forbids, piece.message(own.message))


def rule(piece: Piece, own: Rule) -> Rule:
    """A calculated rule, which applies where the piece is present."""
    clauses = tuple(_clause(piece, clause) for clause in own.clauses)
    return replace(own, id=piece.prefix + own.id, title=piece.titled(own.title), clauses=clauses)


def _clause(piece: Piece, own: Clause) -> Clause:
    restated, demand = piece.restated, own.demand
    if isinstance(demand, Limit):
        demand = demand._replace(actual=restated(demand.actual), limit=restated(demand.limit))
    targets = [*map(restated, own.targets)]
    targets += (each for name in sorted(own.inputs) for each in _targets(piece, name))
    return replace(
        own,
        when=piece.where_present(own.when),
        demand=demand if isinstance(demand, Limit) else restated(demand),
        message=piece.message(own.message),
        not_checked=own.not_checked and restated.template(own.not_checked),
        title_with=own.title_with and restated.template(own.title_with),
        targets=tuple(targets),
    )


def _targets(piece: Piece, name: str) -> Iterator[Expr]:
    """Where the assembly sets what the part must reach, other than by a request's own input."""
    if name in piece.pack.inputs and piece.pack.inputs[name].is_requirement:
        if (bound := piece.binding(name)).op is not Op.INPUT:
            yield bound if bound.kind is Kind.CONDITION else operations.given(bound)
        yield from map(piece.fires, piece.requirements_on(name))


def result(piece: Piece, own: Result) -> Result:
    """A result, which is reported where the piece is present."""
    when, value = piece.where_present(own.when), piece.restated(own.value)
    return Result(piece.prefix + own.name, piece.titled(own.title), own.unit, when, value)


def bom_line(piece: Piece, own: BomLine, is_listed: Expr) -> BomLine:
    """A line of the bill of materials. A top line stays one, and notes whose it is."""
    return replace(
        _renamed(piece, own, operations.within(is_listed, piece.where_present(own.when))),
        part_of=own.part_of and piece.prefix + own.part_of,
        item=piece.restated.template(own.item),
        description=piece.restated.template(own.description),
        quantity=piece.restated(own.quantity),
        part=piece.path_of(own.part),
    )


def advisory(piece: Piece, own: Advisory) -> Advisory:
    """An advisory."""
    renamed = _renamed(piece, own, piece.where_present(own.when))
    return replace(renamed, message=piece.message(own.message))


def requirements(piece: Piece) -> tuple[list[Requirement], list[Advisory]]:
    """The requirements, for their messages only: the piece's expressions have them built in.

    Those that depend on an option, or follow one that does, become advisories.
    """
    found = [
        replace(
            _renamed(piece, own, operations.within(piece.present, piece.stated(own.when))),
            input="",
            bound=piece.stated(own.bound),
            message=piece.message(own.message, piece.stated),
        )
        for own in piece.pack.requirements
    ]
    late = with_followers(
        found, lambda r: any(each.options for each in (r.when, r.bound, *r.message.fields))
    )
    notices = [Advisory(r.id, r.when, r.follows, r.source, r.message, False) for r in found]
    return [r for r in found if r.id not in late], [each for each in notices if each.id in late]


def _renamed(piece: Piece, own: _Entry, when: Expr) -> _Entry:
    follows = tuple(piece.prefix + name for name in own.follows)
    return replace(own, id=piece.prefix + own.id, when=when, follows=follows)


def ranking(pieces: Sequence[Piece], deciders: list[Expr]) -> Iterator[tuple[Expr, ...]]:
    """A part's stages of the ranking. `deciders` are the options that its `when` reads."""
    defaults = ((option, option.data.default) for option in deciders if option.data.default)
    for option, default in defaults:
        literal = operations.constant(float(default) if option.kind is Kind.NUMBER else default)
        yield (operations.compare(np.not_equal, option, literal),)
    yield from ((piece.present,) for piece in pieces if piece.presence.key)
    for piece in pieces:
        own = piece.pack.ranking
        yield from (tuple(map(piece.restated, terms)) for terms in (own.by, *own.then) if terms)


def parts(piece: Piece, bindings: Mapping[str, Node], is_listed: Expr) -> Iterator[Part]:
    """The piece as the pack keeps it, followed by the pieces of its own parts."""
    pack = piece.pack
    # The product inputs of its own parts come with those.
    sizes = {name: product for name, product in pack.product_inputs.items() if "." not in name}
    worked_out = (name for name in pack.inputs if piece.binding(name).op is not Op.INPUT)
    texts = {name: text_of(bindings[name]) if name in bindings else name for name in worked_out}
    left_out = frozenset(name for name, node in bindings.items() if node.value is None)
    whole = Part(
        "", "", pack, operations.TRUE, sizes, pack.meanings, texts, operations.TRUE, left_out
    )
    for own in (whole, *pack.parts):
        yield Part(
            piece.path_of(own.name),
            piece.titled(own.title) if own.name else piece.title,
            own.pack,
            piece.where_present(own.present),
            {
                n: ProductInput(piece.restated(s.value), None, piece.restated(s.when))
                for n, s in own.sizes.items()
            },
            {name: piece.restated(value) for name, value in own.meanings.items()},
            own.bindings,
            operations.within(is_listed, piece.where_present(own.is_listed)),
            own.left_out,
        )
