"""The measures of a PDF's page in points, and its colours and sizes of type."""

from typing import NamedTuple

from reportlab.lib.colors import Color, HexColor, white
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm

from axisfit.quoting.document.model import Style
from axisfit.quoting.document.pdf import fonts

LEFT, RIGHT = 20 * mm, A4[0] - 15 * mm
WIDTH = RIGHT - LEFT
TOP, BOTTOM = A4[1] - 20 * mm, 22 * mm
WARNING_TOP, FOOTER_TOP = A4[1] - 9 * mm, 19 * mm
PADDING = 4.5  # on each side of a cell
LEADING = 1.36  # a line's height over its size of type
BASELINE = 0.24  # the part of a line's height that lies below the letters

INK, SOFT, ACCENT, OPEN = map(HexColor, ("#1b1f24", "#555d66", "#0b4f8a", "#a4161a"))
RULE, TINT = HexColor("#d3d8de"), HexColor("#eef2f6")

BODY, ADDRESS, LARGE, SMALLEST = 8.5, 9.5, 10.0, 5.0


class Pen(NamedTuple):
    """How words are written."""

    size: float
    colour: Color = INK
    bold: bool = False

    def width(self, text: str) -> float:
        """The width of a drawable text."""
        return fonts.width(text, self.bold) * self.size


SELLER = Pen(16, ACCENT, bold=True)
TITLE = Pen(15, bold=True)
HEADING = Pen(LARGE, ACCENT, bold=True)
FOOTER = Pen(7.5, SOFT)
WARNING = Pen(9, white, bold=True)
WATERMARK = Pen(120, HexColor("#faeeee"), bold=True)

_COLOURS: dict[Style, Color] = {"soft": SOFT, "marked": ACCENT, "open": OPEN}


def pen_for(style: Style, size: float) -> Pen:
    """The pen for a style of text."""
    return Pen(size, _COLOURS.get(style, INK), bold=style == "strong")
