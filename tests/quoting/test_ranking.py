"""Ranking by price against brute force. All prices here are random."""

import math
import random
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from pathlib import Path

import pytest

from axisfit.errors import RequestError
from axisfit.files.sheets import Sheet
from axisfit.quoting.prices.template import price_template
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest
from tests.agreement.harness import seeds
from tests.naive.packs.formulas import random_application
from tests.naive.packs.generator import random_pack
from tests.naive.packs.model import PackModel, space_of
from tests.naive.plsa.applications import EXAMPLE
from tests.naive.plsa.model import PlsaModel
from tests.naive.plsa.space import SIDES
from tests.naive.requests import mostly_solvable, random_choices
from tests.scale import forcing


def random_prices(rng, items, dearest):
    """For most items, a base price and a price from two on."""
    return {
        item: [Decimal(rng.randint(1, dearest)) / 20 for _ in "12"]
        for item in items
        if rng.random() < 0.9 or item == items[0]
    }


def as_file(prices):
    rows = (f"{item},{p},EUR,{n}" for item, ps in prices.items() for n, p in enumerate(ps, 1))
    return "\n".join(["item,unit_price,currency,min_quantity", *rows])


def price_of(bill, prices):
    ordered = Counter()
    for item, quantity in bill:
        ordered[item] += quantity
    if ordered.keys() - prices.keys():
        return math.inf
    amounts = (quantity * prices[item][ordered[item] >= 2] for item, quantity in bill)
    return sum(map(to_the_cent_if_near, amounts))


def to_the_cent_if_near(amount):
    cents = amount.quantize(Decimal("0.01"), ROUND_HALF_UP)
    return cents if abs(cents - amount) * 1000 < amount else amount


def all_pages(service, request):
    found = []
    while True:
        answer = service.configure(request)
        found += answer.recommendations
        request.page_token = answer.next_page_token
        if not request.page_token:
            return found


def judge(found, rows, kind, cost):
    """One valid configuration of each kind, each the cheapest of its kind, in order of price."""
    least = {}
    for row in rows:
        least[kind(row)] = min(cost(row), least.get(kind(row), math.inf))
    stated = [Decimal(each.price.unit_price or math.inf) for each in found]
    assert stated == sorted(least.values())
    assert Counter(kind(each.choices) for each in found) == Counter(least.keys())
    for each, price in zip(found, stated, strict=True):
        assert {name: each.choices[name] for name in rows[0]} in rows
        assert cost(each.choices) == least[kind(each.choices)] == price


def random_bill(rng, options):
    """Lines that often name the same item. Gives them as a pack has them, and as a function."""
    lines, plans = [{"id": "base", "item": "BASE"}], []
    for index in range(rng.randint(1, 4)):
        named = rng.sample(list(options), rng.randint(1, 2))
        quantity = rng.choice(["1", "1", "2", "0.35"])
        item = " ".join(["P", *(f"{{{name}}}" for name in named)])
        lines.append({"id": f"line{index}", "item": item, "quantity": quantity})
        gate = {}
        if rng.random() < 0.4:
            name = rng.choice(list(options))
            gate[name] = value = rng.choice(options[name]["values"])
            lines[-1]["when"] = f"{name} == {value if 'type' in options[name] else repr(value)}"
        if plans and rng.random() < 0.3:
            lines[-1]["follows"] = [f"line{index - 1}"]
        plans.append((item, Decimal(quantity), [*gate.items()]))
        plans[-1][2].extend(plans[-2][2] if "follows" in lines[-1] else [])

    def bill(row):
        present = [(i, q) for i, q, gates in plans if all(row[n] == v for n, v in gates)]
        return [("BASE", 1), *((item.format_map(row), quantity) for item, quantity in present)]

    return lines, bill


@pytest.mark.parametrize("seed", seeds(40))
def test_random_packs(seed, tmp_path, price_file, monkeypatch):
    rng = random.Random(seed)
    if seed % 4:
        monkeypatch.setattr("axisfit.engine.compile.junction_tree.MERGE_ROWS", 0)
    if seed % 3 == 2:
        forcing.cluster_everything(monkeypatch)
    pack = random_pack(rng)
    pack.document["bom"], bill = random_bill(rng, pack.document["options"])
    space = space_of(pack)
    items = sorted({"BASE", *(item for row in space.rows for item, _ in bill(row))})
    prices = random_prices(rng, items, rng.choice([3, 200]))
    service = Service([pack.write(tmp_path)], price_file(as_file(prices)))
    for _ in range(2):
        model = mostly_solvable(rng, lambda: PackModel(pack, space, random_application(rng), False))
        choices = random_choices(rng, model, rng.randint(0, 2))
        request = ConfigureRequest(
            family="toy", choices=choices, rank_by_price=True, skip_reasons=True, page_size=25
        )
        request.application.update(model.application)
        rows = model.rows(model.valid(choices))
        judge(all_pages(service, request), rows, model.kind, lambda r: price_of(bill(r), prices))


@cache
def unit_numbers():
    sheet = Sheet(Path(__file__).parents[2] / "catalogs/plsa/end_bearings.csv")
    return {(*row.cells[:2], *row.cells[3:4]): row.cells[4] for row in sheet}


def plsa_bill(row, length):
    bill = [("PLSA {nut} {size} {grade}".format_map(row), 1), ("R3416 037 00", 1)]
    bill.append(("PSR {size} {grade}".format_map(row), Decimal(str(length)) / 1000))
    for side in SIDES:
        form, version, bearing = (row[f"{side}_{name}"] for name in ("form", "version", "bearing"))
        bill.append((f"END {form} {version}", 1))
        if bearing != "none":
            bill.append((unit_numbers()[form, version, bearing], 2 if form == "312" else 1))
    return bill


@pytest.mark.parametrize(
    ("application", "choices"),
    [(EXAMPLE, {}), ({"stroke_mm": 1750}, {"nut": "FEM-E-S", "seal": "1", "grade": "T7"})],
)
def test_planetary_screws(price_file, application, choices):
    (_, *template), _ = price_template([], ["plsa"])
    prices = random_prices(random.Random(1), [row[0] for row in template], 9000)
    prices["R3416 037 00"] = [Decimal(7)] * 2
    model = PlsaModel(application)
    bills = [plsa_bill(row, 1) for row in model.rows(model.valid(choices))]
    assert {item for bill in bills for item, _ in bill} <= {row[0] for row in template}
    request = ConfigureRequest(
        family="plsa", choices=choices, application=application, rank_by_price=True, page_size=2
    )
    found = all_pages(Service([], price_file(as_file(prices))), request)
    assert len(found) >= 5

    def cost(row):
        return price_of(plsa_bill(row, model.sizing.length(row)), prices)

    judge(found, model.rows(model.valid(choices)), model.kind, cost)


def test_select_gives_the_cheapest_of_each_size(service):
    def recommended(day):
        application = {"load_n": 50, "width_mm": 1000}
        request = SelectRequest(
            families=["rack"], application=application, rank_by_price=True, price_day=day
        )
        found = service.select(request).recommendations
        return [(each.choices["post"], each.price.unit_price) for each in found]

    assert recommended("2030-01-01") == [("heavy", "26.50"), ("light", "31.00"), ("tall", "41.00")]
    assert recommended("2030-07-01") == [("light", "31.00"), ("tall", "41.00"), ("heavy", "")]


def test_a_page_token_holds_while_the_prices_do(service):
    request = ConfigureRequest(family="rack", rank_by_price=True, price_day="2030-01-01")
    request.page_token = service.configure(request).next_page_token
    request.price_day = "2030-06-30"
    assert len(service.configure(request).recommendations) == 3
    for request.rank_by_price, request.price_day in (True, "2030-07-01"), (False, ""):
        with pytest.raises(RequestError, match="page_token"):
            service.configure(request)
