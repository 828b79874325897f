"""Every key of the pack format. The loader accepts these keys, and the JSON Schema is `PACK`."""

from axisfit.packs.schema import (
    NOTHING,
    by_key,
    either,
    entry,
    flag,
    list_of,
    named,
    number,
    one_of,
    requiring,
    text,
    word,
)

_TITLE = {"title": text("A name for people.")}
_SOURCE = {"source": text("Where it comes from, such as a catalogue and its page.")}
_WHEN = {"when": text("A condition that restricts it to where it applies.")}
_UNIT = {"unit": text("The unit, such as mm or N.")}
_MESSAGE = {"message": text("A sentence, in which {expression} stands for its value.")}
_ID = {"id": text("A stable name, such as load.rating.")}
_PREFIX = {"prefix": text("Goes before the names of the table's columns.")}
_TABLE = {"table": text("A CSV or XLSX file in catalogs/<family>/.")}
_BOUNDS = {"at_most": text("The upper limit."), "at_least": text("The lower limit.")}
_VALUES = either(
    list_of(text()), named(either(text(), NOTHING)), description="A list, or each with its meaning."
)

DATED_VALUE = entry(
    title=text("What the value means."),
    valid_from=text("The first day on which it can be ordered, as YYYY-MM-DD."),
    valid_until=text("The last day on which it can be ordered, as YYYY-MM-DD."),
    successor=text("The value that takes its place."),
)
OPTION = entry(
    **_TITLE,
    **_WHEN,
    values=either(
        list_of(text()),
        named(either(text(), DATED_VALUE, NOTHING)),
        description=_VALUES["description"],
    ),
    values_from=text("A table with a column of this option's name."),
    default=text("The value that is preferred, and left out of an id."),
    type=word("With number, the values can be used in arithmetic.", "text", "number"),
    multiple=flag("Whether several values may be chosen, each with yes or no."),
) | either(requiring("values"), requiring("values_from"))

COUNT = entry(
    min=number("The fewest pieces; 0 if left out."), max=number("The most pieces.")
) | requiring("max")
PART = entry(
    **_TITLE,
    **_WHEN,
    family=text("The family that it is from."),
    count=COUNT,
    inputs=named(
        either(text(), NOTHING),
        "An expression for each of its inputs that is bound; null for one that it does without.",
    ),
    omitted_when=text("Where this holds, it is not listed or ordered, but keeps its options."),
    hide=list_of(text(), "Its results and advisories that the assembly does not report."),
) | requiring("family")
PRODUCT = entry(
    value=text("What goes into the order code and the id."),
    repair_from=text("The value that is most likely to be valid."),
)
_DEFAULT = {"default": text("Its value when a request gives none.")}
_ANY_INPUT = _TITLE | {
    "description": text("More about it, for people."),
    "type": word("Implied by values or columns.", "number", "boolean", "text", "list"),
    "requirement": flag("Whether it says what the product must reach."),
    "headings": list_of(text(), "For a column: what a table may call it, beside its title."),
}
INPUT_BOUNDS = {
    "min": number("The least that it may be."),
    "max": number("The most that it may be."),
    "above": number("It must be more than this."),
    "usual_max": number("A larger size is allowed, but is unlikely to be meant."),
}
_STEP = {"step": number("It must be min, or else 0, plus a whole multiple of this.")}
_IN_PRODUCT = {"product": either(PRODUCT, NOTHING, description="Makes it part of the product.")}
_ROWS = {
    "columns": named({"$ref": "#/definitions/input"}, "The columns of a list."),
    "forms": list_of(list_of(text()), "The sets of columns that a row may have."),
}
INPUT_BY_TYPE = {
    "number": _ANY_INPUT | _UNIT | INPUT_BOUNDS | _STEP | _DEFAULT | _IN_PRODUCT,
    "boolean": _ANY_INPUT | _DEFAULT,
    "text": _ANY_INPUT | {"values": _VALUES} | _DEFAULT,
    "list": _ANY_INPUT | _ROWS,
}
INPUT = entry(**{key: shape for keys in INPUT_BY_TYPE.values() for key, shape in keys.items()})
_REQUIRE = {"require": text("A condition that must be true.")}
INPUT_CHECK = entry(
    field=text("The input, or the column of a list, that is refused."),
    **_WHEN,
    **_REQUIRE,
    **_MESSAGE,
) | requiring("field", "require", "message")
DERIVED_COLUMN = entry(**_TITLE, **_UNIT)
DERIVED_ROW = entry(
    title=text("Its name, in which {row} is the number of the row that it comes from."),
    **_WHEN,
    cells=named(text(), "An expression for each of its columns."),
) | requiring("cells")
DERIVED_LIST = entry(
    **{"from": text("The list from which it is worked out.")},
    columns=named(either(DERIVED_COLUMN, NOTHING), "Further columns, which no request states."),
    rows=list_of(DERIVED_ROW, "The rows that each row of that list gives."),
    **_SOURCE,
) | requiring("from", "rows")
BAND = entry(
    of=text("The expression that picks the row."),
    above=text("The column of lower bounds, which are excluded."),
    up_to=text("The column of upper bounds."),
) | requiring("of", "above", "up_to")
_MATCH = {"match": named(text(), "Key columns, and the expressions that they must equal.")}
LOOKUP = entry(**_TABLE, **_PREFIX, **_MATCH, band=BAND) | requiring("table")

_NEEDS = {
    "needs": list_of(text(), "It is not known, or not checked, where one of these is missing.")
}
_FORMULA = {"formula": text("An expression.")}
_BRANCH = {"then": text("The value in this case."), "else": text("The value in any other.")}
CASE = entry(**_WHEN, **_BRANCH) | one_of(*_BRANCH)
_CASES = {"cases": list_of(CASE, "The first that holds gives the value.")}
VALUE = entry(**_FORMULA, **_CASES, **_NEEDS, **_TITLE, **_SOURCE) | one_of("formula", "cases")
_TEXT_OR_VALUE = either(text(), VALUE)
FUNCTION = entry(
    parameters=list_of(text(), "The names of its arguments."),
    **_FORMULA,
    **_UNIT,
    **_TITLE,
    **_SOURCE,
) | requiring("formula")
RESULT = entry(**_TITLE, **_UNIT, **_FORMULA, **_WHEN, **_SOURCE)
RESULT_COLUMN = entry(**_TITLE, **_UNIT, **_FORMULA)
RESULT_TABLE = entry(
    **_TITLE, **_WHEN, columns=named(either(RESULT_COLUMN, NOTHING), "The figures of each row.")
) | requiring("columns")

_FOR_EACH = {"for_each": text("A list or a counted part, for whose members it is repeated.")}
_HEAD = _ID | _TITLE | _SOURCE
_TEXTS = _MESSAGE | {
    "not_checked": text("What to say when a figure is missing."),
    "title_with": text("Ends the check's title, such as: safety factor {safety}."),
}
_LIMIT = {
    "actual": text("The figure that is limited."),
    "fit": flag("Whether the limit may be met exactly with no risk."),
}
_AT_BEST = {"at_best": text("Judges the limit at best where it is unknown: a message, or true.")}
_DEMAND = _WHEN | _REQUIRE | _LIMIT | _BOUNDS | _UNIT | _AT_BEST | _NEEDS
DEMANDS = ("require", *_BOUNDS)
_ONLY_NEEDS = requiring("needs") | {"not": either(*map(requiring, DEMANDS))}
_DEMANDING = {
    "oneOf": [*map(requiring, DEMANDS), _ONLY_NEEDS],
    "dependencies": {key: ["actual"] for key in (*_BOUNDS, "at_best")},
}
_CALCULATED = (
    _HEAD | _FOR_EACH | _TEXTS | {"background": flag("Whether it says what exists at all.")}
)
CLAUSE = entry(**_DEMAND, **_TEXTS) | _DEMANDING
TABLES = _TABLE | {"forbid": text("A table of the combinations that do not exist.")}
TABLE_RULE = (
    entry(**_HEAD, **TABLES, **_PREFIX, **_MESSAGE) | requiring("id", "message") | one_of(*TABLES)
)
RULE_OF_CLAUSES = entry(
    **_CALCULATED, **_WHEN, all=list_of(CLAUSE, "Clauses that must all hold.")
) | requiring("id")
PLAIN_RULE = entry(**_CALCULATED, **_DEMAND) | requiring("id") | _DEMANDING
_RULE = by_key((*TABLES,), TABLE_RULE, by_key(("all",), RULE_OF_CLAUSES, PLAIN_RULE))

_INFERRED = _ID | _WHEN | _SOURCE | {"follows": list_of(text(), "Entries that must have fired.")}
REQUIREMENT = (
    entry(**_INFERRED, input=text("The input that is bounded."), **_BOUNDS, **_MESSAGE)
    | requiring("id", "input", "message")
    | one_of(*_BOUNDS)
)
BOM_LINE = entry(
    **_INFERRED,
    **_FOR_EACH,
    part_of=text("The line in which this one is nested."),
    item=text("The part number, or another stable name."),
    description=text("What it is."),
    quantity=text("An expression; 1 if left out."),
    **_UNIT,
) | requiring("id", "item")
_REVIEW = {"needs_review": flag("Whether a person should look at it before ordering.")}
ADVISORY = entry(**_INFERRED, **_FOR_EACH, **_MESSAGE, **_REVIEW) | requiring("id", "message")

_TEMPLATE = {"template": text("Fixed words and {fields}; a part in [brackets] is optional.")}
_ONLY = {"only": named(_VALUES, "The values that it can say.")}
LAYOUT = entry(**_TEMPLATE, **_ONLY) | requiring("template")
ORDER_CODE = entry(
    **_TEMPLATE,
    prefix=text("May stand before a pasted code; never written."),
    templates=list_of(either(text(), LAYOUT), "The first that can say a product writes it."),
    spellings=named(_VALUES, "How the values of each option are written."),
) | one_of("template", "templates")
RANKING = entry(
    by=list_of(text(), "Expressions; the lowest comes first."),
    differ_in=list_of(text(), "One recommendation for each combination of these."),
    compare=list_of(text(), "The results by which recommendations are compared."),
)
# No key is required of a file, as a family may add to the selection of its include.
SELECTION = entry(
    **_WHEN,
    needs=text("What the condition asks for, in words."),
    option=text("The option whose values are the family's sizes."),
    by=text("How large a configuration is."),
    precedence=number("Among families at equal size, the higher comes first; 0 if left out."),
)
GROWTH = entry(
    **_TITLE,
    multiplies=list_of(text(), "Inputs that grow with the factor."),
    divides=list_of(text(), "Inputs that shrink with it."),
)
_AXES = _TITLE | {
    "x_title": text("What the horizontal axis measures."),
    "y_title": text("What the vertical axis measures."),
}
_SWEEP = {
    "sweep": text("The numeric input along the horizontal axis."),
    "from": text("An expression for where the axis starts."),
    "to": text("An expression for where it ends."),
    "rules": list_of(text(), "The ids of the rules whose limits are drawn."),
}
SWEEP_CHART = entry(
    **_AXES,
    **_SWEEP,
    at=text("The expression that stands in for the input in the rules, if one does."),
    logarithmic=flag("Whether both axes are logarithmic."),
) | requiring(*_SWEEP)
SLOPE = entry(
    **{"from": text("The figure at the start of each row.")}, to=text("The figure at its end.")
) | requiring("from", "to")
PROFILE = {
    "width": text("An expression for each row's share of the horizontal axis."),
    "lines": named(either(text(), SLOPE), "The title of each line, and its expression."),
}
LIST_CHART = entry(
    **_AXES,
    **_WHEN,
    **PROFILE,
    **_UNIT,
    x_unit=text("The unit of the widths, which are then drawn as they are and not as shares."),
) | requiring(*PROFILE)
EXAMPLE = entry(
    **_TITLE,
    application=named({}, "Its inputs, as in a request file."),
    choices=named(text(), "Its choices."),
) | requiring("title")

# The top-level keys. None is required of a file, as a pack may be split over several.
SINGLE = {
    "format": word("The version of the pack format.", 1, "1"),
    "family": text("The name of the pack's folder."),
    "replaces": word("Serves this pack in place of the bundled one of its name.", "bundled"),
    "gives_way": flag("In a bundled pack: a user's pack may have its name without `replaces`."),
    **_TITLE,
    "description": text("What the family is, for people."),
    **_SOURCE,
    "order_code": ORDER_CODE,
    "ranking": RANKING,
    "selection": SELECTION,
}
NAMED = {
    "groups": named(list_of(text()), "Words for which entries with <group> are repeated."),
    "parts": named(PART, "The families that this one is built from."),
    "options": named(OPTION, "What is chosen."),
    "inputs": named({"$ref": "#/definitions/input"}, "What an application states."),
    "derived_lists": named(DERIVED_LIST, "Lists that are worked out from another, if it is given."),
    "values": named(_TEXT_OR_VALUE, "Named formulas."),
    "fallbacks": named(_TEXT_OR_VALUE, "Values that count unless `values` has their names."),
    "titles": named(text(), "What a report calls each of these figures and values."),
    "functions": named(FUNCTION, "Formulas with parameters."),
    "at_best": named(_TEXT_OR_VALUE, "The kindest that each name can be where it is missing."),
    "results": named(either(RESULT, NOTHING), "What is reported."),
    "result_tables": named(RESULT_TABLE, "What is reported for each row of a list."),
    "repair_effects": named(text(), "What the machine sees of a product, each under its title."),
    "envelope": named(GROWTH, "The directions in which an application can grow."),
    "charts": named(by_key((*PROFILE,), LIST_CHART, SWEEP_CHART), "Limits and lists to draw."),
}
LISTED = {
    "include": list_of(text(), "Folders rules/_<name>/ whose files are part of this pack."),
    "exports": list_of(text(), "Names that an assembly can read, beside options and results."),
    "input_checks": list_of(INPUT_CHECK, "Conditions that refuse a request as a whole."),
    "lookups": list_of(LOOKUP, "Tables that only supply figures."),
    "rules": list_of(_RULE, "What must hold."),
    "requirements": list_of(REQUIREMENT, "Bounds that an application implies."),
    "bom": list_of(BOM_LINE, "The bill of materials."),
    "advisories": list_of(ADVISORY, "Things to know."),
    "examples": list_of(EXAMPLE, "Requests to start from."),
}
PACK = entry(**SINGLE, **NAMED, **LISTED) | {"definitions": {"input": either(INPUT, NOTHING)}}
