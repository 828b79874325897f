"""The methods that `Client` and `Local` share."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from itertools import starmap
from typing import TYPE_CHECKING, Self

from axisfit.client.requests import from_data, from_keywords, whole
from axisfit.errors import Fault, RequestError, unknown
from axisfit.messages.lines import refused_line
from axisfit.plm.batches import recheck_all
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import quotation_pb2, records_pb2, reporting_pb2, tables_pb2
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QUOTE_CAUSE_BAD_REQUEST, QuoteRequest, QuoteResponse

if TYPE_CHECKING:
    from axisfit.client.remote import RemoteService
    from axisfit.service import Service

_DOCUMENT_FORMATS = {
    "pdf": quotation_pb2.DOCUMENT_FORMAT_PDF,
    "html": quotation_pb2.DOCUMENT_FORMAT_HTML,
}
_EXPORT_FORMATS = {
    "record": records_pb2.EXPORT_FORMAT_RECORD,
    "csv": records_pb2.EXPORT_FORMAT_CSV,
    "xlsx": records_pb2.EXPORT_FORMAT_XLSX,
}


class Methods:
    """A method for each call, with the request's fields as keywords."""

    _service: "RemoteService | Service"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the connection, if there is one."""

    def families(self) -> list[Family]:
        """The product families, without their options, inputs, rules and results."""
        return list(self._service.list_families(api.ListFamiliesRequest()).families)

    def family(self, family: str, *, revision: str = "") -> Family:
        """One family, in enough detail to draw a form for it."""
        return self._service.get_family(api.GetFamilyRequest(family=family, revision=revision))

    def configure(
        self,
        family: str,
        *,
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        verified_only: bool = False,
        skip_reasons: bool = False,
        explain_options: Sequence[str] = (),
        keep_choices: Sequence[str] = (),
        page_size: int = 0,
        page_token: str = "",
        with_envelope: bool = False,
        rank_by_price: bool = False,
        price_day: date | str = "",
        revision: str = "",
        day: date | str = "",
        exclusions: Mapping[str, Iterable[str | int] | str | int] | None = None,
        with_ranges: bool = False,
    ) -> api.ConfigureResponse:
        """Which values are still possible, why the others are not, and what to order.

        `exclusions` gives the value, or the values, that each option must not have.
        """
        return self._service.configure(from_keywords(api.ConfigureRequest, locals()))

    def validate(
        self,
        order_code: str = "",
        *,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        verified_only: bool = False,
        with_envelope: bool = False,
        revision: str = "",
        day: date | str = "",
    ) -> api.ValidateResponse:
        """The verdict on an order code, on a family and choices, or on both together."""
        return self._service.validate(from_keywords(api.ValidateRequest, locals()))

    def select(
        self,
        application: Mapping[str, object],
        *,
        families: Sequence[str] = (),
        verified_only: bool = False,
        sizes_per_family: int = 0,
        with_envelope: bool = False,
        rank_by_price: bool = False,
        price_day: date | str = "",
        revision: str = "",
        day: date | str = "",
    ) -> api.SelectResponse:
        """What to use for an application, across the families to which it applies."""
        return self._service.select(from_keywords(api.SelectRequest, locals()))

    def quote(
        self,
        order_code: str = "",
        *,
        quantity: int = 1,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        price_day: date | str = "",
        revision: str = "",
        day: date | str = "",
        verified_only: bool = False,
    ) -> QuoteResponse:
        """The verdict on a product, given as for `validate`, and the price of some pieces of it."""
        quantity = whole(quantity, "quantity")
        return self._service.quote(from_keywords(QuoteRequest, locals()))

    def quote_lines(
        self, requests: Iterable[QuoteRequest | Mapping[str, object]]
    ) -> Iterator[QuoteResponse]:
        """An answer for each request, in order. A bad request is answered as invalid.

        A request is a message, or a dict with the keywords of `quote`.
        """
        refusals: deque[QuoteResponse | None] = deque()  # one entry for each request under way

        def message(request: object) -> QuoteRequest:
            fields = {"quantity": 1, **request} if isinstance(request, Mapping) else request
            try:
                sent, refusal = from_data(QuoteRequest, fields), None
            except RequestError as error:
                # An empty request keeps the line's place in the stream.
                sent, refusal = QuoteRequest(), refused_line(error, QUOTE_CAUSE_BAD_REQUEST)
            refusals.append(refusal)
            return sent

        for response in self._service.quote_lines(map(message, requests)):
            yield refusals.popleft() or response

    def quote_batch(
        self,
        lines: Iterable[quotation_pb2.QuoteBatchLine | Mapping[str, object]],
        *,
        terms: quotation_pb2.QuoteTerms | Mapping[str, object] | None = None,
        day: date | str = "",
        price_day: date | str = "",
        format: str = "",
    ) -> quotation_pb2.QuoteBatchResponse:
        """The answers to a whole request, its quotation and, as "pdf" or "html", the document.

        A dict may stand for any message. Money is text, a whole number or a Decimal, not a float.
        """
        fields = {name: value for name, value in locals().items() if name != "self"}
        fields["format"] = _format(format, _DOCUMENT_FORMATS, "format") if format else None
        return self._service.quote_batch(from_data(quotation_pb2.QuoteBatchRequest, fields))

    def export(
        self,
        order_code: str = "",
        *,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        formats: Sequence[str] = (),
        columns: Mapping[str, str] | None = None,
        verified_only: bool = False,
        revision: str = "",
        day: date | str = "",
        assumed: Mapping[str, str | int] | None = None,
    ) -> records_pb2.ExportResponse:
        """A valid product's files. The formats are "record" (the default), "csv" and "xlsx"."""
        request = from_keywords(records_pb2.ExportRequest, locals(), formats=_formats(formats))
        return self._service.export(request)

    def charts(
        self,
        order_code: str = "",
        *,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        verified_only: bool = False,
        revision: str = "",
        day: date | str = "",
    ) -> reporting_pb2.GetChartsResponse:
        """The charts of a product, given as for `validate`: their data, and each as SVG."""
        return self._service.get_charts(from_keywords(reporting_pb2.GetChartsRequest, locals()))

    def report(
        self,
        order_code: str = "",
        *,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        verified_only: bool = False,
        revision: str = "",
        day: date | str = "",
        assumed: Mapping[str, str | int] | None = None,
    ) -> reporting_pb2.GetReportResponse:
        """The calculation report of a product, given as for `validate`, as one HTML document."""
        return self._service.get_report(from_keywords(reporting_pb2.GetReportRequest, locals()))

    def recheck(
        self, products: Mapping[str, str | bytes], *, family: str = "", day: date | str = ""
    ) -> records_pb2.RecheckResponse:
        """What has become of products, by name: each an order code, or a record's text or bytes.

        Any number may be given. They go in several calls, each with its own `timeout_s`.
        """
        stored = starmap(_stored, products.items())
        return recheck_all(self._service.recheck, stored, family, str(day))

    def read_table(
        self,
        input: str,
        *,
        text: str = "",
        file_content: bytes = b"",
        family: str = "",
        columns: Sequence[str] = (),
        keep_blank_rows: bool = False,
        revision: str = "",
    ) -> tables_pb2.ReadTableResponse:
        """The `rows` of a list input, from pasted cells or from the bytes of a CSV or XLSX file.

        Its `remarks` say what is passed over, moved or in doubt.
        """
        return self._service.read_table(from_keywords(tables_pb2.ReadTableRequest, locals()))


def _stored(name: str, stored: str | bytes) -> records_pb2.StoredProduct:
    text = stored.decode(errors="replace") if isinstance(stored, bytes) else stored
    if text.lstrip("\ufeff \t\r\n").startswith("{"):
        return records_pb2.StoredProduct(name=name, record=text)
    return records_pb2.StoredProduct(name=name, order_code=text)


def _formats(names: Sequence[str]) -> list[int]:
    names = [names] if isinstance(names, str) else names
    return [_format(name, _EXPORT_FORMATS, "formats") for name in names]


def _format(name: str, known: Mapping[str, int], field: str) -> int:
    if name not in known:
        raise RequestError(Fault(field, unknown("format", str(name), known)))
    return known[name]
