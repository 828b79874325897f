"""A quotation's figures, by hand and added up again from what is printed. Prices are invented."""

import math
import random
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from axisfit.errors import RequestError
from axisfit.quoting.sales import Builder, Terms
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.quotation_pb2 import QuoteBatchLine, QuoteTerms

DAY = date(2030, 1, 15)


def priced(*parts, until="", **fields):
    """An answer whose price lines are amounts, or pairs of an amount and a group."""
    pairs = [(part, "") if isinstance(part, str) else part for part in parts]
    price = api.Price(currency="EUR", day=str(DAY), price_list="abc", valid_until=until)
    price.lines.extend(api.PriceLine(amount=amount, group=group) for amount, group in pairs)
    price.unit_price = f"{sum(Decimal(amount) for amount, _ in pairs):f}"
    usual = {"status": api.QUOTE_STATUS_QUOTED, "order_code": "RK 1", "family": "rack"}
    return api.QuoteResponse(price=price, **usual | fields)


def asked(quantity=1, code="RK 1", **fields):
    return QuoteBatchLine(request={"order_code": code, "quantity": quantity}, **fields)


def built(*rows, **terms):
    builder = Builder(Terms(QuoteTerms(**{"seller": {"name": "Example Ltd"}} | terms)), DAY)
    for line, response in rows:
        builder.add(line, response)
    return builder.finish()


def figures(line):
    return line.list_price, line.discount_pct, line.unit_price, line.amount


USD, JPY = (
    {"currency": "USD", "exchange_rate": "1.085"},
    {"currency": "JPY", "exchange_rate": "162.5"},
)


@pytest.mark.parametrize(
    ("price", "quantity", "terms", "expected"),
    [
        ("1227.38", 10, {}, ("", "", "1227.38", "12273.80")),
        ("1227.38", 10, {"discount_pct": "0"}, ("", "", "1227.38", "12273.80")),
        # 1073.9575
        ("1227.38", 10, {"discount_pct": "12.50"}, ("1227.38", "12.5", "1073.96", "10739.60")),
        # 9.045: half goes up
        ("10.05", 3, {"discount_pct": "10"}, ("10.05", "10", "9.05", "27.15")),
        # Rounded to a cent, the discount would be lost.
        ("0.04", 1000, {"discount_pct": "10"}, ("0.04", "10", "0.036", "36.00")),
        ("0.001", 5000, {}, ("", "", "0.001", "5.00")),
        # 0.000875
        ("0.001", 5000, {"discount_pct": "12.5"}, ("0.001", "12.5", "0.000875", "4.38")),
        # 12.3489: no rise to 12.35
        ("12.349", 100, {"discount_pct": "0.001"}, ("12.349", "0.001", "12.349", "1234.90")),
        ("7.00", 2, {"discount_pct": "100"}, ("7.00", "100", "0.00", "0.00")),
        # 10.00 for a dozen
        ("0.8333333333333334", 12, {}, ("", "", "0.833333", "10.00")),
        ("0.8333333333333334", 120_000, {}, ("", "", "0.8333333", "100000.00")),  # 99999.996
        # 1331.7073, then 1198.539
        ("1227.38", 2, USD, ("", "", "1331.71", "2663.42")),
        ("1227.38", 2, USD | {"discount_pct": "10"}, ("1331.71", "10", "1198.54", "2397.08")),
        # 199449.25, then 179504.1
        ("1227.38", 3, JPY | {"discount_pct": "10"}, ("199449", "10", "179504", "538512")),
        # 812.5
        ("0.001", 5000, JPY, ("", "", "0.1625", "813")),
        # 21.3056
        ("64.00", 3, {"currency": "KWD", "exchange_rate": "0.3329"}, ("", "", "21.306", "63.918")),
    ],
)
def test_a_line(price, quantity, terms, expected):
    quotation, _ = built((asked(quantity), priced(price)), **terms)
    assert figures(quotation.lines[0]) == expected
    assert quotation.subtotal == quotation.net == expected[3]


def test_groups_stand_in_place_of_the_customers_discount():
    quotation, remarks = built(
        (asked(2), priced(("100.00", "Nuts"), ("50.00", "SCREWS"), "20.00", ("5.00", "Net"))),
        (asked(), priced(("100.00", "nuts"), ("0.00", "Seals"))),
        (asked(), priced(("30.00", "Net"), ("1.00", "Bearing"))),
        discount_pct="5",
        group_discounts_pct={
            "NUTS": "20",
            "screws": "10",
            "net": "0",
            "Seals": "1",
            "Bearings": "9",
        },
    )
    assert list(map(figures, quotation.lines)) == [
        ("175.00", "", "149.00", "298.00"),  # 80 + 45 + 19 + 5
        ("100.00", "20", "80.00", "80.00"),
        ("31.00", "", "30.95", "30.95"),
    ]
    assert remarks == [
        'The discount for the group "Bearings" applied to no line; the price list has "Bearing".',
        'The discount for the group "Seals" applied to no line.',
    ]


def test_the_totals():
    quotation, remarks = built(
        (QuoteBatchLine(heading="Spares"), None),
        (asked(3), priced("33.35")),
        (asked(50, alternative=True), priced("30.00")),
        (asked(1), priced("0.15")),
        surcharges=[{"title": "Alloy", "pct": "2.5"}, {"title": "Energy", "pct": "1"}],
        freight="45 EUR",
        vat_pct="19",
    )
    assert [line.amount for line in quotation.lines] == ["", "100.05", "1500.00", "0.15"]
    assert quotation.subtotal == "100.20"
    assert [each.amount for each in quotation.surcharges] == ["2.51", "1.00"]  # 2.505 and 1.002
    assert (quotation.freight, quotation.net) == ("45.00", "148.71")
    assert (quotation.vat, quotation.gross) == ("28.25", "176.96")  # 28.2549
    assert not (quotation.draft or quotation.notes or remarks)


def test_no_vat_is_told_from_vat_of_zero():
    row = asked(), priced("10.00")
    assert (built(row)[0].gross, built(row, vat_pct="0")[0].gross) == ("", "10.00")
    assert built(row, vat_pct="0.19")[1] == ["VAT is charged at 0.19 %, not at 19 %."]


def half_up(number, places):
    return Fraction(math.floor(number * 10**places + Fraction(1, 2)), 10**places)


def decimals(text):
    return len(text.partition(".")[2])


@pytest.mark.parametrize("seed", range(4))
def test_every_total_can_be_added_up_from_what_is_printed(seed):
    rng = random.Random(seed)

    def number(digits, places):
        return f"{Decimal(rng.randint(1, 10**digits - 1)).scaleb(-places):f}"

    for _ in range(100):
        currency, places = rng.choice([("", 2), ("USD", 2), ("JPY", 0), ("KWD", 3)])
        rate = number(rng.randint(1, 6), rng.randint(0, 5)) if currency else ""
        discounts = {"": rng.choice(["0", number(4, 2)]), "a": number(3, 1), "b": "0"}
        answers = [
            priced(
                *[
                    (
                        number(rng.randint(1, 8), rng.choice([2, 2, 3, 9])),
                        rng.choice(["", "a", "b"]),
                    )
                    for _ in range(rng.randint(1, 3))
                ]
            )
            for _ in range(5)
        ]
        lines = [asked(int(number(rng.randint(1, 9), 0)), alternative=i == 2) for i in range(5)]
        q, _ = built(
            *zip(lines, answers, strict=True),
            currency=currency,
            exchange_rate=rate,
            discount_pct=discounts[""],
            group_discounts_pct={"A": discounts["a"], "B": "0"},
            surcharges=[{"title": "x", "pct": number(3, 2)} for _ in range(rng.randint(0, 3))],
            freight=number(5, places),
            vat_pct=number(3, 1),
        )
        for line, answer in zip(q.lines, answers, strict=True):
            each = Fraction(line.unit_price)
            assert Fraction(line.amount) == half_up(each * line.quantity, places)
            assert each <= Fraction(line.list_price or each)
            if line.discount_pct:
                less = Fraction(line.list_price) * (100 - Fraction(line.discount_pct)) / 100
                assert each == half_up(less, decimals(line.unit_price))
            exact = Fraction(rate or 1) * sum(
                Fraction(part.amount) * (100 - Fraction(discounts[part.group])) / 100
                for part in answer.price.lines
            )
            assert abs(each - exact) < exact * Fraction(2001, 10**6)  # two roundings of 0.1 %
            if not (rate or line.list_price):
                assert Fraction(line.amount) == half_up(exact * line.quantity, places)
        subtotal = sum(Fraction(line.amount) for line in q.lines if not line.alternative)
        added = [half_up(subtotal * Fraction(each.pct) / 100, places) for each in q.surcharges]
        net = subtotal + sum(added) + Fraction(q.freight)
        vat = half_up(net * Fraction(q.vat_pct) / 100, places)
        totals = [q.subtotal, *(each.amount for each in q.surcharges), q.net, q.vat, q.gross]
        assert list(map(Fraction, totals)) == [subtotal, *added, net, vat, net + vat]
        assert set(map(decimals, [*totals, q.freight, q.lines[0].amount])) == {places}


@pytest.mark.parametrize(
    ("terms", "price_ends", "last_day", "remark"),
    [
        ({"valid_days": 30}, "", "2030-02-14", ""),
        ({"valid_days": 0}, "", "2030-01-15", ""),
        ({"valid_until": "2030-03-01"}, "2030-03-01", "2030-03-01", ""),
        ({"valid_days": 30}, "2030-01-31", "2030-01-31", "shortened from 2030-02-14 to 2030-01-31"),
        ({}, "2030-01-31", "2030-01-31", "The terms give no validity"),
        ({}, "", "", ""),
    ],
)
def test_validity_never_outlasts_a_price(terms, price_ends, last_day, remark):
    rows = (asked(), priced("1.00")), (asked(alternative=True), priced("1.00", until=price_ends))
    quotation, remarks = built(*rows, **terms)
    assert (quotation.valid_until, quotation.draft) == (last_day, False)
    assert [remark in each for each in remarks] == [True] * bool(remark)


def invalid(cause):
    return api.QuoteResponse(status=api.QUOTE_STATUS_INVALID, cause=cause)


@pytest.mark.parametrize("reviewed", [False, True])
@pytest.mark.parametrize(
    ("response", "words"),
    [
        (api.QuoteResponse(status=api.QUOTE_STATUS_UNPRICED), "price is to follow"),
        (invalid(api.QUOTE_CAUSE_REJECTED), "cannot be offered"),
        (invalid(99), "cannot be offered"),
        (invalid(api.QUOTE_CAUSE_NOT_RECOGNISED), "could not identify"),
        (invalid(api.QUOTE_CAUSE_BAD_REQUEST), "clarified"),
        (invalid(api.QUOTE_CAUSE_UNSPECIFIED), "clarified"),
        (invalid(api.QUOTE_CAUSE_OTHER_REVISION), "yet to be checked"),
    ],
)
def test_a_line_without_a_price_stays_open(response, words, reviewed):
    quotation, remarks = built((asked(), priced("5.00")), (asked(reviewed=reviewed), response))
    line = quotation.lines[1]
    assert words in line.open_point
    assert (line.requested, line.amount, quotation.net, quotation.draft) == (
        "RK 1",
        "",
        "5.00",
        True,
    )
    assert remarks == ["The quotation is a draft. 1 line is open."]


def test_a_reviewed_line_still_shows_what_was_asked_for():
    response = priced("2.00", status=api.QUOTE_STATUS_REVIEW)
    assert built((asked(50), response))[0].draft
    quotation, _ = built(
        (asked(50, reviewed=True, requested="RK 1, 5 boxes of 10"), response),
        (asked(code="RK 1 or equivalent", reviewed=True), response),
        (asked(code="rk1", reviewed=True), response),
    )
    assert not quotation.draft
    assert [(line.requested, line.quantity, line.unit) for line in quotation.lines] == [
        ("RK 1, 5 boxes of 10", 50, "pcs"),
        ("RK 1 or equivalent", 1, "pcs"),
        ("", 1, "pcs"),
    ]


@pytest.mark.parametrize(
    ("row", "terms", "note"),
    [
        ((asked(), priced("1.00")), {"seller": None}, "The seller is not named."),
        ((QuoteBatchLine(heading="Spares"), None), {"freight": "5"}, "No line has a price."),
        ((asked(), priced("1.00", until="2030-01-14")), {}, "A price has ended before"),
    ],
)
def test_drafts_with_no_open_line(row, terms, note):
    quotation, remarks = built(row, **terms)
    assert quotation.draft
    assert note in quotation.notes[0] and note in remarks[-1]


@pytest.mark.parametrize(
    ("terms", "fault"),
    [
        (
            {"currency": "EUR", "exchange_rate": "1.1"},
            "terms.exchange_rate: needs another currency",
        ),
        ({"freight": "45 USD"}, 'terms.freight: is in "USD", but the quotation is in EUR'),
        ({"freight": "1.234"}, "terms.freight: 1.234 has more decimals than EUR has"),
        ({"valid_until": "2030-01-14"}, "terms.valid_until: 2030-01-14 is before"),
    ],
)
def test_terms_that_do_not_fit_the_prices_or_the_day(terms, fault):
    with pytest.raises(RequestError, match=fault):
        built((asked(), priced("1.00")), **terms)


def test_totals_without_the_lines():
    builder = Builder(Terms(QuoteTerms(discount_pct="50")), DAY, keep_lines=False)
    assert [builder.add(asked(n), priced("8.00")).amount for n in (1, 2)] == ["4.00", "8.00"]
    quotation, _ = builder.finish()
    assert (len(quotation.lines), quotation.net) == (0, "12.00")


def test_a_product_without_an_order_code():
    response = priced("1.00", "2.00", order_code="", description=["Hoist", "With a hook"])
    response.price.lines[0].item, response.price.lines[1].item = "H 1", "HOOK"
    by_choices = QuoteBatchLine(
        request={"family": "hoist", "choices": {"size": "1"}, "quantity": 1}
    )
    rows = (by_choices, response), (by_choices, invalid(api.QUOTE_CAUSE_REJECTED))
    offered, refused = built(*rows)[0].lines
    assert (offered.item, offered.description) == ("Hoist", ["With a hook", "Items: H 1, HOOK"])
    assert (offered.requested, refused.item, refused.requested) == ("", "", "hoist, size 1")
