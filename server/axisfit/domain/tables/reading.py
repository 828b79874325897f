"""Takes a table from its bytes to the rows of a list, and words the remarks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.domain.inputs import MAX_ROWS
from axisfit.domain.tables import sums
from axisfit.domain.tables.columns import Column, Target, best, by_heading, by_position, titles
from axisfit.domain.tables.layout import Layout, layout_of
from axisfit.domain.tables.lists import columns_named, united
from axisfit.domain.tables.sums import Row, Verdict
from axisfit.domain.tables.values import Values, unit_of
from axisfit.domain.tables.words import Vocabulary, fits, is_converted, spelt_out_unit
from axisfit.errors import listing, quote, some_of
from axisfit.expr.types import Kind
from axisfit.files.sheets.cells import Record
from axisfit.files.sheets.grid import Grid, read_grid, refusal
from axisfit.files.sheets.header import name_key
from axisfit.packs.model import Input

_MOST_NAMED = 5
_NO_VALUES = "has no row of values"


class Table(NamedTuple):
    """A table as the rows of a list. A blank row has no cells."""

    rows: list[Row]
    columns: list[str]
    has_headings: bool
    remarks: list[str]


def read_table(data: bytes, lists: Sequence[Input], columns: Sequence[str] = ()) -> Table:
    """Read a CSV or XLSX file for one of `lists`. Without headings, its cells go to `columns`.

    Raises FileError, whose places end in the line.
    """
    declared = united(lists)
    words, wanted = Vocabulary(declared), columns_named(columns, declared)
    grid = read_grid(data, words.score)
    layout = layout_of(grid, words)
    if (count := sum(bool(cells) for _, cells in layout.rows)) > MAX_ROWS:
        raise refusal(0, f"has {count:,} rows; a list takes up to {MAX_ROWS:,}")
    own = [Column(layout, index, words) for index in with_checkpoints(range(len(layout.units[1])))]
    if not any(column.cells for column in own):
        raise refusal(0, _NO_VALUES)
    has_headings = bool(layout.headings[0])
    targets = by_heading(own, lists, words) if has_headings else by_position(own, wanted, words)
    for column in (each for each in own if each.holds_units):
        cure = "put each unit in its heading, or in the cell of its number"
        raise refusal(column.line, f"{column.name} holds units; {cure}")
    reader = _Reader(grid, layout, own, targets, words)
    rows = reader.rows(declared)
    if not any(row.cells for row in rows):
        raise refusal(0, _NO_VALUES)
    names = [target.column.name for target in targets.values()]
    return Table(rows, names, has_headings, [*reader.remarks(rows)])


class _Reader:
    """Reads the rows, once the columns are known, and notes what is not read as it stands."""

    def __init__(
        self,
        grid: Grid,
        layout: Layout,
        columns: Sequence[Column],
        targets: Mapping[int, Target],
        words: Vocabulary,
    ) -> None:
        self._grid, self._layout, self._columns = grid, layout, columns
        self._targets, self._words = targets, words
        self._numeric = {i for i in targets if targets[i].column.kind is Kind.NUMBER}
        numbers = (cell for index in sorted(self._numeric) for cell in columns[index].cells)
        self._values = Values(numbers, grid.has_commas)
        self._notes = [*layout.notes]
        # The cells that their unit takes to another column, by that column's title.
        self._moved = defaultdict[str, list[str]](list)
        self._lines = defaultdict[Verdict, list[Record]](list)

    def rows(self, declared: Input) -> list[Row]:
        """The rows without totals and notes."""
        rows = [self._row(line, cells) for line, cells in with_checkpoints(self._layout.rows)]
        self._check_bare_columns(rows)
        kept, written = [], dict(self._layout.rows)
        for row, verdict in zip(rows, sums.verdicts(rows, declared), strict=True):
            if verdict is not Verdict.OWN:
                self._lines[verdict].append((row.line, written[row.line]))
            if verdict is not Verdict.TOTAL:
                kept.append(row)
        return kept

    def _row(self, line: int, cells: list[str]) -> Row:
        words, read = self._words, {i: cells[i] for i in self._targets if cells and cells[i]}
        texts = [i for i in read if i in self._numeric and not words.is_value(read[i])]
        if texts and len(texts) == len(read) and any(words.is_unit(read[i]) for i in texts):
            raise refusal(line, "it holds units, which must stand right under the headings")
        is_lone = len(self._targets) > 1 and len(texts) == len(read) and len({*cells, ""}) == 2
        if cells and (not read or is_lone):
            self._notes.append((line, cells))
            return Row(line, {}, [])
        labels = [cell for i, cell in enumerate(cells) if cell and (i not in read or i in texts)]
        row, taken = {}, {self._targets[index].column.name for index in read}
        for index, cell in read.items():
            column, unit, ranks, _ = self._targets[index]
            if index in self._numeric:
                cell = self._values.text(cell, unit, column, line)
                if (own := unit_of(cell)) and not fits(own, column):
                    other = best(ranks, own, words.columns)
                    if len(other) == 1 and other[0].name not in taken:
                        taken.add((column := other[0]).name)
                        self._moved[column.title].append(cell)
            row[column.name] = str(cell)
        return Row(line, row, labels)

    def _check_bare_columns(self, rows: Sequence[Row]) -> None:
        """Refuse bare numbers if the table mentions another unit for them, such as kN for N."""
        bare = {
            self._columns[index].name: target.column
            for index, target in self._targets.items()
            if target.column.unit and not target.unit and self._columns[index].has_bare_numbers
        }
        for line, unit in with_checkpoints(self._mentions(rows)) if bare else ():
            for name, column in bare.items():
                if is_converted(unit, column) or not self._words.is_unit(unit):
                    mention = f"it mentions {quote(unit)}, which is not read for {name}"
                    raise refusal(line, f"{mention}; give that a unit in its heading")

    def _mentions(self, rows: Sequence[Row]) -> Iterator[tuple[int, str]]:
        """The units in headings, notes and labels, each with its line."""
        line, headings = self._layout.headings
        yield from ((line, each.unit) for each in self._targets.values() if each.unit)
        unread = (line, [text for i, text in enumerate(headings) if i not in self._targets])
        for line, cells in with_checkpoints([unread, *self._notes]):
            if cells != headings[: len(cells)]:
                text = " ".join(filter(None, cells))
                mentioned = filter(None, [*self._words.units_in(text), spelt_out_unit(text)])
                yield from ((line, unit) for unit in mentioned)
        for row in with_checkpoints(rows):
            for label in row.labels:
                yield from ((row.line, each) for each in self._words.units_in(label, True))

    def remarks(self, rows: Sequence[Row]) -> Iterator[str]:
        """The sentences for the user, the gravest first."""
        if lines := self._lines[Verdict.DOUBTFUL]:
            cure = "Delete what only sums up the others."
            yield f"Read as values, but may be a total: {_lines(lines)}. {cure}"
        yield from self._on_columns()
        if lines := self._lines[Verdict.TOTAL]:
            yield f"Passed over as a total: {_lines(lines)}."
        if self._notes:
            yield f"Passed over as text: {_lines(sorted(self._notes))}."
        if line := self._layout.units[0]:
            yield f"Line {line} is read as the units of the columns."
        for title, cells in self._moved.items():
            moved = some_of([*map(quote, with_checkpoints(cells))], 2, "and")
            yield f"Moved to {title}, going by the unit: {moved}."
        yield from filter(None, [self._values.remark])
        read = {target.column.title: index for index, target in self._targets.items()}
        yield from self._grid.unseen.remarks([row.line for row in rows if row.cells], read)

    def _on_columns(self) -> Iterator[str]:
        read = [(self._columns[index], target) for index, target in self._targets.items()]
        first, target = read[0]
        if not (first.line or first.index) and len(read) > 1 and first.counts:
            cure = "If it only numbers the rows, leave it out."
            yield f"Column 1 counts up, and is read as {titles([target.column])}. {cure}"
        if labels := [c.name for c in self._columns if c.cells and c.index not in self._targets]:
            yield f"Passed over as labels: {some_of(labels, _MOST_NAMED, 'and')}."
        for own in (c for c in self._columns if c.index not in self._targets and c.quantity):
            yield f"Not read, as it stands in {own.name}: {quote(own.quantity)}."
        for own, (column, unit, *_) in read:
            is_mixed = own.quantity and not unit and own.has_bare_numbers
            if is_mixed and is_converted(unit_of(own.quantity), column):
                beside = f"also beside {quote(own.quantity)}"
                yield f"{column.title}: a number without a unit is in {column.unit}, {beside}."
        taken = [
            f"{quote(own.heading)} for {column.title}"
            for own, (column, _, _, label) in read
            if own.heading and name_key(label) not in map(name_key, (column.title, column.name))
        ]
        if taken:
            yield f"Taken: {listing(taken, 'and')}."


def _lines(rows: Sequence[Record]) -> str:
    """Some lines for a remark. Their cells are quoted, as a paste shows no line numbers."""
    named = [
        f"line {n} {quote(' | '.join(filter(None, cells)))}" for n, cells in with_checkpoints(rows)
    ]
    return some_of(named, _MOST_NAMED, "and")
