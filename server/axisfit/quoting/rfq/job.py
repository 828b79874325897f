"""Turns a file with a request for quotation (RFQ) into a table of answers, or a quotation."""

import math
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from operator import methodcaller
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from axisfit.errors import Fault, FileError
from axisfit.files import sheets
from axisfit.files.atomic import replace_files
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.messages.families import have_dates
from axisfit.quoting import document
from axisfit.quoting.rfq.answers import BATCH, Answered, Basis, answered
from axisfit.quoting.rfq.backend import Backend
from axisfit.quoting.rfq.days import Days
from axisfit.quoting.rfq.reading.entries import Entry, Rfq
from axisfit.quoting.rfq.reading.names import Names
from axisfit.quoting.rfq.reading.probe import Probe
from axisfit.quoting.rfq.reading.tables import Tables
from axisfit.quoting.rfq.sale import Sale, counted_together
from axisfit.quoting.rfq.summary import Summary
from axisfit.quoting.rfq.workers import Workers
from axisfit.quoting.rfq.worksheet import worksheet
from axisfit.quoting.sales import Terms
from axisfit.v1 import configurator_pb2
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quotation_pb2 import Quotation, QuoteTerms

# From Python 3.14 on, tqdm's own lock would start a process that warns of it after a signal.
tqdm.set_lock(threading.RLock())


class Outputs(NamedTuple):
    """What is made of the answers: a table for the seller, documents for the customer, or both."""

    table: Path | None = None
    documents: Sequence[Path] = ()  # each ends in one of `document.FORMATS`
    terms: Terms | None = None
    reviewed: Sequence[str] = ()  # positions


def quote_file(
    backend: Backend,
    path: Path,
    outputs: Outputs,
    days: Days,
    ignored: Sequence[str],
    columns: ColumnMap,
    is_remote: bool = False,
    verified_only: bool = False,
) -> Summary:
    """Answer each row of the file at `path`. No output is replaced before the last row.

    The table is written first, so that the seller has it even if a document is refused.
    """
    sale = _sale(outputs, days)
    families, probe = families_of(backend), Probe(backend, days)
    rfq = Rfq(Tables(path, Names(families), columns, ignored, probe), days, probe, verified_only)
    tables = rfq.tables.read
    remarks = [*rfq.tables.remarks()]
    if have_dates(families):
        remarks.append(f"Checked for the values in effect on {days.day}.")
    summary = Summary(remarks, rfq.tables.has_several_worksheets, bool(outputs.terms))
    count = sum(table.row_count for table in tables)
    if outputs.documents and count > document.MAX_LINES:
        message = f"has {count:,} rows, and a document holds at most {document.MAX_LINES:,}"
        raise FileError(Fault(str(path), f"{message}; split it, or write only a table"))
    if outputs.documents:
        rfq.tables.check_complete()
    basis = Basis(families)
    with Workers(backend, math.ceil(count / BATCH), is_remote) as pool:

        def answers(entries: Iterable[Entry]) -> Iterator[Answered]:
            rows = basis.checked(answered(entries, pool))
            yield from tqdm(rows, total=count, unit=" rows", leave=False, disable=None)

        is_combined = outputs.terms and outputs.terms.stated.combine_quantities
        found = answers(counted_together(answers(rfq), rfq) if is_combined else rfq)
        found = summary.counting(sale.priced(found) if sale else found)
        if outputs.table:
            rows = worksheet(tables, found, families)
            sheets.write(outputs.table, rows, tables[0].rows.numbers.dialect())
        else:
            deque(found, maxlen=0)
    if sale:
        quotation, summary.closing = sale.finish()
        summary.is_draft = bool(outputs.documents) and quotation.draft
        if outputs.documents and (summary.unprinted or any(table.copied for table in tables)):
            summary.note_unprinted()
        _write(quotation, outputs.documents)
    return summary


def _sale(outputs: Outputs, days: Days) -> Sale | None:
    if not (outputs.terms or outputs.documents):
        return None
    terms, day = outputs.terms or Terms(QuoteTerms()), date.fromisoformat(days.day)
    return Sale(terms, day, outputs.reviewed, is_printed=bool(outputs.documents))


def _write(quotation: Quotation, paths: Sequence[Path]) -> None:
    rendered = {path: document.render(quotation, path.suffix[1:].lower()) for path in paths}
    replace_files({path: methodcaller("write", data) for path, data in rendered.items()})


def families_of(backend: Backend) -> list[Family]:
    """All families in full."""
    listed = backend.list_families(configurator_pb2.ListFamiliesRequest()).families
    return [backend.get_family(configurator_pb2.GetFamilyRequest(family=f.name)) for f in listed]
