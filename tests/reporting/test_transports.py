"""The report command, and the client's calls."""

import json
from pathlib import Path

import pytest

from axisfit.cli import main
from axisfit.packs.files import bundled_root
from tests.reporting.samples import CODE, WORKED, Report, charts_of

EXAMPLE = str(bundled_root() / "examples" / "catalogue-example.yaml")


@pytest.fixture
def run(monkeypatch, tmp_path, server_address):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: main(["report", *arguments, "--server", server_address])


def test_in_process_and_from_a_server_it_is_the_same_file(run, capsys):
    assert run(EXAMPLE, "--out", "far.html") == 0
    assert main(["report", EXAMPLE, "--out", "near.html"]) == 0
    assert Path("near.html").read_bytes() == Path("far.html").read_bytes()
    assert "Calculation report" in Path("near.html").read_text(encoding="utf-8")
    assert "Wrote near.html" in capsys.readouterr().out


def test_an_invalid_product_gets_its_report_and_status_1(run, capsys):
    assert run(EXAMPLE, "--choose", "size=20x5R", "--out", "r.html") == 1
    assert "NOT VALID" in Path("r.html").read_text(encoding="utf-8")
    assert capsys.readouterr().out.startswith("Not valid.")


def test_a_code_as_json(run, capsys):
    assert run(*CODE.split(), "--json") == 0
    assert CODE in json.loads(capsys.readouterr().out)["html"]
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["bad.yaml", "--out", "r.html"], "bad.yaml:2:15: application.stroke: no input"),
        ([EXAMPLE], "Say where to write it"),
        ([EXAMPLE, "--out", "r.pdf"], "must end in .html or .htm"),
        ([EXAMPLE, "--out", "nowhere/r.html"], "cannot be written"),
        ([CODE, "--application", "r.html", "--out", "r.html"], "would replace the request"),
    ],
)
def test_bad_input_leaves_the_old_report(run, capsys, arguments, message):
    Path("bad.yaml").write_text("family: plsa\napplication: {stroke: 1}\n")
    Path("r.html").write_text("old")
    assert run(*arguments) == 2
    assert message in capsys.readouterr().err
    assert Path("r.html").read_text() == "old" and len(list(Path().iterdir())) == 2


def test_the_client(client, bundled):
    request = {"order_code": CODE, "application": WORKED}
    assert client.report(**request) == Report(bundled, **request).response
    assert list(client.charts(**request).charts) == list(charts_of(bundled, **request).values())
