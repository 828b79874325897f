import pytest

from tests.serving.guarded import Guarded
from tests.serving.web import Web


@pytest.fixture(scope="session")
def web(server_url):
    return Web(server_url)


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    with Guarded(tmp_path_factory.mktemp("guarded")) as server:
        yield server.await_start(tls=server.tls())
