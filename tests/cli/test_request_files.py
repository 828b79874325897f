"""Request files as people write them, and what each kind of mistake is told."""

import json

import pytest
import yaml
from google.protobuf.json_format import MessageToDict

from axisfit.cli.reading.requestfile import read_request
from axisfit.v1.configurator_pb2 import ConfigureRequest

PLSA = "family: plsa\n"
APPLICATION = PLSA + "application:\n"
CYCLE = APPLICATION + "  duty_cycle:\n"
BOMB = APPLICATION + "  a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
BOMB += "".join(f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10))
ROW = "application.duty_cycle[0]"

# The file; then how the error starts after the file's name, and words that it must hold.
BAD = {
    "unknown field": (PLSA + "choice: {}", ":2:1: no field", 'did you mean "choices"'),
    "input at the top": (PLSA + "life_h: 1", ":2:1: no field", 'inputs go under "application"'),
    "unknown family": ("family: plsaa", ":1:1: family:", 'did you mean "plsa"'),
    "unknown option": (PLSA + "choices:\n  sise: 30x5R", ":3:3: choices.sise:", '"size"'),
    "unknown value": (PLSA + "choices:\n  size: 31x5R", ":3:3: choices.size:", '"30x5R"'),
    "unknown input": (APPLICATION + "  stroke: 9", ":3:3: application.stroke:", '"stroke_mm"'),
    "unknown explained": (PLSA + "explain_options: [sise]", ":2:", '"size"'),
    "NaN": (APPLICATION + "  life_h: .nan", ":3:3: application.life_h:", "number"),
    "NaN in JSON": (
        '{"family": "plsa",\n"application": {"life_h": NaN}}',
        ":2:17: application.life_h:",
        "number",
    ),
    "overflow": (APPLICATION + "  life_h: 1e999", ":3:3: application.life_h:", ""),
    "negative length": (APPLICATION + "  length_mm: -5", ":3:3: application.length_mm:", "0"),
    "wrong unit": (APPLICATION + "  stroke_mm: 5 kN", ":3:3: application.stroke_mm:", "kN"),
    "shares": (
        CYCLE + "  - {force_n: 1, speed_rpm: 1, share_pct: 90}",
        ":3:3: application.duty_cycle:",
        "90",
    ),
    "never moves": (
        CYCLE + "  - {force_n: 1, speed_rpm: 0, share_pct: 100}",
        ":3:3: application.duty_cycle:",
        "move",
    ),
    "ambiguous comma": (
        APPLICATION + "  static_force_n: 1,200 N",
        ":3:3: application.static_force_n:",
        "ambiguous",
    ),
    "ambiguous point": (
        APPLICATION + "  static_force_n: -50.000",
        ":3:3: application.static_force_n:",
        'write "-50000" or "-50"',
    ),
    "ambiguous point in a row": (
        CYCLE + "  - {force_n: 1.200, speed_rpm: 1, share_pct: 100}",
        f":4:6: {ROW}.force_n:",
        "ambiguous",
    ),
    "row lacks a column": (CYCLE + "  - {speed_rpm: 1, share_pct: 100}", f":4:5: {ROW}", "force_n"),
    "1,200 in braces": (CYCLE + "  - {force_n: 1,200 N}", f":4:15: {ROW}.force_n:", '"1,200 N"'),
    "decimals in braces": (CYCLE + "  - {share_pct: 12,5}", f":4:17: {ROW}.share_pct:", "comma"),
    "millions in braces": (CYCLE + "  - {force_n: 1,000,000}", f":4:15: {ROW}.force_n:", "comma"),
    "1,5 in JSON": ('{"application":{"life_h":1,5}}', ":1:26: application.life_h", "comma"),
    "duplicate": (APPLICATION + "  life_h: 1\n  life_h: 2", ":4:3: application.life_h", "line 3"),
    "duplicate in JSON": ('{"family": "a",\n"family": "b"}', ":2:1: family:", "duplicate"),
    "both spellings": (PLSA + "page_size: 1\npageSize: 2", ":3:1: pageSize:", "duplicate"),
    "alias bomb": (BOMB, ":", "aliases"),
    "deep nesting": (APPLICATION + "  a: " + "[" * 500, ":3:", "nested"),
    "syntax": (PLSA + "choices: {size", ":", "not valid"),
    "empty": ("# nothing\n", ": is empty", ""),
    "a list": ("- plsa", ":1:1: expected a request", "a list"),
    "binary": (b"PK\x03\x04\x00\x00\xff", ": is not a text file", ""),
    "choices as a list": (PLSA + "choices: [30x5R]", ":2:1: choices:", "a list"),
    "two values": (PLSA + "choices:\n  seal: [0, 1]", ":3:3: choices.seal:", "one value"),
    "no value": (PLSA + "choices:\n  seal:", ":3:3: choices.seal:", "no value"),
    "application as text": (PLSA + "application: press", ":2:1: application:", '"press"'),
    "not a boolean": (PLSA + "verified_only: 2", ":2:1: verified_only:", "true or false"),
    "fraction": (PLSA + "page_size: 1.5", ":2:1: page_size:", "whole number"),
    "beyond 32 bits": (PLSA + "page_size: 99999999999", ":2:1: page_size:", "whole number"),
}  # fmt: skip


@pytest.mark.parametrize(("file", "start", "words"), BAD.values(), ids=BAD)
def test_bad_file(configure, file, start, words):
    status, out, err = configure(file)
    assert (status, out) == (2, "")
    [line] = err.splitlines()
    assert line.startswith(f"error: request.yaml{start}")
    assert words in line.removeprefix(f"error: request.yaml{start}")


def test_all_faults_come_at_once_in_the_order_of_the_file(configure):
    err = configure(APPLICATION + "  stroke_mm: -1\n  life_h: x\nchoices:\n  size: 3").err
    assert [line.split(":")[2] for line in err.splitlines()] == ["3", "4", "6"]


def test_missing_family(configure):
    status, _, err = configure("choices: {}")
    assert status == 2
    assert err.startswith("error: family: ")


@pytest.mark.parametrize(("path", "cause"), [("no.yaml", "No such file"), (".", "Is a directory")])
def test_unreadable_path(run, path, cause):
    status, _, err = run("configure", path)
    assert status == 2
    assert err.startswith(f"error: {path}: cannot be read: {cause}")


@pytest.fixture
def read(tmp_path):
    def read(text):
        path = tmp_path / "request"
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return read_request(str(path))[0]

    return read


def test_choices_are_text(read):
    choices = read("choices: {left_form: 002, seal: 1, a: 1.10, b: true}").choices
    assert choices == {"left_form": "002", "seal": "1", "a": "1.10", "b": "true"}


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("1200", 1200),
        ("-0.5", -0.5),
        ("1e4", 10000),
        ("true", True),
        ("FALSE", False),
        ("~", None),
        ('"1200"', "1200"),
        ('"true"', "true"),
        ("002", "002"),
        ("no", "no"),
        ("1:30", "1:30"),
        ("1_000", "1_000"),
        ("0,25 m/s", "0,25 m/s"),
        ("NaN", "NaN"),
        ("[1,2]", [1, 2]),
        ('{a: "1,5"}', {"a": "1,5"}),
        ("{a: 1,b: 2}", {"a": 1, "b": 2}),
    ],
)
def test_application_values(read, written, value):
    found = MessageToDict(read(f"application:\n  x: {written}").application)["x"]
    assert found == value
    assert isinstance(found, bool) == isinstance(value, bool)


def test_other_fields(read):
    text = "verifiedOnly: yes\nskip_reasons: true\nexplain_options: size\npage_size: 5\nchoices:"
    assert read("with_envelope: true") == ConfigureRequest(with_envelope=True)
    assert read(text) == ConfigureRequest(
        verified_only=True, skip_reasons=True, explain_options=["size"], page_size=5
    )


@pytest.mark.parametrize(
    "save",
    [
        lambda data: json.dumps(data, separators=(",", ":")),
        lambda data: "\t" + json.dumps(data, indent="\t").replace("\n", "\n\t"),
        lambda data: json.dumps(data, indent=2).replace("\n", "\r\n").encode("utf-8-sig"),
        lambda data: yaml.safe_dump(data).encode("utf-16"),
        lambda data: f"```yaml\n{yaml.safe_dump(data)}```\n",
        lambda data: yaml.safe_dump(data).replace(" ", "\N{NO-BREAK SPACE}"),
        lambda data: "// Press\n" + json.dumps(data, indent=2).replace("{\n", "{\n  // a: b\n"),
        lambda data: json.dumps(data).replace(": 900", ": 900.000"),
    ],
    ids=[
        "compact JSON",
        "tab-indented JSON",
        "Windows JSON",
        "UTF-16 YAML",
        "in a Markdown fence",
        "no-break spaces",
        "JSON with comments",
        "JSON with three decimals",
    ],
)
def test_other_ways_to_save_a_request(read, example, save):
    data = yaml.safe_load(example.read_text())
    assert read(save(data)) == ConfigureRequest(**data)


def test_a_thousands_point_without_quotes_or_a_unit_is_seen(configure):
    ended = configure("family: kettle\napplication:\n  boil_w: 2.453\n  supply_a: 12,5\n")
    assert ended.status == 2
    assert 'request.yaml:3:3: application.boil_w: "2.453" is ambiguous beside "12,5"' in ended.err
