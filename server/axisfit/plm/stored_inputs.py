"""Records the units and defaults of an application, so that later revisions read it the same."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from axisfit.cancellation import with_checkpoints
from axisfit.expr import quantities
from axisfit.expr.types import Kind
from axisfit.expr.units import symbol_in_name
from axisfit.messages.values import from_struct
from axisfit.packs.model import Input, Pack
from axisfit.v1.records_pb2 import Record

_Entries = dict[str, Any]
_Inputs = Mapping[str, Input]


def note(record: Record, pack: Pack) -> None:
    """Write down the units and defaults with which the record's application was read."""
    record.defaults.SetInParent()
    for path, entries, inputs in _levels(from_struct(record.application), pack.inputs):
        for name, declared in inputs.items():
            is_stated = entries.get(name) is not None
            if declared.kind is Kind.NUMBER and (is_stated or path + name in pack.product_inputs):
                record.units[path + name] = declared.unit
            if not is_stated and declared.default is not None:
                record.defaults[path + name] = declared.default


def declared_inputs(pack: Pack) -> dict[str, Input]:
    """All inputs by name, and the columns of lists as "list.column"."""
    lists = pack.inputs.items()
    columns = {f"{name}.{c}": column for name, i in lists for c, column in i.stated_columns.items()}
    return {**pack.inputs, **columns}


def restated(
    application: _Entries, units: Mapping[str, str], pack: Pack
) -> tuple[_Entries, list[str]]:
    """Add units that have changed and drop removed inputs, in place. Also returns those inputs."""
    gone = set()
    for path, entries, inputs in _levels(application, pack.inputs):
        for name in list(entries):
            if name not in inputs:
                if entries.pop(name) is not None:
                    gone.add(path + name)
            elif unit := former_unit(units.get(path + name), inputs[name]):
                entries[name] = _with_unit(entries[name], unit)
    return application, sorted(gone)


def former_unit(recorded: str | None, declared: Input) -> str | None:
    """The input's recorded unit, if it has changed since. A recorded "" is the unit in its name."""
    unit = symbol_in_name(declared.name) if recorded == "" else recorded
    return None if unit == declared.unit else unit


def _levels(application: _Entries, inputs: _Inputs) -> Iterator[tuple[str, _Entries, _Inputs]]:
    """The application and each row of its lists, each with a path prefix and its inputs."""
    yield "", application, inputs
    for name, declared in inputs.items():
        match application.get(name):
            case [*rows] if declared.stated_columns:
                application[name] = rows  # a plain list, whose rows can be changed
                for row in with_checkpoints(rows):
                    if isinstance(row, dict):
                        yield f"{name}.", row, declared.stated_columns


def _with_unit(value: Any, unit: str) -> Any:
    """A number as text with its recorded unit, as a bare number now means another unit."""
    # Text that is no quantity stays, and is refused when the application is read.
    with suppress(quantities.QuantityError):
        value = quantities.parse(value, unit) if isinstance(value, str) else value
    return f"{value!r} {unit}" if isinstance(value, float) else value
