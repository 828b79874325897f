"""QuoteBatch and the counting of like lines: in process, over gRPC and over HTTP."""

import base64
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal

import grpc
import pytest
from google.protobuf.json_format import MessageToDict

import axisfit
from axisfit.cancellation import cancellation_check
from axisfit.quoting.sales import answers, read_terms
from axisfit.service import Service, batch
from axisfit.v1 import configurator_pb2_grpc
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.quotation_pb2 import QuoteBatchLine, QuoteBatchRequest
from tests.serving.web import Web

DAY = "2030-01-15"
SELLER = {"seller": {"name": "Example Racks Ltd"}}
COMBINED = SELLER | {"combine_quantities": True}
# A post at 20.00 (18.00 from 10), a metre of rail at 7.00, two pads at 2.00 (1.50 from 10).
LIGHT = "RK light pad 1000"


def line(quantity, code=LIGHT, request=(), **fields):
    asked = {"order_code": code, "quantity": quantity, "choices": {"right_foot": "pad"}}
    return {"request": asked | dict(request), **fields}


def quoted(service, *lines, **fields):
    return service.quote_batch(QuoteBatchRequest(lines=lines, **{"day": DAY} | fields))


def unit_prices(answer):
    return [each.unit_price for each in answer.quotation.lines]


def refusal(service, *lines, **fields):
    with pytest.raises(axisfit.RequestError) as refused:
        quoted(service, *lines, **fields)
    return dict(refused.value.faults)


@pytest.fixture(scope="module")
def remote(priced_server):
    with axisfit.Client(priced_server) as client:
        yield client


def test_without_terms_the_totals_are_those_of_the_lines(service):
    answer = quoted(
        service,
        {"heading": "Racks"},
        line(2, position="10"),
        line(3, "RK heavy pad 1255", position="20"),  # 15.50 + 8.785 + 4.00
        line(0, position="30"),
    )
    totals = [(each.position, each.response.price.total) for each in answer.answers]
    assert totals == [("10", "62.00"), ("20", "84.87"), ("30", "")]
    quotation = answer.quotation
    assert [(each.position, each.amount) for each in quotation.lines] == [("", ""), *totals]
    assert (quotation.net, quotation.currency, quotation.valid_until) == (
        "146.87",
        "EUR",
        "2030-06-30",
    )
    assert quotation.lines[1].lead_time_days == 5
    assert quotation.draft and not answer.document


def test_like_lines_count_together(service):
    lines = line(6), line(4), line(1, "RK tall pad 1000"), line(90, "RK round pad 1000")
    assert unit_prices(quoted(service, *lines)) == ["30.00", "31.00", "41.00", ""]
    together = quoted(service, *lines, terms=COMBINED)
    assert unit_prices(together) == ["28.00", "28.00", "40.00", ""]
    assert together.quotation.notes == ["Prices hold if all lines are ordered together."]


def test_a_bare_item_has_its_own_unit_and_counts_with_the_products_that_hold_it(service):
    rail, unknown = ({"request": {"order_code": code, "quantity": 24}} for code in ("rail", "X9"))
    worded = line(1, f"Rack {LIGHT} or equivalent", reviewed=True)
    lines = quoted(service, rail, worded, unknown, terms=COMBINED).quotation.lines
    assert [(each.item, each.unit, each.unit_price, each.requested) for each in lines[:2]] == [
        ("RAIL", "m", "6.10", ""),
        ("light pad 1000", "pcs", "30.10", f"Rack {LIGHT} or equivalent"),
    ]
    assert [each.open_point for each in lines[1:]] == ["", "We could not identify this item."]


def test_a_scale_counts_once_and_not_with_itself(service):
    scale = [line(3), line(7, alternative=True), line(8, alternative=True), {"heading": "More"}]
    # With the last line's 2, the steps order 5, 9 and 10 posts.
    answer = quoted(service, *scale, line(2), terms=COMBINED)
    assert unit_prices(answer) == ["30.00", "30.00", "28.00", "", "30.00"]
    assert answer.quotation.subtotal == "150.00"


def test_a_server_is_asked_again_only_for_lines_that_share_an_item(remote):
    wheels = line(1, "RK tall wheel 1000", {"choices": {"right_foot": "wheel"}})
    passes = []

    def quote_lines(requests):
        passes.append([dict(request.also_ordered) for request in requests])
        return remote.quote_lines(requests)

    def asked(*lines):
        dated = [QuoteBatchLine(**each) for each in lines]
        for each in dated:
            each.request.day = DAY
        return [each.price.unit_price for each in answers(quote_lines, dated, True)]

    assert asked(line(24), wheels) == ["27.10", "54.10"]  # 25 m of rail, at 6.10
    assert passes.pop() == [{"rail": "1"}, {"rail": "24"}]
    assert asked(line(24), wheels | {"alternative": True}) == ["28.00", "55.00"]
    assert passes.pop() == []


def test_the_customer_sees_nothing_internal(racks, price_file):
    prices = price_file(
        "item,unit_price,currency,discount_pct,group\n"
        "POST light,77.70,EUR,35,Secret\nRAIL,7,EUR,,\nFOOT pad,0,EUR,,\n"
    )
    answer = quoted(
        Service([racks], prices),
        line(1, request={"application": {"outdoors": True}}),
        line(1, "RK tall pad 1000"),
        line(1, request={"application": {"load_n": 900}}),
        terms=SELLER | {"group_discounts_pct": {"SECRET": "10"}},
        format="DOCUMENT_FORMAT_HTML",
    )
    assert unit_prices(answer) == ["52.46", "", ""]  # 50.51 less 10 %, and 7.00
    internal = ["Secret", "77.70", "rusts", "price of zero", "price list", "post.load", "holds 100"]
    internal.append(answer.answers[0].response.price.price_list)
    seen = str(answer.quotation) + answer.document.decode()
    assert [word for word in internal if word.lower() in seen.lower()] == []


def test_a_lines_own_day_must_be_the_batchs(service):
    same = line(1, request={"day": DAY, "price_day": DAY})
    assert unit_prices(quoted(service, same)) == ["31.00"]
    assert list(refusal(service, same, price_day="2030-02-01")) == ["lines[0].request.price_day"]
    other = refusal(service, line(1), line(1, request={"day": "2030-01-16"}))
    assert "the day of the batch, 2030-01-15" in other["lines[1].request.day"]


def test_the_price_day_holds_for_every_line(service):
    answer = quoted(service, line(1), line(1, "RK heavy pad 1000"), price_day="2030-07-01")
    assert unit_prices(answer) == ["31.00", ""]
    assert "Prices are those in effect on 2030-07-01." in answer.quotation.notes


def test_all_faults_come_at_once(service):
    faults = refusal(
        service,
        {},
        line(1, position="1" * 61, request={"also_ordered": {"RAIL": "1"}}),
        price_day="soon",
        format=7,
        terms=COMBINED | {"freight": "5 USD"},
    )
    assert list(faults) == [
        *("price_day", "format", "terms.freight", "lines[0].request"),
        *("lines[1].position", "lines[1].request.also_ordered"),
    ]


def test_the_limit_is_reached_and_checked_before_any_work(service, monkeypatch):
    assert len(quoted(service, *[{"heading": "x"}] * 999, line(1)).quotation.lines) == 1000
    monkeypatch.delattr(batch, "quote_line")
    assert refusal(service, *[line(1)] * 1001) == {"lines": "expected 1 to 1,000 lines, not 1,001"}
    assert list(refusal(service)) == ["lines"]


def test_an_abandoned_call_stops(service):
    def gone():
        raise InterruptedError

    token = cancellation_check.set(gone)
    try:
        with pytest.raises(InterruptedError):
            quoted(service, line(0))  # it never reaches the engine's own checkpoints
    finally:
        cancellation_check.reset(token)


def test_both_transports_give_the_same(service, racks_server, remote):
    lines = [line(6, position="Pos. ż"), line(4)]
    terms = COMBINED | {"discount_pct": "12.5", "vat_pct": "19", "valid_days": 30}
    expected = quoted(service, *lines, terms=terms, format="DOCUMENT_FORMAT_PDF")
    assert expected.quotation.gross == "291.55"  # 10 × 24.50, and 46.55
    assert expected.document.startswith(b"%PDF")
    body = {"lines": lines, "terms": terms, "day": DAY, "format": "DOCUMENT_FORMAT_PDF"}
    reply = Web(racks_server.next_address()).call("QuoteBatch", body).json
    assert base64.b64decode(reply["document"]) == expected.document
    assert reply["quotation"]["gross"] == "291.55"
    typed = terms | {"discount_pct": Decimal("12.5"), "vat_pct": 19}
    mixed = iter([lines[0], QuoteBatchLine(**lines[1])])
    answer = remote.quote_batch(mixed, terms=typed, day=date(2030, 1, 15), format="pdf")
    assert MessageToDict(answer) == MessageToDict(expected)


@pytest.mark.parametrize(
    ("asked", "terms", "fault"),
    [
        (line(1), {"freight": 0.1 + 0.2}, "terms.freight: expected text.* not float"),
        (line(1), {"vat": "19"}, 'terms.vat: no field "vat"; did you mean "vat_pct"'),
        (line(2.5), None, r"lines\[0\].request.quantity: expected a whole number"),
        (line(1, reviewed="no"), None, r"lines\[0\].reviewed: cannot be a str"),
        (LIGHT, None, r"lines\[0\]: expected a QuoteBatchLine or a dict"),
    ],
)
def test_the_client_says_what_is_wrong_with_a_dict(remote, asked, terms, fault):
    with pytest.raises(axisfit.RequestError, match=fault):
        remote.quote_batch([asked], terms=terms)


def test_the_client_names_the_formats_that_there_are(remote):
    with pytest.raises(axisfit.RequestError, match=r'format: no format "docx".*pdf'):
        remote.quote_batch([line(1)], format="docx")


def test_verified_only_reaches_the_server(remote):
    unrated = {"order_code": "RK tall pad 1000", "application": {"load_n": 50}, "day": DAY}
    assert remote.quote(**unrated).status == api.QUOTE_STATUS_REVIEW
    assert remote.quote(**unrated, verified_only=True).cause == api.QUOTE_CAUSE_REJECTED


def test_an_older_server_does_not_pass_silently():
    old = api.QuoteResponse(status=api.QUOTE_STATUS_QUOTED, day=DAY)

    class Older(configurator_pb2_grpc.ConfiguratorServicer):
        def Quote(self, request, context):  # noqa: N802
            return old

        def QuoteLines(self, requests, context):  # noqa: N802
            return (old for _ in requests)

    server = grpc.server(ThreadPoolExecutor(1))
    configurator_pb2_grpc.add_ConfiguratorServicer_to_server(Older(), server)
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        with axisfit.Client(f"127.0.0.1:{port}") as client:
            assert client.quote(LIGHT, day=DAY) == old
            with pytest.raises(ConnectionError, match="would ignore verified_only"):
                client.quote(LIGHT, verified_only=True)
            requests = api.QuoteRequest(), api.QuoteRequest(also_ordered={"RAIL": "9"})
            stream = client.quote_lines(requests)
            assert next(stream) == old
            with pytest.raises(ConnectionError, match="would ignore also_ordered"):
                next(stream)
            with pytest.raises(ConnectionError, match="too old for this call"):
                client.quote_batch([line(1)])
    finally:
        server.stop(None)


def test_the_example(examples):
    bearings = ({"request": {"order_code": "ZSL192305", "quantity": n}} for n in (60, 40))
    answer = quoted(
        Service([], examples / "invented-prices.csv"),
        *bearings,
        terms=read_terms(examples / "terms.yaml").stated,
    )
    # 57.50 less 12.5 % is 50.3125. Then 125.775 for alloy, 45.00 of freight, 1196.4094 of VAT.
    assert unit_prices(answer) == ["50.31", "50.31"]
    assert (answer.quotation.net, answer.quotation.gross) == ("5201.78", "6398.19")
    assert not (answer.quotation.draft or answer.remarks)
