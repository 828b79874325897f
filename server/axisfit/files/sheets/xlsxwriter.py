"""Writes an XLSX workbook. Importing openpyxl is slow, so import this late."""

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import chain, islice, zip_longest
from typing import Any, BinaryIO

import openpyxl
from openpyxl.cell.cell import WriteOnlyCell
from openpyxl.utils import get_column_letter
from openpyxl.xml.constants import MAX_ROW

from axisfit.errors import Fault, FileError
from axisfit.files.sheets.cells import FORMULA_STARTS, Stored, Value, shown
from axisfit.files.sheets.xlsxpackage import escaped

_MAX_CHARACTERS = 32_767
# A worksheet states its widths before its rows, so only the first rows of a stream are measured.
_ROWS_MEASURED = 500
_NARROWEST, _WIDEST = 10, 70  # in digits; capitals are wider than those
_CAPITAL, _PADDING = 1.3, 2
# A number that does not fit shows as ###, so it gets room for its format and for later rows.
_SPARE_DIGITS = 3
_NOT_IN_XML = dict.fromkeys(
    {*range(32), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF} - set(b"\t\n\r"), "\ufffd"
)


def dump(file: BinaryIO, name: str, rows: Iterable[Sequence[Value]]) -> None:
    """Write rows to a workbook of one worksheet."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    try:
        first = list(islice(rest := iter(rows), _ROWS_MEASURED))
        for place, column in enumerate(zip_longest(*first), 1):
            width = min(max(_NARROWEST, max(map(_width, column)) + _PADDING), _WIDEST)
            sheet.column_dimensions[get_column_letter(place)].width = math.ceil(width)
        for line, row in enumerate(chain(first, rest), 1):
            if line > MAX_ROW or any(isinstance(v, str) and len(v) > _MAX_CHARACTERS for v in row):
                limit = f"{MAX_ROW:,} rows and {_MAX_CHARACTERS:,} characters in a cell"
                raise FileError(Fault(f"{name}:{line}", f"XLSX holds at most {limit}; write CSV"))
            sheet.append([_cell(sheet, value) for value in row])
    except BaseException:
        with suppress(Exception):  # a signal may have ended the stream that this would close
            sheet.close()
        raise
    book.save(file)


def _width(value: Value) -> float:
    if isinstance(value, Stored) and value.content is not None:
        return len(shown(value)) + _SPARE_DIGITS
    if isinstance(value, str):
        lines = (line[:_WIDEST] for line in value.split("\n"))
        return max(sum(_CAPITAL if c.isupper() else 1 for c in line) for line in lines)
    text = f"{value:.10g}" if isinstance(value, float) else str(value)
    return 0 if value is None else len(text) + _SPARE_DIGITS


def _cell(sheet: Any, value: Value) -> Any:
    if isinstance(value, Stored) and value.content is not None:
        return _formatted(sheet, value.content, value.number_format)
    if isinstance(value, float | Decimal) and not math.isfinite(value):
        value = str(value)  # openpyxl would leave the cell empty
    if isinstance(value, Decimal) and (places := len(f"{value:f}".partition(".")[2])):
        return _formatted(sheet, value, "0." + "0" * places)
    if not isinstance(value, str):
        return value
    if not value:
        return None
    cell = WriteOnlyCell(sheet, escaped(value.translate(_NOT_IN_XML)))
    cell.data_type = "s"
    if value.startswith(FORMULA_STARTS):
        cell.quotePrefix = True  # so that it stays text when someone edits it
    return cell


def _formatted(sheet: Any, content: Any, number_format: str) -> Any:
    cell = WriteOnlyCell(sheet, content)
    cell.number_format = number_format
    return cell
