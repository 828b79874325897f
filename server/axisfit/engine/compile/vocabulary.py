"""The numbers by which the engine knows options and their values."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from axisfit.engine.compile import relations
from axisfit.engine.compile.bitsets import Indices
from axisfit.engine.compile.relations import Relation
from axisfit.packs.model import ABSENT, Option, TableRule


class Vocabulary:
    """Numbers options in the pack's order, and values likewise but with the default first.

    An option that exists only under a condition has the value ABSENT before all others.
    Hidden variables are numbered after the options. No configuration's codes include them.
    """

    def __init__(self, options: Mapping[str, Option]) -> None:
        self.options = list(options.values())
        self.names = list(options)
        self.index = {name: option for option, name in enumerate(options)}
        self.values = [
            [ABSENT] * bool(o.conditions) + sorted(o.values, key=lambda v: v != o.default)
            for o in self.options
        ]
        self.codes = [{value: code for code, value in enumerate(vs)} for vs in self.values]
        self.sizes = [len(values) for values in self.values]
        self.variable_sizes = list(self.sizes)
        # For each hidden variable, its code for each combination of the variables that it reads.
        self.definitions: dict[int, Relation] = {}
        # For some hidden variables, the combinations that exist with those that are read beside it.
        self.extents: dict[int, Relation] = {}
        self._variables = dict(self.index)
        self._behind: dict[int, frozenset[int]] = {}

    def scope(self, names: Iterable[str]) -> frozenset[int]:
        """The numbers of the named options and hidden variables."""
        return frozenset(map(self._variables.__getitem__, names))

    def hide(self, reads: Relation, codes: Indices) -> str:
        """Add a hidden variable that has a code for each row of `reads`, and give its name."""
        variable, size = len(self.variable_sizes), int(codes.max(initial=0)) + 1
        self.variable_sizes.append(size)
        columns = np.column_stack([reads.codes, codes.astype(relations.code_type(size))])
        self.definitions[variable] = Relation(
            (*reads.options, variable), np.asfortranarray(columns)
        )
        self._behind[variable] = self.options_behind(reads.options)
        self._variables[name := f"#{variable}"] = variable
        return name

    def extents_of(self, variables: Iterable[int]) -> list[Relation]:
        """The distinct `extents` of some variables."""
        found = (self.extents[each] for each in sorted(variables) if each in self.extents)
        return list({id(extent): extent for extent in found}.values())

    def options_behind(self, variables: Iterable[int]) -> frozenset[int]:
        """The options among some variables, and those that the hidden ones derive from."""
        return frozenset[int]().union(*(self._behind.get(each, (each,)) for each in variables))

    def spans_parts(self, variables: Iterable[int]) -> bool:
        """Whether the options behind some variables belong to several parts of an assembly."""
        return len({self.options[option].part for option in self.options_behind(variables)}) > 1

    def hidden_behind(self, variables: Iterable[int]) -> list[int]:
        """The hidden ones among some variables, and those that they derive from, ascending."""
        pending, found = list(variables), set[int]()
        for variable in pending:
            if variable in self.definitions and variable not in found:
                found.add(variable)
                pending += self.definitions[variable].options
        return sorted(found)

    def encode(self, choices: Mapping[str, str]) -> dict[int, int]:
        """Choices as {option number: code}. A value that its option does not have is left out."""
        chosen = sorted((self.index[name], value) for name, value in choices.items())
        return {o: self.codes[o][value] for o, value in chosen if value in self.codes[o]}

    def encode_all(self, values: Mapping[str, Iterable[str]]) -> dict[int, frozenset[int]]:
        """Several values for each of some options, as {option number: codes}."""
        return {
            option: frozenset(self.codes[option][value] for value in values[self.names[option]])
            for option in sorted(self.scope(values))
        }

    def decode(self, codes: Sequence[int]) -> dict[str, str]:
        """A whole configuration's codes as {option name: value}."""
        return {n: vs[code] for n, vs, code in zip(self.names, self.values, codes, strict=True)}

    def relation(self, table: TableRule) -> Relation:
        """The rows of a rule's table. It allows anything where one of its options is absent."""
        options = [self.index[name] for name in table.options]
        codes = [self.codes[option] for option in options]
        rows = [[c[value] for c, value in zip(codes, row, strict=True)] for row in table.rows]
        listed = relations.from_rows(options, rows)
        conditions = {each for option in options for each in self.options[option].conditions}
        if table.forbids or not conditions:
            return listed
        parts = [listed, *(self._unless(condition, options) for condition in conditions)]
        together = Relation(listed.options, np.concatenate([part.codes for part in parts]))
        return relations.project(together, options)

    def _unless(self, condition: str, options: Sequence[int]) -> Relation:
        """All combinations in which the options that exist under a condition are absent."""
        sizes = (1 if condition in self.options[o].conditions else self.sizes[o] for o in options)
        return relations.join_all(map(relations.domain, options, sizes))
