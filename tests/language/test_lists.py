"""Lists from which several may be chosen."""

import itertools

import pytest

from axisfit.errors import RequestError
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_QUOTED, QUOTE_STATUS_REVIEW
from tests.language.shop import Shop, cited, fault, states

KETTLE = """
options:
  size: {values: [S, L]}
  extras: {values: {base: Spare base, tray: Drip tray, lid-2: }, multiple: TRUE}
inputs:
  most_g: {}
lookups:
  - table: extras.csv
results:
  extras_g: {formula: sum(extra_g)}
  heaviest_g: {formula: max(extra_g)}
  number: {formula: count(extras)}
order_code:
  template: "K {size}[-{extras}]"
  spellings: {extras: {base: F, tray: L, lid-2: FL}}
bom:
  - {id: body, item: "{size}"}
  - {id: extra, for_each: extras, item: "{extra_number}"}
"""
TABLES = {
    "extras.csv": "extras,extra_g,extra_number\nbase,310,E1\ntray,85,E2\nlid-2,20,E3\n",
    "offered.csv": "size,extras\nL,*\nS,tray\n",
}
PRICES = {"S": 10, "L": 20, "E1": 3, "E2": 2, "E3": 1}
BOTH = {"size": "L", "extras.base": "yes", "extras.tray": "yes"}


def kettle(root, *rules):
    text = "".join(f"  - {rule}\n" for rule in rules)
    return Shop(root, TABLES, PRICES, kettle=f"{KETTLE}rules:\n{text}")


def test_figures_and_lines_follow_the_chosen_members(tmp_path):
    shop = kettle(tmp_path)
    assert shop.count() == 2 * 8
    product = shop.validate(BOTH).configuration
    assert dict(product.results) == {"extras_g": 395, "heaviest_g": 310, "number": 2}
    assert [line.item for line in product.bom] == ["L", "E1", "E2"]
    bare = shop.validate({"size": "L"}).configuration
    assert dict(bare.results) == {"extras_g": 0, "number": 0}


def test_what_nobody_asked_for_is_no_assumption(tmp_path):
    quote = kettle(tmp_path).quote({"size": "S", "extras.tray": "true"})
    assert (quote.status, quote.price.total, dict(quote.assumed)) == (
        QUOTE_STATUS_QUOTED,
        "12.00",
        {},
    )


def test_a_member_that_was_picked_to_meet_a_rule_is_one(tmp_path):
    shop = kettle(tmp_path, "{id: stand, require: extras.base or extras.tray, message: No.}")
    quote = shop.quote({"size": "S"})
    assert (quote.status, dict(quote.assumed)) == (QUOTE_STATUS_REVIEW, {"extras.tray": "yes"})


def test_every_code_reads_back(tmp_path):
    shop, codes = kettle(tmp_path), []
    for picks in itertools.product(("no", "yes"), repeat=3):
        choices = dict(zip(("extras.base", "extras.tray", "extras.lid-2"), picks, strict=True))
        product = shop.validate(choices | {"size": "S"}).configuration
        assert shop.validate(order_code=product.order_code).configuration.id == product.id
        codes.append(product.order_code)
    assert codes[:2] + codes[-1:] == ["K S", "K S-FL", "K S-F-L-FL"]


@pytest.mark.parametrize("condition", ["extras.base", 'extras.base == "yes"', '"base" in extras'])
def test_ways_to_ask_for_a_member(tmp_path, condition):
    shop = kettle(tmp_path, f"{{id: r, when: '{condition}', require: size == 'L', message: No.}}")
    assert shop.count() == 8 + 4


def test_a_table_says_where_each_member_may_be_chosen(tmp_path):
    shop = kettle(tmp_path, "{id: offered, table: offered.csv, message: '{size} has no {extras}.'}")
    assert shop.count() == 8 + 2
    [conflict] = states(shop.configure({"size": "S"}), "extras.base")["yes"].conflicts
    assert cited(conflict) == (["offered.base"], ["size"])
    assert conflict.reasons[0].message == "S has no base."


def test_a_rule_for_each_member(tmp_path):
    rule = "{id: m, for_each: extras, actual: extra_g, at_most: most_g, message: '{extras}: no'}"
    answer = kettle(tmp_path, rule).validate(BOTH, application={"most_g": 100})
    assert [(reason.rule, reason.message) for reason in answer.reasons] == [("m.base", "base: no")]
    assert [check.rule for check in answer.configuration.checks] == ["m.base", "m.tray"]


def test_the_list_itself_cannot_be_chosen(tmp_path):
    with pytest.raises(RequestError, match=r"such as extras\.base"):
        kettle(tmp_path).configure({"extras": "base"})


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("sum(extra_g)", "extra_g", "has a value for each of extras"),
        ("count(extras)", 'count("bass" in extras)', 'did you mean "base"'),
        ("multiple: TRUE", "multiple: true, default: base", '"default" is not for a list'),
        ("[-{extras}]", " {extras}", "alone in [brackets]"),
        ("[-{extras}]", "[{extras}]", "put a sign before the field"),
        ("for_each: extras", "for_each: size", 'expected an option with "multiple"'),
    ],
)
def test_faults(tmp_path, old, new, words):
    assert words in fault(tmp_path, TABLES, kettle=KETTLE.replace(old, new))


def test_rows_are_summed_up_before_members(tmp_path):
    text = KETTLE.replace("most_g: {}", "uses: {columns: {times: {}}}")
    shop = Shop(
        tmp_path, TABLES, kettle=text.replace("max(extra_g)", "min(sum(uses.times * extra_g))")
    )
    product = shop.validate(BOTH, application={"uses": [{"times": 1}, {"times": 2}]}).configuration
    assert product.results["heaviest_g"] == 3 * 85


def test_a_repeated_table_cannot_take_another_rules_id(tmp_path):
    rules = "[{id: t, table: offered.csv, message: No.}, {id: t.base, require: true, message: No.}]"
    assert '"t.base" is already used' in fault(tmp_path, TABLES, kettle=f"{KETTLE}rules: {rules}")


def test_members_are_read_in_any_order_but_only_once(tmp_path):
    shop = kettle(tmp_path)
    assert shop.validate(order_code="K S-FL-L-F").configuration.order_code == "K S-F-L-FL"
    with pytest.raises(RequestError, match=r"expected extras \(F or FL\) after"):
        shop.validate(order_code="K S-L-L")
