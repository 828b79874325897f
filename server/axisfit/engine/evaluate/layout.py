"""Fits a pack into a junction tree: as it is, with hidden variables, or with rules folded in."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, count
from typing import NamedTuple

import numpy as np

from axisfit.engine.compile import relations
from axisfit.engine.compile.filling import Tables
from axisfit.engine.compile.frames import Frames
from axisfit.engine.compile.junction_tree import JunctionTree
from axisfit.engine.compile.reach import Reaches, overlapping
from axisfit.engine.compile.relations import Relation, TooEntangledError
from axisfit.engine.compile.vocabulary import Vocabulary
from axisfit.engine.compile.workload import Workload, check_countable, some_names
from axisfit.engine.evaluate.folding import Folded, folded
from axisfit.engine.evaluate.lowering import subjects
from axisfit.engine.evaluate.lowering.rewriting import deciding
from axisfit.engine.evaluate.lowering.subjects import Bundle, Lowered, Lowering
from axisfit.errors import Fault, FileError
from axisfit.expr.types import Expr
from axisfit.packs.model import Pack, Rule, TableRule

# A ranking is staged if it reads more combinations of options with defaults than this, as a plain
# one would step through them all.
MOST_DETAILS = 64
# A ranking that reads more combinations than this is staged.
MOST_RANKED = relations.MAX_ROWS
# At this attempt, every rule that can be folded is. Each attempt takes seconds.
_TANGLES = 3


class Layout(NamedTuple):
    """A junction tree, and the form in which the pack's rules and ranking lie in it."""

    tree: JunctionTree
    frames: Frames
    lowered: Lowered
    folded: Mapping[int, Folded]  # by the rules' numbers
    # A plain ranking is sorted in one clique. A staged one needs a clique only for each term.
    is_staged: bool
    term_scopes: list[frozenset[int]]  # one for each term if staged, and else one for all


class _Scopes(NamedTuple):
    """The sets of variables that must each lie within a clique."""

    rules: list[frozenset[int]]
    terms: list[frozenset[int]]
    further: list[frozenset[int]]


class _Failure(NamedTuple):
    """A form that did not fit, and its tangle: the variables that had too many combinations."""

    lowered: Lowered
    is_staged: bool
    tangle: frozenset[int]


class Planner:
    """Tries one form of a pack after another. Each of `bundles` must lie in a clique too."""

    def __init__(
        self,
        pack: Pack,
        vocabulary: Vocabulary,
        rules: Sequence[Rule],
        tables: Mapping[TableRule, Relation],
        bundles: Sequence[Bundle],
    ) -> None:
        self._pack, self._vocabulary, self._rules, self._tables = pack, vocabulary, rules, tables
        self._allowed = {table.id: rows for table, rows in tables.items() if not table.forbids}
        self._reaches = Reaches(vocabulary, self._allowed)
        self._terms = [*pack.ranking.by, *chain(*pack.ranking.then), *pack.ranking.differ_in]
        self._bundles = bundles
        self._starts = pack.repair_starts

    def scope(self, exprs: Iterable[Expr]) -> frozenset[int]:
        """The options that the expressions read, plus any in their inputs' `repair_from`."""
        names: set[str] = set()
        for expr in exprs:
            names |= expr.options
            for name in expr.inputs & self._starts.keys():
                names |= self._starts[name].options
        return self._vocabulary.scope(names)

    def layout(self) -> Layout:
        """The first form that fits. Raises FileError if none does."""
        check_countable(self._pack, self._vocabulary.sizes)
        failures: list[_Failure] = []
        refusal: FileError | None = None
        implied = set(filter(self._can_fold, self._pack.implied_rules))
        for lowered, is_staged in self._forms():
            try:
                self._check_workload(lowered, is_staged)
                return self._attempt(lowered, is_staged, implied.union(lowered.folded))
            except FileError as error:
                refusal = refusal or error
            except TooEntangledError as error:
                failures.append(_Failure(lowered, is_staged, error.options))
        # Folding comes last, as it turns rules into background rules. The plain form is folded
        # first, because a rule removes the most rows when it is not lowered.
        plain_first = sorted(failures, key=lambda each: bool(each.lowered.rules))
        for lowered, is_staged, tangle in plain_first:
            folding = implied.union(lowered.folded)
            for attempt in count(1):
                if not (more := self._foldable_near(lowered, is_staged, tangle) - folding):
                    break
                folding.update(more if attempt < _TANGLES else filter(self._can_fold, self._rules))
                try:
                    return self._attempt(lowered, is_staged, folding)
                except TooEntangledError as error:
                    tangle = error.options
        if refusal and not failures:
            raise refusal
        raise self._refusal(failures[0].tangle)

    def _forms(self) -> Iterator[tuple[Lowered, bool]]:
        """The forms to try, each with whether its ranking is staged."""
        lowering = Lowering(
            self._pack, self._reaches, self._rules, [*self._terms, *self._starts.values()]
        )
        if lowering.joins_tables:
            with suppress(TooEntangledError):
                yield self._clustered(lowering), bool(self._terms)
        plain, is_staged = Lowered({}, {}), self._needs_stages()
        # A plain ranking pages far faster than a staged one, and a wide one needs a wide clique.
        is_wide = not is_staged and self._reaches.rows(self._terms) > subjects.VERY_WIDE
        if is_wide or not lowering.is_needed:
            yield plain, is_staged
        lowered = lowering.lowered()
        if lowered.rules and self._terms and not (is_staged or is_wide or lowered.terms):
            yield lowered, False
        is_new = bool(lowered.rules or lowered.terms) or (len(self._terms) > 1 and not is_staged)
        if is_new:
            yield lowered, bool(self._terms)
        if lowering.is_needed and not is_wide:
            yield plain, is_staged

    @np.errstate(all="ignore")
    def _clustered(self, lowering: Lowering) -> Lowered:
        """The clustered form. Narrow background rules are folded, so that clusters are smaller."""
        background = (rule for rule in self._rules if rule.background and self._can_fold(rule))
        narrow = [r for r in background if self._reaches.rows(r.expressions()) <= subjects.WIDE]
        frames = Frames(
            self._vocabulary, self._allowed, (self.scope(r.expressions()) for r in narrow)
        )
        tables = folded(dict(enumerate(narrow)), frames, self._vocabulary).values()
        return lowering.clustered([t.passing for t in tables], self._bundles)._replace(
            folded=narrow
        )

    def _needs_stages(self) -> bool:
        options, ranking = self._vocabulary.options, self._pack.ranking
        details = (o for o in self.scope(self._terms) if options[o].default is not None)
        has_details = not ranking.differ_in and self._reaches.combinations(details) > MOST_DETAILS
        is_wide = self._reaches.rows(self._terms) > MOST_RANKED
        # The options that decide whether a ranked one exists break ties, from whatever clique.
        has_deciders = any(options[option].conditions for option in self.scope(self._terms))
        return bool(self._terms) and (bool(ranking.then) or has_details or is_wide or has_deciders)

    def _check_workload(self, lowered: Lowered, is_staged: bool) -> None:
        workload = Workload(self._pack, self._reaches)
        for rule in (*self._pack.rules, *self._pack.implied_rules):
            workload.add_rule(lowered.rules.get(rule, rule))
        terms = [lowered.terms.get(term, term) for term in self._terms]
        for together in [[term] for term in terms] if is_staged else [terms]:
            workload.add_ranking(together)
        workload.add_reported()

    def _scopes(self, lowered: Lowered, is_staged: bool) -> _Scopes:
        def of_rule(rule: Rule) -> frozenset[int]:
            if rule in lowered.rules:
                return self._reaches.of(lowered.rules[rule].expressions()).variables
            return self.scope(rule.expressions())

        def of_term(term: Expr) -> frozenset[int]:
            if term in lowered.terms:
                return self._reaches.of([lowered.terms[term]]).variables
            return self.scope([term])

        terms = [*map(of_term, self._terms)] if is_staged else [self.scope(self._terms)]
        # A repair reads `repair_from` within one clique. A rule that reads the input provides that
        # clique, unless the pack is lowered or a requirement reads the input.
        required = self._pack.requirement_inputs
        is_lowered = lowered.rules or lowered.terms
        starts = (start for name, start in self._starts.items() if is_lowered or name in required)
        bundles = (self._reaches.of(lowered.bundles.get(b, b)).variables for b in self._bundles)
        return _Scopes([*map(of_rule, self._rules)], terms, [*bundles, *map(of_term, starts)])

    def _definitions(self, scopes: Iterable[frozenset[int]]) -> list[Relation]:
        hidden = self._vocabulary.hidden_behind(chain(*scopes))
        return [self._vocabulary.definitions[variable] for variable in hidden]

    @np.errstate(all="ignore")
    def _attempt(self, lowered: Lowered, is_staged: bool, folding: set[Rule]) -> Layout:
        needed = self._scopes(lowered, is_staged)
        scopes = list(chain(*needed))
        definitions, sizes = self._definitions(scopes), self._vocabulary.variable_sizes
        frames = Frames(self._vocabulary, self._allowed, [*scopes, *lowered.plain_clusters])
        forms = {n: lowered.rules.get(r, r) for n, r in enumerate(self._rules) if r in folding}
        tables = folded(forms, frames, self._vocabulary)
        allowed = [*self._allowed.values(), *definitions, *(t.passing for t in tables.values())]
        allowed += self._vocabulary.extents_of(each.options[-1] for each in definitions)
        forbidden = [rows for table, rows in self._tables.items() if table.forbids]
        existing = Tables(sizes, len(self._vocabulary.options), allowed, forbidden, definitions)
        tree = JunctionTree(existing, scopes, len(needed.rules))
        return Layout(tree, frames, lowered, tables, is_staged, needed.terms)

    def _can_fold(self, rule: Rule) -> bool:
        return not rule.inputs and any(expr.options for expr in deciding(rule))

    def _foldable_near(
        self, lowered: Lowered, is_staged: bool, tangle: frozenset[int]
    ) -> set[Rule]:
        """The rules that can be folded, in the connected part of the pack that has the tangle."""
        scopes = [tangle, *chain(*self._scopes(lowered, is_staged))]
        tables = [*self._tables.values(), *self._definitions(scopes)]
        near = set(overlapping([*scopes, *(frozenset(table.options) for table in tables)])[0])
        # The rules' scopes come right after the tangle.
        return {r for n, r in enumerate(self._rules, 1) if n in near and self._can_fold(r)}

    def _refusal(self, tangle: frozenset[int]) -> FileError:
        options = self._vocabulary.options_behind(tangle)
        scopes = {rule.id: self.scope(rule.expressions()) for rule in self._rules}
        scopes |= {table.id: frozenset(rows.options) for table, rows in self._tables.items()}
        names = some_names([self._vocabulary.names[option] for option in sorted(options)])
        rules = [rule for rule, scope in scopes.items() if len(scope & options) > 1]
        message = (
            f"the options {names} are tied together by {some_names(rules or ['the ranking'])} "
            f"into more than the limit of {relations.MAX_ROWS:,} combinations "
            f"or {relations.MAX_CELLS:,} cells"
        )
        return FileError(Fault(f"rules/{self._pack.family}", message))
