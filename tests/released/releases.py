"""The recorded releases, and the comparison of today's answers with theirs."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml


class Release(NamedTuple):
    folder: Path

    @property
    def name(self):
        return self.folder.name

    def recorded(self, kind):
        return _load(self.folder / f"{kind}.yaml")

    def corrected(self, question):
        """What corrections.yaml says has changed in an answer, and to what."""
        file = self.folder / "corrections.yaml"
        corrections = _load(file) if file.exists() else []
        assert all(correction["reason"] for correction in corrections)
        found = (correction["now"].get(question, {}) for correction in corrections)
        return {path: value for changes in found for path, value in changes.items()}


def differences(released, today):
    """Today's value, or None, wherever it is not the released one. What is new is no difference."""
    return {path: today.get(path) for path, value in released.items() if today.get(path) != value}


@cache
def _load(file):
    return yaml.load(file.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


RELEASES = [Release(path.parent) for path in sorted(Path(__file__).parent.glob("*/names.txt"))]
