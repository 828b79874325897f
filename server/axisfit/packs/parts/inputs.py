"""Binds the inputs of an assembly's parts, and adds those that the assembly inherits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from axisfit.errors import quote, unknown
from axisfit.expr import operations, units
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, error_at, key_of
from axisfit.packs.faults import located
from axisfit.packs.model import Input, ProductInput
from axisfit.packs.names import Names, binding_name, check_same_unit
from axisfit.packs.parts.pieces import DeclaredPart, Piece
from axisfit.packs.read.declarations import define_input, input_expression

BOUNDS = ("min", "max", "above", "step")


def bind(parts: Sequence[DeclaredPart], names: Names, faults: Faults) -> dict[str, Input]:
    """Define what each input of each piece is bound to. Gives the inputs that are inherited.

    Call it once the assembly's own names are defined.
    """
    inherited: dict[str, Input] = {}
    shared: dict[str, Node] = {}
    for part in parts:
        pack = part.pieces[0].pack
        for name in (name for name in part.bindings if name not in pack.inputs):
            message = f"{pack.family} has {unknown('input', name, pack.inputs)}"
            faults.add(error_at(key_of(name, part.bindings[name]), message))
        for name, declared in pack.inputs.items():
            node = part.bindings.get(name, part.key._replace(value=name))
            is_a_part = any(name == other.name for other in parts)
            is_bound = name in part.bindings or (name in names and not is_a_part)
            is_unshared = name in pack.product_inputs or "." in name or is_a_part
            is_own = node.value == f"{part.name}.{name}" if is_bound else is_unshared
            if not (is_own or is_bound):
                shared.setdefault(name, part.key)
                with faults.gathered():
                    inherited[name] = _common(inherited.get(name, declared), declared, part)
            for position, piece in enumerate(part.pieces):
                meaning = partial(_bound, node, declared, part, position, names)
                if node.value is None:
                    meaning = partial(_left_out, _own(declared, piece))
                elif is_own:
                    own = inherited[piece.prefix + name] = _own(declared, piece)
                    meaning = partial(input_expression, own)
                    if own.name not in names:
                        define_input(own, part.key, names)
                names.define(binding_name(piece.prefix + name), node, meaning)
    for name, key in shared.items():
        define_input(inherited[name], key, names)
    return inherited


def _own(declared: Input, piece: Piece) -> Input:
    conditions = (*filter(None, [piece.presence.key]), *declared.conditions)
    name, title = piece.prefix + declared.name, piece.titled(declared.title)
    return replace(declared, name=name, title=title, conditions=conditions)


def _left_out(declared: Input) -> Expr:
    """An input that a part does without. It is always missing, whatever a request states."""
    return replace(input_expression(replace(declared, default=None)), inputs=frozenset())


def _common(first: Input, other: Input, part: DeclaredPart) -> Input:
    """The input that two parts share. Defaults and bounds that differ are left to each part."""
    if _signature(first) != _signature(other):
        hint = f'declare it in the assembly, or bind it to "{part.name}.{other.name}"'
        raise error_at(part.key, f"another part declares the input {other.name} otherwise; {hint}")
    if any(getattr(first, key) != getattr(other, key) for key in BOUNDS):
        first = replace(first, min=None, max=None, above=None, step=None)
    default = first.default if first.default == other.default else None
    return replace(
        first, default=default, is_requirement=first.is_requirement or other.is_requirement
    )


def _signature(declared: Input) -> object:
    """All that must agree for two inputs to be one."""
    columns = {
        name: (_signature(column), column.default, *(getattr(column, key) for key in BOUNDS))
        for name, column in declared.stated_columns.items()
    }
    truth = declared.kind is Kind.CONDITION and declared.default
    return (
        declared.kind,
        declared.unit,
        {*declared.values},
        truth,
        columns,
        {*map(frozenset, declared.forms)},
    )


def _bound(node: Node, declared: Input, part: DeclaredPart, position: int, names: Names) -> Expr:
    """The expression at a node, once it is checked against the input that it stands for."""
    with names.focused(part.focus(position)):
        expr, what = names.formula(node), f"the input {declared.name} of {part.name}"
    with located(node):
        operations.expect_one(expr)
        if declared.kind is Kind.CONDITION and expr.op is Op.OPTION:
            expr = operations.as_condition(expr)
    if expr.kind is not declared.kind or expr.rows_of:
        found = "a value for each row of a list" if expr.rows_of else expr.kind.value
        raise error_at(node, f"{what} is {declared.kind.value}, but is given {found}")
    if declared.kind is Kind.LIST and _signature(expr.data) != _signature(declared):
        raise error_at(node, f"{what} has other columns or forms than {expr.data.name}")
    if declared.kind is Kind.TEXT and (others := expr.texts.difference(declared.values)):
        raise error_at(node, f"{what} has {unknown('value', min(others), declared.values)}")
    if (
        expr.op is Op.INPUT
        and declared.unit
        and expr.data.unit
        and not units.are_same(expr.data.unit, declared.unit)
    ):
        raise error_at(node, f"{what} is in {declared.unit}, but is given {expr.data.unit}")
    check_same_unit(node, part.pieces[position].pack.meanings.get(declared.name, expr), expr)
    return expr


def product_inputs(
    parts: Sequence[DeclaredPart], inputs: Mapping[str, Input], own: Mapping[str, ProductInput]
) -> dict[str, ProductInput]:
    """The assembly's product inputs: its `own`, and those that decide its parts' sizes."""
    deciding: dict[str, list[tuple[Piece, str]]] = {}
    for piece, name in _sizes(parts):
        for read in sorted(piece.binding(name).inputs):
            if read not in inputs or inputs[read].kind is not Kind.NUMBER:
                message = f"{name} is part of the product, so it cannot depend on {quote(read)}"
                raise error_at(piece.key, f"{message}, which is no number")
            deciding.setdefault(read, []).append((piece, name))
    found = {}
    for read, ((piece, name), *others) in deciding.items():
        is_its_own = read == piece.prefix + name
        is_sole = not others and piece.binding(name).op is Op.INPUT and not piece.presence.key
        present = [each.present for each, _ in deciding[read]]
        when = operations.TRUE if operations.TRUE in present else operations.either(present)
        value = operations.only_if(when, input_expression(inputs[read]), piece.title)
        found[read] = ProductInput(value, None, when)
        if is_its_own or is_sole:
            value, start, when = piece.pack.product_inputs[name]
            value = operations.only_if(piece.present, piece.restated(value), piece.title)
            found[read] = ProductInput(
                value, start and piece.restated(start), piece.where_present(when)
            )
    return {**found, **own}


def _sizes(parts: Sequence[DeclaredPart]) -> Iterator[tuple[Piece, str]]:
    return (
        (piece, name)
        for part in parts
        for piece in part.pieces
        for name in piece.pack.product_inputs
    )
