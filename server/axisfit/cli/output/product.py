"""Prints one configuration: its order code, checks, advisories, parts and results."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import chain, repeat

from axisfit.cli.output import bom, limits, words
from axisfit.cli.output.grids import grid
from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.errors import listing
from axisfit.numbers import show
from axisfit.v1.configuration_pb2 import Configuration, Part
from axisfit.v1.family_pb2 import Family, OptionDefinition

_MOST_ROWS = 24


def identity(page: Page, family: Family, found: Configuration, label: str = "") -> None:
    """Print the order code or the parts' codes, and the non-default values that they leave out."""
    defaults = {option.name: option.default_value for option in _present(family, found)}
    telling = [name for name in defaults if found.choices[name] != defaults[name]]
    if not codes(page, found, label) and label:
        page.text(words.settings(telling or defaults, found.choices), label=label)
        return
    beside = untold(telling, family, found)
    for word, is_assumed in ("with ", False), ("assuming ", True):
        if names := [name for name in beside if (name in found.assumed) == is_assumed]:
            page.text(words.settings(names, found.choices), 2 + len(label), word)


def codes(page: Page, found: Configuration, label: str) -> bool:
    """Print the order code or, without one, those of the parts. Says whether there was any."""
    if found.order_code:
        page.text(Phrases([found.order_code]), label=label)
        return True
    coded = _coded_parts(found)
    labels = chain([label.rstrip()], repeat(""))
    width = max((len(part.title) for part in coded), default=0)
    for lead, part in zip(labels, coded, strict=False):
        line = f"{lead:{len(label)}}{part.title:{width}}  {part.order_code}"
        page.text(Phrases([line]))
    return bool(coded)


def untold(names: Iterable[str], family: Family, found: Configuration) -> list[str]:
    """Those of some options whose values are not in what `codes` prints."""
    if found.order_code:
        told = {option.name for option in family.options if option.in_order_code}
    else:
        coded = tuple(f"{part.name}." for part in _coded_parts(found))
        told = {o.name for o in family.options if o.in_part_order_code and o.name.startswith(coded)}
    return [each for each in names if each not in told]


def _coded_parts(found: Configuration) -> list[Part]:
    return [part for part in found.parts if part.order_code]


def unchecked_requirements(page: Page, found: Configuration, indent: int = 2) -> None:
    """Print the checks that the request asks for but that could not be made."""
    titles = [words.check_title(c) for c in found.checks if c.rule in found.unchecked_requirements]
    if titles:
        page.text(Phrases(titles, ";"), indent, "Stated, but not checked: ", "yellow")


def unverified(page: Page, found: Configuration, indent: int) -> None:
    """Print the checks that lack a maker's figure, but for those told as unchecked requirements."""
    lacking = (c for c in found.checks if c.missing_figures)
    others = (c for c in lacking if c.rule not in found.unchecked_requirements)
    if titles := [*map(words.check_title, others)]:
        page.text(Phrases(titles, ";"), indent, "Not verified: ", "yellow")


def price(page: Page, found: Configuration, indent: int) -> None:
    """Print the price of one piece, or why there is none, if the answer has prices."""
    if found.price.unit_price:
        page.text(f"{Decimal(found.price.unit_price):,f} {found.price.currency}", indent)
        for why in dict.fromkeys(line.why_review for line in found.price.lines if line.why_review):
            page.text(why, indent, "Review: ", "yellow")
    elif found.HasField("price"):
        why = next((line.why_unpriced for line in found.price.lines if line.why_unpriced), "")
        page.text(why, indent, "Unpriced: ", "yellow")


def ranked_by_price(found: Configuration) -> str:
    """A phrase that names the day and the price list behind a ranking by price."""
    return f"cheapest first (one piece on {found.price.day}, price list {found.price.price_list})"


def details(page: Page, family: Family, found: Configuration, whose: str = "") -> None:
    """Print a valid configuration's checks, envelope, advisories, parts and bill of materials."""
    limits.used(page, found, whose)
    limits.unchecked(page, found, whose)
    limits.envelope(page, family, found, whose)
    tables(page, found, whose)
    advisories(page, found, whose)
    if page.detailed or found.order_code or len(_coded_parts(found)) < len(found.parts):
        bom.parts(page, found, whose)  # otherwise `codes` has named them all
    bom.bill(page, found, whose)
    if page.detailed:
        _results(page, family, found, whose)
        page.heading(f"Options{whose}")
        page.table(_option_rows(family, found))


def tables(page: Page, found: Configuration, whose: str) -> None:
    """Print the result tables. A long one is cut short, unless the page is detailed."""
    for table in found.result_tables:
        rows = table.rows if page.detailed else table.rows[:_MOST_ROWS]
        page.heading(f"{table.title}{whose}")
        headings = [[c.title for c in table.columns], [c.unit for c in table.columns]]
        cells = (
            [
                row.title,
                *(show(row.values[c.name]) if c.name in row.values else "-" for c in table.columns),
            ]
            for row in rows
        )
        grid(page, [*(["", *each] for each in headings), *cells])
        if len(rows) < table.row_count:
            page.text(f"These are the first {len(rows)} of {table.row_count:,} rows.")


def advisories(page: Page, found: Configuration, whose: str) -> None:
    """Print the advisories, starting with those that need review."""
    groups = words.grouped((each.needs_review, each) for each in found.advisories)
    for needs_review in sorted(groups, reverse=True):
        if needs_review:
            page.heading(f"Needs review before ordering{whose}", "yellow")
        else:
            page.heading(f"Advisories{whose}")
        for advisory in groups[needs_review]:
            page.text(words.cited(page, advisory.message, advisory.source), label="- ")


def further_reviews(page: Page, numbered: Sequence[tuple[int, Configuration]]) -> None:
    """Print the advisories that need review and that the first configuration does not have."""
    told = {advisory.id for _, first in numbered[:1] for advisory in first.advisories}
    further = words.grouped(
        (words.cited(page, advisory.message, advisory.source), number)
        for number, each in numbered[1:]
        for advisory in each.advisories
        if advisory.needs_review and advisory.id not in told
    )
    if further:
        page.heading("Also needs review before ordering", "yellow")
    for sentence, numbers in further.items():
        page.text(f"No. {listing(list(map(str, numbers)), 'and')}: {sentence}", label="- ")


def _results(page: Page, family: Family, found: Configuration, whose: str) -> None:
    """Print the product's own results, and then those of each part."""
    known = (result for result in family.results if result.name in found.results)
    groups = words.grouped((result.name.rpartition(".")[0], result) for result in known)
    for name, title in {"": "", **{part.name: part.title for part in family.parts}}.items():
        if name in groups:
            page.heading(f"Results{f': {title}' if title else ''}{whose}")
        rows = (
            Row([show(found.results[r.name]), r.unit, r.title.removeprefix(f"{title}: ") or r.name])
            for r in groups.get(name, ())
        )
        page.table(rows, right=[0])


def _present(family: Family, found: Configuration) -> list[OptionDefinition]:
    return [option for option in family.options if option.name in found.choices]


def _option_rows(family: Family, found: Configuration) -> Iterator[Row]:
    for option in _present(family, found):
        value = found.choices[option.name]
        meaning = next(each.description for each in option.values if each.value == value)
        note = "(assumed)" if option.name in found.assumed else ""
        yield Row([option.name, value, f"{meaning} {note}".strip()])
