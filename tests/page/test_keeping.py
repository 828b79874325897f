"""What the user did stays as it was done: the selection, a code's product, each step and tap."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.page.tab import CODE, PHONE, fragment, state_in
from tests.serving.servers import DESIGN, SALES

# Its left end takes the bearing unit LAN, which is recommended, or LAF.
EITHER_UNIT = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"


def test_a_later_recommendation_is_assumed_and_not_chosen(example):
    example.choose(grade="T5")
    example[".recommendation"].nth(1).click()
    code = example.order_code.inner_text()
    saved = example.download("Record")
    record = json.loads(saved.path().read_text())
    assert (record["order_code"], record["chosen"]) == (code, ["grade"])
    assert {"nut", "size"} <= set(record["assumed"])
    assert saved.suggested_filename == f"{code} record {record['id']}.json"
    report = example.download("Report")
    assert report.suggested_filename == f"{code} report {record['id']}.html"
    assert len(re.findall(r">\s*chosen\s*<", report.path().read_text())) == 1


def test_the_selection_stays_while_it_is_offered(new_tab):
    tab = new_tab(fragment(family="urn", pageSize=12))
    tab[".recommendation"].filter(has_text="steel").first.click()
    code = tab.order_code.inner_text()
    for typed, phase in ("2", "failed"), ("2000", "fresh"):
        tab.field("cord_mm").fill(typed)
        tab.settle(phase)
    # Glass takes no such cord, so steel has moved up the list.
    expect(tab.order_code).to_have_text(code.replace("1000", "2000"))
    tab.field("cord_mm").fill("1250")
    expect(tab.order_code).to_have_text(code.replace("1000", "1250"))
    assert state_in(tab.link())[1]["selected"] > 0

    tab.field("shelf_g").fill("900")
    expect(tab.order_code).to_have_text("URN glass N3 1250")
    expect(tab["#outcome .callout"]).to_contain_text("no longer offered")


def test_a_click_on_the_first_keeps_it_and_nothing_fitting_does_not_lose_it(new_tab):
    tab = new_tab(fragment(family="urn", application={"cord_mm": "2000"}, pageSize=12))
    tab[".recommendation"].first.click()
    tab.field("cord_mm").fill("1000")
    expect(tab[".recommendation"].first).to_contain_text("glass")
    expect(tab.order_code).to_have_text("URN steel N3 1000")
    tab.field("reach_mm").fill("9000")
    tab["#verified-only"].check()
    expect(tab.headline).to_have_text("Nothing fits")
    tab.field("reach_mm").fill("")
    expect(tab.order_code).to_have_text("URN steel N3 1000")


def test_the_selection_is_found_beyond_the_end_of_the_list(new_tab):
    tab = new_tab(fragment(family="urn", exclusions={"shell": ["glass"]}))
    tab[".recommendation"].nth(2).click()
    code = tab.order_code.inner_text()
    tab.choose(shell="glass")
    expect(tab[".recommendation"].first).to_contain_text("glass")
    expect(tab.order_code).to_have_text(code)


def test_what_a_code_does_not_hold(new_tab):
    tab = new_tab(fragment(family="plsa"))
    tab.settle()
    tab.paste(tab["#code"], EITHER_UNIT)
    expect(tab[".beyond"]).to_contain_text("Bearing unit at the left end LAN (assumed)")
    expect(tab["#price"]).to_contain_text("The price assumes “Bearing unit at the left end” LAN")

    tab.choose(left_bearing="LAF")
    tab.button("Copy the order code").click()
    expect(tab["#identity .done"]).to_be_visible()
    tab["#code"].press("ControlOrMeta+V")
    expect(tab.headline).to_have_text("The product of this code exists")
    expect(tab[".beyond"]).to_contain_text(re.compile("left end LAF[;.]"))
    expect(tab["#notice"]).to_be_empty()
    link = tab.link()
    assert state_in(link)[0] == "2"
    assert json.loads(tab.download("Record").path().read_text())["choices"]["left_bearing"] == "LAF"
    expect(new_tab(link)[".beyond"]).to_contain_text(re.compile("left end LAF[;.]"))

    tab["#code"].fill("")
    tab.paste(tab["#code"], EITHER_UNIT)
    expect(tab.headline).to_have_text("The product of this code exists")
    expect(tab[".beyond"]).to_contain_text(re.compile("left end LAF[;.]"))

    # The click puts the code's length into the form, where the next code must not meet it.
    tab.choose(left_face="K")
    tab["#code"].fill("")
    tab.paste(tab["#code"], CODE)
    expect(tab.order_code).to_have_text(CODE)
    tab["#code"].press("Enter")
    tab.download("Record")
    expect(tab["#notice"]).to_contain_text(re.compile("place of: Overall length 1250;.* LAF"))


def test_what_a_code_agrees_with_is_there_when_it_is_cleared(new_tab):
    tab = new_tab(
        fragment(family="urn", choices={"shell": "steel"}, application={"cord_mm": "2000"})
    )
    tab.settle()
    tab.paste(tab["#code"], "URN steel T5 2000")
    tab.button("Clear the code").click()
    expect(tab.order_code).to_have_text("URN steel N3 2000")


def test_nothing_stands_below_an_unreadable_code(example):
    example.choose(grade="T7")
    example["#code"].fill("FEM-E-S 30x5R 1 0")
    for _ in "typed", "refused":
        expect(example["#code-unchecked"]).to_be_visible()
        for hidden in "#outcome", "#product", "#downloads":
            expect(example[hidden]).to_be_hidden()
        example["#code"].press("Enter")
        expect(example["#code-fault"]).to_contain_text("expected tolerance grade")
    example.button("Clear it").click()
    expect(example.order_code).to_contain_text("T7")


def test_each_edit_and_each_selection_is_one_step_back(new_tab):
    tab = new_tab(fragment(family="urn"))
    tab.settle()
    tab.field("reach_mm").press_sequentially("300")
    tab.field("shelf_g").press_sequentially("2500")
    tab.choose(shell="steel")
    first = tab.order_code.inner_text()
    tab[".recommendation"].nth(1).click()
    for typed in "400", "500":
        tab.field("reach_mm").fill(typed)
        tab.field("reach_mm").press("Enter")
    tab.settle()
    second = tab.order_code.inner_text()
    tab.page.wait_for_url(lambda url: state_in(url)[1]["application"].get("reach_mm") == "500")

    for reach, shelf, code in [
        ("400", "2500", second),
        ("300", "2500", second),
        ("300", "2500", first),
        ("300", "2500", "URN glass N3 1000"),
        ("300", "", "URN glass N3 1000"),
        ("", "", "URN glass N3 1000"),
    ]:
        tab.page.go_back()
        expect(tab.field("reach_mm")).to_have_value(reach)
        expect(tab.field("shelf_g")).to_have_value(shelf)
        tab.settle()
        expect(tab.order_code).to_have_text(code)


@pytest.mark.parametrize("device", [PHONE, {}], ids=["tap", "click"])
def test_a_double_tap_acts_once(new_tab, device):
    rows = [{"force_n": f"{n}000", "speed_rpm": "100", "share_pct": "25"} for n in range(1, 5)]
    tab = new_tab(fragment(family="plsa", application={"duty_cycle": rows}), **device)
    tab.settle()
    tab.tap_twice(tab.button("Remove row 1"))
    assert [row[0] for row in tab.cells()] == ["2000", "3000", "4000"]

    tab = new_tab(fragment(family="urn", choices={"shell": "glass"}), **device)
    tab.settle()
    tab.page.get_by_role("checkbox", name="Drip tray").first.click()
    # Whatever the layout, a value now slides to where Apply was.
    apply = tab.button("Apply: Change Shell to steel")
    apply.evaluate(
        """(apply, chip) => apply.addEventListener("click", ({ x, y }) => Object.assign(chip.style,
          { position: "fixed", left: `${x - 9}px`, top: `${y - 9}px`, zIndex: 9 }))""",
        tab.chip("filters", "2").element_handle(),
    )
    tab.tap_twice(apply)
    tab.settle()
    assert tab.chosen() == ["steel", "Drip tray"]


def test_a_mistyped_token_does_not_replace_the_working_one(new_tab):
    tab = new_tab(fragment(family="plsa", application={"stroke_mm": "400"}), token=DESIGN)
    tab.button("Use another token").click()
    tab["#token"].fill(SALES[:-1])
    tab["#token"].press("Enter")
    expect(tab["#token-fault"]).to_contain_text("does not know that token")
    tab.button("Cancel").click()
    tab.choose(grade="T7")
    tab.page.reload()
    tab.settle()
    expect(tab["#token-dialog"]).to_be_hidden()
