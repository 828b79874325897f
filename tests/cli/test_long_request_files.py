"""The stated limits on a request file can be reached."""

import json
import subprocess
import sys

import pytest

from axisfit.cli.reading import document
from axisfit.domain.inputs import MAX_ROWS
from axisfit.errors import FileError
from axisfit.files import textfile
from axisfit.quoting.sales import read_terms

# The widest list of a bundled family, with all the digits that a program would write.
LOADS = {"radial_force_n": 490, "overhang_mm": 200, "moment_nm": 2, "torque_nm": 20}
ROW = {start + name: load / 3 for name, load in LOADS.items() for start in ("", "end_")}
ROW |= {"distance_mm": 0.01 / 3, "variation": "ramp"}


def test_the_longest_and_widest_cycle_is_answered(tmp_path):
    application = {"duty_cycle": [ROW] * MAX_ROWS, "nut_spacing_mm": 150}
    text = json.dumps({"family": "ball_spline", "application": application}, indent=4)
    (tmp_path / "long.json").write_text(text, encoding="utf-16", newline="\r\n")
    command = [sys.executable, "-m", "axisfit", "configure", tmp_path / "long.json"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "Recommended" in done.stdout


def test_one_more_row_is_refused_with_the_limit_of_rows(tmp_path):
    (tmp_path / "long.yaml").write_text("duty_cycle:\n" + "- force_n: 1\n" * (MAX_ROWS + 1))
    with pytest.raises(
        FileError, match=r":2:1: duty_cycle: has more than the limit of 20,000 rows"
    ):
        document.read(str(tmp_path / "long.yaml"))


def test_a_size_is_that_of_the_file_and_not_of_its_text_in_utf_8(tmp_path):
    text = "number: A1\n#".ljust(textfile.MAX_BYTES, "ü")
    (tmp_path / "terms.yaml").write_text(text, encoding="cp1252")
    assert read_terms(tmp_path / "terms.yaml").stated.number == "A1"
