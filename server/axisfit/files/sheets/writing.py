"""Writes CSV and XLSX tables, with cells escaped so that a spreadsheet runs no formula."""

import codecs
import io
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import BinaryIO

from axisfit.files.atomic import replace_files
from axisfit.files.sheets.cells import FORMULA_STARTS, Stored, Value, shown
from axisfit.files.sheets.reader import Dialect

_Rows = Iterable[Sequence[Value]]


def write(path: Path, rows: _Rows, dialect: Dialect | None = None) -> None:
    """Write rows, the header first: XLSX if the name ends in .xlsx, else CSV.

    A file that is already there stays as it is until the last row has been written.
    """
    replace_files({path: lambda file: _dump(file, str(path), rows, dialect)})


def to_bytes(name: str, rows: _Rows, dialect: Dialect | None = None) -> bytes:
    """The bytes that `write` would put in a file of this name."""
    file = io.BytesIO()
    _dump(file, name, rows, dialect)
    return file.getvalue()


def _dump(file: BinaryIO, name: str, rows: _Rows, dialect: Dialect | None) -> None:
    if name.lower().endswith(".xlsx"):
        from axisfit.files.sheets import xlsxwriter

        return xlsxwriter.dump(file, name, rows)
    dialect = dialect or Dialect()
    if dialect.encoding != "cp1252":
        return _encode(file, _lines(rows, dialect), dialect.encoding)
    # If any character is missing from Windows-1252, write the whole file as UTF-8 instead.
    encoding = dialect.encoding
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace", newline="") as spool:
        for line in _lines(rows, dialect):
            spool.write(line)
            if len(line.encode(dialect.encoding, "ignore")) < len(line):
                encoding = "utf-8-sig"
        spool.seek(0)
        return _encode(file, spool, encoding)


def _encode(file: BinaryIO, lines: Iterable[str], encoding: str) -> None:
    file.writelines(codecs.iterencode(lines, encoding, "replace"))


def _lines(rows: _Rows, dialect: Dialect) -> Iterator[str]:
    if dialect.sep_line:
        yield f"sep={dialect.delimiter}{dialect.line_end}"
    # Quote the other delimiters too, as the recipient's spreadsheet may split lines at them.
    special = frozenset(f'{dialect.delimiter};\t"\r\n')
    for row in rows:
        texts = (_cell_text(value, dialect.decimal_mark) for value in row)
        fields = (t if special.isdisjoint(t) else '"' + t.replace('"', '""') + '"' for t in texts)
        yield dialect.delimiter.join(fields) + dialect.line_end


def _cell_text(value: Value, decimal_mark: str) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, Stored) and isinstance(value.content, Decimal):
        if (worded := shown(value)) == value:
            return value.replace(".", decimal_mark)
        value = re.sub(r"(?<=[0-9])\.(?=[0-9])", decimal_mark, worded)
    if isinstance(value, str):
        return "'" + value if value.lstrip(" \n").startswith(FORMULA_STARTS) else value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | Decimal):
        return f"{Decimal(str(value)):f}".replace(".", decimal_mark)
    return str(value)
