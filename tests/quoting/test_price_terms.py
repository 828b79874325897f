"""What a price is for, when it holds, what comes off it, and how it is rounded."""

import pytest

from axisfit.errors import FileError
from axisfit.service import Service
from axisfit.v1 import quoting_pb2 as api

WIRES = """
format: 1
family: wire
options: {kind: {values: [A]}}
inputs: {length_mm: {above: 0, product: {value: length_mm}}}
bom: [{id: wire, item: W, quantity: length_mm / 1000, unit: m}]
order_code: {template: "{kind} {length_mm}"}
"""
HEAD = "item,unit_price,currency"


@pytest.fixture
def quote(tmp_path):
    """Quotes wires of a metre on 1 July 2030, by a list that is text or a workbook."""
    (tmp_path / "rules/wire").mkdir(parents=True)
    (tmp_path / "rules/wire/wire.yaml").write_text(WIRES)

    def quote(prices, pieces=10, length_mm=1000):
        is_text = isinstance(prices, str)
        path = tmp_path / ("prices.csv" if is_text else "prices.xlsx")
        path.write_bytes(prices.encode() if is_text else prices)
        request = api.QuoteRequest(
            family="wire", order_code=f"A {length_mm}", quantity=pieces, price_day="2030-07-01"
        )
        return Service([tmp_path], path).quote(request)

    return quote


@pytest.fixture
def shown_as(workbook):
    """A list with one price of 640 in a number format."""

    def shown_as(number_format, currency):
        rows = [HEAD.split(","), ["W", 640, currency]]
        return workbook(rows, lambda b: setattr(b.active["B2"], "number_format", number_format))

    return shown_as


def outcome(answer):
    status = api.QuoteStatus.Name(answer.status).removeprefix("QUOTE_STATUS_").lower()
    return status, answer.price.total or answer.reasons[0].message


@pytest.mark.parametrize(
    ("price", "length_mm", "pieces", "unit_price", "total"),
    [
        ("0.001,EUR", 1000, 5000, "0.001", "5.00"),
        ("0.004,EUR", 1000, 1, "0.004", "0.00"),
        ("100.004,EUR", 1000, 1000, "100.004", "100004.00"),  # finer than a cent, though large
        ("0.10,EUR", 15, 10_000, "0.0015", "15.00"),
        ("7.00,EUR", 705, 1000, "4.935", "4935.00"),  # 4.94 is 0.101 % more
        ("7.00,EUR", 715, 1000, "5.01", "5010.00"),  # and this is 0.0999 % more than 5.005
        ("0.5,JPY", 1000, 3, "0.5", "2"),
        ("1.2345,KWD", 1000, 3, "1.2345", "3.704"),
        ("1.23456,CLF", 1000, 1, "1.23456", "1.2346"),
    ],
)
def test_rounding(quote, price, length_mm, pieces, unit_price, total):
    found = quote(f"{HEAD}\nW,{price}\n", pieces, length_mm).price
    assert (found.unit_price, found.total) == (unit_price, total)


@pytest.mark.parametrize(
    ("headings", "cell", "total"),
    [
        ("price_per|Price per|Price unit|PE|Preiseinheit|Precio por", "100", "64.00"),
        ("price_per", "1000 m", "6.40"),
        ("price_per", "12", "533.33"),
        ("price_per", "100.00", "64.00"),
        ("Price per (pcs)|Per qty|Preis je (Stk)|Preiseinheit (PE)", "100", "64.00"),
        ("Desc. %|Rab. %|% off", "35", "4160.00"),
        ("Discount", "n/a", "6400.00"),
        ("price_per", "€/100 m", "64.00"),
        ("Rabatt|Kundenrabatt", "netto", "6400.00"),
        ("Gültig ab", "01.07.30", "6400.00"),
        ("Gültig ab", "2030-07-01 08:00", "6400.00"),
        ("Gültig bis", "auf Widerruf", "6400.00"),
        ("price_per|discount_pct|valid_from", "", "6400.00"),
        ("discount_pct|Discount|Discount (%)|Rabatt|Rabatt in %|Descuento|Dto. %", "35", "4160.00"),
        ("Discount", "0.5 %", "6368.00"),
        ("valid_from|Gültig ab", "2030-07-01", "6400.00"),
    ],
)
def test_terms_are_honoured(quote, caplog, headings, cell, total):
    for heading in headings.split("|"):
        assert outcome(quote(f"{HEAD},{heading}\nW,640,EUR,{cell}\n")) == ("quoted", total)
    assert all(": Taken: " in message for message in caplog.messages)


@pytest.mark.parametrize(
    ("headings", "cell", "why"),
    [
        ("valid_from|Valid from|Gültig ab|Válido desde", "2030-07-02", "starts on 2030-07-02"),
        ("Valid to|Expiration date|Gültig bis|Válido hasta", "30.06.2030", "ended on 2030-06-30"),
        ("Date from|Desde|Valid from (date)|Gültig ab Datum", "2031-01-01", "starts on 2031-01-01"),
        ("Valid from", "01/12/2030", "starts on 2030-12-01"),
        ("Valid to", "01/12/2030", "ended on 2030-01-12"),
        ("price_per", "box", "is not a number of pieces or metres"),
        ("price_per", "64 €", "is not a number of pieces or metres"),
        ("price_per", "64.00", "a whole number of units"),
        ("price_per", "1.000", "may be 1 or 1000"),
        ("price_per", "0", "a whole number of units"),
        ("Discount", "0.35", "may be 0.35 % or 35 %"),
        ("Discount", "135", "must be from 0 to 100 %"),
    ],
)
def test_terms_under_which_there_is_no_price(quote, headings, cell, why):
    for heading in headings.split("|"):
        status, message = outcome(quote(f"{HEAD},{heading}\nW,640.00,EUR,{cell}\n"))
        assert status == "unpriced"
        assert why in message


def test_the_price_of_the_day_holds_until_the_next_starts(quote):
    rows = "W,5,EUR,2029-01-01\nW,7,EUR,2031-01-01\nW,6,EUR,2030-01-01\n"
    price = quote(f"{HEAD},valid_from\n{rows}").price
    assert (price.total, price.valid_until) == ("60.00", "2030-12-31")


@pytest.mark.parametrize(("pieces", "total"), [(10, "399.90"), (100, "44000.00")])
def test_a_dearer_break_puts_both_prices_in_doubt(quote, pieces, total):
    answer = quote(f"{HEAD},min_quantity\nW,39.99,USD,\nW,440.00,USD,100\nW,30,USD,500\n", pieces)
    assert outcome(answer) == ("review", total)
    assert answer.reasons[0].message == (
        '"W" costs 440.00 from a quantity of 100, but only 39.99 below it.'
    )


def test_breaks_are_compared_after_their_terms(quote):
    prices = f"{HEAD},min_quantity,price_per\nW,5,EUR,,\nW,400,EUR,100,100\n"
    assert outcome(quote(prices, 100)) == ("quoted", "400.00")


def test_a_line_says_why_its_price_needs_review(quote):
    (sound,) = quote(f"{HEAD},Einheit\nW,5,EUR,m\n").price.lines
    (doubtful,) = quote(f"{HEAD},Einheit\nW,5,EUR,kg\n").price.lines
    assert sound.why_review == ""
    assert "kg" in doubtful.why_review


def test_a_price_for_another_unit_needs_review(quote):
    assert outcome(quote(f"{HEAD},Einheit\nW,5,EUR,lfm\n")) == ("quoted", "50.00")
    assert outcome(quote(f"{HEAD},Einheit\nW,5,EUR,kg\n")) == ("review", "50.00")
    assert outcome(quote(f"{HEAD},Preiseinheit\nW,500,EUR,100 Stk\n")) == ("review", "50.00")


@pytest.mark.parametrize(
    ("headings", "cells", "status"),
    [
        ("Discount,List price", "20,6.25", "review"),
        ("Discount,Net price", "20,4", "quoted"),
        ("Rabatt,Rabatt 2", "20,5", "review"),
        ("Rabatt,Rabatt 2", "20,0", "quoted"),
        ("Rabatt,Fecha de vigencia", "20,2031-01-01", "review"),
        ("Rabatt,Rabattgruppe", "20,5", "quoted"),
    ],
)
def test_a_column_that_is_not_read_may_put_the_price_in_doubt(quote, headings, cells, status):
    assert outcome(quote(f"{HEAD},{headings}\nW,5,EUR,{cells}\n")) == (status, "40.00")


def test_a_break_that_is_older_than_the_price_below_it_needs_review(quote):
    rows = "W,5,EUR,,2029-01-01\nW,4,EUR,100,2029-01-01\nW,6,EUR,,2030-01-01\n"
    prices = f"{HEAD},min_quantity,valid_from\n{rows}"
    assert outcome(quote(prices, 10)) == ("quoted", "60.00")
    assert outcome(quote(prices, 100)) == ("review", "400.00")


def test_a_hidden_price_needs_review(quote, workbook):
    rows = [HEAD.split(","), ["W", 5, "EUR"]]
    prices = workbook(rows, lambda b: setattr(b.active.row_dimensions[2], "hidden", True))
    assert outcome(quote(prices)) == ("review", "50.00")


@pytest.mark.parametrize(
    ("heading", "number_format", "status"),
    [
        ("Discount", "0\\ [$€-407]", "unpriced"),
        ("Discount", '0 "€"', "unpriced"),
        ("Price per", "[$$-409]0", "unpriced"),
        ("min_quantity", '0 "Kartons"', "review"),
        ("min_quantity", '"ab "0 "m"', "quoted"),
    ],
)
def test_what_a_term_is_shown_as_counts(quote, workbook, heading, number_format, status):
    rows = [[*HEAD.split(","), heading], ["W", 640, "EUR", 5]]
    prices = workbook(rows, lambda b: setattr(b.active["D2"], "number_format", number_format))
    assert outcome(quote(prices))[0] == status


@pytest.mark.parametrize(
    ("number_format", "stated", "currency"),
    [
        ("#,##0.00\\ _€", "USD", "USD"),
        ('_-* #,##0.00\\ _€_-;\\-* #,##0.00\\ _€_-;_-* "-"??\\ _€_-;_-@_-', "CHF", "CHF"),
        ("#,##0.00\\ [$Ft-40E]", "HUF", "HUF"),
        ("#,##0.00\\ [$Ft-40E]", None, "HUF"),
        ("[$R$-416]\\ #,##0.00", "BRL", "BRL"),
        ("#,##0.00\\ [$kr-41D]", "SEK", "SEK"),
        ('#,##0.00\\ "zł"', None, "PLN"),
        ('0",00 €"', None, "EUR"),
        ('0",- €"', None, "EUR"),
        ('0.00 "€ (netto)"', None, "EUR"),
    ],
)
def test_currencies_in_a_format(quote, shown_as, number_format, stated, currency):
    answer = quote(shown_as(number_format, stated))
    assert (*outcome(answer), answer.price.currency) == ("quoted", "6400.00", currency)


def test_a_format_may_say_what_the_price_is_for(quote, shown_as):
    assert outcome(quote(shown_as('0.00 "€/100 m"', "EUR"))) == ("quoted", "64.00")
    for label in "TEUR", "€/m2", "€/Stk":
        assert outcome(quote(shown_as(f'0.00 "{label}"', "EUR"))) == ("review", "6400.00")


def test_a_format_that_shows_another_currency_is_refused(quote, shown_as):
    with pytest.raises(FileError, match='"Ft" is not EUR'):
        quote(shown_as("0\\ [$Ft-40E]", "EUR"))


@pytest.mark.parametrize("code", ["EUO", "ABC", "USF"])
def test_three_letters_are_not_yet_a_currency(quote, code):
    with pytest.raises(FileError, match=f'"{code}" is no currency of ISO 4217'):
        quote(f"{HEAD}\nW,1,{code}\n")


def test_an_ambiguous_start_matters_only_beside_another(quote, caplog):
    prices = f"{HEAD},Valid from\nW,5,EUR,01/12/2020\n"
    assert outcome(quote(prices)) == ("quoted", "50.00")
    assert "may be 2020-01-12 or 2020-12-01" in caplog.text
    assert outcome(quote(f"{prices}W,6,EUR,2020-06-01\n"))[0] == "unpriced"
