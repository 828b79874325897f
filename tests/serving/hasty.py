"""A small server whose waits and bounds are shrunk, so that a test can reach them."""

import json
import os
import signal
import subprocess
import sys
from contextlib import suppress

from axisfit.packs.files import find_packs
from tests.selection import hoists
from tests.serving.guarded import DESIGN, ROPE, SALES, bearer, eventually
from tests.serving.test_processes import metric
from tests.serving.web import Web

PRICES = "item,unit_price,currency\nline,5,EUR\n"
TOKENS = f"sales {SALES} prices\ndesign {DESIGN}\n"
_PROGRAM = """
import resource, sys
from axisfit.cli import main
from axisfit.serving.middleware import outlet
from axisfit.serving.processes import children, supervisor
from axisfit.serving.web import connections
outlet._BACKLOG_BYTES, outlet._FLUSH_S = 32_000, 0.3
supervisor._SHORTEST_LIFE_S = 0
{}
sys.exit(main())
"""


class Hasty:
    """`first` is Python that runs before the server. `log` and `out` replace its streams."""

    def __init__(self, folder, *flags, first="", log=None, out=subprocess.PIPE):
        self.folder, self.tokens, self.prices = folder, folder / "tokens", folder / "prices.csv"
        hoists.write(folder, rope=ROPE)
        self.tokens.write_text(TOKENS)
        self.prices.write_text(PRICES)
        command = [sys.executable, "-c", _PROGRAM.format(first), "serve", "--port=0"]
        command += ["--http-port=0", f"--packs={folder}", f"--tokens={self.tokens}"]
        command += [f"--prices={self.prices}", *(f"--without={name}" for name in find_packs([]))]
        with (folder / "log").open("w") as file:
            self.process = subprocess.Popen(
                [*command, *flags], stdout=out, stderr=log or file, text=True, process_group=0
            )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with self.process, suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)

    def await_start(self, out=None, tls=None):
        out = out or self.process.stdout
        _, self.address = out.readline().strip().split(" is listening on ")
        self.web = Web(out.readline().split()[-1], tls)
        return self

    def status(self, token):
        return self.web.call("ListFamilies", b"", bearer(token)).status

    def metric(self, name, **labels):
        return metric(self, f"axisfit_{name}", **labels)

    def get(self, path):
        return self.web.get(path, bearer(SALES))

    def events(self, kind):
        *lines, _unfinished = (self.folder / "log").read_text().split("\n")
        return [each for each in map(json.loads, lines) if each["event"] == kind]

    def workers(self):
        """The ids of all workers so far, the newest last."""
        return [event["worker"] for event in self.events("worker_started")]

    def await_status(self, token, status):
        """Wait until each process that serves has given this status for the token."""
        ended = {event["worker"] for event in self.events("worker_ended")}
        waiting = set(self.workers()) - ended or {self.process.pid}
        before = len(self.events("call"))
        word = {200: "OK", 401: "UNAUTHENTICATED"}[status]

        def probe():
            self.status(token)
            calls = self.events("call")[before:]
            return waiting <= {call["pid"] for call in calls if call["status"] == word}

        eventually(probe)

    def reload(self):
        self.process.send_signal(signal.SIGHUP)

    def stop(self):
        """End it as an operator would, and give what is left on its standard output."""
        self.process.terminate()
        assert self.process.wait(60) == 0
        return self.process.stdout and self.process.stdout.read()
