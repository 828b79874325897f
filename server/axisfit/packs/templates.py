"""Text with {expressions} and [optional parts] in it."""

import re
from collections.abc import Callable

from axisfit.packs.model import Expr, Part, Template
from axisfit.packs.operations import ExpressionError

_TOKEN = re.compile(r"\{\{|\}\}|\[\[|\]\]|\{[^{}]*\}|[^{}\[\]]+|.")


def parse(text: str, expression: Callable[[str], Expr]) -> Template:
    """The template in `text`; `expression` reads what stands in braces."""
    parts: list[Part] = []
    pieces: list[str | Expr] = []
    optional = False
    for token in _TOKEN.findall(" ".join(text.split())):
        if token in ("{{", "}}", "[[", "]]"):
            pieces.append(token[0])
        elif token == ("]" if optional else "["):
            parts.append(Part(tuple(pieces), optional))
            pieces, optional = [], not optional
        elif token in ("{", "}", "[", "]"):
            raise ExpressionError(f'a stray "{token}"; write it twice for the character itself')
        else:
            pieces.append(expression(token[1:-1]) if token.startswith("{") else token)
    if optional:
        raise ExpressionError('a "[" is never closed')
    return Template(tuple(part for part in [*parts, Part(tuple(pieces), False)] if part.pieces))


def render(
    template: Template,
    text_of: Callable[[Expr], str | None],
    otherwise: Callable[[Expr], str] = lambda _: "(unknown)",
) -> str:
    """Fill a template in. A field with no text drops an optional part, and is else `otherwise`."""
    written: list[str] = []
    for pieces, optional in template.parts:
        start = len(written)
        for piece in pieces:
            if isinstance(piece, str):
                written.append(piece)
            elif (text := text_of(piece)) is not None:
                written.append(text)
            elif optional:
                del written[start:]
                break
            else:
                written.append(otherwise(piece))
    return "".join(written)
