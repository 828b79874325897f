"""Tables in CSV and XLSX files, read as people save them and written safely.

`Sheet` finds a file's header and streams its rows, `Numbers` reads the figures in them, and
`write` makes a file. A bad cell raises a `FileError` that names the cell. Reading can go on, so
the caller can collect faults, or answer one row as bad and continue.
"""

from axisfit.files.sheets.cells import Value
from axisfit.files.sheets.figures import Money, Numbers
from axisfit.files.sheets.reader import Dialect
from axisfit.files.sheets.sheet import Row, Sheet
from axisfit.files.sheets.writing import to_bytes, write

__all__ = ["Dialect", "Money", "Numbers", "Row", "Sheet", "Value", "to_bytes", "write"]
