"""Reads the parts of a pack that describe requests: inputs, checks and examples."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from axisfit.errors import unknown
from axisfit.expr import operations, units
from axisfit.expr.types import Expr, Kind, Op
from axisfit.files.requestnodes import doubting_points, value_of
from axisfit.files.yamlfile import Node
from axisfit.numbers import is_ambiguous
from axisfit.packs import spec
from axisfit.packs.entries import Entry, error_at, items_of, key_of, text_of
from axisfit.packs.faults import located
from axisfit.packs.model import Example, Input, InputCheck, Pack, ProductInput
from axisfit.packs.names import Names, check_name, check_same_unit, inputs_only
from axisfit.packs.read.options import listed_values, title_of

_KINDS = {"number": Kind.NUMBER, "boolean": Kind.CONDITION, "text": Kind.TEXT, "list": Kind.LIST}


def read_input(name: str, node: Node, names: Names) -> Input:
    """Read an input, and define its name and those of its columns."""
    declared = _input(name, node)
    if declared.headings:
        raise error_at(Entry(node, spec.INPUT)["headings"], "only a column of a list has headings")
    define_input(declared, key_of(name, node), names, Entry(node, spec.INPUT))
    return declared


def define_input(declared: Input, key: Node, names: Names, entry: Entry | None = None) -> None:
    """Define an input's name and those of its columns. `entry` is where it is written, if it is."""
    whole, nodes = input_expression(declared), entry.pairs("columns") if entry else {}

    def define(name: str, expr: Expr, key: Node, entry: Entry | None) -> None:
        stated = entry.text("unit") if entry and names.lenient else expr.data.unit
        names.define(name, key, lambda: expr, stated)

    define(declared.name, whole, key, entry)
    for name, column in declared.columns.items():
        expr = column_expression(declared, column)
        own = (key_of(name, nodes[name]), Entry(nodes[name], spec.INPUT)) if entry else (key, None)
        define(f"{declared.name}.{name}", expr, *own)


def input_expression(declared: Input) -> Expr:
    """The expression that reads an input."""
    reads, texts = frozenset([declared.name]), frozenset(declared.values)
    return Expr(Op.INPUT, declared.kind, data=declared, inputs=reads, texts=texts)


def column_expression(declared: Input, column: Input) -> Expr:
    """The expression that reads a column of a list."""
    reads = frozenset([declared.name])
    return replace(input_expression(column), op=Op.COLUMN, inputs=reads, rows_of=declared.name)


def _input(name: str, node: Node) -> Input:
    check_name(name, key_of(name, node))
    with Entry.open(node, spec.INPUT) as (entry, faults):
        implied = "list" if "columns" in entry else "text" if "values" in entry else "number"
        kind = _KINDS[sort := entry.word("type", default=implied)]
        misplaced = (key for key in spec.INPUT["properties"] if key not in spec.INPUT_BY_TYPE[sort])
        faults.each(partial(_refuse_misplaced, entry, kind), misplaced)
        description = faults.attempt(entry.text, "description")
        title = faults.attempt(title_of, entry, name)
        asked = faults.attempt(entry.flag, "requirement")
        headings = faults.attempt(lambda: tuple(map(text_of, entry.items("headings"))))
        make = partial(
            Input, name, title, description, kind, is_requirement=asked, headings=headings
        )
        if kind is Kind.CONDITION:
            return make(default=entry.flag("default"))
        if kind is Kind.TEXT:
            values = listed_values(entry["values"])
            return make(values=values, default=entry.word("default", values) or None)
        if kind is Kind.LIST:
            written = entry.pairs("columns")
            columns = {k: faults.attempt(read_column, k, c) for k, c in written.items()}
            faults.stop_if_any()
            return make(columns=columns, forms=_forms(entry, columns))
        keys = "default", "step", *spec.INPUT_BOUNDS
        numbers: dict[str, Any] = {key: faults.attempt(entry.number, key) for key in keys}
        number = make(unit=entry.text("unit") or units.symbol_in_name(name), **numbers)
        _check_bounds(number, entry)
        return number


def _refuse_misplaced(entry: Entry, kind: Kind, key: str) -> None:
    # A misspelt `type`, `values` or `columns` would make the right keys look misplaced.
    if key in entry:
        entry.check_keys()
        raise error_at(key_of(key, entry[key]), f'"{key}" is not for an input that is {kind.value}')


def _check_bounds(number: Input, entry: Entry) -> None:
    if number.max is not None and not number.admits(number.max):
        raise error_at(entry["max"], "no number is within these bounds")
    if isinstance(number.default, float) and not number.admits(number.default):
        raise error_at(entry["default"], "the default is not within the input's own bounds")
    # An order code and an id hold six decimals.
    if number.step is not None and not (number.step > 0 and round(number.step, 6) == number.step):
        raise error_at(entry["step"], "a step must be above 0, with at most six decimals")
    if (
        number.max is not None
        and (around := number.nearest_steps(number.max))
        and not number.admits(around[0])
    ):
        raise error_at(entry["step"], "no step is within these bounds")
    if isinstance(number.default, float) and number.nearest_steps(number.default):
        raise error_at(entry["default"], "the default is not on one of the input's steps")


def read_column(name: str, node: Node) -> Input:
    """Read a column of a list."""
    column = _input(name, node)
    if column.kind is Kind.LIST or "product" in Entry(node, spec.INPUT):
        raise error_at(node, "a column cannot be a list or part of the product")
    if column.step:
        raise error_at(node, "a column cannot have a step")
    if column.is_requirement:
        raise error_at(node, "a column cannot be a requirement; its list can")
    return column


def _forms(entry: Entry, columns: dict[str, Input]) -> tuple[tuple[str, ...], ...]:
    if not columns:
        raise error_at(entry.node, "a list needs columns")
    for form in entry.items("forms"):
        for column in items_of(form):
            if text_of(column) not in columns:
                raise error_at(column, unknown("column", text_of(column), columns))
    forms = tuple(tuple(map(text_of, items_of(form))) for form in entry.items("forms"))
    return forms or (tuple(name for name, column in columns.items() if column.default is None),)


def read_product_input(name: str, node: Node, names: Names) -> ProductInput | None:
    """Read an input's `product` key. Gives None if the input is not part of the product."""
    declaration = Entry(node, spec.INPUT)
    if "product" not in declaration:
        return None
    with Entry.open(declaration["product"], spec.PRODUCT) as (entry, faults):
        value, start = (
            faults.attempt(names.expression, entry[key], Kind.NUMBER) if key in entry else None
            for key in ("value", "repair_from")
        )
    check_same_unit(entry.node, names.resolve(name), *filter(None, [value, start]))
    if start and name in start.inputs:
        raise error_at(entry["repair_from"], f"this replaces {name}, so it cannot read it")
    return ProductInput(value or names.resolve(name), start)


def read_input_check(node: Node, inputs: dict[str, Input], names: Names) -> InputCheck:
    """Read a condition on the application as a whole."""
    with Entry.open(node, spec.INPUT_CHECK) as (entry, faults):
        columns = [f"{name}.{c}" for name, each in inputs.items() for c in each.stated_columns]
        named = faults.attempt(names.one_among, entry, "field", [*inputs, *columns]) or ""
        field, _, column = named.rpartition(".") if named in columns else (named, "", "")
        when = operations.TRUE
        if "when" in entry:
            when = faults.attempt(_condition, entry["when"], field, names)
        holds = faults.attempt(lambda: _condition(entry["require"], field, names))
        message = names.template(entry["message"])
    with located(node):
        broken = operations.both(when, operations.negation(holds))
    inputs_only(node, broken, *message.fields)
    if broken.rows_of:
        rows = operations.surely(broken)
        return InputCheck(field, operations.in_any_row(rows), message, rows, column)
    if column:
        raise error_at(entry["field"], "a check on a column needs a condition for each row")
    return InputCheck(field, broken, message)


def _condition(node: Node, field: str, names: Names) -> Expr:
    """A condition, which may have a value for each row of the list that is checked."""
    if (expr := names.formula(node)).rows_of != field:
        return names.expression(node, Kind.CONDITION)
    with located(node):
        operations.expect_one(expr)
        return operations.as_condition(expr)


def check_requirements(pack: Pack, nodes: Mapping[str, Node]) -> None:
    """Refuse a requirement input that no rule reads, as it would be silently ignored."""
    read = {name for rule in pack.rules for name in rule.inputs}
    read.update(*(derived.inputs for derived in pack.derived_lists if derived.name in read))
    for name, node in nodes.items():
        if pack.inputs[name].is_requirement and name not in read:
            raise error_at(key_of(name, node), f"{name} is a requirement, but no rule reads it")


def read_example(node: Node) -> Example:
    """Read one entry of `examples`. The domain checks its choices and application later."""
    with Entry.open(node, spec.EXAMPLE) as (entry, faults):
        title = faults.attempt(lambda: text_of(entry["title"]))
        application = Node(node.place, faults.attempt(entry.pairs, "application"))
        choices = {name: faults.attempt(text_of, n) for name, n in entry.pairs("choices").items()}
    return Example(title, choices, value_of(doubting_points(application, is_ambiguous)), node)
