"""The keys of a file of cases, and the JSON Schemas that editors use."""

import json

from axisfit.packs.schema import NOTHING, Schema, either, entry, flag, named, requiring, text
from axisfit.packs.spec import PACK


def _some(description: str, fewest: int = 1) -> Schema:
    several = {"type": "array", "items": text(), "minItems": fewest}
    return either(text(), several, description=description)


def _each(item: Schema, description: str) -> Schema:
    return named(item, description) | {"type": "object", "minProperties": 1}


_FIGURE = text("46.2, 46.2 +- 0.3, 46.2 +- 1 %, or none.")
_REQUEST = {
    "order_code": either(text(), NOTHING, description="The order code to check."),
    "choices": named(either(text(), NOTHING), "Values of options; null takes one away."),
    "exclusions": named(either(_some(""), NOTHING), "Values that options must not have."),
    "application": named({}, "Inputs; null takes one away."),
    "verified_only": either(flag("Reject what lacks a figure of the maker's."), NOTHING),
    "day": either(text(), NOTHING, description="As YYYY-MM-DD. A pack with dates needs it."),
}
REQUEST = entry(**_REQUEST)
EXPECT = entry(
    valid=flag("Whether the request can be completed to a valid configuration."),
    verified=flag("Whether no check of the product lacks a figure."),
    count={"description": "The number of valid configurations.", "type": ["integer", "string"]},
    available=_each(_some("", fewest=0), "For each option, exactly the available values."),
    unavailable=_each(_some(""), "For each option, some values that are not available."),
    absent=_some("Options, lists or parts that no valid configuration has."),
    ranges=_each(_some("", fewest=0), "For product inputs, the intervals that fit: 10 to 250."),
    fails=_some("Rules that fail."),
    passes=_some("Rules that pass."),
    not_checked=_some("Rules that lack an input or a figure."),
    choices=_each(text(), 'Values that the product has; "" for an option that it has not.'),
    order_code=text("The product's order code."),
    parts=_each(text(), "The order code of each of some parts, or else its id; or none."),
    results=_each(_FIGURE, "Results of the product."),
    bom=_each(_FIGURE, "Items of the bill of materials, with their quantities."),
    advisories=_some('Advisories that are given or, after "not", are not.'),
    requirements=_some('Requirements that apply or, after "not", do not.'),
    says=_some("Parts of messages."),
    refused=_some("Words of the error with which the request is refused."),
) | {"minProperties": 1}
CASE = entry(
    like=text("An earlier case in this file, whose request this one amends."),
    source=text("Where the expected figures come from."),
    **_REQUEST,
    expect=EXPECT,
) | requiring("expect")
CASES = entry(shared=REQUEST, cases=_each(CASE, "The cases, by name.")) | requiring("cases")
SCHEMAS = {"pack": PACK, "cases": CASES}


def schema_text(kind: str) -> str:
    """The schema of one kind of file, as JSON."""
    # Draft 7 is the newest that all the common YAML editors read.
    dialect = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return json.dumps(dialect | {"title": f"axisfit {kind}"} | SCHEMAS[kind], indent=2)
