"""Price lists with the seller's own headings, several years, and prices on request."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from axisfit.cli import main
from axisfit.domain import Need
from axisfit.errors import AxisfitError
from axisfit.files.sheets.mapping import ColumnMap
from axisfit.quoting.prices.reader import read_price_list
from axisfit.quoting.pricing import Tariff

CLEAN = "item,unit_price,currency,min_quantity,lead_time_days\nA,5.50,EUR,,14\nA,4,EUR,10,21\n"


@pytest.fixture
def read(price_file):
    return lambda text, *pairs: read_price_list(price_file(text), ColumnMap(pairs))


def charged(prices, day="2030-07-01", pieces=1, item="A"):
    (found,) = Tariff(prices, date.fromisoformat(day)).charges([Need(item, 1.0)], pieces)
    return found


def charge(*arguments, **named):
    """The price of one piece, or why there is none."""
    found = charged(*arguments, **named)
    return found.why_unpriced or str(found.amount)


def doubts(prices, pieces=1):
    return " ".join(charged(prices, pieces=pieces).offer.doubts)


@pytest.mark.parametrize(
    "text",
    [
        "Part No.,Net price,Curr.,MOQ,Lead time\nA,5.50,EUR,,2 weeks\nA,4,EUR,10,2-3 weeks\n",
        "Item,Part No.,Price（EUR）,Min. qty,Lead time (weeks)\n1,A,5.50,1,2\n2,A,4,10,3\n",
        "Preisliste\nArtikel;Artikel-Nr.;Preis in €;ab Menge;Lieferzeit\n"
        "Lager;A;5,50;;14 Tage\nLager;A;4;10;21\n",
        "Bezeichnung;Preis €/100 Stk;Staffel;Lieferzeit (Tage)\nA;550;;14\nA;400;10;21\n",
        "Referencia;Precio unitario;Moneda;Cantidad mínima;Plazo de entrega\n"
        "A;5,50;EUR;;14 días\nA;4;EUR;10;3 semanas\n",
    ],
)
def test_usual_headings_give_the_same_list(read, text):
    assert read(text).digest == read(CLEAN).digest


def test_the_headings_that_are_taken_are_named(read, caplog):
    prices = read("Artikelnummer;Bezeichnung;Rabattgruppe;Preis;Lieferzeit\nA;Lager;L1;5 €;KW 9\n")
    (offer,) = prices.offers("A")
    assert (offer.description, offer.group, offer.lead_time_days) == ("Lager", "L1", None)
    assert '"Artikelnummer" for item, "Bezeichnung" for description' in caplog.text
    assert '"KW 9" is no number of days or weeks' in caplog.text


def test_a_list_with_exact_names_takes_no_other_headings(read, caplog):
    head = "item,unit_price,currency"
    text = f"{head},Part No.,Price,Lead time,Warengruppe,Rabattgruppe\n1,5,EUR,A,9,7,x,y\n"
    assert read(text).digest == read(f"{head}\n1,5,EUR\n").digest
    assert "give --column group=HEADING" in caplog.text
    assert read(text, ("group", "rabattgruppe")).offers("1")[0].group == "y"


@pytest.mark.parametrize("heading", ["MOQ", "Staffel"])
def test_a_minimum_beside_exact_names_keeps_the_price_and_the_hash(read, heading):
    head = "item,unit_price,currency"
    prices = read(f"{head},{heading},Lead time\nA,5,EUR,10 pcs,7\nB,6,EUR,none,7\n")
    assert prices.digest == read(f"{head}\nA,5,EUR\nB,6,EUR\n").digest
    assert charge(prices, pieces=9) == "5.00"
    assert [doubts(prices, n) for n in (9, 10)] == ["may have a minimum order of 10", ""]
    # Without the column, these two rows would contradict each other.
    assert charge(read(f"{head},{heading}\nA,5,EUR,1\nA,4,EUR,10\n"), pieces=10) == "4.00"


@pytest.mark.parametrize(
    "heading", ["Preis ab 2000", "Price 100+", "ab 50 Stk", "New price", "Teuerungszuschlag", "Año"]
)
def test_a_column_that_may_change_the_chosen_price(read, heading):
    text = f"Artikel;Preis;Währung;{heading}\nA;5;EUR;4\n"
    assert (charge(read(text)), "are not read" in doubts(read(text))) == ("5.00", True)
    assert not doubts(read(text, ("unit_price", "Preis")))


def test_a_quantity_in_a_heading_is_no_year(read):
    assert charge(read("Artikel;Preis € je 2000 Stk\nA;4000\n")) == "2.00"


@pytest.mark.parametrize("heading", ["Qty", "Menge", "Cantidad"])
def test_a_bare_quantity_is_not_passed_over(read, heading):
    text = f"Part No.,{heading},Price (EUR)\nA,100,500\n"
    with pytest.raises(AxisfitError, match="would not be read"):
        read(text)
    assert charge(read(text, ("price_per", heading))) == "5.00"


@pytest.mark.parametrize(
    ("head", "pair", "price"),
    [
        ("Part No.,List price,Net price", ("unit_price", "Net price"), "4.00"),
        ("Part No.,Price,Price 2030", ("unit_price", "Price"), "5.00"),
        ("Part No.,Price,Order code", ("item", "Part No."), "5.00"),
        ("item,Zone B,Zone A je 100", ("unit_price", "Zone A je 100"), "0.04"),
    ],
)
def test_a_doubt_is_settled_by_naming_the_column(read, head, pair, price):
    text = f"{head},currency\nA,5,{'B' if 'code' in head else 4},EUR\n"
    with pytest.raises(AxisfitError, match=f"--column {pair[0]}=HEADING"):
        read(text)
    assert charge(read(text, pair)) == price


def test_a_named_column_replaces_the_one_of_that_name(read):
    text = "item,unit_price,currency,Dealer,Rabatt,Ours %\nA,9,EUR,5,50,0.4\n"
    assert charge(read(text, ("unit_price", "Dealer"), ("discount_pct", "Ours %"))) == "4.98"


@pytest.mark.parametrize(
    ("pair", "message"),
    [
        (("group", "Gruppe"), 'group: no heading "Gruppe"; there are "item"'),
        (("colour", "item"), '"colour" names no column'),
    ],
)
def test_a_mapping_that_does_not_fit(read, pair, message):
    with pytest.raises(AxisfitError, match=message):
        read(CLEAN, pair)


@pytest.mark.parametrize(
    "text",
    [
        "item,unit_price,currency,valid_from\nA,6,EUR,2031-01-01\nA,5,EUR,2030-01-01\n",
        "item,unit_price,currency,valid_until\nA,6,EUR,2031-12-31\nA,5,EUR,2030-12-31\n",
        "Artikel;Preis;gültig bis\nA;5 €;31.12.2030\nA;6 €;\n",
        "Item,Price 2031,Price 2030,Currency\nA,6,5,EUR\n",
        "Artikel;Preis (€);Preis ab 01.01.2031 (€)\nA;5;6\n",
    ],
)
def test_two_years_in_one_list(read, text):
    prices = read(text)
    assert [charge(prices, day) for day in ("2030-12-31", "2031-01-01")] == ["5.00", "6.00"]


def test_a_years_price_holds_in_no_other_year(read):
    prices = read("Item,Price 2030 (EUR),Price 2031 (EUR)\nA,5,\nB,5,6\n")
    assert "starts on 2030-01-01" in charge(prices, "2029-12-31")
    assert "has no price from 2031-01-01" in charge(prices, "2031-01-01")
    assert "ended on 2031-12-31" in charge(prices, "2032-01-01", item="B")


def test_a_section_and_a_total_are_no_items(read):
    head = "Item,Price 2030 (EUR),Price 2031 (EUR)\n"
    assert read(f"{head}Bearings,,\nA,5,6\nTotal,5,6\n").digest == read(f"{head}A,5,6\n").digest


def test_an_empty_file(read):
    with pytest.raises(AxisfitError, match="has no header"):
        read("")


def test_an_ambiguous_end_does_not_start_the_next_price(read):
    prices = read("Item,Price (EUR),Valid to\nA,5,01/12/2030\nA,6,2031-12-31\n")
    assert "may be 2030-01-12 or 2030-12-01" in charge(prices)


@pytest.mark.parametrize(
    "words", ["On request", "POA", "auf Anfrage", "a.A.", "a. A.", "A consultar", "bajo pedido"]
)
def test_on_request(read, words):
    prices = read(f"{CLEAN}A,{words},,100,\nB,{words},EUR,,\n")
    assert [charge(prices, pieces=pieces) for pieces in (1, 99)] == ["5.50", "4.00"]
    assert "on request" in charge(prices, pieces=100)
    assert "on request" in charge(prices, item="B")


def test_a_zero_that_is_shown_as_on_request_is_not_free(workbook, tmp_path):
    def edit(book):
        book.active["B3"].number_format = '0.00;-0.00;"auf Anfrage"'
        book.create_sheet("Cover").append(["Description", "Prices of 2030"])

    rows = [["Artikel", "Preis (EUR)"], ["A", 5], ["B", 0]]
    (path := tmp_path / "prices.xlsx").write_bytes(workbook(rows, edit))
    prices = read_price_list(path)
    assert prices.offers("A")[0].list_price == Decimal(5)
    assert "on request" in charge(prices, item="B")


def test_ranking_takes_the_flag(racks, price_file, capsys, tmp_path):
    prices = price_file((racks / "prices.csv").read_text().replace("unit_price", "Ours"))
    Path(request := tmp_path / "r.yaml").write_text("family: rack\napplication: {width_mm: 1000}")
    command = ["configure", request, "--packs", racks, "--rank-by-price", "--prices", prices]
    command += ["--price-day", "2030-01-01", "--column", "unit_price=Ours"]
    assert main(list(map(str, command))) == 0
    assert "26.50 EUR" in capsys.readouterr().out  # 15.50, a metre of rail and two pads
