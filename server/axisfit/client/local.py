"""The client's methods, answered in this process."""

import re
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from axisfit.client.methods import Methods
from axisfit.errors import AxisfitError, Fault, FileError
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.service import Service

_Path = str | PathLike[str]


class Local(Methods):
    """The methods, answers and errors of `Client`, without a server. Threads may share it.

    It has the bundled packs, those in the folders `packs`, and the price list `prices`.
    `price_columns` gives that list's own heading for a column, by the column's name. The files are
    read and checked at once, and a fault in one raises FileError.
    """

    def __init__(
        self,
        packs: _Path | Iterable[_Path] = (),
        prices: _Path | None = None,
        *,
        price_columns: Mapping[str, str] | None = None,
    ) -> None:
        if price_columns and prices is None:
            raise FileError(Fault("price_columns", "needs prices"))
        roots = [Path(each) for each in ([packs] if isinstance(packs, str | PathLike) else packs)]
        price_file = None if prices is None else Path(prices)
        try:
            service = Service(roots, price_file, columns=ColumnMap((price_columns or {}).items()))
        except AxisfitError as error:  # also for columns that the list does not have
            raise FileError(*map(_without_flags, error.faults)) from None
        # A bundled family has no faults, so it is compiled only if it is asked for.
        service.prepare(done=service.bundled())
        self._service = service


def _without_flags(fault: Fault) -> Fault:
    """A fault that names the keyword `price_columns` where the command line has --column."""

    def reworded(text: str) -> str:
        text = re.sub(r"--column (\w+)=HEADING", r'price_columns={"\1": HEADING}', text)
        text = re.sub(r"--column (\w+)(?=:|$)", r'price_columns["\1"]', text)
        return text.replace("--column", "price_columns")

    return Fault(*map(reworded, fault))
