"""The command line, the client and a one-process server need nothing that Windows lacks."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.serving.web import Web

EXAMPLES = Path(__file__).parents[2] / "examples"
CYLINDER, PRICES = EXAMPLES / "cylinder", EXAMPLES / "invented-prices.csv"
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
