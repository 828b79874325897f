"""The HTTP routes."""

import asyncio
import json
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from grpc import StatusCode
from prometheus_client import CONTENT_TYPE_LATEST
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from axisfit.service import Service
from axisfit.service.calls import CALLS, Call
from axisfit.serving.middleware.context import REQUEST_ID, CallContext, Middleware
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.web import bodies, openapi
from axisfit.serving.web.bodies import JSON, refused

# The browser page. Its files need no token.
PAGE = Path(__file__).with_name("page")

_Endpoint = Callable[[Request], Awaitable[Response]]
_Work = Callable[[CallContext, bytes], bytes]


def build(service: Service, middleware: Middleware, is_serving: Callable[[], bool]) -> Starlette:
    """The app: every unary call, the OpenAPI document, the metrics, a health check and the page."""
    pool, metrics = ThreadPoolExecutor(middleware.max_calls), middleware.metrics
    described = json.dumps(openapi.document(), indent=2).encode()

    def route(verb: str, path: str, name: str, work: _Work, kind: str = JSON) -> Route:
        return Route(path, _endpoint(middleware, pool, name, work, kind), methods=[verb])

    async def health(_: Request) -> Response:
        status, word = (200, "SERVING") if is_serving() else (503, "NOT_SERVING")
        return Response(json.dumps({"status": word}), status, media_type=JSON)

    unary = [call for call in CALLS if not call.streams]
    routes = [
        *(route("POST", f"/v1/{call.name}", call.name, _work(service, call)) for call in unary),
        route("GET", "/openapi.json", "openapi", lambda *_: described),
        route("GET", "/metrics", "metrics", lambda *_: metrics.text(), CONTENT_TYPE_LATEST),
        Route("/healthz", health),
        Route("/", lambda _: FileResponse(PAGE / "index.html")),
        Mount("/page", StaticFiles(directory=PAGE)),
    ]
    app = Starlette(routes=routes, exception_handlers={HTTPException: _no_route})
    app.router.redirect_slashes = False
    return app


def _work(service: Service, call: Call) -> _Work:
    method = getattr(service, call.method)
    return lambda context, body: bodies.encode(
        context.answer(method, bodies.decode(body, call.request))
    )


def _endpoint(
    middleware: Middleware, pool: ThreadPoolExecutor, name: str, work: _Work, kind: str
) -> _Endpoint:
    async def endpoint(request: Request) -> Response:
        gone = threading.Event()
        timeout_s = middleware.call_timeout_s
        context = CallContext(
            middleware, "http", name, request.headers, lambda: not gone.is_set(), timeout_s
        )
        try:
            with context:
                body = await _body(request, context, timeout_s)
                # After the body, the only event left to receive is the caller's disconnecting.
                disconnect = asyncio.ensure_future(request.receive())
                disconnect.add_done_callback(lambda _: gone.set())
                try:
                    content = await asyncio.wrap_future(pool.submit(work, context, body))
                finally:
                    disconnect.cancel()
            response = Response(content, media_type=kind)
        except RefusalError as refusal:
            response = refused(refusal)
        response.headers[REQUEST_ID] = context.id
        return response

    return endpoint


async def _body(request: Request, context: CallContext, timeout_s: float) -> bytes:
    # Against CSRF: a browser sends this type across origins only if CORS allows, and we never do.
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if request.method == "POST" and kind != JSON:
        message = f'send "Content-Type: {JSON}"'
        raise RefusalError(StatusCode.INVALID_ARGUMENT, message, http_status=415)
    _check_length(int(request.headers.get("content-length", 0)))
    body = bytearray()
    try:
        async with asyncio.timeout(timeout_s):
            async for chunk in request.stream():
                body += chunk
                _check_length(len(body))
    except (ClientDisconnect, TimeoutError):
        raise context.abandonment() from None
    return bytes(body)


def _check_length(length: int) -> None:
    if length > MAX_REQUEST_BYTES:
        message = f"the request is longer than {MAX_REQUEST_BYTES:,} bytes"
        raise RefusalError(StatusCode.RESOURCE_EXHAUSTED, message, http_status=413)


async def _no_route(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    message = "no such route; calls are POST /v1/<Method>, as /openapi.json lists them"
    refusal = RefusalError(StatusCode.UNIMPLEMENTED, message, http_status=error.status_code)
    response = refused(refusal)
    response.headers.update(error.headers or {})
    return response
