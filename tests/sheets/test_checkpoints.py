"""Opening a table can be paused or abandoned, however the file is laid out."""

from functools import partial

from axisfit.files.sheets import Sheet
from tests.stretches import longest_stretch

MOST_CALLS = 30_000


def test_a_worksheet_that_states_no_size(workbook):
    rows = [["a", "b"], *([n, n] for n in range(3000))]
    data = workbook(rows, xml=[('<dimension ref="A1:B3001" />', "")])
    Sheet(workbook(rows[:2]))  # for the imports
    assert longest_stretch(partial(Sheet, data)) < MOST_CALLS


def test_a_line_of_blank_cells():
    data = ("\u200b; ;;" * 15_000 + "\na;b\n1;2\n").encode()
    assert longest_stretch(partial(Sheet, data)) < MOST_CALLS
