"""Rechecks any number of stored products, in as many calls as they need."""

from collections.abc import Callable, Iterable, Iterator

from axisfit.v1.records_pb2 import RecheckRequest, RecheckResponse, RecheckResult, StoredProduct

# A product that cannot be read is never sent: its entry is already its result.
Entry = StoredProduct | RecheckResult

# A call must be short enough for its deadline, and small enough for gRPC.
_MOST_PRODUCTS = 50
_MOST_BYTES = 1 << 20


def recheck_all(
    recheck: Callable[[RecheckRequest], RecheckResponse],
    entries: Iterable[Entry],
    family: str,
    day: str,
) -> RecheckResponse:
    """The results in the order of the entries, as if one call had given them."""
    response = RecheckResponse()
    for batch in _batches(entries):
        products = [each for each in batch if isinstance(each, StoredProduct)]
        # The first answer's day holds for all batches, even across midnight.
        answer = recheck(RecheckRequest(products=products, family=family, day=day or response.day))
        response.day, results = answer.day, iter(answer.results)
        for each in batch:
            response.results.append(each if isinstance(each, RecheckResult) else next(results))
    return response


def _batches(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    batch: list[Entry] = []
    size = 0
    for entry in entries:
        if batch and (len(batch) == _MOST_PRODUCTS or size + entry.ByteSize() > _MOST_BYTES):
            yield batch
            batch, size = [], 0
        batch.append(entry)
        size += entry.ByteSize()
    yield batch
