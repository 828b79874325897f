"""pack diff, from the pack that pack new writes to an edited one."""

from pathlib import Path

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest


@pytest.fixture(autouse=True)
def _old(desk):
    desk.run("pack", "new", "shelf", "--packs", "old")


def test_another_way_of_saving_is_no_change(desk):
    _, header, *rows = desk.table.read_text().replace(",", ";").replace(".", ",").splitlines()
    rows = [*rows[:3], *reversed(rows[3:])]
    desk.table.write_text("\r\n".join([header.upper(), *rows]).replace("0,4;", "0,40;"))
    desk.edit(desk.rules, "[steel, aluminium]", "\n      - steel  # usual\n      - aluminium")
    assert desk.run("pack", "diff", "old", ".") == 0
    assert "No figure or definition differs." in desk.out


def test_figures_rules_values_and_counts(desk):
    desk.edit(desk.table, "M,steel,1200", "M,steel,1250")
    desk.edit(desk.table, "0.35,0202", "-,0202\nXL,steel,4000,3,0104\nXL,aluminium,2000,1,0204")
    desk.edit(desk.rules, "at_most: rating_n", "at_most: 0.9 * rating_n")
    desk.edit(desk.rules, "[steel, aluminium]", "[steel, aluminium, brass]")
    desk.add("inputs: {wet: {}}\nrules: [{id: r, require: size != 'S', message: No.}]")
    assert desk.run("pack", "diff", "old/rules/shelf", "rules/shelf") == 1
    assert desk.out.split("\n", 1)[1] == (
        """\
Configurations with no application: 5 -> 5

Figures
  ~ products.csv: material=steel, size=M: rating_n: 1200 -> 1250
  ~ products.csv: material=aluminium, size=M: mass_kg: 0.35 -> -
  + products.csv: material=steel, size=XL: rating_n 4000, mass_kg 3, part_number 0104
  + products.csv: material=aluminium, size=XL: rating_n 2000, mass_kg 1, part_number 0204

Definitions
  + options: size: values: XL
  + options: material: values: brass
  + inputs: wet
  ~ rules: load.rating: at_most: rating_n -> 0.9 * rating_n
  + rules: r: id r, require size != 'S', message No.

Values available with no application
  - size=S
  + size=XL
"""
    )


def test_the_counts_and_a_lost_row_in_json(desk):
    desk.edit(desk.table, "S,aluminium,300,0.15,0201\n", "")
    found = desk.report("diff", "old", ".")
    assert [found[side]["configuration_count"] for side in ("old", "new")] == ["5", "4"]
    assert [(c["what"], c["after"]) for c in found["figures"]] == [
        ("products.csv: material=aluminium, size=S", None)
    ]


def test_the_order_of_values_counts(desk):
    desk.edit(desk.rules, "[steel, aluminium]", "[aluminium, steel]")
    assert desk.run("pack", "diff", "old", ".") == 1
    assert "order of the values of material: steel, aluminium -> aluminium, steel" in desk.out


def ids(root):
    service = Service([Path(root)])
    requests = (
        ValidateRequest(family="shelf", choices={"size": "S", "material": material})
        for material in ("steel", "aluminium")
    )
    return [service.validate(request).configuration.id for request in requests]


@pytest.mark.parametrize(
    ("old", "new", "alters"),
    [
        ("default: steel", "default: aluminium", True),
        ("    default: steel\n", "", True),
        ("options:\n", "options:\n  paint: {values: [red, blue]}\n", True),
        ("options:\n", "options:\n  paint: {values: [red, blue], default: red}\n", False),
        ("min: 1, default: 2", "min: 1, default: 2, product: {}", True),
        ("min: 1, default: 2", "min: 1, default: 3", False),
        ("[steel, aluminium]", "[brass, aluminium, steel]", False),
    ],
)
def test_it_warns_exactly_when_ids_change(desk, old, new, alters):
    desk.edit(desk.rules, old, new)
    assert (ids("old") != ids(".")) == alters
    assert bool(desk.report("diff", "old", ".")["warnings"]) == alters


def test_a_lost_option_a_new_name_and_a_new_code_are_warned_of(desk):
    desk.add("options: {paint: {values: [red, blue], default: red}}")
    desk.edit(desk.rules, "BR {size}", "B {size}")
    desk.run("pack", "new", "rack", "--packs", "other")
    name, option, code = desk.report("diff", ".", "other")["warnings"]
    assert "name changes" in name
    assert option.endswith(
        'paint is gone, which changes the id of every configuration with "blue".'
    )
    assert code.startswith("order_code changes")


def test_a_respelt_value_and_a_product_in_another_unit_are_warned_of(desk):
    more = "options: {paint: {values: [red, %s]}}\ninputs: {depth: {unit: %s, product: {}}}"
    Path("old/rules/shelf/more.yaml").write_text(more % ("grey", "mm"))
    desk.add(more % ("gray", "m"))
    unit, value = desk.report("diff", "old", ".")["warnings"]
    assert unit.startswith("The unit of depth changes")
    assert value.startswith('paint can no longer be "grey"')


def test_a_pack_is_not_compared_with_itself(desk):
    assert desk.run("pack", "diff", "shelf", ".") == 2
    assert desk.err.strip().endswith("is both the old pack and the new one")


def test_a_root_with_several_families(desk):
    desk.run("pack", "new", "rack")
    assert desk.run("pack", "diff", "old", ".") == 0
    assert desk.run("pack", "diff", ".", "bundled:plsa") == 2
    assert "holds rack and shelf; name one of them" in desk.err


def test_roots_that_share_several_families(desk):
    for root in "old", ".":
        desk.run("pack", "new", "rack", "--packs", root)
    assert desk.run("pack", "diff", "old", ".") == 0
    desk.run("pack", "new", "hook")
    assert desk.run("pack", "diff", "old", ".") == 1
    assert desk.out.endswith("\n+ family hook\n")
    desk.edit(desk.table, "M,steel,1200", "M,steel,1250")
    found = desk.report("diff", ".", "old")
    assert [(p["new"]["family"], len(p["figures"])) for p in found["packs"]] == [
        ("rack", 0),
        ("shelf", 1),
    ]
    assert (found["lost"], found["gained"]) == (["hook"], [])


def test_a_long_list_is_cut_short_unless_details_are_asked_for(desk):
    desk.add("inputs:\n" + "".join(f"  x{n}: {{}}\n" for n in range(45)))
    desk.run("pack", "diff", "old", ".")
    assert desk.out.endswith("+ inputs: x39\n  and 5 more; --details lists them\n")
    desk.run("pack", "diff", "old", ".", "--details")
    assert desk.out.endswith("+ inputs: x44\n")
