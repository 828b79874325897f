"""What keeps other sites' pages from using a browser against this server."""

from grpc import StatusCode
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from axisfit.serving.middleware.access import is_loopback
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.web.replies import refused

# Sent with every response. They keep other origins from embedding or reading it.
HEADERS = [
    ("x-content-type-options", "nosniff"),
    (
        "content-security-policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
]


def for_loopback_names_only(app: ASGIApp) -> ASGIApp:
    """Refuse any Host but a loopback name, against DNS rebinding by a web site."""

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        if is_loopback(Headers(scope=scope).get("host", "")):
            await app(scope, receive, send)
            return
        message = "a server without tokens answers only to localhost and loopback addresses"
        await refused(RefusalError(StatusCode.PERMISSION_DENIED, message))(scope, receive, send)

    return guarded
