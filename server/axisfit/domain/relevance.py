"""Finds the families to which an application applies."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from google.protobuf.struct_pb2 import Struct, Value

from axisfit.domain.families import Compiled
from axisfit.domain.inputs import MAX_FAULTS, Fields, Statement, check_application
from axisfit.engine.solve.instance import application_view
from axisfit.errors import Fault, RequestError, listing, quote, unknown
from axisfit.packs.pack import Pack


class Relevance(NamedTuple):
    """An application as one family reads it, or why the family does not apply."""

    family: Compiled
    statement: Statement | None
    ignored: Sequence[str] = ()
    why_not: str = ""
    faults: Sequence[Fault] = ()


def relevance(
    families: Sequence[Compiled], stated: Struct, known: Sequence[Pack]
) -> list[Relevance]:
    """How each family takes the application, all of whose names must be in a `known` pack."""
    given = {name: value for name, value in sorted(stated.fields.items()) if _is_given(value)}
    columns = {name: _columns(value) for name, value in given.items()}
    if strangers := list(_strangers(stated, columns, known)):
        raise RequestError(*strangers[:MAX_FAULTS])
    found = [_read(family, given, columns) for family in families]
    read = {name for each in found if each.statement for name in each.family.pack.inputs}
    # An input that some family has read is sound: the one that balks at it means something else.
    faults = [[f for f in each.faults if _input_at(f) not in read] for each in found]
    if any(faults):
        raise RequestError(*min(filter(None, faults), key=len))
    if not read:
        needs = " ".join(f"{each.family.pack.family}: {each.why_not}" for each in found)
        raise RequestError(Fault("application", f"no family applies to it. {needs}"))
    return found


def _is_given(value: Value) -> bool:
    return value.WhichOneof("kind") not in (None, "null_value")


def _columns(value: Value) -> dict[str, int]:
    """The columns of a list, each with the first row that has it."""
    first: dict[str, int] = {}
    for index, row in enumerate(value.list_value.values):
        for column, cell in sorted(row.struct_value.fields.items()):
            if _is_given(cell):
                first.setdefault(column, index)
    return first


def _strangers(
    stated: Struct, columns: dict[str, dict[str, int]], packs: Sequence[Pack]
) -> Iterator[Fault]:
    inputs: dict[str, dict[str, object]] = {}
    for pack in packs:
        for name, declared in pack.inputs.items():
            inputs.setdefault(name, {}).update(declared.columns)
    for name in sorted(stated.fields)[: len(inputs) + MAX_FAULTS]:
        if name not in inputs:
            yield Fault(f"application.{quote(name)[1:-1]}", unknown("input", name, inputs))
        elif inputs[name]:
            new = [pair for pair in columns.get(name, {}).items() if pair[0] not in inputs[name]]
            for column, row in new[:MAX_FAULTS]:
                where = f"application.{name}[{row}].{quote(column)[1:-1]}"
                yield Fault(where, unknown("column", column, inputs[name]))


def _read(
    family: Compiled, given: dict[str, Value], columns: dict[str, dict[str, int]]
) -> Relevance:
    pack = family.pack
    if pack.selection is None:
        return Relevance(family, None, why_not="It takes no part in a selection.")
    needs = pack.selection.needs
    own = {name: value for name, value in given.items() if name in pack.inputs}
    foreign = {
        name: others
        for name in own
        if (expected := pack.inputs[name].columns)
        and (others := [column for column in columns[name] if column not in expected])
    }
    try:
        # The rest is read even beside a foreign list, as no other family may know it.
        fields = Fields(pack)
        application = fields.application(
            Struct(fields={n: own[n] for n in own if n not in foreign})
        )
        statement = fields.statement(application)
        if others := next(iter(foreign.values()), []):
            why_not = f"It takes no {listing(others)}. It is sized by {needs}."
            return Relevance(family, None, why_not=why_not)
        if not application_view(family.model, application).holds(pack.selection.when):
            return Relevance(family, None, why_not=f"It needs {needs}.")
        check_application(family.model, application)
    except RequestError as error:
        why_not = f"It cannot read {error.faults[0]}."
        return Relevance(family, None, why_not=why_not, faults=error.faults)
    return Relevance(family, statement, [name for name in given if name not in own])


def _input_at(fault: Fault) -> str:
    return fault.where.split(".")[1].partition("[")[0]
