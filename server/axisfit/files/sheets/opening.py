"""Opens the tables of a file: the one of a CSV file, or one for each visible worksheet."""

import io
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import BinaryIO

from axisfit.errors import Fault, FileError, listing, quote
from axisfit.files import textfile
from axisfit.files.sheets.csvreader import CsvReader
from axisfit.files.sheets.header import Wanted
from axisfit.files.sheets.reader import Reader

ZIP = b"PK\x03\x04"  # how a workbook starts


def tables(
    source: Path | bytes, name: str, wanted: Wanted, most_unpacked: int = 0
) -> Sequence[Reader]:
    """A file's tables. Its content says what it is, since files often have the wrong extension.

    `most_unpacked` lowers the limit on the bytes that a workbook unpacks to.
    """
    opener = _opener(source)
    with opener() as file:
        start = file.read(4)
    if start == b"\xd0\xcf\x11\xe0":
        message = "is an XLS workbook or has a password; save it as XLSX or CSV, without one"
        raise FileError(Fault(name, message))
    if start != ZIP:
        return [CsvReader(opener, name, wanted)]
    from axisfit.files.sheets.xlsxreader import worksheets

    return worksheets(opener, name, wanted, most_unpacked)


def only_table(source: Path | bytes, name: str, wanted: Wanted, most_unpacked: int = 0) -> Reader:
    """The one table of a file. It is refused if several worksheets could be meant."""
    found = tables(source, name, wanted, most_unpacked)
    best = max(found, key=lambda table: table.header.score)
    # Any worksheet with a known column may be the intended one, even if another has more. But
    # usual headings are common words, so a cover sheet may well have some of them.
    least = 0 if best.header.is_exact else best.header.required
    rivals = [table for table in found if table.header.known and table.header.required >= least]
    if best.header.is_exact:
        rivals = [table for table in rivals if wanted.has_own_name(table.header)]
    rivals = rivals or [table for table in found if table.header.filled]
    if len(rivals) > 1:
        titles = listing((quote(table.title) for table in rivals), "and")
        message = f"the worksheets {titles} could each be the table; hide all but one"
        raise FileError(Fault(name, message))
    return best


def _opener(source: Path | bytes) -> Callable[[], BinaryIO]:
    if isinstance(source, bytes):
        return partial(io.BytesIO, source)
    if source.is_fifo():  # which can be read only once
        with textfile.open_bytes(source) as pipe:
            return _opener(pipe.read())
    return partial(textfile.open_bytes, source)
