"""The text output of `configure` and `validate`: the verdict first, then the evidence."""

from collections.abc import Sequence

from axisfit.cli.output import comparison, conflicts, limits, product, ranges, values, words
from axisfit.cli.output.page import Page, Phrases
from axisfit.cli.output.stated import Stated
from axisfit.errors import listing
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.configuration_pb2 import OUTCOME_NOT_CHECKED, Configuration
from axisfit.v1.family_pb2 import Family


def configured(
    family: Family,
    request: api.ConfigureRequest,
    answer: api.ConfigureResponse,
    detailed: bool = False,
) -> str:
    """The report of `configure`: the configurations that fit, or else conflicts and repairs."""
    page = Page(detailed)
    count = int(answer.configuration_count)
    if count:
        verb = "exist" if words.are_untried(*answer.recommendations) else "fit"
        counted = f"1 configuration {verb}s" if count == 1 else f"{count:,} configurations {verb}"
        words.headline(page, f"{words.title(family)}: {counted}", *answer.recommendations)
    else:
        page.heading(f"{words.title(family)}: nothing fits", "red")
    stated = Stated(family, request.choices, request.exclusions)
    if stated.choices:
        page.text(stated.phrases(stated.choices), label="Chosen: ")
    if stated.excluded:
        page.text(stated.exclusions(), label="Excluded: ")
    _preamble(page, family, request, answer)
    if count:
        _what_fits(page, family, request, answer)
    else:
        _nothing_fits(page, family, stated, answer)
    if request.with_ranges:
        ranges.ranges(page, family, answer.ranges, values.absent_names(answer.options))
    if request.explain_options:
        # --explain asks for every reason, so cite the sources too.
        page.detailed = True
        conflicts.why_not(page, answer.options, stated)
    elif count:
        values.ruled_out(page, family, answer.options, stated)
    return words.with_footer(page, answer.revision, "--details or --explain OPTION")


def validated(
    family: Family,
    request: api.ValidateRequest,
    answer: api.ValidateResponse,
    detailed: bool = False,
) -> str:
    """The report of `validate`: a valid product's checks, or else conflicts and repairs."""
    page = Page(detailed)
    found = answer.configuration
    if answer.valid:
        words.headline(page, f"{words.title(family)}: {_verdict(found)}", found)
    else:
        page.heading(f"{words.title(family)}: not valid", "red")
    if answer.HasField("configuration"):
        product.identity(page, family, found)
        product.unchecked_requirements(page, found)
    elif request.order_code:
        page.text(Phrases([" ".join(request.order_code.split())]))
    _preamble(page, family, request, answer)
    if answer.valid:
        product.details(page, family, found)
    else:
        _invalid(page, family, request, answer)
    return words.with_footer(page, answer.revision, "--details")


def _verdict(found: Configuration) -> str:
    unchecked = sum(check.outcome == OUTCOME_NOT_CHECKED for check in found.checks)
    if unchecked and not words.caveat(found):
        return f"valid, with {unchecked} of {len(found.checks)} checks not made"
    return words.verdict(found)


def _preamble(
    page: Page,
    family: Family,
    request: api.ConfigureRequest | api.ValidateRequest,
    answer: api.ConfigureResponse | api.ValidateResponse,
) -> None:
    words.day(page, answer.day, family)
    if not request.application.fields:
        page.text("No application is given.", colour="yellow")
    if request.verified_only:
        page.text("Only what the maker prints every figure for is accepted.")
    for requirement in answer.requirements:
        page.text(words.cited(page, requirement.message, requirement.source))


def _what_fits(
    page: Page, family: Family, request: api.ConfigureRequest, answer: api.ConfigureResponse
) -> None:
    if found := answer.recommendations:
        _recommendations(page, family, found)
        comparison.side_by_side(page, {family.name: family}, found)
        # Without an application or choices, the top-ranked product is arbitrary: skip its details.
        asked = request.application.fields or request.choices or request.exclusions or page.detailed
        if asked and not request.explain_options:
            product.details(page, family, found[0], " (no. 1)" if len(found) > 1 else "")
            product.further_reviews(page, list(enumerate(found, 1)))
    values.possible(page, answer.options)


def _nothing_fits(
    page: Page, family: Family, stated: Stated, answer: api.ConfigureResponse
) -> None:
    conflicts.why(page, answer.conflicts, stated)
    conflicts.repairs(page, family, answer.repairs, stated)
    if answer.HasField("closest"):
        page.heading("Closest candidate (not valid: do not order it)")
        product.identity(page, family, answer.closest)
        told = [reason.message for conflict in answer.conflicts for reason in conflict.reasons]
        _failed_checks(page, answer.closest, told)


def _invalid(
    page: Page, family: Family, request: api.ValidateRequest, answer: api.ValidateResponse
) -> None:
    found = answer.configuration
    stated = Stated(family, {**found.choices, **request.choices})
    conflicts.reasons(page, answer.reasons)
    if page.detailed:
        conflicts.why(page, answer.conflicts, stated, "Conflicts")
    conflicts.repairs(page, family, answer.repairs, stated)
    _failed_checks(page, found, [reason.message for reason in answer.reasons])


def _failed_checks(page: Page, found: Configuration, told: Sequence[str]) -> None:
    limits.used(page, found, told=told)
    if page.detailed:
        limits.unchecked(page, found)


def _recommendations(page: Page, family: Family, found: Sequence[Configuration]) -> None:
    best, *others = found
    order = f", {product.ranked_by_price(best)}" if best.HasField("price") else ""
    page.heading(f"Recommended{order}")
    digits = len(str(len(found)))
    product.identity(page, family, best, f"{1:{digits}}. ")
    product.unchecked_requirements(page, best, digits + 4)
    product.unverified(page, best, digits + 4)
    product.price(page, best, digits + 4)
    for number, other in enumerate(others, 2):
        label = f"{number:{digits}}. "
        if product.codes(page, other, label):
            label = " " * len(label)
        # An option that only the best one has needs no mention: another choice decides that.
        changed = [name for name, value in other.choices.items() if value != best.choices.get(name)]
        changes = words.settings(words.in_order(changed, family), other.choices)
        page.text(changes, label=f"{label}as no. 1, but ")
        product.unchecked_requirements(page, other, digits + 4)
        product.unverified(page, other, digits + 4)
        product.price(page, other, digits + 4)
    if not best.id:
        names = listing(_unsettled(family, best), "and")
        page.text(f"There is no order code until the application settles {names}.")


def _unsettled(family: Family, found: Configuration) -> list[str]:
    """The unknown inputs of a product, without those of parts that it does not have."""
    absent = {part.name for part in family.parts} - {part.name for part in found.parts}
    unknown = (i.name for i in family.inputs if i.part_of_product)
    return [
        n for n in unknown if n not in found.product_inputs and n.rpartition(".")[0] not in absent
    ]
