"""Links, slow and lost replies, and tokens."""

import base64
import zlib

from playwright.sync_api import expect

from tests.page.tab import fragment, state_in
from tests.serving.servers import DESIGN, SALES

# Holds back each reply to a request that has this text, and ignores that it is aborted: the worst
# case, in which the reply is already on its way when the next question is asked.
HOLD = """text => {
  const plain = fetch;
  window.held = [];
  window.fetch = async (url, options) => {
    if (!options.body.includes(text)) return plain(url, options);
    const body = await (await plain(url, { ...options, signal: null })).json();
    await new Promise((release) => held.push(release));
    return { ok: true, json: async () => body };
  };
}"""
RELEASE = "async () => { held.forEach((release) => release()); await new Promise(setTimeout) }"


def test_a_shared_link(example, new_tab):
    example.choose(grade="T7")
    example.field("life_h").fill("30 000 h")
    example.settle()
    example[".recommendation"].nth(1).click()
    link = example.link()
    example.page.wait_for_url(link)
    packed = link.partition("#1.")[2]
    assert SALES.encode() not in zlib.decompress(base64.urlsafe_b64decode(packed + "=="))

    other = new_tab(link)
    expect(other.order_code).to_have_text(example.order_code.inner_text())
    expect(other.headline).to_have_text(example.headline.inner_text())
    expect(other.field("life_h")).to_have_value("30 000 h")
    assert (other.chosen(), other.cells()) == (["T7"], example.cells())
    expect(other["#notice"]).to_be_empty()


def test_a_link_has_format_2_only_if_it_needs_it(new_tab):
    tab = new_tab(fragment(family="urn"))
    tab.settle()
    version, state = state_in(tab.link())
    first = "family revision application choices code verifiedOnly pageSize selected quantity"
    assert (version, list(state)) == ("1", first.split())

    tab.chip("shell", "glass").press("Delete")
    tab["#day"].fill("2019-12-31")
    tab.page.wait_for_url(lambda url: state_in(url)[1].get("day") if "#" in url else False)
    assert state_in(tab.page.url)[0] == "2"
    other = new_tab(tab.page.url)
    expect(other.order_code).to_have_text("URN steel N3 1000")
    expect(other.chip("seal", "T5")).to_contain_text("(rejected)")

    other.page.goto(
        other.page.url.partition("#")[0] + fragment(family="urn", exclusions={"shell": ["tin"]})
    )
    expect(other["#notice"]).to_contain_text("no place here: the excluded Shell tin")


def test_damaged_and_outdated_links(new_tab, url):
    whole = fragment(family="hostile", application={"load_kg": "15"})
    tab = new_tab(whole)
    expect(tab.headline).to_have_text("2 configurations left")
    for damaged, words in {
        whole[:-3]: "damaged",
        "#family=hostile": "damaged",
        fragment(family="hostile", application={"load_kg": [[]]}): "damaged",
        fragment(family="hostile", selected=-1): "damaged",
        fragment(family="gone"): "no family “gone”",
        fragment(family="hostile", revision="old"): "rules have changed",
        fragment(family="hostile", choices={"rating_kg": "30"}): "here: Rating",
        fragment(family="hostile", application={"load_kg": [{"a": "1"}]}): "here: <u>input</u>",
    }.items():
        tab.page.goto(f"{url}/{damaged}")
        expect(tab["#notice"]).to_contain_text(words)
        tab.settle()
        tab.button("Dismiss").click()


def test_a_slow_reply_does_not_overwrite_a_newer_one(new_tab):
    tab = new_tab(fragment(family="hostile"))
    tab.settle()
    tab.page.evaluate(HOLD, '"load_kg":"99"')
    tab.field("load_kg").fill("99")
    tab.page.wait_for_function("() => held.length")
    expect(tab["#staleness"]).to_have_text("Updating…")
    expect(tab.button("Report")).to_be_disabled()
    tab.field("load_kg").fill("15")
    expect(tab.headline).to_have_text("2 configurations left")
    tab.page.evaluate(RELEASE)
    assert tab.headline.inner_text() == "2 configurations left"


def test_a_lost_reply_can_be_asked_for_again(new_tab):
    tab = new_tab(fragment(family="hostile"))
    tab.settle()
    tab.page.route("**/Configure", lambda route: route.abort(), times=1)
    tab.chip("rating_kg", "20").click()
    expect(tab["#staleness"]).to_contain_text("Out of date. The server cannot be reached")
    tab.button("Try again").click()
    expect(tab.headline).to_have_text("2 configurations left")


def test_tokens(new_tab):
    tab = new_tab(fragment(family="plsa", application={"stroke_mm": "400"}), token=None)

    def enter(token):
        tab["#token"].fill(token)
        tab["#token"].press("Enter")

    tab.button("Cancel").click()
    expect(tab["#notice"]).to_contain_text("needs a token")
    tab.button("Try again").click()
    enter("wrong")
    expect(tab["#token-fault"]).to_contain_text("does not know that token")
    enter(DESIGN)
    expect(tab["#price"]).to_contain_text("your token has no right to prices")
    tab.button("Use another token").click()
    enter(SALES)
    expect(tab[".total"]).to_contain_text("EUR")
    tab.page.reload()
    expect(tab[".total"]).to_contain_text("EUR")


def test_a_server_without_tokens_or_prices(new_tab, server_url):
    tab = new_tab(f"{server_url}/{fragment(family='plsa')}", token=None)
    expect(tab["#price"]).to_have_text("No price: this server has no price list.")
