"""Arguments, exit statuses and JSON, in process and against a server."""

import json
import socket

import pytest

KETTLE = "family: kettle\napplication: {supply_a: 12}\n"


def test_catalogue_example(ask, example):
    status, out, err = ask("configure", example, "--json")
    assert (status, err) == (0, "")
    assert json.loads(out)["configuration_count"] == "64512"


@pytest.mark.parametrize("style", [[], ["--json"]], ids=["text", "json"])
@pytest.mark.parametrize(
    ("arguments", "file", "status"),
    [
        (["configure", "request.yaml"], KETTLE, 0),
        (["configure", "request.yaml"], KETTLE + "choices: {element_w: 3000}", 1),
        (["configure", "request.yaml"], KETTLE + "choices: {element: 1, shel: 2}", 2),
        (["validate", "steel 2000 L001"], None, 0),
        (["validate", "plastic 3000 L001"], None, 1),
        (["validate", "steel 5000 L001"], None, 1),
        (["validate", "steel", "--family", "kettle"], None, 2),
        (["families", "kettle"], None, 0),
        (["families", "kettel"], None, 2),
    ],
)
def test_same_in_process_and_from_a_server(run, ask, toy_packs, arguments, file, status, style):
    local = run(*arguments, *style, "--packs", toy_packs, file=file)
    assert local == ask(*arguments, *style, file=file)
    assert local.status == status
    assert (bool(local.out), bool(local.err)) == (status != 2, status == 2)


@pytest.mark.parametrize("style", [[], ["--json"]], ids=["text", "json"])
def test_same_list_of_families(run, server_address, style):
    local = run("families", *style)
    assert (local.status, "ball_screw_axis" in local.out, local.err) == (0, True, "")
    assert local == run("families", *style, "--server", server_address)


def test_same_report_of_the_catalogue_example(run, ask, example):
    local = run("configure", example)
    assert "64,512 configurations fit" in local.out
    assert local == ask("configure", example)


def test_json_has_false_and_empty_fields_in_the_order_of_the_proto(ask, configure):
    verdict = json.loads(ask("validate", "plastic 3000 L001", "--json").out)
    assert (
        " ".join(verdict)
        == "revision valid configuration conflicts repairs requirements family reasons day"
    )
    assert (verdict["valid"], verdict["requirements"]) == (False, [])
    assert list(verdict["configuration"]["choices"]) == ["element_w", "lid", "shell"]
    values = json.loads(configure(KETTLE, "--json").out)["options"][1]["values"]
    assert [value["available"] for value in values] == [True, True, False, False]


def test_code_needs_no_quotes(ask):
    unquoted = ask("validate", "KT", "steel", "2000", "L001")
    assert unquoted.status == 0
    assert unquoted == ask("validate", "steel 2000 L001")


@pytest.mark.parametrize(
    "file", ["supply_a: 12", '{"supply_a": "12 A"}', KETTLE, KETTLE + "page_size: 1"]
)
def test_application_is_bare_or_in_a_request(ask, file):
    for code, status in ("steel 2000 L001", 0), ("steel 3000 L001", 1):
        assert ask("validate", code, "--application", "request.yaml", file=file).status == status


def test_fault_in_a_bare_application_has_its_line(ask):
    file = "hotel: true\nsupply_a: -1"
    err = ask("validate", "steel 2000 L001", "--application", "request.yaml", file=file).err
    assert err.startswith("error: request.yaml:2:1: application.supply_a: ")


def test_choices_of_a_request_count_unless_overridden(ask):
    file = KETTLE + "choices: {element_w: 3000}"
    command = ["validate", "--application", "request.yaml"]
    assert ask(*command, file=file).status == 1
    assert ask(*command, "--choose", "element_w=2000").status == 0
    assert ask(*command, "--choose", "element_w=7").err.startswith("error: choices.element_w: ")


def test_choices_without_a_code(ask):
    command = ["validate", "--family", "kettle", "--choose", "shell=plastic", "--choose"]
    assert ask(*command, "element_w=2000").status == 0
    assert ask(*command, "element_w=3000").status == 1


def test_verified_only(ask, example):
    command = ["validate", "--application", example, "--choose", "size=30x5R"]
    assert ask(*command).status == 0
    assert ask(*command, "--verified-only").status == 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["validate"], "Give an order code"),
        (["validate", "x", "--choose", "size"], "NAME=VALUE"),
        (["validate", "x", "--choose", "a=1", "--choose", "a=2"], "two different values"),
        (["configure"], "Missing argument"),
        (["configur"], "No such command"),
        (["families", "--jsno"], "--json"),
        (["families", "--server", "localhost"], "HOST:PORT"),
        (["families", "--server", "127.0.0.1:99999"], "HOST:PORT"),
        (["families", "--server", "127.0.0.1:1", "--packs", "."], "its own packs"),
        (["families", "--packs", "nowhere"], "nowhere"),
        (["serve", "--port", "70000"], "65535"),
    ],
)
def test_bad_arguments(run, arguments, words):
    status, out, err = run(*arguments)
    assert (status, out) == (2, "")
    [line] = err.splitlines()
    assert words in line


def test_help(run):
    assert run("--help").status == 0
    status, _, err = run()
    assert status == 2
    assert "Commands:" in err


def test_broken_pack(run, tmp_path):
    folder = tmp_path / "rules" / "broken"
    folder.mkdir(parents=True)
    (folder / "pack.yaml").write_text("format: 1\nfamily: broken\nfamily: again\n")
    status, _, err = run("families", "broken", "--packs", ".")
    assert status == 2
    assert "pack.yaml:3:1: family: duplicate key" in err


def test_unreachable_server(run):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{unused.getsockname()[1]}"
        status, _, err = run("families", "--server", address)
    assert status == 2
    assert err.startswith(f"error: {address}: cannot be reached")


@pytest.mark.parametrize(("error", "status"), [(KeyError("x"), 70), (KeyboardInterrupt(), 130)])
def test_bug_or_interrupt_is_not_mistaken_for_a_verdict(run, monkeypatch, error, status):
    def fail(*_):
        raise error

    monkeypatch.setattr("axisfit.cli.backend.Backend.connect", fail)
    assert run("families").status == status
