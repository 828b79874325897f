"""Checks a stored record or order code against the current revision of its pack."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from axisfit import numbers
from axisfit.codes import identity
from axisfit.codes.reading import Reading
from axisfit.domain import Conflict, Reason
from axisfit.domain.answers import Configuration, Repair
from axisfit.domain.families import Families
from axisfit.domain.problem import Verdict
from axisfit.domain.requests import ProductRequest, read_product
from axisfit.errors import Fault, RequestError, quote
from axisfit.messages.values import from_struct
from axisfit.plm import changes, stored_inputs
from axisfit.v1 import records_pb2 as api
from axisfit.v1.records_pb2 import CHANGE_KIND_INPUT, CHANGE_KIND_OPTION

_OPEN = "open"


@dataclass
class Rechecked:
    """The findings on one product. The statuses are numbered from good to bad."""

    family: str
    revision: str = ""
    status: api.RecheckStatus.ValueType = api.RECHECK_STATUS_UNCHANGED
    changes: list[api.Change] = field(default_factory=list)
    configuration: Configuration = field(default_factory=Configuration)
    reasons: list[Reason] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    repairs: list[Repair] = field(default_factory=list)

    def take(self, verdict: Verdict) -> None:
        """Copy a verdict's product, reasons, conflicts and repairs into the findings."""
        self.configuration = verdict.product.describe() if verdict.product else Configuration()
        self.reasons += verdict.reasons
        self.conflicts += verdict.conflicts
        self.repairs += verdict.repairs
        self.status = self.status if verdict.valid else api.RECHECK_STATUS_INVALID

    def note(self, kind: api.ChangeKind.ValueType, name: str, before: str, after: str) -> None:
        """Add a change."""
        self.changes.append(api.Change(kind=kind, name=name, before=before, after=after))

    def note_open(self, kind: api.ChangeKind.ValueType, name: str, before: str, after: str) -> None:
        """Add a change that needs a person's decision, and mark the product incomplete."""
        self.note(kind, name, before, after)
        self.status = max(self.status, api.RECHECK_STATUS_INCOMPLETE)

    def reject(self, rule: str, message: str) -> None:
        """Mark the product invalid, for a reason other than a rule of the pack."""
        self.reasons.append(reason := Reason(rule, message))
        self.conflicts.append(Conflict([reason], []))
        self.status = api.RECHECK_STATUS_INVALID


def recheck_code(families: Families, code: str, family: str, day: date) -> Rechecked:
    """Validate an order code, and note the options and inputs that it now leaves open."""
    if not code.strip():
        raise RequestError(Fault("order_code", "is empty"))
    _, problem, choices, _ = read_product(families, ProductRequest(family, code, day=day))
    pack, verdict = problem.pack, problem.validate(choices)
    result = Rechecked(pack.family, pack.revision)
    result.take(verdict)
    for name in result.configuration.assumed if verdict.valid else ():
        if pack.order_code and name in pack.order_code.names:
            result.note_open(CHANGE_KIND_OPTION, name, "", _OPEN)
    for name in result.configuration.unknown_inputs if verdict.valid else ():
        result.note_open(CHANGE_KIND_INPUT, name, "", _OPEN)
    return result


def recheck_record(families: Families, record: api.Record, day: date) -> Rechecked:
    """Validate a record's product, with every option and size as it was stored."""
    result = Rechecked(record.family)
    if record.family in families.names:
        _Stored(families, record, result, day).recheck()
    else:
        message = f"The family {quote(record.family)} has gone, or its pack is not loaded."
        result.reject("family", message)
    return result


class _Stored:
    """Rechecks one record, and writes the findings into `result`."""

    def __init__(
        self, families: Families, record: api.Record, result: Rechecked, day: date
    ) -> None:
        self._request = ProductRequest(verified_only=record.verified_only, day=day)
        self._families, self._record, self._result = families, record, result
        self._pack = pack = families.pack(record.family)
        # An option that was added after the record was made takes its default. One that exists
        # only under a condition is left unwritten, so that it may also be absent.
        values = {name: record.choices.get(name, o.default) for name, o in pack.options.items()}
        self._unwritten = tuple(n for n in pack.conditions if values[n] and n not in record.choices)
        self._choices = {
            n: value for n, value in values.items() if value and n not in self._unwritten
        }
        stated = from_struct(record.application)
        self._application, self._gone = stored_inputs.restated(stated, record.units, pack)

    def recheck(self) -> None:
        record, result = self._record, self._result
        result.revision = self._pack.revision
        result.changes += changes.in_inputs(record, self._pack)
        for name in self._gone:
            result.note_open(CHANGE_KIND_INPUT, name, "stated", "")
        try:
            verdict = self._as_built()
        except RequestError as error:
            for fault in error.faults:
                result.reject(fault.where, str(fault))
            return
        result.take(verdict)
        self._gone_options(verdict)
        if verdict.valid:
            self._new_options(result.configuration)
            self._unforced_options()
            self._new_inputs(result.configuration)
        if verdict.product:
            result.changes += changes.in_product(record, result.configuration)
        if result.changes:
            result.status = max(result.status, api.RECHECK_STATUS_CHANGED)

    def _validate(self, choices: dict[str, str], application: Mapping[str, Any]) -> Verdict:
        request = self._request._replace(application=application)
        # Pass the choices as a parsed code, so that a removed value gives a conflict, not an error.
        code = Reading(self._pack.family, choices, {}, self._unwritten)
        named = read_product(self._families, request, code)
        return named.problem.validate(choices)

    def _as_built(self) -> Verdict:
        """The verdict at the stored sizes, even if the application would now give others."""
        stored = self._record.product_inputs
        verdict = self._validate(self._choices, self._application)
        derived = verdict.product.product_inputs if verdict.product else {}
        sizes, gone = stored_inputs.restated(dict(stored), self._record.units, self._pack)
        for name in sorted(set(gone) - set(self._gone)):
            self._result.note_open(CHANGE_KIND_INPUT, name, numbers.exact(stored[name]), "")
        application = dict(self._application)
        for name in sorted(sizes):
            old = numbers.exact(stored[name])
            new = numbers.exact(derived[name]) if name in derived else old
            # State only sizes not derived as before: some rules apply only to stated sizes.
            if new != old or name not in derived:
                application[name] = sizes[name]
            if new != old:
                after = f"{new} by the application; checked at {old}"
                self._result.note(CHANGE_KIND_INPUT, name, old, after)
        is_same = application == self._application
        return verdict if is_same else self._validate(self._choices, application)

    def _gone_options(self, verdict: Verdict) -> None:
        record, result = self._record, self._result
        gone = sorted(record.choices.keys() - self._pack.options.keys())
        for name in gone:
            result.note(CHANGE_KIND_OPTION, name, record.choices[name], "")
        # Ids omit defaults, so an unchanged id means that the removed options had their defaults.
        kept = {name: value for name, value in record.choices.items() if name not in gone}
        kept |= {name: numbers.exact(size) for name, size in record.product_inputs.items()}
        asked_for = [name for name in gone if name in record.chosen]
        ids = identity.configuration_id(self._pack, kept), result.configuration.id
        if not asked_for or record.id in ids:
            return
        for name in asked_for:
            message = f"The option {quote(name)} has gone; it was {quote(record.choices[name])}."
            result.reject(f"{name}.values", message)
        if verdict.valid and result.configuration.order_code:
            result.repairs.append(Repair({}, {}, result.configuration.order_code))

    def _new_options(self, now: Configuration) -> None:
        for name in self._pack.options:
            if name in now.assumed:
                self._result.note_open(CHANGE_KIND_OPTION, name, "", _OPEN)
            elif name in now.choices and name not in self._record.choices:
                self._result.note(CHANGE_KIND_OPTION, name, "", now.choices[name])

    def _unforced_options(self) -> None:
        """Note the options that had only one valid value when stored, and now have more."""
        record = self._record
        if not (forced := record.choices.keys() - {*record.chosen, *record.assumed}):
            return
        asked = {n: v for n, v in self._choices.items() if n not in {*forced, *record.assumed}}
        valid, product, *_ = self._validate(asked, self._application)
        for name in product.assumed if valid and product else ():
            if name in forced:
                before = f"only {record.choices[name]}"
                self._result.note_open(CHANGE_KIND_OPTION, name, before, _OPEN)

    def _new_inputs(self, now: Configuration) -> None:
        for name in self._pack.product_inputs:
            if name in now.unknown_inputs:
                self._result.note_open(CHANGE_KIND_INPUT, name, "", _OPEN)
            elif name in now.product_inputs and name not in self._record.product_inputs:
                after = numbers.exact(now.product_inputs[name])
                self._result.note(CHANGE_KIND_INPUT, name, "", after)
