"""The command as a process: its streams, its locale, and what it imports."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

AXISFIT = [sys.executable, "-m", "axisfit"]
KETTLE = b"family: kettle\napplication: {supply_a: 10}\n"


@pytest.fixture
def spawn(toy_server):
    def spawn(*arguments, env=None, stdout=subprocess.PIPE, stdin=b""):
        return subprocess.run(
            [*AXISFIT, *arguments, "--server", toy_server],
            input=stdin,
            stdout=stdout,
            stderr=subprocess.PIPE,
            env=os.environ | (env or {}),
        )

    return spawn


def test_standard_input(spawn):
    assert b"8 configurations fit" in spawn("configure", "-", stdin=KETTLE).stdout
    assert spawn("configure", "-", stdin=b"family: x").stderr.startswith(b"error: <stdin>:1:1: ")


@pytest.mark.parametrize(("code", "status"), [("steel 2000 L001", 0), ("plastic 3000 L001", 1)])
def test_closed_pipe_keeps_the_verdict(spawn, code, status):
    reading, writing = os.pipe()
    os.close(reading)
    ended = spawn("validate", code, stdout=writing)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (status, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_full_disk(spawn):
    with Path("/dev/full").open("wb") as full:
        ended = spawn("families", stdout=full)
    assert ended.returncode == 2
    assert ended.stderr == b"error: standard output: cannot be written: No space left on device\n"


def test_ascii_terminal(spawn):
    ended = spawn("configure", "-", stdin=KETTLE, env={"PYTHONIOENCODING": "ascii"})
    assert (ended.returncode, ended.stderr) == (0, b"")
    assert "#####....." in ended.stdout.decode("ascii")


def test_code_pasted_in_another_encoding(spawn):
    code = "FEM-E-S 20×5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    ended = spawn("validate", code.encode("cp1252"))
    assert (ended.returncode, ended.stderr) == (0, b"")
    assert b"FEM-E-S 20x5R" in ended.stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ["configure", b"\xff\x1b[2J"],
        ["families", b"\x81\x1b[2J"],
        ["validate", b"\x81\x1b[2J"],
        ["validate", "x", "--family", b"\x81", "--choose", b"\x81=\x1b[2J"],
        ["families", b"--\x81\x1b[2J"],
    ],
)
def test_garbled_arguments(spawn, arguments):
    ended = spawn(*arguments)
    assert ended.returncode == 2
    assert ended.stderr.startswith(b"error: ")
    assert b"\x1b" not in ended.stderr


def imported(*arguments):
    command = [sys.executable, "-X", "importtime", *arguments]
    ended = subprocess.run(command, capture_output=True, text=True, check=True)
    return {line.rpartition("|")[2].strip() for line in ended.stderr.splitlines()}


def test_each_way_imports_only_what_it_needs(server_address, example):
    heavy = {"grpc", "numpy"}
    configure = ["-m", "axisfit", "configure", str(example)]
    assert imported("-c", "import axisfit") & heavy == set()
    assert imported(*configure) & heavy == {"numpy"}
    assert imported(*configure, "--server", server_address) & heavy == {"grpc"}


def test_demo(example, monkeypatch):
    monkeypatch.delenv("AXISFIT_WITHOUT")
    # The server shares the demo's standard error, so this returns only if it was stopped.
    command = [sys.executable, example.with_name("demo.py")]
    ended = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert (ended.returncode, ended.stderr) == (0, "")
    assert "Screw    FEP-E-S 32x32Rx3.969-1.2x4 1 0 T7 R 81Z200 41Z200 1054 0 1" in ended.stdout
    assert "Motor    MOTOR SGM7A-30A" in ended.stdout


def test_demo_stops_its_server_when_the_request_fails(example, tmp_path):
    alone = tmp_path / "demo.py"
    alone.write_bytes(example.with_name("demo.py").read_bytes())
    ended = subprocess.run([sys.executable, alone], capture_output=True, text=True, timeout=300)
    assert ended.returncode == 2
    assert "feed-axis.yaml: cannot be read" in ended.stderr
