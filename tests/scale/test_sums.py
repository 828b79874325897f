"""Sums over many options, against counts by dynamic programming."""

import random
from collections import Counter

import pytest

from axisfit.engine import Model
from axisfit.packs.files import PackFiles
from axisfit.packs.load import load_pack
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from tests.language.shop import Shop
from tests.scale import invented


def totals(choices):
    """How many ways lead to each total. Each of `choices` lists the amounts that it may add."""
    ways = Counter([0])
    for amounts in choices:
        before, ways = ways, Counter()
        for total, number in before.items():
            for amount in amounts:
                ways[total + amount] += number
    return ways


def chosen(names):
    return {f"extras.{name}": "yes" for name in names}


@pytest.fixture(scope="module")
def kit(tmp_path_factory):
    root = tmp_path_factory.mktemp("kit")
    weights = {name: grams for name, (grams, _) in invented.accessories(root, 40).items()}
    return Service([root]), weights


def configure(service, family, choices=None, **application):
    request = ConfigureRequest(family=family, choices=choices, application=application)
    return service.configure(request)


@pytest.mark.parametrize("most_g", [0, 777, 9000])
def test_forty_accessories_are_counted_exactly(kit, most_g):
    service, weights = kit
    ways = totals([(0, 1000), *((0, grams) for grams in weights.values())])
    answer = configure(service, "kit", most_g=most_g)
    assert int(answer.configuration_count) == sum(n for g, n in ways.items() if g <= most_g)


def test_what_is_too_heavy_has_a_minimal_conflict_and_the_weight_of_all_choices(kit):
    service, weights = kit
    names = list(weights)[::8]
    packed = sum(weights[name] for name in names)
    answer = configure(service, "kit", chosen(names), most_g=packed + 400)
    options = {option.name: option for option in answer.options}
    for name in weights.keys() - names:
        [value] = (each for each in options[f"extras.{name}"].values if each.value == "yes")
        assert value.available == (weights[name] <= 400)
        for conflict in value.conflicts:
            assert conflict.reasons[0].actual == packed + weights[name]
            blamed = [weights[choice.removeprefix("extras.")] for choice in conflict.choices]
            assert 0 < sum(blamed) + weights[name] - packed - 400 <= min(blamed)
        assert value.available or value.conflicts


def test_a_repair_leaves_out_the_fewest_accessories(kit):
    service, weights = kit
    names = sorted(list(weights)[:12], key=weights.get)
    asked = {"family": "kit", "application": {"most_g": sum(map(weights.get, names[:-3]))}}
    answer = service.validate(ValidateRequest(choices=chosen(names), **asked))
    assert not answer.valid
    assert {len(repair.changes) for repair in answer.repairs} == {3}
    for repair in answer.repairs:
        choices = chosen(names) | dict(repair.changes)
        assert service.validate(ValidateRequest(choices=choices, **asked)).valid


def test_accessories_with_defaults_make_no_further_recommendation(kit):
    service, _ = kit
    found = configure(service, "kit", chosen(["x5"])).recommendations
    taken = [{n: v for n, v in each.choices.items() if v != "no"} for each in found]
    assert taken == [chosen(["x5"]) | {"frame": frame} for frame in ("small", "large")]


def test_a_weight_and_a_budget_at_once(tmp_path):
    extras = invented.accessories(tmp_path, 22, heaviest=40, with_budget=True)
    ways = totals([(0, 1000), *((0, complex(*figures)) for figures in extras.values())])
    answer = configure(Service([tmp_path]), "kit", most_g=1200, budget=190)
    fitting = (n for total, n in ways.items() if total.real <= 1200 and total.imag <= 190)
    assert int(answer.configuration_count) == sum(fitting)


NEEDS = "  - {id: needs, require: extras.x9 or not extras.x3, message: m, background: true}\n"


@pytest.mark.parametrize(("steps", "rules"), [(100_000, ["weight", "needs"]), (5, ["weight"])])
def test_a_sum_names_its_background_unless_that_takes_too_long(tmp_path, monkeypatch, steps, rules):
    monkeypatch.setattr("axisfit.engine.explain.table_cores.MOST_STEPS", steps)
    extras = invented.accessories(tmp_path, 20, more=NEEDS)
    most_g = extras["x3"][0] + extras["x9"][0] - 1
    request = ValidateRequest(family="kit", choices=chosen(["x3"]), application={"most_g": most_g})
    [conflict] = Service([tmp_path]).validate(request).conflicts
    assert [reason.rule for reason in conflict.reasons] == rules
    assert conflict.reasons[0].actual == most_g + 1


@pytest.mark.parametrize("most", [10, 30])
def test_optional_parts_add_up(tmp_path, most):
    invented.bags(tmp_path, most)
    # Three colours of each cloth, but no large leather bag.
    bag = [
        litres for size, litres in invented.VOLUMES.items() for _ in range(3 + 3 * (size != "l"))
    ]
    ways = sum((totals([bag] * count) for count in range(most + 1)), Counter())
    answer = configure(Service([tmp_path]), "bike", needed_l=200)
    assert int(answer.configuration_count) == sum(n for litres, n in ways.items() if litres >= 200)
    best = answer.recommendations[0].choices
    assert sum(invented.VOLUMES[v] for n, v in best.items() if n.endswith(".size")) >= 200


def test_a_rule_on_two_long_lists_does_not_tie_their_running_totals(tmp_path):
    members = [f"x{i}" for i in range(200)]
    text = f"""
options:
  a: {{values: {members}, multiple: true}}
  b: {{values: {members}, multiple: true}}
rules:
  - {{id: few, require: count(a) + count(b) <= 2, message: m}}
  - {{id: some, require: any(a != "x0") or any(b != "x0"), message: m}}
"""
    invented.write(tmp_path, "lists", text)
    request = ConfigureRequest(family="lists", skip_reasons=True)
    # One or two of the 400, but not only a.x0, b.x0 or both.
    assert int(Service([tmp_path]).configure(request).configuration_count) == 400 + 200 * 399 - 3


def test_terms_that_cancel_give_zero_in_the_count_and_in_the_check(tmp_path):
    text = "options:\n" + "".join(
        f"  o{i}: {{values: [0, 0.1, 0.2, 0.3], type: number}}\n" for i in range(10)
    )
    balance = "o0 + o1 - o2 + o3 - o4 + o5 - o6 + o7 - o8 - o9"
    text += f"rules:\n  - {{id: r, actual: {balance}, at_most: 0, message: m}}\n"
    invented.write(tmp_path, "scales", text)
    service, ways = Service([tmp_path]), totals([range(4), range(-3, 1)] * 5)
    answer = configure(service, "scales")
    assert int(answer.configuration_count) == sum(n for tenths, n in ways.items() if tenths <= 0)
    choices = {f"o{i}": "0" for i in range(10)} | {"o0": "0.1", "o1": "0.2", "o2": "0.3"}
    [check] = configure(service, "scales", choices).recommendations[0].checks
    assert check.actual == 0


def options(count, values):
    lines = (f"  o{n}: {{values: {values}, type: number}}\n" for n in range(count))
    return "options:\n" + "".join(lines)


def test_a_check_agrees_with_the_chain_where_a_limit_is_met_exactly(tmp_path):
    tenths, rng = [0, 12501, 23002, 4107], random.Random(1)
    left = " - ".join(["rail", *(f"o{n}" for n in range(9))])
    text = options(9, [each / 10 for each in tenths]) + "inputs: {rail: {}}\n"
    text += f"rules: [{{id: r, actual: {left}, at_least: 0.1, message: m}}]"
    shop = Shop(tmp_path, rail=text)
    for _ in range(40):
        picked = [rng.choice(tenths) for _ in range(9)]
        choices = {f"o{n}": str(each / 10) for n, each in enumerate(picked)}
        answer = shop.validate(choices, application={"rail": (sum(picked) + 1) / 10})
        assert (answer.valid, answer.configuration.checks[0].actual) == (True, 0.1)


def test_a_sum_within_a_sum_shares_its_chain(tmp_path):
    grams = [1 + 37 * n % 60 for n in range(24)]
    weight = " + ".join(f"{each} * o{n}" for n, each in enumerate(grams))
    number = " + ".join(f"o{n}" for n in range(24))
    rule = f"{{id: r, require: {weight} + 5 * ({number}) <= most, message: m}}"
    shop = Shop(tmp_path, kit=f"{options(24, [0, 1])}inputs: {{most: {{}}}}\nrules: [{rule}]")
    ways = totals((0, each + 5) for each in grams)
    assert shop.count(application={"most": 200}) == sum(n for g, n in ways.items() if g <= 200)


def test_a_wide_ranking_that_fits_one_clique_is_not_staged(tmp_path):
    text = options(3, list(range(1, 51))) + "ranking: {by: [-o0 * o1 * o2], differ_in: [o0, o1]}"
    shop = Shop(tmp_path, box=text)
    assert not Model(load_pack(PackFiles(tmp_path, "box"))).is_staged
    assert dict(shop.products()[0].choices) == {"o0": "50", "o1": "50", "o2": "50"}


def test_a_long_background_sum_gives_its_nearest_miss(tmp_path):
    total = " + ".join(f"o{n}" for n in range(6))
    rule = f"{{id: b, background: true, actual: {total}, at_least: 36, message: m}}"
    shop = Shop(tmp_path, kit=f"{options(6, list(range(8)))}rules: [{rule}]")
    assert [reason.actual for reason in shop.validate({"o0": "0"}).reasons] == [35]
