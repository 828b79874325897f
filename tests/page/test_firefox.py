"""The main path in Firefox: from the job to a priced product, its record, and back."""

import json
import shutil

import pytest
from selenium import webdriver
from selenium.common import StaleElementReferenceException
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

from tests.page.tab import PATIENCE_MS
from tests.serving.servers import SALES


class Window:
    def __init__(self, driver):
        self.driver = driver
        self.until = WebDriverWait(
            driver, PATIENCE_MS / 1000, 0.05, [StaleElementReferenceException]
        ).until

    def find(self, selector, text=""):
        """The first element that shows a text, once the answer is fresh or a dialog is open."""

        def found(driver):
            if driver.find_elements("css selector", "[data-phase=fresh], dialog[open]"):
                every = driver.find_elements("css selector", selector)
                return next((e for e in every if e.is_displayed() and text in e.text), None)
            return None

        return self.until(found, f"no {selector} with {text!r}")


@pytest.fixture
def window(require, tmp_path):
    firefox = shutil.which("firefox-esr") or shutil.which("firefox")
    require(firefox, "Firefox")
    require(geckodriver := shutil.which("geckodriver"), "geckodriver")
    options = webdriver.FirefoxOptions()
    options.binary_location = firefox
    for argument in "-headless", "--width=1440", "--height=1000":
        options.add_argument(argument)
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(tmp_path))
    with webdriver.Firefox(options, webdriver.FirefoxService(geckodriver)) as driver:
        yield Window(driver)


def test_the_main_path(window, url, tmp_path):
    window.driver.get(url)
    window.find("#token").send_keys(SALES, Keys.ENTER)
    window.find(".headline", "Enter the job")
    window.find("#examples button", "vertical lift").click()
    window.find(".comparison .prices", "EUR")
    window.find("[aria-label='Open Rexroth planetary screw assemblies']").click()
    window.find("h1", "planetary")

    window.find(".recommendation + .recommendation").click()
    code = window.find(".recommendation:has(:checked) .code").text
    window.find("#input-life_h").send_keys(Keys.HOME, Keys.DELETE, "1", Keys.ENTER)
    assert window.find(".order-code").text == code
    window.find(".total", "EUR")
    window.find("#charts svg")
    window.find("#downloads button", "Record").click()
    (saved,) = window.until(lambda _: [p for p in tmp_path.glob("*.json") if p.stat().st_size])
    record = json.loads(saved.read_text())
    assert (record["order_code"], record["chosen"]) == (code, [])
    assert saved.name.startswith(code)

    for _ in "the edit", "the selection", "the family":
        window.driver.back()
    window.find(".headline", "to compare")
