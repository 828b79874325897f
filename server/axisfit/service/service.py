"""`Service`, which has a method for each call and holds the families and the price list."""

from collections.abc import Container, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from axisfit.domain.families import Families, revision_of
from axisfit.errors import Fault, FileError, NotFoundError, unknown
from axisfit.files import changes, textfile
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.packs.files import PackFiles, find_packs, paths_in
from axisfit.quoting.prices.pricelist import PriceList
from axisfit.service import describe
from axisfit.service.configure import configure
from axisfit.service.preparing import prepare, quietly, rehearse
from axisfit.service.requests import required
from axisfit.service.select import select
from axisfit.service.validate import validate
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1 import reporting_pb2 as reporting
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quotation_pb2 import QuoteBatchRequest, QuoteBatchResponse
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse
from axisfit.v1.tables_pb2 import ReadTableRequest, ReadTableResponse

if TYPE_CHECKING:
    from axisfit.service.removals import Removal


class Service:
    """Answers requests. It keeps no state between them and is safe to share between threads."""

    def __init__(
        self,
        roots: Sequence[Path] = (),
        prices: Path | None = None,
        without: Sequence[str] = (),
        columns: ColumnMap | None = None,
    ) -> None:
        """Serve the bundled packs and those under `roots`, with a price list if one is given.

        The families named in `without` are not served, though they can still be parts.
        `columns` names the price list's headings that are not recognised.
        """
        self._roots, self._price_file, self._without = roots, prices, without
        self._columns = columns
        self._watch = changes.Watch(self._paths)
        with self._watch.reading():
            self._files, prices_read = self._find_packs(), self._read_prices()
            self._contents = self._contents_of(self._files)
        # Each call reads this pair once, so a reload in the middle cannot mix two revisions.
        self._loaded = Families(self._files), prices_read
        self.removed: list[Removal] = []  # what the last reload took out of service

    @property
    def _families(self) -> Families:
        return self._loaded[0]

    def _find_packs(self) -> dict[str, PackFiles]:
        packs = find_packs(self._roots)
        if unknowns := [name for name in self._without if name not in packs]:
            raise NotFoundError(
                *(Fault("--without", unknown("family", n, packs)) for n in unknowns)
            )
        return {name: files for name, files in packs.items() if name not in self._without}

    def _read_prices(self) -> PriceList | None:
        if not self._price_file:
            return None
        from axisfit.quoting.prices.reader import read_price_list

        return read_price_list(self._price_file, self._columns)

    def _paths(self) -> list[Path]:
        return [*paths_in(self._roots), *filter(None, [self._price_file])]

    def _contents_of(self, packs: dict[str, PackFiles]) -> dict[Path, bytes]:
        """The bytes of every file, which the next reload compares its own with."""
        every = {other for files in packs.values() for other in (files, *files.others.values())}
        contents = dict(sorted(file for files in every for file in files.contents()))
        if self._price_file and self._price_file.is_file():
            with textfile.open_bytes(self._price_file) as file:
                contents[self._price_file] = file.read()
        return contents

    def bundled(self) -> list[str]:
        """The names of the families that have none of the user's files."""
        return [name for name in self._families.names if self._files[name].is_all_bundled]

    def prepare_bundled(self) -> dict[str, str]:
        """Compile those families, and give their revisions."""
        families, names = self._families, self.bundled()
        prepare(families, names)
        return {name: families.pack(name).revision for name in names}

    def prepare(self, done: Container[str] = ()) -> None:
        """Check and compile every pack but those `done` now, and not when it is first asked for."""
        prepare(self._families, [name for name in self._families.names if name not in done])
        # A file that has been written to in the meantime may have been read half done.
        self._watch.check(in_place_only=True)

    def reload(self) -> dict[str, str]:
        """Reload the packs and the price list together. On a fault, raise and keep the old ones.

        Returns each family's revision, by family name, and sets `removed`.
        """
        from axisfit.service import removals

        old_families, old_prices = self._loaded
        watch = changes.Watch(self._paths)
        with watch.reading():
            files, prices = self._find_packs(), self._read_prices()
            contents = self._contents_of(files)
            changes.check_whole(self._contents, contents)
            if prices and prices.short_row and old_prices and not old_prices.short_row:
                raise FileError(prices.short_row)
            families = Families(files, earlier=old_families)
            prepare(families, families.names)
            rehearse(families, prices)
            watch.settle()
        removed = [*removals.from_packs(old_families, families, self._files, files)]
        removed += removals.from_prices(old_prices, prices) if old_prices and prices else ()
        self._loaded, self.removed = (families, prices), removed
        self._watch, self._files, self._contents = watch, files, contents
        return {pack.family: pack.revision for pack in families.packs()}

    def list_families(self, request: api.ListFamiliesRequest) -> api.ListFamiliesResponse:
        """Each family's name, title, description, source and revision."""
        return api.ListFamiliesResponse(families=map(describe.summary, self._families.packs()))

    def get_family(self, request: api.GetFamilyRequest) -> Family:
        """One family with its options, inputs, rules, results and examples."""
        pack = self._families.sound(request.family)
        revision_of([pack], request.revision)
        return describe.in_full(pack)

    @quietly
    def configure(self, request: api.ConfigureRequest) -> api.ConfigureResponse:
        """The available values, why the others are not, and the best products or else repairs."""
        families, prices = self._loaded
        return configure(families.compiled(request.family), request, prices)

    @quietly
    def validate(self, request: api.ValidateRequest) -> api.ValidateResponse:
        """The verdict on an order code or on some choices."""
        return validate(self._families, request)

    @quietly
    def select(self, request: api.SelectRequest) -> api.SelectResponse:
        """The best sizes for an application, from each family that applies to it."""
        families, prices = self._loaded
        return select(families, request, prices)

    @quietly
    def quote(self, request: QuoteRequest) -> QuoteResponse:
        """The verdict on a product, and its price."""
        from axisfit.service.quote import quote_product

        return quote_product(*self._loaded, request)

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        """A quote for each request, read lazily. A bad request gets the status INVALID."""
        from axisfit.service.quote import quote_line

        families, prices = self._loaded
        answer = partial(quietly(quote_line), families, required(prices))
        return map(answer, requests)

    @quietly
    def quote_batch(self, request: QuoteBatchRequest) -> QuoteBatchResponse:
        """The answers to a whole request for quotation, and the quotation under its terms."""
        from axisfit.service.batch import quote_batch

        families, prices = self._loaded
        return quote_batch(families, required(prices), request)

    @quietly
    def export(self, request: records.ExportRequest) -> records.ExportResponse:
        """A valid configuration's bill of materials and record."""
        from axisfit.service.records import export

        return export(self._families, request)

    @quietly
    def recheck(self, request: records.RecheckRequest) -> records.RecheckResponse:
        """Whether stored records and order codes hold with today's packs, and what changed."""
        from axisfit.service.records import recheck

        return recheck(self._families, request)

    @quietly
    def get_charts(self, request: reporting.GetChartsRequest) -> reporting.GetChartsResponse:
        """A product's charts."""
        from axisfit.service.reports import get_charts

        return get_charts(self._families, request)

    @quietly
    def get_report(self, request: reporting.GetReportRequest) -> reporting.GetReportResponse:
        """A product's calculation report."""
        from axisfit.service.reports import get_report

        return get_report(self._families, request)

    def read_table(self, request: ReadTableRequest) -> ReadTableResponse:
        """The rows of a list input, from pasted cells or a file's bytes."""
        from axisfit.service.tables import read_table

        return read_table(self._families, request)
