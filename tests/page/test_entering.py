"""Typed values, and errors at their fields."""

from playwright.sync_api import expect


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
    example["summary"].get_by_text("Moves", exact=True).click()
    example.cell(1, "distance_mm", "Moves").fill("0.6 m")
    example.cell(1, "speed_mm_s", "Moves").fill("200")
    example.cell(1, "acceleration_m_s2", "Moves").fill("2")
    expect(example["#input-moving_mass_kg-fault"]).to_contain_text("needed with moves")
    example.field("moving_mass_kg").fill("100")
    expect(example[".faults li"]).to_contain_text("Duty cycle")
    example.clear_list()
    example.settle()
    # 0.1 s and 10 mm to reach the speed, with 100 kg · (2 + 0.01 · 9.81) m/s².
    cells = example.page.get_by_role("row", name="Move 1, speeding up").get_by_role("cell")
    expect(cells).to_contain_text(["Move 1", "0.1", "10", "200", "210"])
