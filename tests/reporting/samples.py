"""Requests and a pack for the tests of charts and reports, and a way to read a report."""

import re
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

from axisfit.v1.reporting_pb2 import GetChartsRequest, GetReportRequest
from tests.packs import toy

FAMILIES = ("plsa", "ball_screw", "ball_spline", "roller_bearing")
CODE = "FEM-E-S 30x5R 1 0 T5 R 832Z350 412Z200 1310 1 1"
CYCLE = [
    {"force_n": force, "speed_rpm": speed, "share_pct": share}
    for force, speed, share in [(50000, 10, 6), (25000, 30, 22), (8000, 100, 47), (2000, 1000, 25)]
]
WORKED = {"duty_cycle": CYCLE, "life_h": 40000, "operating_share_pct": 60, "free_length_mm": 1200}

# The rope's own weight takes 20 N for each metre from what it can lift.
CHARTED = toy.changed(("at_most: strength_n", "at_most: strength_n - 20 * height_m")) + (
    """\
charts:
  reach:
    sweep: height_m
    from: 10
    to: 100
    rules: [rope.strength]
  cycle:
    width: lifts.time_s
    unit: N
    lines: {Force: lifts.force_n, Peak: peak_n}
"""
)
LIFTING = {
    "family": "hoist",
    "choices": {"rope": "hemp"},
    "application": {
        "height_m": 50,
        "lifts": [{"force_n": 1000, "time_s": 10}, {"force_n": 200, "time_s": 30}],
    },
}


def charts_of(service, **request):
    return {chart.id: chart for chart in service.get_charts(GetChartsRequest(**request)).charts}


class Report(HTMLParser):
    """A report as a tree. Tags that do not pair up fail the test."""

    def __init__(self, service, **request):
        super().__init__()
        self.response = service.get_report(GetReportRequest(**request))
        self._builder = TreeBuilder()
        self.feed(self.response.html)
        self.root = self._builder.close()

    def handle_starttag(self, tag, attributes):
        self._builder.start(tag, dict(attributes))
        if tag in ("meta", "br", "wbr"):
            self._builder.end(tag)

    def handle_endtag(self, tag):
        assert self._builder.end(tag).tag == tag

    def handle_data(self, data):
        self._builder.data(data)

    def part(self, name):
        return self.root.find(".//header" if name == "head" else f".//*[@id='{name}']")

    def steps(self, title):
        """The rows of a check's calculation, by what stands at their left."""
        heading = re.compile(rf"\d+\. {re.escape(title)}( \[.*)?")
        articles = self.root.iter("article")
        [found] = (a for a in articles if heading.fullmatch(text_of(a.find("h3/span"))))
        return {text_of(left): text_of(right) for left, right in found.iter("tr")}

    def cited(self, kind):
        """The assumptions, sources or equations, without their labels."""
        return [text_of(each).partition(" ")[2] for each in self.part(kind).iter("li")]

    def text(self, name):
        return text_of(self.part(name))

    def rows(self, name):
        return [list(map(text_of, row)) for row in self.part(name).findall(".//tbody/tr")]


def text_of(element):
    return re.sub(r"\s+", " ", "".join(element.itertext())).strip()
