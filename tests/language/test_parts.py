"""Families that are built from other families."""

from pathlib import Path

import pytest
import yaml

from axisfit.errors import FileError, RequestError
from axisfit.service import Service
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_QUOTED, QUOTE_STATUS_UNPRICED
from axisfit.v1.records_pb2 import RECHECK_STATUS_CHANGED, RECHECK_STATUS_UNCHANGED
from tests.language.shop import Shop, cited, fault, states

KETTLE = """
options:
  watts: {values: [3000, 1000], type: number}
inputs:
  supply_a: {unit: A, above: 0, max: 16}
  hotel: {type: boolean}
  duty_h: {requirement: true}
  hardness: {}
  cord_mm: {min: 100, default: 500, product: }
values:
  capacity_l: watts / 2000
exports: [capacity_l]
rules:
  - {id: current, actual: watts / 230, at_most: supply_a, message: "Draws {actual} A."}
  - {id: life, actual: duty_h, at_most: watts / hardness, message: Wears out.}
requirements:
  - {id: hotel, when: hotel, input: duty_h, at_least: 2000, message: A hotel needs 2000 h.}
bom:
  - {id: body, item: "K{watts}"}
  - {id: element, part_of: body, item: "E{watts}"}
order_code: {template: "K{watts} L{cord_mm}"}
ranking: {by: [watts]}
"""
CUP = """
options:
  size: {values: [S, L]}
  lid: {values: [flat, domed], when: size == "L"}
results:
  volume_l: {formula: 0.2 if size == "S" else 0.5}
bom:
  - {id: cup, item: "C{size}"}
order_code: {template: "CUP {size}[-{lid}]"}
"""
STATION = """
parts:
  kettle: {family: kettle, inputs: {supply_a: socket_a / 2}}
  cup: {family: cup, count: {max: 2}}
inputs:
  socket_a: {unit: A}
rules:
  - {id: filled, actual: sum(cup.volume_l), at_most: kettle.capacity_l, message: Too many cups.}
bom:
  - {id: tray, item: TRAY}
order_code: {template: "TS {kettle.watts} {kettle.cord_mm}[-{cup[1].size}][-{cup[2].size}]"}
"""
PRICES = {"K1000": 20, "K3000": 30, "CS": 2, "CL": 3, "TRAY": 5}
TWO_CUPS = {"cup.count": "2", "cup[1].size": "L", "cup[1].lid": "flat", "cup[2].size": "S"}


def station(root, text=STATION, **packs):
    return Shop(root, prices=PRICES, **{"station": text, "kettle": KETTLE, "cup": CUP} | packs)


def tree(lines):
    return [(line.item, tree(line.parts)) if line.parts else line.item for line in lines]


def test_the_count_keeps_the_rule_between_parts(tmp_path):
    # A cup is one of 3. The large kettle fills any; the small one a single cup, or two small ones.
    assert station(tmp_path).count() == (1 + 3 + 9) + (1 + 3 + 1)


def test_one_bill_one_price_and_each_piece_its_own_code(tmp_path):
    shop = station(tmp_path)
    product = shop.validate(TWO_CUPS).configuration
    assert tree(product.bom) == [
        ("K3000 L500", [("K3000", ["E3000"])]),
        ("CUP L-flat", ["CL"]),
        ("CUP S", ["CS"]),
        "TRAY",
    ]
    for part in product.parts:
        alone = shop.service.validate(api.ValidateRequest(order_code=part.order_code))
        assert (alone.family, alone.configuration.id) == (part.family, part.id)
    assert [part.name for part in product.parts] == ["kettle", "cup[1]", "cup[2]"]
    quote = shop.quote(TWO_CUPS)
    assert (quote.status, quote.price.total) == (QUOTE_STATUS_QUOTED, "40.00")
    assert shop.validate(order_code=product.order_code).configuration.id == product.id


def test_pieces_that_nobody_asked_for_are_absent(tmp_path):
    shop = station(tmp_path)
    first = shop.products()[0]
    assert dict(first.choices) == {"kettle.watts": "1000", "cup.count": "0"}
    assert shop.quote({"kettle.watts": "1000"}).status == QUOTE_STATUS_QUOTED
    [conflict] = states(shop.configure({"cup.count": "1"}), "cup[2].size")["S"].conflicts
    assert cited(conflict) == (["cup[2].size.when"], ["cup.count"])


def test_a_piece_without_a_bill_is_not_free(tmp_path):
    shop = station(tmp_path, cup=CUP.replace('  - {id: cup, item: "C{size}"}\n', ""))
    quote = shop.quote(TWO_CUPS)
    assert quote.status == QUOTE_STATUS_UNPRICED
    assert quote.reasons[0].message == '"CUP L-flat" has no bill of materials.'


def test_a_bound_input_reaches_the_rules_and_keeps_its_bounds(tmp_path):
    shop = station(tmp_path)
    [reason] = shop.validate({"kettle.watts": "3000"}, application={"socket_a": 20}).reasons
    assert (reason.rule, reason.message) == ("kettle.current", "Kettle: Draws 13 A.")
    with pytest.raises(RequestError, match="socket_a: Kettle: Supply a must be at most 16 A, not"):
        shop.configure(application={"socket_a": 40})


def test_bounds_that_depend_on_a_choice_reject_that_choice(tmp_path):
    shop = station(tmp_path, STATION.replace("socket_a / 2", "socket_a / (1 + cup.count)"))
    found = states(shop.configure(application={"socket_a": 30}), "cup.count")
    assert cited(found["0"].conflicts[0]) == (["kettle.supply_a.bounds"], [])
    assert found["1"].available


def test_a_requirement_tightens_the_input_for_its_part(tmp_path):
    shop = station(tmp_path)
    answer = shop.configure(application={"hotel": True, "hardness": 1, "duty_h": 10})
    assert [each.id for each in answer.requirements] == ["kettle.hotel"]
    assert not states(answer, "kettle.watts")["1000"].available
    unchecked = shop.validate(application={"hotel": True}).configuration.unchecked_requirements
    assert unchecked == ["kettle.life"]


def test_a_target_that_the_assembly_sets_is_a_requirement(tmp_path):
    shop = station(tmp_path, STATION.replace("supply_a: socket_a / 2", "duty_h: 5000"))
    assert shop.validate().configuration.unchecked_requirements == ["kettle.life"]


def test_each_piece_has_its_own_product_input(tmp_path):
    shop = station(tmp_path, "parts:\n  k: {family: kettle, count: {min: 1, max: 2}}\n")
    one, longer = {"k.count": "1"}, {"k[2].cord_mm": 900}
    plain, ignoring = (shop.validate(one, application=a).configuration for a in ({}, longer))
    assert plain.id == ignoring.id
    assert [each.id for each in ignoring.advisories] == ["k[2].cord_mm.unused"]
    two = shop.validate({"k.count": "2"}, application=longer).configuration
    assert [part.order_code for part in two.parts] == ["K1000 L500", "K1000 L900"]


def test_parts_nest_and_may_have_a_condition(tmp_path):
    lounge = """
options:
  tea: {values: ["no", "yes"], default: "yes"}
parts:
  station: {family: station, when: tea == "yes", count: {min: 1, max: 2}}
rules:
  - {id: large, require: count(station.cup.size == "L") <= 0, message: No large cups.}
"""
    shop = Shop(tmp_path, lounge=lounge, station=STATION, kettle=KETTLE, cup=CUP)
    assert shop.count() == 1 + 6 + 6 * 6
    product = shop.validate({"station[1].cup.count": "1"}).configuration
    assert [part.name for part in product.parts] == [
        "station[1]",
        "station[1].kettle",
        "station[1].cup[1]",
    ]
    alone = Shop(tmp_path, station=STATION).validate({"cup.count": "1", "cup[1].size": "S"})
    assert tree(product.bom[0].parts) == tree(alone.configuration.bom)
    assert product.parts[0].id == alone.configuration.id


def test_a_change_in_a_part_is_a_change_of_the_assembly(tmp_path):
    record = (shop := station(tmp_path)).record(TWO_CUPS)
    assert shop.recheck(record).status == RECHECK_STATUS_UNCHANGED
    later = station(tmp_path, cup=CUP.replace("C{size}", "MUG{size}"))
    assert later.recheck(record).status == RECHECK_STATUS_CHANGED
    assert later.configure().revision != shop.configure().revision


@pytest.mark.parametrize("example", ["catalogue-example", "robot-spline", "vibrating-screen"])
def test_a_bundled_family_answers_as_a_part_as_it_does_alone(tmp_path, example):
    request = yaml.safe_load((Path(__file__).parents[2] / f"examples/{example}.yaml").read_text())
    family, application = request["family"], request["application"]
    alone = Service().configure(api.ConfigureRequest(family=family, application=application))
    declared = "inputs:\n  length_mm: {unit: mm, above: 0}\n" * (family != "roller_bearing")
    shop = Shop(tmp_path, unit=f"parts:\n  p: {{family: {family}}}\n{declared}")
    within = shop.configure(application=application)
    assert within.configuration_count == alone.configuration_count
    ours, theirs = within.recommendations[0], alone.recommendations[0]
    assert (ours.parts[0].id, ours.parts[0].order_code) == (theirs.id, theirs.order_code)
    assert [(c.rule, c.outcome, c.actual, c.limit) for c in ours.checks] == [
        (f"p.{c.rule}", c.outcome, c.actual, c.limit) for c in theirs.checks
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("family: cup", "family: cupp", 'did you mean "cup"'),
        ("family: cup", "family: station", "parts of each other: station -> station"),
        ("max: 2", "max: 51", "at most 50 pieces"),
        ("max: 2", "min: 3, max: 2", "expected whole numbers"),
        ("supply_a: socket", "suply_a: socket", 'kettle has no input "suply_a"'),
        ("socket_a / 2", "socket_a > 2", "is a number, but is given a condition"),
        ("supply_a: socket_a / 2", "cord_mm: socket_a", "is in mm, but is given A"),
        ("kettle.capacity_l", "kettle.hardness", 'does not list "hardness" under "exports"'),
        ("sum(cup.volume_l)", "cup.volume_l", "has a value for each of cup"),
        ("id: filled", "id: kettle.life", '"kettle.life" is already used by'),
        ("supply_a: socket_a / 2", "cord_mm: 2 * kettle.cord_mm", "defined in a circle"),
    ],
)
def test_faults(tmp_path, old, new, words):
    assert old in STATION
    packs = {"station": STATION.replace(old, new), "kettle": KETTLE, "cup": CUP}
    assert words in fault(tmp_path, **packs)


def test_a_default_is_written_where_the_next_piece_would_take_its_place(tmp_path):
    shop = station(tmp_path, cup=CUP.replace("[S, L]}", "[S, L], default: S}"))
    product = shop.validate({"cup[1].size": "S", "cup[2].size": "L"}).configuration
    assert product.order_code == "TS 3000 500-S-L"
    assert shop.validate(order_code=product.order_code).configuration.id == product.id


def test_an_input_of_a_part_is_pointed_to(tmp_path):
    with pytest.raises(RequestError, match=r"write kettle\.cord_mm"):
        station(tmp_path).configure(application={"cord_mm": 600})


def test_fewer_pieces_come_before_the_ranking_of_each(tmp_path):
    text = """
parts:
  k: {family: kettle, count: {max: 3}}
rules:
  - {id: enough, require: sum(k.watts) >= 3000, message: Too little.}
"""
    assert dict(station(tmp_path, text).products()[0].choices) == {
        "k.count": "1",
        "k[1].watts": "3000",
    }


def test_a_figure_that_a_binding_lacks_is_not_replaced_by_the_default(tmp_path):
    kettle = KETTLE.replace("max: 16}", "max: 16, default: 16}")
    shop = station(
        tmp_path, STATION.replace("socket_a / 2", "socket_a / unprinted('plugs')"), kettle=kettle
    )
    product = shop.validate(application={"socket_a": 1}).configuration
    assert not product.verified
    assert {c.rule: list(c.missing_figures) for c in product.checks}["kettle.supply_a.known"] == [
        "plugs"
    ]
    checks = station(tmp_path).validate().configuration.checks
    assert "kettle.supply_a.known" not in [check.rule for check in checks]


EXTRAS = CUP.replace("options:", "options:\n  extras: {values: [p, q], multiple: true}")


def test_one_piece_is_not_judged_by_the_members_of_all(tmp_path):
    rule = """{id: t, for_each: cup, require: '"p" in cup.extras', message: No.}"""
    text = f"parts: {{cup: {{family: cup, count: {{max: 2}}}}}}\nrules: [{rule}]"
    assert "runs over all of cup" in fault(tmp_path, station=text, cup=EXTRAS)


def test_a_table_cannot_have_a_piece_twice(tmp_path):
    text = (
        "parts: {c: {family: cup, count: {max: 2}}}\nrules: [{id: t, forbid: t.csv, message: No.}]"
    )
    tables = {"t.csv": "c.size,c[1].size\nS,L\n"}
    assert "two of its columns stand for c[1].size" in fault(
        tmp_path, tables, station=text, cup=CUP
    )


def test_an_input_that_is_named_like_a_part_stays_an_input(tmp_path):
    shop = station(tmp_path, "parts: {hardness: {family: kettle}}")
    assert shop.count(application={"hardness.hardness": 2, "duty_h": 1000}) == 1


def test_a_result_keeps_its_unit(tmp_path):
    cup = CUP.replace("results:", "results:\n  force: {unit: kN, formula: 5}")
    text = STATION.replace("socket_a: {unit: A}", "socket_a: {unit: A}\n  most_n: {}")
    text = text.replace(
        "sum(cup.volume_l), at_most: kettle.capacity_l", "sum(cup.force), at_most: most_n"
    )
    with pytest.raises(FileError, match="kN against N"):
        station(tmp_path, text, cup=cup).configure()


def test_the_size_of_an_absent_part_is_not_in_the_id(tmp_path):
    text = (
        "parts: {k: {family: kettle, count: {max: 1}, inputs: {cord_mm: w_mm}}}\ninputs: {w_mm: {}}"
    )
    shop = station(tmp_path, text)
    ids = {
        shop.validate(application=a).configuration.id for a in ({}, {"w_mm": 400}, {"w_mm": 500})
    }
    assert len(ids) == 1
    assert "" not in ids


def test_a_code_without_the_count_writes_each_piece(tmp_path):
    shop = station(tmp_path, cup=CUP.replace("[S, L]}", "[S, L], default: S}"))
    codes = [shop.validate({"cup.count": n}).configuration.order_code for n in "012"]
    assert codes == ["TS 1000 500", "TS 1000 500-S", "TS 1000 500-S-S"]


def test_a_fault_in_a_conditional_part_is_a_fault_and_no_crash(tmp_path):
    text = STATION.replace("id: filled", "id: kettle.life").replace(
        "family: kettle,", "family: kettle, when: cup.count > 0,"
    )
    assert "already used" in fault(tmp_path, station=text, kettle=KETTLE, cup=CUP)


def test_a_requirement_that_no_piece_is_there_to_meet_needs_review(tmp_path):
    shop = station(tmp_path, "parts: {k: {family: kettle, count: {max: 1}}}")
    stated = {"duty_h": 100, "hardness": 1}
    without, with_one = (shop.validate({"k.count": n}, application=stated) for n in "01")
    assert [(a.id, a.needs_review) for a in without.configuration.advisories] == [
        ("duty_h.unused", True)
    ]
    assert not with_one.configuration.advisories


def test_an_envelope_can_grow_the_input_of_a_part(tmp_path):
    more = "envelope: {cord: {multiplies: [kettle.cord_mm]}}\n"
    text = STATION.replace(
        "rules:", "rules:\n  - {id: c, require: kettle.cord_mm <= 750, message: No.}"
    )
    [headroom] = station(tmp_path, text + more).validate(with_envelope=True).configuration.envelope
    assert (headroom.factor, headroom.rule) == (1.5, "c")


def test_a_part_can_have_a_list_of_its_own(tmp_path):
    request = yaml.safe_load((Path(__file__).parents[2] / "examples/robot-spline.yaml").read_text())
    application = request["application"]
    alone = Service().configure(api.ConfigureRequest(family="ball_spline", application=application))
    own = {f"z.{n}" if n in ("duty_cycle", "length_mm") else n: v for n, v in application.items()}
    text = "parts: {z: {family: ball_spline, inputs: {duty_cycle: z.duty_cycle}}}"
    assert str(Shop(tmp_path, unit=text).count(application=own)) == alone.configuration_count


def test_the_size_of_an_absent_part_within_a_part_is_not_needed(tmp_path):
    inner = "parts: {k: {family: kettle, count: {max: 1}, inputs: {cord_mm: w_mm + 1}}}\n"
    shop = station(tmp_path, "parts: {u: {family: unit}}", unit=inner + "inputs: {w_mm: {}}")
    assert shop.validate().configuration.id
    assert not shop.validate({"u.k.count": "1"}).configuration.id


def test_an_assembly_is_ranked_by_the_price_of_its_parts(tmp_path):
    found = station(tmp_path).products({"cup.count": "1"}, rank_by_price=True)
    # Kettle 20 or 30, cup 2 or (with either lid) 3, tray 5.
    assert [each.price.unit_price[:2] for each in found] == ["27", "28", "28", "37", "38", "38"]


def test_an_assembly_of_a_bundled_family_takes_part_in_a_selection(tmp_path):
    text = """
parts: {screw: {family: plsa}}
selection: {when: given(duty_cycle), needs: a duty cycle, option: screw.size, by: screw.length_mm}
"""
    cycle = [{"force_n": 20000, "speed_rpm": 300, "share_pct": 100}]
    application = {"duty_cycle": cycle, "life_h": 2000, "stroke_mm": 400}
    request = api.SelectRequest(application=application, families=["plsa", "unit"])
    answer = Shop(tmp_path, unit=text).service.select(request)
    codes = {"plsa": set(), "unit": set()}
    for each in answer.recommendations:
        codes[each.family].add(each.order_code or each.parts[0].order_code)
    assert codes["plsa"] == codes["unit"] != set()


def test_a_part_s_input_may_read_a_figure_of_that_part(tmp_path):
    text = "parts: {kettle: {family: kettle, inputs: {hardness: 2 * kettle.capacity_l / 1}}}"
    shop = Shop(tmp_path, station=text, kettle=KETTLE)
    [check] = shop.products({"kettle.watts": "3000"}, application={"duty_h": 5})[0].checks[1:]
    assert (check.rule, check.limit) == ("kettle.life", 1000)


def test_a_part_does_without_an_input_that_is_bound_to_null(tmp_path):
    text = "parts: {kettle: {family: kettle, inputs: {supply_a: null, duty_h: null, cord_mm: ~}}}"
    outer = "parts: {tea: {family: station}}\ninputs: {supply_a: {unit: A}}"
    shop = Shop(tmp_path, hotel=outer, station=text, kettle=KETTLE)
    family = shop.service.get_family(api.GetFamilyRequest(family="station"))
    assert [each.name for each in family.inputs] == ["hotel", "hardness"]
    # The part's default and its requirement still hold, and an input of the same name is not its.
    product = shop.products(application={"supply_a": 1, "hotel": True, "hardness": 1})[0]
    assert product.parts[1].order_code == "K3000 L500"
    assert product.checks[0].missing_inputs == ["tea.kettle.supply_a"]
    assert product.checks[1].actual == 2000


LID = """
options: {model: {values: [none, glass]}}
results: {weight_kg: {formula: 0 if model == "none" else 2}, heat_pct: {formula: 5}}
bom: [{id: lid, item: "L{model}"}]
advisories: [{id: hot, message: Hot.}, {id: glove, follows: [hot], message: Wear a glove.}]
"""


def test_a_piece_that_stands_for_none_is_not_listed_or_priced(tmp_path):
    text = """
parts: {lid: {family: lid, omitted_when: lid.model == "none"}}
bom: [{id: tray, item: TRAY}]
"""
    shop = station(tmp_path, text, lid=LID)
    bare, covered = (shop.products({"lid.model": model})[0] for model in ("none", "glass"))
    assert (len(bare.parts), tree(bare.bom), bare.choices["lid.model"]) == (0, ["TRAY"], "none")
    assert tree(covered.bom) == [(covered.parts[0].id, ["Lglass"]), "TRAY"]
    assert shop.quote({"lid.model": "none"}).status == QUOTE_STATUS_QUOTED


def test_hidden_results_can_be_read_but_are_not_reported(tmp_path):
    text = """
parts: {lid: {family: lid, hide: [weight_kg, glove]}}
results: {whole_kg: {formula: lid.weight_kg + 1}}
"""
    [product] = station(tmp_path, text, lid=LID).products({"lid.model": "glass"})
    assert dict(product.results) == {"lid.heat_pct": 5, "whole_kg": 3}
    assert [advisory.id for advisory in product.advisories] == ["lid.hot"]


@pytest.mark.parametrize(
    ("key", "message"),
    [
        ("hide: [weight]", 'lid has no result or advisory "weight"'),
        ("hide: [hot]", 'cannot be hidden, as "glove" follows it'),
        ("omitted_when: open", 'only options can be read here, not "open"'),
    ],
)
def test_faults_in_what_is_left_out(tmp_path, key, message):
    text = f"parts: {{lid: {{family: lid, {key}}}}}\ninputs: {{open: {{type: boolean}}}}"
    assert message in fault(tmp_path, station=text, lid=LID)
