"""Reads options: their values, their dates, and lists from which several may be chosen."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from axisfit.errors import quote, unknown
from axisfit.expr import each, operations
from axisfit.expr.each import Member, Members
from axisfit.expr.types import NO, YES, Expr, Kind, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, as_number, error_at, items_of, key_of, text_of
from axisfit.packs.limits import MAX_OPTION_VALUES
from axisfit.packs.model import Option
from axisfit.packs.names import Names, check_name
from axisfit.packs.read.conditions import in_words
from axisfit.packs.read.dates import read_dates
from axisfit.packs.tables.catalog import Catalog

MAX_MEMBERS = 500


class Declared(NamedTuple):
    """An entry of `options` as it is written, and the options that it makes."""

    written: Option
    options: tuple[Option, ...]  # itself or, with `multiple`, one for each value
    node: Node


def read_option(
    name: str, node: Node, catalog: Catalog, titles: Mapping[str, str], names: Names
) -> Declared:
    """Read an option and define its name. `titles` has those of the other options."""
    key = key_of(name, node)
    check_name(name, key)
    with Entry.open(node, spec.OPTION) as (entry, faults):
        title, when = faults.attempt(title_of, entry, name), faults.attempt(entry.text, "when")
        is_list = faults.attempt(entry.flag, "multiple")
        kind = Kind.NUMBER if faults.attempt(entry.word, "type") == "number" else Kind.TEXT
        values = _option_values(name, kind, entry, catalog)
        default = faults.attempt(entry.word, "default", values) or None
        dates = read_dates(entry["values"], values) if "values" in entry else {}
        if kind is Kind.NUMBER:
            _check_numbers(values, node)
    conditions = (when,) if "when" in entry else ()
    option = Option(name, title, values, default, kind, conditions, in_words(when, titles), dates)
    if not is_list:
        define_option(option, key, names)
        return Declared(option, (option,), node)
    for misplaced in ("default", "type"):
        if misplaced in entry:
            raise error_at(key_of(misplaced, entry[misplaced]), f'"{misplaced}" is not for a list')
    if len(values) > MAX_MEMBERS:
        raise error_at(node, f"a list can have at most {MAX_MEMBERS} values")
    return Declared(option, _define_list(option, key, names), node)


def define_option(option: Option, node: Node, names: Names) -> Expr:
    """Define an option's name. Gives its expression."""
    texts = frozenset(option.values if option.kind is Kind.TEXT else ())
    expr = Expr(Op.OPTION, option.kind, data=option, options=frozenset([option.name]), texts=texts)
    names.define(option.name, node, lambda: expr)
    return expr


def _define_list(written: Option, node: Node, names: Names) -> tuple[Option, ...]:
    """Define a yes or no for each value, and the list's own name with a value for each."""
    options = tuple(_member(written, value) for value in written.values)
    chosen = (operations.as_condition(define_option(option, node, names)) for option in options)
    found = map(
        Member, written.values, (o.title for o in options), chosen, (o.name for o in options)
    )
    texts = frozenset(written.values)
    values = [replace(operations.constant(value), texts=texts) for value in written.values]
    expr = each.of(Members(written.name, tuple(found)), values)
    names.define(written.name, node, lambda: expr)
    return options


def _member(written: Option, value: str) -> Option:
    dates = written.dates.get(value)
    return replace(
        written,
        name=f"{written.name}.{value}",
        title=written.values[value] or f"{written.title}: {value}",
        values={NO: "", YES: ""},
        default=NO,
        dates={YES: dates._replace(successor="")} if dates else {},
        is_opt_in=True,
        list_title=written.title,
        successor=f"{written.name}.{dates.successor}" if dates and dates.successor else "",
    )


def _option_values(name: str, kind: Kind, entry: Entry, catalog: Catalog) -> dict[str, str]:
    if "values" not in entry:
        entry.one_of("values", "values_from")
    values = listed_values(entry["values"], dated=True) if "values" in entry else {}
    if "values_from" in entry:
        found = dict.fromkeys(catalog.values(entry["values_from"], name, kind, values), "")
        for value in (value for value in values if value not in found):
            raise error_at(entry["values"], f"the table has {unknown('value', value, found)}")
        values = found | values
    if not values or "" in values:
        raise error_at(entry.node, "an option needs at least one value, and none may be empty")
    if len(values) > MAX_OPTION_VALUES:
        raise error_at(entry.node, f"an option can have at most {MAX_OPTION_VALUES:,} values")
    return values


def listed_values(node: Node, dated: bool = False) -> dict[str, str]:
    """The values under a key, each with its meaning. If `dated`, that may stand beside dates."""
    if isinstance(node.value, dict):
        return {value: _meaning(about, dated) for value, about in node.value.items()}
    values: dict[str, str] = {}
    for item in items_of(node):
        if text_of(item) in values:
            raise error_at(item, f"the value {quote(text_of(item))} is listed twice")
        values[text_of(item)] = ""
    return values


def _meaning(node: Node, dated: bool) -> str:
    if dated and isinstance(node.value, dict):
        return Entry(node, spec.DATED_VALUE).text("title")
    return text_of(node) if node.value else ""


def title_of(entry: Entry, name: str) -> str:
    """An entry's title, or else its name in words."""
    return entry.text("title", name.replace("_", " ").capitalize())


def _check_numbers(values: Iterable[str], node: Node) -> None:
    seen: dict[float | None, str] = {}
    for value in values:
        if (number := as_number(value)) is None or seen.setdefault(number, value) != value:
            why = "is none" if number is None else f"is the same as {quote(seen[number])}"
            message = "the values of an option of type number must be different numbers"
            raise error_at(node, f"{message}, but {quote(value)} {why}")
