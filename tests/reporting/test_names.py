"""People read titles and formulas, never a pack's names or its code."""

import re

import pytest
import yaml

from axisfit.calc import FORMULAS
from axisfit.packs.files import PackFiles, bundled_root
from axisfit.reporting.equations import equation
from axisfit.v1.configurator_pb2 import GetFamilyRequest, ListFamiliesRequest
from tests.packs import toy
from tests.reporting.samples import LIFTING, WORKED, Report, charts_of, text_of

# A maker's document number, in capitals, may have underscores.
NAME = re.compile(r"\w*(?:[a-z]_|_[a-z])\w*")
CODE = re.compile(r"\*|==|!=|\b(?:if|else|true|false|inf)\b|\b(?:given|first|abs|sqrt)\(|\[[^AES]")
TEXTS = {
    "title",
    "description",
    "source",
    "message",
    "not_checked",
    "at_best",
    "needs",
    "title_with",
}


def assert_plain(report):
    body = report.root.find("body")
    for code in body.iter("code"):
        code.clear()  # an order code is what it is
    labels = [svg.get("aria-label", "") for svg in body.iter("svg")]
    assert not NAME.findall(" ".join([*body.itertext(), *labels]))
    for formula in body.iterfind(".//article//td"):
        assert not CODE.findall(text_of(formula)), text_of(formula)


def test_the_bundled_examples(bundled):
    listed = bundled.list_families(ListFamiliesRequest()).families
    families = [bundled.get_family(GetFamilyRequest(family=each.name)) for each in listed]
    examples = [(family.name, each) for family in families for each in family.examples]
    assert len({name for name, _ in examples}) >= 8
    for family, each in examples:
        report = Report(bundled, family=family, choices=each.choices, application=each.application)
        assert_plain(report)


@pytest.mark.parametrize(
    "asked",
    [
        {"family": "plsa", "choices": {"size": "20x5R"}, "application": WORKED},
        {
            "family": "ball_screw",
            "choices": {"seal": "low_friction"},
            "application": {"static_force_n": 9e5, "lubricant": "grease_with_solids"},
        },
    ],
)
def test_an_invalid_product(bundled, asked):
    report = Report(bundled, **asked)
    assert not report.response.valid
    assert_plain(report)


def sentences(entry, key=""):
    if isinstance(entry, dict):
        for name, value in entry.items():
            yield from sentences(value, name)
    elif isinstance(entry, list) and key != "needs":
        for item in entry:
            yield from sentences(item, key)
    elif isinstance(entry, str) and key in TEXTS:
        yield re.sub(r"\{[^}]*\}", lambda m: " ".join(re.findall(r'"[^"]*"', m[0])), entry)


def test_no_sentence_of_a_bundled_pack_has_a_name():
    files = sorted((bundled_root() / "rules").glob("*/*.yaml"))
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    found = [s for file in files for s in sentences(yaml.load(file.read_bytes(), loader))]
    assert len(found) > 1000 and not [each for each in found if NAME.search(each)]


def test_a_pack_without_titles_gets_them_from_its_names(hoists):
    service = hoists(("Oil the rope.", "Mind strength_n and height_m."), ("[weather]", "[]"))
    report = Report(service, **LIFTING | {"choices": {"rope": "steel"}})
    assert "Mind “Strength” and “Height”." in report.text("advisories")
    assert_plain(report)
    reach = charts_of(service, **LIFTING)["reach"]
    assert (reach.x_axis.title, reach.series[0].title) == ("Height", "Rope strength")


def test_a_pack_can_give_a_figure_a_title(hoists, tmp_path):
    service = hoists(("values:\n", "titles: {strength_n: Breaking load}\nvalues:\n"))
    assert "≤ Breaking load − 20" in Report(service, **LIFTING).text("calculation")
    toy.write(tmp_path, toy.HOIST + "titles: {strenght_n: Breaking load}\n")
    [(_, _, message)] = toy.faults(PackFiles(tmp_path, "hoist"))
    assert 'did you mean "strength_n"' in message


def test_titles_that_differ_only_in_brackets_are_told_apart(hoists):
    service = hoists(
        (
            "  safety: {",
            "  hot_n: {title: Load (hot)}\n  cold_n: {title: Load (cold)}\n  safety: {",
        ),
        ("max_given(load_n, max(lifts.force_n))", "1.1 * max(hot_n, cold_n)"),
    )
    report = Report(service, family="hoist", application={"hot_n": 18, "cold_n": 4, "height_m": 5})
    worked = "1.1 · max(Load (hot); Load (cold)) = 1.1 · max(18 N; 4 N) = 19.8 N"
    assert worked in report.text("calculation")


def test_each_formula_has_an_equation_with_a_symbol_for_each_parameter():
    for name, formula in FORMULAS.items():
        written = equation(name)
        assert len(set(written.symbols)) == len(formula.parameters), name
        assert "Source:" in written.about and not NAME.search(written.about), name
