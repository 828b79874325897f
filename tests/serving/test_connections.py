"""HTTP connections that stall, and too many of them."""

import socket
import ssl
from contextlib import ExitStack, closing, suppress

import pytest
import trustme

from tests.serving.servers import SALES, RopeServer, bearer
from tests.waiting import eventually

POST = "POST /v1/ListFamilies HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n"
UNFINISHED = f"{POST}Content-Length: 2\r\n".encode()
ADMITTED = UNFINISHED + f"Authorization: Bearer {SALES}\r\n\r\n".encode()
DOCUMENT = f"GET /openapi.json HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer {SALES}\r\n\r\n"


def connect(server, tls=None):
    client = socket.socket()
    client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    client.settimeout(60)
    client.connect(("127.0.0.1", int(server.web.url.rpartition(":")[2])))
    return tls.wrap_socket(client, server_hostname="127.0.0.1") if tls else client


def rest(client):
    """All that comes until the server ends the connection."""
    data = b""
    with suppress(ConnectionError, ssl.SSLError):
        while chunk := client.recv(2**16):
            data += chunk
    return data


def with_tls(folder):
    authority, tls = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(tls)
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(folder / "pem")
    return tls, [f"--tls-cert={folder / 'pem'}", f"--tls-key={folder / 'pem'}"]


@pytest.mark.parametrize("is_secure", [False, True])
def test_each_kind_of_stall_is_ended(tmp_path, is_secure):
    tls, flags = with_tls(tmp_path) if is_secure else (None, [])
    first = "connections._PATIENCE_S, connections._SLOWEST_BYTES_PER_S = 1, 10**9"
    with RopeServer(tmp_path, *flags, first=first) as server, ExitStack() as stack:
        server.await_start(tls=tls)

        def sent(data, tls=tls):
            client = stack.enter_context(connect(server, tls))
            client.sendall(data)
            return client

        slow_body = sent(ADMITTED)
        quiet = [sent(b"", None), sent(b"\x16" if tls else b"G", None), sent(UNFINISHED)]
        refused = sent(UNFINISHED + b"\r\n")
        unread = sent(200 * DOCUMENT.encode())
        trickling = sent(POST.encode() + b"X: ")

        def is_cut_off():
            try:
                trickling.sendall(b"x")
            except OSError:
                return True

        eventually(is_cut_off)
        assert [rest(client) for client in quiet] == 3 * [b""]
        assert rest(refused).startswith(b"HTTP/1.1 401")
        eventually(lambda: server.metric("refusals_total", door="http", cause="stalled") >= 6)
        assert rest(unread).count(b"HTTP/1.1 200") < 200

        # A call that was admitted has its own time limit.
        slow_body.sendall(b"{}")
        assert slow_body.recv(12) == b"HTTP/1.1 200"
        assert not server.events("error")
        server.stop()


def test_a_flood_leaves_descriptors_for_calls(tmp_path):
    first = "import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (128, 128))"
    first += "; connections._PATIENCE_S = 600"
    with RopeServer(tmp_path, first=first) as server, ExitStack() as stack:
        server.await_start()
        flood = [stack.enter_context(connect(server)) for _ in range(200)]
        assert server.web.get("/healthz").status == 200
        assert rest(flood[0]) == b""
        assert server.metric("refusals_total", door="http", cause="connections") >= 200 - 32

        # One that is in use outlasts any number that are not.
        with closing(server.web.connect()) as used:
            for _ in range(10):
                flood += [stack.enter_context(connect(server)) for _ in range(10)]
                used.request("GET", "/metrics", headers=bearer(SALES))
                assert used.getresponse().read()
        assert not server.events("error")
        server.stop()
