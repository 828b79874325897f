"""Price lists as sellers save them."""

from datetime import date
from decimal import Decimal

import pytest

from axisfit.errors import FileError
from axisfit.files import sheets
from axisfit.quoting.prices.reader import read_price_list

HEAD = "item,unit_price,currency,min_quantity,lead_time_days,valid_until\n"
CLEAN = HEAD + "Tür,1200.50,EUR,,5,2030-12-31\nTür,0.125,EUR,10,,\n"


@pytest.mark.parametrize(
    "text",
    [
        "Prices 2030\n\nITEM;Unit Price;Min. Quantity;Lead time (days);Valid until\n"
        "TÜR;1.200,50 €;1;5;31.12.2030\n;;;;\n tür ;0,125 €;10;;\n",
        HEAD + "Tür,0.1250,eur,10.0,,\nTür,1200.5,€,0,5,2030-12-31\nTür,0.125,EUR,10,,\nLid,,,,,\n",
        CLEAN.replace("2030-12-31", "31-Dec-2030"),
        CLEAN.replace("2030-12-31", '"December 31, 2030"'),
    ],
)
def test_the_same_prices_are_the_same_list(price_file, text):
    clean = read_price_list(price_file(CLEAN))
    assert [offer.list_price for offer in clean.offers("Tür")] == [Decimal("1200.5"), 0.125]
    assert read_price_list(price_file(text, "cp1252")).digest == clean.digest


def test_an_accent_may_be_a_character_of_its_own(price_file):
    assert len(read_price_list(price_file(CLEAN.replace("ü", "u\u0308"))).offers("Tür")) == 2


@pytest.mark.parametrize(
    ("heading", "cell", "message"),
    [
        ("Minimun quantity", "100", ':1: "minimun_quantity" would not be read; name it min_quant'),
        ("Quantity", "100", "name it min_quantity"),
        ("Unit", "100 pcs", ':2: unit: is "100 pcs", but unit_price is the price of one'),
        ("Unit", "per 50", "the price of one"),
    ],
)
def test_terms_that_would_be_passed_over_refuse_the_list(price_file, heading, cell, message):
    with pytest.raises(FileError, match=message):
        read_price_list(price_file(f"item,unit_price,currency,{heading}\nA,54,EUR,{cell}\n"))


def test_every_column_that_is_not_read_is_named(price_file, caplog):
    read_price_list(price_file("item,unit_price,currency,unit,description\nA,54,EUR,1 m,x\n"))
    assert not caplog.messages
    read_price_list(price_file(f"{HEAD.strip()},Max quantity,Surcharge\nA,54,EUR,,,,9,5\n"))
    assert 'Columns that are not read: "Max quantity" and "Surcharge".' in caplog.text


def test_a_workbook(price_file, tmp_path):
    rows = [["Tür", 1200.5, "EUR", None, 5, date(2030, 12, 31)], ["Tür", 0.125, "EUR", 10]]
    sheets.write(tmp_path / "prices.xlsx", [HEAD.strip().split(","), *rows])
    digest = read_price_list(tmp_path / "prices.xlsx").digest
    assert digest == read_price_list(price_file(CLEAN)).digest
    assert digest != read_price_list(price_file(CLEAN.replace("12-31", "12-30"))).digest


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,-1,EUR", ":2: unit_price: must be from 0"),
        ("A,ask,EUR", ':2: unit_price: "ask" is not a number'),
        ("A,1,", ":2: unit_price: has no currency"),
        ("A,1,Euros", ':2: currency: "Euros" is no currency'),
        ("A,1,EUR\nB,1,USD", ':3: currency: "USD" is not EUR; a price list has one currency'),
        ("A,£1,EUR", ':2: unit_price: "£" is not EUR'),
        ("A,$1,", "the currency may be USD, CAD"),
        ("A,1,EUR\na,2,EUR,1", ':3: item: "a" has other terms for this quantity on line 2'),
        (",1,EUR", ":2: item: is empty"),
        ("A,1,EUR,-5", ":2: min_quantity: must not be negative"),
        ("A,1,EUR,,2.5", ":2: lead_time_days: must be a whole number"),
        ("A,1,EUR,,,01/02/2030", "may be 2030-01-02 or 2030-02-01"),
        ("A,,", "has no prices"),
    ],
)
def test_faults(price_file, rows, message):
    with pytest.raises(FileError) as caught:
        read_price_list(price_file(f"{HEAD}{rows}\n"))
    assert message in str(caught.value)
