"""The list inputs that a table may be meant for."""

from collections.abc import Sequence
from dataclasses import replace

from axisfit.errors import Fault, RequestError, quote, unknown
from axisfit.packs.model import Input, Pack


def lists_named(name: str, packs: Sequence[Pack]) -> list[Input]:
    """Each pack's list of this name. Raises RequestError if none has one."""
    lists = [each for pack in packs for each in pack.inputs.values() if each.columns]
    if found := [each for each in lists if each.name == name]:
        return found
    known = dict.fromkeys(each.name for each in lists)
    raise RequestError(Fault("input", unknown("list", name, known)))


def united(lists: Sequence[Input]) -> Input:
    """One list with the columns and the forms of all. A column goes by each of its titles."""
    columns: dict[str, Input] = {}
    for name, column in (pair for each in lists for pair in each.stated_columns.items()):
        first = columns.get(name, column)
        headings = dict.fromkeys([*first.headings, column.title, *column.headings])
        columns[name] = replace(
            first, headings=tuple(headings), values={**first.values, **column.values}
        )
    forms = dict.fromkeys(form for each in lists for form in each.forms)
    return replace(lists[0], columns=columns, forms=tuple(forms))


def columns_named(names: Sequence[str], declared: Input) -> list[Input]:
    """Some columns of a list. Raises RequestError for one that is unknown or repeated."""
    for index, name in enumerate(names):
        if name not in declared.columns:
            raise RequestError(
                Fault(f"columns[{index}]", unknown("column", name, declared.columns))
            )
        if name in names[:index]:
            raise RequestError(Fault(f"columns[{index}]", f"{quote(name)} is named twice"))
    return [declared.columns[name] for name in names]


def is_complete(names: Sequence[str], declared: Input) -> bool:
    """Whether these columns are enough for a row."""
    given = {*names, *(n for n, column in declared.columns.items() if column.default is not None)}
    return any(map(given.issuperset, declared.forms))
