"""The units in which things are sold and ordered, in English, German and Spanish."""

import re
import unicodedata

from axisfit.expr import quantities

# For `Sheet.columns_like`.
UNIT_HEADING = re.compile(
    r"(order|sales|quantity|qty|purchase|base)?(units?|uom)|(price|unit)uom|unitof(measure(ment)?|issue)"
    r"|um|u?me|(mengen|bestell|verkaufs|ma(ss|ß))?einh(eit)?|gebinde|unidad(es|de(medida|venta|pedido))?|ud"
)

_PIECE = (
    r"x|pcs?|pces?|pieces?|e|ea|each|units?|items?|nos?|nr|off|c62|h87"
    r"|st|stk|stck|st(ü|ue)cke?|u|uds?|un|unds?|unid|unidad(es)?|pzas?|pzs?|piezas?"
)
_METRE = r"m|mtr|lfm|lfdm|met(er|re|ro)s?"
_BOX = (
    r"box(es)?|packs?|packages?|pkg?|cartons?|cases?|bags?|lots?"
    r"|kartons?|schachteln?|packung(en)?|pakete?|beutel|vp?e|cajas?|paquetes?|bolsas?"
)
_PACK = f"{_BOX}|sets?|satz|juegos?"  # a set may be what one order code stands for
_NAMES_A_BOX = re.compile(rf"(?<![^\W\d])({_BOX})\b", re.IGNORECASE)
_COUNTS = {r"pairs?|prs?|paare?|par(es)?": 2, r"dozens?|doz|dutzend|dtzd?|docenas?": 12}
_JOINER = r"of|with|per|à|a|zu|mit|je|pro|er|de|con|por"
_WORD = re.compile(r"c62|h87|[1-9][0-9]{0,2}(?:[.,'][0-9]{3})+|[0-9]+|[^\W\d_]+")


def is_piece(text: str) -> bool:
    """Whether this is a word for one piece."""
    return pieces_in(text) == 1


def is_pack(text: str) -> bool:
    """Whether this is a word for several pieces that does not say how many, such as "box"."""
    return bool(re.fullmatch(_PACK, " ".join(_words(text))))


def is_bulk(text: str) -> bool:
    """Whether a unit is certainly not one piece: a pack, a length or a weight."""
    words = _words(text)
    return any(re.fullmatch(_BOX, w) or quantities.is_unit(w) or is_metre(w) for w in words)


def is_box_of(text: str) -> bool:
    """Whether a text is only a pack and its size, such as "box of 10"."""
    return bool(_NAMES_A_BOX.search(text[:60])) and (pieces_in(text) or 1) > 1


def is_metre(word: str) -> bool:
    """Whether this is a word for a metre."""
    return bool(re.fullmatch(_METRE, word))


def is_same(one: str, other: str) -> bool:
    """Whether two texts name one unit: "Stk." and "pcs", or "1 m" and "metre"."""
    words = [" ".join(word for word in _words(text) if word != "1") for text in (one, other)]
    return words[0] == words[1] or (all(map(is_piece, (one, other))) or all(map(is_metre, words)))


def is_measure(word: str) -> bool:
    """Whether a word only says that pieces or metres are counted."""
    return bool(re.fullmatch(f"{_PIECE}|{_METRE}|{_JOINER}", word.lower().removesuffix(".")))


def pieces_in(text: str) -> int | None:
    """How many pieces a unit holds, or None if the text does not say.

    >>> [pieces_in(unit) for unit in ("Stk.", "pair", "box of 10", "box", "10 m")]
    [1, 2, 10, None, None]
    """
    words = _words(text)
    counts = [int(re.sub("[.,']", "", word)) for word in words if word[0].isdigit()]
    counts += [n for word in words for names, n in _COUNTS.items() if re.fullmatch(names, word)]
    allowed = "|".join([_PIECE, _PACK, *_COUNTS]) if counts else _PIECE
    is_known = all(word[0].isdigit() or re.fullmatch(allowed, word) for word in words)
    is_bare = len(words) == 1 and words[0].isdigit() and counts != [1]
    if not (words and is_known) or is_bare or len(counts) > 1 or 0 in counts:
        return None
    return counts[0] if counts else 1


def _words(text: str) -> list[str]:
    singular = re.sub(r"(?<=\w)\((e?s|e)\)", "", unicodedata.normalize("NFKC", text[:60]).lower())
    return [word for word in _WORD.findall(singular) if not re.fullmatch(_JOINER, word)]
