"""The Node example, and the slip that it warns of."""

import shutil
import subprocess
from pathlib import Path

import pytest

import axisfit
from tests.serving.servers import only

EXAMPLES = Path(__file__).parents[2] / "examples"
NODE = EXAMPLES / "node"


@pytest.fixture(scope="module")
def address(require, start_server):
    require(shutil.which("node"), "Node.js")
    require((NODE / "node_modules").is_dir(), "examples/node/node_modules (npm ci)")
    prices = EXAMPLES / "invented-prices.csv"
    return start_server(f"--prices={prices}", *only("plsa", "ball_spline")).address


def run(address, old="", new=""):
    """The example's lines, with one piece of its text replaced."""
    text = (NODE / "client.js").read_text()
    assert old in text
    command = (
        ["node", "--input-type=module", "-", address] if old else ["node", "client.js", address]
    )
    done = subprocess.run(
        command, input=text.replace(old, new), cwd=NODE, capture_output=True, text=True, timeout=60
    )
    return done.stdout.splitlines(), done.stderr


def test_it_gets_the_answers_that_python_gets(address):
    cycle = [{"force_n": 20_000, "speed_rpm": 300, "share_pct": 100}]
    application = {"duty_cycle": cycle, "life_h": 2000, "stroke_mm": 400}
    with axisfit.Client(address) as client:
        answer = client.configure("plsa", application=application)
        total = client.quote("2 LT20 UU +450L", quantity=15).price.total
    (fits, refused, quoted, invalid), errors = run(address)
    assert not errors
    first = answer.recommendations[0].order_code
    assert fits == f"{answer.configuration_count} fit; the first is {first}"
    assert refused.startswith('BAD_REQUEST at application.stroke: no input "stroke"')
    assert quoted == f"QUOTE_STATUS_QUOTED {total} EUR"
    assert invalid.startswith("QUOTE_STATUS_INVALID order_code:")


def test_a_kind_in_snake_case_is_refused_and_not_left_out(address):
    lines, errors = run(address, '"numberValue"', '"number_value"')
    assert not lines
    assert "INVALID_ARGUMENT: application.life_h: is a Value with no kind" in errors
