"""The page in a browser's tab, as a user works it."""

import base64
import json
import re
import zlib

from playwright.sync_api import expect

PATIENCE_MS = 20_000
# The test vector of docs/answers.md, which fits the catalogue's example.
CODE = "FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1"
PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}

# Chromium logs every refused call. What the page makes of the refusal is for the test to say.
_REFUSED = re.compile(r"Failed to load resource: .*(status of 40[0134]|ERR_FAILED)")


def state_in(link):
    """A link's format and its state."""
    version, packed = link.partition("#")[2].split(".")
    return version, json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "==")))


def fragment(**state):
    """The end of a link."""
    deflated = zlib.compress(json.dumps(state).encode())
    return "#1." + base64.urlsafe_b64encode(deflated).decode().rstrip("=")


class Tab:
    def __init__(self, browser, address, token, device):
        context = browser.new_context(permissions=["clipboard-read", "clipboard-write"], **device)
        context.set_default_timeout(PATIENCE_MS)
        if token:
            context.add_init_script(f"sessionStorage['axisfit.token'] ??= '{token}'")
        self.page = page = context.new_page()
        self.complaints, self._has_touch = [], device.get("has_touch")
        page.on("pageerror", self.complaints.append)
        page.on("console", self._note)
        page.goto(address)
        self.headline = page.locator(".headline")
        self.order_code = page.locator(".order-code")

    def _note(self, message):
        if not ("/v1/" in message.location["url"] and _REFUSED.match(message.text)):
            self.complaints.append(message.text)

    def __getitem__(self, selector):
        return self.page.locator(selector)

    def settle(self, phase="fresh"):
        expect(self["main"]).to_have_attribute("data-phase", phase)

    def load_example(self, family):
        self.settle()
        self["#family"].select_option(family)
        self.settle()
        self["#examples button"].first.click()
        self.settle()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def chip(self, option, value):
        named = self.page.locator(".value").get_by_text(value, exact=True)
        return self[f"[aria-labelledby='option-{option}'] > .chip"].filter(has=named)

    def choose(self, **choices):
        for option, value in choices.items():
            self.chip(option, value).click()
            self.settle()

    def chosen(self):
        return self["#options .chosen .value"].all_text_contents()

    def field(self, name):
        return self[f"[id='input-{name}']"]

    def list(self, title=None):
        """The list with this title, or else the first."""
        return (
            self.page.get_by_role("group", name=title, exact=True) if title else self[".list"].first
        )

    def clear_list(self):
        self.list().get_by_role("button", name="Clear", exact=True).click()

    def cell(self, row, column, title=None):
        return self.list(title).locator(f'[data-row="{row - 1}"][data-column={column}]')

    def cells(self):
        rows = self.list().locator("tbody tr")
        values = "rows => rows.map(r => [...r.querySelectorAll('[data-row]')].map(c => c.value))"
        return rows.evaluate_all(values)

    def check(self, title):
        return self[".check"].filter(has=self[".title"].get_by_text(title, exact=True))

    def paste(self, into, text):
        into.focus()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("ControlOrMeta+V")

    def tap_twice(self, control):
        """A double tap or, without a touch screen, a double click."""
        control.scroll_into_view_if_needed()
        box = control.bounding_box()
        middle = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        if self._has_touch:
            self.page.touchscreen.tap(*middle)
            self.page.touchscreen.tap(*middle)
        else:
            self.page.mouse.dblclick(*middle)

    def come_back(self):
        """Returns to the tab. Under Playwright, a tab never really loses the focus."""
        self.page.evaluate(
            "document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))"
        )

    def download(self, name):
        with self.page.expect_download() as started:
            self.button(name).click()
        return started.value

    def link(self):
        self.button("Copy link").click()
        expect(self["#copy-link"]).to_have_class("done")
        return self.page.evaluate("navigator.clipboard.readText()")

    def overflows(self):
        return self["html"].evaluate("page => page.scrollWidth > page.clientWidth")
