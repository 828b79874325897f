"""The command as a process that is signalled, loses a worker, or cannot write to its streams."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from axisfit.quoting.rfq import forks
from tests.quoting.conftest import PRICES, RACKS
from tests.waiting import eventually

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and /dev/full")

# With two workers however many cores there are, and without the time that the bundled packs take.
AXISFIT = [
    sys.executable,
    "-c",
    "import sys; from axisfit.cli import main; from axisfit.quoting.rfq import forks;"
    "from axisfit.service.service import Service; forks.available = lambda: 2;"
    "find = Service._find_packs; Service._find_packs = lambda s: {'rack': find(s)['rack']};"
    "sys.exit(main())",
]
QUOTE = ["quote", "rfq.csv", "--packs=.", "--prices=prices.csv"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path / "temporary"))
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    for name in "temporary", "rules/rack":
        Path(name).mkdir(parents=True)
    Path("rules/rack/rack.yaml").write_text(RACKS)
    Path("prices.csv").write_text(PRICES)


def write_request(rows):
    Path("rfq.csv").write_text("order_code,quantity,right_foot\n" + "light pad 1000,1,pad\n" * rows)


def after(first, command):
    """The command, in a process that runs some Python first.

    A `preexec_fn` would fork this process, which can abort if a test before has started gRPC.
    """
    program = f"import os, resource, signal, sys; {first}; os.execv(sys.argv[1], sys.argv[1:])"
    return [sys.executable, "-c", program, *command]


@contextmanager
def halfway(out, on_hangup="SIG_DFL"):
    """A `quote` that has begun to write, and its workers. It must leave nothing behind."""
    write_request(5000)
    Path(out).write_text("old")
    before = set(Path().rglob("*"))
    first = f"signal.signal(signal.SIGHUP, signal.{on_hangup})"
    command = after(first, [*AXISFIT, *QUOTE, "--out", out])
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, process_group=0) as process:
        try:
            begun = "temporary/openpyxl*" if out.endswith(".xlsx") else ".*/new"
            eventually(lambda: list(Path().glob(begun)))
            children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
            assert len(children) == 2
            yield process, [int(pid) for pid in children]
        finally:
            process.kill()
    assert not any(Path("/proc", pid).exists() for pid in children)
    assert set(Path().rglob("*")) == before


@pytest.mark.parametrize(
    ("number", "out", "send"),
    [(signal.SIGTERM, "out.xlsx", os.kill), (signal.SIGHUP, "out.csv", os.killpg)],
)
def test_a_signal_leaves_nothing_behind(number, out, send):
    with halfway(out) as (process, _):
        send(process.pid, number)
        send(process.pid, number)
        assert (process.wait(60), process.stderr.read()) == (-number, "")
    assert Path(out).read_text() == "old"


def test_nohup_is_respected():
    with halfway("out.csv", on_hangup="SIG_IGN") as (process, _):
        os.killpg(process.pid, signal.SIGHUP)
        assert process.wait(60) == 0


def test_a_killed_worker_is_no_bug():
    with halfway("out.csv") as (process, workers):
        os.kill(workers[0], signal.SIGKILL)
        assert process.wait(60) == 2
        assert process.stderr.read().startswith("error: a worker process was killed by signal 9")
    assert Path("out.csv").read_text() == "old"


def test_a_workers_error_is_raised_in_the_command():
    workers = forks.Forks(lambda batch: [batch[1]], 1)
    try:
        with pytest.raises(IndexError):
            workers.run([b"a"])
        assert workers.run([b"a", b"b"]) == [b"b"]
    finally:
        workers.kill()


SPOILED = {
    "closed": "os.close({})",
    "full": "os.dup2(os.open('/dev/full', os.O_WRONLY), {})",
    "broken": "os.dup2(os.pipe()[1], {})",  # whose other end is not inherited
}


@pytest.mark.parametrize("how", SPOILED)
def test_an_unwritable_standard_error_keeps_the_verdict(how):
    write_request(1)
    command = after(SPOILED[how].format(2), [*AXISFIT, *QUOTE, "--out=out.csv"])
    ended = subprocess.run(command, stdout=subprocess.PIPE)
    assert (ended.returncode, ended.stdout) == (0, b"")
    assert ",quoted," in Path("out.csv").read_text()


@pytest.mark.parametrize(
    ("arguments", "number", "how", "status"),
    [(["--help"], 1, "broken", 0), (["--version"], 1, "full", 2), ([], 2, "full", 2)],
)
def test_what_click_writes_never_means_no(arguments, number, how, status):
    command = after(SPOILED[how].format(number), [sys.executable, "-m", "axisfit", *arguments])
    assert subprocess.run(command, capture_output=True).returncode == status


def test_a_pack_that_cannot_be_written_whole_is_not_left_in_part():
    limit = "resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))"  # its schema is longer
    command = [sys.executable, "-B", "-m", "axisfit", "pack", "new", "shelf", "--packs=new"]
    ended = subprocess.run(after(limit, command), capture_output=True, text=True)
    assert ended.returncode == 2
    assert "schema.json: cannot be written" in ended.stderr
    assert not Path("new").exists()
