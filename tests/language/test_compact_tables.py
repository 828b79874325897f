"""Key cells that hold * or a list."""

import pytest

from tests.language.shop import Shop, fault

PACK = """
options:
  shell: {values: [steel, glass, "a,b"]}
  watts: {values: [10, 20, 1.5], type: number}
rules:
  - {id: made, %s: made.csv, message: Not made.}
"""


def made(root, rows, key="table"):
    products = Shop(root, {"made.csv": rows}, kettle=PACK % key).products()
    return {(each.choices["shell"], each.choices["watts"]) for each in products}


@pytest.mark.parametrize(
    "cell", ["10|20", "10 | 20", '"10, 20"', "10;20", '"[10, 20]"', "10.0 | 20 | 20"]
)
def test_ways_to_write_a_list(tmp_path, cell):
    assert made(tmp_path, f"shell,watts\nglass,{cell}\n") == {("glass", "10"), ("glass", "20")}


def test_rows_may_overlap_and_a_value_is_never_a_list(tmp_path):
    expected = {("steel", "10"), ("glass", "10"), ("a,b", "10"), ("a,b", "20"), ("a,b", "1.5")}
    assert made(tmp_path, 'shell,watts\n*,10\n"a,b",*\n') == expected


def test_a_list_of_numbers_with_decimal_commas(tmp_path):
    found = made(tmp_path, "shell;watts\nsteel|glass|a,b;1,5 | 20\n", "forbid")
    assert found == {("steel", "10"), ("glass", "10"), ("a,b", "10")}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("shell,watts,mass\n*,10,1\nsteel,10,2\n", "its key is the same as that of line 2"),
        ("shell,watts\nsteel|glas,10\n", 'did you mean "glass"'),
        ('shell,watts\nsteel,"10,20"\n', 'no watts value "10,20"'),
        ('shell,watts\nsteel,"[10,20]"\n', 'no watts value "10,20"'),
        ('shell,watts\nsteel,"10,20,1.5"\n', 'no watts value "10,20,1.5"'),
    ],
)
def test_faults(tmp_path, rows, words):
    assert words in fault(tmp_path, {"made.csv": rows}, kettle=PACK % "table")
