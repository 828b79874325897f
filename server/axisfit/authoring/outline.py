"""A sound pack's YAML, for the tools that point into it or compare it."""

from axisfit.files.yamlfile import Node
from axisfit.packs.entries import Faults, key_of, pairs_of, text_of
from axisfit.packs.files import PackFiles
from axisfit.packs.sections import Sections


class Outline(Sections):
    """The sections of a pack that has loaded."""

    def __init__(self, files: PackFiles) -> None:
        super().__init__(files.documents(Faults()), Faults())

    def by_id(self, key: str) -> dict[str, Node]:
        """The entries of a list in which each has an id."""
        return {text_of(pairs_of(node)["id"]): node for node in self.listed(key)}

    def places_of_options(self) -> dict[str, str]:
        """Where each option is declared."""
        return {name: str(key_of(name, node).place) for name, node in self.named("options")}
