"""The search for a band, against a look at every row."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from axisfit.engine.evaluate.lookups import NO_ROW, Finder
from axisfit.expr.types import Lookup

VALUES = [-math.inf, *(step / 2 for step in range(-1, 14)), math.inf, math.nan]


def table(rng):
    """Bands with gaps and open ends, for some keys, in any order."""
    bounds = [-math.inf, *range(7), math.inf]
    rows = [
        (key, band)
        for key in "abc"
        for band in pairwise(sorted(rng.sample(bounds, rng.randint(0, 6))))
        if rng.random() < 0.7
    ]
    rng.shuffle(rows)
    return rows


@pytest.mark.parametrize("seed", range(30))
def test_a_value_finds_the_row_of_its_key_whose_band_holds_it(seed):
    rows = table(random.Random(seed))
    lookup = Lookup(tuple((key,) for key, _ in rows), tuple(band for _, band in rows), None)
    finder = Finder(lookup)

    def scanned(wanted, value):
        holding = (
            row
            for row, (key, (low, high)) in enumerate(rows)
            if key == wanted and low < value <= high
        )
        return next(holding, NO_ROW)

    found = finder.by_band(finder.by_key(np.array([*"abcd"])), np.array(VALUES)[:, None])
    assert found.tolist() == [[scanned(key, value) for key in "abcd"] for value in VALUES]
