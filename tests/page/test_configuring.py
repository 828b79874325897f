"""From an application to an order, as an engineer goes."""

import json
import re

from playwright.sync_api import expect

from tests.page.tab import CODE, fragment


def test_the_catalogues_example(new_tab):
    example = new_tab()
    example.load_example("plsa")
    expect(example.headline).to_have_text("64,512 configurations left")
    expect(example["#spoken"]).to_have_text("64,512 configurations left.")
    example.choose(nut="FEM-E-S", size="30x5R", left_form="832")
    expect(example.order_code).to_have_text(CODE)
    expect(example["#identity .badge.warn"]).to_have_text(["Unverified"])
    # The catalogue prints no limit for this unit, and the example states no backlash.
    for title in "Speed of the locating bearings", "Backlash":
        expect(example.check(title).locator(".share")).to_have_text("not checked")
    # 1,000 rpm of the 5,000 rpm that a nut of 30 mm may turn at.
    expect(example.check("Speed of the nut").locator(".share")).to_have_text("20 %passed")
    expect(example.check("Speed of the nut").locator(".used")).to_have_attribute(
        "style", "width: 20%;"
    )
    expect(example["#particulars"]).to_contain_text("PSR 30x5R T5")

    record = json.loads(example.download("Record").path().read_text())
    assert record["id"] == "KVWU6WIM3MLWT2CE"
    assert record["chosen"] == ["nut", "size", "left_form"]
    assert "PSR 30x5R T5" in example.download("Parts CSV").path().read_text()
    assert example.download("Parts XLSX").path().read_bytes().startswith(b"PK")

    assert CODE in example.download("Report").path().read_text()
    expect(example["#charts [role=img] > svg"].first).to_be_visible()

    example.check("Backlash").locator("summary").click()
    example.button("Largest backlash").click()
    expect(example.field("backlash_max_mm")).to_be_focused()


def test_files_and_price_are_those_of_the_selected_recommendation(example):
    expect(example[".total"]).to_be_visible()
    third = example[".recommendation"].nth(2)
    with example.page.expect_response("**/Quote") as quoted:
        third.click()
    code = third.locator(".code").inner_text()
    expect(example.order_code).to_have_text(code)
    assert quoted.value.json()["order_code"] == code
    assert json.loads(example.download("Record").path().read_text())["order_code"] == code

    with example.page.expect_response("**/Quote") as quoted:
        example["#quantity"].fill("3")
    total = float(quoted.value.json()["price"]["total"])
    expect(example[".total"]).to_contain_text(f"{total:,.2f} EUR")
    expect(example["#price"]).to_contain_text("3 pieces at")
    example["#quantity"].fill("2.5")
    expect(example["#quantity-fault"]).to_contain_text("whole number")
    expect(example[".total"]).to_have_count(0)

    example.button("More recommendations").click()
    expect(example[".recommendation"]).to_have_count(6)
    expect(example.button("More recommendations")).to_have_count(0)
    expect(example.order_code).to_have_text(code)


def test_a_rejected_value_and_its_repair_by_keyboard(example):
    keys = example.page.keyboard
    example.chip("size", "20x5R").hover()
    expect(example["#tooltip"]).to_contain_text("24,000 h are needed")
    example.chip("size", "20x5R").click()
    expect(example[".rejection"]).to_contain_text("No change of your other choices")

    example.chip("nut", "ZEM-E-S").focus()
    for key in "End", "Enter":
        keys.press(key)
    example.settle()
    expect(example.chip("nut", "FDM-E-S")).to_be_focused()
    for key in "Tab", "ArrowRight":
        keys.press(key)
    wanted = example.chip("size", "30x5R")
    expect(wanted).to_have_accessible_name("30x5R (rejected)")
    expect(wanted).to_have_accessible_description(re.compile("your choice of: Nut FDM-E-S"))
    keys.press("Enter")
    # Without keep_choices, another size would be offered too.
    expect(example[".repairs li p:first-child"]).to_have_text(["Change Nut to FEM-E-S"])
    for key in "Tab", "Tab", "Enter":
        keys.press(key)
    example.settle()
    assert example.chosen() == ["FEM-E-S", "30x5R"]
    expect(wanted).to_be_focused()

    example.page.go_back()
    expect(example["#options .chosen .value"]).to_have_text(["FDM-E-S"])


def test_when_nothing_fits_nothing_can_be_ordered(example):
    example.choose(size="30x5R")
    example.field("life_h").fill("400000")
    expect(example.headline).to_have_text("Nothing fits")
    expect(example["#product"]).to_be_hidden()
    example["#outcome .repairs button"].first.click()
    expect(example.headline).to_contain_text("left")
    expect(example["#answer"]).to_be_focused()

    example.cell(1, "force_n").fill("5 MN")
    expect(example["#identity"]).to_contain_text("Not valid: do not order it.")
    expect(example[".check.failed"].first).to_be_visible()
    for absent in (
        ".order-code",
        "#downloads",
        "#pricing",
        ".recommendation",
        ".chip.taken >> nth=1",
    ):
        expect(example[absent]).to_be_hidden()


def test_a_code_is_refused_with_its_own_figures(example):
    example["#code"].fill("FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1")
    example["#code"].press("Enter")
    expect(example["#outcome"]).to_contain_text("Nut FEM-E-S 20x5R in grade T7 lasts")
    expect(example["#outcome"]).to_contain_text("Source: Nominal life")
    expect(example["#outcome"]).not_to_contain_text("ZEM-E-S")
    in_order = re.compile("Change Size .* left end .* right end .* Overall length")
    expect(example["#outcome .repairs li"].first).to_contain_text(in_order)


def test_nothing_is_exported_until_the_length_is_known(new_tab):
    tab = new_tab(fragment(family="plsa"))
    tab.settle()
    expect(tab["#downloads button:visible"]).to_have_text(["Report"])
    tab.field("stroke_mm").fill("400")
    expect(tab.button("Record")).to_be_visible()


def test_a_pasted_code(new_tab):
    tab = new_tab(fragment(family="hostile"))
    tab.settle()
    tab.paste(tab["#code"], CODE.lower().replace("x", " × "))
    expect(tab.headline).to_have_text("The product of this code exists")
    expect(tab["#family"]).to_have_value("plsa")
    expect(tab.order_code).to_have_text(CODE)

    tab.field("stroke_mm").fill("5 m")
    expect(tab.headline).to_have_text("The order code is not valid")
    expect(tab["#downloads"]).to_be_hidden()
    tab.field("stroke_mm").fill("")
    expect(tab.headline).to_have_text("The product of this code exists")

    tab["#code"].fill(CODE.replace("T5", "T6"))
    tab["#code"].press("Enter")
    expect(tab["#outcome"]).to_contain_text('there is no "T6"')
    tab["#outcome .repairs button"].first.click()
    expect(tab.headline).to_have_text("The product of this code exists")
    expect(tab["#code"]).to_have_value(re.compile(CODE.replace("T5", "T[57]")))

    tab.choose(left_face="K")
    expect(tab.order_code).to_have_text(re.compile("FEM-E-S 30x5R .* 832K350 412Z200 1310"))
    expect(tab.field("length_mm")).to_have_value("1310")
    expect(tab["#code"]).to_have_value("")


def test_a_users_pack_whose_text_is_markup(new_tab):
    tab = new_tab(fragment(family="hostile"))
    expect(tab.headline).to_have_text("4 configurations left")
    tab.field("load_kg").fill("15")
    expect(tab.headline).to_have_text("2 configurations left")
    tab.choose(constructor="<u>a")
    expect(tab.headline).to_have_text("1 configuration left")
    expect(tab["#identity .badge.warn"]).to_have_text(["Needs review"])
    expect(tab["#price"]).to_contain_text("No price")
    tab.chip("rating_kg", "10").click()
    expect(tab[".rejection"]).to_contain_text("<u>reason</u> 15 kg is above 10 kg.")
    expect(tab["main :is(u, img, script)"]).to_have_count(0)
    seen = tab["main"].text_content()
    tab.field("load_kg").fill("<u>typed</u>")
    tab.settle("failed")
    expect(tab["#input-load_kg-fault"]).to_contain_text("<u>typed</u>")

    expect(tab["h1"]).to_have_text("<img src=x onerror=alert(1)>family")
    shown = set(re.findall(r"<u>(\w+)</u>", seen + tab["main"].text_content()))
    words = "source option meaning input hint rule page result item part advisory reason typed"
    assert shown == set(words.split())
    expect(tab["main :is(u, img, script)"]).to_have_count(0)


def test_every_family_on_a_phone(new_tab):
    tab = new_tab(viewport={"width": 360, "height": 740}, has_touch=True)
    for family in "ball_screw", "ball_spline", "plsa", "roller_bearing":
        tab.load_example(family)
        tab["#options .rejected"].first.tap()
        expect(tab[".rejection .conflicts"]).to_be_in_viewport()
        tab["#to-answer"].tap()
        expect(tab.headline).to_be_in_viewport()
        assert not tab.overflows(), family
        assert tab[".share"].evaluate_all("all => all.every(e => e.scrollWidth <= e.clientWidth)")


def test_a_stated_requirement_that_is_not_checked_is_not_green(new_tab):
    tab = new_tab(fragment(family="plsa"))
    tab.settle()
    tab.paste(tab["#code"], CODE)
    expect(tab["#identity .badges"]).to_contain_text("Exists; not checked against an application")
    tab.field("stroke_mm").fill("500")
    expect(tab["#identity .badge.good"]).to_have_text("Valid for what you stated")
    tab.field("life_h").fill("20000")
    expect(tab.headline).to_have_text("No check fails, but a stated requirement is not checked")
    expect(tab["#identity .badge.good"]).to_have_count(0)
    expect(tab["#identity .callout.warn"].first).to_contain_text("Not checked: Life of the nut")
