"""Opens an XLSX file, and works around what openpyxl does not read or reads wrongly."""

import io
import re
import warnings
import zipfile
from typing import Any, BinaryIO

from defusedxml.ElementTree import iterparse
from openpyxl.cell.text import Text
from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from axisfit.errors import Fault, FileError

MAX_UNPACKED_BYTES = 200 << 20
MAX_EXPANSION = 100

_ALWAYS_UNPACKED_BYTES = 4 << 20
_STALE = re.compile(rb'fullCalcOnLoad="(1|true)"')
# Strict Open XML has the usual parts, in namespaces of its own.
_STRICT = re.compile(rb"(?<==[\"'])http://purl\.oclc\.org/ooxml/(\w+)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_ESCAPES = re.compile("(?:_x[0-9A-Fa-f]{4}_)+")


def load(file: BinaryIO, name: str) -> tuple[Any, bool]:
    """The workbook, and whether it says that its formulas have yet to be calculated."""
    # zipfile never unpacks more than the size that a member declares.
    allowed = max(_ALWAYS_UNPACKED_BYTES, MAX_EXPANSION * file.seek(0, 2))
    with zipfile.ZipFile(file) as archive:
        if sum(m.file_size for m in archive.infolist()) > min(allowed, MAX_UNPACKED_BYTES):
            limit = f"{MAX_UNPACKED_BYTES >> 20} MiB or {MAX_EXPANSION} times its size"
            raise FileError(Fault(name, f"unpacks to more than the limit of {limit}"))
        head = archive.read("xl/workbook.xml")
        if _STRICT.search(head):
            file = _in_usual_namespaces(archive)
    with warnings.catch_warnings(action="ignore"):
        reader = _Reader(file, read_only=True, data_only=True, keep_links=False)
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


class _Reader(ExcelReader):
    def read_strings(self) -> None:
        """Read shared strings undecoded: openpyxl decodes only _x005F_, making false escapes."""
        manifest: Any = self.package
        if part := manifest.find(SHARED_STRINGS):
            with self.archive.open(part.PartName[1:]) as source:
                for _, element in iterparse(source):
                    if element.tag == f"{{{SHEET_MAIN_NS}}}si":
                        text: Any = Text.from_tree(element)
                        self.shared_strings.append(text.content)
                        element.clear()
