"""The document as a PDF.

ReportLab writes the file and embeds the fonts. Its paragraphs and tables are not used: they read
text as markup, know one font at a time, and slow down with the square of a table's length.
"""

from io import BytesIO

from reportlab import rl_config
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.model import Document
from axisfit.quoting.document.pdf import fonts, layout, look
from axisfit.quoting.document.pdf.pages import paginate
from axisfit.quoting.document.pdf.strips import Fill, Strip, Words
from axisfit.quoting.document.wording import worded
from axisfit.v1.quotation_pb2 import Quotation

# Streams in ASCII are a quarter longer and slow to write. ReportLab has no switch for one file.
rl_config.useA85 = 0


def write(quotation: Quotation) -> bytes:
    """The file, on A4 pages."""
    fonts.check_characters(quotation)
    document = worded(quotation)
    pages = paginate(layout.blocks(document), look.TOP - look.BOTTOM)
    file = BytesIO()
    canvas = _canvas(file, document, quotation.day)
    for number, page in enumerate(pages, 1):
        checkpoint()
        if document.warning:
            _draw_watermark(canvas, document.watermark)
            _draw(canvas, layout.warning(document), look.WARNING_TOP)
        _draw(canvas, page, look.TOP)
        _draw(canvas, layout.footer(document, f"Page {number} of {len(pages)}"), look.FOOTER_TOP)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _canvas(file: BytesIO, document: Document, day: str) -> Canvas:
    # Naming the first font keeps Helvetica, which is not embedded, out of the file.
    canvas = Canvas(
        file,
        A4,
        pageCompression=1,
        invariant=1,
        initialFontName=fonts.main_font(),  # type: ignore[arg-type]  # the stubs want a number
        lang="en",
    )
    canvas.setTitle(document.name)
    canvas.setAuthor(document.seller)
    canvas.setSubject("")
    canvas.setCreator("axisfit")
    if (digits := day.replace("-", "")).isascii() and digits.isdigit():
        canvas.setDateFormatter(lambda *_: f"D:{digits}")
    return canvas


def _draw(canvas: Canvas, strips: list[Strip], top: float) -> None:
    """Draw strips downwards from `top`: first all fills, then the words in reading order."""
    placed: list[tuple[float, Words]] = []
    for strip in strips:
        top -= strip.height
        for mark in strip.marks:
            if isinstance(mark, Fill):
                canvas.setFillColor(mark.colour)
                # A little overlap keeps viewers from showing seams between strips.
                canvas.rect(mark.left, top, mark.width, strip.height + 0.25, stroke=0, fill=1)
            else:
                placed.append((top + strip.height * look.BASELINE, mark))
    _draw_words(canvas, placed)


def _draw_words(canvas: Canvas, placed: list[tuple[float, Words]]) -> None:
    text = canvas.beginText()
    colour = face = None
    for baseline, (left, words, pen) in placed:
        text.setTextOrigin(left, baseline)
        if pen.colour != colour:
            text.setFillColor(colour := pen.colour)
        for font, run in fonts.runs(words, pen.bold):
            if (font, pen.size) != face:
                text.setFont(*(face := (font, pen.size)))
            text.textOut(run)
    canvas.drawText(text)


def _draw_watermark(canvas: Canvas, word: str) -> None:
    pen = look.WATERMARK
    canvas.saveState()
    canvas.translate(A4[0] / 2, A4[1] / 2)
    canvas.rotate(35)
    _draw_words(canvas, [(-pen.size / 3, Words(-pen.width(word) / 2, word, pen))])
    canvas.restoreState()
