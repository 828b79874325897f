"""The quotation as a document for the customer. It prints figures, and works out none."""

from axisfit.errors import Fault, RequestError, unknown
from axisfit.quoting.document.texts import texts_of
from axisfit.v1.quotation_pb2 import Quotation

FORMATS = ("pdf", "html")
MAX_LINES = 5_000
MAX_CHARACTERS = 3_000_000

# A line break, or an entry of a list, takes a printed line, so it counts as so many characters.
_LINE_BREAK = 25


def render(quotation: Quotation, format: str) -> bytes:
    """The document in one of `FORMATS`. The same quotation always gives the same bytes.

    Raises RequestError if it is too long, or if a PDF cannot show one of its characters.
    """
    if format not in FORMATS:
        raise RequestError(Fault("format", unknown("format", format, FORMATS)))
    _check_size(quotation)
    if format == "pdf":
        from axisfit.quoting.document.pdf import write
    else:
        from axisfit.quoting.document.html import write
    return write(quotation)


def _check_size(quotation: Quotation) -> None:
    if len(quotation.lines) > MAX_LINES:
        message = f"a document holds at most {MAX_LINES:,} lines, not {len(quotation.lines):,}"
        raise RequestError(Fault("lines", f"{message}; split the request"))
    size = 0
    for path, text in texts_of(quotation):
        breaks = len(text.splitlines()[1:]) + isinstance(path[-1], int)
        size += len(text) + _LINE_BREAK * breaks
        if size > MAX_CHARACTERS:
            message = f"a document holds at most {MAX_CHARACTERS:,} characters"
            raise RequestError(Fault("", f"{message}; shorten the texts or split the request"))
