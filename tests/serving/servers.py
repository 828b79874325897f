"""Small server processes whose files a test can change, and whose log it can read."""

import json
import os
import signal
import subprocess
import sys
from contextlib import suppress

from axisfit.packs.files import find_packs
from tests.selection import hoists
from tests.serving.web import Web
from tests.waiting import eventually

BUNDLED = list(find_packs([]))
SALES, DESIGN = "sales-0123456789abcdef", "design-0123456789abcdef"
TOKENS = f"sales {SALES} prices\ndesign {DESIGN}\n"
ROPE = hoists.ROPE + "bom:\n  - {id: line, item: line, description: A line, quantity: 1}\n"
PRICE = "4711"
PRICES = f"item,unit_price,currency\nline,{PRICE},EUR\n"

# A test has written its files when it asks for a reload, so the server need not wait for a writer.
_PROGRAM = """
import sys
from axisfit.cli import main
from axisfit.files import changes
from axisfit.serving.middleware import outlet
from axisfit.serving.processes import children, supervisor
from axisfit.serving.web import connections
changes.SETTLE_S = supervisor._SHORTEST_LIFE_S = 0
{}
sys.exit(main())
"""


def bearer(token):
    return {"authorization": f"Bearer {token}"} if token else {}


def only(*families):
    """The flags that leave out all other bundled families, which take seconds to compile."""
    return [f"--without={name}" for name in BUNDLED if name not in families]


def events(log, kind):
    """The events of one kind in a log file."""
    *lines, _unfinished = log.read_text().split("\n")
    return [each for each in map(json.loads, lines) if each["event"] == kind]


class FolderServer:
    """Serves the packs and the prices.csv in a folder, and the `bundled` families. It logs there.

    `first` is Python that runs before the server. `log` and `out` replace its streams.
    """

    def __init__(self, folder, *flags, bundled=(), first="", log=None, out=subprocess.PIPE):
        self.folder, self.prices, self.log = folder, folder / "prices.csv", folder / "log"
        self._flags = flags
        command = [sys.executable, "-c", _PROGRAM.format(first), "serve", "--port=0"]
        command += [f"--packs={folder}", f"--prices={self.prices}", *only(*bundled), *flags]
        with self.log.open("w") as file:
            self.process = subprocess.Popen(
                command, stdout=out, stderr=log or file, text=True, process_group=0
            )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with self.process, suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)

    def await_start(self, out=None, tls=None):
        """Read the addresses that it prints once it takes calls."""
        out = out or self.process.stdout
        _, self.address = out.readline().strip().split(" is listening on ")
        if "--http-port=0" in self._flags:
            self.web = Web(out.readline().split()[-1], tls)
        if "--health-port=0" in self._flags:
            self.health_address = out.readline().split()[-1]
        return self

    def events(self, kind):
        return events(self.log, kind)

    def workers(self):
        """The ids of all workers so far, the newest last."""
        return [event["worker"] for event in self.events("worker_started")]

    def metric(self, name, **labels):
        return self.web.metric(name, bearer(SALES), **labels)

    def ask_to_reload(self):
        self.process.send_signal(signal.SIGHUP)

    def reload(self):
        """Reload, wait until that has worked, and give the line that says so."""
        self.ask_to_reload()
        line = self.process.stdout.readline()
        assert line.startswith("Reloaded")
        return line

    def stop(self):
        """End it as an operator would, and give what is left on its standard output."""
        self.process.terminate()
        assert self.process.wait(60) == 0
        return self.process.stdout and self.process.stdout.read()


class RopeServer(FolderServer):
    """Serves the ropes, with a price and two tokens, over gRPC and HTTP."""

    def __init__(self, folder, *flags, **settings):
        hoists.write(folder, rope=ROPE)
        (folder / "prices.csv").write_text(PRICES)
        self.tokens = folder / "tokens"
        self.tokens.write_text(TOKENS)
        super().__init__(folder, "--http-port=0", f"--tokens={self.tokens}", *flags, **settings)

    def status(self, token):
        return self.web.call("ListFamilies", b"", bearer(token)).status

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
