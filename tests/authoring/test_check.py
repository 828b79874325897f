"""pack check."""

import random
import re

import pytest

from axisfit.authoring.checking import check
from axisfit.packs.files import PackFiles
from tests.agreement.harness import seeds
from tests.naive.packs.formulas import random_application
from tests.naive.packs.generator import random_pack
from tests.naive.packs.model import PackModel, space_of

INPUTS = "inputs:\n  span_mm: {min: 10, max: 500}\n  wet: {type: boolean}\n"


def faults(desk):
    found = desk.report("check")["packs"][0]["faults"]
    assert desk.status == (1 if found else 0)
    return [f"{fault['where']}: {fault['message']}" for fault in found]


def test_the_faults_of_loading_come_together(desk):
    desk.edit(desk.rules, "safety * load_n", "safty * load_n")
    desk.edit(desk.rules, "by: [mass_kg]", "by: [mass]")
    first, second = faults(desk)
    assert re.fullmatch(r'rules/shelf/pack.yaml:\d+:\d+: .*did you mean "safety"\?', first)
    assert 'did you mean "mass_kg"' in second


def test_values_that_can_never_be_chosen(desk):
    desk.edit(desk.rules, "[steel, aluminium]", "[steel, aluminium, brass]")
    desk.add("rules: [{id: light, require: mass_kg < 1, message: 'It weighs {mass_kg} kg.'}]")
    assert faults(desk) == [
        'rules/shelf/pack.yaml:10:3: size can never be "L". light: It weighs 1.8 kg.',
        'rules/shelf/pack.yaml:13:3: material can never be "brass". '
        "product.exists: There is no bracket in brass.",
    ]


def test_all_such_values_are_named_and_the_first_hundred_explained(desk):
    desk.add(
        f"options: {{holes: {{type: number, values: {list(range(103))}}}}}\n"
        "rules: [{id: none, require: holes == 0, message: No.}]"
    )
    explained, rest = faults(desk)
    assert explained.endswith('"99" or "100". none: No.')
    assert 'holes can never be "101" or "102". Only the first 100' in rest


def test_a_value_that_only_some_application_allows_is_no_fault(desk):
    rule = "{id: r, when: size == 'L', require: given(load_n), message: No.}"
    desk.add(f"rules: [{rule}]")
    assert faults(desk) == []


def test_no_valid_configuration(desk):
    desk.add("""\
rules:
  - {id: light, require: mass_kg < 1, message: Too heavy.}
  - {id: strong, require: rating_n > 2000, message: Too weak.}
""")
    assert faults(desk) == [
        "rules/shelf/more.yaml:2:5: no configuration is valid. "
        "light: Too heavy. + strong: Too weak."
    ]


@pytest.mark.parametrize(
    ("rule", "is_idle"),
    [
        ("require: mass_kg < 2", True),
        ("when: size == 'L', require: material == 'steel'", True),
        ("when: wet, require: mass_kg < 2", True),
        ("when: wet, require: mass_kg < 1", False),
        ("when: wet and mass_kg > 2, require: span_mm < 20", True),
        ("when: wet or mass_kg > 2, require: span_mm < 20", False),
        ("require: wet or mass_kg < 2", True),
        ("require: wet and mass_kg < 2", False),
        ("actual: span_mm, at_most: 500", True),
        ("actual: span_mm, at_most: 499", False),
        ("actual: span_mm, at_least: 10", True),
        ("actual: 11, at_most: span_mm", False),
        ("actual: load_n, at_most: 1e12", False),
        ("require: unprinted('wind')", False),
    ],
)
def test_rules_that_can_never_fail(desk, rule, is_idle):
    desk.add(f"{INPUTS}rules:\n  - {{id: r, {rule}, message: No.}}")
    found = [fault.partition(" fail:")[0] for fault in faults(desk)]
    assert found == ["rules/shelf/more.yaml:5:5: r can never"] * is_idle


def test_a_requirement_can_push_an_input_past_its_bound(desk):
    desk.add(
        f"{INPUTS}rules: [{{id: r, actual: span_mm, at_most: 500, message: No.}}]\n"
        "requirements: [{id: q, when: wet, input: span_mm, at_least: 600, message: Wide.}]"
    )
    assert faults(desk) == []


def test_tables_that_can_never_fail(desk):
    desk.table.write_text(desk.table.read_text() + "L,aluminium,900,0.7,0203\n")
    desk.table.with_name("never.csv").write_text("size,material\n")
    desk.add("rules: [{id: never, forbid: never.csv, message: No.}]")
    empty, full = faults(desk)
    assert "never can never fail: its table has no rows" in empty
    assert "product.exists can never fail: its table has every combination" in full


def test_no_application_contradicts_a_finding_on_random_packs(tmp_path):
    kinds = set()
    for seed in seeds(40):
        rng = random.Random(f"check {seed}")
        pack = random_pack(rng)
        checked = check(PackFiles(pack.write(tmp_path / str(seed)), pack.family))
        assert checked.revision
        space = space_of(pack)
        models = [PackModel(pack, space, random_application(rng), n % 2) for n in range(12)]
        for _, finding in checked.faults:
            kinds.add(_confirm(finding, models))
    assert kinds == {"value", "rule", "table", "pack"}


def _confirm(finding, models):
    if match := re.match(r'(\w+) can never be (.*?")\. ', finding):
        for value in re.findall('"(.*?)"', match[2]):
            assert not any(model.count({match[1]: value}) for model in models), finding
        return "value"
    if match := re.match(r"(\S+) can never fail: nothing", finding):
        for model in models:
            assert all(map(model.admits, model.verdicts(match[1], model.space.having({})))), finding
        return "rule"
    if "its table has" in finding:
        return "table"
    assert finding.startswith("no configuration is valid")
    assert not any(model.count({}) for model in models)
    return "pack"
