"""What a calculation report says."""

import base64
import hashlib
import math
import random
import re
from xml.etree import ElementTree

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ValidateRequest
from benchmarks.workload import requests
from tests.naive.packs.formulas import random_application
from tests.naive.packs.generator import random_pack
from tests.reporting.samples import CODE, FAMILIES, LIFTING, WORKED, Report, charts_of, text_of

OUTCOMES = {1: "✓ passed", 2: "✕ failed", 3: "? not checked"}
LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
SIGNS = str.maketrans(
    {"·": "*", "−": "-", ",": "", ";": ",", "√": "sqrt", "⌈": "ceil(", "⌉": ")", "′": "_"}
)
FUNCTIONS = {"sqrt": math.sqrt, "ceil": math.ceil, "ln": math.log, "π": math.pi, "g": 9.81}
FUNCTIONS |= {f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos)}
HOSTILE = (
    "</title></style></svg><script>alert(1)</script><img src=x onerror='a'> & \"q\" \x01\u202e"
)


@pytest.fixture(scope="module")
def worked(bundled):
    return Report(bundled, order_code=CODE, application=WORKED)


def test_the_signed_pages_say_what_was_checked_for_what(worked):
    signed = worked.text("summary")
    for part in CODE, "KVWU6WIM3MLWT2CE", "R310EN 3308 (2011-09)", worked.response.revision:
        assert part in signed
    assert "Valid as far as it was checked" in signed and "Confirm the result" in signed
    assert "Governing check: Buckling, at 93.2 % of its limit." in signed
    assert ["1", "Buckling", "50,000 N", "≤ 53,645 N", "93.2 %", "✓ passed"] in worked.rows(
        "checks"
    )
    assert "no limiting speed for bearing unit FEC-F" in signed
    assert "Not stated: Largest backlash." in signed
    assert ["1", "50,000", "10", "6"] in worked.rows("application")
    assert "Life of the machine40,000 h" in signed and "(order code)1,310 mm" in signed
    assert "Static safety factor: 2;" in signed
    assert signed.endswith("ProjectPrepared byChecked byDate")
    assert (worked.response.valid, worked.response.filename) == (
        True,
        "plsa-KVWU6WIM3MLWT2CE-report.html",
    )


def test_a_check_can_be_followed_by_hand(worked):
    # 18.9 · 29.5 / 1200² · 10⁷ = 3,871.875, and 80 % of that is 3,097.5.
    rows = worked.steps("Critical speed")
    assert "Root diameter 29.5 mm (for 30x5R)" in worked.steps("Buckling")["From the tables"]
    assert rows["From the tables"] == "Critical speed factor 18.9 (for fixed-floating)"
    assert re.sub(r" \[\w+\]", "", rows["Critical speed"]) == (
        "ncr = f · d2 / l² · 10⁷ = 3,871.9 rpm with f = Critical speed factor = 18.9; "
        "d2 = Root diameter = 29.5 mm; l = Unsupported length = 1,200 mm"
    )
    label = re.search(r"\[(E\d+)\]", rows["Critical speed"])[1]
    assert "PLSA catalogue, page 54, formula 12" in worked.text(f"reference-{label}")
    assert rows["Must hold"] == (
        "Top speed ≤ 0.8 · Critical speed → 1,000 rpm ≤ 0.8 · 3,871.9 rpm "
        "→ 1,000 rpm ≤ 3,098 rpm: met"
    )


def test_aliases_flags_conversions_and_what_did_not_decide_make_no_step(worked):
    # The span is the length that is given, and the rating is that of the table, in kN.
    assert list(worked.steps("Buckling")) == [
        "From the tables",
        "Peak force",
        "Mounting, for buckling",
        "Buckling load",
        "Must hold",
    ]
    rows = worked.steps("Static load on the nut with safety factor 2")
    assert list(rows) == ["From above", "From the tables", "Static load rating needed", "Must hold"]
    assert rows["From above"] == "Peak force (check 1)"


def test_the_appendix(worked):
    assumed = worked.cited("assumptions")
    assert "the span, unless it is given (ours)" in assumed[0]
    assert all("ours" in each.lower() for each in assumed)
    assert f"{len(assumed)} assumptions that are not the maker's" in worked.text("assumed")
    # This one is behind a flag, which has no step.
    assert "the belt may be on any journal (ours)" in worked.text("assumptions")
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
    assert report.rows("choices")[:3] == [
        ["Rope", "steel", "chosen"],
        ["Drum", "200", "forced"],
        ["Left brake", "none", "assumed"],
    ]
    assert "Safety (required)3 in place of 2" in report.text("application")
    assert report.steps("Rope strength") == {
        "From the tables": "Strength 30,000 N (for steel)",
        "Must hold": "Safety · Wear · Peak ≤ Strength − 20 · Height "
        "→ 3 · 2 · 1,000 N ≤ 30,000 N − 20 · 50 m → 6,000 N ≤ 29,000 N: met",
        "Peak": "max(Force) = 1,000 N",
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
    assert "Rope: steel" in report.text("repairs")
    assert report.rows("checks")[0][2:] == ["3,000.4 N", "≤ 3,000 N", "100.01 %", "✕ failed"]
    assert "3,000.4 N > 3,000 N: not met" in report.steps("Rope strength")["Must hold"]
    assert report.part("bom") is None


def test_a_code_is_refused_with_its_own_figures(bundled):
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    why = Report(bundled, order_code=code, application=WORKED).text("conflicts")
    assert "Nut FEM-E-S 20x5R in grade T7 lasts" in why and "Nominal life" in why
    assert "ZEM-E-S" not in why and "would make it valid" in why


def test_a_product_that_is_not_made(bundled):
    code = "FEM-E-S 20 x 5R 1 0 T7 R 812Z120 412Z120 1250 1 1"
    report = Report(bundled, order_code=code)
    assert "NOT VALID" in report.text("head") and code in report.text("product")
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
    assert "10,000 rows, of which the first 100 are in the appendix" in report.text("application")
    assert report.rows("application") == [["All", "0 to 9,999", "100", "0.01"]]
    assert "The first 100 of 10,000 rows" in report.text("appendix")
    assert "max(Axial force) = 9,999 N" in report.text("calculation")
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
    assert "<img/src=x>" in pasted.text("product") and shown in invalid.text("conflicts")
    for section in valid.root.iter("section"):
        assert shown in text_of(section) or section.get("id") == "assumed", section.get("id")
    for report in valid, invalid, pasted:
        assert not {each.tag for each in report.root.iter()} & {"script", "img"}
    for chart in charts_of(service, **LIFTING).values():
        svg = ElementTree.fromstring(chart.svg)
        assert shown in svg.get("aria-label")
        assert not any(each.tag.endswith(("script", "img")) for each in svg.iter())


def assert_agrees(service, **request):
    """The signed pages have the outcomes of Validate, and each calculation ends in its own."""
    report, verdict = Report(service, **request), service.validate(ValidateRequest(**request))
    assert report.response.valid == verdict.valid
    signed = report.part("summary")
    found = {text_of(r[0]): text_of(r[-1]) for r in signed.iterfind("*[@id='checks']//tbody/tr")}
    found |= {each.text: OUTCOMES[1] for each in signed.iterfind(".//*[@id='met']/span/span")}
    found |= {text_of(r[0]): OUTCOMES[3] for r in signed.iterfind("*[@id='not-checked']//tr")}
    checks = verdict.configuration.checks
    assert sorted(found.values()) == sorted(OUTCOMES[check.outcome] for check in checks)
    for number, outcome in found.items():
        article = report.part(f"check-{number}")
        ends = [] if article is None else article.findall(".//tr[@class='criterion']/td/div/b")
        assert any(text_of(end).endswith("not met") for end in ends) == (outcome == OUTCOMES[2])
    reviews = [each for each in verdict.configuration.advisories if each.needs_review]
    assert len(signed.findall("*[@id='reviews']//li")) == len(reviews)
    return report


def as_python(element):
    """A formula as it is printed, without its units."""
    inner = (element.text or "") + "".join(as_python(e) + (e.tail or "") for e in element)
    if element.get("class") == "unit":
        return ""
    return f"**({inner})" if element.tag == "sup" else inner


def calculated(formula, **known):
    """What a printed formula comes to. None if it has words in it."""
    formula = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: f"**({m[0].translate(LOWERED)})", formula)
    formula = re.sub(r"\|([^|]+)\|", r"abs(\1)", formula)
    formula = re.sub(r"(sin|cos) (\w)", r"\1(\2)", formula).translate(SIGNS)
    try:
        return eval(formula, FUNCTIONS | known)
    except (SyntaxError, NameError, ZeroDivisionError):
        return None


def recalculated(report):
    """For each line with figures for all that it reads: what they come to, and what it says."""
    for line in report.root.iterfind(".//article//td/div[b]"):
        result = re.fullmatch(r"([−\d,.]+)( [^;]*)?", text_of(line.find("b")))
        ours = None
        if (equation := line.find("span[@class='equation']")) is not None:
            given = (as_python(a).split("=") for a in line.iterfind(".//*[@class='argument']"))
            known = {each[0].strip().translate(SIGNS): calculated(each[-1]) for each in given}
            known = {symbol: figure for symbol, figure in known.items() if figure is not None}
            ours = calculated(as_python(equation).partition(" = ")[2], **known)
        elif line.get("class") == "chain" and (figures := line.find("span")) is not None:
            ours = calculated(as_python(figures))
        if result and ours is not None:
            yield ours, calculated(result[1])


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


@pytest.mark.parametrize("more", [{}, {"left_form": "412", "left_version": "200"}])
def test_an_assumed_value_that_fails_is_named_and_blames_no_choice(bundled, more):
    report = Report(bundled, family="plsa", application=WORKED, assumed={"size": "20x5R"} | more)
    assert not report.response.valid
    assert "Nothing with these choices" not in report.response.html
    assert "20x5R" in report.text("product" if more else "assumed")


def test_the_day_is_stated_where_it_matters(invented, hoists):
    last, late = (
        Report(invented, family="urn", choices={"seal": "T3"}, day=day)
        for day in ("2020-06-30", "2020-07-01")
    )
    assert "2020-06-30" in last.text("approval")
    assert "day 2020-06-30 ≤ last day 2020-06-30 → met" in last.text("calculation")
    assert "day 2020-07-01 ≤ last day 2020-06-30 → not met" in late.text("calculation")
    assert "2020-07-01" not in Report(hoists(), family="hoist", day="2020-07-01").response.html
