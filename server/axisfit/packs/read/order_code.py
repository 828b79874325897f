"""Reads the templates of a pack's order code."""

from collections.abc import Iterable, Mapping

from axisfit.errors import quote, unknown
from axisfit.expr import each, templates
from axisfit.expr.each import Members
from axisfit.expr.types import YES, Expr, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, key_of, pairs_of, text_of
from axisfit.packs.faults import located
from axisfit.packs.model import (
    ABSENT,
    Field,
    Input,
    Layout,
    Option,
    OrderCode,
    Segment,
)
from axisfit.packs.names import Names
from axisfit.packs.read import segments

_Spellings = dict[str, dict[str, str]]


def read_order_code(node: Node, product_inputs: Mapping[str, Input], names: Names) -> OrderCode:
    """Read the `order_code` section."""
    entry = Entry(node, spec.ORDER_CODE)
    single = entry.one_of("template", "templates") == "template"
    nodes = [entry["template"]] if single else entry.items("templates")
    if not nodes:
        raise error_at(entry["templates"], "expected at least one template")
    spellings = _spellings(entry.pairs("spellings"), None, names)
    layouts = [_layout(one, spellings, product_inputs, names) for one in nodes]
    fields = {name: field for layout in layouts for name, field in layout.fields.items()}
    used = {*fields, *(name.rpartition(".")[0] for name in fields)}
    for name, words in entry.pairs("spellings").items():
        if name not in used:
            raise error_at(key_of(name, words), "no template has this field")
    completed = (_completed(*pair, fields.values()) for pair in zip(nodes, layouts, strict=True))
    inputs = (name for name, field in fields.items() if isinstance(field.declared, Input))
    return OrderCode(entry.text("prefix"), tuple(completed), tuple(inputs))


def _spellings(nodes: Mapping[str, Node], usual: _Spellings | None, names: Names) -> _Spellings:
    """Each option's spellings by value. A plain list of values takes the `usual` spellings.

    `usual` is None while the usual spellings themselves are read.
    """
    found: _Spellings = {}
    is_usual, usual = usual is None, usual or {}
    for name, node in nodes.items():
        with located(key_of(name, node)):
            option = names.resolve(name).data
        if (
            isinstance(option, Members)
            and option.all[0].option
            and isinstance(node.value, dict)
            and is_usual
        ):
            found |= _of_members(option, node)
            continue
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


def _of_members(members: Members, node: Node) -> _Spellings:
    """The spellings of a list's values, as those of each member's yes."""
    options = {member.label: member.option for member in members.all}
    for value in (value for value in pairs_of(node) if value not in options):
        raise error_at(node, unknown(f"{members.name} value", value, options))
    return {options[value]: {YES: text_of(word)} for value, word in pairs_of(node).items()}


def _layout(node: Node, usual: _Spellings, inputs: Mapping[str, Input], names: Names) -> Layout:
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
        unspelt = frozenset([ABSENT] if expr.data.conditions and name not in only else [])
        fields[name] = Field(expr.data, only.get(name, spellings), unspelt)
        return fields[name]

    found: list[Segment] = []
    for pieces, optional in _template(node, inputs, names).parts:
        read = [piece for piece in pieces if isinstance(piece, Expr)]
        if not (lists := [expr for expr in read if expr.op is Op.EACH]):
            own = [piece if isinstance(piece, str) else field(piece) for piece in pieces]
            found.append(segments.segment(own, optional))
        elif optional and len(read) == 1 and each.is_list(lists[0]):
            options = {m.label: m.option for m in lists[0].data.all}
            members = {label: field(names.resolve(name)) for label, name in options.items()}
            words = {label: usual.get(n, {}).get(YES, label) for label, n in options.items()}
            members = segments.of_members(node, lists[0].data.name, members, words, len(pieces) > 1)
            for member in members.values():
                fields[member.declared.name] = member
                found.append(
                    segments.segment([p if isinstance(p, str) else member for p in pieces], True)
                )
        else:
            message = "can be a field only if it is a list, alone in [brackets]"
            raise error_at(node, f"{lists[0].data.name} {message}")
    for declared, spellings, *_ in fields.values():
        segments.refuse_lookalikes(node, declared.name, spellings)
    implied = {name: list(values) for name, values in only.items() if name not in fields}
    for name, values in implied.items():
        if len(values) > 1:
            raise error_at(node, f'without the field "{name}", "only" can give it just one value')
    return Layout(tuple(found), fields, {name: values[0] for name, values in implied.items()})


def _template(node: Node, inputs: Mapping[str, Input], names: Names) -> Template:
    """The template, in which a part's product input is the input and not its result."""

    def field(text: str) -> Expr:
        if declared := inputs.get(text.strip()):
            return Expr(Op.INPUT, declared.kind, data=declared)
        return names.formula(node._replace(value=text))

    with Faults.collect() as faults, located(node):
        return templates.parse(text_of(node), lambda text: faults.attempt(field, text))


def _completed(node: Node, layout: Layout, fields: Iterable[Field]) -> Layout:
    """The layout, implying the default for each field that only other templates have."""
    implied = dict(layout.implied)
    for declared, *_ in fields:
        if declared.name not in layout.fields and declared.name not in implied:
            if (
                not isinstance(declared, Option)
                or (omitted := segments.when_omitted(declared)) is None
            ):
                message = f'"{declared.name}" is in another template and has no default'
                raise error_at(node, f"{message}, so this one needs it too")
            implied[declared.name] = omitted
    return layout._replace(implied=implied)
