"""The service on a server, with the same methods and errors as the service in process."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

import grpc

from axisfit.client import lines
from axisfit.client.channels import Credentials
from axisfit.client.connection import Connection
from axisfit.errors import listing
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_Request = TypeVar("_Request")
_Response = TypeVar("_Response")

# A server that does not know these fields passes over them, and its answer names no day.
_NEWER_FIELDS = ("exclusions", "day", "with_ranges")
# The same for a quote, whose answer then has neither a description nor a cause.
_NEWER_QUOTE_FIELDS = ("verified_only", "also_ordered")


class RemoteService:
    """The service at "HOST:PORT", or at several. An unanswered call raises an OSError."""

    def __init__(
        self, address: str | Sequence[str], timeout_s: float | None, credentials: Credentials
    ) -> None:
        address = address if isinstance(address, str) else ",".join(address)
        self._connection = Connection(address, timeout_s, credentials)
        self._stubs = {each: ConfiguratorStub(each) for each in self._connection.channels.all}
        self.list_families = self._unary(lambda stub: stub.ListFamilies)
        self.get_family = self._unary(lambda stub: stub.GetFamily)
        self.configure = self._unary(lambda stub: stub.Configure)
        self.validate = self._unary(lambda stub: stub.Validate)
        self.select = self._unary(lambda stub: stub.Select)
        self.export = self._unary(lambda stub: stub.Export)
        self.recheck = self._unary(lambda stub: stub.Recheck)
        self.get_charts = self._unary(lambda stub: stub.GetCharts)
        self.get_report = self._unary(lambda stub: stub.GetReport)
        self.quote = self._unary(lambda stub: stub.Quote)
        self.quote_batch = self._unary(lambda stub: stub.QuoteBatch)
        self.read_table = self._unary(lambda stub: stub.ReadTable)

    def close(self) -> None:
        self._connection.close()

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        for request, response in lines.answered(self._connection, requests):
            if _is_from_older(response):
                self._refuse_ignored(QuoteRequest.FromString(request), _NEWER_QUOTE_FIELDS)
            yield response

    def _unary(
        self,
        method: "Callable[[ConfiguratorStub], grpc.UnaryUnaryMultiCallable[_Request, _Response]]",
    ) -> Callable[[_Request], _Response]:
        def send(request: _Request) -> _Response:
            def attempt(channel: grpc.Channel, **keywords: Any) -> _Response:
                return method(self._stubs[channel])(request, **keywords)

            response = self._connection.call(attempt, self._connection.deadline())
            # An answer whose type has no day is from a call that takes none of those fields.
            if getattr(response, "day", None) == "":
                self._refuse_ignored(request, _NEWER_FIELDS)
            if isinstance(response, QuoteResponse) and _is_from_older(response):
                self._refuse_ignored(request, _NEWER_QUOTE_FIELDS)
            return response

        return send

    def _refuse_ignored(self, request: object, fields: Sequence[str]) -> None:
        if stated := [name for name in fields if getattr(request, name, None)]:
            cause = f"is an older axisfit, which would ignore {listing(stated, 'and')}"
            raise ConnectionError(f"{self._connection.address}: {cause}")


def _is_from_older(response: QuoteResponse) -> bool:
    return not (response.description or response.cause)
