"""The sources, assumptions and equations that a report cites. Each is printed once."""

import re
from typing import NamedTuple

ASSUMPTION, SOURCE, EQUATION = "A", "S", "E"
# The word "ours" in a source marks an assumption that is not the maker's.
_OURS = re.compile(r"\bours\b", re.IGNORECASE)


class Reference(NamedTuple):
    """A text, the label that cites it, and the titles of what relies on it."""

    label: str
    text: str
    subjects: dict[str, None]


class References:
    """The references of one report: for each kind, by their texts, in the order of citing."""

    def __init__(self) -> None:
        self.kinds: dict[str, dict[str, Reference]] = {ASSUMPTION: {}, SOURCE: {}, EQUATION: {}}

    def source(self, text: str, subject: str) -> list[str]:
        """Note the source of a subject, if it has one, and give the label."""
        if not text:
            return []
        reference = self._noted(ASSUMPTION if _OURS.search(text) else SOURCE, text)
        reference.subjects[subject] = None
        return [reference.label]

    def assumption(self, text: str, subject: str) -> None:
        """Note a source only if it is an assumption."""
        if _OURS.search(text):
            self.source(text, subject)

    def equation(self, about: str) -> str:
        """Note the description of a built-in formula, and give the label."""
        return self._noted(EQUATION, about).label

    def _noted(self, kind: str, text: str) -> Reference:
        known = self.kinds[kind]
        return known.setdefault(text, Reference(f"{kind}{len(known) + 1}", text, {}))
