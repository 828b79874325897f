"""Lays out the answer to a request: the customer's rows, each with our columns after it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from axisfit.files.sheets import Sheet, Value
from axisfit.files.sheets.allowance import Allowance
from axisfit.files.sheets.cells import shown
from axisfit.files.sheets.header import name_key
from axisfit.quoting.rfq import repairs
from axisfit.quoting.rfq.answers import STATUSES, Answered
from axisfit.quoting.rfq.reading.entries import Ask, Entry
from axisfit.quoting.rfq.reading.tables import Table
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QUOTE_CAUSE_NOT_RECOGNISED, QuoteResponse

COLUMNS = ("status", "unit_price", "total", "currency", "reasons", "suggested_code")

_SHEET = "worksheet"
_NOT_RECOGNISED = "Not recognised, though the product may exist."
# The answer may grow only so far beyond the request. A short row may well get long reasons, so
# our cells count only with their characters beyond _FREE, but with at least _LEAST.
_FREE, _LEAST = 1000, 50
_WHY_TOO_LARGE = (
    "the answer repeats a row for each quantity of a scale, and has the columns of all tables; "
    "split the file, or delete the columns that are not needed"
)


def worksheet(
    tables: Sequence[Table], answered: Iterable[Answered], families: Sequence[Family]
) -> Iterator[list[Value]]:
    """The header and the rows. Several tables share their like columns."""
    layout = _Layout(tables)
    yield [*layout.headings, *COLUMNS]
    allowance = Allowance(tables[0].sheet.allowance.size)
    for entry, answers in answered:
        # Cells without a heading go last, where they cannot be mistaken for the answer's columns.
        spare = entry.row.cells[len(entry.table.sheet.headings) :]
        spare = spare if any(spare) else []
        pairs = zip(entry.asks, answers, strict=True)
        rows = [(ask.step, _cells(entry, ask, answer, families)) for ask, answer in pairs]
        for step, ours in rows or [(0, [None] * len(COLUMNS))]:
            own = layout.own(entry, step)
            size = _size([*own, *spare]) + max(_size(ours) - _FREE, _LEAST)
            if not allowance.spend(size):
                where = entry.table.sheet.fault(entry.row.line, "").where
                raise allowance.refusal(where, _WHY_TOO_LARGE)
            yield [*own, *ours, *spare]


def _size(cells: Sequence[Value]) -> int:
    return len(cells) + sum(len(shown(cell)) for cell in cells if cell and isinstance(cell, str))


class _Layout:
    """Where the customer's cells go."""

    def __init__(self, tables: Sequence[Table]) -> None:
        headings: dict[tuple[str, int], str] = {}
        for table in tables:
            for key, heading in zip(_keys(table), table.sheet.headings, strict=True):
                headings.setdefault(key, heading)
        self._indexes: dict[Sheet, list[int | None]] = {}
        for table in tables if len(tables) > 1 else ():
            own = {key: index for index, key in enumerate(_keys(table))}
            self._indexes[table.sheet] = [own.get(key) for key in headings]
        self._has_titles = len({table.sheet.title for table in tables}) > 1
        added = [_SHEET] * self._has_titles
        self.headings = [*added, *_without_clashes([*headings.values()], [*added, *COLUMNS])]

    def own(self, entry: Entry, step: int = 0) -> list[Value]:
        """A row's cells. For one step of a scale, the quantity is that step's."""
        sheet = entry.table.sheet
        cells: list[Value] = [*entry.row.cells[: len(sheet.headings)]]
        if step:
            cells[sheet.columns["quantity"]] = step
        if not self._indexes:
            return cells
        shared = [None if i is None else cells[i] for i in self._indexes[sheet]]
        return [sheet.title, *shared] if self._has_titles else shared


def _keys(table: Table) -> Iterator[tuple[str, int]]:
    """What each column holds, numbered as a heading may repeat."""
    seen: Counter[str] = Counter()
    for index, name in enumerate(table.sheet.names):
        name = table.taken.get(index, name)
        seen[name] += 1
        yield name, seen[name]


def _without_clashes(headings: Sequence[str], added: Sequence[str]) -> Iterator[str]:
    """The customer's headings, prefixed with "customer" where they clash with the answer's."""
    ours, taken = set(map(name_key, added)), set(map(name_key, headings))
    for heading in headings:
        if name_key(heading) in ours:
            while name_key(heading) in taken:
                heading = f"customer {heading}"
        yield heading


def _cells(
    entry: Entry, ask: Ask, answer: QuoteResponse, families: Sequence[Family]
) -> list[Value]:
    price, sentences = answer.price, [reason.message for reason in answer.reasons]
    if answer.cause == QUOTE_CAUSE_NOT_RECOGNISED:
        sentences.insert(0, _NOT_RECOGNISED)
    suggested = ""
    for repair in answer.repairs[:1]:
        # The reason for a mistyped code already asks whether this one was meant.
        if repair.changes or repair.input_changes:
            sentences.append(repairs.sentence(repair, answer.revision, families))
        suggested = repair.order_code
    if ask.step:
        scale = "/".join(str(each.step) for each in entry.asks)
        first = f"First quantity of the scale {scale}: only this one counts in the total."
        further = f"Alternative in the scale {scale}: not counted in the total."
        sentences.append(further if ask.line.alternative else first)
    money: list[Value] = (
        [Decimal(price.unit_price), Decimal(price.total), price.currency] if price.total else []
    )
    return [STATUSES[answer.status], *(money or [None] * 3), " | ".join(sentences), suggested]
