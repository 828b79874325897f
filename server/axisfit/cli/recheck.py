"""The recheck command."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from axisfit.cli import arguments, terminal
from axisfit.cli.backend import connect
from axisfit.cli.report import records
from axisfit.messages.jsontext import to_json
from axisfit.v1 import records_pb2 as api

if TYPE_CHECKING:
    from axisfit.cli.storedfiles import Entry

# A call must be short enough for its deadline, and small enough for gRPC.
_MOST_PRODUCTS = 50
_MOST_BYTES = 1 << 20
_EXIT_STATUSES = {
    api.RECHECK_STATUS_INCOMPLETE: 1,
    api.RECHECK_STATUS_INVALID: 1,
    api.RECHECK_STATUS_UNREADABLE: 2,
}


@click.command()
@click.argument("stored", nargs=-1, required=True)
@click.option("--code-column", metavar="HEADING", help="The column of codes, if not order_code.")
@click.option("--family", metavar="NAME", default="", help="The family of the codes.")
@arguments.details
@arguments.asks_service
def recheck(
    stored: Sequence[str],
    code_column: str | None,
    family: str,
    details: bool,
    as_json: bool,
    server: str | None,
    packs: Sequence[Path],
) -> int:
    """Say what has become of stored products.

    STORED is a record, a folder of records, a list of order codes (text, CSV or XLSX), a code in
    quotes, or - for standard input. The exit status is 1 if a product is invalid or incomplete, and
    2 if one cannot be read.
    """
    from axisfit.cli import storedfiles

    entries = (entry for argument in stored for entry in storedfiles.read(argument, code_column))
    response = api.RecheckResponse()
    with connect(server, packs) as backend:
        for batch in _batches(entries):
            products = [each for each in batch if isinstance(each, api.StoredProduct)]
            request = api.RecheckRequest(products=products, family=arguments.text(family))
            answers = iter(backend.recheck(request).results)
            for each in batch:
                result = each if isinstance(each, api.RecheckResult) else next(answers)
                response.results.append(result)
    terminal.say(to_json(response) if as_json else records.rechecked(response.results, details))
    return max(_EXIT_STATUSES.get(result.status, 0) for result in response.results)


def _batches(entries: "Iterable[Entry]") -> "Iterator[list[Entry]]":
    batch: list[Entry] = []
    size = 0
    for entry in entries:
        if batch and (len(batch) == _MOST_PRODUCTS or size + entry.ByteSize() > _MOST_BYTES):
            yield batch
            batch, size = [], 0
        batch.append(entry)
        size += entry.ByteSize()
    yield batch
