"""Finds the families to which an application applies."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import islice
from typing import Any, NamedTuple

from axisfit.domain.answers import Note
from axisfit.domain.families import Families
from axisfit.domain.inputs import MAX_ROWS, Reader, Statement
from axisfit.domain.problem import Problem
from axisfit.engine import view_of_inputs
from axisfit.errors import MAX_FAULTS, Fault, RequestError, listing, path_to, unknown
from axisfit.expr.types import Expr
from axisfit.memo import Memo
from axisfit.packs.model import Pack


class Relevance(NamedTuple):
    """An application as one family reads it, or why the family does not apply."""

    pack: Pack
    problem: Problem | None = None
    ignored: Sequence[str] = ()  # the given inputs that the family does not have
    why_not: str = ""
    faults: Sequence[Fault] = ()
    is_meant: bool = False  # despite the faults, the readable inputs select this family


def relevance(
    families: Families,
    names: Sequence[str],
    stated: Mapping[str, Any],
    verified_only: bool,
    day: date,
) -> list[Relevance]:
    """Each named family's Relevance. Raises if an input is bad or unknown, or none applies."""
    given = {name: value for name, value in sorted(stated.items()) if value is not None}
    columns = Memo[str, dict[str, int]](lambda name: _columns(stated[name]))
    if unknowns := list(islice(_unknown_names(stated, columns, families.packs()), MAX_FAULTS)):
        raise RequestError(*unknowns)
    found = [_read(families, name, given, columns, verified_only, day) for name in names]
    packs = [each.pack for each in found if each.problem]
    read = {name for pack in packs for name in (*pack.inputs, *_short_names(pack))}
    # Ignore a fault in an input that another family accepts: the name has two meanings there.
    faults = [[f for f in r.faults if re.split(r"[.\[]", f.where)[1] not in read] for r in found]
    if faulty := [(each, own) for each, own in zip(found, faults, strict=True) if own]:
        _, likeliest = min(faulty, key=lambda pair: (not pair[0].is_meant, len(pair[1])))
        raise RequestError(*likeliest)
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
    for name in sorted(stated):
        if name not in inputs:
            yield Fault(path_to("application", name), unknown("input", name, inputs))
        elif inputs[name]:
            new = [pair for pair in columns[name].items() if pair[0] not in inputs[name]]
            for column, row in new:
                where = path_to(f"application.{name}[{row}]", column)
                yield Fault(where, unknown("column", column, inputs[name]))


def _read(
    families: Families,
    family_name: str,
    given: dict[str, Any],
    columns: dict[str, dict[str, int]],
    verified_only: bool,
    day: date,
) -> Relevance:
    pack = families.pack(family_name)
    if pack.selection is None:
        return Relevance(pack, why_not="It takes no part in a selection.")
    needs, when = pack.selection.needs, pack.selection.when
    if done_without := [name for name in given if _does_without(pack, name)]:
        why_not = f"It chooses its own parts, so it takes no {listing(done_without)}."
        return Relevance(pack, why_not=why_not)
    longer = {short: full for short, full in _short_names(pack).items() if full not in given}
    ignored = [name for name in given if longer.get(name, name) not in pack.inputs]
    own = {longer.get(name, name): value for name, value in given.items() if name not in ignored}
    foreign = {
        name: others
        for name in own
        if (expected := pack.inputs[name].stated_columns)
        and (others := [column for column in columns[name] if column not in expected])
    }
    is_meant, why_not = False, ""
    try:
        # The other inputs are read even if a list does not fit, so that their faults are found.
        reader, readable = Reader(pack, day), {n: own[n] for n in own if n not in foreign}
        application = reader.application(readable)
        is_meant = not foreign and view_of_inputs(pack, application).holds(when)
        statement = reader.statement(application)
        if others := next(iter(foreign.values()), []):
            why_not = f"It takes no {listing(others)}. It is sized by {needs}."
            return Relevance(pack, why_not=why_not)
        # If the application is not meant for this family, a later fault is not the reason.
        why_not = "" if is_meant else f"It needs {needs}."
        reads_derived = any(
            each.name in when.inputs and each.origin in application for each in pack.derived_lists
        )
        if is_meant or reads_derived:
            # Compiling can take seconds, so it is left until the family may apply.
            family = families.compiled(family_name)
            problem = Problem(family, _noting(ignored, statement), verified_only)
            if not reads_derived or _applies_with_lists(problem, when):
                return Relevance(pack, problem, ignored)
        return Relevance(pack, why_not=f"It needs {needs}.")
    except RequestError as error:
        places = {f"application.{longer[n]}": f"application.{n}" for n in longer if n in given}
        faults = [
            fault._replace(where=places.get(fault.where, fault.where)) for fault in error.faults
        ]
        why_not = why_not or f"It cannot read {faults[0]}."
        return Relevance(pack, why_not=why_not, faults=faults, is_meant=is_meant)


def _noting(ignored: Sequence[str], statement: Statement) -> Statement:
    """The statement with an advisory about the inputs that are ignored, if any."""
    if not ignored:
        return statement
    message = f"This family has no input {listing(ignored)}: that is not checked."
    note = Note("application.ignored", message, needs_review=True)
    return statement._replace(doubts=(note, *statement.doubts))


def _applies_with_lists(problem: Problem, when: Expr) -> bool:
    """Whether a condition holds for the inputs as stated, together with the derived lists."""
    lists = {name: each.rows for name, each in problem.derived.items()}
    return view_of_inputs(problem.pack, {**problem.statement.application, **lists}).holds(when)


def _short_names(pack: Pack) -> dict[str, str]:
    """The assembly's names of the product inputs that only one part has, by that part's names."""
    found: dict[str, list[str]] = {}
    for name in pack.product_inputs:
        found.setdefault(name.rpartition(".")[2], []).append(name)
    return {n: full[0] for n, full in found.items() if len(full) == 1 and n not in pack.inputs}


def _does_without(pack: Pack, name: str) -> bool:
    """Whether an assembly binds a part's input of this name to null, and has none itself."""
    return name not in pack.inputs and any(name in part.left_out for part in pack.parts)
