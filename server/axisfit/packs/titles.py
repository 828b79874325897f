"""The title of an option or an input, as a message has it."""

import re

_ASIDE = re.compile(r" \(.*\)$")


def in_sentence(title: str) -> str:
    """A title as it stands within a sentence, without its explanation in brackets.

    >>> in_sentence("Lid: Seal type (see page 12)"), in_sentence("DIN plug")
    ('lid seal type', 'DIN plug')
    """
    parts = _ASIDE.sub("", title).split(": ")
    return " ".join(p[0].lower() + p[1:] if p[1:2].islower() else p for p in parts)
