"""The report in a real browser."""

import re

import pypdfium2
import pytest
import yaml

from axisfit.packs.files import bundled_root
from axisfit.v1.configurator_pb2 import GetFamilyRequest
from tests.browser import chromium
from tests.reporting.samples import FAMILIES, Report

# A4 less the margins is 177 mm wide.
PRINTED = {"width": round(177 / 25.4 * 96), "height": 1000}


@pytest.fixture(scope="module")
def page(require):
    with chromium(require) as browser:
        yield browser.new_page(viewport=PRINTED)


@pytest.mark.parametrize("family", FAMILIES)
def test_it_keeps_its_policy_and_prints_within_a4(page, bundled, tmp_path, family):
    example = bundled.get_family(GetFamilyRequest(family=family)).examples[0]
    report = Report(bundled, family=family, application=example.application)
    file = tmp_path / report.response.filename
    file.write_text(report.response.html, encoding="utf-8")
    events = []
    page.on("console", lambda message: events.append(message.text))
    page.on("request", lambda request: events.append(request.url))
    page.emulate_media(media="print")
    page.goto(file.as_uri())
    assert events == [file.as_uri()]
    assert page.evaluate("document.documentElement.scrollWidth") == PRINTED["width"]
    sizes = re.findall(rb"/MediaBox \[0 0 (\S+) (\S+)\]", page.pdf(prefer_css_page_size=True))
    assert {(round(float(w)), round(float(h))) for w, h in sizes} == {(595, 842)}


@pytest.mark.parametrize(("example", "most"), [("catalogue-example", 8), ("feed-axis", 13)])
def test_the_signature_ends_the_first_two_pages(page, bundled, tmp_path, example, most):
    request = yaml.safe_load((bundled_root() / "examples" / f"{example}.yaml").read_text())
    (file := tmp_path / "report.html").write_text(Report(bundled, **request).response.html, "utf-8")
    page.goto(file.as_uri())
    printed = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    texts = [sheet.get_textpage().get_text_range() for sheet in printed]
    [signed] = (number for number, text in enumerate(texts, 1) if "Checked by" in text)
    assert signed <= 2 and len(texts) <= most
    assert "Appendix" in texts[signed] and "Appendix" not in texts[signed - 1]
