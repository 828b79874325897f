"""Options that exist only under a condition."""

import itertools

import pytest

from axisfit.errors import RequestError
from axisfit.v1.records_pb2 import RECHECK_STATUS_UNCHANGED
from tests.language.shop import Shop, cited, fault, states

KETTLE = """
options:
  size: {values: [S, L]}
  filters: {values: [0, 1, 2], type: number, default: 0}
  mesh: {values: [steel, nylon], when: filters > 0}
  holder: {values: [clip, ring], default: clip, when: mesh == "steel"}
inputs:
  heat_c: {}
lookups:
  - table: meshes.csv
order_code: {template: "K {size} {filters}[-{mesh}][-{holder}]"}
bom:
  - {id: body, item: "{size}"}
  - {id: mesh, when: given(mesh), item: "{mesh}", quantity: filters}
"""
TABLES = {"meshes.csv": "mesh,mass_g,most_c\nsteel,30,300\nnylon,5,80\n"}
PRICES = {"S": 10, "L": 20, "steel": 3, "nylon": 1}


def kettle(root, more=""):
    return Shop(root, TABLES, PRICES, kettle=KETTLE + more)


def test_an_absent_option_is_not_counted_assumed_or_named(tmp_path):
    shop = kettle(tmp_path)
    assert shop.count() == 2 * (1 + 2 * 3)
    first = shop.products()[0]
    assert dict(first.choices) == {"size": "S", "filters": "0"}
    assert list(first.assumed) == ["size", "filters"]
    assert first.order_code == "K S 0"
    answer = shop.configure({"filters": "0"})
    assert [option.name for option in answer.options if option.absent] == ["mesh", "holder"]
    [conflict] = states(answer, "mesh")["steel"].conflicts
    assert cited(conflict) == (["mesh.when"], ["filters"])
    assert conflict.reasons[0].message == "Mesh applies only if Filters > 0."


def test_a_default_of_the_deciding_option_is_kept(tmp_path):
    shop = Shop(tmp_path, TABLES, kettle=KETTLE.replace("default: 0", "default: 1"))
    assert shop.products()[0].order_code == "K S 1-steel"


def test_every_product_has_one_id_and_a_code_that_reads_back(tmp_path):
    shop, ids = kettle(tmp_path), set()
    meshes = [("steel", "clip"), ("steel", "ring"), ("nylon", "")]
    for filters, (mesh, holder) in [("0", ("", "")), *itertools.product("12", meshes)]:
        choices = {"size": "L", "filters": filters, "mesh": mesh, "holder": holder}
        product = shop.validate(choices).configuration
        read = shop.validate(order_code=product.order_code).configuration
        assert (read.id, read.choices, list(read.assumed)) == (product.id, product.choices, [])
        assert shop.recheck(shop.record(order_code=read.order_code)).status == (
            RECHECK_STATUS_UNCHANGED
        )
        ids.add(product.id)
    assert len(ids) == 7


def test_a_code_that_leaves_an_option_out_disagrees_with_another_value(tmp_path):
    with pytest.raises(RequestError, match="leaves it out"):
        kettle(tmp_path).validate({"holder": "ring"}, order_code="K S 1-steel")


def test_a_repair_can_drop_the_option(tmp_path):
    shop, choices = kettle(tmp_path), {"filters": "0", "mesh": "nylon"}
    repairs = [dict(repair.changes) for repair in shop.validate(choices).repairs]
    assert sorted(repairs, key=str) == [{"filters": "1"}, {"mesh": ""}]
    assert all(shop.validate(choices | changes).valid for changes in repairs)


@pytest.mark.parametrize(
    ("formula", "without", "with_steel"),
    [
        ("100 + mass_g", 100, 130),
        ("100 - filters * mass_g", 100, 70),
        ("min(most_c, 500)", 500, 300),
        ("max(mass_g, most_c)", None, 300),
        ("2 * mass_g", None, 60),
        ("first(mass_g, 7)", 7, 30),
        ("count(mass_g > 1, mass_g <= 1, mass_g != 30)", 1, 1),
        ('count(mesh != "nylon", mesh in ["steel"], mesh not in ["steel"])', 2, 2),
    ],
)
def test_what_something_absent_gives(tmp_path, formula, without, with_steel):
    shop = kettle(tmp_path, f"results:\n  x:\n    formula: {formula}\n")
    assert shop.validate({"filters": "0"}).configuration.results.get("x") == without
    assert shop.validate({"filters": "1", "mesh": "steel"}).configuration.results["x"] == with_steel


def test_a_limit_does_not_pass_by_losing_its_subject(tmp_path):
    rule = "rules:\n- {id: heat, actual: heat_c, at_most: most_c, message: Too hot., %s}\n"
    answer = kettle(tmp_path, rule % "").validate({"filters": "0"}, application={"heat_c": 50})
    assert answer.reasons[0].message == "This needs Mesh, which the product does not have."
    guarded = kettle(tmp_path, rule % "when: given(mesh)")
    answer = guarded.validate({"filters": "0"}, application={"heat_c": 500})
    assert answer.valid
    assert answer.configuration.verified
    assert not answer.configuration.checks


def test_a_table_says_nothing_of_a_product_without_its_option(tmp_path):
    tables = TABLES | {"offered.csv": "size,mesh,cost\nL,steel,4\n"}
    more = "rules:\n- {id: offered, table: offered.csv, message: No.}\nresults: {cost: {}}\n"
    shop = Shop(tmp_path, tables, kettle=KETTLE + more)
    assert (shop.count({"size": "S"}), shop.count({"size": "L"})) == (1, 5)
    assert "cost" not in shop.validate({"size": "S"}).configuration.results


def test_a_quote_names_the_option_that_was_assumed_away(tmp_path):
    shop = kettle(tmp_path)
    assert not shop.quote({"size": "S", "filters": "0"}).reasons
    [reason] = shop.quote({"size": "S"}).reasons
    assert reason.message.startswith("The price assumes filters=0;")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("a: {values: [x], when: n > 1}", 'cannot depend on the input "n"'),
        ("a: {values: [x], when: given(b)}, b: {values: [x], when: given(a)}", "each other's"),
        ("a: {values: [x], when: 3}", "expected a condition"),
    ],
)
def test_faults(tmp_path, options, words):
    assert words in fault(tmp_path, kettle=f"inputs: {{n: {{}}}}\noptions: {{{options}}}\n")
