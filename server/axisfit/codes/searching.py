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
        self._plain = "".join(plain)  # which spans count in
        self._origins = [index for index, letters in enumerate(plain) for _ in letters]
        self.unspaced = self._plain.replace(" ", "")
        self._tokens = [token.span() for token in _TOKEN.finditer(self._plain)]

    def __getitem__(self, span: Span) -> str:
        return self._typed[self._origins[span.start] : self._origins[span.end - 1] + 1]

    def onwards(self, span: Span) -> str:
        """The text from the start of a span to the end."""
        return self._typed[self._origins[span.start] :]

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
