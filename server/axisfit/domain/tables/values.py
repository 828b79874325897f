"""Writes a table's cells so that each can be read without the others."""

from collections.abc import Iterable
from decimal import Decimal

from axisfit.cancellation import with_checkpoints
from axisfit.errors import quote
from axisfit.expr import quantities, units
from axisfit.files.sheets import cells
from axisfit.files.sheets.figures import DATE_HINT
from axisfit.files.sheets.grid import refusal
from axisfit.files.sheets.notation import with_two_readings
from axisfit.packs.model import Input


def unit_of(cell: str) -> str:
    """The unit that a cell has itself, if any."""
    written = not cell.isdigit() and quantities.split(cells.as_quantity(cell) or cell)
    return written.unit if written else ""


class Values:
    """The numeric cells of a table. One program wrote them, so they share a decimal mark.

    If they show none, or both, a number such as 1,200 stays, and is judged as if typed.
    """

    def __init__(self, numeric: Iterable[str], has_commas: bool) -> None:
        typed = (c for c in with_checkpoints(numeric) if not isinstance(c, cells.Stored))
        split = (quantities.split(cell) for cell in typed if not cell.isdigit())
        shown = {mark: str(each) for each in split if each and (mark := each.shown_mark())}
        self._is_assumed = has_commas and not shown
        self._mark, self._evidence = shown.popitem() if len(shown) == 1 else ("", "")
        self.remark = ""

    def text(self, cell: str, unit: str, column: Input, line: int) -> str:
        """A cell's number and its unit, which is `unit` unless it has its own."""
        if trouble := cells.trouble(cell):
            raise refusal(line, trouble)
        if isinstance(cell, cells.Stored):
            cell = _stored(cell, line)
        elif not cell.isdigit():
            cell = self._respelt(cell)
        if not (unit and cell.rstrip(".")[-1:].isdigit()) or unit_of(cell):
            return cell
        symbol = units.symbol(unit)
        return f"{cell} {column.unit if symbol == units.symbol(column.unit) else symbol}"

    def _respelt(self, cell: str) -> str:
        if not (written := with_two_readings(cell)) or written.is_english:
            return cell
        if not (mark := self._mark or "." * (self._is_assumed and "." in cell)):
            return cell
        respelt = written.with_mark(mark)
        number = f"{Decimal(respelt.sign + respelt.digits).normalize():f}"
        evidence = quote(self._evidence) if self._mark else "the commas between the cells"
        self.remark = self.remark or f"{quote(cell)} is read as {number}, going by {evidence}."
        return str(respelt)


def _stored(cell: cells.Stored, line: int) -> str:
    if cells.is_date(cell, among_numbers=True):
        raise refusal(line, f"{quote(cell)} {DATE_HINT}")
    if with_unit := cells.as_quantity(cell):
        return with_unit
    written = quantities.split(cell)
    return str(written.with_mark(".") if written else cell)
