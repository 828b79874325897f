"""The bundled families, and a user's pack, in process."""

from pathlib import Path

import pytest

from axisfit.service import Service
from tests.packs import toy
from tests.reporting.samples import CHARTED


@pytest.fixture(scope="session")
def bundled():
    return Service()


@pytest.fixture(scope="session")
def invented():
    """The urn and the tea station, which the page's tests use too."""
    return Service([Path(__file__).parents[1] / "page" / "packs"])


@pytest.fixture
def hoists(tmp_path):
    """Gives a service for the charted hoists, with some of their text replaced."""

    def hoists(*changes, tables=toy.TABLES):
        toy.write(tmp_path, toy.changed(*changes, text=CHARTED), tables)
        return Service([tmp_path])

    return hoists
