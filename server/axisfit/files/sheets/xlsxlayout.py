"""Reads the layout of a worksheet, which openpyxl does not provide in streaming mode."""

from typing import Any
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import MAX_ROW, SHEET_MAIN_NS

from axisfit.errors import Fault, FileError

MAX_COLUMNS = 1000

_ROW, _COLUMNS, _MERGE, _FORMULA, _VALUE = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "col", "mergeCell", "f", "v")
)


class Layout:
    """A worksheet's filled, hidden, merged and uncalculated cells. Columns count from 0."""

    def __init__(self, sheet: Any, is_stale: bool, name: str) -> None:
        self.width = 0
        self.lines: set[int] = set()
        self.hidden_lines: set[int] = set()
        self.hidden_columns: list[range] = []
        self.uncalculated: dict[int, list[int]] = {}
        self.merged: dict[int, list[tuple[int, int, int]]] = {}  # last line, start, stop
        self._is_stale = is_stale
        line = 0
        with sheet._get_source() as source:
            for _, element in iterparse(source):
                if element.tag == _ROW:
                    line = int(float(element.get("r", line + 1)))
                    self._note_row(line, element)
                    element.clear()
                elif element.tag == _COLUMNS and _is_hidden(element, "width"):
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    self.hidden_columns.append(range(first - 1, last))
                elif element.tag == _MERGE:
                    area = CellRange(element.attrib["ref"])
                    extent = area.max_row, area.min_col - 1, area.max_col
                    self.merged.setdefault(area.min_row, []).append(extent)
        if self.width > MAX_COLUMNS or max(self.lines, default=0) > MAX_ROW:
            limit = f"{MAX_COLUMNS:,} columns and {MAX_ROW:,} rows"
            raise FileError(Fault(name, f"a worksheet is larger than the limit of {limit}"))

    def _note_row(self, line: int, row: Element) -> None:
        if _is_hidden(row, "ht"):
            self.hidden_lines.add(line)
        column = 0
        for cell in row:
            column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            if len(cell):
                self.lines.add(line)
                self.width = max(self.width, column)
            if cell.find(_FORMULA) is not None and not self._has_result(cell):
                self.uncalculated.setdefault(line, []).append(column - 1)

    def _has_result(self, cell: Element) -> bool:
        result = cell.findtext(_VALUE)
        # Programs that cannot calculate save 0 as the result, and mark the workbook as stale.
        if result is None or (result == "0" and self._is_stale):
            return False
        return bool(result) or cell.get("t") == "str"


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) == 0
