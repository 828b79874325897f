"""Finds order codes and item numbers within other text."""

import re
import unicodedata
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from axisfit.codes.patterns import grammars
from axisfit.codes.reading import Codes
from axisfit.codes.spelling import normalised

MAX_LENGTH = 1000

_LONGEST_NUMBER = 60  # in characters other than spaces
_FEWEST_DIGITS = 5  # of a number that is not taken for a count, a size or a year
# A match neither starts nor ends within a word, or within a decimal number.
_TOKEN = re.compile(r"(?:[^\W_]|(?<=[0-9])[.,](?=[0-9]))+|[^\s_:-]")
_WORD_OR_FIGURE = re.compile(rf"[^\W\d]+|[0-9]{{1,{_FEWEST_DIGITS - 1}}}([.,][0-9]+)?|.")
_LAST_NUMBER = re.compile(r"\b[0-9]++ *+$")
_SUFFIX = re.compile(r"(?:[-_/.](?:[A-Z]*+[0-9][A-Z0-9]*+|[A-Z]{1,3})(?![^\W_]))+")
_NOT = re.compile(
    r"\b(NOT|INSTEAD OF|OTHER THAN|NICHT|KEINE?N?|(AN)?STATT|ANSTELLE( VON)?|EN (LUGAR|VEZ) DEL?)"
    r"( THE| DAS| DIE| DEN| DES)?[ :]+$"
)
_BUT = re.compile(r"\b(SONDERN|SINO)\b")


class Span(NamedTuple):
    """A part of a text."""

    start: int
    end: int

    def is_within(self, other: "Span") -> bool:
        """Whether this is a part of a longer span."""
        return self != other and other.start <= self.start and self.end <= other.end


class Text:
    """A text to search. The work is bounded, as only texts up to MAX_LENGTH are given."""

    def __init__(self, text: str) -> None:
        self._typed = " ".join(unicodedata.normalize("NFC", text).split())
        plain = [" " if typed == " " else normalised(typed) for typed in self._typed]
        self._plain = "".join(plain)  # Spans are positions in this text.
        self._origins = [index for index, letters in enumerate(plain) for _ in letters]
        self.unspaced = self._plain.replace(" ", "")
        self._tokens = [token.span() for token in _TOKEN.finditer(self._plain)]

    def __getitem__(self, span: Span) -> str:
        return self._typed[self._origins[span.start] : self._origins[span.end - 1] + 1]

    def onwards(self, span: Span) -> list[Span]:
        """The rest of the text from a span on, and also from a number just before it, if any."""
        end, number = len(self._plain.rstrip()), _LAST_NUMBER.search(self._plain, 0, span.start)
        return [Span(span.start, end), *([Span(number.start(), end)] if number else [])]

    def suffix(self, span: Span) -> str:
        """The suffix joined to the end of a span, such as "-C3". A longer word is no suffix."""
        found = _SUFFIX.match(self._plain, span.end)
        return self[Span(*found.span())] if found else ""

    def denies(self, span: Span) -> bool:
        """Whether the words around a span say that it is not what is wanted."""
        before, after = self._plain[: span.start], self._plain[span.end :]
        return bool(_NOT.search(before) or _BUT.search(after))

    def around(self, span: Span) -> list[str]:
        """The text before and after a span, as far as there is any."""
        first, last = self._origins[span.start], self._origins[span.end - 1]
        sides = self._typed[:first], self._typed[last + 1 :]
        return [side.strip() for side in sides if side.strip()]

    def codes(self, codes: Codes) -> Iterator[Span]:
        """The longest well-formed code of each template that starts at each word."""
        text, ends = self._plain, [end for _, end in reversed(self._tokens)]
        possible = (g for code in codes.values() if code for g in grammars(code))
        for pattern in (grammar.whole for grammar in possible if grammar.may_be_in(text)):
            for start, _ in self._tokens:
                if found := pattern.match(text, start):
                    # The match may have taken the first letters of the next word for a suffix.
                    shorter = (end for end in ends if start < end <= found.end())
                    end = next((e for e in shorter if pattern.fullmatch(text, start, e)), None)
                    if end and self._is_telling(start, end):
                        yield Span(start, end)

    def numbers(self, known: Sequence[Container[str]]) -> Iterator[Span]:
        """Each run of words that is, without its spaces, in one of these."""
        for first, (start, _) in enumerate(self._tokens):
            for _, end in self._tokens[first : first + _LONGEST_NUMBER]:
                if len(key := self._plain[start:end].replace(" ", "")) > _LONGEST_NUMBER:
                    break
                for keys in known:
                    if key in keys and self._is_telling(start, end):
                        yield Span(start, end)

    def _is_telling(self, start: int, end: int) -> bool:
        """Whether a match is more than a plain word or a short figure, which any text may have."""
        return not _WORD_OR_FIGURE.fullmatch(self._plain, start, end)
