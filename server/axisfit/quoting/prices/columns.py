"""Recognises the columns of a price list's terms, and those that are not read."""

import re
from typing import NamedTuple

from axisfit.errors import quote
from axisfit.files.sheets import Sheet
from axisfit.quoting.measures import UNIT_HEADING
from axisfit.quoting.prices.heading import PriceHeading, read_heading
from axisfit.quoting.prices.names import PriceNames, resembles

REQUIRED = ("item", "unit_price", "currency")
OPTIONAL = ("min_quantity", "lead_time_days", "valid_until")
FOR_PEOPLE = ("unit", "family", "description")  # the template's further columns

_PERCENT = "(in|en)?(pct|percent(age)?|prozent|porcentaje|rate|satz)"
_DISCOUNT = "discount|rebate|rabatt|nachlass|descuento|dto|dcto"
_VALID = "(price|preis|precio)?(valid|effective|gu?e?ltig|valid[oa]|vigente|validez|vigencia)"
# The usual English, German and Spanish headings, for `Sheet.columns_like`.
_HEADINGS = {
    "price_per": re.compile(
        "(price|prices|priced)?per(pcs|q(uanti)?ty)?|pric(e|ing)(unit|bas(e|is)|q(uanti)?ty)|pe"
        "|preis(pro|je|per)(stk|menge)?|preis((mengen)?einheit(pe)?|einh|basis|menge)"
        "|precio(por|cada)|(unidad|base|cantidad)(de|del)?precio|cantidadbase"
    ),
    "discount_pct": re.compile(
        f"({_PERCENT}(de)?)?(customer|kunden)?({_DISCOUNT}|disc)({_PERCENT})?"
        f"|(desc|rab){_PERCENT}|{_PERCENT}(desc|off)"
    ),
    "valid_from": re.compile(
        f"{_VALID}(from|since|asof|date|ab|von|seit|desde(el)?|apartirdel?)(date|datum)?"
        "|validitystart|startdate|datefrom|fromdate|(fecha)?desde"
        "|gu?e?ltigkeit(sbeginn|ab)|(fecha(de)?)?inicio((de)?(validez|vigencia))?"
    ),
    "valid_until": re.compile(
        f"{_VALID}(until|till|to|through|thru|bis|hasta(el)?)(date|datum)?"
        "|validityend|enddate|dateto|todate|(fecha)?hasta"
        "|expir(y|es|ation)(date)?|gu?e?ltigkeit(sende|bis)|fecha(de)?fin|fin(de)?(validez|vigencia)"
    ),
    "unit": UNIT_HEADING,
}
# Headings of terms that are not read, but that may affect the price.
_OTHER_TERM = re.compile(
    "(?!.*(group|grupp?[eo]|code|class|klasse|validat))"
    f".*({_DISCOUNT}|valid|effective|gu?e?ltig|vigen|priceunit|preiseinh).*"
)
# Likewise where we have chosen the column of prices: "Price 100+", "Neuer Preis", "Year".
_RIVAL_PRICE = re.compile(
    "(?=.*(price|preis|precio)).*([0-9]|new|neu|nuevo|special|sonder|aktion|promo|oferta).*"
    "|(ab|from|desde|≥|>=?)[0-9]+[a-z]*|[0-9]+[+][a-z]*|.*(surcharge|zuschlag|recargo).*|year|jahr|ano"
)
_LIST_PRICE = re.compile(
    "((list|gross|catalog(ue)?|retail)price|msrp|rrp|(listen|brutto|katalog)preis|brutto|uvp"
    "|pvp|precio(de)?(lista|bruto|tarifa)|tarifa).{0,3}"
)
# An unread heading that resembles one of these columns may be a misspelling of it.
_RISKY = ("min_quantity", "valid_until")
# In a list with the seller's own headings, a bare quantity may be a break, or what a price is for.
_QUANTITY = re.compile("qty|menge|anzahl|stu?e?ckzahl|cantidad|cant")


class Columns(NamedTuple):
    """The columns that hold each term, and those that are not read."""

    of: dict[str, list[str]]
    unread: list[str]
    other_terms: list[str]  # such as "Rabatt 2" or "Validity"
    list_prices: list[str]
    prices: dict[str, PriceHeading]  # several if the list has a column for each year
    minimums: list[str]  # such as "MOQ", if it is not read as min_quantity


def find_columns(sheet: Sheet, names: PriceNames) -> Columns:
    """Find the columns. Refuses repeated or misspelt headings, which could give wrong prices."""
    of = {term: sheet.columns_like(pattern) for term, pattern in _HEADINGS.items()}
    of |= {term: [term] for term in of if term in names.stated.values()}
    prices = {
        sheet.names[index]: read_heading(sheet.headings[index])
        for index, name in names.taken.items()
        if name == "unit_price"
    }
    read = {*REQUIRED, *OPTIONAL, *FOR_PEOPLE, "group", *prices}.union(*of.values())
    unread = [name for name in sheet.columns if name not in read]
    lacking = [name for name in _RISKY if name not in sheet.columns and not of.get(name)]
    quantities = [] if names.is_exact else sheet.columns_like(_QUANTITY)
    misspelt = [
        f"{quote(name)} would not be read; name it {meant}, give --column {meant}=HEADING,"
        " or add an empty column of that name"
        for name in unread
        for meant in resembles("quantity" if name in quantities else name, lacking)
    ]
    sheet.check_header(read.difference(FOR_PEOPLE, ["group"]), misspelt)
    terms, rivals, lists = (
        [name for name in sheet.columns_like(pattern) if name in unread]
        for pattern in (_OTHER_TERM, _RIVAL_PRICE, _LIST_PRICE)
    )
    if not (names.is_exact or "unit_price" in names.stated.values()):
        terms += [name for name in rivals if name not in terms]
    return Columns(of, unread, terms, lists, prices, [sheet.names[i] for i in names.minimums])
