"""The ways in which CSV files differ."""

from typing import NamedTuple


class Dialect(NamedTuple):
    """How a CSV file is spelt. By default it has the byte order mark that tells Excel of UTF-8."""

    delimiter: str = ","
    decimal_mark: str = "."
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"
    sep_line: bool = False
