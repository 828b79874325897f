"""Reads what a pack names in YAML: options, inputs and values."""

from functools import partial

from axisfit.errors import quote, unknown
from axisfit.packs import operations
from axisfit.packs.catalog import Catalog
from axisfit.packs.entries import Entry, as_number, items_of, key_of, refusal, text_of
from axisfit.packs.model import Expr, Input, InputCheck, Kind, Op, Option, ProductInput
from axisfit.packs.names import Names, check_name, inputs_only
from axisfit.yamlfile import Node

_KINDS = {"number": Kind.NUMBER, "boolean": Kind.CONDITION, "text": Kind.TEXT, "list": Kind.LIST}
_INPUT_KEYS = {
    Kind.NUMBER: ("unit", "min", "max", "above", "default", "product"),
    Kind.CONDITION: ("default",),
    Kind.TEXT: ("values", "default"),
    Kind.LIST: ("columns", "forms"),
}
_ANY_INPUT_KEYS = ("title", "description", "type")
_ALL_INPUT_KEYS = (*_ANY_INPUT_KEYS, *(key for keys in _INPUT_KEYS.values() for key in keys))


def read_option(name: str, node: Node, catalog: Catalog, names: Names) -> Option:
    """Read an option and define its name."""
    check_name(name, key_of(name, node))
    entry = Entry(node, ("title", "values", "values_from", "default", "type"))
    kind = _KINDS[entry.word("type", ("text", "number"), "text")]
    if entry.one_of("values", "values_from") == "values":
        values = _values(entry["values"])
    else:
        values = dict.fromkeys(catalog.values(entry["values_from"], name, kind), "")
    if not values or "" in values:
        raise refusal(node, "an option needs at least one value, and none may be empty")
    if kind is Kind.NUMBER and len(set(map(as_number, values)) - {None}) != len(values):
        raise refusal(node, "the values of an option of type number must be different numbers")
    option = Option(name, _title(entry, name), values, entry.word("default", values) or None, kind)
    texts = frozenset(values if kind is Kind.TEXT else ())
    expr = Expr(Op.OPTION, kind, data=option, options=frozenset([name]), texts=texts)
    names.define(name, key_of(name, node), lambda: expr)
    return option


def read_input(name: str, node: Node, names: Names) -> Input:
    """Read an input, and define its name and those of its columns."""
    declared = _input(name, node)

    def define(full_name: str, op: Op, what: Input, rows_of: str | None) -> None:
        reads, texts = frozenset([name]), frozenset(what.values)
        expr = Expr(op, what.kind, data=what, inputs=reads, rows_of=rows_of, texts=texts)
        names.define(full_name, key_of(name, node), lambda: expr)

    define(name, Op.INPUT, declared, None)
    for column in declared.columns.values():
        define(f"{name}.{column.name}", Op.COLUMN, column, name)
    return declared


def _input(name: str, node: Node) -> Input:
    check_name(name, key_of(name, node))
    entry = Entry(node, _ALL_INPUT_KEYS)
    implied = "list" if "columns" in entry else "text" if "values" in entry else "number"
    kind = _KINDS[entry.word("type", _KINDS, implied)]
    entry = Entry(node, _ANY_INPUT_KEYS + _INPUT_KEYS[kind])
    make = partial(Input, name, _title(entry, name), entry.text("description"), kind)
    if kind is Kind.CONDITION:
        return make(default=entry.flag("default"))
    if kind is Kind.TEXT:
        values = _values(entry["values"])
        return make(values=values, default=entry.word("default", values) or None)
    if kind is Kind.LIST:
        columns = {key: _column(key, column) for key, column in entry.pairs("columns").items()}
        return make(columns=columns, forms=_forms(entry, columns))
    return make(
        unit=entry.text("unit"),
        default=entry.number("default"),
        min=entry.number("min"),
        max=entry.number("max"),
        above=entry.number("above"),
    )


def _column(name: str, node: Node) -> Input:
    column = _input(name, node)
    if column.kind is Kind.LIST or "product" in Entry(node, _ALL_INPUT_KEYS):
        raise refusal(node, "a column cannot be a list or part of the product")
    return column


def _forms(entry: Entry, columns: dict[str, Input]) -> tuple[tuple[str, ...], ...]:
    if not columns:
        raise refusal(entry.node, "a list needs columns")
    for form in entry.items("forms"):
        for column in items_of(form):
            if text_of(column) not in columns:
                raise refusal(column, unknown("column", text_of(column), columns))
    forms = tuple(tuple(map(text_of, items_of(form))) for form in entry.items("forms"))
    return forms or (tuple(name for name, column in columns.items() if column.default is None),)


def read_product_input(name: str, node: Node, names: Names) -> ProductInput | None:
    """Read how an input is part of the product, if it is."""
    declaration = Entry(node, _ALL_INPUT_KEYS)
    if "product" not in declaration:
        return None
    entry = Entry(declaration["product"], ("value", "repair_from"))
    value = names.expression(entry["value"], Kind.NUMBER) if "value" in entry else None
    start = names.expression(entry["repair_from"], Kind.NUMBER) if "repair_from" in entry else None
    if start and name in start.inputs:
        raise refusal(entry["repair_from"], f"this replaces {name}, so it cannot read it")
    return ProductInput(value or names.resolve(name), start)


def read_input_check(node: Node, inputs: dict[str, Input], names: Names) -> InputCheck:
    """Read a condition on the application as a whole."""
    entry = Entry(node, ("field", "when", "require", "message"))
    holds = names.expression(entry["require"], Kind.CONDITION)
    broken = operations.both(names.when(entry), operations.negation(holds))
    message = names.template(entry["message"])
    inputs_only(node, broken, *message.fields)
    return InputCheck(entry.word("field", inputs) or text_of(entry["field"]), broken, message)


def define_value(name: str, node: Node, names: Names) -> None:
    """Define a named formula."""
    check_name(name, key_of(name, node))
    names.define(name, key_of(name, node), partial(_value, name, node, names))


def _value(name: str, node: Node, names: Names) -> Expr:
    if not isinstance(node.value, dict):
        return names.formula(node)
    entry = Entry(node, ("formula", "cases", "title", "source"))
    if entry.one_of("formula", "cases") == "formula":
        return names.formula(entry["formula"])
    cases = entry.items("cases")
    value = operations.unprinted(name)
    if cases and "else" in Entry(cases[-1], ("when", "then", "else")):
        value = names.formula(Entry(cases[-1], ["else"])["else"])
        cases = cases[:-1]
    for case in (Entry(case, ("when", "then")) for case in reversed(cases)):
        value = operations.choice(names.formula(case["when"]), names.formula(case["then"]), value)
    return value


def _values(node: Node) -> dict[str, str]:
    if isinstance(node.value, dict):
        return {value: text_of(m) if m.value else "" for value, m in node.value.items()}
    values: dict[str, str] = {}
    for item in items_of(node):
        if text_of(item) in values:
            raise refusal(item, f"the value {quote(text_of(item))} is listed twice")
        values[text_of(item)] = ""
    return values


def _title(entry: Entry, name: str) -> str:
    return entry.text("title", name.replace("_", " ").capitalize())
