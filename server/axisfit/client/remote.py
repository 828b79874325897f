"""The service on a server, with the same methods and errors as the service in process."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar, cast

import grpc

from axisfit.client.channels import Credentials, open_channel
from axisfit.errors import listing
from axisfit.serving.middleware.refusals import request_error_of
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
        self._caller = caller = _Caller(address, timeout_s, credentials)
        self._channel = open_channel([each.strip() for each in address.split(",")], credentials)
        self._stub = stub = ConfiguratorStub(self._channel)
        self.list_families = caller.unary(stub.ListFamilies)
        self.get_family = caller.unary(stub.GetFamily)
        self.configure = caller.unary(stub.Configure)
        self.validate = caller.unary(stub.Validate)
        self.select = caller.unary(stub.Select)
        self.export = caller.unary(stub.Export)
        self.recheck = caller.unary(stub.Recheck)
        self.get_charts = caller.unary(stub.GetCharts)
        self.get_report = caller.unary(stub.GetReport)
        self.quote = caller.unary(stub.Quote)
        self.quote_batch = caller.unary(stub.QuoteBatch)

    def close(self) -> None:
        self._channel.close()

    def quote_lines(self, requests: Iterable[QuoteRequest]) -> Iterator[QuoteResponse]:
        unanswered: deque[list[str]] = deque()  # the newer fields of each request on its way

        def noted(request: QuoteRequest) -> QuoteRequest:
            unanswered.append(_stated(request, _NEWER_QUOTE_FIELDS))
            return request

        try:
            for response in self._stub.QuoteLines(map(noted, requests), **self._caller.options):
                self._caller.check_quote(unanswered.popleft(), response)
                yield response
        except grpc.RpcError as error:
            call = cast(grpc.Call, error)
            raise request_error_of(call) or self._caller.failure(call) from None


def _stated(request: object, fields: Sequence[str]) -> list[str]:
    return [name for name in fields if getattr(request, name, None)]


class _Caller:
    """Makes calls with the timeout and the token, and turns their failures into our errors."""

    def __init__(self, address: str, timeout_s: float | None, credentials: Credentials) -> None:
        self._address, self._uses_tls = address, credentials.uses_tls
        self.options: dict[str, Any] = {"timeout": timeout_s, "metadata": credentials.metadata()}

    def unary(
        self, method: "grpc.UnaryUnaryMultiCallable[_Request, _Response]"
    ) -> Callable[[_Request], _Response]:
        def send(request: _Request) -> _Response:
            try:
                response = method(request, **self.options)
            except grpc.RpcError as error:
                call = cast(grpc.Call, error)
                if refusal := request_error_of(call):
                    raise refusal from None
                raise self.failure(call) from error
            # A call whose answer has no such field is as new as all of its own fields.
            if getattr(response, "day", None) == "":
                self._refuse_ignored(_stated(request, _NEWER_FIELDS))
            if isinstance(response, QuoteResponse):
                self.check_quote(_stated(request, _NEWER_QUOTE_FIELDS), response)
            return response

        return send

    def check_quote(self, newer_fields: list[str], response: QuoteResponse) -> None:
        if newer_fields and not (response.description or response.cause):
            self._refuse_ignored(newer_fields)

    def _refuse_ignored(self, fields: list[str]) -> None:
        if fields:
            cause = f"is an older axisfit, which would ignore {listing(fields, 'and')}"
            raise ConnectionError(f"{self._address}: {cause}")

    def failure(self, call: grpc.Call) -> OSError:
        match call.code():
            case grpc.StatusCode.DEADLINE_EXCEEDED:
                # If the server's own time limit was shorter, its message gives that limit.
                ours = f"no answer within {self.options['timeout']} s"
                cause = call.details() if call.details().startswith("no answer") else ours
                return TimeoutError(f"{self._address}: {cause}")
            case grpc.StatusCode.UNAUTHENTICATED if not self.options["metadata"]:
                return PermissionError(f"{self._address}: this server needs a token")
            case grpc.StatusCode.UNAUTHENTICATED | grpc.StatusCode.PERMISSION_DENIED:
                return PermissionError(f"{self._address}: {call.details()}")
            case grpc.StatusCode.UNAVAILABLE if "Connection refused" in call.details():
                cause = 'cannot be reached; is "axisfit serve" running there?'
            case grpc.StatusCode.UNAVAILABLE:
                hint = "does it accept these certificates" if self._uses_tls else "does it need TLS"
                cause = f"cannot be reached; {hint}? ({call.details()})"
            case grpc.StatusCode.UNIMPLEMENTED:
                cause = "answers, but not as an axisfit server, or as one too old for this call"
            case code:
                cause = f"the call failed with {code.name}: {call.details()}"
        return ConnectionError(f"{self._address}: {cause}")
