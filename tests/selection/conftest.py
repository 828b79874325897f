import pytest

from tests.selection import hoists


@pytest.fixture(scope="package")
def toys(tmp_path_factory):
    return hoists.service(tmp_path_factory.mktemp("hoists"))
