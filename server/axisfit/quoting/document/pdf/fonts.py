"""The fonts of a PDF, and the characters that they can show."""

import re
import threading
import unicodedata
from collections.abc import Iterator
from functools import cache
from io import BytesIO
from itertools import groupby
from typing import Any, NamedTuple

import pymupdf_fonts
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont

from axisfit.cancellation import with_checkpoints
from axisfit.errors import Fault, RequestError, quote, some_of
from axisfit.quoting.document.texts import one_line, texts_of
from axisfit.v1.quotation_pb2 import Quotation

# Noto Sans, then FiraGO for mathematical signs and Cascadia for bullets. The key is `bold`.
_FONTS = {False: ("notos", "figo", "cascadia"), True: ("notosbo", "figbo", "cascadiab")}
# From Hebrew to Khmer, and their other forms: letters that join or run from right to left.
# The fonts have some, but drawing them one by one would spell them wrongly.
_SHAPED = re.compile("[\u0590-\u1aaf\u1cd0-\u1cff\ua800-\uab2f\ufb1d-\ufdff\ufe70-\ufeff]")
# The fonts have no diameter sign, but the letter that is commonly typed for it. Joiners and
# variation selectors have no shape of their own.
_STAND_INS = {"⌀": "Ø", "\u200c": "", "\u200d": "", "\ufe0e": "", "\ufe0f": ""}
# Forms that mean the same when written plainly. A circled or raised digit would not.
_SAME_MEANING = ("<wide>", "<square>", "<compat>", "<noBreak>")
_MOST_FAULTS = 10

_LOCK = threading.Lock()


class _SharedFont(TTFont):
    """A font that several threads may use: embedding it moves a position in its file."""

    def addObjects(self, doc: Any) -> None:  # noqa: N802
        with _LOCK:
            super().addObjects(doc)


class _Glyph(NamedTuple):
    font: str
    width: float  # at size 1


@cache
def _glyphs(bold: bool) -> dict[str, _Glyph]:
    """Each character that can be shown, from the first font that has it."""
    glyphs: dict[str, _Glyph] = {}
    for key in with_checkpoints(_FONTS[bold]):
        with _LOCK:
            font = _SharedFont(f"axisfit-{key}", BytesIO(pymupdf_fonts.myfont(key)))
            registerFont(font)
        for code, width in font.face.charWidths.items():
            character = chr(code)
            if unicodedata.category(character)[0] != "C" and not _SHAPED.match(character):
                glyphs.setdefault(character, _Glyph(font.fontName, width / 1000))
    return glyphs


@cache
def _covered() -> frozenset[str]:
    return frozenset(_glyphs(False).keys() & _glyphs(True).keys())


def main_font() -> str:
    """The name under which ReportLab knows the font of ordinary text."""
    return _glyphs(False)["a"].font


def drawable(text: str) -> str:
    """A text with plain forms for the characters that the fonts lack, where there are any.

    >>> drawable("⌀２０㎜ ½ ①")
    'Ø20mm ½ ①'
    """
    return text if text.isascii() else "".join(map(_plain_form, text))


def _plain_form(character: str) -> str:
    if character in _covered():
        return character
    tag, *codes = unicodedata.decomposition(character).split() or [""]
    if tag in _SAME_MEANING:
        return drawable("".join(chr(int(code, 16)) for code in codes))
    return _STAND_INS.get(character, character)


def width(text: str, bold: bool) -> float:
    """The width of a drawable text at size 1."""
    glyphs = _glyphs(bold)
    return sum([glyphs[character].width for character in text])


def runs(text: str, bold: bool) -> Iterator[tuple[str, str]]:
    """A drawable text in pieces, each with the name of its font."""
    glyphs = _glyphs(bold)
    for font, run in groupby(text, lambda character: glyphs[character].font):
        yield font, "".join(run)


def check_characters(quotation: Quotation) -> None:
    """Refuse a quotation with characters that would come out as boxes, and say where they are."""
    faults = []
    for path, text in with_checkpoints(texts_of(quotation)):
        if text.isascii():
            continue
        distinct = dict.fromkeys(one_line(text))
        if lacking := [c for c in distinct if not _covered().issuperset(_plain_form(c))]:
            named = some_of([f"{quote(c)} (U+{ord(c):04X})" for c in lacking], 3, "and")
            message = f"the PDF's fonts cannot show {named}; change the text, or ask for HTML"
            faults.append(Fault(_place(quotation, path), message))
        if len(faults) == _MOST_FAULTS:
            break
    if faults:
        raise RequestError(*faults)


def _place(quotation: Quotation, path: tuple[str | int, ...]) -> str:
    field = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)[1:]
    if path[0] == "lines" and (position := quotation.lines[int(path[1])].position):
        return f"{field} (position {quote(position)})"
    return field
