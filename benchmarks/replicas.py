"""Two replicas behind nginx, with the configuration in deploy/. One is killed under load."""

import argparse
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import trustme

import axisfit
from benchmarks.servers import running

NGINX = shutil.which("nginx", path=f"{os.environ.get('PATH', '')}:/usr/sbin")
THREADS = 8

_SITE = Path(__file__).parents[1] / "deploy" / "nginx.conf"
_TEMPORARY = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


@contextmanager
def behind_nginx(
    replicas: Sequence[str], folder: Path, edits: Mapping[str, str] | None = None
) -> Iterator[axisfit.Client]:
    """A client of an nginx that has only its addresses and certificate changed, and `edits`."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(folder / "ca.pem")
    issued = authority.issue_cert("127.0.0.1")
    issued.cert_chain_pems[0].write_to_path(folder / "tls.crt")
    issued.private_key_pem.write_to_path(folder / "tls.key")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    site = _SITE.read_text()
    for old, new in [
        ("listen 50050", f"listen 127.0.0.1:{port}"),
        ("/etc/axisfit", str(folder)),
        ("127.0.0.1:50051 ", "{0} "),
        ("127.0.0.1:50052 ", "{1} "),
        *(edits or {}).items(),
    ]:
        assert old in site, old
        site = site.replace(old, new)
    site = site.replace("{0}", replicas[0]).replace("{1}", replicas[1])
    paths = "".join(f"{name}_temp_path {name};" for name in _TEMPORARY)
    main = "daemon off; master_process off; pid nginx.pid; events {}"
    (folder / "nginx.conf").write_text(f"{main} http {{ access_log off; {paths}\n{site}}}")
    command = [str(NGINX), "-p", str(folder), "-c", "nginx.conf", "-e", "error.log"]
    with subprocess.Popen(command) as nginx:
        try:
            # It writes this file once it listens.
            while not (folder / "nginx.pid").exists():
                assert nginx.poll() is None, (folder / "error.log").read_text()
                time.sleep(0.02)
            with axisfit.Client(f"127.0.0.1:{port}", server_ca=folder / "ca.pem") as client:
                yield client
        finally:
            nginx.terminate()


def failures(client: axisfit.Client, calls: int, halfway: Callable[[], object]) -> list[str]:
    """Make the calls from several threads, and say what went wrong with any."""
    expected = client.configure("plsa")

    def call(number: int) -> str:
        if number == calls // 2:
            halfway()
        try:
            return "" if client.configure("plsa") == expected else "another answer"
        except OSError as error:
            return str(error)

    with ThreadPoolExecutor(THREADS) as pool:
        return list(filter(None, pool.map(call, range(calls))))


def main() -> int:
    """The exit status is 1 if a call failed."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=10_000)
    calls = parser.parse_args().calls
    if not NGINX:
        parser.error("nginx is not installed")
    serve = "axisfit", "serve", "--port", "0"
    with (
        tempfile.TemporaryDirectory() as folder,
        running(*serve) as doomed,
        running(*serve) as other,
        behind_nginx([doomed.address, other.address], Path(folder)) as client,
    ):
        failed = failures(client, calls, lambda: os.kill(doomed.pid, signal.SIGKILL))
    print(f"{len(failed)} of {calls:,} calls failed", *sorted(set(failed)), sep="\n")
    return int(bool(failed))


if __name__ == "__main__":
    raise SystemExit(main())
