"""Pastes and typed units in a list. How a table is read is tested in tests/tables."""

from playwright.sync_api import expect

from tests.page.tab import fragment

CATALOGUE = [("50", "10", "6"), ("25", "30", "22"), ("8,0", "100", "47"), ("2", "1000", "25")]
SMALL_SCREEN = {"viewport": {"width": 375, "height": 600}}


def said(tab):
    return tab.list().get_by_role("status")


def test_a_table_and_then_its_columns(example):
    first = example.cell(1, "force_n")
    example.clear_list()
    rows = "".join(f"Step\t{share}\t{force}\t{speed}\r\n" for force, speed, share in CATALOGUE)
    head = "Phase\tAnteil\tKraft\tDrehzahl\r\n\t\tkN\t\r\n"
    example.paste(first, f"{head}{rows}\t100\t85\t1140\r\n")
    expect(said(example)).to_contain_text("Pasted 4 rows in place of the table.")
    expect(said(example)).to_contain_text("Passed over as a total: line 7")
    assert example.cells() == [[f"{force} kN", *rest] for force, *rest in CATALOGUE]
    example.settle()
    expect(example.headline).to_have_text("64,512 configurations left")
    expect(first).to_be_focused()

    example.paste(first, "\r\n7\r\n")
    expect(said(example)).to_contain_text("Pasted 2 rows from row 1 on.")
    example.paste(example.cell(3, "speed_rpm"), "Speed [m/s]\n0.5")
    expect(said(example)).to_contain_text("Pasted 1 row from row 3 on.")
    assert example.cells() == [
        ["", "10", "", "6"],
        ["7", "30", "", "22"],
        ["8,0 kN", "", "0.5 m/s", "47"],
        ["2 kN", "1000", "", "25"],
    ]


def test_a_typed_unit_picks_its_column(example):
    example.cell(1, "speed_rpm").fill("0.5 m/s")
    example.page.keyboard.press("Tab")
    expect(said(example)).to_contain_text("Moved “0.5 m/s” to Linear speed in row 1")
    example.page.keyboard.type("7")  # in place of the share, which Tab has selected
    assert example.cells()[0][1:] == ["", "0.5 m/s", "7"]

    example.cell(1, "speed_rpm").fill("2 m/s")
    example.page.keyboard.press("Enter")
    expect(said(example)).to_contain_text("“2 m/s” was not moved")
    assert example.cells()[0][1:3] == ["2 m/s", "0.5 m/s"]


def test_slow_replies(example):
    held, first = [], example.cell(1, "force_n")
    example.page.route("**/ReadTable", lambda route: held.append(route))

    def paste(into, text):
        count = len(held)
        example.paste(into, text)
        while len(held) == count:
            example.page.wait_for_timeout(10)

    paste(first, "1\t2\t40\n3\t4\t60")
    paste(example.cell(1, "speed_rpm"), "8\n9")
    with example.page.expect_response("**/ReadTable"):
        held.pop().continue_()
    held.pop().continue_()
    expect(said(example)).to_contain_text("of the table.Pasted 2 rows from row 1 on.")
    assert example.cells() == [["1", "8", "40"], ["3", "9", "60"]]

    paste(first, "5\t5\t100")
    first.fill("6")
    expect(said(example)).to_contain_text("Nothing was pasted: the form was changed")
    held.pop().continue_()
    example.settle()
    assert example.cells() == [["6", "8", "40"], ["3", "9", "60"]]


def test_on_a_phone_units_and_a_refusal_are_in_view(new_tab):
    rows = [{"force_n": "30 kN", "speed_mm_s": "1000", "share_pct": "10"}] * 10
    tab = new_tab(fragment(family="plsa", application={"duty_cycle": rows}), **SMALL_SCREEN)
    cell = tab.cell(6, "speed_mm_s")
    cell.evaluate("cell => cell.scrollIntoView()")
    tab.paste(cell, "Force\tShock\n1\t2")
    expect(said(tab)).to_contain_text('Nothing was pasted: line 1: "Shock" names no column')
    for each in said(tab), cell, cell.locator("+ .unit"):
        expect(each).to_be_in_viewport(ratio=0.99)
    above = said(tab).bounding_box()
    assert above["y"] + above["height"] < cell.bounding_box()["y"]
    expect(tab.cell(6, "force_n").locator("+ .unit")).to_be_hidden()
    cell.fill("-12.3450 m/min")
    assert tab["[data-row]"].evaluate_all("all => all.every(c => c.scrollWidth <= c.clientWidth)")
    assert not tab.overflows()


def test_a_long_table_has_pages_and_fits_into_a_link(example, new_tab):
    rows = [f"{1000 + index}\t100\t0,08" for index in range(1250)]
    rows[1110] = "much\t100\t0,08"
    example.paste(example.cell(1, "force_n"), "\n".join(rows))
    expect(example[".pager"]).to_contain_text("1 to 12 of 1,250 rows")
    assert len(example.cells()) == 12
    example.button("Row 1,111, Axial force").click()
    expect(example.cell(1111, "force_n")).to_be_focused()
    example.cell(1111, "force_n").fill("12 kN")
    example.settle()

    other = new_tab(example.link())
    expect(other[".pager"]).to_contain_text("1,250 rows")
    expect(other["#particulars"]).to_contain_text("Peak force12,000 N")


def test_a_paste_that_shows_no_mark_needs_review(example):
    example.paste(example.cell(1, "force_n"), "48.756\t10\t40\n2000\t20\t60\n")
    example.settle()
    expect(example["#identity .badge.warn"]).to_contain_text(["Needs review"])
    expect(example["main"]).to_contain_text("is read as 48.756 N, not 48756 N")
