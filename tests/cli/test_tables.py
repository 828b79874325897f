"""Request files that name a table in the place of a list's rows."""

import json
from pathlib import Path

import pytest

from axisfit import Client, RequestError

CODE = "FEM-E-S 20 x 5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
TABLE = (
    "Phase;Kraft;Drehzahl;Anteil\n;kN;1/min;%\nPressen;2,5;10;40\n\nZurück;1;300;60\nSumme;;;100\n"
)
ROWS = "[{force_n: 2500, speed_rpm: 10, share_pct: 40},"
ROWS += " {force_n: 1000, speed_rpm: 300, share_pct: 60}]"


@pytest.fixture
def job(run):
    """Writes a request and its table into a folder that is not the current one."""

    def job(cycle="cycle.csv", table=TABLE, head="family: plsa\n"):
        Path("job").mkdir(exist_ok=True)
        Path("job/cycle.csv").write_text(table, encoding="cp1252")
        Path("job/press.yaml").write_text(f"{head}application:\n  duty_cycle: {cycle}\n")
        return "job/press.yaml"

    return job


@pytest.mark.parametrize(
    "command",
    [["configure"], ["select", "--family=plsa"], ["validate", CODE, "--application"], ["report"]],
    ids=lambda command: command[0],
)
def test_a_table_gives_what_its_rows_would(ask, job, command):
    head = "" if CODE in command else "family: plsa\n"
    typed, read = (ask(*command, job(cycle, head=head), "--json") for cycle in (ROWS, "cycle.csv"))
    one, other = (json.loads(each.out) | {"next_page_token": ""} for each in (typed, read))
    assert (read.status, one, typed.err) == (0, other, "")
    assert 'job/cycle.csv: Passed over as a total: line 6 "Summe | 100".\n' in read.err


def test_in_process_and_an_export_spares_the_table(run, job):
    assert "would replace" in run("export", CODE, "--application", job(), "--out=job/cycle.csv").err
    assert run("export", CODE, "--application", job(), "--out=record.json").status == 0
    assert "2,5 kN" in Path("record.json").read_text()


@pytest.mark.parametrize(
    ("cycle", "table", "error"),
    [
        ("other.csv", TABLE, "job/other.csv: cannot be read"),
        ("cycle.csv", "", "job/cycle.csv: the table is empty"),
        ("cycle.csv", "1;2;100", "job/cycle.csv: the table has no headings"),
        ("cycle.csv", TABLE.replace("Kraft", "Stoß"), 'job/cycle.csv:1: "Stoß" names no column'),
        ("cycle.csv", TABLE.replace("300", "viel"), "job/cycle.csv:5: application.duty_cycle[1]"),
        ("cycle.csv", "Force,RPM,Share\n1,2,90", "job/cycle.csv: application.duty_cycle: the"),
        (f"{ROWS}\n  life_h: no.csv", "", "job/press.yaml:4:3: application.life_h: "),
    ],
)
def test_a_fault_has_its_file_and_line(ask, job, cycle, table, error):
    ended = ask("configure", job(cycle, table))
    assert ended.status == 2
    assert f"error: {error}" in ended.err


def test_the_server_opens_no_path(toy_server, job):
    job()
    with (
        Client(toy_server) as client,
        pytest.raises(RequestError, match="expected a list, not text"),
    ):
        client.configure("plsa", application={"duty_cycle": str(Path("job/cycle.csv").resolve())})
