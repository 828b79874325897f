"""Quotes against hand calculations."""

import gc
import weakref
from decimal import localcontext
from itertools import count, islice

import pytest

import axisfit
from axisfit.errors import FileError
from axisfit.packs.files import find_packs
from axisfit.service import Service
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest, ValidateRequest

DAY = "2030-01-01"
HEAD = "item,unit_price,currency,min_quantity\n"
FEET = "FOOT pad,2,EUR,\nPOST light,20,EUR,\n"


def line(code="light pad 1000", quantity=1, foot="pad", day=DAY, **application):
    choices = {"right_foot": foot} if foot else {}
    return api.QuoteRequest(
        order_code=code,
        family="rack",
        quantity=quantity,
        choices=choices,
        application=application,
        price_day=day,
    )


def rules(answer):
    return [reason.rule for reason in answer.reasons]


@pytest.mark.parametrize(
    ("width", "pieces", "amounts", "unit_price", "total"),
    [
        (1000, 1, "20.00 7.00 2.00 2.00", "31.00", "31.00"),
        # 1.005 m at 7.00 is 7.035, which floats would round down.
        (1005, 3, "20.00 7.04 2.00 2.00", "31.04", "93.12"),
        # 0.015 m at 7.00 is 0.105, too little to be rounded. Half-even rounding would take the
        # total down; and "from 1" holds.
        (15, 1, "20.00 0.105 2.00 2.00", "24.105", "24.11"),
        (1000, 4, "20.00 7.00 2.00 2.00", "31.00", "124.00"),
        # Five racks take ten pads, five on each of two lines.
        (1000, 5, "20.00 7.00 1.50 1.50", "30.00", "150.00"),
        # Ten of 2.499 m are short of the break at 25 m, and ten of 2.5 m reach it.
        (2499, 10, "18.00 17.49 1.50 1.50", "38.49", "384.90"),
        (2500, 10, "18.00 15.25 1.50 1.50", "36.25", "362.50"),
        (2500, 2_000_000_000, "18.00 15.25 1.50 1.50", "36.25", "72500000000.00"),
    ],
)
def test_totals(service, width, pieces, amounts, unit_price, total):
    with localcontext(prec=2):
        answer = service.quote(line(f"light pad {width}", pieces))
    assert (answer.status, rules(answer)) == (api.QUOTE_STATUS_QUOTED, [])
    assert [each.amount for each in answer.price.lines] == amounts.split()
    assert (answer.price.unit_price, answer.price.total) == (unit_price, total)


def test_the_terms(service):
    price = service.quote(line(quantity=10)).price
    assert (price.lead_time_days, price.valid_until, price.day) == (12, "2031-01-01", DAY)
    assert [each.min_quantity for each in price.lines] == ["10", "", "10", "10"]
    assert not service.quote(line("tall pad 1000")).price.HasField("lead_time_days")


def test_a_price_holds_on_its_last_day_and_no_longer(service):
    assert service.quote(line("heavy pad 1000", day="2030-06-30")).price.total == "26.50"
    late = service.quote(line("heavy pad 1000", day="2030-07-01"))
    assert (late.status, late.price.total) == (api.QUOTE_STATUS_UNPRICED, "")
    assert late.reasons[0].message == '"POST heavy" has a price that ended on 2030-06-30.'


@pytest.mark.parametrize(
    ("rows", "pieces", "why"),
    [
        ("", 1, "is not in the price list."),
        ("RAIL,,EUR,\n", 1, "is not in the price list."),
        ("R-AIL,7,EUR,\n", 1, 'is not in the price list, which has "R-AIL".'),
        ("RAIL,7,EUR,5\n", 4, "has no price below a quantity of 5."),
        ("RAIL,7,EUR,\nRAIL,,,5\n", 5, "has no price from a quantity of 5."),
    ],
)
def test_a_missing_price_is_never_zero(racks, price_file, rows, pieces, why):
    answer = Service([racks], price_file(HEAD + FEET + rows)).quote(line(quantity=pieces))
    assert (answer.status, answer.price.unit_price) == (api.QUOTE_STATUS_UNPRICED, "")
    assert [reason.message for reason in answer.reasons] == [f'"RAIL" {why}']


def test_an_unknown_length_has_no_price(service):
    answer = service.quote(line(""))
    assert (answer.status, answer.order_code) == (api.QUOTE_STATUS_UNPRICED, "")
    assert "quantity that is not known" in answer.reasons[0].message


def test_a_price_of_zero_is_for_review(racks, price_file):
    answer = Service([racks], price_file(HEAD + FEET + "rail,0,EUR,\n")).quote(line())
    assert (answer.status, rules(answer)) == (api.QUOTE_STATUS_REVIEW, ["quote.free"])
    assert answer.price.total == "24.00"


def test_yen_are_whole(racks, price_file):
    prices = price_file((HEAD + FEET + "RAIL,701,EUR,\n").replace("EUR", "JPY"))
    assert Service([racks], prices).quote(line("light pad 500")).price.total == "375"


@pytest.mark.parametrize(
    ("request_", "reasons"),
    [
        (line(outdoors=True), ["rust"]),
        (line("tall pad 1000", load_n=10), ["post.load"]),
        (line(foot=None), ["quote.assumed"]),
        # The right foot is left open here too, but only one fits; and paint costs nothing.
        (line("heavy pad 1000", foot=None), []),
    ],
)
def test_what_needs_review(service, request_, reasons):
    answer = service.quote(request_)
    assert rules(answer) == reasons
    assert answer.status == (api.QUOTE_STATUS_REVIEW if reasons else api.QUOTE_STATUS_QUOTED)
    assert answer.assumed["paint"] == "grey"


def test_what_is_invalid_has_no_price(service):
    answer = service.quote(line(load_n=200))
    assert (answer.status, answer.HasField("price")) == (api.QUOTE_STATUS_INVALID, False)
    assert answer.reasons[0].message == "Needs 200 N; the post holds 100 N."
    assert answer.repairs[0].order_code == "heavy pad 1000"
    assert rules(service.quote(line("short pad 1000"))) == ["post.values"]


def test_a_planetary_screw(examples):
    service = Service([], examples / "invented-prices.csv")
    code = "FEM-E-S 20x5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
    answer = service.quote(api.QuoteRequest(order_code=code, quantity=2))
    # 700.00 + 1.25 * 219.90 + 80.00 + 140.00 + 40.00 + 29.00 + 18.50
    assert (answer.price.unit_price, answer.price.total) == ("1282.38", "2564.76")
    assert (rules(answer), answer.assumed) == (["quote.assumed"], {"left_bearing": "LAN"})
    assert answer.id == service.validate(ValidateRequest(order_code=code)).configuration.id


def test_a_stream_goes_on_after_a_bad_line(priced_server):
    lines = [line(), line(quantity=0), line("?"), line(day="1.1.2030"), line(quantity=2)]
    with axisfit.Client(priced_server) as client:
        answers = list(client.quote_lines(lines))
        alone = client.quote("RK light pad 1000", choices={"right_foot": "pad"}, price_day=DAY)
        for quantity in 0, -1, 2.5, 2**31, "3", float("nan"):
            with pytest.raises(axisfit.RequestError, match=r"^quantity"):
                client.quote("RK light pad 1000", quantity=quantity)
    assert [each.price.total for each in answers] == ["31.00", "", "", "", "62.00"]
    assert {each.status for each in answers[1:4]} == {api.QUOTE_STATUS_INVALID}
    faults = [each.reasons[0].message.split(":")[0] for each in answers[1:4]]
    assert faults == ["quantity", "order_code", "price_day"]
    assert alone == answers[0]


def test_a_stream_reads_no_further_than_it_is_asked(service):
    pieces = count(1)
    answers = service.quote_lines(line(quantity=each) for each in pieces)
    assert [each.price.total for each in islice(answers, 2)] == ["31.00", "62.00"]
    assert next(pieces) == 3


def test_without_a_price_list(client):
    calls = [
        lambda: client.quote("ZSL192305"),
        lambda: list(client.quote_lines([line()])),
        lambda: client.configure("roller_bearing", rank_by_price=True),
        lambda: client.select({"stroke_mm": 100}, rank_by_price=True),
    ]
    for call in calls:
        with pytest.raises(axisfit.NoPriceListError):
            call()


def test_a_price_list_changes_no_other_answer(service, racks):
    bare, application = Service([racks]), {"load_n": 50, "width_mm": 900}
    for method, request in [
        ("configure", ConfigureRequest(family="rack", application=application, price_day=DAY)),
        ("select", SelectRequest(families=["rack"], application=application)),
        ("validate", ValidateRequest(family="rack", application=application)),
    ]:
        assert getattr(service, method)(request) == getattr(bare, method)(request)


def test_reloading_is_all_or_nothing(racks, price_file, tmp_path):
    rules_file = tmp_path / "rules/rack/rack.yaml"
    rules_file.parent.mkdir(parents=True)
    rules_file.write_text(text := (racks / "rules/rack/rack.yaml").read_text())
    prices = price_file(HEAD + FEET + "RAIL,7,EUR,\n")
    service = Service([tmp_path], prices, without=list(find_packs([])))  # a reload compiles all
    before, stream = service.quote(line()), service.quote_lines([line()])
    rules_file.write_text(text.replace("Racks", "Shelves"))
    price_file(HEAD + FEET + "RAIL,dear,EUR,\n")
    with pytest.raises(FileError):
        service.reload()
    assert service.quote(line()) == before
    price_file(HEAD + FEET + "RAIL,8,EUR,\n")
    service.reload()
    after = service.quote(line())
    assert after.price.total == "32.00"
    assert after.revision != before.revision
    assert after.price.price_list != before.price.price_list
    assert list(stream) == [before]


def test_a_life_without_loads_needs_review(examples):
    service = Service([], examples / "invented-prices.csv")
    request = api.QuoteRequest(order_code="ZSL192305", quantity=1, price_day="2026-01-01")
    assert service.quote(request).status == api.QUOTE_STATUS_QUOTED
    request.application["life_h"] = 1e9
    answer = service.quote(request)
    assert (answer.status, rules(answer)) == (api.QUOTE_STATUS_REVIEW, ["bearing.life"])


def test_an_unreadable_line_does_not_keep_its_batch_in_memory(service):
    class Batch(list):
        pass

    batch = Batch([api.QuoteRequest(order_code="RK light", quantity=1)])
    alive = weakref.ref(batch)

    def answer(requests):
        return [response.status for response in service.quote_lines(requests)]

    gc.disable()
    try:
        assert answer(batch) == [api.QUOTE_STATUS_INVALID]
        del batch
        assert alive() is None
    finally:
        gc.enable()
