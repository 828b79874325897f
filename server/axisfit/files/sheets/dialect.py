"""The ways in which CSV files differ."""

from typing import NamedTuple


class Dialect(NamedTuple):
    """The format of a CSV file. The default has the byte order mark that Excel needs for UTF-8."""

    delimiter: str = ","
    decimal_mark: str = "."
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"
    sep_line: bool = False
