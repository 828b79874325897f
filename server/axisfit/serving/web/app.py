"""The HTTP routes."""

import asyncio
import json
import mimetypes
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from pathlib import Path

from prometheus_client import CONTENT_TYPE_LATEST
from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from axisfit.messages.applications import schema_text
from axisfit.service import Service
from axisfit.service.calls import CALLS, Call
from axisfit.serving.middleware.context import REQUEST_ID, CallContext, Work
from axisfit.serving.middleware.error_reasons import ErrorReason
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.shared import Middleware
from axisfit.serving.web import bodies, openapi
from axisfit.serving.web.bodies import JSON, refused
from axisfit.v1.configurator_pb2 import GetFamilyRequest

# The browser page. Its files need no token.
PAGE = Path(__file__).with_name("page")
# Python takes these from Windows' registry, which often has types that a browser will not run.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}

_Endpoint = Callable[[Request], Awaitable[Response]]
_Content = Callable[[Request, CallContext, threading.Event], Awaitable[bytes]]
# For the calls that have just lost their slot, and have yet to notice.
_SPARE_THREADS = 8


def build(service: Service, middleware: Middleware, is_serving: Callable[[], bool]) -> Starlette:
    """The app: every unary call, the schemas, the metrics, a health check and the page."""
    for suffix, kind in _TYPES.items():
        mimetypes.add_type(kind, suffix)
    pool = ThreadPoolExecutor(middleware.max_calls + _SPARE_THREADS)
    aside = ThreadPoolExecutor(1)  # so that no call holds up the metrics

    async def schema(request: Request, context: CallContext, _: threading.Event) -> bytes:
        work = Work(
            GetFamilyRequest.FromString, service.get_family, lambda f: schema_text(f).encode()
        )
        asked = GetFamilyRequest(family=request.path_params["family"]).SerializeToString()
        return await asyncio.wrap_future(pool.submit(context.answer, work, asked))

    def post(call: Call) -> Route:
        decode = partial(bodies.decode, request_type=call.request)
        work = Work(decode, getattr(service, call.method), bodies.encode)
        endpoint = _endpoint(middleware, call.name, partial(_answer, pool, work), JSON)
        return Route(f"/v1/{call.name}", endpoint, methods=["POST"])

    def get(path: str, name: str, content: Callable[[], bytes], kind: str) -> Route:
        return Route(
            path,
            _endpoint(
                middleware, name, lambda *_: asyncio.wrap_future(aside.submit(content)), kind
            ),
        )

    async def health(_: Request) -> Response:
        status, word = (200, "SERVING") if is_serving() else (503, "NOT_SERVING")
        return Response(json.dumps({"status": word}), status, media_type=JSON)

    routes = [
        *(post(call) for call in CALLS if not call.streams),
        get("/openapi.json", "openapi", openapi.writer(service), JSON),
        Route("/schemas/{family}.json", _endpoint(middleware, "schema", schema, JSON)),
        get("/metrics", "metrics", middleware.metrics.text, CONTENT_TYPE_LATEST),
        Route("/healthz", health),
        Route("/", lambda _: FileResponse(PAGE / "index.html")),
        Mount("/page", StaticFiles(directory=PAGE)),
    ]
    app = Starlette(routes=routes, exception_handlers={HTTPException: _no_route})
    app.router.redirect_slashes = False
    return app


def _endpoint(middleware: Middleware, name: str, content: _Content, kind: str) -> _Endpoint:
    async def endpoint(request: Request) -> Response:
        gone = threading.Event()
        context = CallContext(middleware, "http", name, request.headers, lambda: not gone.is_set())
        try:
            with context:
                response = Response(await content(request, context, gone), media_type=kind)
        except RefusalError as refusal:
            response = refused(refusal)
        response.headers[REQUEST_ID] = context.id
        return response

    return endpoint


async def _answer(
    pool: Executor, work: Work, request: Request, context: CallContext, gone: threading.Event
) -> bytes:
    _check_head(request.headers)
    reading, loop = asyncio.ensure_future(_body(request, context)), asyncio.get_running_loop()
    with context.receiving(lambda _: loop.call_soon_threadsafe(reading.cancel)):
        body = await reading
    # After the body, the only event left to receive is the caller's disconnecting.
    disconnect = asyncio.ensure_future(request.receive())
    disconnect.add_done_callback(lambda _: gone.set())
    try:
        return await asyncio.wrap_future(pool.submit(context.answer, work, body))
    finally:
        disconnect.cancel()


async def _body(request: Request, context: CallContext) -> bytes:
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            _check_length(len(body))
    except (ClientDisconnect, asyncio.CancelledError):
        raise context.abandonment() from None
    return bytes(body)


def _check_head(headers: Headers) -> None:
    length = int(headers.get("content-length", 0))
    has_body = length or "transfer-encoding" in headers
    # Against CSRF: a browser sends this type across origins only if CORS allows, and we never do.
    # A request without a body needs none, and can ask for no more work than a GET.
    kind = headers.get("content-type", "" if has_body else JSON)
    if kind.partition(";")[0].strip().lower() != JSON:
        raise RefusalError(ErrorReason.NOT_JSON, f'send "Content-Type: {JSON}"')
    _check_length(length)


def _check_length(length: int) -> None:
    if length > MAX_REQUEST_BYTES:
        message = f"the request is longer than {MAX_REQUEST_BYTES:,} bytes"
        raise RefusalError(ErrorReason.REQUEST_TOO_LONG, message)


async def _no_route(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    message = "no such route; calls are POST /v1/<Method>, as /openapi.json lists them"
    is_known = error.status_code == ErrorReason.WRONG_HTTP_METHOD.http_status
    reason = ErrorReason.WRONG_HTTP_METHOD if is_known else ErrorReason.UNKNOWN_ROUTE
    response = refused(RefusalError(reason, message))
    response.headers.update(error.headers or {})
    return response
