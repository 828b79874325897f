"""Why a call can fail. The names are sent in google.rpc.ErrorInfo, so they never change."""

from enum import Enum, unique

from grpc import StatusCode

DOMAIN = "axisfit"


@unique
class ErrorReason(Enum):
    """Each has a gRPC status code, an HTTP status and a meaning.

    The HTTP status is that of google/rpc/code.proto, unless HTTP has a more exact one.
    """

    BAD_REQUEST = StatusCode.INVALID_ARGUMENT, 400, "a field is unknown, or has a bad value"
    CODE_NOT_RECOGNISED = StatusCode.INVALID_ARGUMENT, 400, "the order code cannot be read"
    UNKNOWN_FAMILY = StatusCode.NOT_FOUND, 404, "no such family is served"
    OTHER_REVISION = StatusCode.FAILED_PRECONDITION, 400, "that revision is not being served"
    NO_PRICE_LIST = StatusCode.FAILED_PRECONDITION, 400, "the server has no price list"
    NO_TOKEN = StatusCode.UNAUTHENTICATED, 401, "the server needs a token"
    UNKNOWN_TOKEN = StatusCode.UNAUTHENTICATED, 401, "the token is wrong or withdrawn"
    NO_RIGHT_TO_PRICES = StatusCode.PERMISSION_DENIED, 403, "the token may not see prices"
    SERVER_FULL = StatusCode.RESOURCE_EXHAUSTED, 429, "there is no place for the call; try again"
    OUT_OF_TIME = StatusCode.DEADLINE_EXCEEDED, 504, "the answer would take too long"
    CALLER_STALLED = StatusCode.DEADLINE_EXCEEDED, 504, "the caller stopped sending or reading"
    CALLER_GONE = StatusCode.CANCELLED, 499, "the caller has cancelled the call"
    BUG = StatusCode.INTERNAL, 500, "a bug in axisfit"
    # Only over HTTP.
    NOT_JSON = StatusCode.INVALID_ARGUMENT, 415, "the Content-Type is not application/json"
    REQUEST_TOO_LONG = StatusCode.RESOURCE_EXHAUSTED, 413, "the body is too long"
    HOST_NOT_ALLOWED = StatusCode.PERMISSION_DENIED, 403, "the Host is no loopback name"
    UNKNOWN_ROUTE = StatusCode.UNIMPLEMENTED, 404, "there is no such path"
    WRONG_HTTP_METHOD = StatusCode.UNIMPLEMENTED, 405, "the path takes another HTTP method"

    def __init__(self, code: StatusCode, http_status: int, meaning: str) -> None:
        self.code, self.http_status, self.meaning = code, http_status, meaning
