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
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.serving.middleware.visits import REQUEST_ID, Gate, Visit
from axisfit.serving.web import bodies, openapi
from axisfit.serving.web.replies import JSON, HttpRefusalError, refused

# The browser page. Its files need no token.
PAGE = Path(__file__).with_name("page")

_Endpoint = Callable[[Request], Awaitable[Response]]
_Work = Callable[[Visit, bytes], bytes]


def build(service: Service, gate: Gate, is_serving: Callable[[], bool]) -> Starlette:
    """The app: every unary call, the OpenAPI document, the metrics, a health check and the page."""
    pool = ThreadPoolExecutor(gate.max_calls)
    described = json.dumps(openapi.document(), indent=2).encode()

    def route(verb: str, path: str, name: str, work: _Work, kind: str = JSON) -> Route:
        return Route(path, _endpoint(gate, pool, name, work, kind), methods=[verb])

    async def health(_: Request) -> Response:
        status, word = (200, "SERVING") if is_serving() else (503, "NOT_SERVING")
        return Response(json.dumps({"status": word}), status, media_type=JSON)

    unary = [call for call in CALLS if not call.streams]
    routes = [
        *(route("POST", f"/v1/{call.name}", call.name, _work(service, call)) for call in unary),
        route("GET", "/openapi.json", "openapi", lambda *_: described),
        route("GET", "/metrics", "metrics", lambda *_: gate.metrics.text(), CONTENT_TYPE_LATEST),
        Route("/healthz", health),
        Route("/", lambda _: FileResponse(PAGE / "index.html")),
        Mount("/page", StaticFiles(directory=PAGE)),
    ]
    app = Starlette(routes=routes, exception_handlers={HTTPException: _no_route})
    app.router.redirect_slashes = False
    return app


def _work(service: Service, call: Call) -> _Work:
    method = getattr(service, call.method)
    return lambda visit, body: bodies.encode(
        visit.answer(method, bodies.decode(body, call.request))
    )


def _endpoint(gate: Gate, pool: ThreadPoolExecutor, name: str, work: _Work, kind: str) -> _Endpoint:
    async def endpoint(request: Request) -> Response:
        gone = threading.Event()
        timeout_s = gate.call_timeout_s
        visit = Visit(gate, "http", name, request.headers, lambda: not gone.is_set(), timeout_s)
        try:
            with visit:
                body = await _body(request, visit, timeout_s)
                # After the body, the only event left to receive is the caller's disconnecting.
                going = asyncio.ensure_future(request.receive())
                going.add_done_callback(lambda _: gone.set())
                try:
                    content = await asyncio.wrap_future(pool.submit(work, visit, body))
                finally:
                    going.cancel()
            response = Response(content, media_type=kind)
        except RefusalError as refusal:
            response = refused(refusal)
        response.headers[REQUEST_ID] = visit.id
        return response

    return endpoint


async def _body(request: Request, visit: Visit, timeout_s: float) -> bytes:
    # Against CSRF: a browser sends this type across origins only if CORS allows, and we never do.
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if request.method == "POST" and kind != JSON:
        raise HttpRefusalError(415, StatusCode.INVALID_ARGUMENT, f'send "Content-Type: {JSON}"')
    _check_length(int(request.headers.get("content-length", 0)))
    body = bytearray()
    try:
        async with asyncio.timeout(timeout_s):
            async for chunk in request.stream():
                body += chunk
                _check_length(len(body))
    except (ClientDisconnect, TimeoutError):
        raise visit.abandonment() from None
    return bytes(body)


def _check_length(length: int) -> None:
    if length > MAX_REQUEST_BYTES:
        message = f"the request is longer than {MAX_REQUEST_BYTES:,} bytes"
        raise HttpRefusalError(413, StatusCode.RESOURCE_EXHAUSTED, message)


async def _no_route(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    message = "no such route; calls are POST /v1/<Method>, as /openapi.json lists them"
    response = refused(HttpRefusalError(error.status_code, StatusCode.UNIMPLEMENTED, message))
    response.headers.update(error.headers or {})
    return response
