"""Names the background rules that a conflict rests on, and says what each one objects to."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import chain

from axisfit.caches import SHARE, cached, weight
from axisfit.engine.compile.frames import Frame
from axisfit.engine.evaluate.checks import Reason
from axisfit.engine.explain.backtracking import OutOfStepsError
from axisfit.engine.explain.constraints import ONLY_ABSENT, Constraint
from axisfit.engine.explain.table_cores import Cause, Constraints, CoreSearch
from axisfit.engine.model import Model
from axisfit.engine.solve.solver import Solver
from axisfit.errors import some_of
from axisfit.expr import templates
from axisfit.packs.model import Option

_MOST_VALUES_NAMED = 8
_BYTES_FOR_A_TUPLE = 72  # a short one, and its place in another
_BYTES_FOR_CORES = 4 * SHARE  # Of all that is cached, a core takes longest to find again.
_Pins = tuple[tuple[int, int], ...]


class Background:
    """A pack's tables and folded rules, as constraints for the search for table cores."""

    def __init__(self, model: Model) -> None:
        self._vocabulary, self._source = model.vocabulary, model.pack.source
        frames = {table: Frame(rows) for table, rows in model.tables.items()}
        optional = model.vocabulary.scope(n for n, o in model.pack.options.items() if o.conditions)
        self._tables = {
            Constraint(
                table.id,
                frame,
                frame.all_rows,
                table.forbids,
                may_be_absent=optional & frame.options,
            ): table
            for table, frame in frames.items()
        }
        self._tried_alone = _narrow_first(self._tables) if model.is_terse else []
        # The number of each folded rule, by its constraint.
        self.folded = {
            Constraint(model.rules[rule].id, table.frame, table.rejected, forbids=True): rule
            for rule, table in model.folded.items()
        }
        rules, implied = model.rules, set(model.pack.implied_rules)
        self._implied = [c for c, rule in self.folded.items() if rules[rule] in implied]
        # The option that each of these says the presence of. Such a rule is named after its option.
        named = ((c, c.rule.rpartition(".")[0]) for c in self._implied)
        self._subjects = {
            c: model.vocabulary.index[n] for c, n in named if n in model.pack.conditions
        }
        declared = {c: rules[rule] for c, rule in self.folded.items() if rules[rule] not in implied}
        self._formulas = [c for c, rule in declared.items() if rule.background]
        self._ordinary = _narrow_first(c for c, rule in declared.items() if not rule.background)
        self._narrow = _narrow_first([*self._tables, *self._formulas])
        built_in = {*self._tables, *self.folded}
        self._shared = Constraints(model.vocabulary, _any_solution(model), built_in)
        self._constrained = self._options_of(built_in)
        self.needed = cached(self._needed, _core_weight, _BYTES_FOR_CORES)
        self._sentence = cached(self._table_reason, _sentence_weight)

    def _needed(
        self, pins: _Pins, rules: tuple[Constraint, ...], calculated: tuple[Constraint, ...]
    ) -> list[Reason | Cause]:
        """A conflict's table core: a Reason for each table, a Cause for each formula."""
        if any(map(self._shared.is_lowered, rules)):
            involved = self._options_of(rules).union(dict(pins))
            if involved.isdisjoint(self._constrained | self._options_of(calculated)):
                return []
        search = CoreSearch(self._shared, pins, rules)
        unlisted = (table for table in self._tried_alone if not table.rows_with(pins))
        if not rules and (cause := next(filter(None, map(search.alone, unlisted)), None)):
            return self._worded([cause])
        # The rules that say when an option exists have the plainest reasons.
        others = _narrow_first([*self._narrow, *calculated]) if calculated else self._narrow
        background = [*self._implied, *others]
        try:
            return self._worded(search.smallest(background, self._ordinary))
        except OutOfStepsError:
            if any(rule.rule for rule in rules) and not self._ordinary:
                return []
            message = "Several other rules together rule this out; they are too entangled to name."
            return [Reason("pack.rules", message, self._source)]

    def excluding(
        self, pins: _Pins, exclusions: tuple[Constraint, ...], calculated: tuple[Constraint, ...]
    ) -> list[Reason | Cause]:
        """Each background rule that alone excludes the pins; if none does, the pins' table core."""
        search, direct = CoreSearch(self._shared, pins, ()), list[Cause]()
        rules = *self._implied, *self._tables, *self._formulas, *calculated, *self._ordinary
        with suppress(OutOfStepsError):
            direct += filter(None, map(search.alone, rules))
        return self._worded(direct) or self.needed(pins, exclusions, calculated)

    def goes_without_saying(self, cause: Reason | Cause, pins: _Pins) -> bool:
        """Whether a cause says only that an option exists, which none of the pins denies."""
        if isinstance(cause, Reason) or (option := self._subjects.get(cause.constraint)) is None:
            return False
        return cause.domains.get(option) == ONLY_ABSENT and option not in dict(pins)

    def _options_of(self, constraints: Iterable[Constraint]) -> frozenset[int]:
        return self._vocabulary.options_behind({v for c in constraints for v in c.frame.options})

    def _worded(self, causes: Iterable[Cause]) -> list[Reason | Cause]:
        return [self._reason(each) if each.constraint in self._tables else each for each in causes]

    def _reason(self, cause: Cause) -> Reason:
        fields, index = self._tables[cause.constraint].message.fields, self._vocabulary.index
        return self._sentence(
            cause.constraint, *(cause.domains[index[f.data.name]] for f in fields)
        )

    def _table_reason(self, constraint: Constraint, *domains: int) -> Reason:
        """A table's reason, from the domains of the options that its message names."""
        table = self._tables[constraint]
        options = [field.data for field in table.message.fields]
        ruled_out = list(map(self._values, options, domains))
        texts = list(map(some_values, ruled_out))
        # If all of an option's values are ruled out, the message need not name that option.
        telling = [
            None if 1 < len(values) == len(option.values) else text
            for option, values, text in zip(options, ruled_out, texts, strict=True)
        ]
        return Reason(table.id, templates.render(table.message, telling, texts), table.source)

    def _values(self, option: Option, domain: int) -> list[str]:
        codes = self._vocabulary.codes[self._vocabulary.index[option.name]]
        if domain.bit_count() == len(codes):
            return list(option.values)
        return [value for value in option.values if domain >> codes[value] & 1]


def _core_weight(
    core: list[Reason | Cause], pins: _Pins, *constraints: tuple[Constraint, ...]
) -> int:
    size = _BYTES_FOR_A_TUPLE * (1 + len(pins) + len(constraints))
    for each in core:
        size += _sentence_weight(each) if isinstance(each, Reason) else weight(each)
    return size + sum(map(Constraint.weight, chain(*constraints)))


def _sentence_weight(reason: Reason, _: object = None, *domains: int) -> int:
    size = 2 * _BYTES_FOR_A_TUPLE + reason.message.__sizeof__()
    return size + sum(map(int.__sizeof__, domains))


def _narrow_first(constraints: Iterable[Constraint]) -> list[Constraint]:
    """Those with fewer columns go first, as their messages are easier to follow."""
    return sorted(constraints, key=lambda constraint: len(constraint.frame.options))


def _any_solution(model: Model) -> dict[int, int]:
    """The codes of a configuration that the junction tree holds; empty if it holds none."""
    solver, codes = Solver(model.tree, {}), dict[int, int]()
    for component in () if solver.dead(0) else model.tree.components:
        codes |= solver.solution(component.cliques[0], 0, 0)
    return codes


def some_values(values: list[str]) -> str:
    """Values in a sentence, the first few of them if they are many."""
    return some_of(values, _MOST_VALUES_NAMED)
