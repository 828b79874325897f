"""pack new, the naming of packs, and packs that replace a bundled one."""

import logging
from pathlib import Path

import pytest

from axisfit.cli.commands import axisfit


def snapshot():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize("name", ["null", "true", "a_1"])
def test_a_new_pack_is_sound_and_covered(desk, name):
    assert desk.run("pack", "new", name, "--packs", "a b/c") == 0
    assert desk.run("pack", "check", name, "--packs", "a b/c") == 0
    assert desk.run("pack", "test", "--packs", "a b/c") == 0


def test_new_overwrites_nothing(desk):
    Path("schemas/pack.schema.json").write_text("mine")
    Path("catalogs/rack").mkdir()
    before = snapshot()
    for name in "shelf", "rack":
        assert desk.run("pack", "new", name) == 2
        assert "exists already" in desk.err
    assert snapshot() == before
    assert desk.run("pack", "new", "hook") == 0
    assert snapshot().items() > before.items()


@pytest.mark.parametrize("name", ["", "../up", "_shared", "My pack", "plsa"])
def test_a_name_that_will_not_do(desk, name):
    before = snapshot()
    assert desk.run("pack", "new", name) == 2
    assert snapshot() == before


def test_a_pack_by_any_of_its_names(desk, monkeypatch):
    expected = desk.report("check")
    for names in ["."], ["rules/shelf/"], [Path.cwd()], ["shelf", "--packs", "."], ["shelf"]:
        assert desk.report("check", *names) == expected
    monkeypatch.chdir("rules/shelf")
    assert desk.report("check", ".") == desk.report("check", "../..") == expected


@pytest.mark.parametrize(
    ("target", "said"),
    [("plsx", 'did you mean "plsa"'), ("catalogs", "holds no pack"), ("a/b", "is no folder")],
)
def test_what_is_no_pack(desk, target, said):
    assert desk.run("pack", "check", target) == 2
    assert said in desk.err


def test_a_corrected_copy_of_a_bundled_pack(desk, caplog):
    caplog.set_level(logging.ERROR)  # as in the server
    caplog.handler.setLevel(logging.NOTSET)
    assert desk.run("pack", "new", "plsa", "--copy", "--packs", "mine") == 0
    desk.edit("mine/catalogs/plsa/nuts.csv", "R157C A10 01", "R157C A10 99")
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    assert desk.run("validate", code, "--family", "plsa", "--json", "--packs", "mine") == 0
    assert "R157C A10 99" in desk.out
    assert "mine/rules/plsa replaces the bundled family plsa." in caplog.text

    Path("mine/rules/plsa/replaces.yaml").unlink()
    assert desk.run("families", "--packs", "mine") == 2
    assert 'add the line "replaces: bundled"' in desk.err
    assert desk.run("pack", "check", "mine") == 0
    assert desk.report("diff", "bundled:plsa", "plsa", "--packs", "mine")["figures"] == [
        {
            "what": "nuts.csv: nut=FEM-E-S, size=20x5R: nut_number",
            "before": "R157C A10 01",
            "after": "R157C A10 99",
        }
    ]


def test_only_a_bundled_pack_can_be_replaced(desk):
    desk.run("pack", "new", "shelf", "--packs", "other")
    desk.add("replaces: bundled")
    assert desk.run("families", "--packs", "other", "--packs", ".") == 2
    assert "is already defined in other/rules/shelf" in desk.err
    desk.add("replaces: false")
    assert desk.run("pack", "check") == 1
    assert 'expected "bundled"' in desk.out


def test_every_command_that_reads_packs_takes_a_root():
    commands = dict(axisfit.commands)
    for group in "pack", "prices":
        commands |= commands.pop(group).commands
    flags = {name: {flag for p in c.params for flag in p.opts} for name, c in commands.items()}
    assert {name for name in commands if "--packs" not in flags[name]} == {"schema"}
