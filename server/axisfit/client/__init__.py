"""A typed Python client for a running server."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from numbers import Real
from typing import Self

from axisfit.client.channels import Credentials, File
from axisfit.client.remote import RemoteService
from axisfit.errors import Fault, RequestError, unknown
from axisfit.messages import recast
from axisfit.messages.values import to_struct
from axisfit.v1 import records_pb2, reporting_pb2
from axisfit.v1.configurator_pb2 import (
    ConfigureRequest,
    ConfigureResponse,
    GetFamilyRequest,
    ListFamiliesRequest,
    SelectRequest,
    SelectResponse,
    ValidateRequest,
    ValidateResponse,
)
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_FORMATS = {
    "record": records_pb2.EXPORT_FORMAT_RECORD,
    "csv": records_pb2.EXPORT_FORMAT_CSV,
    "xlsx": records_pb2.EXPORT_FORMAT_XLSX,
}


class Client:
    """A connection to the server at "HOST:PORT", or to replicas in turn. Threads may share it.

    With `tls`, it trusts the public authorities; with `server_ca`, those in that PEM file.
    `client_cert` and `client_key` are PEM files for mutual TLS. A `token` goes to another machine
    only over TLS, unless `insecure`; one that is refused raises PermissionError.

    A bad request raises RequestError: NotFoundError for an unknown family, and RevisionError if
    it names a `revision` that is not being served. A call that gets no answer raises
    ConnectionError, or TimeoutError after `timeout_s` seconds.
    """

    def __init__(
        self,
        address: str | Sequence[str],
        *,
        timeout_s: float | None = 60,
        token: str | None = None,
        tls: bool = False,
        server_ca: File = None,
        client_cert: File = None,
        client_key: File = None,
        insecure: bool = False,
    ) -> None:
        credentials = Credentials(token, tls, server_ca, client_cert, client_key, insecure)
        self._service = RemoteService(address, timeout_s, credentials)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the connection."""
        self._service.close()

    def families(self) -> list[Family]:
        """The product families, without their options, inputs, rules and results."""
        return list(self._service.list_families(ListFamiliesRequest()).families)

    def family(self, family: str, *, revision: str = "") -> Family:
        """One family, in enough detail to draw a form for it."""
        return self._service.get_family(GetFamilyRequest(family=family, revision=revision))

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
    ) -> ConfigureResponse:
        """Which values are still possible, why the others are not, and what to order."""
        request = ConfigureRequest(
            family=family,
            choices=_texts(choices or {}),
            application=to_struct(application or {}),
            verified_only=verified_only,
            skip_reasons=skip_reasons,
            explain_options=_names(explain_options),
            keep_choices=_names(keep_choices),
            page_size=page_size,
            page_token=page_token,
            with_envelope=with_envelope,
            rank_by_price=rank_by_price,
            price_day=str(price_day),
            revision=revision,
        )
        return self._service.configure(request)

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
    ) -> ValidateResponse:
        """The verdict on an order code, on a family and choices, or on both together."""
        request = _product(order_code, family, choices, application, verified_only, revision)
        request.with_envelope = with_envelope
        return self._service.validate(request)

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
    ) -> SelectResponse:
        """What to use for an application, across the families to which it applies."""
        request = SelectRequest(
            application=to_struct(application),
            families=_names(families),
            verified_only=verified_only,
            sizes_per_family=sizes_per_family,
            with_envelope=with_envelope,
            rank_by_price=rank_by_price,
            price_day=str(price_day),
            revision=revision,
        )
        return self._service.select(request)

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
    ) -> QuoteResponse:
        """The verdict on a product, given as for `validate`, and the price of some pieces of it."""
        if not (isinstance(quantity, Real) and abs(quantity) < 2**31 and quantity % 1 == 0):
            raise RequestError(Fault("quantity", "expected a whole number below 2**31"))
        request = QuoteRequest(
            quantity=int(quantity),
            price_day=str(price_day),
            order_code=order_code,
            family=family,
            application=to_struct(application or {}),
            choices=_texts(choices or {}),
            revision=revision,
        )
        return self._service.quote(request)

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        """An answer for each request, in order. A bad request is answered as invalid."""
        return self._service.quote_lines(requests)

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
    ) -> records_pb2.ExportResponse:
        """A valid product's files. The formats are "record" (the default), "csv" and "xlsx"."""
        if strangers := [name for name in _names(formats) if name not in _FORMATS]:
            raise RequestError(Fault("formats", unknown("format", str(strangers[0]), _FORMATS)))
        product = _product(order_code, family, choices, application, verified_only, revision)
        request = recast(product, records_pb2.ExportRequest)
        request.formats.extend(_FORMATS[name] for name in _names(formats))
        request.columns.update(columns or {})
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
    ) -> reporting_pb2.GetChartsResponse:
        """The charts of a product, given as for `validate`: their data, and each as SVG."""
        product = _product(order_code, family, choices, application, verified_only, revision)
        return self._service.get_charts(recast(product, reporting_pb2.GetChartsRequest))

    def report(
        self,
        order_code: str = "",
        *,
        family: str = "",
        choices: Mapping[str, str | int] | None = None,
        application: Mapping[str, object] | None = None,
        verified_only: bool = False,
        revision: str = "",
    ) -> reporting_pb2.GetReportResponse:
        """The calculation report of a product, given as for `validate`, as one HTML document."""
        product = _product(order_code, family, choices, application, verified_only, revision)
        return self._service.get_report(recast(product, reporting_pb2.GetReportRequest))

    def recheck(
        self, products: Mapping[str, str | bytes], *, family: str = ""
    ) -> records_pb2.RecheckResponse:
        """What has become of products, by name: each an order code, or a record's text or bytes."""
        request = records_pb2.RecheckRequest(family=family)
        for name, stored in products.items():
            text = stored.decode(errors="replace") if isinstance(stored, bytes) else stored
            if text.lstrip("\ufeff \t\r\n").startswith("{"):
                request.products.add(name=name, record=text)
            else:
                request.products.add(name=name, order_code=text)
        return self._service.recheck(request)


def _product(
    order_code: str,
    family: str,
    choices: Mapping[str, str | int] | None,
    application: Mapping[str, object] | None,
    verified_only: bool,
    revision: str,
) -> ValidateRequest:
    return ValidateRequest(
        order_code=order_code,
        family=family,
        choices=_texts(choices or {}),
        application=to_struct(application or {}),
        verified_only=verified_only,
        revision=revision,
    )


def _names(names: Sequence[str]) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _texts(choices: Mapping[str, str | int]) -> dict[str, str]:
    return {name: str(value) for name, value in choices.items()}
