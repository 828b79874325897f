"""Reads the templates of a pack's order code."""

import re
from collections.abc import Container, Iterable, Mapping

from axisfit.errors import quote, unknown
from axisfit.expr.types import Expr, Op
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, error_at, items_of, key_of, pairs_of, text_of
from axisfit.packs.model import Field, Input, Layout, Option, OrderCode, Segment
from axisfit.packs.names import Names, located

# The spaces and dashes that reading a code ignores: all but those between digits, and signs.
_IGNORED = re.compile(r"[ _-]+(?![0-9])|(?<=[^0-9])[ _-]+")

_Spellings = dict[str, dict[str, str]]


def read_order_code(node: Node, product_inputs: Container[str], names: Names) -> OrderCode:
    """Read the `order_code` section."""
    entry = Entry(node, spec.ORDER_CODE)
    single = entry.one_of("template", "templates") == "template"
    nodes = [entry["template"]] if single else entry.items("templates")
    if not nodes:
        raise error_at(entry["templates"], "expected at least one template")
    spellings = _spellings(entry.pairs("spellings"), {}, names)
    layouts = [_layout(each, spellings, product_inputs, names) for each in nodes]
    fields = {name: field for layout in layouts for name, field in layout.fields.items()}
    for name in spellings.keys() - fields.keys():
        raise error_at(key_of(name, entry.pairs("spellings")[name]), "no template has this field")
    completed = (_completed(*pair, fields.values()) for pair in zip(nodes, layouts, strict=True))
    inputs = (name for name, field in fields.items() if isinstance(field.declared, Input))
    return OrderCode(entry.text("prefix"), tuple(completed), tuple(inputs))


def _spellings(nodes: Mapping[str, Node], usual: _Spellings, names: Names) -> _Spellings:
    """Each option's spellings by value. A plain list of values takes the `usual` spellings."""
    found: _Spellings = {}
    for name, node in nodes.items():
        with located(key_of(name, node)):
            option = names.resolve(name).data
        if not isinstance(option, Option):
            raise error_at(key_of(name, node), f"{quote(name)} is not an option")
        if isinstance(node.value, dict):
            found[name] = {value: text_of(word) for value, word in pairs_of(node).items()}
        else:
            found[name] = {v: usual.get(name, {}).get(v, v) for v in map(text_of, items_of(node))}
        if not found[name]:
            raise error_at(node, "expected at least one value")
        for value in found[name]:
            if value not in option.values:
                raise error_at(node, unknown(f"{name} value", value, option.values))
    return found


def _layout(node: Node, usual: _Spellings, inputs: Container[str], names: Names) -> Layout:
    only: _Spellings = {}
    if isinstance(node.value, dict):
        entry = Entry(node, spec.LAYOUT)
        node, only = entry["template"], _spellings(entry.pairs("only"), usual, names)
    fields: dict[str, Field] = {}

    def field(expr: Expr) -> Field:
        if expr.op is not Op.OPTION and not (expr.op is Op.INPUT and expr.data.name in inputs):
            message = "a field must be an option, or an input that is part of the product"
            raise error_at(node, message)
        if (name := expr.data.name) in fields:
            raise error_at(node, f'the field "{name}" occurs twice')
        spellings = {value: value for value in expr.data.values} | usual.get(name, {})
        fields[name] = Field(expr.data, only.get(name, spellings))
        return fields[name]

    segments = [
        _segment([piece if isinstance(piece, str) else field(piece) for piece in pieces], optional)
        for pieces, optional in names.template(node).parts
    ]
    _refuse_lookalikes(node, fields.values())
    implied = {name: list(values) for name, values in only.items() if name not in fields}
    for name, values in implied.items():
        if len(values) > 1:
            raise error_at(node, f'without the field "{name}", "only" can give it just one value')
    return Layout(tuple(segments), fields, {name: values[0] for name, values in implied.items()})


def _segment(pieces: list[str | Field], optional: bool) -> Segment:
    declared = (piece.declared for piece in pieces if isinstance(piece, Field))
    defaults = {d.name: d.default for d in declared if isinstance(d, Option) and d.default}
    return Segment(tuple(pieces), optional, defaults)


def _refuse_lookalikes(node: Node, fields: Iterable[Field]) -> None:
    """Refuse two values of a field whose spellings differ only in case, spaces or dashes."""
    for declared, spellings in fields:
        seen: dict[str, str] = {}
        for value, spelling in spellings.items():
            if not (bare := _IGNORED.sub("", spelling.upper())):
                message = "has no spelling; to leave a default out, put its field in [brackets]"
                raise error_at(node, f"{declared.name} {quote(value)} {message}")
            if (twin := seen.setdefault(bare, value)) != value:
                message = f"{declared.name} {quote(twin)} and {quote(value)} are spelt alike"
                raise error_at(node, message)


def _completed(node: Node, layout: Layout, fields: Iterable[Field]) -> Layout:
    """The layout, implying the default for each field that only other templates have."""
    implied = dict(layout.implied)
    for declared, _ in fields:
        if declared.name not in layout.fields and declared.name not in implied:
            if not isinstance(declared, Option) or declared.default is None:
                message = f'"{declared.name}" is in another template and has no default'
                raise error_at(node, f"{message}, so this one needs it too")
            implied[declared.name] = declared.default
    return layout._replace(implied=implied)
