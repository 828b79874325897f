"""The reports of `configure` and `validate`: the verdict first, then what bears it out."""

from collections.abc import Sequence

from axisfit.cli.report import conflicts, product, values, words
from axisfit.cli.report.page import Page, Phrases
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.configuration_pb2 import OUTCOME_NOT_CHECKED, Configuration
from axisfit.v1.family_pb2 import Family


def configured(family: Family, request: api.ConfigureRequest, answer: api.ConfigureResponse) -> str:
    """What fits and why the rest does not; or why nothing does, and what would."""
    page = Page()
    count = int(answer.configuration_count)
    if count:
        fit = "1 configuration fits" if count == 1 else f"{count:,} configurations fit"
        page.heading(f"{words.title(family)}: {fit}", "green")
    else:
        page.heading(f"{words.title(family)}: nothing fits", "red")
    if request.choices:
        chosen = words.in_order(request.choices, family)
        page.text(words.settings(chosen, request.choices), label="chosen: ")
    if answer.recommendations:
        _recommendations(page, family, answer.recommendations)
        several = len(answer.recommendations) > 1
        product.details(page, family, answer.recommendations[0], " (no. 1)" if several else "")
    conflicts.why(page, answer.conflicts, request.choices)
    conflicts.repairs(page, family, answer.repairs, request.choices)
    if answer.HasField("closest"):
        page.heading("Closest candidate (not valid: do not order it)")
        _identity(page, family, answer.closest)
        product.checks(page, answer.closest, " (closest candidate)")
    _requirements(page, answer.requirements)
    if count:
        values.possible(page, answer.options)
    if request.explain_options:
        conflicts.why_not(page, answer.options, request.choices)
    elif count:
        values.ruled_out(page, family, answer.options, request.choices)
    return _signed(page, answer.revision)


def validated(family: Family, request: api.ValidateRequest, answer: api.ValidateResponse) -> str:
    """Whether a product is valid, with its checks; if it is not, why, and what would be."""
    page = Page()
    found = answer.configuration
    if answer.valid:
        unchecked = sum(check.outcome == OUTCOME_NOT_CHECKED for check in found.checks)
        caveat = f", with {unchecked} of {len(found.checks)} checks not made" if unchecked else ""
        page.heading(f"{words.title(family)}: valid{caveat}", "green")
    else:
        page.heading(f"{words.title(family)}: not valid", "red")
    if answer.HasField("configuration"):
        _identity(page, family, found)
    elif request.order_code:
        page.text(Phrases([" ".join(request.order_code.split())]))
    chosen = {**found.choices, **request.choices}
    conflicts.why(page, answer.conflicts, chosen)
    conflicts.repairs(page, family, answer.repairs, chosen)
    if answer.valid:
        product.details(page, family, found)
    else:
        product.checks(page, found)
    _requirements(page, answer.requirements)
    return _signed(page, answer.revision)


def _identity(page: Page, family: Family, found: Configuration, label: str = "") -> None:
    """The order code, or else the choices that were not ours; then those that were."""
    fixed = words.in_order(set(found.choices) - set(found.assumed), family)
    if found.order_code:
        page.text(Phrases([found.order_code]), label=label)
    elif fixed:
        page.text(words.settings(fixed, found.choices), label=label)
    if found.assumed:
        lead = " " * len(label) if found.order_code or fixed else label
        page.text(words.settings(found.assumed, found.choices), label=f"{lead}assumed: ")


def _recommendations(page: Page, family: Family, found: Sequence[Configuration]) -> None:
    page.heading("Recommended")
    best, *others = found
    digits = len(str(len(found)))
    _identity(page, family, best, f"{1:{digits}}. ")
    for number, other in enumerate(others, 2):
        label = f"{number:{digits}}. "
        if other.order_code:
            page.text(Phrases([other.order_code]), label=label)
            label = " " * len(label)
        changed = [name for name, value in other.choices.items() if value != best.choices[name]]
        changes = words.settings(words.in_order(changed, family), other.choices)
        page.text(changes, label=f"{label}as no. 1, but: ")


def _requirements(page: Page, requirements: Sequence[api.Requirement]) -> None:
    if requirements:
        page.heading("Required by the application")
    for requirement in requirements:
        page.text(requirement.message, label="- ")


def _signed(page: Page, revision: str) -> str:
    page.gap()
    page.text(f"Rules and figures: revision {revision}", indent=0)
    return str(page)
