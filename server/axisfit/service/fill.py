"""Writes the domain's answers into messages. Filling them in place is faster than copying."""

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from axisfit.cancellation import checkpoint
from axisfit.domain import Conflict, Line, Outcome, Reason
from axisfit.domain.answers import Configuration, Explanation, Note, Repair, Table
from axisfit.domain.envelope import envelope
from axisfit.domain.product import Product
from axisfit.packs.model import ABSENT, Option
from axisfit.quoting.money import plain
from axisfit.quoting.pricing import Tariff
from axisfit.quoting.quotes import Price, price_of
from axisfit.v1 import configuration_pb2 as api
from axisfit.v1 import configurator_pb2, quoting_pb2, reasons_pb2

if TYPE_CHECKING:
    from google.protobuf.internal.containers import RepeatedCompositeFieldContainer as Repeated

_OUTCOMES = {outcome: api.Outcome.Value(f"OUTCOME_{outcome.name}") for outcome in Outcome}


def product(
    found: Product, into: api.Configuration, tariff: Tariff | None = None, grown: bool = False
) -> None:
    """Write a product: with a price if there is a tariff, and with its envelope if `grown`."""
    checkpoint()
    configuration(described := found.describe(), into)
    if tariff:
        price(price_of(tariff, described.bom, 1), into.price)
    for headroom in envelope(found) if grown else ():
        into.envelope.add(**headroom._asdict())


def configuration(found: Configuration, into: api.Configuration) -> None:
    """Write a product's choices, checks, results, bill of materials and advisories."""
    into.family, into.id, into.order_code = found.family, found.id, found.order_code
    into.verified, into.nothing_checked = found.verified, found.nothing_checked
    into.choices.update(found.choices)
    into.assumed.extend(found.assumed)
    into.product_inputs.update(found.product_inputs)
    into.unchecked_requirements.extend(found.unchecked_requirements)
    into.results.update(found.results)
    if found.governing:
        into.governing_rule = found.governing.rule.id
        if found.governing.utilisation is not None:
            into.margin = 1 - found.governing.utilisation
    add = into.checks.add
    for check in found.checks:
        add(
            rule=check.rule.id,
            title=check.title,
            outcome=_OUTCOMES[check.outcome],
            message=check.message,
            actual=check.actual,
            limit=check.limit,
            utilisation=check.utilisation,
            unit=check.unit,
            missing_inputs=check.missing_inputs or None,
            missing_figures=check.missing_figures or None,
        )
    for table in found.tables:
        _table(table, into.result_tables.add())
    _lines(found.bom, into.bom)
    for part in found.parts:
        into.parts.add(**part._asdict())
    for name, message, source, needs_review in found.advisories:
        into.advisories.add(id=name, message=message, source=source, needs_review=needs_review)


def _table(found: Table, into: api.ResultTable) -> None:
    into.id, into.title, into.row_count = found.id, found.title, found.row_count
    for name, title, unit in found.columns:
        into.columns.add(name=name, title=title, unit=unit)
    for title, values in found.rows:
        into.rows.add(title=title, values=values)


def _lines(lines: Iterable[Line], into: "Repeated[api.BomLine]") -> None:
    for item, description, quantity, unit, parts, _, _ in lines:
        line = into.add(item=item, description=description, quantity=quantity, unit=unit)
        if parts:
            _lines(parts, line.parts)


def option(
    declared: Option,
    available: Collection[str],
    choices: Mapping[str, str],
    explanation: Explanation,
    into: configurator_pb2.Option,
) -> None:
    """Write each value of an option, with its availability and any conflicts."""
    into.name = name = declared.name
    if declared.conditions:
        into.absent = set(available) == {ABSENT}
    add, choice = into.values.add, choices.get(name)
    for value in declared.values:
        state = add(value=value, available=value in available, chosen=value == choice)
        if found := explanation.of_values.get((name, value)):
            conflicts(found, state.conflicts)


def rejection(found: Any, into: Any) -> None:
    """Write the reasons, conflicts and repairs of a verdict into a response."""
    reasons(found.reasons, into.reasons)
    conflicts(found.conflicts, into.conflicts)
    repairs(found.repairs, into.repairs)


def conflicts(found: Iterable[Conflict], into: "Repeated[reasons_pb2.Conflict]") -> None:
    """Add conflicts, each with its reasons, to a repeated field."""
    for conflict in found:
        reasons(conflict.reasons, into.add(choices=conflict.choices).reasons)


def reasons(found: Iterable[Reason], into: "Repeated[reasons_pb2.Reason]") -> None:
    """Add reasons to a repeated field."""
    add = into.add
    for rule, text, source, actual, limit, unit, alternative in found:
        new = add(rule=rule, message=text, source=source, actual=actual, limit=limit, unit=unit)
        if alternative:
            new.alternative.update(alternative)


def repairs(found: Iterable[Repair], into: "Repeated[reasons_pb2.Repair]") -> None:
    """Add repairs to a repeated field."""
    for repair in found:
        into.add(**repair._asdict())


def requirements(found: Iterable[Note], into: "Repeated[reasons_pb2.Requirement]") -> None:
    """Add the requirements that were applied to a repeated field."""
    for each in found:
        into.add(id=each.id, message=each.message, source=each.source)


def price(found: Price, into: quoting_pb2.Price) -> None:
    """Write a price, with its amounts as decimal text."""
    prices, day = found.tariff
    into.currency, into.price_list, into.day = prices.currency, prices.digest, day.isoformat()
    into.unit_price, into.total = plain(found.unit_price), plain(found.total)
    if found.lead_time_days is not None:
        into.lead_time_days = found.lead_time_days
    into.valid_until = found.valid_until.isoformat() if found.valid_until else ""
    for line, (quantity, offer, amount, _, why_unpriced), why_review in found.lines:
        into.lines.add(
            item=line.item,
            description=line.description,
            quantity=plain(quantity),
            unit=line.unit,
            unit_price=plain(offer.net_price) if offer else "",
            min_quantity=plain(offer.min_quantity or None) if offer else "",
            amount=plain(amount),
            why_unpriced=why_unpriced,
            why_review=why_review,
            group=prices.group(line.item),
        )
