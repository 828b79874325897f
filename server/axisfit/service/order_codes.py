"""Reads order codes as people paste them, by the template that writes them."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.packs.codes import OrderCode
from axisfit.packs.model import Expr, Input, Option
from axisfit.packs.pack import Pack
from axisfit.service.spelling import normalised

MAX_LENGTH = 300

_MOST_VALUES_NAMED = 8
_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)?|[A-Z]+|\S")
_DIGITS = r"[0-9]+(?:[.,][0-9]+)*"
# Without this, a code that lacks a field could borrow it from the digits of its neighbour.
_DIGITS_END = r"(?![.,]?[0-9])"


class Reading(NamedTuple):
    """What a code says. A choice may hold a value that its option does not have."""

    pack: Pack
    choices: dict[str, str]
    numbers: dict[str, str]


class _Step(NamedTuple):
    """A field or a fixed word. Each pattern comes with its value, or None for what it matches."""

    field: Option | Input | None
    expected: str
    patterns: list[tuple[re.Pattern[str], str | None]]
    skip_to: int | None = None  # where to go on if the optional part that starts here is absent


class _Match(NamedTuple):
    strangers: int
    fields: dict[str, str]


def read(text: str, packs: Sequence[Pack]) -> Reading:
    """The reading, among those by all the packs, with the fewest values that do not exist."""
    if len(text) > MAX_LENGTH:
        raise RequestError(Fault("order_code", f"is longer than {MAX_LENGTH} characters"))
    tidy = normalised(text).strip("\"'“”„‘’`.,; ")
    parsers = [_Parser(pack, pack.order_code, tidy) for pack in packs if pack.order_code]
    if not parsers:
        names = listing(pack.family for pack in packs)
        raise RequestError(Fault("order_code", f"{names} has no order code; send choices"))
    matches = [(match, parser.pack) for parser in parsers if (match := parser.match(0, 0))]
    if not matches:
        raise RequestError(Fault("order_code", _complaint(parsers, tidy)))
    fewest = min(match.strangers for match, _ in matches)
    (match, pack), *rivals = [pair for pair in matches if pair[0].strangers == fewest]
    if rivals:
        names = listing([pack.family, *(rival.family for _, rival in rivals)])
        raise RequestError(Fault("family", f"is missing, and the code could be one of {names}"))
    choices = {name: value for name, value in match.fields.items() if name in pack.options}
    return Reading(pack, choices, {n: v for n, v in match.fields.items() if n not in choices})


def _complaint(parsers: list["_Parser"], text: str) -> str:
    position = max(parser.stuck_at for parser in parsers)
    furthest = [parser for parser in parsers if parser.stuck_at == position]
    expected = "; or ".join(
        listing(parser.expected) + (f" for {parser.pack.family}" if len(furthest) > 1 else "")
        for parser in furthest
    )
    read_so_far, rest = text[:position].strip(), text[position:].strip()
    where = f"after {quote(read_so_far)}" if read_so_far else "at the start"
    return f"expected {expected} {where}, but " + (f"found {quote(rest)}" if rest else "it ends")


class _Parser:
    """Tries every way through one template, and notes how far the best failure got."""

    def __init__(self, pack: Pack, code: OrderCode, text: str) -> None:
        self.pack = pack
        self.stuck_at = 0
        self.expected: dict[str, None] = {}
        self._steps = _steps(code)
        self._text = text
        self._matches: dict[tuple[int, int], _Match | None] = {}

    def match(self, index: int, position: int) -> _Match | None:
        """The best reading of the text from a position on, by the steps from an index on."""
        if (index, position) not in self._matches:
            ways = self._ways(index, position)
            self._matches[index, position] = min(ways, key=lambda m: m.strangers, default=None)
        return self._matches[index, position]

    def _ways(self, index: int, position: int) -> Iterator[_Match]:
        if index == len(self._steps):
            if position == len(self._text):
                yield _Match(0, {})
            self._stuck(position, "the end of the code")
            return
        step = self._steps[index]
        self._stuck(position, step.expected)
        for pattern, value in step.patterns:
            found = pattern.match(self._text, position)
            if found and (rest := self.match(index + 1, found.end())):
                stranger = value is None and isinstance(step.field, Option)
                own = {step.field.name: value or found[0].replace(" ", "")} if step.field else {}
                yield _Match(rest.strangers + stranger, own | rest.fields)
        if step.skip_to is not None and (rest := self.match(step.skip_to, position)):
            left_out = (skipped.field for skipped in self._steps[index : step.skip_to])
            defaults = {f.name: f.default for f in left_out if isinstance(f, Option) and f.default}
            yield _Match(rest.strangers, defaults | rest.fields)

    def _stuck(self, position: int, expected: str) -> None:
        if position > self.stuck_at:
            self.stuck_at, self.expected = position, {}
        if position == self.stuck_at and expected:
            self.expected[expected] = None


@lru_cache(64)
def _steps(code: OrderCode) -> list[_Step]:
    steps = []
    if prefix := _pattern(code.prefix):
        steps.append(_Step(None, "", [(re.compile(f"{prefix}(?: ?:)?"), None)], skip_to=1))
    for pieces, optional in code.template.parts:
        part = [_step(piece) for piece in pieces if isinstance(piece, Expr) or piece.strip()]
        if part and optional:
            part[0] = part[0]._replace(skip_to=len(steps) + len(part))
        steps += part
    return steps


def _step(piece: str | Expr) -> _Step:
    if isinstance(piece, str):
        return _Step(None, quote(piece.strip()), [(re.compile(_pattern(piece)), None)])
    field = piece.data
    if isinstance(field, Input):
        unit = f"(?:{_pattern(field.unit)})?"
        return _Step(field, f"{field.name} (a number)", [(re.compile(f" ?{_DIGITS}{unit}"), None)])
    values = list(field.values)
    named = values if len(values) <= _MOST_VALUES_NAMED else [*values[:3], "the like"]
    patterns: list[tuple[str, str | None]] = [(_pattern(value), value) for value in values]
    patterns += dict.fromkeys((_pattern(value, any_of_its_shape=True), None) for value in values)
    compiled = [(re.compile(pattern), value) for pattern, value in patterns]
    return _Step(field, f"{field.name} ({listing(named)})", compiled)


def _pattern(text: str, any_of_its_shape: bool = False) -> str:
    """Matches the text however it is spaced."""
    pattern = ""
    for token in _TOKEN.findall(normalised(text)):
        if token[0].isascii() and token[0].isdigit():
            digits = _DIGITS if any_of_its_shape else token.replace(".", "[.,]")
            pattern += f" ?{digits}{_DIGITS_END}"
        elif token.isalpha():
            pattern += " ?[A-Z]+(?![A-Z])" if any_of_its_shape else f" ?{token}"
        else:
            pattern += (
                "(?: ?-)?" if token == "-" and not any_of_its_shape else f" ?{re.escape(token)}"
            )
    return pattern
