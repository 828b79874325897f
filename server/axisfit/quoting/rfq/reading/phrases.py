"""What a cell's words look like, in English, German and Spanish: a total, a footer or a code."""

import re

from axisfit.codes.spelling import normalised, unspaced
from axisfit.quoting import headings, measures

_LONGEST_TEXT = 1000
_OF_A_SUM = (
    r"net|netto|neto|gross|brutto|qty|quantity|menge|cantidad|amount|value|price|order|general"
    r"|items?|lines|positionen|gesamt|all|of|for|für|del?|eur|usd|chf|gbp|€"
)
TOTAL = re.compile(rf"(?:{headings.SUM})(?![\w-])(?P<rest>.*)", re.IGNORECASE)
_SECTION = re.compile(
    r"\b(station|section|assembly|group|machine|line|axis|project|order|rfq|inquiry|enquiry|lot"
    r"|baugruppe|gruppe|abschnitt|maschine|anlage|linie|achse|projekt|auftrag|anfrage|kommission"
    r"|los|estaci[oó]n|secci[oó]n|conjunto|grupo|m[aá]quina|l[ií]nea|eje|proyecto|pedido|incoterms)"
    r"[-:. ]*(n[or]\.? ?|# ?)?([a-z]{0,2}-?[0-9][-0-9./]*[a-z]?|[a-z])(?![\w-])",
    re.IGNORECASE,
)
_DAY = re.compile(
    r"\b(\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d|(kw|cw|week) ?\d\d?(/\d+)?)\b", re.I
)
_ADDRESS = re.compile(
    r"^(tel|telefon|tel[eé]fono|phone|fax|e-?mail|iban|bic|vat|ust|cif|nif|hrb|page|seite|p[aá]gina)\b"
    r"|\w@\w+[-.]\w|\bwww\.|\b(gmbh|ag|kg|ltd|inc|s\.[al]\.)(?!\w).* [0-9]{4,5} [^\W\d]{3}",
    re.IGNORECASE,
)
_TERMS = re.compile(
    r"(delivery|payment|terms|validity|please|notes?|remarks?|(with )?(kind|best) regards|thank"
    r"|liefer\w+|zahlung\w*|bitte|hinweis|bemerkung|mit freundlichen|vielen dank"
    r"|valid (for|until)|incoterms|(zzgl\.|plus )?[0-9., %]*(mwst|ust|vat|iva)"
    r"|entrega|plazo|(forma de )?pago|condiciones|por favor|notas?|atentamente|gracias)\b",
    re.IGNORECASE,
)
_BUT = re.compile(
    r"\b(with|without|but|incl|including|mit|ohne|aber|jedoch|inkl|con|sin|pero)\b", re.IGNORECASE
)
_OPTIONAL = re.compile(
    r"\b(alternativ|option|opci[oó]n|wahlweise|eventualpos|bedarfspos)|^(or|oder|o)\W*$", re.I
)
_DIMENSIONS = re.compile(r"[0-9.,]+( ?X ?[0-9.,]+){2}")
_FIGURE = re.compile(r"\b[A-Z]*+[0-9][A-Z0-9]*+")
_LIKE_A_CODE = re.compile(r"[0-9]{3}|[^\W\d_]-?[0-9]|[0-9][^\W\d_]|\b[A-Z]{1,4} [0-9]{2}")
_COUNT = re.compile(r"(?i:(?:ca|approx|aprox|min|max)\.? ?)?[-+]?[0-9][-0-9.,'’/ ]*(.*)")


def is_total(text: str, section: str) -> bool:
    """Whether a text is a total's label, which may name its `section`. "Total gear oil" is not."""
    if not (found := TOTAL.match(text)):
        return False
    own = set(re.findall(r"\w+", section.lower()))
    rest = re.findall(r"[\w€]+", _SECTION.sub("", found["rest"]).lower())
    return all(w in own or re.fullmatch(_OF_A_SUM, w) or measures.is_piece(w) for w in rest)


def is_subtotal(text: str, code: str) -> bool:
    """Whether a text is what a spreadsheet calls the sum of the rows with one code."""
    rest = text.removeprefix(code) if text.startswith(code) else text.removesuffix(code)
    return rest != text and is_total(rest.strip(" :"), "")


def is_optional(heading: str) -> bool:
    """Whether a section's heading says that its rows may not be part of the order."""
    return bool(heading and _OPTIONAL.search(heading))


def goes_on(text: str) -> bool:
    """Whether a text says more of the product before it, as "with brake" does."""
    return bool(_BUT.match(text.lstrip("-–( ")))


def says_more(text: str, code: str) -> bool:
    """Whether a product's description has a figure that its code has not, or a proviso."""
    plain = normalised(_DAY.sub("", _SECTION.sub("", text[:_LONGEST_TEXT])))
    figures = _FIGURE.findall(_DIMENSIONS.sub("", plain))
    bare = unspaced(code).replace("-", "")
    return bool(_BUT.search(text)) or any(each.removesuffix("MM") not in bare for each in figures)


def is_footer(text: str) -> bool:
    """Whether a text gives terms, a greeting or an address."""
    return bool(_TERMS.match(text) or _ADDRESS.search(text))


def is_filler(text: str) -> bool:
    """Whether a cell is a bare number or unit, as a form has them in its empty rows."""
    return bool(re.fullmatch(r"[-0-9.,'’ €$£]+", text)) or measures.is_piece(text)


def is_unit(text: str) -> bool:
    """Whether a text is just a unit in which things are ordered."""
    is_word = text.removesuffix(".").isalpha()
    return bool(measures.pieces_in(text)) or (is_word and measures.is_bulk(text))


def is_count(text: str) -> bool:
    """Whether a text is a number, bare or with a unit in which things are ordered."""
    found = _COUNT.fullmatch(text)
    return bool(
        found and (not found[1] or measures.pieces_in(found[1]) or measures.is_bulk(found[1]))
    )


def is_like_a_code(text: str) -> bool:
    """Whether a text has something like 6205 or M8, other than a day or a section's number."""
    bare = _DAY.sub("", _SECTION.sub("", text))
    return bool(_LIKE_A_CODE.search(bare)) and not _ADDRESS.search(text)
