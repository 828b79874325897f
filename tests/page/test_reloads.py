"""An open page, while the server's rules, prices and tokens change under it."""

import re
import shutil
import signal
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

import axisfit
from tests.page.tab import DESIGN, SALES, fragment

PACKS = Path(__file__).with_name("packs")
URN = (PACKS / "rules" / "urn" / "urn.yaml").read_text()
PRICES = "item,unit_price,currency\nURN-glass,{},EUR\nURN-steel,90,EUR\n"
# A glass urn with this cord leaves 2,000 - 100 g for its 600 g, and after this change only 400 g.
LIGHTER = "default: 2000", "default: 500"
STRICTER = "shelf_g - cord_mm / 10", "shelf_g - 1500 - cord_mm / 10"
GLASS = {"choices": {"shell": "glass"}, "application": {"reach_mm": "500"}}


class Site:
    """A server whose files can be changed."""

    def __init__(self, folder, start_server, others):
        self._folder, self._reloads = folder, 0
        self._write()
        flags = [f"--{name}={folder / name}" for name in ("tokens", "packs")]
        flags += [f"--prices={folder / 'prices.csv'}", *(f"--without={name}" for name in others)]
        self._server = start_server("--http-port=0", *flags)
        self.url = self._server.next_address()

    def _write(self, edit=("", ""), price=50, design="", families=("urn",)):
        packs = self._folder / "packs"
        shutil.rmtree(packs, ignore_errors=True)
        shutil.copytree(PACKS / "catalogs", packs / "catalogs")
        for name in "hostile", *families:
            shutil.copytree(PACKS / "rules" / name, packs / "rules" / name)
        if "urn" in families:
            (packs / "rules" / "urn" / "urn.yaml").write_text(URN.replace(*edit))
        else:
            shutil.rmtree(packs / "catalogs" / "urn")
        (packs / "rules" / "hostile" / "count.yaml").write_text(f"values: {{n: {self._reloads}}}\n")
        (self._folder / "prices.csv").write_text(PRICES.format(price))
        (self._folder / "tokens").write_text(f"sales {SALES} prices\ndesign {DESIGN} {design}\n")

    def reload(self, **changes):
        """Serves the first files with these changes, and waits until it does."""
        with axisfit.Client(self._server.address, token=SALES) as client:
            before, deadline = client.family("hostile").revision, time.monotonic() + 30
            self._reloads += 1
            self._write(**changes)
            self._server.process.send_signal(signal.SIGHUP)
            while client.family("hostile").revision == before:
                assert time.monotonic() < deadline, "the server did not reload"
                time.sleep(0.02)


@pytest.fixture(scope="module")
def running(start_server, tmp_path_factory):
    bundled = [path.name for path in (Path(__file__).parents[2] / "rules").glob("[a-z]*/")]
    return Site(tmp_path_factory.mktemp("site"), start_server, bundled)


@pytest.fixture
def site(running):
    yield running
    running.reload()


@pytest.fixture
def urn(new_tab, site):
    tab = new_tab(f"{site.url}/{fragment(family='urn', **GLASS)}")
    expect(tab["#identity .badge.good"]).to_be_visible()
    expect(tab[".total"]).to_contain_text("50.00 EUR")
    expect(tab["#charts svg"]).to_be_visible()
    expect(tab["#input-cord_mm-range"]).to_contain_text("Fits")
    return tab


@pytest.mark.parametrize(
    "meet",
    [
        lambda tab: tab.button("Report").click(),
        lambda tab: tab["#quantity"].fill("2"),
        lambda tab: tab.button("Copy the order code").click(),
        lambda tab: tab.come_back(),
    ],
    ids=["a download", "a price", "a copy", "a return"],
)
def test_valid_does_not_outlive_its_rules(site, urn, meet):
    site.reload(edit=STRICTER)
    meet(urn)
    expect(urn.headline).to_have_text("Nothing fits")
    expect(urn["#notice"]).to_contain_text("The rules have changed")
    expect(urn[".badge.good:visible"]).to_have_count(0)
    assert not re.search(r'"[0-9a-f]{16}"', urn["body"].inner_text())


def test_a_download_that_meets_new_rules_says_why_no_file_came(site, urn):
    site.reload(edit=("It is too heavy.", "Too heavy."))
    urn.button("Record").click()
    expect(urn["#downloads"]).to_contain_text("No file: the rules have changed.")
    urn.settle()
    assert urn.download("Record").suggested_filename.endswith(".json")
    expect(urn["#downloads"]).not_to_contain_text("No file")


def test_typing_goes_on_while_the_form_is_drawn_anew(site, urn):
    site.reload(edit=LIGHTER)
    urn.field("reach_mm").fill("")
    urn.page.keyboard.type("10")
    urn.page.keyboard.press("ArrowLeft")
    expect(urn.field("shelf_g")).to_have_attribute("placeholder", "500")
    urn.page.keyboard.type("10")
    expect(urn.field("reach_mm")).to_have_value("1100")


def test_prices_rights_and_families_are_fresh_on_a_return(new_tab, site, urn):
    design = new_tab(urn.page.url, token=DESIGN)
    expect(design["#price"]).to_contain_text("no right to prices")
    site.reload(price=55, design="prices", families=("urn", "cup"))
    for tab in urn, design:
        tab.come_back()
        expect(tab[".total"]).to_contain_text("55.00 EUR")
        expect(tab["#family option[value=cup]"]).to_have_count(1)
        expect(tab["#notice"]).to_be_empty()


def test_one_product_never_has_two_prices(site, urn):
    urn.page.get_by_text("Compare them").click()
    expect(urn[".comparison .prices td"].first).to_have_text("50.00 EUR")
    site.reload(price=55)
    urn["#quantity"].fill("2")
    expect(urn[".total"]).to_contain_text("110.00 EUR")
    expect(urn[".comparison .prices td"].first).to_have_text("55.00 EUR")


def test_no_price_list_is_not_remembered(urn):
    details = [{"reason": "NO_PRICE_LIST"}]
    refusal = {"status": 400, "json": {"code": 9, "message": "none", "details": details}}
    urn.page.route("**/Quote", lambda route: route.fulfill(**refusal), times=1)
    urn.come_back()
    expect(urn["#price"]).to_have_text("No price: this server has no price list.")
    urn.choose(shell="steel")
    expect(urn[".total"]).to_contain_text("90.00 EUR")


def test_a_family_that_has_gone(site, urn):
    site.reload(families=())
    urn.button("Report").click()
    expect(urn["#notice"]).to_contain_text(
        "no family “urn”. Left out, as it has no place here: Reach"
    )
    expect(urn["#family"]).to_have_value("hostile")


def test_a_return_that_cannot_reach_the_server_vouches_for_nothing(urn):
    urn.page.route("**/ListFamilies", lambda route: route.abort(), times=1)
    urn.come_back()
    expect(urn["#staleness"]).to_contain_text("Out of date. The server cannot be reached")
    urn.button("Try again").click()
    urn.settle()
