"""Conditional options, lists, exclusions, dates, steps, ranges and parts."""

import json

from playwright.sync_api import expect

from tests.page.tab import fragment

REPAIRS = ".repairs li p:first-child"


def urn(new_tab, **state):
    tab = new_tab(fragment(family="urn", **state))
    tab.settle()
    return tab


def test_an_option_under_a_condition(new_tab):
    tab = urn(new_tab)
    tab.choose(mesh="wire")
    tab.chip("filters", "0").click()
    expect(tab[REPAIRS]).to_have_text(["Leave out Mesh"])
    tab.button("Apply: Leave out Mesh").click()
    tab.settle()
    assert tab.chosen() == ["0"]
    expect(tab.order_code).to_have_text("URN glass N3 1000")
    expect(tab.chip("mesh", "nylon")).to_be_hidden()
    expect(tab[".condition:visible"]).to_contain_text("Only when Filters > 0")

    tab.button("Show Mesh").click()
    tab.chip("mesh", "nylon").click()
    tab.button("Apply: Change Filters to 1").click()
    expect(tab.order_code).to_have_text("URN glass N3 1000 F1nylon")
    expect(tab[".condition:visible"]).to_have_count(0)


def test_a_list_as_tick_boxes(new_tab):
    tab = urn(new_tab, choices={"shell": "glass"})
    boxes = tab.page.get_by_role("toolbar", name="Extras").get_by_role("checkbox")
    expect(boxes.locator(".value")).to_have_text(["Spare base", "Drip tray", "<u>Lamp</u>"])
    expect(boxes.last).to_contain_text("until 2020-06-30, then Drip tray")
    boxes.nth(1).click()
    expect(boxes.nth(1)).not_to_be_checked()
    tab.button("Apply: Change Shell to steel").click()
    expect(boxes.nth(1)).to_be_checked()
    expect(tab.order_code).to_have_text("URN steel N3 1000+tray")
    boxes.nth(1).press("Space")
    expect(tab.order_code).to_have_text("URN steel N3 1000")

    boxes.first.press("Delete")
    tab.settle()
    tab.chip("shell", "copper").click()
    expect(tab[".rejection .because"]).to_contain_text("your choice of: no Spare base")
    tab.button("Apply: Add Spare base").click()
    expect(tab.order_code).to_have_text("URN copper N3 1000+base")
    boxes.first.click()
    expect(boxes.first).to_contain_text("(needed)")


def test_exclusions(new_tab):
    tab = urn(new_tab)
    tab.button("Exclude values of Shell").click()
    tab.choose(shell="glass")
    tab.button("Exclude values of Shell").click()
    expect(tab.order_code).to_have_text("URN steel N3 1000")
    # Export takes no exclusions, and on its own would pick glass.
    record = json.loads(tab.download("Record").path().read_text())
    assert record["order_code"] == "URN steel N3 1000"
    tab.choose(shell="glass")
    expect(tab.order_code).to_have_text("URN glass N3 1000")

    for shell in "steel", "copper":
        tab.chip("shell", shell).press("Delete")
    tab.field("cord_mm").fill("2000")
    expect(tab["#outcome .because"]).to_have_text("Because you excluded: Shell steel, copper")
    tab.button("Apply: Change Shell to steel, which you excluded").click()
    expect(tab.order_code).to_have_text("URN steel N3 2000")
    expect(tab["#options .excluded .value"]).to_have_text(["copper"])


def test_the_day_goes_with_every_call(new_tab):
    tab = urn(new_tab, choices={"seal": "T3"})
    expect(tab.chip("seal", "T3")).to_contain_text("until 2020-06-30, then T5")
    expect(tab[REPAIRS].first).to_have_text("Change Seal to T5")
    tab["#day"].fill("2020-06")
    expect(tab["#day-fault"]).to_contain_text("YYYY-MM-DD")

    sent = []
    tab.page.on("request", lambda r: r.method == "POST" and sent.append(r))
    tab["#day"].fill("2020-06-30")
    expect(tab.order_code).to_have_text("URN glass T3 1000")
    for name in "Report", "Record":
        tab.download(name)
    days = {(r.url.rpartition("/")[2], r.post_data_json.get("day")) for r in sent}
    calls = "Configure", "Quote", "GetCharts", "GetReport", "Export"
    assert days == {(call, "2020-06-30") for call in calls}


def test_steps_and_the_lengths_that_fit(new_tab):
    tab = urn(new_tab, choices={"shell": "glass"}, application={"reach_mm": "600"})
    expect(tab["#input-cord_mm-hint"]).to_have_text("In steps of 250 mm from 250 mm.")
    fits = tab["#input-cord_mm-range"]
    expect(fits.locator("summary")).to_have_text("Fits: 750 to 1,500 mm")
    fits.locator("summary").click()
    expect(fits.locator("li")).to_contain_text(["The cord is too short.", "takes 1,600 mm"])

    # The answer does not wait for the ranges, whose call is never answered here.
    tab.page.route("**/Configure", lambda r: "with_ranges" in r.request.post_data or r.continue_())
    tab.choose(shell="steel")
    expect(fits).to_have_class("range outdated")
    tab.field("cord_mm").fill("1100")
    expect(tab["#input-cord_mm-fault"]).to_contain_text("take 1,000 or 1,250")


def test_an_assembly_on_a_phone(new_tab):
    tab = new_tab(fragment(family="tea_station"), viewport={"width": 360, "height": 740})
    tab.settle()
    parts = tab[".part:visible > h3"]
    expect(parts).to_have_text(["Urn", "Spare cup"])
    expect(tab.field("cup[2].strap_mm")).to_be_hidden()
    tab.choose(**{"cup.count": "2", "cup[2].size_ml": "300", "rack": "narrow"})
    expect(parts).to_have_text(["Urn", "Cup 1", "Cup 2", "Spare cup"])
    expect(tab.chip("spare.size_ml", "200")).to_be_hidden()
    second = tab.page.get_by_role("group", name="Cup 2")
    expect(second.locator("h4")).to_have_text(["Size", "Trim"])
    second.get_by_role("checkbox", name="Lid", exact=True).click()

    tab.field("cup[2].strap_mm").fill("5")
    expect(tab["[id='input-cup[2].strap_mm-fault']"]).to_contain_text("at least 10 mm")
    tab.field("cup[2].strap_mm").fill("70")
    codes = ["URN glass N3 1000", "CUP 200 50", "CUP 300 70+lid"]
    expect(tab[".part-codes .code"]).to_have_text(codes)
    expect(tab["#particulars summary"].first).to_have_text("Ordered as")
    assert not tab.overflows()

    tab.chip("cup.count", "1").click()
    tab["#options .repairs button"].click()
    expect(parts).to_have_text(["Urn", "Cup 1", "Spare cup"])
    # What was typed stays in sight.
    expect(tab.field("cup[2].strap_mm")).to_be_visible()

    choices = {"cup.count": "1", "cup[3].size_ml": "300"}
    other = new_tab(fragment(family="tea_station", choices=choices))
    expect(other.headline).to_have_text("Nothing fits")
    expect(other[".part:visible > h3"]).to_have_text(["Urn", "Cup 1", "Cup 3", "Spare cup"])
