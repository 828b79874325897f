"""An open page, while the server's rules, prices and tokens change under it."""

import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.page.tab import fragment
from tests.serving.servers import DESIGN, SALES, FolderServer

PACKS = Path(__file__).with_name("packs")
URN = (PACKS / "rules" / "urn" / "urn.yaml").read_text()
PRICES = "item,unit_price,currency\nURN-glass,{},EUR\nURN-steel,90,EUR\n"
# A glass urn with this cord leaves 2,000 - 100 g for its 600 g, and after this change only 400 g.
LIGHTER = "default: 2000", "default: 500"
STRICTER = "shelf_g - cord_mm / 10", "shelf_g - 1500 - cord_mm / 10"
GLASS = {"choices": {"shell": "glass"}, "application": {"reach_mm": "500"}}


class Site(FolderServer):
    """A server whose files can be changed."""

    def __init__(self, folder):
        self._write(folder)
        super().__init__(folder, "--http-port=0", f"--tokens={folder / 'tokens'}")
        self._changes = {}

    @staticmethod
    def _write(folder, edit=("", ""), price=50, design="", families=("urn",)):
        for name in "rules", "catalogs":
            shutil.rmtree(folder / name, ignore_errors=True)
        for name in "hostile", *families:
            shutil.copytree(PACKS / "rules" / name, folder / "rules" / name)
        if "urn" in families:
            shutil.copytree(PACKS / "catalogs", folder / "catalogs")
            (folder / "rules" / "urn" / "urn.yaml").write_text(URN.replace(*edit))
        (folder / "prices.csv").write_text(PRICES.format(price))
        (folder / "tokens").write_text(f"sales {SALES} prices\ndesign {DESIGN} {design}\n")

    def serve(self, **changes):
        """Serves the first files with these changes, and waits until it does."""
        if changes != self._changes:
            self._changes = changes
            self._write(self.folder, **changes)
            self.reload()


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("site")) as site:
        yield site.await_start()


@pytest.fixture
def site(running):
    running.serve()
    return running


@pytest.fixture
def urn(new_tab, site):
    tab = new_tab(f"{site.web.url}/{fragment(family='urn', **GLASS)}")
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
    site.serve(edit=STRICTER)
    meet(urn)
    expect(urn.headline).to_have_text("Nothing fits")
    expect(urn["#notice"]).to_contain_text("The rules have changed")
    expect(urn[".badge.good:visible"]).to_have_count(0)
    assert not re.search(r'"[0-9a-f]{16}"', urn["body"].inner_text())


def test_a_download_that_meets_new_rules_says_why_no_file_came(site, urn):
    site.serve(edit=("It is too heavy.", "Too heavy."))
    urn.button("Record").click()
    expect(urn["#downloads"]).to_contain_text("No file: the rules have changed.")
    urn.settle()
    assert urn.download("Record").suggested_filename.endswith(".json")
    expect(urn["#downloads"]).not_to_contain_text("No file")


def test_typing_goes_on_while_the_form_is_drawn_anew(site, urn):
    site.serve(edit=LIGHTER)
    urn.field("reach_mm").fill("")
    urn.page.keyboard.type("10")
    urn.page.keyboard.press("ArrowLeft")
    expect(urn.field("shelf_g")).to_have_attribute("placeholder", "500")
    urn.page.keyboard.type("10")
    expect(urn.field("reach_mm")).to_have_value("1100")


def test_prices_rights_and_families_are_fresh_on_a_return(new_tab, site, urn):
    design = new_tab(urn.page.url, token=DESIGN)
    expect(design["#price"]).to_contain_text("no right to prices")
    site.serve(price=55, design="prices", families=("urn", "cup"))
    for tab in urn, design:
        tab.come_back()
        expect(tab[".total"]).to_contain_text("55.00 EUR")
        expect(tab["#family option[value=cup]"]).to_have_count(1)
        expect(tab["#notice"]).to_be_empty()


def test_one_product_never_has_two_prices(site, urn):
    urn.page.get_by_text("Compare them").click()
    expect(urn[".comparison .prices td"].first).to_have_text("50.00 EUR")
    # The list changes, changes back, and changes again.
    for pieces, price in enumerate([55, 50, 55], 2):
        site.serve(price=price)
        urn["#quantity"].fill(str(pieces))
        expect(urn[".total"]).to_contain_text(f"{pieces * price}.00 EUR")
        expect(urn[".comparison .prices td"].first).to_have_text(f"{price}.00 EUR")


def test_replicas_with_different_prices_are_not_asked_for_ever(urn):
    lists = []

    def from_another_replica(route):
        reply = route.fetch().json()
        lists.append("AB"[len(lists) % 2])
        reply["price"]["price_list"] = lists[-1]
        route.fulfill(json=reply)

    urn.page.route("**/Quote", from_another_replica)
    urn["#quantity"].fill("2")
    expect(urn[".total"]).to_contain_text("100.00 EUR")
    assert lists == ["A", "B", "A"]


def test_no_price_list_is_not_remembered(urn):
    details = [{"reason": "NO_PRICE_LIST"}]
    refusal = {"status": 400, "json": {"code": 9, "message": "none", "details": details}}
    urn.page.route("**/Quote", lambda route: route.fulfill(**refusal), times=1)
    urn.come_back()
    expect(urn["#price"]).to_have_text("No price: this server has no price list.")
    urn.choose(shell="steel")
    expect(urn[".total"]).to_contain_text("90.00 EUR")


def test_a_family_that_has_gone(site, urn):
    site.serve(families=())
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
