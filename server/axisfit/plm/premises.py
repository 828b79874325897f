"""What an application leaves unsaid, and what becomes of it in another revision."""

from collections.abc import Iterator, Mapping

from google.protobuf.struct_pb2 import Struct, Value

from axisfit.expr import quantities
from axisfit.expr.types import Kind
from axisfit.expr.units import symbol_in_name
from axisfit.packs.model import Input
from axisfit.packs.pack import Pack
from axisfit.v1.records_pb2 import Record


def note(record: Record, pack: Pack) -> None:
    """Write down the units and defaults with which the record's application was read."""
    record.defaults.SetInParent()
    for path, entries, inputs in _levels(record.application, pack.inputs):
        for name, declared in inputs.items():
            is_stated = _is_stated(entries, name)
            if declared.kind is Kind.NUMBER and (is_stated or path + name in pack.product_inputs):
                record.units[path + name] = declared.unit
            if not is_stated and declared.default is not None:
                record.defaults[path + name] = declared.default


def declared_inputs(pack: Pack) -> dict[str, Input]:
    """The inputs and their columns, by the names that a record gives them."""
    lists = pack.inputs.items()
    columns = {f"{name}.{c}": column for name, i in lists for c, column in i.columns.items()}
    return {**pack.inputs, **columns}


def restated(stated: Struct, units: Mapping[str, str], pack: Pack) -> tuple[Struct, list[str]]:
    """The application with the meaning that it had, and the inputs in it that have gone."""
    application, gone = Struct(), set()
    application.CopyFrom(stated)
    for path, entries, inputs in _levels(application, pack.inputs):
        for name in list(entries.fields):
            if name not in inputs:
                if _is_stated(entries, name):
                    gone.add(path + name)
                del entries.fields[name]
            elif unit := former_unit(units.get(path + name), inputs[name]):
                _spell_out(entries.fields[name], unit)
    return application, sorted(gone)


def former_unit(recorded: str | None, declared: Input) -> str | None:
    """The unit that an input had, if it was another. A record may leave it to the input's name."""
    unit = symbol_in_name(declared.name) if recorded == "" else recorded
    return None if unit == declared.unit else unit


def _levels(
    application: Struct, inputs: Mapping[str, Input]
) -> Iterator[tuple[str, Struct, Mapping[str, Input]]]:
    """The application and each of its rows, with their paths and what they may hold."""
    yield "", application, inputs
    for name, declared in inputs.items():
        if declared.columns and name in application.fields:
            for row in application.fields[name].list_value.values:
                if row.HasField("struct_value"):
                    yield f"{name}.", row.struct_value, declared.columns


def _is_stated(entries: Struct, name: str) -> bool:
    return name in entries.fields and not entries.fields[name].HasField("null_value")


def _spell_out(value: Value, unit: str) -> None:
    """Give a number its old unit, which a bare number no longer has."""
    try:
        if value.HasField("string_value"):
            value.number_value = quantities.parse(value.string_value, unit)
    except quantities.QuantityError:
        return  # and it is refused when the application is read
    if value.HasField("number_value"):
        value.string_value = f"{value.number_value!r} {unit}"
