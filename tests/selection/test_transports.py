"""Select and reloading as users meet them: the commands, and a real server."""

import json
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml

import axisfit
from axisfit.cli import main
from tests.selection import hoists

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize(
    ("example", "families"),
    [
        ("servo-press", {"plsa", "ball_screw", "ball_screw_assembly"}),
        ("vertical-lift", {"plsa", "ball_screw", "ball_screw_assembly"}),
        ("robot-spline", {"ball_spline"}),
        ("vibrating-screen", {"roller_bearing"}),
    ],
)
def test_each_example_finds_its_families(client, example, families):
    application = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text())["application"]
    response = client.select(application, with_envelope=True)
    assert {verdict.family for verdict in response.families if verdict.applies} == families
    assert {each.family for each in response.recommendations} == families
    assert all(0 <= each.margin < 1 for each in response.recommendations)
    assert response.recommendations[0].envelope


def test_the_report_gives_margins_and_losers(tmp_path, capsys):
    hoists.write(tmp_path, rope=hoists.ROPE, chain=hoists.CHAIN)
    file = tmp_path / "lift.json"
    file.write_text(json.dumps(hoists.lifting(300)))
    assert main(["select", str(file), "--packs", str(tmp_path), "--envelope"]) == 0
    report = capsys.readouterr().out
    for words in "rope; 25 % margin", "× 1.333", "none of 2", "the line holds 200 N":
        assert words in report

    file.write_text(json.dumps(hoists.lifting(500)))
    assert main(["select", str(file), "--packs", str(tmp_path)]) == 1
    report = capsys.readouterr().out
    for words in "Nothing fits", "rope; 25 % over", "chain; 2.5 times the limit":
        assert words in report


def test_the_report_names_an_ignored_input_beside_each_product(tmp_path, capsys):
    hoists.write(tmp_path, rope=hoists.ROPE, chain=hoists.CHAIN)
    file = tmp_path / "lift.json"
    file.write_text(json.dumps(hoists.lifting(60, drum_mm=100)))
    assert main(["select", str(file), "--packs", str(tmp_path)]) == 0
    lines = capsys.readouterr().out.splitlines()
    above = [lines[n - 1] for n, line in enumerate(lines) if "without regard to drum_mm" in line]
    assert [line.split()[0] for line in above] == ["chain;", "chain;"]


@pytest.mark.parametrize("command", ["select", "configure"])
def test_the_report_tells_what_needs_review_in_every_recommendation(command, tmp_path, capsys):
    advisories = """advisories:
  - {id: any, message: Oil it., needs_review: true}
  - {id: thick, when: diameter_mm > 8, message: It is stiff., needs_review: true}
  - {id: thickest, when: diameter_mm > 12, message: It is heavy.}
"""
    hoists.write(tmp_path, rope=hoists.ROPE + advisories)
    file = tmp_path / "lift.json"
    file.write_text(json.dumps({"family": "rope", "application": hoists.lifting(60)}))
    assert main([command, str(file), "--packs", str(tmp_path)]) == 0
    report = capsys.readouterr().out
    assert "Also needs review before ordering\n  - No. 2 and 3: It is stiff.\n\n" in report


def test_select_does_not_drop_a_files_choices(tmp_path, capsys):
    file = tmp_path / "request.yaml"
    file.write_text("family: plsa\nchoices: {grade: T5}\napplication: {static_force_n: 1}\n")
    assert main(["select", str(file)]) == 2
    assert "request.yaml:2:1: choices" in capsys.readouterr().err


def test_a_value_that_does_not_exist_is_repaired_to_the_nearest(client):
    assert client.validate("2 LBS41 UU CL +600L").repairs[0].changes == {"model": "LBS40"}


def test_sighup_reloads_under_load_and_a_broken_pack_changes_nothing(start_server, tmp_path):
    hoists.write(tmp_path, rope=hoists.ROPE)
    process, address = start_server("--packs", str(tmp_path), stderr=subprocess.PIPE)
    with axisfit.Client(address) as client, ThreadPoolExecutor(4) as pool:

        def ask(revision=""):
            answer = client.configure("rope", application=hoists.lifting(60), revision=revision)
            return answer.revision, answer.configuration_count

        old = ask()

        def until_it_changes():
            return next(answer for _ in range(20_000) if (answer := ask()) != old)

        callers = [pool.submit(until_it_changes) for _ in range(4)]
        hoists.write(tmp_path, rope=hoists.ROPE.replace("1 * diameter_mm", "4 * diameter_mm"))
        process.send_signal(signal.SIGHUP)
        (new,) = {caller.result() for caller in callers}
        assert (old[1], new[1]) == ("8", "10")
        assert f"rope {new[0]}" in process.stdout.readline()
        with pytest.raises(axisfit.RevisionError):
            ask(old[0])

        hoists.write(tmp_path, rope=hoists.ROPE.replace("max(lifts", "max(lift"))
        process.send_signal(signal.SIGHUP)
        assert "not reloaded" in process.stderr.readline()
        assert "pack.yaml" in process.stderr.readline()
        assert ask(new[0]) == new
