"""One browser, and one server with tokens, prices and a user's pack."""

from pathlib import Path
from urllib.parse import urljoin

import pytest
import yaml
from playwright.sync_api import expect

from tests.browser import chromium
from tests.page.tab import PATIENCE_MS, Tab, fragment
from tests.serving.servers import SALES, TOKENS

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[1] / "examples"
PRICES = EXAMPLES / "invented-prices.csv"


# Not for the whole session: Playwright holds an event loop in this thread while it runs.
@pytest.fixture(scope="package")
def browser(require):
    expect.set_options(timeout=PATIENCE_MS)
    with chromium(require) as started:
        yield started


@pytest.fixture(scope="session")
def url(start_server, tmp_path_factory):
    tokens = tmp_path_factory.mktemp("page") / "tokens"
    tokens.write_text(TOKENS)
    flags = [f"--tokens={tokens}", f"--prices={PRICES}", f"--packs={HERE / 'packs'}"]
    return start_server("--http-port=0", *flags).next_address()


@pytest.fixture
def new_tab(browser, url):
    """Opens an address afresh. A test fails if the page raises, logs or breaks its policy."""
    tabs = []

    def new_tab(address="", token=SALES, **device):
        tabs.append(Tab(browser, urljoin(url, address), token, device))
        return tabs[-1]

    yield new_tab
    for tab in tabs:
        tab.page.context.close()
    assert [complaint for tab in tabs for complaint in tab.complaints] == []


@pytest.fixture
def example(new_tab):
    """A tab with the worked example of the PLSA catalogue."""
    as_typed = yaml.load((EXAMPLES / "catalogue-example.yaml").read_text(), yaml.BaseLoader)
    tab = new_tab(fragment(**as_typed))
    tab.settle()
    return tab
