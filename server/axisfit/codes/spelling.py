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


def recognised(text: str, values: Iterable[str]) -> str | None:
    """The one value that the text matches, ignoring case, spaces and look-alikes if need be."""
    if text in values:
        return text
    typed = normalised(text).replace(" ", "")
    matches = [value for value in values if normalised(value).replace(" ", "") == typed]
    return matches[0] if len(matches) == 1 else None
