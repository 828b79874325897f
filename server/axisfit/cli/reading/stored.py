"""Reads the stored products that `recheck` is given: records, folders, lists of codes, codes."""

import io
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from axisfit.cli import arguments
from axisfit.cli.output import terminal
from axisfit.cli.reading import document
from axisfit.errors import Fault, FileError
from axisfit.files import textfile
from axisfit.files.sheets import Sheet, cells, opening
from axisfit.files.sheets.header import name_key
from axisfit.messages.counts import MAX_MESSAGE_BYTES
from axisfit.plm.batches import Entry
from axisfit.v1.records_pb2 import RECHECK_STATUS_UNREADABLE, RecheckResult, StoredProduct

_COLUMN = "order_code"
_TABLE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xls")
_FILE_ENDINGS = (*_TABLE_ENDINGS, ".json", ".txt", ".yaml", ".yml", "/", os.sep)
_LONGEST_CODE = 1000  # longer than the service reads, and short enough to send


def read_stored(stored: Sequence[str], column: str | None) -> Iterator[Entry]:
    """The products that the command's arguments name."""
    return (entry for argument in stored for entry in _read(argument, column))


def _read(argument: str, column: str | None) -> Iterator[Entry]:
    """The products that a command-line argument names. There is always at least one entry."""
    name, count = arguments.text(argument), 0
    try:
        for entry in _entries(argument, column):
            count += 1
            yield entry
    except FileError as error:
        yield _unreadable(name, error)
    else:
        if not count:
            yield _unreadable(name, FileError(Fault(name, "holds no record and no order code")))


def _entries(argument: str, column: str | None) -> Iterator[Entry]:
    name = arguments.text(argument)
    if argument == "-":
        yield from _content(document.stdin(MAX_MESSAGE_BYTES), document.STDIN, column)
    elif os.path.isdir(argument):  # noqa: PTH112 (Path raises for a name that is too long)
        yield from _folder(Path(argument))
    elif os.path.lexists(argument) or argument.lower().endswith(_FILE_ENDINGS):
        if argument.lower().endswith(_TABLE_ENDINGS):
            yield from _table(Path(argument), name, column)
        else:
            yield from _file(Path(argument), name, column)
    else:
        yield _code(name[:_LONGEST_CODE], name)


def _folder(folder: Path) -> Iterator[Entry]:
    try:
        paths = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
    except OSError as error:
        raise FileError(Fault(str(folder), f"cannot be read: {error.strerror}")) from None
    for path in paths:
        name = arguments.text(str(path))
        try:
            if path.suffix.lower() == ".json" and not path.is_dir():
                yield from _file(path, name, None)
            # Following a symbolic link to an enclosing folder would loop for ever.
            elif path.is_dir() and path.resolve() not in _ancestors(folder):
                yield from _folder(path)
        except FileError as error:
            yield _unreadable(name, error)


def _ancestors(folder: Path) -> set[Path]:
    return {each.resolve() for each in (folder, *folder.absolute().parents)}


def _file(path: Path, name: str, column: str | None) -> Iterator[Entry]:
    return _content(textfile.read_bytes(path, MAX_MESSAGE_BYTES), name, column)


def _content(data: bytes, name: str, column: str | None) -> Iterator[Entry]:
    """Read a file as a record, as a table if it has the code column, or as one code a line."""
    textfile.check_size(data, name, MAX_MESSAGE_BYTES)
    if data.startswith(opening.ZIP):
        yield from _table(data, name, column)
        return
    text = textfile.decode(data, name, MAX_MESSAGE_BYTES)
    if name.lower().endswith(".json") or text.lstrip().startswith("{"):
        # With room for the rest of the request.
        textfile.check_size(text.encode() + bytes(4096), name, MAX_MESSAGE_BYTES)
        yield StoredProduct(name=name, record=text)
    elif column or name_key(_COLUMN) in map(name_key, re.split('[\n\t,;"]', text[:4096])):
        yield from _table(data, name, column)
    else:
        for number, line in enumerate(io.StringIO(text), 1):
            if line.strip() and not line.lstrip().startswith("#"):
                yield _code(f"{name}:{number}", line)


def _table(source: Path | bytes, name: str, column: str | None) -> Iterator[Entry]:
    column = column or _COLUMN
    sheet = Sheet(source, name, required=[column], every_row=True)
    for remark in sheet.remarks([column]):
        terminal.remark(f"{name}: {remark}")
    for row in sheet:
        place = sheet.fault(row.line, "", column).where
        try:
            yield _code(place, cells.shown(sheet.text(row, column)))
        except FileError as error:
            yield _unreadable(place, error)


def _code(name: str, text: str) -> StoredProduct:
    return StoredProduct(name=name, order_code=text.strip()[:_LONGEST_CODE])


def _unreadable(name: str, error: FileError) -> RecheckResult:
    causes = (fault.message if fault.where == name else str(fault) for fault in error.faults)
    cause = arguments.text("\n".join(causes))
    return RecheckResult(name=name, status=RECHECK_STATUS_UNREADABLE, error=cause)
