"""Reads the templates of a pack's order code."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import cast

from axisfit import numbers
from axisfit.errors import quote, unknown
from axisfit.expr import each, templates
from axisfit.expr.each import Members
from axisfit.expr.types import NO, YES, Expr, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at, items_of, key_of, pairs_of, text_of
from axisfit.packs.model import (
    ABSENT,
    DEFAULT_OR_ABSENT,
    Field,
    Input,
    Layout,
    Option,
    OrderCode,
    Segment,
)
from axisfit.packs.names import Names, located

# The spaces and dashes that reading a code ignores: all but those between digits, and signs.
_IGNORED = re.compile(r"[ _-]+(?![0-9])|(?<=[^0-9])[ _-]+")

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
    """Each option's spellings by value. A plain list of values takes the `usual` spellings."""
    found: _Spellings = {}
    is_usual, usual = usual is None, usual or {}
    for name, node in nodes.items():
        with located(key_of(name, node)):
            option = names.resolve(name).data
        if isinstance(option, Members) and isinstance(node.value, dict) and is_usual:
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
    options = {member.label: min(member.present.options) for member in members.all}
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
        may_be_absent = bool(expr.data.conditions)
        unspelt = frozenset([ABSENT] if may_be_absent and name not in only else [])
        fields[name] = Field(expr.data, only.get(name, spellings), unspelt)
        return fields[name]

    def of_list(pieces: Sequence[str | Expr], several: Expr) -> Iterator[Segment]:
        """A segment for each member, written if it is chosen."""
        options = [names.resolve(min(member.present.options)) for member in several.data.all]
        labels = (member.label for member in several.data.all)
        words = [
            usual.get(o.data.name, {}).get(YES, label)
            for o, label in zip(options, labels, strict=True)
        ]
        _refuse_lookalikes(
            node,
            several.data.name,
            dict(zip((m.label for m in several.data.all), words, strict=True)),
        )
        for option, word in zip(options, words, strict=True):
            longer = tuple(w for w in words if w != word and w.upper().startswith(word.upper()))
            if longer and len(pieces) == 1:
                message = (
                    f"{quote(longer[0])} starts like {quote(word)}; put a sign before the field"
                )
                raise error_at(node, message)
            own = field(option)._replace(
                spellings={YES: word}, unspelt=frozenset([ABSENT, NO]), longer=longer
            )
            fields[option.data.name] = own
            yield _segment([piece if isinstance(piece, str) else own for piece in pieces], True)

    segments: list[Segment] = []
    for pieces, optional in _template(node, inputs, names).parts:
        read = [piece for piece in pieces if isinstance(piece, Expr)]
        if not (lists := [expr for expr in read if expr.op is Op.EACH]):
            segments.append(
                _segment([p if isinstance(p, str) else field(p) for p in pieces], optional)
            )
        elif optional and len(read) == 1 and each.is_list(lists[0]):
            segments += of_list(pieces, lists[0])
        else:
            message = "can be a field only if it is a list, alone in [brackets]"
            raise error_at(node, f"{lists[0].data.name} {message}")
    for declared, spellings, *_ in fields.values():
        _refuse_lookalikes(node, declared.name, spellings)
    implied = {name: list(values) for name, values in only.items() if name not in fields}
    for name, values in implied.items():
        if len(values) > 1:
            raise error_at(node, f'without the field "{name}", "only" can give it just one value')
    return Layout(tuple(segments), fields, {name: values[0] for name, values in implied.items()})


def _template(node: Node, inputs: Mapping[str, Input], names: Names) -> Template:
    """The template, in which a part's product input is the input and not its result."""

    def field(text: str) -> Expr:
        if declared := inputs.get(text.strip()):
            return Expr(Op.INPUT, declared.kind, data=declared)
        return names.formula(node._replace(value=text))

    with Faults.collect() as faults, located(node):
        return templates.parse(text_of(node), lambda text: faults.attempt(field, text))


def _segment(pieces: list[str | Field], optional: bool) -> Segment:
    fields = [piece for piece in pieces if isinstance(piece, Field)]
    omitted = {field.declared.name: _when_omitted(field.declared) for field in fields}
    if not optional or len(fields) > 1:
        pieces = [
            p if isinstance(p, str) else p._replace(may_be_empty=bool(p.unspelt)) for p in pieces
        ]
    defaults = {name: value for name, value in omitted.items() if optional and value is not None}
    return Segment(tuple(pieces), optional, defaults)


def _when_omitted(declared: Option | Input) -> str | None:
    """What a code means by leaving a field out; None if it stays open."""
    if isinstance(declared, Input):
        is_known = isinstance(declared.default, float) and not declared.conditions
        return numbers.exact(cast(float, declared.default)) if is_known else None
    if declared.conditions:
        return DEFAULT_OR_ABSENT if declared.default else ABSENT
    return declared.default


def _refuse_lookalikes(node: Node, name: str, spellings: Mapping[str, str]) -> None:
    """Refuse two values of a field whose spellings differ only in case, spaces or dashes."""
    seen: dict[str, str] = {}
    for value, spelling in spellings.items():
        if not (bare := _IGNORED.sub("", spelling.upper())):
            message = "has no spelling; to leave a default out, put its field in [brackets]"
            raise error_at(node, f"{name} {quote(value)} {message}")
        if (twin := seen.setdefault(bare, value)) != value:
            raise error_at(node, f"{name} {quote(twin)} and {quote(value)} are spelt alike")


def _completed(node: Node, layout: Layout, fields: Iterable[Field]) -> Layout:
    """The layout, implying the default for each field that only other templates have."""
    implied = dict(layout.implied)
    for declared, *_ in fields:
        if declared.name not in layout.fields and declared.name not in implied:
            if not isinstance(declared, Option) or (omitted := _when_omitted(declared)) is None:
                message = f'"{declared.name}" is in another template and has no default'
                raise error_at(node, f"{message}, so this one needs it too")
            implied[declared.name] = omitted
    return layout._replace(implied=implied)
