"""One configuration under a problem's application: its name, checks, parts and advisories."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from axisfit import engine, numbers
from axisfit.codes import identity
from axisfit.domain import pieces
from axisfit.domain.answers import Configuration, Note, Piece
from axisfit.domain.result_tables import result_tables
from axisfit.engine import Check, Outcome, Reason
from axisfit.expr.operations import TRUE
from axisfit.inference.conclusions import Line
from axisfit.packs.model import ABSENT

if TYPE_CHECKING:
    from axisfit.domain.problem import Problem


class Product:
    """A configuration that exists, valid or not. Checks and parts are worked out when asked for.

    `undecided` names the options that were not chosen and had several values left. They count as
    `assumed`, unless the product does not have them or they are extras that it goes without.
    """

    def __init__(
        self, problem: "Problem", codes: Sequence[int], undecided: Sequence[str] = ()
    ) -> None:
        self.problem, self.codes = problem, codes
        self._pack = pack = problem.pack
        self.view = view = problem.instance.view(codes)
        self.choices = problem.family.model.vocabulary.decode(codes)
        for name in pack.conditions:
            if self.choices[name] == ABSENT:
                del self.choices[name]
        self.assumed = undecided
        if pack.has_absences:
            self.assumed = [name for name in undecided if not self._goes_without(name)]
        found = {name: view.number(each.value) for name, each in pack.product_inputs.items()}
        self.product_inputs = {name: size for name, size in found.items() if size is not None}
        # The inputs that are part of this product, and are neither stated nor derived.
        self.unknown_inputs = [
            name
            for name, each in pack.product_inputs.items()
            if found[name] is None and view.holds(each.when)
        ]
        self._fields = self.choices | {n: numbers.exact(v) for n, v in self.product_inputs.items()}
        self._parts = [part for part in pack.parts if view.holds(part.present)]
        self._pieces: list[Piece] | None = None
        self._unknown_sizes: list[str] = []
        for name, size in pieces.sizes(self._parts, view):
            if size is None:
                self._unknown_sizes.append(name)
            else:
                self._fields[name] = numbers.exact(size)
        self.unknown_inputs = self.unknown_inputs or self._unknown_sizes
        self.id = self.order_code = ""
        if not self.unknown_inputs:
            self.id = identity.configuration_id(pack, self._fields)
            self.order_code = identity.order_code(pack, self._fields)
        self._required = {name for name in problem.given if pack.inputs[name].is_requirement}
        if problem.derived:
            self._required = problem.with_derived(self._required)

    def describe(self) -> Configuration:
        """The product with its checks, results, bill of materials and advisories."""
        key, known = tuple(self.codes), self.problem.described
        if key not in known:
            known[key] = self._describe()
        return known[key]._replace(assumed=self.assumed)

    def _describe(self) -> Configuration:
        pack, view, checks = self._pack, self.view, self.checks()
        results = {
            name: number
            for name, _, _, when, value in pack.results
            if (when is TRUE or view.holds(when)) and (number := view.number(value)) is not None
        }
        bom, advisories = self.conclusions()
        return Configuration(
            family=pack.family,
            choices=self.choices,
            product_inputs=self.product_inputs,
            unknown_inputs=self.unknown_inputs,
            id=self.id,
            order_code=self.order_code,
            checks=checks,
            governing=engine.governing(checks),
            verified=not any(check.missing_figures for check in checks),
            unchecked_requirements=[check.rule.id for check in self._left_open(checks)],
            nothing_checked=self._is_nothing_checked(checks),
            results=results,
            tables=list(result_tables(self.problem, view)),
            parts=self.pieces if self._parts else (),
            bom=bom,
            advisories=advisories,
        )

    @property
    def pieces(self) -> list[Piece]:
        """The products that it is built from, each followed by its own."""
        # In Python 3.11, a cached_property would hold one lock for all products at a checkpoint.
        if self._pieces is None:
            listed = (part for part in self._parts if self.view.holds(part.is_listed))
            self._pieces = list(pieces.pieces(listed, self._fields, self._unknown_sizes))
        return self._pieces

    def checks(self) -> list[Check]:
        """A check for each rule that applies, in the pack's order."""
        return list(self.problem.instance.checks(self._pack.rules, self.view))

    def reasons(self) -> list[Reason]:
        """A reason for each rule that rejects this product, in the pack's order; empty if valid."""
        rejecting = self.problem.instance.rejecting(self.view)
        rules = (rule for rule in self._pack.rules if rule in rejecting)
        return [check.reason() for check in self.problem.instance.checks(rules, self.view)]

    def unchecked_requirements(self) -> list[Check]:
        """The checks left open although the request gives a target for them, such as a life."""
        asked = (r for r in self._pack.rules if self._parts or self._required & r.inputs)
        return self._left_open(self.problem.instance.checks(asked, self.view))

    def unverified(self) -> list[Check]:
        """The checks that are not made for lack of a figure of the maker's."""
        instance = self.problem.instance
        checks = instance.checks(instance.lacking_figures(self.view), self.view)
        return [check for check in checks if check.missing_figures]

    def conclusions(self, only_for_review: bool = False) -> tuple[list[Line], list[Note]]:
        """The bill of materials and the advisories. Doubts about the request or pack come first."""
        lines, advisories = self.problem.family.conclusions.about(self.view, self.problem.applied)
        notes = (
            Note(each.id, self.view.render(each.message), each.source, each.needs_review)
            for each in advisories
            if each.needs_review or not only_for_review
        )
        doubts = list(self.problem.statement.doubts)
        if slips := self._pack.unit_slips:
            message = f"The pack's checks may be wrong, as {slips[0].message}. See pack check."
            doubts.append(Note("pack.units", message, needs_review=True))
        return pieces.nested(lines, self.pieces) if self._parts else lines, [*doubts, *notes]

    def size(self) -> float:
        """The value of the pack's `selection.by`, or infinity if that is not known."""
        size = self.view.number(self._pack.selection.by) if self._pack.selection else None
        return math.inf if size is None else size

    def assumed_parts(self, chosen: Iterable[str]) -> Iterator[list[str]]:
        """Each set of assumed options for which another choice would change what is ordered."""
        problem, vocabulary = self.problem, self.problem.family.model.vocabulary
        # An extra that nobody asked for is left out, and that is no assumption.
        settled = [*chosen, *filter(self._goes_without, self.choices)]
        pins = {option: self.codes[option] for option in sorted(vocabulary.scope(settled))}
        deciding = engine.deciding_options(problem.instance, pins, self.codes, problem.top_lines)
        found = [tuple(self._present(vocabulary.names[o] for o in each)) for each in deciding]
        extras = tuple(name for name in self.assumed if self._pack.options[name].is_opt_in)
        return map(list, filter(None, dict.fromkeys([*found, extras])))

    def _present(self, names: Iterable[str]) -> dict[str, None]:
        """The names, with each absent option replaced by the assumed ones that make it absent."""
        found: dict[str, None] = {}
        for name in names:
            if name not in self.choices:
                found |= self._present(sorted(self._pack.conditions[name].options))
            elif name in self.assumed:
                found[name] = None
        return found

    def _left_open(self, checks: Iterable[Check]) -> list[Check]:
        """The checks that are not made, although the request or an assembly set their target."""
        unchecked = [check for check in checks if check.outcome is Outcome.NOT_CHECKED]
        return [c for c in unchecked if c.leaves_open(self._required) or self._has_target(c)]

    def _has_target(self, check: Check) -> bool:
        doubted = check.in_doubt if self._parts else ()
        return any(self.view.holds(target) for each in doubted for target in each.clause.targets)

    def _goes_without(self, name: str) -> bool:
        """Whether the product does not have an option, or has none of an extra."""
        option = self._pack.options[name]
        return name not in self.choices or (
            option.is_opt_in and self.choices[name] == option.default
        )

    def _is_nothing_checked(self, checks: Sequence[Check]) -> bool:
        # If the family has no inputs to state, any check that was made counts.
        if len(self._pack.inputs) == len(self._pack.product_inputs):
            return all(check.outcome is Outcome.NOT_CHECKED for check in checks)
        stated = self.problem.given.difference(self._pack.product_inputs)
        return not any(check.decides_on(stated) for check in checks)


def side_by_side(products: Iterable[Product]) -> list[Product]:
    """Some products of one problem, which are then described sooner than each on its own."""
    found = list(products)
    engine.share_work([product.view for product in found])
    return found
