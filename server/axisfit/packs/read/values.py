"""Reads named formulas: `values`, `functions`, the stand-ins under `at_best`, and `results`."""

from functools import partial

from axisfit.errors import quote, unknown
from axisfit.expr import each, operations, parser
from axisfit.expr.defined import Function
from axisfit.expr.operations import ExpressionError
from axisfit.expr.types import Expr, Kind
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, error_at, key_of, text_of
from axisfit.packs.faults import located
from axisfit.packs.model import Result, ValueText
from axisfit.packs.names import Names, check_name

_Case = tuple[Expr | None, Expr, tuple[str, str]]  # a condition, a value, and the text of both


def define_value(name: str, node: Node, names: Names) -> None:
    """Define an entry of `values`."""
    check_name(name, key_of(name, node))
    names.define(name, key_of(name, node), partial(_value, name, node, names))


def define_stand_in(name: str, node: Node, names: Names) -> None:
    """Define an entry of `at_best`."""
    names.define_stand_in(name, key_of(name, node), partial(_value, f"{name} at best", node, names))


def define_function(name: str, node: Node, names: Names) -> None:
    """Define an entry of `functions`. Its formula is built anew for each call."""
    check_name(name, key_of(name, node))
    entry, parameters = Entry(node, spec.FUNCTION), list[str]()
    for item in entry.items("parameters"):
        check_name(text_of(item), item)
        if text_of(item) in parameters:
            raise error_at(item, f"the parameter {quote(text_of(item))} is listed twice")
        parameters.append(text_of(item))
    with located(entry["formula"]):
        syntax = parser.parse(text := text_of(entry["formula"]))
    about = map(entry.text, ("unit", "title", "source"))
    names.own_functions[name] = Function(tuple(parameters), syntax, text, *about)


def check_function(name: str, node: Node, names: Names) -> None:
    """Refuse unknown names in a function's formula, even if nothing calls it."""
    if function := names.own_functions.get(name):
        with located(Entry(node)["formula"]):
            for read in function.syntax.names:
                if read not in function.parameters:
                    names.resolve(read, function.parameters)
            for called in function.syntax.calls:
                if called not in names.functions.names():
                    raise ExpressionError(unknown("function", called, names.functions.names()))


def _value(name: str, node: Node, names: Names) -> Expr:
    if not isinstance(node.value, dict):
        names.value_texts[name] = ValueText((("", text_of(node)),))
        return names.formula(node)
    with Entry.open(node, spec.VALUE) as (entry, faults):
        about = faults.each(entry.text, ("title", "source"))
        needs = faults.each(names.formula, entry.items("needs"))
        if entry.one_of("formula", "cases") == "formula":
            nodes = [entry["formula"]]
            cases: list[_Case] = [(None, names.formula(nodes[0]), ("", entry.text("formula")))]
        else:
            nodes = entry.items("cases")
            cases = [faults.attempt(_case, case, case is nodes[-1], names) for case in nodes]
    names.value_texts[name] = ValueText(tuple(text for _, _, text in cases), *about)
    value = operations.unprinted(name)
    for case, (when, then, _) in reversed([*zip(nodes, cases, strict=True)]):
        with located(case):
            value = each.lifted(operations.choice, when, then, value) if when else then
    with located(node):
        return each.lifted(_needing, value, *needs) if needs else value


def _needing(value: Expr, *needs: Expr) -> Expr:
    return operations.needing(value, needs)


def _case(node: Node, is_last: bool, names: Names) -> _Case:
    with Entry.open(node, spec.CASE) as (entry, faults):
        if "else" not in entry:
            when = faults.attempt(lambda: names.formula(entry["when"]))
            return when, names.formula(entry["then"]), (entry.text("when"), entry.text("then"))
        if not is_last or "when" in entry or "then" in entry:
            raise error_at(node, '"else" stands alone, as the last case')
        return None, names.formula(entry["else"]), ("", entry.text("else"))


def read_result(name: str, node: Node, names: Names) -> Result:
    """Read a figure that is reported."""
    key = key_of(name, node)
    check_name(name, key)
    with Entry.open(node, spec.RESULT) as (entry, faults):
        title, when = faults.attempt(entry.text, "title", name), faults.attempt(names.when, entry)
        if "formula" in entry:
            value = names.expression(entry["formula"], Kind.NUMBER)
            names.value_texts[f"{name} as a result"] = ValueText((("", entry.text("formula")),))
        else:
            entry.check_keys()
            value = names.expression(key, Kind.NUMBER)
        unit = names.stated_unit(entry, value)
        with located(key):
            operations.named(value, name, unit, names.lenient)
        return Result(name, title, unit, when, value)


def read_title(name: str, node: Node, names: Names) -> str:
    """Read an entry of `titles`."""
    with located(key_of(name, node)):
        names.resolve(name)
    return text_of(node)


def read_export(node: Node, names: Names) -> str:
    """Read an entry of `exports`: a name that an assembly may read."""
    with located(node):
        expr = names.resolve(text_of(node))
    if expr.rows_of or expr.kind is Kind.LIST:
        raise error_at(node, "a list or its rows cannot be exported; export their sum, min or max")
    return text_of(node)
