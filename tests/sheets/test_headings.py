"""The names that a catalogue's own headings give, and the bands of a lookup."""

import pytest

from axisfit.errors import FileError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest

PACK = """
format: 1
family: gear
options:
  size: {values: [S]}
inputs:
  starts: {default: 5}
lookups:
  - {table: gears.csv, band: {of: starts, above: über, up_to: bis}}
results:
  figure: {formula: %s}
"""


@pytest.fixture
def figure(tmp_path):
    def read(table, formula="1"):
        for folder in ("rules", "catalogs"):
            (tmp_path / folder / "gear").mkdir(parents=True)
        (tmp_path / "rules/gear/gear.yaml").write_text(PACK % formula, encoding="utf-8")
        (tmp_path / "catalogs/gear/gears.csv").write_text(table, encoding="cp1252")
        answer = Service([tmp_path]).validate(ValidateRequest(family="gear"))
        return answer.configuration.results["figure"]

    return read


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Größte Drehzahl (rpm)", "größte_drehzahl_rpm"),
        ("Öl-Nr.", "öl_nr"),
        ("Spiel (µm)", "spiel_µm"),
        ("Temp. max (°C)", "temp_max_c"),
        ("Winkel [°]", "winkel_deg"),
        ("Wirkungsgrad %", "wirkungsgrad_pct"),
    ],
)
def test_a_heading_names_its_figure(figure, heading, name):
    assert figure(f"über;bis;{heading}\n-;-;2,5\n", name) == 2.5


def test_headings_that_give_no_name_come_together_with_their_line(figure):
    with pytest.raises(FileError) as error:
        figure("Titel\nüber;bis;1. Stufe;Class\n-;-;1;2\n")
    first, second = map(str, error.value.faults)
    assert 'gears.csv:2: the heading "1. Stufe" gives "1_stufe", which is no name' in first
    assert 'gears.csv:2: the heading "Class" gives "class", which is no name' in second


@pytest.mark.parametrize("band", ["20;10", "10;10"])
def test_a_band_that_holds_nothing_is_refused(figure, band):
    with pytest.raises(FileError, match=r"csv:3: its band is empty, as über is not less than bis"):
        figure(f"über;bis;x\n-;10;1\n{band};2\n")
