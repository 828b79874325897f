"""Reads the `parts` section, and defines the names by which an assembly reads its parts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from axisfit.errors import unknown
from axisfit.expr import each, operations, units
from axisfit.expr.each import Member, Members
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, key_of, pairs_of, text_of
from axisfit.packs.model import Option, Pack
from axisfit.packs.names import Names, check_name
from axisfit.packs.parts.pieces import DeclaredPart, Piece, Presence
from axisfit.packs.read.conditions import in_words, read_condition
from axisfit.packs.read.options import define_option, title_of

MAX_PIECES = 50


def read_part(
    name: str,
    node: Node,
    load: Callable[[Node, int], Pack],
    titles: Mapping[str, str],
    names: Names,
) -> DeclaredPart:
    """Read one part. `load` gives the pack of the family at a node, for a number of pieces."""
    check_name(name, key := key_of(name, node))
    entry = Entry(node, spec.PART)
    title, counts = title_of(entry, name), _counts(entry["count"]) if "count" in entry else None
    pack, presence = load(entry["family"], counts[-1] if counts else 1), Presence()
    if "when" in entry:
        names.define(
            when := f"when {name} exists", key, partial(read_condition, entry["when"], names)
        )
        presence = Presence(
            partial(names.resolve, when), when, in_words(entry.text("when"), titles)
        )
    if counts is None:
        pieces, count = [Piece(name, title, pack, presence, key, names)], None
    else:
        count = _count_option(name, title, counts, presence)
        number = define_option(count, key, names)
        pieces = []
        for n in range(1, counts[-1] + 1):
            exists = _nth(n, title, number, counts, presence)
            pieces.append(Piece(f"{name}[{n}]", f"{title} {n}", pack, exists, key, names))
    readable = {"": operations.constant(title), **{f".{n}": e for n, e in _readable(pack).items()}}
    if count and ".count" in readable:
        raise error_at(entry["count"], f'{pack.family} has the name "count" itself; rename that')
    for own, expr in readable.items():
        for piece in pieces:
            names.define(piece.name + own, key, partial(_of_piece, piece, own, expr))
        if count:
            names.define(name + own, key, partial(_of_each, name, pieces, own, expr))
    for own in (own for own in pack.meanings if f".{own}" not in readable):
        names.withhold(f"{name}.{own}", f'{pack.family} does not list "{own}" under "exports"')
    omitted_when, hidden = pairs_of(node).get("omitted_when"), _hidden(entry, pack)
    bindings = entry.pairs("inputs")
    return DeclaredPart(name, key, bindings, tuple(pieces), count, presence, omitted_when, hidden)


def _hidden(entry: Entry, pack: Pack) -> frozenset[str]:
    known = [*(result.name for result in pack.results), *(a.id for a in pack.advisories)]
    hidden = frozenset(map(text_of, items := entry.items("hide")))
    shown = [*pack.bom, *(a for a in pack.advisories if a.id not in hidden)]
    with Faults.collect() as faults:
        for item, name in zip(items, map(text_of, items), strict=True):
            if name not in known:
                message = f"{pack.family} has {unknown('result or advisory', name, known)}"
                faults.add(error_at(item, message))
            for other in (o.id for o in shown if name in o.follows):
                faults.add(error_at(item, f'this cannot be hidden, as "{other}" follows it'))
    return hidden


def table_keys(part: DeclaredPart) -> Iterator[Option]:
    """What can head a table's column and stands for several options, such as `bag.size`."""
    piece = part.pieces[0]
    for own, expr in _readable(piece.pack).items():
        first = expr.args[0] if expr.op is Op.EACH else expr
        if first.op is Op.OPTION and (part.counter or expr.op is Op.EACH):
            yield replace(first.data, name=f"{part.name}.{own}")
        elif expr.op is Op.EACH and each.is_list(expr):
            values = {str(value.data): "" for value in expr.args}
            yield Option(f"{part.name}.{own}", own, values, None, Kind.TEXT)


def _counts(node: Node) -> range:
    entry = Entry(node, spec.COUNT)
    least, most = entry.number("min") or 0.0, entry.number("max")
    if most is None:
        raise error_at(node, '"max" is missing')
    if not (least.is_integer() and most.is_integer() and 0 <= least <= most and most >= 1):
        raise error_at(node, "expected whole numbers: min from 0, and max from 1 and from min")
    if most > MAX_PIECES:
        raise error_at(entry["max"], f"a part can have at most {MAX_PIECES} pieces")
    return range(int(least), int(most) + 1)


def _count_option(name: str, title: str, counts: range, presence: Presence) -> Option:
    return Option(
        f"{name}.count",
        f"{title}: pieces",
        dict.fromkeys(map(str, counts), ""),
        str(counts[0]),
        Kind.NUMBER,
        conditions=(presence.key,) if presence.key else (),
        when=presence.words,
        is_opt_in=counts[0] == 0,
    )


def _nth(number: int, title: str, count: Expr, counts: range, of_part: Presence) -> Presence:
    """When the piece of this number exists."""
    if number <= counts[0]:
        return of_part
    enough = operations.compare(np.greater_equal, count, operations.constant(float(number)))
    words = f"the number of pieces of {title} is at least {number}"
    return Presence(lambda: enough, f"{count.data.name} >= {number}", words)


def _readable(pack: Pack) -> dict[str, Expr]:
    """What an assembly can read of a pack: its options, results, product inputs and exports."""
    found = {name: product.value for name, product in pack.product_inputs.items()}
    found |= {name: pack.meanings[name] for name in pack.exports}
    for name, _, unit, when, value in pack.results:
        if when is not operations.TRUE:
            value = operations.choice(when, value, operations.unprinted(name))
        found[name] = _in_unit(value, units.written(unit))
    return found | {name: pack.meanings[name] for name in pack.table_keys}


def _in_unit(expr: Expr, unit: units.Unit | None) -> Expr:
    return replace(expr, unit=unit) if unit and expr.unit is None else expr


def _restated(piece: Piece, own: str, expr: Expr) -> Expr:
    """What the assembly reads under a name of the piece's. The piece itself reads as its title."""
    return _in_unit(piece.restated(expr), expr.unit) if own else operations.constant(piece.title)


def _of_piece(piece: Piece, own: str, expr: Expr) -> Expr:
    value = _restated(piece, own, expr)
    # Options, and the members of a list, are absent by themselves where the piece is.
    if expr.op in (Op.OPTION, Op.EACH):
        return value
    return operations.only_if(piece.present, value, piece.title)


def _of_each(name: str, pieces: Sequence[Piece], own: str, expr: Expr) -> Expr:
    """The value for each piece or, if it has members itself, for each member of each piece."""
    values = [_restated(piece, own, expr) for piece in pieces]
    if expr.op is not Op.EACH:
        members = (Member(str(n), piece.title, piece.present) for n, piece in enumerate(pieces, 1))
        return each.of(Members(name, tuple(members)), values)
    inner = (
        member._replace(label=f"{number}.{member.label}", title=piece.titled(member.title))
        for number, (piece, value) in enumerate(zip(pieces, values, strict=True), 1)
        for member in value.data.all
    )
    flat = [arg for value in values for arg in value.args]
    return each.of(Members(f"{name}.{expr.data.name}", tuple(inner)), flat)
