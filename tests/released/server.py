"""A server of the axisfit that is imported, set up by variables, with a token and a price list."""

import http.client
import json
import os
import subprocess
import sys
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

TOKEN = "sales-0123456789abcdef"


class Server(NamedTuple):
    address: str
    url: str
    log: Path
    token: str = TOKEN

    def http(self, path, body=None, token=TOKEN):
        """The status and the text of the answer to a GET or, with a body, a POST."""
        headers = {"Content-Type": "application/json"}
        headers |= {"Authorization": f"Bearer {token}"} if token else {}
        verb, sent = ("GET", None) if body is None else ("POST", json.dumps(body))
        with closing(http.client.HTTPConnection(urlsplit(self.url).netloc)) as connection:
            connection.request(verb, path, sent, headers)
            answer = connection.getresponse()
            return answer.status, answer.read().decode()

    def calls_logged(self):
        *whole_lines, _ = self.log.read_text().split("\n")
        entries = [json.loads(line) for line in whole_lines if line.startswith("{")]
        return [entry for entry in entries if entry["event"] == "call"]


@contextmanager
def serving(files):
    """`files` is a folder with a release's stored files."""
    settings = os.environ | {
        "AXISFIT_PORT": "0",
        "AXISFIT_HTTP_PORT": "0",
        "AXISFIT_TOKENS": str(files / "tokens"),
        "AXISFIT_PRICES": str(files / "examples" / "invented-prices.csv"),
    }
    log = files.parent / "server.log"
    command = [sys.executable, "-m", "axisfit", "serve"]
    with (
        log.open("w") as errors,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=errors, text=True, env=settings
        ) as process,
    ):
        try:
            address, url = (process.stdout.readline().rpartition(" ")[2].strip() for _ in "12")
            assert url, log.read_text()
            yield Server(address, url, log)
        finally:
            process.kill()
