import pytest

from tests.serving.web import Web


@pytest.fixture(scope="session")
def web(server_url):
    return Web(server_url)
