"""What a request says about the options, in words: its choices and its exclusions."""

from collections.abc import Iterable, Mapping

from axisfit.cli.output import words
from axisfit.cli.output.page import Phrases
from axisfit.codes.spelling import recognised
from axisfit.errors import listing
from axisfit.files.requestnodes import BOOLEANS
from axisfit.v1.configurator_pb2 import Exclusion
from axisfit.v1.family_pb2 import Family, OptionDefinition


class Stated:
    """Choices, and each option's excluded values: in the family's order and spelling."""

    def __init__(
        self, family: Family, choices: Mapping[str, str], exclusions: Iterable[Exclusion] = ()
    ) -> None:
        options = family.options
        self.choices = {o.name: _spelt(o, choices[o.name]) for o in options if o.name in choices}
        typed = words.grouped((each.option, text) for each in exclusions for text in each.values)
        self.excluded = {
            option.name: list(dict.fromkeys(_spelt(option, text) for text in typed[option.name]))
            for option in options
            if option.name in typed
        }

    def __contains__(self, name: str) -> bool:
        return name in self.choices or name in self.excluded

    def excludes(self, name: str, value: str) -> bool:
        """Whether the request excludes this value of an option."""
        return value in self.excluded.get(name, ())

    def phrases(self, names: Iterable[str]) -> Phrases:
        """Each option with its choice or, if it has none, with its exclusion."""
        return Phrases(map(self._phrase, names))

    def exclusions(self) -> Phrases:
        """The exclusions, as --exclude takes them."""
        return Phrases((f"{name}={','.join(own)}" for name, own in self.excluded.items()), ";")

    def change(self, name: str, new: str) -> str:
        """A repair's change, with the choice that it replaces and the exclusion that it lifts."""
        notes = [f"was {self.choices[name] or 'absent'}"] if name in self.choices else []
        notes += ["lifts the exclusion"] * self.excludes(name, new)
        return words.setting(name, new) + (f" ({'; '.join(notes)})" if notes else "")

    def _phrase(self, name: str) -> str:
        if name in self.choices:
            return words.setting(name, self.choices[name])
        if name in self.excluded:
            return f"{name} not {listing(value or 'absent' for value in self.excluded[name])}"
        return name


def _spelt(option: OptionDefinition, text: str) -> str:
    if option.list_title and text.lower() in BOOLEANS:
        return "yes" if BOOLEANS[text.lower()] else "no"
    return recognised(text, [each.value for each in option.values]) or text
