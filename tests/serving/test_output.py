"""A server whose standard output and error are full or closed."""

import fcntl
import json
import logging
import os
import select
from functools import partial
from pathlib import Path

import pytest

from axisfit.serving.middleware import log
from tests.serving.servers import DESIGN, SALES, RopeServer
from tests.waiting import eventually

PAGE = 4096
SMALL_BACKLOG = "outlet._BACKLOG_BYTES, outlet._FLUSH_S = 32_000, 0.3"
LAST_WORD = """
from axisfit.serving.processes.transports import Transports
from axisfit.serving.middleware import log
Transports.close = lambda self, close=Transports.close: (close(self), log.write("last"))
"""
LONG_ERROR = """
import logging
from axisfit.serving.processes.state import ServerState
ServerState.reload_packs = lambda _: logging.getLogger("axisfit").error("ü" * 3000)
"""


class Pipe:
    """A small pipe. The test keeps the server's end too, as a shell would."""

    def __init__(self):
        self.reader, self.writer = os.pipe()
        fcntl.fcntl(self.writer, fcntl.F_SETPIPE_SZ, PAGE)
        self.taken = b""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.hang_up()
        os.close(self.writer)

    def hang_up(self):
        if self.reader:
            self.reader = os.close(self.reader)

    def fill(self):
        os.write(self.writer, b" " * PAGE)

    def readline(self):
        while b"\n" not in self.taken:
            assert select.select([self.reader], [], [], 60)[0]
            self.taken += os.read(self.reader, PAGE)
        line, _, self.taken = self.taken.partition(b"\n")
        return line.decode()


def withdraw(server, token):
    lines = server.tokens.read_text().splitlines(keepends=True)
    server.tokens.write_text("".join(line for line in lines if token not in line))
    server.ask_to_reload()
    eventually(lambda: server.status(token) == 401)


@pytest.mark.parametrize("workers", [1, 2])
def test_full_pipes_and_then_closed_ones(tmp_path, workers):
    start = partial(RopeServer, tmp_path, f"--workers={workers}", first=SMALL_BACKLOG)
    with Pipe() as out, Pipe() as err, start(out=out.writer, log=err.writer) as server:
        server.await_start(out)
        out.fill()
        withdraw(server, DESIGN)
        eventually(lambda: server.metric("log_lines_dropped_total") or flood(server))
        assert os.get_blocking(out.writer) and os.get_blocking(err.writer)

        # Both are read again. Every line is whole, and the log says what it lacks.
        assert out.readline().split()[0] == "Reloaded"
        while (line := json.loads(err.readline()))["event"] != "log_lines_dropped":
            pass
        assert line["count"] > 0
        eventually(lambda: server.metric("log_lines_dropped_total") >= line["count"])

        out.hang_up()
        err.hang_up()
        dropped = server.metric("log_lines_dropped_total")
        server.tokens.write_text(f"sales {SALES}\ndesign {DESIGN}\n")
        server.ask_to_reload()
        eventually(lambda: server.status(DESIGN) == 200)
        eventually(lambda: server.metric("log_lines_dropped_total") > dropped)
        server.stop()


def flood(server):
    assert {server.status(SALES) for _ in range(50)} == {200}


def test_long_lines_of_workers_stay_whole_and_a_full_log_does_not_hold_up_the_end(tmp_path):
    first = SMALL_BACKLOG + LONG_ERROR
    with Pipe() as err, RopeServer(tmp_path, "--workers=2", first=first, log=err.writer) as server:
        server.await_start().ask_to_reload()
        messages, whole = {}, 0
        while whole < 3:
            if (line := json.loads(err.readline()))["event"] == "error":
                messages[line["pid"]] = messages.get(line["pid"], "") + line["message"]
                whole += "continues" not in line
        assert list(messages.values()) == 3 * ["ü" * 3000]
        flood(server)
        server.stop()


def test_a_full_disk_is_logged_and_the_last_lines_are_written(tmp_path):
    first = "outlet._GATHER_S, outlet._FLUSH_S = 0.5, 60"
    with (
        Pipe() as err,
        Path("/dev/full").open("w") as full,
        RopeServer(tmp_path, first=first + LAST_WORD, out=full, log=err.writer) as server,
    ):
        assert "standard output cannot be written" in err.readline()
        server.stop()
        assert json.loads(err.readline())["event"] == "last"


def test_a_socket_does_not_take_the_place_of_a_closed_stream(tmp_path):
    with RopeServer(tmp_path, first="import os; os.close(2); sys.stderr = None") as server:
        assert server.await_start().status(SALES) == 200
        assert Path(f"/proc/{server.process.pid}/fd/2").samefile(os.devnull)
        eventually(lambda: server.metric("log_lines_dropped_total"))


def test_repeats_are_counted_and_not_written(capfd, monkeypatch):
    monkeypatch.setattr(log, "_REPEAT_AFTER_S", 3600)
    monkeypatch.setattr(log, "_repeats", {})
    library = logging.Logger("library")
    library.addHandler(log._Handler())
    for number in range(100):
        log.write_sparingly("refused", cause="rare" if number == 50 else "common")
        library.error("connection %d", number)
    log.flush()
    lines = map(json.loads, capfd.readouterr().err.splitlines())
    assert [(line.get("cause") or line["message"], line.get("left_out")) for line in lines] == [
        ("common", None),
        ("connection 0", None),
        ("rare", None),
        ("common", 97),
        ("connection 99", 98),
    ]
