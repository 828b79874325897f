"""A record's product in the revision being served."""

from collections.abc import Iterable, Mapping

from google.protobuf.struct_pb2 import Struct

from axisfit import numbers
from axisfit.codes import identity
from axisfit.codes.reading import Reading
from axisfit.domain.families import Families
from axisfit.errors import RequestError, quote
from axisfit.plm import changes, premises
from axisfit.service.validate import judge
from axisfit.v1 import records_pb2 as api
from axisfit.v1.configuration_pb2 import Configuration
from axisfit.v1.configurator_pb2 import ValidateRequest, ValidateResponse

OPEN = "open"


def take_over(verdict: ValidateResponse, into: api.RecheckResult) -> None:
    """Put a verdict into a result."""
    if verdict.HasField("configuration"):
        into.configuration.CopyFrom(verdict.configuration)
    into.conflicts.extend(verdict.conflicts)
    into.repairs.extend(verdict.repairs)
    if not verdict.valid:
        into.status = api.RECHECK_STATUS_INVALID


def note_open(
    kind: api.ChangeKind.ValueType, name: str, before: str, after: str, into: api.RecheckResult
) -> None:
    """Add a change that a person must settle."""
    into.changes.add(kind=kind, name=name, before=before, after=after)
    # The statuses are numbered from good to bad.
    into.status = max(into.status, api.RECHECK_STATUS_INCOMPLETE)


def reject(rule: str, message: str, into: api.RecheckResult) -> None:
    """Make a result invalid for a reason that is no rule of the pack."""
    into.conflicts.add().reasons.add(rule=rule, message=message)
    into.status = api.RECHECK_STATUS_INVALID


class Stored:
    """Checks the very product of a record, with every option and size as it was."""

    def __init__(self, families: Families, record: api.Record, result: api.RecheckResult) -> None:
        self._families, self._record, self._result = families, record, result
        self._pack = pack = families.pack(record.family)
        # An option's default stands for the products from before there was such an option.
        values = {name: record.choices.get(name, o.default) for name, o in pack.options.items()}
        self._choices = {name: value for name, value in values.items() if value}
        self._application, self._gone = premises.restated(record.application, record.units, pack)

    def recheck(self) -> None:
        """Fill in the result."""
        record, result = self._record, self._result
        result.revision = self._pack.revision
        result.changes.extend(changes.in_premises(record, self._pack))
        for name in self._gone:
            note_open(api.CHANGE_KIND_INPUT, name, "stated", "", result)
        try:
            verdict = self._as_built()
        except RequestError as error:
            for where, message in error.faults:
                reject(where, f"{where}: {message}", result)
            return
        take_over(verdict, result)
        self._gone_options(verdict)
        if verdict.valid:
            self._new_options(verdict.configuration)
            self._unforced_options()
            self._new_inputs(verdict.configuration)
        if verdict.HasField("configuration"):
            result.changes.extend(changes.in_product(record, verdict.configuration))
        if result.changes:
            result.status = max(result.status, api.RECHECK_STATUS_CHANGED)

    def _judge(self, choices: Mapping[str, str], application: Struct) -> ValidateResponse:
        request = ValidateRequest(application=application, verified_only=self._record.verified_only)
        # As the reading of a code, a value that has gone gets a conflict and repairs.
        return judge(self._families, Reading(self._pack.family, dict(choices), {}), request)

    def _as_built(self) -> ValidateResponse:
        """The verdict at the stored sizes, even if the application would now give others."""
        verdict = self._judge(self._choices, self._application)
        sizes, derived = Struct(), verdict.configuration.product_inputs
        sizes.update(dict(self._record.product_inputs))
        sizes, gone = premises.restated(sizes, self._record.units, self._pack)
        for name in sorted(set(gone) - set(self._gone)):
            before = numbers.exact(self._record.product_inputs[name])
            note_open(api.CHANGE_KIND_INPUT, name, before, "", self._result)
        application = Struct(fields=self._application.fields)
        for name in sorted(sizes.fields):
            old = numbers.exact(self._record.product_inputs[name])
            new = numbers.exact(derived[name]) if name in derived else old
            # Stating what is still derived would change the checks that tell the two apart.
            if new != old or name not in derived:
                application.fields[name].CopyFrom(sizes.fields[name])
            if new != old:
                after = f"{new} by the application; checked at {old}"
                self._result.changes.add(
                    kind=api.CHANGE_KIND_INPUT, name=name, before=old, after=after
                )
        is_same = application == self._application
        return verdict if is_same else self._judge(self._choices, application)

    def _gone_options(self, verdict: ValidateResponse) -> None:
        record, result = self._record, self._result
        gone = sorted(record.choices.keys() - self._pack.options.keys())
        for name in gone:
            result.changes.add(kind=api.CHANGE_KIND_OPTION, name=name, before=record.choices[name])
        # The id tells whether they were at their defaults, and so asked for nothing.
        kept = {name: value for name, value in record.choices.items() if name not in gone}
        kept |= {name: numbers.exact(size) for name, size in record.product_inputs.items()}
        asked_for = [name for name in gone if name in record.chosen]
        if not asked_for or identity.configuration_id(self._pack, kept) == record.id:
            return
        for name in asked_for:
            message = f"The option {quote(name)} has gone; it was {quote(record.choices[name])}."
            reject(f"{name}.values", message, result)
        if verdict.valid and verdict.configuration.order_code:
            result.repairs.add(order_code=verdict.configuration.order_code)

    def _new_options(self, now: Configuration) -> None:
        for name in self._pack.options:
            if name in now.assumed:
                note_open(api.CHANGE_KIND_OPTION, name, "", OPEN, self._result)
            elif name not in self._record.choices:
                after = now.choices[name]
                self._result.changes.add(kind=api.CHANGE_KIND_OPTION, name=name, after=after)

    def _unforced_options(self) -> None:
        """Ask the first question again, to see which options had one value and now have more."""
        record = self._record
        forced = record.choices.keys() - {*record.chosen, *record.assumed}
        if not forced:
            return
        verdict = self._judge(self._without([*forced, *record.assumed]), self._application)
        for name in verdict.configuration.assumed if verdict.valid else ():
            if name in forced:
                before = f"only {record.choices[name]}"
                note_open(api.CHANGE_KIND_OPTION, name, before, OPEN, self._result)

    def _without(self, names: Iterable[str]) -> dict[str, str]:
        left_out = set(names)
        return {name: value for name, value in self._choices.items() if name not in left_out}

    def _new_inputs(self, now: Configuration) -> None:
        for name in self._pack.product_inputs:
            if name not in now.product_inputs:
                note_open(api.CHANGE_KIND_INPUT, name, "", OPEN, self._result)
            elif name not in self._record.product_inputs:
                after = numbers.exact(now.product_inputs[name])
                self._result.changes.add(kind=api.CHANGE_KIND_INPUT, name=name, after=after)
