"""Pastes from spreadsheets, and errors at their fields."""

from playwright.sync_api import expect

CATALOGUE = [("50", "10", "6"), ("25", "30", "22"), ("8,0", "100", "47"), ("2", "1000", "25 %")]


def test_pastes(example):
    first, remark = example.cell(1, "force_n"), example.list().get_by_role("status")
    example.clear_list()
    rows = "".join(f"{share}\t{force}\t{speed}\r\n" for force, speed, share in CATALOGUE)
    example.paste(first, f'Share\t"Axial force\n[kN]"\tspeed_rpm\r\n{rows}')
    expect(remark).to_have_text("Pasted 4 rows in place of the table.")
    assert example.cells() == [[f"{force} kN", *rest] for force, *rest in CATALOGUE]
    example.settle()
    expect(example.headline).to_have_text("64,512 configurations left")
    expect(first).to_be_focused()

    for text, expected in {
        "1 kN\t10\t40\n2,5\t20\t60\n": [["1 kN", "10", "40"], ["2,5", "20", "60"]],
        "force_kn\tDistance in m\tTime / s\n1\t2\t3": [["1 kn", "2 m", "3"]],
        "Force\tSpeed (mm/s)\tTime (%)\n1\t2\t100": [["1", "2", "100"]],
    }.items():
        example.paste(first, text)
        expect(first).to_have_value(expected[0][0])
        assert example.cells() == expected
    example.paste(example.cell(1, "speed_mm_s"), "7\n8\n")
    expect(remark).to_have_text("Pasted 2 rows from row 1 on.")
    assert example.cells() == [["1", "7", "100"], ["", "8", ""]]

    for text, words in {
        "Kraft kN\tSpeed\n1\t2": "the heading “Kraft kN” does not name one column",
        "Force\tforce_n\n1\t2": "two of its headings",
        "Force\t\n1\t2": "column 2 has no heading",
        "1\t2\t3\t4": "more columns than the table",
        "Force\tSpeed": "no rows",
    }.items():
        example.paste(first, text)
        expect(remark).to_contain_text(words)
        assert example.cells() == [["1", "7", "100"], ["", "8", ""]]


def test_ten_thousand_rows(example, new_tab):
    rows = [f"{1000 + index}\t100\t0,01" for index in range(10_000)]
    rows[7776] = "much\t100\t0,01"
    example.paste(example.cell(1, "force_n"), "\n".join(rows))
    expect(example[".pager"]).to_contain_text("1 to 12 of 10,000 rows")
    assert len(example.cells()) == 12
    example.button("Row 7,777, Axial force").click()
    expect(example.cell(7777, "force_n")).to_be_focused()
    example.cell(7777, "force_n").fill("12 kN")
    example.settle()

    other = new_tab(example.link())
    expect(other[".pager"]).to_contain_text("10,000 rows")
    expect(other["#particulars"]).to_contain_text("Peak force12,000 N")


def test_errors_are_at_their_fields_and_the_answer_is_stale(example):
    for column in "force_n", "speed_rpm", "share_pct":
        example.cell(1, column).fill("")
    example.cell(3, "speed_rpm").fill("1,200")
    example.cell(4, "share_pct").fill("")
    example.field("stroke_mm").fill("9 kg")
    expect(example["#input-stroke_mm-fault"]).to_contain_text("kg")
    expect(example.field("stroke_mm")).to_be_focused()
    # The blank first row is not sent, so the server counts the rows differently.
    expect(example[".faults li"]).to_contain_text(["Row 3, Screw speed: ", "Row 4: "])
    marked = example["[aria-invalid=true]"].evaluate_all(
        "all => all.map(e => e.dataset.key ?? e.id)"
    )
    assert marked == ["2 speed_rpm", "3 force_n", "3 speed_rpm", "3 share_pct", "input-stroke_mm"]

    expect(example["#staleness"]).to_contain_text("Out of date.")
    expect(example["#identity"]).to_have_css("opacity", "0.45")
    exports = []
    example.page.on("request", lambda request: exports.append(request.url.endswith("Export")))
    expect(example.button("Record")).to_be_disabled()
    example.button("Record").click(force=True)
    example.button("Show me").click()
    expect(example.cell(3, "speed_rpm")).to_be_focused()

    example.clear_list()
    example.field("stroke_mm").fill("0,9 m")
    example.settle()
    expect(example["[aria-invalid=true], .faults li"]).to_have_count(0)
    expect(example.button("Record")).to_be_enabled()
    assert set(exports) == {False}


def test_moves_in_place_of_the_duty_cycle(example):
    example.cell(1, "distance_mm", "Moves").fill("0.6 m")
    example.cell(1, "speed_mm_s", "Moves").fill("200")
    example.cell(1, "acceleration_m_s2", "Moves").fill("2")
    expect(example["#input-moving_mass_kg-fault"]).to_contain_text("needed with moves")
    example.field("moving_mass_kg").fill("100")
    expect(example[".faults li"]).to_contain_text("Duty cycle")
    example.clear_list()
    example.settle()
    example.page.get_by_text("Phases of the moves", exact=True).click()
    # 0.1 s and 10 mm to reach the speed, with 100 kg · (2 + 0.01 · 9.81) m/s².
    cells = example.page.get_by_role("row", name="Move 1, speeding up").get_by_role("cell")
    expect(cells).to_contain_text(["Move 1", "0.1", "10", "200", "210"])


def test_a_paste_has_one_decimal_mark(example):
    first = example.cell(1, "force_n")
    example.paste(first, "48.756 N\t10\t12,345\n0,756\t20\t87,655\n")
    expect(first).to_have_value("48756 N")
    assert example.cells()[:2] == [["48756 N", "10", "12,3450"], ["0,756", "20", "87,6550"]]


def test_an_english_unit_in_a_paste_keeps_its_own_mark(example):
    first = example.cell(1, "force_n")
    example.paste(first, "2,500 lbf\t10\t49,5\n100\t20\t50,5\n")
    expect(first).to_have_value("2,500 lbf")


def test_a_paste_that_shows_no_mark_needs_review(example):
    example.paste(example.cell(1, "force_n"), "48.756\t10\t40\n2000\t20\t60\n")
    example.settle()
    expect(example["#identity .badge.warn"]).to_contain_text(["Needs review"])
    expect(example["main"]).to_contain_text("is read as 48.756 N, not 48756 N")
