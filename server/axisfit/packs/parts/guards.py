"""Checks what an assembly gives a part's inputs: that it is within bounds, known and used."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from axisfit import numbers
from axisfit.expr import operations, templates
from axisfit.expr.types import Expr, Op
from axisfit.packs.model import Advisory, Clause, Input, InputCheck, Rule
from axisfit.packs.parts.inputs import BOUNDS
from axisfit.packs.parts.pieces import Piece
from axisfit.packs.read.declarations import input_expression

_BREACHES = {
    "min": (np.less, "at least"),
    "max": (np.greater, "at most"),
    "above": (np.less_equal, "above"),
}


def guards(piece: Piece) -> tuple[list[InputCheck], list[Rule]]:
    """The checks that can refuse a request at once, and rules for those that read an option."""
    checks, clauses = [], dict[str, list[Clause]]()
    for own in [*_bounds(piece), *_input_checks(piece)]:
        field, message = own.field, own.message
        broken = operations.within(piece.present, own.broken)
        if broken.inputs and not any(expr.options for expr in (broken, *message.fields)):
            bound = piece.binding(field).inputs
            rows = own.broken_rows if bound else None
            checks.append(
                own._replace(field=min(bound or broken.inputs), broken=broken, broken_rows=rows)
            )
            continue
        # As an input check does, it passes where something is missing.
        holds = operations.negation(operations.surely(broken))
        clauses.setdefault(field, []).append(Clause(operations.TRUE, holds, message, None))
    rules = [
        Rule(
            f"{piece.prefix}{name}.bounds",
            piece.titled(piece.pack.inputs[name].title),
            piece.pack.source,
            True,
            tuple(own),
        )
        for name, own in clauses.items()
    ]
    return checks, rules


def _input_checks(piece: Piece) -> Iterator[InputCheck]:
    for own in piece.pack.input_checks:
        yield own._replace(
            broken=piece.stated(own.broken),
            message=piece.message(own.message, piece.stated),
            broken_rows=own.broken_rows and piece.stated(own.broken_rows),
        )


def _bounds(piece: Piece) -> Iterator[InputCheck]:
    """A check for each bound that the assembly's own input does not have already."""
    for name, declared in piece.pack.inputs.items():
        value = piece.binding(name)
        is_alike = value.op is Op.INPUT and all(
            getattr(value.data, k) == getattr(declared, k) for k in BOUNDS
        )
        for broken, demand in () if is_alike else _breaches(value, declared):
            unit = f" {declared.unit}".rstrip()
            pieces = piece.titled(f"{declared.title} must {demand}{unit}, not "), value, f"{unit}."
            yield InputCheck(name, broken, templates.of(*pieces))


def _breaches(value: Expr, declared: Input) -> Iterator[tuple[Expr, str]]:
    for key, (comparison, words) in _BREACHES.items():
        if (bound := getattr(declared, key)) is not None:
            broken = operations.compare(comparison, value, operations.constant(bound))
            yield broken, f"be {words} {numbers.exact(bound)}"
    if declared.step:
        origin, step = map(operations.constant, (declared.min or 0.0, declared.step))
        rest = operations.arithmetic(
            operations.remainder, operations.arithmetic(np.subtract, value, origin), step, value
        )
        is_off = operations.compare(np.greater, rest, operations.constant(0.0))
        yield is_off, f"go in steps of {numbers.exact(declared.step)}"


def unknown_inputs(piece: Piece) -> Iterator[Rule]:
    """For each input whose binding may lack a maker's figure, a rule that is then not checked.

    The part would take such an input as left out, and use its default or skip its rules.
    """
    for name, declared in piece.pack.inputs.items():
        if _reads_a_figure(value := piece.binding(name)):
            when = operations.within(piece.present, operations.lacks_a_figure(value))
            known = operations.needing(operations.TRUE, [value])
            clause = Clause(
                when, known, templates.of("A formula has no result."), None, can_fail=False
            )
            yield Rule(
                f"{piece.prefix}{name}.known", piece.titled(declared.title), "", False, (clause,)
            )


def _reads_a_figure(expr: Expr) -> bool:
    found, waiting = {expr}, [expr]
    while waiting:
        fresh = set(waiting.pop().args) - found
        found |= fresh
        waiting += fresh
    return any(each.op in (Op.FIGURE, Op.UNPRINTED) for each in found)


def with_unused_inputs(piece: Piece, advisories: Iterable[Advisory]) -> Iterable[Advisory]:
    """The advisories, and one for each input of the piece that is stated while it is absent."""
    found = {advisory.id: advisory for advisory in advisories}
    for name in piece.pack.inputs if piece.presence.key else ():
        if (value := piece.binding(name)).op is Op.INPUT and value.inputs == {piece.prefix + name}:
            # The input may be that of a part within this one, which can be absent by itself.
            notice = _unused(value.data, [piece])
            if inner := found.get(notice.id):
                notice = replace(notice, when=operations.either([notice.when, inner.when]))
            found[notice.id] = notice
    return found.values()


def unmet_requirements(
    inputs: Iterable[Input], own_rules: Sequence[Rule], pieces: Sequence[Piece]
) -> Iterator[Advisory]:
    """A notice for each shared requirement input whose only readers are optional pieces."""
    for declared in inputs:
        name = declared.name
        if (
            declared.is_requirement
            and "." not in name
            and not any(name in r.inputs for r in own_rules)
        ):
            readers = [
                p for p in pieces if any(name in p.binding(own).inputs for own in p.pack.inputs)
            ]
            if readers and all(piece.presence.key for piece in readers):
                yield _unused(declared, readers)


def _unused(declared: Input, readers: Sequence[Piece]) -> Advisory:
    value = input_expression(declared)
    is_stated = operations.given(value)
    if declared.default is not None:
        is_stated = operations.compare(np.not_equal, value, operations.constant(declared.default))
    has_none = operations.negation(operations.either([piece.present for piece in readers]))
    message = f"{declared.title} is stated, but the product does not have the part that it is for."
    when = operations.both(has_none, is_stated)
    return Advisory(f"{declared.name}.unused", when, (), "", templates.of(message), True)
