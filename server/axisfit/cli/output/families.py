"""The text output of `families`."""

from collections.abc import Iterator, Sequence
from typing import Literal

from axisfit.cli.output import words
from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.errors import listing
from axisfit.numbers import exact, show
from axisfit.v1 import family_pb2
from axisfit.v1.family_pb2 import Family, InputDefinition, ValueDefinition

_BOUNDS: dict[Literal["above", "min", "max"], str] = {
    "above": "above",
    "min": "from",
    "max": "up to",
}
_BOUND_FIGURES = 10
_MOST_LINES = 20


def listed(families: Sequence[Family]) -> str:
    """One line for each family."""
    page = Page()
    page.table((Row([family.name, family.title]) for family in families), indent=0)
    return str(page)


def described(family: Family, detailed: bool = False) -> str:
    """A family's parts, options and inputs; if `detailed`, its rules and results too."""
    page = Page(detailed)
    page.heading(words.title(family))
    if family.description:
        page.text(family.description)
    if family.source:
        page.text(family.source, label="Source: ")
    page.text(family.revision, label="Revision: ")
    sections = {
        "Parts": [Row([p.name, p.family, _own_title(p.title, p.name)]) for p in family.parts],
        'Options (under "choices")': list(_option_rows(family)),
        'Inputs (under "application")': [
            row for each in family.inputs for row in _input_rows(each, detailed)
        ],
    }
    if detailed:
        sections["Rules"] = list(_rule_rows(family))
        sections["Results"] = [Row([r.name, _with_unit(r.title, r.unit)]) for r in family.results]
    for heading, rows in sections.items():
        if rows:
            page.heading(heading)
            page.table(rows)
    if not detailed:
        page.gap()
        page.text("For the inputs' bounds, the rules and the results, add --details.", indent=0)
    return str(page)


def _option_rows(family: Family) -> Iterator[Row]:
    first_with: dict[str, str] = {}
    for option in family.options:
        default = f"default {option.default_value}" if option.default_value else ""
        listed_in = option.list_title and f"one of the list {option.list_title}"
        when = option.when and f"only if {option.when}"
        title = _own_title(option.title, option.name)
        about = "; ".join(filter(None, [title, listed_in, default, when]))
        values = _values(option.values)
        first = first_with.setdefault("".join(values), option.name)
        if first != option.name and len("".join(values)) > len(same := f"the same as {first}"):
            values = [same]
        yield from _entry(option.name, about, *values)


def _input_rows(definition: InputDefinition, detailed: bool, indent: str = "") -> Iterator[Row]:
    title = _with_unit(_own_title(definition.title, definition.name), definition.unit)
    about = "; ".join(filter(None, [title, *_terms(definition, detailed)]))
    forms = "; or ".join(listing(form.columns, "and") for form in definition.forms)
    yield from _entry(
        indent + definition.name,
        about,
        definition.description,
        *_values(definition.values),
        forms and f"A row has {forms}.",
    )
    for column in definition.columns:
        yield from _input_rows(column, detailed, indent + "  ")


def _terms(definition: InputDefinition, detailed: bool) -> Iterator[str]:
    if definition.type == family_pb2.INPUT_TYPE_BOOLEAN:
        yield "true or false"
    if definition.type == family_pb2.INPUT_TYPE_LIST:
        yield "a list of rows"
    bounds = [
        f"{word} {show(getattr(definition, bound), _BOUND_FIGURES)}"
        for bound, word in _BOUNDS.items()
        if detailed and definition.HasField(bound)
    ]
    yield " ".join(bounds)
    if definition.HasField("step"):
        start = f" from {exact(definition.min)}" if definition.min and not detailed else ""
        yield f"in steps of {exact(definition.step)}{start}"
    default = definition.default_value
    if default.HasField("number_value"):
        yield f"default {exact(default.number_value)}"
    elif default.string_value or default.bool_value:
        yield f"default {default.string_value or 'true'}"
    if definition.part_of_product:
        yield "part of the product"


def _rule_rows(family: Family) -> Iterator[Row]:
    for rule in family.rules:
        source = rule.source and f"source: {rule.source}"
        yield from _entry(rule.id, _own_title(rule.title, rule.id), source)


def _entry(name: str, *paragraphs: str) -> Iterator[Row]:
    first, *others = [paragraph for paragraph in paragraphs if paragraph] or [""]
    yield Row([name, first])
    yield from (Row(["", other]) for other in others)


def _values(values: Sequence[ValueDefinition]) -> list[str]:
    """One line for each value if the values are few and have descriptions; else one paragraph."""
    told = {value.value: _about(value) for value in values}
    if len(told) <= _MOST_LINES and any(told.values()):
        return [f"{value}: {about}".removesuffix(": ") for value, about in told.items()]
    return [Phrases(f"{value} ({about})".removesuffix(" ()") for value, about in told.items())]


def _about(value: ValueDefinition) -> str:
    dates = {"from": value.valid_from, "until": value.valid_until, "successor": value.successor}
    terms = (f"{word} {text}" for word, text in dates.items() if text)
    return "; ".join(filter(None, [value.description, *terms]))


def _own_title(title: str, name: str) -> str:
    return "" if title == name else title


def _with_unit(title: str, unit: str) -> str:
    return f"{title} [{unit}]".lstrip() if unit else title
