"""Export and recheck as users meet them: the commands, the client and the walk-through."""

import json
import re
import shlex
from pathlib import Path

import pytest

import axisfit
from axisfit.files import sheets
from axisfit.v1 import records_pb2 as api
from tests.plm.conftest import PACKS

ROOT = Path(__file__).parents[2]
CODE = "KT steel 2000 L800"
TOY = "--packs", PACKS


def statuses(printed):
    results = json.loads(printed)["results"]
    return [(r["name"], r["status"].removeprefix("RECHECK_STATUS_").lower()) for r in results]


def test_the_walk_through(command, server_address):
    Path("examples").symlink_to(ROOT / "examples")
    blocks = re.findall(r"```console\n(.*?)```", (ROOT / "docs" / "plm.md").read_text(), re.S)
    steps = re.findall(r"^\$ axisfit (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks), re.M)
    assert len(steps) == 5
    for line, shown in steps:
        where = () if "--packs" in line else ("--server", server_address)
        _, printed = command(*shlex.split(line), *where)
        assert re.fullmatch(".*".join(map(re.escape, shown.split("...\n"))), printed, re.S), printed


@pytest.mark.parametrize(
    ("family", "application"),
    [
        ("plsa", {"stroke_mm": 400}),
        ("ball_screw", {"length_mm": 900}),
        ("ball_spline", {"length_mm": "0.5 m"}),
        ("roller_bearing", {}),
    ],
)
def test_each_family_rechecks_its_own_record_as_unchanged(client, family, application):
    exported = client.export(family=family, application=application, formats=["csv", "record"])
    products = {"record": exported.files[1].content, "code": exported.configuration.order_code}
    found = {result.name: result.status for result in client.recheck(products).results}
    assert found == dict.fromkeys(products, api.RECHECK_STATUS_UNCHANGED)


def test_a_record_is_refused_with_its_own_figures(command, client, server_address):
    cycle = [{"force_n": 2000, "speed_rpm": 300, "share_pct": 100}]
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    record = json.loads(client.export(code, application={"duty_cycle": cycle}).files[0].content)
    record["application"]["life_h"] = 9e7  # more than the largest nut lasts
    record["units"]["life_h"] = "h"
    Path("axis.json").write_text(json.dumps(record))
    status, printed = command("recheck", "axis.json", "--server", server_address)
    assert status == 1 and "Why: Nut FEM-E-S 20x5R in grade T7 lasts" in printed
    assert "48x10R" not in printed


def test_the_client_names_a_wrong_format(client):
    with pytest.raises(axisfit.RequestError, match='did you mean "xlsx"'):
        client.export(family="plsa", formats="xls")


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        (["KT steel 2000 L9000"], 1, "Nothing was exported"),
        ([CODE, "--out", "nowhere/b.csv"], 2, "nowhere/b.csv: cannot be written"),
        ([CODE, "--out", "b.pdf"], 2, "must end in .json, .csv or .xlsx"),
        (["a.json"], 2, "would replace the request"),
    ],
)
def test_a_failed_export_leaves_files_as_they_are(command, words, status, said):
    Path("a.json").write_text("old")
    ended, printed = command("export", "--out", "a.json", "--family", "kettle", *words, *TOY)
    assert ended == status
    assert said in printed
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"a.json": "old"}


def test_folders_and_lists(command, record):
    Path("kept/deep").mkdir(parents=True)
    Path("kept/a.json").write_text(record[:99])
    Path("kept/a.csv").write_text("not a record")
    Path("kept/deep/B.JSON").write_text(record, "utf-16")
    Path("kept/deep/up").symlink_to("..")
    Path("empty").mkdir()
    Path("codes.txt").write_text(f"# order codes\n{CODE}\n\nKT steel 2000 L9000\n")
    sheets.write(Path("codes.xlsx"), [["Kettles"], ["Drawing", "Order Code"], ["D1", CODE]])
    names = "kept", "empty", "gone.json", "codes.txt", "codes.xlsx", CODE
    status, printed = command("recheck", *names, "--family", "kettle", "--json", *TOY)
    assert status == 2
    found = statuses(printed)
    assert found.pop(6)[1] == "unchanged"
    assert found == [
        ("kept/a.json", "unreadable"),
        ("kept/deep/B.JSON", "unchanged"),
        ("empty", "unreadable"),
        ("gone.json", "unreadable"),
        ("codes.txt:2", "unchanged"),
        ("codes.txt:4", "invalid"),
        (CODE, "unchanged"),
    ]


def test_a_row_that_starts_like_a_comment_is_rechecked(command):
    Path("list.csv").write_text("drawing,order_code\n# D-1,KT steel 2000 L9000\n# a remark\n")
    _, printed = command("recheck", "list.csv", "--family", "kettle", "--json", *TOY)
    assert statuses(printed) == [("list.csv:2", "invalid")]


def test_a_long_list_keeps_its_order(command):
    lengths = range(1900, 2020)
    Path("list.csv").write_text(
        "no;Artikel\n" + "".join(f"1;KT steel 1000 L{n}\n" for n in lengths)
    )
    flags = "--code-column", "artikel", "--family", "kettle", "--json"
    status, printed = command("recheck", "list.csv", *flags, *TOY)
    assert status == 1
    assert statuses(printed) == [
        (f"list.csv:{n - 1898}", "unchanged" if n <= 2000 else "invalid") for n in lengths
    ]
