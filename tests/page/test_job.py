"""From a mass and its moves to an axis, on a server with all the bundled families."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.page.tab import PHONE, fragment, state_in
from tests.serving.web import Web

NAME = re.compile(r"\b[a-z]+(?:_[a-z0-9]+)+\b")
MOVES = [{"distance_mm": each, "time_s": "1.5", "dwell_s": "3.5"} for each in ("600", "-600")]
LIFT = {"moving_mass_kg": "250", "vertical": "true", "moves": MOVES, "life_h": "32000"}


@pytest.fixture
def visit(new_tab, server_url):
    def visit(link="", **device):
        tab = new_tab(f"{server_url}/{link}", token=None, **device)
        tab.settle()
        return tab

    return visit


def row(tab, title):
    return tab[".comparison tr"].filter(has=tab["th"].get_by_text(title, exact=True)).locator("td")


def test_from_the_job_to_an_axis(visit):
    tab = visit()
    expect(tab.headline).to_have_text("Enter the job")
    tab.field("moving_mass_kg").fill("250")
    tab.field("vertical").check()
    tab.list().get_by_role("button", name="Add a row").click()
    for number, distance in enumerate(("600", "-600"), 1):
        for column, text in ("distance_mm", distance), ("speed_mm_s", "600"):
            tab.cell(number, column).fill(text)
        tab.cell(number, "acceleration_m_s2").fill("1.2")
    tab.field("life_h").fill("10000")
    tab.settle()
    expect(tab.headline).to_have_text("5 families to compare")
    assert state_in(tab.link())[0] == "2"
    titles = tab[".comparison thead .line"].all_inner_texts()
    best = row(tab, "Smallest that fits").nth(titles.index("Axes with a ball screw"))
    codes = best.locator(".code").all_inner_texts()

    tab.button("Open Axes with a ball screw").click()
    expect(tab[".part-codes .code"]).to_have_text(codes)
    expect(tab[".part-codes td:first-child"]).to_contain_text(["Screw", "Motor"])
    # 600 mm/s is reached in 0.5 s and 150 mm, with 250 kg × (9.81 + 1.2) m/s² = 2,752.5 N.
    phases = tab[".result-table tbody tr"]
    expect(phases.first.locator("td")).to_contain_text(["speeding up", "0.5", "150", "2,752"])
    torque = tab["figure"].filter(has_text="Torque of the motor")
    expect(torque).to_contain_text(re.compile("Time.*Limit for its peak.*Limit for the RMS", re.S))
    # At its shortest, the screw is the one that is recommended.
    length = codes[0].split()[-3]
    expect(tab["[id='input-screw.length_mm-range']"]).to_contain_text(f"product fits: {length} to")

    tab.page.go_back()
    expect(tab.headline).to_have_text("5 families to compare")


def test_what_a_family_cannot_check_or_do_is_said(visit):
    tab = visit(fragment(family="", application=LIFT | {"deflection_max_mm": "1"}))
    expect(row(tab, "Stated, but not checked").first).to_contain_text("deflection")
    tab.button("Open Rexroth planetary screw assemblies").click()
    expect(tab["#notice"]).to_contain_text(re.compile("Left out, .*deflection"))
    tab.settle()

    tab.choose(grade="T5")
    tab.field("moving_mass_kg").fill("200 t")
    tab.button("Compare the families").click()
    expect(tab["#notice"]).to_contain_text("without your choices")
    expect(tab.headline).to_have_text("Nothing fits")
    expect(tab["#outcome"]).to_contain_text("Comes closest, but is not valid")
    expect(tab[".comparison"]).to_have_count(0)


def test_the_job_says_what_is_wrong_in_its_own_words(visit):
    phase = {"force_n": "1", "radial_force_n": "1", "speed_rpm": "1", "share_pct": "100"}
    tab = visit(fragment(family="", application={"duty_cycle": [phase]}))
    expect(tab["#outcome"]).to_contain_text("takes no “Radial force”")
    # Other lists and inputs have columns of the same names, with other titles.
    moves = [{"distance_mm": "1", "speed_mm_s": "1", "force_n": "1"}]
    tab.page.goto(
        tab.page.url.partition("#")[0] + fragment(family="", application=LIFT | {"moves": moves})
    )
    expect(tab[".faults li"]).to_contain_text("“Process force against the move” and “Speed”")


def test_recommendations_in_a_table(example):
    example.page.get_by_text("Compare them").click()
    codes = example[".recommendation .code"].all_inner_texts()
    expect(row(example, re.compile("^Size"))).to_have_text([code.split()[1] for code in codes])
    expect(row(example, "Nut")).to_have_count(0)  # the same in all three
    # The catalogue's 1,000 rpm, as its duty cycle states the screw's speed.
    expect(row(example, "Top speed (rpm)")).to_have_text(["1,000"] * 3)
    example[".recommendation"].nth(2).click()
    expect(example[".comparison mark"]).to_have_text("No. 3")
    expect(example[".total"]).to_contain_text(
        row(example, "Price of one piece").nth(2).inner_text()
    )
    assert len(set(row(example, "Price of one piece").all_inner_texts())) > 1


def test_an_axis_on_a_phone(visit):
    tab = visit(fragment(family="", application=LIFT), **PHONE)
    assert not tab.overflows()
    tab.button("Open Axes with a ball screw").tap()
    tab.page.get_by_text("Compare them").tap()
    expect(tab["#charts svg"].first).to_be_visible()
    assert not tab.overflows()


def as_typed(value):
    """An application from the API, with the text that a link holds for each value."""
    if isinstance(value, list):
        return [*map(as_typed, value)]
    if isinstance(value, dict):
        return {name: as_typed(each) for name, each in value.items() if each is not None}
    return value if isinstance(value, str) else json.dumps(value)


def test_people_see_no_names(visit, server_url):
    tab = visit()
    for family in tab["#family option"].evaluate_all("all => all.map(each => each.value)"):
        if family:
            # By a link, which spares working out and drawing the answer to the empty form first.
            example, *_ = Web(server_url).call("GetFamily", {"family": family}).json["examples"]
            stated = {name: as_typed(example.get(name, {})) for name in ("application", "choices")}
            tab.page.goto(f"{server_url}/{fragment(family=family, **stated)}")
            expect(tab["#family"]).to_have_value(family)
        else:
            tab["#examples button"].first.click()
        tab.settle()
        if family and tab["#options .rejected"].count():
            tab["#options .rejected"].first.dispatch_event("click")
        # Folded text counts too, and so does what is read aloud.
        words = tab["body"].evaluate(
            """body => [...body.querySelectorAll("*")].flatMap(each => [
              ...[...each.childNodes].map(node => node.nodeValue), each.ariaLabel, each.title,
            ]).join(" ")"""
        )
        assert NAME.findall(words) == [], family
