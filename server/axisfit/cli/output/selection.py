"""The text output of `select`: one ranking across the families, then a section for each."""

from collections.abc import Mapping, Sequence

from axisfit.cli.output import comparison, limits, product, values, words
from axisfit.cli.output.page import Page, Phrases, Row
from axisfit.cli.output.stated import Stated
from axisfit.errors import listing
from axisfit.numbers import show
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED, Configuration
from axisfit.v1.configurator_pb2 import FamilyVerdict, SelectResponse
from axisfit.v1.family_pb2 import Family


def selected(families: Mapping[str, Family], answer: SelectResponse, detailed: bool = False) -> str:
    """The report of `select`: the recommendations, and why other sizes and families are out."""
    page = Page(detailed)
    ignored = {verdict.family: verdict.ignored_inputs for verdict in answer.families}
    if found := answer.recommendations:
        how = product.ranked_by_price(found[0]) if found[0].HasField("price") else "smallest first"
        if ignored[found[0].family] and not words.caveat(*found):
            page.heading(f"Recommended, {how}, but a stated input is not checked", "yellow")
        else:
            words.headline(page, f"Recommended, {how}", *found)
    else:
        page.heading("Nothing fits. The nearest misses (not valid: do not order them)", "red")
    applying = (families[verdict.family] for verdict in answer.families if verdict.applies)
    words.day(page, answer.day, *applying)
    _listed(page, families, found or answer.nearest_misses, ignored)
    comparison.side_by_side(page, families, found)
    order = [each.family for each in found] + list(families)
    for verdict in sorted(answer.families, key=lambda each: order.index(each.family)):
        if verdict.applies:
            _family(page, families[verdict.family], verdict, found)
    if others := [verdict for verdict in answer.families if not verdict.applies]:
        page.heading("Not for this application")
        page.table(Row([verdict.family, verdict.message]) for verdict in others)
    return words.with_footer(page, answer.revision, "--details")


def _listed(
    page: Page,
    families: Mapping[str, Family],
    found: Sequence[Configuration],
    ignored: Mapping[str, Sequence[str]],
) -> None:
    for number, each in enumerate(found, 1):
        family = families[each.family]
        label = f"{number:{len(str(len(found)))}}. "
        product.identity(page, family, each, label)
        page.text(Phrases([family.name, *_standing(each)], ";"), 2 + len(label))
        if names := ignored[family.name]:
            page.text(listing(names, "and"), 2 + len(label), "without regard to ", "yellow")
        product.unchecked_requirements(page, each, 2 + len(label))
        product.price(page, each, 2 + len(label))
        for check in each.checks:
            if check.outcome == OUTCOME_FAILED:
                page.text(check.message, 2 + len(label), "- ", "red")


def _standing(found: Configuration) -> list[str]:
    phrases = [
        f"{_margin(found.margin)}: {words.check_title(check)}"
        for check in found.checks
        if check.rule == found.governing_rule and found.HasField("margin")
    ]
    return phrases if found.verified else [*phrases, "not verified"]


def _margin(margin: float) -> str:
    if margin < -1:
        return f"{show(1 - margin)} times the limit"
    return f"{show(100 * abs(margin), 2)} % {'margin' if margin >= 0 else 'over'}"


def _family(
    page: Page, family: Family, verdict: FamilyVerdict, found: Sequence[Configuration]
) -> None:
    page.heading(words.title(family))
    page.text(verdict.message)
    for requirement in verdict.requirements:
        page.text(words.cited(page, requirement.message, requirement.source))
    if verdict.ignored_inputs:
        page.text(f"It does not check {listing(verdict.ignored_inputs)}.", colour="yellow")
    own = [(number, each) for number, each in enumerate(found, 1) if each.family == family.name]
    sizes = verdict.sizes
    shown = {each.choices.get(sizes.name) for _, each in own}
    if rest := [size.value for size in sizes.values if size.available and size.value not in shown]:
        among = [size.value for size in sizes.values]
        page.text(words.spans(rest, among), label="These fit too, and rank lower: ")
    for number, best in own[:1]:
        whose = f" (no. {number})"
        if page.detailed:
            product.details(page, family, best, whose)
        else:
            limits.unchecked(page, best, whose)
            limits.envelope(page, family, best, whose)
            product.advisories(page, best, whose)
    product.further_reviews(page, own)
    values.ruled_out(page, family, [sizes], Stated(family, {}), f"Ruled out ({family.name})")
