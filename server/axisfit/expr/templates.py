"""Text with {expressions} and [optional parts] in it."""

import re
from collections.abc import Callable, Sequence

from axisfit.expr.operations import ExpressionError
from axisfit.expr.types import Expr, Span, Template

_TOKEN = re.compile(r"\{\{|\}\}|\[\[|\]\]|\{[^{}]*\}|[^{}\[\]]+|.")


def parse(text: str, expression: Callable[[str], Expr]) -> Template:
    """The template in `text`; `expression` reads what stands in braces."""
    parts: list[Span] = []
    pieces: list[str | Expr] = []
    optional = False
    for token in _TOKEN.findall(" ".join(text.split())):
        if token in ("{{", "}}", "[[", "]]"):
            pieces.append(token[0])
        elif token == ("]" if optional else "["):
            parts.append(Span(tuple(pieces), optional))
            pieces, optional = [], not optional
        elif token in ("{", "}", "[", "]"):
            raise ExpressionError(f'a stray "{token}"; write it twice for the character itself')
        else:
            pieces.append(expression(token[1:-1]) if token.startswith("{") else token)
    if optional:
        raise ExpressionError('a "[" is never closed')
    return Template(tuple(part for part in [*parts, Span(tuple(pieces), False)] if part.pieces))


def of(*pieces: str | Expr) -> Template:
    """A template of these words and fields, none of which is optional."""
    return Template((Span(pieces, optional=False),))


def render(
    template: Template, texts: Sequence[str | None], fallbacks: Sequence[str] | None = None
) -> str:
    """Fill in the fields. A None drops its optional part or, outside one, takes its fallback."""
    if None not in texts:
        return template.pattern % tuple(texts)
    fields = zip(texts, fallbacks or ["(unknown)"] * len(texts), strict=True)
    written = []
    for pieces, optional in template.parts:
        filled = [(piece, piece) if isinstance(piece, str) else next(fields) for piece in pieces]
        if not optional or all(text is not None for text, _ in filled):
            written += [fallback if text is None else text for text, fallback in filled]
    return "".join(written)
