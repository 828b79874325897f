"""A server's calls, with the signatures and errors of the service in process."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar, cast

import grpc

from axisfit.client.channels import Credentials, open_channel
from axisfit.serving.rpc.status import from_call
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1 import reporting_pb2 as reporting
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_Request = TypeVar("_Request")
_Response = TypeVar("_Response")


class RemoteService:
    """The service at "HOST:PORT", or at several. An unanswered call raises an OSError."""

    def __init__(
        self, address: str | Sequence[str], timeout_s: float | None, credentials: Credentials
    ) -> None:
        self._address = address if isinstance(address, str) else ",".join(address)
        self._timeout_s = timeout_s
        self._uses_tls = credentials.uses_tls
        self._metadata = credentials.metadata()
        addresses = [each.strip() for each in self._address.split(",")]
        self._channel = open_channel(addresses, credentials)
        self._stub = ConfiguratorStub(self._channel)

    def close(self) -> None:
        self._channel.close()

    def list_families(self, request: api.ListFamiliesRequest) -> api.ListFamiliesResponse:
        return self._call(self._stub.ListFamilies, request)

    def get_family(self, request: api.GetFamilyRequest) -> Family:
        return self._call(self._stub.GetFamily, request)

    def configure(self, request: api.ConfigureRequest) -> api.ConfigureResponse:
        return self._call(self._stub.Configure, request)

    def validate(self, request: api.ValidateRequest) -> api.ValidateResponse:
        return self._call(self._stub.Validate, request)

    def select(self, request: api.SelectRequest) -> api.SelectResponse:
        return self._call(self._stub.Select, request)

    def export(self, request: records.ExportRequest) -> records.ExportResponse:
        return self._call(self._stub.Export, request)

    def recheck(self, request: records.RecheckRequest) -> records.RecheckResponse:
        return self._call(self._stub.Recheck, request)

    def get_charts(self, request: reporting.GetChartsRequest) -> reporting.GetChartsResponse:
        return self._call(self._stub.GetCharts, request)

    def get_report(self, request: reporting.GetReportRequest) -> reporting.GetReportResponse:
        return self._call(self._stub.GetReport, request)

    def quote(self, request: QuoteRequest) -> QuoteResponse:
        return self._call(self._stub.Quote, request)

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        try:
            yield from self._stub.QuoteLines(
                iter(requests), timeout=self._timeout_s, metadata=self._metadata
            )
        except grpc.RpcError as error:
            call = cast(grpc.Call, error)
            raise from_call(call) or self._failure(call) from None

    def _call(
        self, method: "grpc.UnaryUnaryMultiCallable[_Request, _Response]", request: _Request
    ) -> _Response:
        try:
            return method(request, timeout=self._timeout_s, metadata=self._metadata)
        except grpc.RpcError as error:
            call = cast(grpc.Call, error)
            if refusal := from_call(call):
                raise refusal from None
            raise self._failure(call) from error

    def _failure(self, call: grpc.Call) -> OSError:
        match call.code():
            case grpc.StatusCode.DEADLINE_EXCEEDED:
                # The server's own limit may be the shorter one, and then it says so.
                ours = f"no answer within {self._timeout_s} s"
                cause = call.details() if call.details().startswith("no answer") else ours
                return TimeoutError(f"{self._address}: {cause}")
            case grpc.StatusCode.UNAUTHENTICATED if not self._metadata:
                return PermissionError(f"{self._address}: this server needs a token")
            case grpc.StatusCode.UNAUTHENTICATED | grpc.StatusCode.PERMISSION_DENIED:
                return PermissionError(f"{self._address}: {call.details()}")
            case grpc.StatusCode.UNAVAILABLE if "Connection refused" in call.details():
                cause = 'cannot be reached; is "axisfit serve" running there?'
            case grpc.StatusCode.UNAVAILABLE:
                hint = "does it accept these certificates" if self._uses_tls else "does it need TLS"
                cause = f"cannot be reached; {hint}? ({call.details()})"
            case grpc.StatusCode.UNIMPLEMENTED:
                cause = "answers, but not as an axisfit server"
            case code:
                cause = f"the call failed with {code.name}: {call.details()}"
        return ConnectionError(f"{self._address}: {cause}")
