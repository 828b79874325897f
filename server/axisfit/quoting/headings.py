"""The usual English, German and Spanish headings that requests and price lists share.

The patterns of headings match a heading's `plain_key`.
"""

import re
from collections.abc import Generator
from contextlib import closing
from itertools import islice

from axisfit.files.sheets.cells import is_nothing, tidy
from axisfit.files.sheets.reader import Reader
from axisfit.packs.tables import totals

NUMBER = "(numbers?|nummer|numero|num|nro?|no|n°|ndeg|n|#)"

_WHOSE = (
    "(our|your|customer|supplier|vendor|manufacturer|maker|mfr|mfg|oem|unsere?|ihre?|kunden|kd"
    "|lieferanten|hersteller|herst|su|nuestr[ao])?('?s)?"
)
_OF_WHOM = "((del?)?(cliente|proveedor|fabricante)|kunde|lieferant|hersteller)?"
_THING = "(item|part|article|product|material|model|type|cat(alog(ue)?)?|stock)"
_DING = "(art(ikel)?|teile?|produkt|mat(erial)?|sach|ident|bestell|best|typ(en)?|katalog)"
_COSA = "((del?)?(articulo|art|producto|pieza|parte|material|modelo|pedido))"

# Headings that promise a code or a number.
CODE = re.compile(
    f"{_WHOSE}(({_THING}|{_DING})({NUMBER}|code|id|ref(erence)?)|order(ing)?code|code|sku|m?pn"
    f"|(bestell|typen)(bezeichnung|schlussel)|(referencia|ref|codigo|cod){_COSA}?|{NUMBER}{_COSA}"
    f"|{NUMBER}(de)?referencia){_OF_WHOM}"
)
# Headings of a product, which may stand above its code, its name or its position.
PRODUCT = re.compile(
    f"{_WHOSE}(items?|parts?|article|product|material|model|type|reference|artikel|teil|produkt|typ"
    f"|modell|articulo|producto|pieza|modelo|tipo){_OF_WHOM}"
)
DESCRIPTION = re.compile(
    f"({_THING}|{_DING})?(description|descr?|designation|bezeichnung|bez|beschreibung|benennung"
    f"|kurztext|shorttext|text)1?|({_THING}|{_DING})name"
    f"|(descripcion|denominacion|designacion|concepto){_COSA}?"
)
SUM = (  # the label of a row of sums; the longer forms come first
    r"(grand |sub[- ]?)totals?|suma total|importe total|endsumme|(ins)?gesamt(menge|betrag)"
    rf"|übertrag|carried forward|{totals.SUM}"
)
POSITION = re.compile(r"#? ?([0-9]{1,6})(\.[0-9]{1,4})*\.?[a-z]?")

SAMPLED_ROWS = 60
_HIGHEST_FIRST_POSITION = 100


def sample(table: Reader) -> list[list[str]]:
    """The tidy cells of a table's first rows, one for each heading."""
    width = len(table.header.cells)
    with closing(_rows(table)) as rows:
        return [(row + [""] * width)[:width] for row in islice(rows, SAMPLED_ROWS)]


def holds_positions(rows: list[list[str]], index: int) -> bool:
    """Whether a column mostly counts the rows, as 1, 2, 3 or 10, 20, 30 do and 6205 does not."""
    filled = [row[index] for row in rows if row[index] and len(set(row) - {""}) > 1]
    numbers = [int(found[1]) for found in map(POSITION.fullmatch, filled) if found]
    return 2 * len(numbers) > len(filled) and numbers[0] <= _HIGHEST_FIRST_POSITION


def _rows(table: Reader) -> Generator[list[str], None, None]:
    for _, cells in table.records(comments=True):
        if cells != table.header.cells:
            yield ["" if is_nothing(text) else text for text in map(tidy, cells)]
