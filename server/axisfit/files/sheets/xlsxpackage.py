"""Opens an XLSX file, and works around what openpyxl does not read or reads wrongly."""

import io
import re
import warnings
import zipfile
from typing import Any, BinaryIO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse
from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.xml.constants import MAX_COLUMN, MAX_ROW, SHARED_STRINGS, SHEET_MAIN_NS

from axisfit.cancellation import checkpoint, with_checkpoints
from axisfit.errors import Fault, FileError
from axisfit.files.sheets.allowance import MAX_EXPANSION, Allowance

MAX_UNPACKED_BYTES = 200 << 20
MAX_COLUMNS = 1000

# openpyxl takes far longer over a byte of these parts, and has no checkpoint in them.
_READ_AT_ONCE = ("xl/styles.xml", "xl/workbook.xml", "[Content_Types].xml")
_AT_ONCE_SHARE = 16  # under a lower limit on a workbook, each of them gets one part in so many
_STALE = re.compile(rb'fullCalcOnLoad="(1|true)"')
# Strict Open XML has the usual parts, in namespaces of its own.
_STRICT = re.compile(rb"(?<==[\"'])http://purl\.oclc\.org/ooxml/(\w+)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_ESCAPES = re.compile("(?:_x[0-9A-Fa-f]{4}_)+")
_ROW, _COLUMNS, _MERGE, _FORMULA, _VALUE = (
    f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("row", "col", "mergeCell", "f", "v")
)


def load(file: BinaryIO, name: str, allowance: Allowance, most: int = 0) -> tuple[Any, bool]:
    """The workbook, and whether it says that its formulas have yet to be calculated.

    It reads from a packed copy in memory, and so outlives the file. `most` is a lower limit on
    its unpacked bytes than the usual one.
    """
    at_once = most // _AT_ONCE_SHARE if most else MAX_UNPACKED_BYTES
    most = most or MAX_UNPACKED_BYTES
    # zipfile never unpacks more than the size that a member declares.
    with zipfile.ZipFile(file) as archive:
        if sum(m.file_size for m in archive.infolist()) > min(allowance.most, most):
            limit = f"{most >> 20} MiB or {MAX_EXPANSION} times its size"
            raise FileError(Fault(name, f"unpacks to more than the limit of {limit}"))
        if any(m.file_size > at_once for m in archive.infolist() if m.filename in _READ_AT_ONCE):
            message = "has too many styles or names; copy the table into a new workbook"
            raise FileError(Fault(name, message))
        head = archive.read("xl/workbook.xml")
        if _STRICT.search(head):
            file = _in_usual_namespaces(archive)
        else:
            file.seek(0)
            file = io.BytesIO(file.read())
    with warnings.catch_warnings(action="ignore"):
        reader = _Reader(file)
        reader.read()
    return reader.wb, bool(_STALE.search(head))


def unescaped(text: str) -> str:
    """Decode a cell's escapes: _x000D_ stands for a carriage return, and _x005F_ for a "_"."""
    return _ESCAPES.sub(_characters, text) if "_x" in text else text


def escaped(text: str) -> str:
    """Protect text that looks like an _xHHHH_ escape from being decoded by a spreadsheet."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


def _characters(escapes: re.Match[str]) -> str:
    return bytes.fromhex(re.sub("[_x]", "", escapes[0])).decode("utf-16-be", "replace")


def _in_usual_namespaces(archive: zipfile.ZipFile) -> BinaryIO:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as copy:
        for member in archive.namelist():
            copy.writestr(member, _STRICT.sub(_USUAL, archive.read(member)))
    return file


class _Member(io.BufferedReader):
    def read(self, size: int | None = -1) -> bytes:
        checkpoint()
        return super().read(size)


class _Archive(zipfile.ZipFile):
    """Has a checkpoint at each read: openpyxl scans all of a worksheet that states no size."""

    def open(self, *args: Any, **named: Any) -> _Member:
        member: Any = super().open(*args, **named)
        return _Member(member)


class _Reader(ExcelReader):
    def __init__(self, file: BinaryIO) -> None:
        super().__init__(file, read_only=True, data_only=True, keep_links=False)
        self.archive = _Archive(file)

    def read_strings(self) -> None:
        """Read shared strings undecoded: openpyxl decodes only _x005F_, making false escapes."""
        manifest: Any = self.package
        if part := manifest.find(SHARED_STRINGS):
            with self.archive.open(part.PartName[1:]) as source:
                for _, element in with_checkpoints(iterparse(source)):
                    if element.tag == f"{{{SHEET_MAIN_NS}}}si":
                        text: Any = Text.from_tree(element)
                        self.shared_strings.append(text.content)
                        element.clear()

    def read_worksheets(self) -> None:
        """Refuse worksheets that share their content, which the unpacked size counts only once."""
        targets = [relation.target for _, relation in self.parser.find_sheets()]
        if len(set(targets)) < len(targets):
            raise zipfile.BadZipFile("several worksheets are stored in one part")
        super().read_worksheets()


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
            for _, element in with_checkpoints(iterparse(source)):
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
        if len(row) > MAX_COLUMN:
            raise ValueError(f"row {line} has too many cells")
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
