"""A server's calls, with the signatures and errors of the service in process."""

from collections.abc import Iterable, Iterator
from typing import TypeVar, cast

import grpc

from axisfit.rpc.status import from_call
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1.configurator_pb2_grpc import ConfiguratorStub
from axisfit.v1.family_pb2 import Family
from axisfit.v1.quoting_pb2 import QuoteRequest, QuoteResponse

_Request = TypeVar("_Request")
_Response = TypeVar("_Response")


class RemoteService:
    """The service at "HOST:PORT". An unanswered call raises ConnectionError or TimeoutError."""

    def __init__(self, address: str, timeout_s: float | None) -> None:
        self._address = address
        self._timeout_s = timeout_s
        is_local = address.startswith(("127.", "localhost:", "[::1]:"))
        options = [
            # All the reasons of a large pack can exceed the default of 4 MiB.
            ("grpc.max_receive_message_length", -1),
            # gRPC would send even loopback calls to the proxy that the environment names.
            ("grpc.enable_http_proxy", int(not is_local)),
        ]
        self._channel = grpc.insecure_channel(address, options)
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

    def quote(self, request: QuoteRequest) -> QuoteResponse:
        return self._call(self._stub.Quote, request)

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        try:
            yield from self._stub.QuoteLines(iter(requests), timeout=self._timeout_s)
        except grpc.RpcError as error:
            call = cast(grpc.Call, error)
            raise from_call(call) or self._failure(call) from None

    def _call(
        self, method: "grpc.UnaryUnaryMultiCallable[_Request, _Response]", request: _Request
    ) -> _Response:
        try:
            return method(request, timeout=self._timeout_s)
        except grpc.RpcError as error:
            call = cast(grpc.Call, error)
            if refusal := from_call(call):
                raise refusal from None
            raise self._failure(call) from error

    def _failure(self, call: grpc.Call) -> OSError:
        match call.code():
            case grpc.StatusCode.DEADLINE_EXCEEDED:
                return TimeoutError(f"{self._address}: no answer within {self._timeout_s} s")
            case grpc.StatusCode.UNAVAILABLE:
                cause = 'cannot be reached; is "axisfit serve" running there?'
            case grpc.StatusCode.UNIMPLEMENTED:
                cause = "answers, but not as an axisfit server"
            case code:
                cause = f"the call failed with {code.name}: {call.details()}"
        return ConnectionError(f"{self._address}: {cause}")
