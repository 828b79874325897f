"""Fills in the Jinja templates. Every value is escaped, unless it is marked as markup."""

import re

from jinja2 import Environment, PackageLoader, StrictUndefined

from axisfit.cancellation import with_checkpoints

# Control characters that XML forbids, and those that change the direction of text.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]"
)

_ENVIRONMENT = Environment(
    loader=PackageLoader("axisfit.reporting"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def render(name: str, /, **values: object) -> str:
    """A template, filled in."""
    pieces = with_checkpoints(_ENVIRONMENT.get_template(name).generate(values))
    return _UNPRINTABLE.sub("\ufffd", "".join(pieces))
