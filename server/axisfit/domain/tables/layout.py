"""Divides a table into its headings, their units, its rows and its notes."""

from itertools import islice, zip_longest
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.domain.tables.words import Vocabulary, unbracketed
from axisfit.files.sheets.cells import Record, is_remark
from axisfit.files.sheets.grid import Grid, refusal
from axisfit.files.sheets.header import MAX_TITLE_ROWS


class Layout(NamedTuple):
    """The parts of a table. Rows are as wide as the table, but for blank ones, which are empty."""

    headings: Record  # on line 0 if there are none
    units: Record  # likewise
    rows: list[Record]
    notes: list[Record]  # titles, comments, and repeats of the headings


def layout_of(grid: Grid, words: Vocabulary) -> Layout:
    """A table's parts. Raises FileError if they cannot be told apart."""
    notes = [row for row in with_checkpoints(grid.rows) if row[1] and is_remark(row[1])]
    comments = {line for line, _ in notes}
    filled = [row for row in grid.rows if row[1] and row[0] not in comments]
    if not filled:
        raise refusal(0, "is empty")
    headings = _headings(filled, words)
    above = [row for row in filled if row[0] < headings[0]]
    for line, cells in above:
        if words.is_value(next(filter(None, cells))) and len(set(cells) - {""}) > 1:
            raise refusal(line, f"it holds values, but the headings are on line {headings[0]}")
    below = [row for row in filled if row[0] > headings[0]]
    has_units = headings[0] and below and _is_units(below[0][1], words)
    units = below.pop(0) if has_units else (0, [])
    # A heading that is merged over both rows shows in both.
    pairs = zip_longest(units[1], headings[1], fillvalue="")
    own_units = [unbracketed(unit) * (unit != heading) for unit, heading in pairs]
    width = max(len(cells) for _, cells in (headings, units, *below))
    rows = []
    for line, cells in with_checkpoints(grid.rows):
        if line <= max(headings[0], units[0]) or line in comments:
            continue
        if grid.has_commas and headings[0] and len(cells) > len(headings[1]):
            count = f"{len(cells)} cells under {len(headings[1])} headings"
            raise refusal(line, f"{count}; put a number with a comma in quotation marks")
        if cells and cells in (headings[1], units[1]):
            notes.append((line, cells))
        else:
            rows.append((line, cells and _padded(cells, width)))
    return Layout(
        (headings[0], _padded(headings[1], width)),
        (units[0], _padded(own_units, width)),
        rows,
        sorted([*above, *notes]),
    )


def _headings(filled: list[Record], words: Vocabulary) -> Record:
    """The row with the most known headings, or else the first row if it has no value."""
    best = max(islice(filled, MAX_TITLE_ROWS + 1), key=lambda row: words.score(row[1]))
    return best if words.score(best[1]) or not any(map(words.is_value, best[1])) else (0, [])


def _is_units(cells: list[str], words: Vocabulary) -> bool:
    """Whether the row under the headings is meant as their units, be they known or not."""
    if any(map(words.is_value, cells)):
        return False
    is_phrase = len(set(cells) - {""}) == 1 and " " in cells[0]
    return any(map(words.is_unit, cells)) or not is_phrase


def _padded(cells: list[str], width: int) -> list[str]:
    return cells + [""] * (width - len(cells))
