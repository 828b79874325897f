import pytest

from tests.serving.guarded import Guarded
from tests.serving.web import Web


@pytest.fixture(scope="session")
def web(server_url):
    return Web(server_url)


@pytest.fixture(scope="session")
def guarded(start_server, tmp_path_factory):
    return Guarded(start_server, tmp_path_factory.mktemp("guarded"))
