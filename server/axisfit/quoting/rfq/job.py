"""Turns a file with a request for quotation (RFQ) into a file with the answers, row by row."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from tqdm import tqdm

from axisfit.files import sheets
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.quoting.rfq.answers import BATCH, answered
from axisfit.quoting.rfq.batches import Backend, Workers
from axisfit.quoting.rfq.names import Names
from axisfit.quoting.rfq.probe import Days, Probe
from axisfit.quoting.rfq.reader import Rfq
from axisfit.quoting.rfq.report import Summary
from axisfit.quoting.rfq.tables import Tables
from axisfit.quoting.rfq.worksheet import worksheet
from axisfit.v1 import configurator_pb2
from axisfit.v1.family_pb2 import Family


def quote_file(
    backend: Backend, path: Path, out: Path, days: Days, ignored: Sequence[str], columns: ColumnMap
) -> Summary:
    """Write an answer for each row of the file at `path`. `out` is replaced only at the end."""
    families, probe = families_of(backend), Probe(backend, days)
    rfq = Rfq(Tables(path, Names(families), columns, ignored, probe), days, probe)
    tables = rfq.tables.read
    summary = Summary([*rfq.tables.remarks(), *_day(families, days)], len(tables) > 1)
    count = sum(table.row_count for table in tables)
    with (
        Workers(backend, math.ceil(count / BATCH)) as pool,
        tqdm(answered(rfq, pool), total=count, unit=" rows", leave=False, disable=None) as progress,
    ):
        rows = worksheet(tables, summary.counting(progress), families)
        sheets.write(out, rows, tables[0].rows.numbers.dialect())
    return summary


def families_of(backend: Backend) -> list[Family]:
    """All families in full."""
    listed = backend.list_families(configurator_pb2.ListFamiliesRequest()).families
    return [backend.get_family(configurator_pb2.GetFamilyRequest(family=f.name)) for f in listed]


def _day(families: Sequence[Family], days: Days) -> Iterator[str]:
    values = (value for each in families for option in each.options for value in option.values)
    if any(value.valid_from or value.valid_until for value in values):
        yield f"Checked for the values in effect on {days.day}."
