"""Refusals as HTTP responses."""

from grpc import StatusCode
from starlette.responses import Response

from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.web.bodies import encode

JSON = "application/json"

# As google/rpc/code.proto pairs them.
_STATUSES = {
    StatusCode.INVALID_ARGUMENT: 400,
    StatusCode.FAILED_PRECONDITION: 400,
    StatusCode.UNAUTHENTICATED: 401,
    StatusCode.PERMISSION_DENIED: 403,
    StatusCode.NOT_FOUND: 404,
    StatusCode.RESOURCE_EXHAUSTED: 429,
    StatusCode.CANCELLED: 499,
    StatusCode.INTERNAL: 500,
    StatusCode.UNAVAILABLE: 503,
    StatusCode.DEADLINE_EXCEEDED: 504,
}
_HEADERS = {401: {"www-authenticate": "Bearer"}, 429: {"retry-after": "1"}}


class HttpRefusalError(RefusalError):
    """A refusal for which HTTP has a more exact status than gRPC."""

    def __init__(self, http_status: int, code: StatusCode, message: str) -> None:
        super().__init__(code, message)
        self.http_status = http_status


def refused(refusal: RefusalError) -> Response:
    """The HTTP response for a refusal, with the google.rpc.Status as JSON."""
    exact = isinstance(refusal, HttpRefusalError) and refusal.http_status
    status = exact or _STATUSES[refusal.code]
    return Response(encode(refusal.status()), status, _HEADERS.get(status), JSON)
