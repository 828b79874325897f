"""Numbers as they are shown."""

import math

import pytest

from axisfit.numbers import exact, show, show_apart


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0, "0"),
        (-0.0, "0"),
        (0.012345, "0.0123"),
        (2.5, "2.5"),
        (49.886, "49.9"),
        (-49.886, "-49.9"),
        (99.96, "100"),
        (999.6, "1,000"),
        (53749.2, "53,749"),
        (4.3776e8, "437,760,000"),
        (1.234e15, "1.23e+15"),
        (math.inf, "infinite"),
        (math.nan, "undefined"),
    ],
)
def test_show(value, shown):
    assert show(value) == shown


@pytest.mark.parametrize(
    ("pair", "shown"),
    [
        ((49.886, 46.2), ("49.9", "46.2")),
        ((46.204, 46.2), ("46.204", "46.2")),
        ((99.96, 100.04), ("99.96", "100")),
        ((24000.3, 24000), ("24,000.3", "24,000")),
        ((0.1 + 0.2, 0.3), ("0.3", "0.3")),
    ],
)
def test_numbers_that_differ_look_different(pair, shown):
    assert show_apart(*pair) == shown


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (0, "0"),
        (-1e-9, "0"),
        (100, "100"),
        (1250.5, "1250.5"),
        (12 * 25.4, "304.8"),
        (1e6, "1000000"),
    ],
)
def test_exact(value, written):
    assert exact(value) == written
