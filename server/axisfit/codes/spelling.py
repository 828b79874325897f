"""Normalises the ways in which people type and paste codes."""

import unicodedata
from collections.abc import Iterable

# Greek and Cyrillic capitals that look Latin, signs for "times", and dashes.
_LOOK_ALIKES = str.maketrans(
    "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТХІЈЅУ×✕✖⨯*‐‑‒–—―−⁃˗─",
    "ABEZHIKMNOPTYXABEKMHOPCTXIJSYXXXXX----------",
)


def normalised(text: str) -> str:
    """Latin capitals, plain hyphens and single spaces, with nothing invisible."""
    if text.isascii():
        return " ".join(text.upper().replace("*", "X").split())
    visible = (c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf")
    return " ".join("".join(visible).upper().translate(_LOOK_ALIKES).split())


def as_typed(text: str) -> str:
    """The text with a character for each of `normalised(text)`: the typed one, where that fits."""
    words = ((word, normalised(word)) for word in text.split())
    return " ".join(word if len(word) == len(plain) else plain for word, plain in words if plain)


def unspaced(text: str) -> str:
    """A key that is the same however a text is spaced or typed."""
    return normalised(text).replace(" ", "")


def recognised(text: str, values: Iterable[str]) -> str | None:
    """The one value that the text matches, ignoring case, spaces and look-alikes if need be."""
    if text in values:
        return text
    typed = unspaced(text)
    matches = [value for value in values if unspaced(value) == typed]
    return matches[0] if len(matches) == 1 else None
