"""A slip that earlier packs could hold is reported but loads; any other is refused."""

import pytest

from axisfit.cli import main
from axisfit.packs.load import load_pack
from tests.packs.toy import HEAD, configure, faults, line_of, write

START = f"""{HEAD}\
options:
  lead_mm: {{values: [5, 10], type: number}}
inputs:
  pull_n: {{}}
  pull_kn: {{}}
  motor_nm: {{}}
  hook: {{unit: in}}
  gap_mm: {{}}
  sway: {{unit: rad/s}}
  mast_hz: {{}}
rules:
"""
SLIPS = {
    "argument": ("drive_torque(pull_kn, lead_mm, 0.9)", "motor_nm", "is N, but is given kN"),
    "result": ("drive_torque(pull_n, lead_mm, 0.9)", "pull_n", "Nm against N"),
    "inches": ("hook", "gap_mm", "in against mm"),
    "radians": ("sway", "mast_hz", "rad/s against Hz"),
}


def limit(actual, at_most, name="it"):
    return f"  - {{id: {name}, actual: '{actual}', at_most: {at_most}, message: Too much.}}\n"


def advisories(files):
    found = configure(files).recommendations
    return [[(note.id, note.needs_review) for note in each.advisories] for each in found]


@pytest.mark.parametrize("slip", SLIPS)
def test_a_pack_with_a_slip_loads_with_a_warning_and_needs_review(tmp_path, caplog, slip):
    *sides, words = SLIPS[slip]
    assert advisories(write(tmp_path, START + limit(*sides), {})) == [[("pack.units", True)]] * 2
    [warning] = caplog.records
    assert warning.levelname == "WARNING"
    assert words in warning.getMessage()


@pytest.mark.parametrize("slip", SLIPS)
def test_pack_check_reports_a_slip_at_its_line(tmp_path, capsys, slip):
    *sides, words = SLIPS[slip]
    files = write(tmp_path, text := START + limit(*sides), {})
    assert main(["pack", "check", str(files.folder)]) == 1
    out = " ".join(capsys.readouterr().out.split())
    assert f"hoist.yaml:{line_of(text, 'id: it')}:" in out
    assert words in out


def test_a_pack_without_a_slip_gets_no_warning(tmp_path, caplog):
    files = write(tmp_path, START + limit("drive_torque(pull_n, lead_mm, 0.9)", "motor_nm"), {})
    assert advisories(files) == [[], []]
    assert not caplog.records


@pytest.mark.parametrize("beside", ["", limit("hook", "gap_mm", "other")], ids=["alone", "beside"])
def test_a_force_against_a_torque_is_refused(tmp_path, beside):
    found = faults(write(tmp_path, START + limit("pull_n", "motor_nm") + beside, {}))
    assert "the units disagree: N against Nm" in [message for _, _, message in found]


def test_a_slip_does_not_let_another_fault_through(tmp_path):
    text = START + limit("hook", "gap_mm") + limit("pul_n", "5", "other")
    assert any('no name "pul_n"' in message for _, _, message in faults(write(tmp_path, text, {})))


@pytest.mark.parametrize(
    "value",
    [
        "sum_nm: motor_nm + pull_n * drive_torque(1, lead_mm, 0.9)",
        "stiffness_n_mm2: bending_stiffness(gap_mm ** 4)",
    ],
)
def test_a_rate_and_a_stiffness_are_no_slips(tmp_path, value):
    files = write(tmp_path, f"{START}{limit('pull_n', 5)}values:\n  {value}\n", {})
    assert not load_pack(files).unit_slips
