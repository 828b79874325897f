"""What a calculation report says."""

import base64
import hashlib
import math
import random
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from axisfit.calc import FORMULAS
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ValidateRequest
from benchmarks.workload import requests
from tests.naive.packs.formulas import random_application
from tests.naive.packs.generator import random_pack
from tests.reporting.samples import CODE, FAMILIES, LIFTING, WORKED, Report, charts_of, text_of

OUTCOMES = {1: "✓ passed", 2: "✕ failed", 3: "? not checked"}
HOSTILE = (
    "</title></style></svg><script>alert(1)</script><img src=x onerror='a'> & \"q\" \x01\u202e"
)


@pytest.fixture(scope="module")
def worked(bundled):
    return Report(bundled, order_code=CODE, application=WORKED)


def calculation(report, rule):
    """The rows of a check's calculation, by what stands at their left."""
    [article] = (a for a in report.root.iter("article") if a.findtext("h3/span/code") == rule)
    return {text_of(left): text_of(right) for left, right in article.iter("tr")}


def test_the_head_identifies_the_product(worked):
    head = worked.text("head")
    for part in CODE, "KVWU6WIM3MLWT2CE", "R310EN 3308 (2011-09)", worked.response.revision:
        assert part in head
    assert "Valid as far as it was checked" in head and "Confirm the result" in head
    assert "Governing check: Buckling, at 93.2 % of its limit." in head
    assert (worked.response.valid, worked.response.filename) == (
        True,
        "plsa-KVWU6WIM3MLWT2CE-report.html",
    )


def test_a_check_can_be_followed_by_hand(worked):
    # 18.9 · 29.5 / 1200² · 10⁷ = 3,871.875, and 80 % of that is 3,097.5.
    rows = calculation(worked, "screw.critical_speed")
    assert "root_diameter_mm = 29.5 mm (for 30x5R)" in rows["From the tables"]
    assert "span_mm = 1,200 mm (check 1)" in rows["From above"]
    assert rows["critical_speed_rpm"].startswith(
        "= critical_speed(critical_speed_factor, root_diameter_mm, span_mm) "
        "= critical_speed(18.9, 29.5, 1200) = 3,871.9 rpm"
    )
    assert "ncr = f · d2 / l² · 10⁷" in rows["critical_speed_rpm"]
    assert rows["Must hold"] == (
        "top_speed_rpm ≤ 0.8 * critical_speed_rpm → 1000 ≤ 0.8 * 3871.9 "
        "→ 1,000 rpm ≤ 3,098 rpm: met"
    )


def test_only_what_decided_is_followed(worked):
    rows = calculation(worked, "screw.buckling")
    assert rows["span_mm"] == "= first(free_length_mm, bearing_distance_mm) = 1,200 mm"
    assert "bearing_distance_mm" not in rows


def test_the_other_sections(worked):
    assert ["1", "Buckling", "50,000 N", "≤ 53,645 N", "93.2 %", "✓ passed"] in worked.rows(
        "checks"
    )
    assert "no limiting speed for bearing unit FEC-F" in worked.text("not-checked")
    assert "The application gives no backlash_max_mm." in worked.text("not-checked")
    inputs = worked.rows("application")
    assert ["1", "50,000", "10", "6"] in inputs
    assert ["Life of the machine", "life_h", "40,000 h", "given"] in inputs
    assert ["Overall length", "length_mm", "1,310 mm", "order code"] in inputs
    assert ["Static safety factor", "static_safety", "2", "default"] in inputs
    assert "the span, unless it is given (ours)" in worked.text("assumptions")
    assert all("ours" in source.lower() for _, source in worked.rows("assumptions"))
    assert "Bearing unit LAD for the right end" in worked.text("bom")
    assert len(worked.part("charts").findall(".//svg")) == 4


def test_it_needs_nothing_else_and_its_policy_admits_its_style_alone(worked):
    [style] = worked.root.iter("style")
    digest = base64.b64encode(hashlib.sha256(style.text.encode()).digest()).decode()
    policy = worked.root.find("head/meta[@http-equiv='Content-Security-Policy']").get("content")
    assert policy.startswith(f"default-src 'none'; style-src 'sha256-{digest}';")
    assert not any({"src", "style"} & each.attrib.keys() for each in worked.root.iter())
    for link in worked.root.iterfind(".//*[@href]"):
        assert worked.part(link.get("href").removeprefix("#")) is not None


def test_a_users_pack(hoists):
    application = LIFTING["application"] | {"outdoors": True, "height_m": "5000 cm"}
    report = Report(hoists(), family="hoist", choices={"rope": "steel"}, application=application)
    assert [row[1:] for row in report.rows("choices")][:3] == [
        ["rope", "steel", "chosen"],
        ["drum_mm", "200", "forced"],
        ["left_brake", "none", "assumed"],
    ]
    assert ["Safety", "safety", "3 in place of 2", "required"] in report.rows("application")
    assert calculation(report, "rope.strength") == {
        "From the tables": "strength_n = 30,000 N (for steel)",
        "wear": "= 2 where outdoors",
        "peak_n": "= max_given(load_n, max(lifts.force_n)) "
        "= max_given(missing, max(lifts.force_n)) = 1,000 N",
        "Must hold": "safety * wear * peak_n ≤ strength_n - 20 * height_m "
        "→ 3 * 2 * 1000 ≤ 30000 - 20 * 50 → 6,000 N ≤ 29,000 N: met",
    }
    assert [(at, item, quantity) for at, item, _, quantity in report.rows("bom")] == [
        ("1", "HOIST 200", "1 pcs"),
        ("1.1", "steel", "50 m"),
    ]
    assert "Oil the rope." in report.text("advisories") and "✓ Valid" in report.text("head")


def test_an_invalid_product(hoists):
    report = Report(hoists(), **LIFTING | {"application": {"height_m": 50, "load_n": 1500.2}})
    assert not report.response.valid and "NOT-VALID" in report.response.filename
    assert report.root.findtext("head/title").startswith("NOT VALID")
    assert "NOT VALID: do not order" in report.text("head")
    assert "Needs 3,000.4 N; hemp holds 3,000 N." in report.text("conflicts")
    assert "Rope: steel" in report.text("conflicts")
    assert report.rows("checks")[0][2:] == ["3,000.4 N", "≤ 3,000 N", "100.01 %", "✕ failed"]
    assert "3,000.4 N > 3,000 N: not met" in calculation(report, "rope.strength")["Must hold"]
    assert report.part("bom") is None


def test_a_code_is_refused_with_its_own_figures(bundled):
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    why = Report(bundled, order_code=code, application=WORKED).text("conflicts")
    assert "Nut FEM-E-S 20x5R in grade T7 lasts" in why and "Nominal life" in why
    assert "ZEM-E-S" not in why and "would make it valid" in why


def test_a_product_that_is_not_made(bundled):
    code = "FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1"
    report = Report(bundled, order_code=code)
    assert "NOT VALID" in report.text("head") and code in report.text("head")
    assert "no left end of form 812 in version 120" in report.text("conflicts")
    assert report.part("checks") is None and report.part("calculation") is None


def test_an_unprinted_figure_that_rejects_is_no_pass(bundled):
    choices = {"left_bearing": "FEC-F"}
    request = {"order_code": CODE, "choices": choices, "application": WORKED}
    report = Report(bundled, **request, verified_only=True)
    assert "NOT VALID" in report.text("head") and "counts against" in report.text("head")
    assert "no limiting speed" in report.text("conflicts")


def test_it_says_when_there_is_no_application(bundled, worked):
    assert "No application was given" in Report(bundled, order_code=CODE).text("application")
    assert "No application was given" not in worked.text("application")


def test_a_long_cycle_is_cut_short_and_says_so(bundled):
    cycle = [{"force_n": i, "speed_rpm": 100, "share_pct": 0.01} for i in range(10_000)]
    report = Report(bundled, order_code=CODE, application={"duty_cycle": cycle})
    assert "The first 100 of 10,000 rows" in report.text("application")
    assert "0 to 9,999 N in 10,000 rows" in report.text("calculation")
    assert len(report.response.html) < 120_000


def test_text_from_a_pack_or_a_user_stays_text(hoists):
    quoted = '"' + HOSTILE.encode("unicode_escape").decode().replace('"', '\\"') + '"'
    service = hoists(
        ("[hemp, steel]", "[hemp, steel, <img/src=x>]"),
        ("title: Hoists", f"title: {quoted}\ndescription: {quoted}\nsource: {quoted}"),
        ("default: steel}", f"default: steel, title: {quoted}}}"),
        ("height_m: {", f"height_m: {{title: {quoted}, "),
        ("force_n: {", f"force_n: {{title: {quoted}, "),
        ("  wear:\n", f'  wear:\n    title: {quoted}\n    source: {quoted[:-1]} ours"\n'),
        ("- id: rope.strength", f"- id: rope.strength\n    title: {quoted}\n    source: {quoted}"),
        ("Needs {actual} N; {rope} holds {limit} N.", quoted),
        ("title: Torque", f"title: {quoted}"),
        ('"HOIST {drum_mm}"', quoted),
        ('follows: [weather], when: rope == "steel", message: Oil the rope.', f"message: {quoted}"),
        ("  reach:\n", f"  reach:\n    title: {quoted}\n    y_title: {quoted}\n"),
        ("Force: lifts", f"{quoted}: lifts"),
    )
    shown = HOSTILE[:-2] + "\ufffd\ufffd"
    heavy = LIFTING | {"application": LIFTING["application"] | {"load_n": 9000}}
    valid, invalid = Report(service, **LIFTING), Report(service, **heavy)
    pasted = Report(service, family="hoist", order_code="<img/src=x> 200 50")
    assert "<img/src=x>" in pasted.text("head") and shown in invalid.text("conflicts")
    for section in valid.root.iter("section"):
        assert shown in text_of(section), section.get("id")
    for report in valid, invalid, pasted:
        assert not {each.tag for each in report.root.iter()} & {"script", "img"}
    for chart in charts_of(service, **LIFTING).values():
        svg = ElementTree.fromstring(chart.svg)
        assert shown in svg.get("aria-label")
        assert not any(each.tag.endswith(("script", "img")) for each in svg.iter())


def assert_agrees(service, **request):
    """The report has the outcomes of Validate, and each calculation ends in its own."""
    report, verdict = Report(service, **request), service.validate(ValidateRequest(**request))
    assert report.response.valid == verdict.valid
    expected = {check.rule: OUTCOMES[check.outcome] for check in verdict.configuration.checks}
    found = {}
    for article in report.root.iter("article"):
        if article.get("id").startswith("list-"):  # how a list is derived, which has no outcome
            continue
        ends = [
            row.findtext("td/div/code/b") for row in article.findall(".//tr[@class='criterion']")
        ]
        worst = (
            2 if any(end.endswith("not met") for end in ends) else 3 if "not checked" in ends else 1
        )
        found[article.findtext("h3/span/code")] = OUTCOMES[worst]
        assert text_of(article.find("h3")).endswith(OUTCOMES[worst])
    assert found == expected
    return report


def recalculated(report):
    """For each step that is plain arithmetic: what Python makes of it, and what the report does."""
    known = {name: each.function for name, each in FORMULAS.items() if not each.over_rows}
    known |= {"sqrt": math.sqrt, "pi": math.pi, "inf": math.inf, "abs": abs}
    for chain in report.root.iterfind(".//div[@class='chain']"):
        lines = [text_of(code) for code in chain]
        result = re.match(r"= (-?[\d,.e-]+)( [^;]*)?$", lines[-1])
        if len(lines) == 3 and result and {*re.findall(r"\b[a-z_]\w*", lines[1])} <= known.keys():
            with np.errstate(all="ignore"):
                yield eval(lines[1][2:], dict(known)), float(result[1].replace(",", ""))


@pytest.mark.parametrize("family", FAMILIES)
def test_the_bundled_families_agree_with_validate_and_their_sums_add_up(bundled, family):
    examples = bundled.get_family(GetFamilyRequest(family=family)).examples
    sums = []
    for asked in *examples, *requests(family, 8):
        request = {"choices": asked.choices, "application": asked.application}
        sums += recalculated(assert_agrees(bundled, family=family, **request))
    assert len(sums) > 20
    assert [ours for ours, _ in sums] == pytest.approx([shown for _, shown in sums], rel=1e-3)


@pytest.mark.parametrize("seed", range(30))
def test_random_packs_agree_with_validate(seed, tmp_path):
    rng = random.Random(seed)
    service = Service([random_pack(rng).write(tmp_path)])
    for _ in range(3):
        assert_agrees(service, family="toy", application=random_application(rng))


def test_the_same_request_gives_the_same_report(bundled, worked):
    assert Report(Service(), order_code=CODE, application=WORKED).response == worked.response


@pytest.mark.parametrize(
    ("application", "verdict"),
    [
        ({}, "The product exists, but nothing is checked"),
        ({"stroke_mm": 500, "life_h": 1000}, "No check fails, but a stated requirement is not"),
    ],
)
def test_the_verdict_claims_no_more_than_was_checked(bundled, application, verdict):
    assert verdict in Report(bundled, order_code=CODE, application=application).response.html
