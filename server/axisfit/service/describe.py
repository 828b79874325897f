"""Describes a pack to clients."""

from collections.abc import Iterator, Mapping

from google.protobuf.json_format import ParseDict

from axisfit.domain.inputs import Reader
from axisfit.expr.types import Kind
from axisfit.messages.values import to_struct
from axisfit.packs.model import Dates, Input, Option, Pack
from axisfit.v1 import family_pb2 as api

_INPUT_TYPES = {
    Kind.NUMBER: api.INPUT_TYPE_NUMBER,
    Kind.CONDITION: api.INPUT_TYPE_BOOLEAN,
    Kind.TEXT: api.INPUT_TYPE_TEXT,
    Kind.LIST: api.INPUT_TYPE_LIST,
}


def summary(pack: Pack) -> api.Family:
    """A family's name, title, description, source and revision, and what Select needs for it."""
    return api.Family(
        name=pack.family,
        title=pack.title,
        description=pack.description,
        source=pack.source,
        revision=pack.revision,
        selection_needs=pack.selection.needs if pack.selection else "",
    )


def in_full(pack: Pack) -> api.Family:
    """A family with its options, inputs, rules, results and examples."""
    family = summary(pack)
    told = _told(pack)
    told_by_parts = {f"{part.name}.{name}" for part in pack.parts for name in _told(part.pack)}
    for option in pack.options.values():
        family.options.add(
            name=option.name,
            title=option.title,
            values=_values(option.values, _dates(option)),
            when=option.when,
            list_title=option.list_title,
            part=option.part,
            default_value=option.default,
            in_order_code=option.name in told,
            in_part_order_code=option.name in told_by_parts,
        )
    family.inputs.extend(_input(i, name in pack.product_inputs) for name, i in pack.inputs.items())
    for part in pack.parts:
        family.parts.add(name=part.name, title=part.title, family=part.family)
    add = family.rules.add
    for table in pack.tables:
        add(id=table.id, title=table.title, source=table.source, background=True)
    for rule in (*pack.rules, *pack.implied_rules):
        add(id=rule.id, title=rule.title, source=rule.source, background=rule.background)
    for result in pack.results:
        family.results.add(name=result.name, title=result.title, unit=result.unit)
    family.compared_results.extend(pack.ranking.compare)
    for example in pack.examples:
        application = to_struct(example.application)
        choices = Reader(pack).choices(example.choices)
        family.examples.add(title=example.title, application=application, choices=choices)
    return family


def _told(pack: Pack) -> set[str]:
    """The names whose value each of a pack's order codes tells."""
    layouts = pack.order_code.layouts if pack.order_code else ()
    told = [{*layout.fields, *layout.implied} for layout in layouts]
    return set.intersection(*told) if told else set()


def _dates(option: Option) -> Mapping[str, Dates]:
    if option.successor:
        return {value: d._replace(successor=option.successor) for value, d in option.dates.items()}
    return option.dates


def _values(
    values: Mapping[str, str], dates: Mapping[str, Dates] = {}
) -> Iterator[api.ValueDefinition]:
    for value, text in values.items():
        dated = {
            key: str(each) for key, each in dates.get(value, Dates())._asdict().items() if each
        }
        yield api.ValueDefinition(value=value, description=text, **dated)


def _input(declared: Input, part_of_product: bool = False) -> api.InputDefinition:
    definition = api.InputDefinition(
        name=declared.name,
        title=declared.title,
        description=declared.description,
        type=_INPUT_TYPES[declared.kind],
        unit=declared.unit,
        min=declared.min,
        max=declared.max,
        above=declared.above,
        step=declared.step,
        values=_values(declared.values),
        columns=map(_input, declared.stated_columns.values()),
        forms=[api.RowForm(columns=form) for form in declared.forms],
        part_of_product=part_of_product,
    )
    if declared.default is not None:
        ParseDict(declared.default, definition.default_value)  # type: ignore[arg-type]
    return definition
