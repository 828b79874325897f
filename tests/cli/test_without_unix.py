"""The command line, the client and a one-process server need nothing that Windows lacks."""

import csv
import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from axisfit.cli import main
from axisfit.cli.output import terminal
from axisfit.files.atomic import replace_files
from tests.serving.web import Web

EXAMPLES = Path(__file__).parents[2] / "examples"
PRICES = EXAMPLES / "invented-prices.csv"
REQUEST, SPLINE = EXAMPLES / "catalogue-example.yaml", "2 LT20 UU +450L"
ROWS = 450  # more than two batches, which would each get a process


@pytest.fixture(autouse=True)
def without_unix(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).with_name("no_unix")), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONWARNDEFAULTENCODING", "1")
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")  # that of a pipe, in western Europe
    rows = (f"{SPLINE},{number}\n" for number in range(1, ROWS + 1))
    Path("rfq.csv").write_text("".join(["order_code,quantity\n", *rows]))


def python(*arguments, status=0):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="cp1252")
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


def axisfit(*arguments, status=0):
    return python("-m", "axisfit", *arguments, status=status)


def quantities(path):
    with Path(path).open(encoding="utf-8-sig") as file:
        return [(row["quantity"], row["status"]) for row in csv.DictReader(file)]


@pytest.mark.parametrize("use", ["os.fork", "signal.SIGHUP", "__import__('resource')"])
def test_the_calls_are_gone(use):
    assert "Error" in python("-c", f"import os, signal; {use}", status=1)


def test_the_commands():
    assert "64,512" in axisfit("configure", REQUEST)
    assert "the product exists" in axisfit("validate", SPLINE)
    axisfit("export", SPLINE, "--out", "record.json", "--out", "bom.xlsx")
    assert "unchanged" in axisfit("recheck", "record.json").lower()
    axisfit("report", SPLINE, "--out", "report.html")
    assert SPLINE in Path("report.html").read_text(encoding="utf-8")
    axisfit("pack", "new", "lamp")
    axisfit("pack", "check", ".")
    axisfit("pack", "test", ".")


def test_a_long_quotation():
    axisfit("quote", "rfq.csv", "--prices", PRICES, "--out", "out.csv")
    assert quantities("out.csv") == [(str(n), "quoted") for n in range(1, ROWS + 1)]
    terms = EXAMPLES / "terms.yaml"
    axisfit("quote", "rfq.csv", "--prices", PRICES, "--terms", terms, "--out", "out.pdf")
    assert Path("out.pdf").read_bytes().startswith(b"%PDF")


def test_a_server_with_its_page_and_its_clients(start_server):
    server = start_server(
        "--http-port=0", f"--prices={PRICES}", "--log-calls", stderr=subprocess.PIPE
    )
    web = Web(server.next_address())
    assert web.call("Validate", {"order_code": SPLINE}).json["valid"]
    assert b"axisfit_calls_total" in web.get("/metrics").body
    assert web.get("/page/js/api/api.js").headers.get_content_type() == "text/javascript"
    axisfit("quote", "rfq.csv", "--server", server.address, "--out", "out.csv")
    assert len(quantities("out.csv")) == ROWS
    for made in f"Client({server.address!r})", "Local()":
        program = f"import axisfit; print(axisfit.{made}.validate({SPLINE!r}).valid)"
        assert python("-c", program) == "True\n"
    server.process.terminate()
    assert "Traceback" not in server.process.communicate(timeout=60)[1]
    assert server.process.returncode == 0


def test_several_workers_are_refused():
    assert "--workers: this system cannot fork" in axisfit("serve", "--workers=2", status=2)


@pytest.mark.parametrize(("platform", "status"), [("win32", 0), ("linux", 2)])
def test_einval_from_a_pipe_means_that_its_reader_has_gone(monkeypatch, platform, status):
    def refuse(_):
        patch.setattr(sys, "platform", platform)
        raise OSError(errno.EINVAL, "Invalid argument")

    with Path("out").open("w") as pipe, monkeypatch.context() as patch:
        pipe.write = refuse
        patch.setattr(sys, "stdout", pipe)
        assert main(["validate", SPLINE]) == status


def test_colour_only_in_windows_terminal(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr(terminal, "_is_terminal", lambda: True)
        patch.setattr(os, "environ", {})
        assert not terminal.has_colour()
        os.environ["WT_SESSION"] = "1"
        assert terminal.has_colour()


@pytest.mark.parametrize(("platform", "is_private"), [("linux", True), ("win32", False)])
def test_a_file_is_not_made_in_a_folder_whose_privacy_it_would_keep(
    monkeypatch, platform, is_private
):
    modes, mkdir = [], os.mkdir
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        patch.setattr(os, "mkdir", lambda path, mode: modes.append(mode) or mkdir(path, mode))
        replace_files({Path("out"): lambda file: file.write(b"new")})
    assert [mode == 0o700 for mode in modes] == [is_private]
    assert sorted(path.name for path in Path().iterdir()) == ["out", "rfq.csv"]
