"""The document as one HTML file, which loads nothing and runs nothing."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from axisfit.cancellation import checkpoint
from axisfit.quoting.document.wording import worded
from axisfit.v1.quotation_pb2 import Quotation


def _css_string(text: str) -> str:
    """The inside of a CSS string. HTML's own escapes mean nothing in a style sheet."""
    return "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text)


_ENVIRONMENT = Environment(
    loader=PackageLoader("axisfit.quoting.document"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_ENVIRONMENT.filters["css_string"] = _css_string


def write(quotation: Quotation) -> bytes:
    """The file, in UTF-8."""
    stream = _ENVIRONMENT.get_template("quotation.html").stream(worded(quotation)._asdict())
    stream.enable_buffering(1000)
    parts = []
    for part in stream:
        checkpoint()
        parts.append(part)
    return "".join(parts).encode()
