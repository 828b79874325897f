"""Reads the rows of a list input from a table that is pasted or saved.

It settles what the cells say and where they go. Whether the input allows them is checked with the
rest of the application. Whatever is not read as it stands gets a remark or is refused.
"""

from axisfit.domain.tables.lists import lists_named
from axisfit.domain.tables.reading import Table, read_table

__all__ = ["Table", "lists_named", "read_table"]
