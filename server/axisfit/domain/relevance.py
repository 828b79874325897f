"""Finds the families to which an application applies."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from axisfit.domain.answers import Note
from axisfit.domain.families import Families
from axisfit.domain.inputs import MAX_FAULTS, MAX_ROWS, Reader
from axisfit.domain.problem import Problem
from axisfit.engine import view_of_inputs
from axisfit.errors import Fault, RequestError, listing, quote, unknown
from axisfit.packs.model import Pack


class Relevance(NamedTuple):
    """An application as one family reads it, or why the family does not apply."""

    pack: Pack
    problem: Problem | None = None
    ignored: Sequence[str] = ()  # the given inputs that the family does not have
    why_not: str = ""
    faults: Sequence[Fault] = ()


def relevance(
    families: Families,
    names: Sequence[str],
    stated: Mapping[str, Any],
    verified_only: bool,
    day: date,
) -> list[Relevance]:
    """Each named family's Relevance. Raises if an input is bad or unknown, or none applies."""
    given = {name: value for name, value in sorted(stated.items()) if value is not None}
    columns = {name: _columns(value) for name, value in given.items()}
    if unknowns := list(_unknown_names(stated, columns, families.packs())):
        raise RequestError(*unknowns[:MAX_FAULTS])
    found = [_read(families, name, given, columns, verified_only, day) for name in names]
    read = {name for each in found if each.problem for name in each.pack.inputs}
    # Ignore a fault in an input that another family accepts: the name has two meanings there.
    faults = [[f for f in r.faults if re.split(r"[.\[]", f.where)[1] not in read] for r in found]
    if any(faults):
        raise RequestError(*min(filter(None, faults), key=len))
    if not read:
        needs = " ".join(f"{each.pack.family}: {each.why_not}" for each in found)
        raise RequestError(Fault("application", f"no family applies to it. {needs}"))
    return found


def _columns(value: Any) -> dict[str, int]:
    """The columns of a list, each with the first row that has it."""
    first: dict[str, int] = {}
    for index, row in enumerate(islice(value, MAX_ROWS) if isinstance(value, Sequence) else ()):
        for column, cell in sorted(row.items()) if isinstance(row, dict) else ():
            if cell is not None:
                first.setdefault(column, index)
    return first


def _unknown_names(
    stated: Mapping[str, Any], columns: dict[str, dict[str, int]], packs: Sequence[Pack]
) -> Iterator[Fault]:
    inputs: dict[str, dict[str, object]] = {}
    for pack in packs:
        for name, declared in pack.inputs.items():
            inputs.setdefault(name, {}).update(declared.stated_columns)
    for name in sorted(stated)[: len(inputs) + MAX_FAULTS]:
        if name not in inputs:
            yield Fault(f"application.{quote(name)[1:-1]}", unknown("input", name, inputs))
        elif inputs[name]:
            new = [pair for pair in columns.get(name, {}).items() if pair[0] not in inputs[name]]
            for column, row in new[:MAX_FAULTS]:
                where = f"application.{name}[{row}].{quote(column)[1:-1]}"
                yield Fault(where, unknown("column", column, inputs[name]))


def _read(
    families: Families,
    family_name: str,
    given: dict[str, Any],
    columns: dict[str, dict[str, int]],
    verified_only: bool,
    day: date,
) -> Relevance:
    # A family is compiled only if it may apply, as that can take seconds.
    pack, family = families.pack(family_name), partial(families.compiled, family_name)
    if pack.selection is None:
        return Relevance(pack, why_not="It takes no part in a selection.")
    needs = pack.selection.needs
    own = {name: value for name, value in given.items() if name in pack.inputs}
    foreign = {
        name: others
        for name in own
        if (expected := pack.inputs[name].stated_columns)
        and (others := [column for column in columns[name] if column not in expected])
    }
    try:
        # The other inputs are read even if a list does not fit, so that their faults are found.
        reader, readable = Reader(pack, day), {n: own[n] for n in own if n not in foreign}
        statement = reader.statement(reader.application(readable))
        if others := next(iter(foreign.values()), []):
            why_not = f"It takes no {listing(others)}. It is sized by {needs}."
            return Relevance(pack, why_not=why_not)
        application = statement.application
        read = (each for each in pack.derived_lists if each.name in pack.selection.when.inputs)
        if any(each.origin in application for each in read):
            derived = Problem(family(), statement).derived
            application = {**application, **{name: each.rows for name, each in derived.items()}}
        if not view_of_inputs(pack, application).holds(pack.selection.when):
            return Relevance(pack, why_not=f"It needs {needs}.")
        if ignored := [name for name in given if name not in own]:
            message = f"This family has no input {listing(ignored)}: that is not checked."
            note = Note("application.ignored", message, needs_review=True)
            statement = statement._replace(doubts=(note, *statement.doubts))
        return Relevance(pack, Problem(family(), statement, verified_only), ignored)
    except RequestError as error:
        return Relevance(pack, why_not=f"It cannot read {error.faults[0]}.", faults=error.faults)
