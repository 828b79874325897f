"""Tells the rows that sum up a table from its own rows."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum
from typing import NamedTuple

from axisfit.cancellation import with_checkpoints
from axisfit.domain.tables.lists import is_complete
from axisfit.errors import quote
from axisfit.expr import quantities
from axisfit.files.sheets.grid import refusal
from axisfit.files.sheets.notation import with_two_readings
from axisfit.packs.model import Input
from axisfit.packs.tables import totals

_STATISTIC = re.compile(
    r"(max|min)(imum|imo)?\.?:?|(mean|avg|rms|mittel|effektivwert|media|promedio|ø):?",
    re.IGNORECASE,
)
_WHOLE_PCT = 100.0


class Row(NamedTuple):
    """A row that has been read."""

    line: int
    cells: dict[str, str]
    labels: list[str]  # its other cells, and any words in the place of numbers


class Verdict(Enum):
    """What a row is."""

    OWN = "a row of the list"
    DOUBTFUL = "a row of the list that may be a total"
    TOTAL = "a total"


def verdicts(rows: Sequence[Row], declared: Input) -> Iterator[Verdict]:
    """What each row is. Raises FileError for one that is as likely a total as not."""
    whole, group = _Sums(), _Sums()
    last = max((row.line for row in rows if row.cells), default=0)
    for row in with_checkpoints(rows):
        read = ((name, _number(text, declared.columns[name])) for name, text in row.cells.items())
        numbers = {name: number for name, number in read if number is not None}
        verdict = _by_label(row, numbers, whole, group, declared) or _by_numbers(
            row, numbers, whole, declared, row.line == last
        )
        if verdict is Verdict.TOTAL:
            group = _Sums()
        elif numbers:
            whole.add(numbers)
            group.add(numbers)
        yield verdict


class _Sums:
    """The sums of some rows, with and without their signs."""

    def __init__(self) -> None:
        self.count = 0
        self.signed = defaultdict[str, float](float)
        self._peaks = defaultdict[str, float](float)
        self._sizes = defaultdict[str, float](float)

    def add(self, numbers: Mapping[str, float]) -> None:
        self.count += 1
        for name, number in numbers.items():
            self.signed[name] += number
            self._sizes[name] += abs(number)
            self._peaks[name] = max(self._peaks[name], abs(number))

    def exceeded_by(self, numbers: Mapping[str, float], sums: set[str]) -> bool:
        """Whether a row, beside its `sums`, has a figure that no mean or peak could be."""
        return any(abs(numbers[name]) > self._peaks[name] for name in numbers.keys() - sums)

    def among(self, numbers: Mapping[str, float]) -> set[str]:
        """The columns in which a row holds the sum, but not those with only zeros above it."""
        return {
            name
            for name, number in numbers.items()
            if self._sizes[name] and totals.is_sum(number, self.signed[name], self._sizes[name])
        }


def _by_label(
    row: Row, numbers: Mapping[str, float], whole: _Sums, group: _Sums, declared: Input
) -> Verdict | None:
    if not (label := next(filter(totals.is_mentioned, row.labels), "")):
        return None
    sums = whole.among(numbers) | group.among(numbers)
    if totals.is_label(label):
        is_total = not whole.exceeded_by(numbers, sums)
    else:
        # "Total return" may name a phase whose figures happen to be sums.
        is_total = _are_all(sums, numbers) and not is_complete([*row.cells], declared)
    if not numbers or (sums and is_total):
        return Verdict.TOTAL
    cure = "delete the line if it sums them up, or else reword it"
    if totals.is_label(label) or (sums and (whole.count > 1 or _are_all(sums, numbers))):
        doubt = "is not the sum of the rows above" if totals.is_label(label) else "may be a row"
        raise refusal(row.line, f"it is called {quote(label)}, but {doubt}; {cure}")
    return Verdict.DOUBTFUL


def _by_numbers(
    row: Row, numbers: Mapping[str, float], above: _Sums, declared: Input, is_last: bool
) -> Verdict:
    sums = above.among(numbers)
    for name in (name for name in numbers if _is_share(declared.columns[name])):
        if totals.is_sum(_WHOLE_PCT, above.signed[name] + numbers[name]):
            return Verdict.OWN
        if name in sums and totals.is_sum(_WHOLE_PCT, numbers[name]):
            # The rows above have used up the shares. Beside a sum, a total may hold means.
            is_new = above.exceeded_by(numbers, sums)
            return Verdict.DOUBTFUL if is_new or row.labels else Verdict.TOTAL
    if any(map(_STATISTIC.fullmatch, row.labels)):
        return Verdict.DOUBTFUL
    if above.count < 2 or not sums:
        return Verdict.OWN
    has_only_sums = _are_all(sums, numbers)
    if not is_last:
        return Verdict.DOUBTFUL if has_only_sums and len(sums) > 1 else Verdict.OWN
    # A name says that the row is meant, and one sum may be chance, as in 10, 20, 30.
    if row.labels:
        return Verdict.DOUBTFUL
    is_short = is_complete([*above.signed], declared) and not is_complete([*row.cells], declared)
    if has_only_sums and is_short:
        return Verdict.TOTAL
    if len(sums) == 1:
        return Verdict.DOUBTFUL
    cure = 'if it is a total, delete it; if not, give it a name in a first column, "Name"'
    raise refusal(row.line, f"it holds sums of the rows above; {cure}")


def _are_all(sums: set[str], numbers: Mapping[str, float]) -> bool:
    return sums.issuperset(name for name in numbers if numbers[name])


def _is_share(column: Input) -> bool:
    return column.unit == "%" and column.max == _WHOLE_PCT


def _number(text: str, column: Input) -> float | None:
    if text.isascii() and text.isdigit():
        return float(text)
    if (written := with_two_readings(text)) and not written.is_english:
        text = str(written.with_mark("."))  # either reading adds up, if all are read alike
    try:
        return quantities.parse(text, column.unit)
    except quantities.QuantityError:
        return None
