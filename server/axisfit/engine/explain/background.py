"""Names the background rules that a conflict rests on, and says what each one objects to."""

from collections.abc import Iterable
from functools import lru_cache

from axisfit.engine.compile.frames import Frame
from axisfit.engine.evaluate.checks import Reason
from axisfit.engine.explain.table_cores import (
    Cause,
    Constraint,
    pinned_domains,
    revised,
    smallest_core,
)
from axisfit.engine.model import Model
from axisfit.errors import listing
from axisfit.expr import templates
from axisfit.packs.model import Option

_CORES_KEPT = 4096
_NARROWINGS_KEPT = 8192
_MOST_VALUES_NAMED = 8
_Pins = tuple[tuple[int, int], ...]


class Background:
    """A pack's tables, as constraints for the search for table cores."""

    def __init__(self, model: Model) -> None:
        self._vocabulary = model.vocabulary
        frames = {table: Frame(rows) for table, rows in model.tables.items()}
        self._tables = {
            Constraint(table.id, frame, frame.all_rows, table.forbids): table
            for table, frame in frames.items()
        }
        self._revise = lru_cache(_NARROWINGS_KEPT)(revised)
        self.needed = lru_cache(_CORES_KEPT)(self._needed)

    def _needed(
        self, pins: _Pins, rules: tuple[Constraint, ...], calculated: tuple[Constraint, ...]
    ) -> list[Reason | Cause]:
        """A conflict's table core: a Reason for each table, a Cause for each `calculated` rule."""
        sizes, background = self._vocabulary.sizes, [*self._tables, *calculated]
        return self._worded(smallest_core(sizes, pins, rules, background, self._revise))

    def excluding(
        self, pins: _Pins, exclusions: tuple[Constraint, ...], calculated: tuple[Constraint, ...]
    ) -> list[Reason | Cause]:
        """Each background rule that alone excludes the pins; if none does, the pins' table core."""
        domains = pinned_domains(self._vocabulary.sizes, pins)
        direct = [Cause(c, domains) for c in (*self._tables, *calculated) if c.excludes(domains)]
        return self._worded(direct) or self.needed(pins, exclusions, calculated)

    def _worded(self, causes: Iterable[Cause]) -> list[Reason | Cause]:
        return [self._reason(each) if each.constraint in self._tables else each for each in causes]

    def _reason(self, cause: Cause) -> Reason:
        table = self._tables[cause.constraint]
        options = [field.data for field in table.message.fields]
        ruled_out = [self._values(option, cause) for option in options]
        texts = list(map(some_of, ruled_out))
        # If all of an option's values are ruled out, the message need not name that option.
        telling = [
            None if 1 < len(values) == len(option.values) else text
            for option, values, text in zip(options, ruled_out, texts, strict=True)
        ]
        return Reason(table.id, templates.render(table.message, telling, texts), table.source)

    def _values(self, option: Option, cause: Cause) -> list[str]:
        index = self._vocabulary.index[option.name]
        codes = self._vocabulary.codes[index]
        return [value for value in option.values if cause.domains[index] >> codes[value] & 1]


def some_of(values: list[str]) -> str:
    """Values in a sentence, the first few of them if they are many."""
    more = len(values) - _MOST_VALUES_NAMED
    return listing([*values[:_MOST_VALUES_NAMED], f"{more} more"] if more > 1 else values)
