"""Collects the offers of a price list, and puts those for one quantity in the order of time."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from axisfit.cancellation import with_checkpoints
from axisfit.errors import quote
from axisfit.quoting.prices.pricelist import Offer, item_key

_Rows = dict[date, tuple[int, Offer]]  # each offer with its line, by its last day


class Periods:
    """The offers read so far. Those that differ only in their last day follow each other."""

    def __init__(self) -> None:
        self._rows: dict[tuple[str, Decimal, date], _Rows] = defaultdict(dict)

    def add(self, line: int, offer: Offer, last_day: date | None) -> str:
        """Keep an offer. Returns what is wrong if it contradicts another."""
        rows = self._rows[item_key(offer.item), offer.min_quantity, offer.start]
        end = last_day or date.max
        if any(other.trouble for _, other in rows.values()):
            return ""
        if not offer.trouble:
            line, first = rows.setdefault(end, (line, offer))
            if first.terms() == offer.terms():
                return ""
            message = f"{quote(offer.item)} has other terms for this quantity on line {line}"
            if first._replace(discount_pct=offer.discount_pct).terms() != offer.terms():
                return message
            offer = offer._replace(trouble=message)
        # A row with unreadable terms might be the one in force on any day.
        rows.clear()
        rows[end] = line, offer
        return ""

    def offers(self, doubtful: dict[str, str]) -> Iterator[Offer]:
        """The offers. `doubtful` has the items with an ambiguous date, each with its message.

        Such an item gets no usable price if it has several periods.
        """
        keyed = with_checkpoints(self._rows.items())
        found = [(key[0], offer) for key, rows in keyed for offer in _chained(rows)]
        periods = Counter(item for item, _ in {(item, offer.start) for item, offer in found})
        rivals = Counter((item, o.min_quantity, o.start) for item, o in with_checkpoints(found))
        for item, offer in with_checkpoints(found):
            if periods[item] > 1 and item in doubtful:
                offer = offer._replace(valid_from=None, trouble=doubtful[item])
            elif rivals[item, offer.min_quantity, offer.start] > 1:
                offer = offer._replace(trouble=f"two of its rows start on {offer.start}")
            yield offer


def _chained(rows: _Rows) -> Iterator[Offer]:
    """The offers, each starting the day after the one before it ends."""
    before = None
    for end, (_, offer) in sorted(rows.items()):
        if before and before >= offer.start:
            offer = offer._replace(valid_from=before + timedelta(days=1))
        before = end
        yield offer
