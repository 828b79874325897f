"""How a configuration differs from its record. Mere rewording of a check is no difference."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from axisfit import numbers
from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.domain import Line
from axisfit.domain.answers import Configuration, Note
from axisfit.packs.model import Pack
from axisfit.plm import bom, stored_inputs
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configuration_pb2 import Advisory, BomLine, Outcome

ChangeKind: TypeAlias = api.ChangeKind.ValueType

# Machines differ in the last digits of a power or a logarithm.
_TOLERANCE = 1e-9
_NO_UNITS = ("", "")


class _Checked(NamedTuple):
    """The parts of a check that are compared."""

    outcome: str = ""
    actual: float | None = None
    limit: float | None = None
    unit: str = ""


def in_inputs(record: api.Record, pack: Pack) -> Iterator[api.Change]:
    """The changes to the defaults and units that the record's application relied on."""
    inputs = stored_inputs.declared_inputs(pack)
    for name, old in sorted(record.defaults.items()):
        if name in inputs and (new := inputs[name].default) != old:
            yield _change(api.CHANGE_KIND_INPUT, name, _default(old), _default(new))
    for name, unit in sorted(record.units.items()):
        if name in inputs and stored_inputs.former_unit(unit, inputs[name]) is not None:
            yield _change(api.CHANGE_KIND_INPUT, name, f"in {unit}", f"in {inputs[name].unit}")


def in_product(record: api.Record, now: Configuration) -> Iterator[api.Change]:
    """The changes to the id, order code, checks, results, bill of materials and advisories."""
    yield from _texts(api.CHANGE_KIND_ID, {"": record.id}, {"": now.id})
    yield from _texts(api.CHANGE_KIND_ORDER_CODE, {"": record.order_code}, {"": now.order_code})
    yield from _checks(record, now)
    for name, old in sorted(record.results.items()):
        yield from _figures(api.CHANGE_KIND_RESULT, name, old, now.results.get(name), _NO_UNITS)
    yield from _texts(api.CHANGE_KIND_BOM, _lines(_stored_lines(record.bom)), _lines(now.bom))
    yield from _texts(api.CHANGE_KIND_ADVISORY, _advice(record.advisories), _advice(now.advisories))


def _figures(
    kind: ChangeKind, name: str, old: float | None, new: float | None, units: Sequence[str]
) -> Iterator[api.Change]:
    """A change, if two figures differ. Either may be unknown."""
    if old is None or new is None:
        shown = tuple("" if each is None else numbers.show(each) for each in (old, new))
    elif math.isclose(old, new, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2):
        shown = (numbers.show(old),) * 2
    else:
        shown = numbers.show_apart(old, new)
    before, after = (text and f"{text} {u}".rstrip() for text, u in zip(shown, units, strict=True))
    if before != after:
        yield _change(kind, name, before, after)


def _checks(record: api.Record, now: Configuration) -> Iterator[api.Change]:
    before, after = {}, {}
    for stored in with_checkpoints(record.checks):
        name = Outcome.Name(stored.outcome) if stored.outcome in Outcome.values() else "unknown"
        actual = stored.actual if stored.HasField("actual") else None
        limit = stored.limit if stored.HasField("limit") else None
        outcome = _outcome(name, stored.missing_figures)
        before[stored.rule] = _Checked(outcome, actual, limit, stored.unit)
    for check in now.checks:
        outcome = _outcome(check.outcome.name, check.missing_figures)
        after[check.rule.id] = _Checked(outcome, check.actual, check.limit, check.unit)
    for rule in with_checkpoints(before | after):
        old, new = before.get(rule, _Checked()), after.get(rule, _Checked())
        if old.outcome != new.outcome:
            yield _change(api.CHANGE_KIND_CHECK, rule, old.outcome, new.outcome)
        if old.outcome and new.outcome:
            units = old.unit, new.unit
            yield from _figures(api.CHANGE_KIND_CHECK, rule, old.actual, new.actual, units)
            yield from _figures(api.CHANGE_KIND_LIMIT, rule, old.limit, new.limit, units)


def _outcome(name: str, missing_figures: Sequence[str]) -> str:
    word = name.removeprefix("OUTCOME_").replace("_", " ").lower()
    return word + " for lack of the maker's figure" * bool(missing_figures)


def _stored_lines(lines: Sequence[BomLine]) -> list[Line]:
    checkpoint()
    quantities = (line.quantity if line.HasField("quantity") else None for line in lines)
    return [
        Line(line.item, line.description, quantity, line.unit, _stored_lines(line.parts))
        for line, quantity in zip(lines, quantities, strict=True)
    ]


def _lines(lines: Sequence[Line]) -> dict[str, str]:
    found: dict[str, list[str]] = {}
    for path, line in bom.walk(lines):
        quantity = "?" if line.quantity is None else numbers.exact(line.quantity)
        text = f"{quantity} {line.unit}" + f", {line.description}" * bool(line.description)
        found.setdefault(" > ".join(path), []).append(text)
    return {path: "; ".join(sorted(texts)) for path, texts in found.items()}


def _advice(advisories: Sequence[Advisory | Note]) -> dict[str, str]:
    return {each.id: each.message + " (needs review)" * each.needs_review for each in advisories}


def _texts(
    kind: ChangeKind, before: Mapping[str, str], after: Mapping[str, str]
) -> Iterator[api.Change]:
    for name in {**before, **after}:
        if (old := before.get(name, "")) != (new := after.get(name, "")):
            yield _change(kind, name, old, new)


def _default(value: object) -> str:
    if value is None:
        return "no default"
    if isinstance(value, bool):
        return f"{str(value).lower()} by default"
    return f"{value:.15g} by default" if isinstance(value, float) else f"{value} by default"


def _change(kind: ChangeKind, name: str, before: str, after: str) -> api.Change:
    checkpoint()
    return api.Change(kind=kind, name=name, before=before, after=after)
