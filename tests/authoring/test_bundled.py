"""The bundled packs meet what the tools ask of any pack."""

import pytest

from axisfit.authoring.checking import check
from axisfit.authoring.testing import run_cases
from axisfit.packs.files import find_packs

PACKS = find_packs([])


@pytest.mark.parametrize("family", PACKS)
def test_the_cases_pass_and_cover_every_rule(family):
    tested = run_cases(PACKS[family])
    assert (tested.failures, tested.uncovered) == ([], {})


@pytest.mark.parametrize("family", PACKS)
def test_the_check_finds_nothing(family):
    assert check(PACKS[family]).faults == []
