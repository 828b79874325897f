"""The numbers by which the engine knows options and their values."""

from collections.abc import Iterable, Mapping, Sequence

from axisfit.engine.compile import relations
from axisfit.engine.compile.relations import Relation
from axisfit.packs.model import Option, TableRule


class Vocabulary:
    """Numbers options in the pack's order, and values likewise but with the default first."""

    def __init__(self, options: Mapping[str, Option]) -> None:
        self.options = list(options.values())
        self.names = list(options)
        self.index = {name: option for option, name in enumerate(options)}
        self.values = [sorted(o.values, key=lambda v: v != o.default) for o in self.options]
        self.codes = [{value: code for code, value in enumerate(vs)} for vs in self.values]
        self.sizes = [len(values) for values in self.values]

    def scope(self, names: Iterable[str]) -> frozenset[int]:
        """The numbers of the named options."""
        return frozenset(self.index[name] for name in names)

    def encode(self, choices: Mapping[str, str]) -> dict[int, int]:
        """Choices as {option number: code}. A value that its option does not have is left out."""
        return {
            option: self.codes[option][choices[name]]
            for option, name in enumerate(self.names)
            if choices.get(name) in self.codes[option]
        }

    def decode(self, codes: Sequence[int]) -> dict[str, str]:
        """A whole configuration's codes as {option name: value}."""
        return {n: vs[code] for n, vs, code in zip(self.names, self.values, codes, strict=True)}

    def relation(self, table: TableRule) -> Relation:
        """The rows of a rule's table."""
        options = [self.index[name] for name in table.options]
        codes = [self.codes[option] for option in options]
        rows = [[c[value] for c, value in zip(codes, row, strict=True)] for row in table.rows]
        return relations.from_rows(options, rows)
