"""Decides which of a list's columns each column of a table is, and which only label the rows."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.domain.tables.layout import Layout
from axisfit.domain.tables.lists import is_complete
from axisfit.domain.tables.values import unit_of
from axisfit.domain.tables.words import Reading, Vocabulary, fits
from axisfit.errors import FileError, listing, quote
from axisfit.expr import units
from axisfit.expr.types import Kind
from axisfit.files.sheets.grid import refusal
from axisfit.files.sheets.header import plain_key
from axisfit.packs.model import Input

# These match a heading's `plain_key`.
_NUMBER = "(no|nr|nro|num|number|nummer|numero|ndeg|id|#)"
_REMARK = re.compile(
    "name|label|description|comments?|notes?|remarks?|bezeichnung|beschreibung|benennung|kommentar"
    "|bemerkung(en)?|nombre|descripcion|comentarios?|notas?|observaciones"
)
_LABEL = re.compile(
    "(phase|step|stage|segment|section|case|loadcase|row|index|item|schritt|abschnitt|lastfall|lfd"
    f"|zeile|fase|paso|etapa|tramo|caso)?{_NUMBER}?"
)
_PERHAPS_LABEL = re.compile(f"(pos|position|posicion|n|i|move|unnamed0)?{_NUMBER}?")
_DIRECTION = re.compile("direction|richtung|direccion|sentido|^(sign|signo|dir)$|vorzeichen")
_UNITS = re.compile("units?|einheit(en)?|unidad(es)?")
_SAMPLED_LABELS = 20
_LONGEST_KEY = 100


class Target(NamedTuple):
    """Where the cells of a table's column go."""

    column: Input
    unit: str  # of its bare numbers, if the table states one
    ranks: Mapping[str, int]  # the columns to which a cell's own unit may take it
    label: str = ""  # the words of its heading


class Column:
    """A column of a table."""

    def __init__(self, layout: Layout, index: int, words: Vocabulary) -> None:
        self.index, self.line, self._words = index, layout.headings[0], words
        self.heading, self.unit = layout.headings[1][index], layout.units[1][index]
        self._key = plain_key(self.heading[:_LONGEST_KEY])
        self.cells = [cells[index] for _, cells in layout.rows if cells and cells[index]]
        self.name = f"the column {quote(self.heading)}" if self.heading else f"column {index + 1}"

    @cached_property
    def values(self) -> list[str]:
        """The cells that are meant as values."""
        return [*filter(self._words.is_value, with_checkpoints(self.cells))]

    @cached_property
    def counts(self) -> bool:
        """Whether it holds 1, 2, 3 and so on, or the same from 0."""
        numbers = [text.rstrip(".") for text in self.values]
        start = int(numbers[:1] != ["0"])
        return len(numbers) > 1 and numbers == [*map(str, range(start, start + len(numbers)))]

    @cached_property
    def holds_units(self) -> bool:
        """Whether it gives the units of another column."""
        is_named = bool(self.cells and _UNITS.fullmatch(self._key))
        every = all(map(self._words.is_unit, with_checkpoints(self.cells)))
        return is_named or (bool(self.cells) and every)

    @cached_property
    def is_label(self) -> bool:
        """Whether it only labels the rows, going by its cells or by its heading."""
        key = self._key
        if self.cells and _DIRECTION.search(key):
            return False
        if not self.values or _REMARK.fullmatch(key):
            return True
        if self._words.is_unit(self.unit):
            return False
        if key and _LABEL.fullmatch(key):
            # Row numbers do not repeat, so "Number" over 10 and 10 is a quantity.
            repeats = re.fullmatch(_NUMBER, key) and len({*self.values}) < len(self.values)
            return not (repeats or self.quantity)
        return bool(_PERHAPS_LABEL.fullmatch(key)) and not self.index and self.counts

    @cached_property
    def is_called_label(self) -> bool:
        """Whether its heading, if it has one, says that it only labels the rows."""
        return any(each.fullmatch(self._key) for each in (_REMARK, _LABEL, _PERHAPS_LABEL))

    @cached_property
    def has_bare_numbers(self) -> bool:
        """Whether a value has no unit of its own."""
        return not all(map(unit_of, with_checkpoints(self.values)))

    @cached_property
    def quantity(self) -> str:
        """Its first cell that has a number with a unit, if any."""
        return next(filter(self._words.has_quantity, with_checkpoints(self.values)), "")

    @cached_property
    def own_unit(self) -> str:
        """The unit of its first value, if each value has one."""
        return unit_of(self.values[0]) if self.values and not self.has_bare_numbers else ""


def titles(columns: Iterable[Input], last: str = "or") -> str:
    """Columns as people know them."""
    return listing(dict.fromkeys(c.title + f" ({c.unit})" * bool(c.unit) for c in columns), last)


def best(ranks: Mapping[str, int], unit: str, columns: Mapping[str, Input]) -> list[Input]:
    """Of the ranked columns that take a unit, those with the first rank."""
    fitting = [name for name in ranks if not unit or fits(unit, columns[name])]
    first = min((ranks[name] for name in fitting), default=0)
    return [columns[name] for name in fitting if ranks[name] == first]


def by_heading(
    columns: Sequence[Column], lists: Sequence[Input], words: Vocabulary
) -> dict[int, Target]:
    """The targets by index. Among several families, one whose rows alone are complete decides."""
    found: dict[tuple[str, ...], dict[int, Target]] = {}
    for declared in lists if len(lists) > 1 else ():
        with suppress(FileError):
            targets = _targets(columns, Vocabulary(declared))
            if is_complete(names := tuple(t.column.name for t in targets.values()), declared):
                found.setdefault(names, targets)
    return found.popitem()[1] if len(found) == 1 else _targets(columns, words)


def _targets(columns: Sequence[Column], words: Vocabulary) -> dict[int, Target]:
    targets: dict[int, Target] = {}
    for column in with_checkpoints(columns):
        if not (target := _target(column, words, bool(targets))):
            continue
        for other in (columns[i] for i in targets if targets[i].column == target.column):
            both = f"{quote(other.heading)} and {quote(column.heading)}"
            raise refusal(column.line, f"{both} both name {target.column.title}")
        targets[column.index] = target
    if not targets:
        raise refusal(columns[0].line, f"no heading names a column; {_expected(words)}")
    return targets


def _target(column: Column, words: Vocabulary, is_after_values: bool) -> Target | None:
    readings = [*words.readings(column.heading, column.unit)]
    # "Move" over 1, 2, 3 is not the "Time of the move".
    if not any(each.is_firm for each in readings) and column.is_label:
        # Labels lead a row. Further on, words under an unknown heading may qualify its numbers.
        if not (is_after_values and column.cells) or column.is_called_label or column.holds_units:
            return None
        cure = 'if they do not, call it "Note"'
        raise refusal(
            column.line, f"{column.name} is not known, and its words could matter; {cure}"
        )
    if not readings:
        what = (
            f"{quote(column.heading)} names no column"
            if column.heading
            else f"{column.name} has no heading"
        )
        raise refusal(column.line, f"{what}, and its values could matter; {_expected(words)}")
    for reading in readings:
        if found := best(reading.ranks, reading.unit or column.unit, words.columns):
            return _settled(column, reading, found, words)
    named = titles(best(readings[0].ranks, "", words.columns))
    unit = quote(readings[0].unit or column.unit)
    raise refusal(
        column.line, f"{quote(column.heading)} names {named}, for which {unit} is no unit"
    )


def _settled(column: Column, reading: Reading, found: list[Input], words: Vocabulary) -> Target:
    heading, unit = quote(column.heading), reading.unit or column.unit
    if column.unit and units.symbol(unit) != units.symbol(column.unit):
        raise refusal(column.line, f"{heading} has another unit under it, {quote(column.unit)}")
    if not unit and column.own_unit:
        found = best(reading.ranks, column.own_unit, words.columns) or found
    if len(found) > 1:
        differ = len({each.unit for each in found}) > 1
        cure = "add its unit, in brackets" if differ else "write the whole title"
        if len({each.title for each in found}) == 1 and not differ:
            cure = "several families have such a column, so add the others of a whole row"
        raise refusal(column.line, f"{heading} could be {titles(found)}; {cure}")
    return Target(found[0], unit, reading.ranks, reading.label)


def by_position(
    columns: Sequence[Column], wanted: Sequence[Input], words: Vocabulary
) -> dict[int, Target]:
    """The targets of a table without headings, by index. Labels at its ends get none."""
    if not wanted:
        raise refusal(0, f"has no headings; {_expected(words)}")
    labels = columns[0].cells[:_SAMPLED_LABELS]
    if 2 * sum(map(words.is_heading, labels)) > len(labels):
        raise refusal(0, "has its headings down the side; put them along the top")
    rest = [*columns]
    # A column with only "Total" in it may be a blank one of the list, unless there are too many.
    least = 1 if len(rest) > len(wanted) else max(len(each.cells) for each in rest)
    takes_numbers = wanted[0].kind is Kind.NUMBER
    while takes_numbers and rest[1:] and len(rest[0].cells) >= least and not rest[0].values:
        del rest[0]
    while len(rest) > len(wanted) and not rest[-1].values:
        del rest[-1]
    if len(rest) == len(wanted) + 1 and rest[0].counts:
        del rest[0]
    if len(rest) > len(wanted):
        raise refusal(0, f"has more columns than {titles(wanted, 'and')}; give it headings")
    ranks = dict.fromkeys(words.columns, 0)
    return {each.index: Target(own, "", ranks) for each, own in zip(rest, wanted, strict=False)}


def _expected(words: Vocabulary) -> str:
    return f"the columns are {titles(words.columns.values(), 'and')}"
