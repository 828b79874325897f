"""A family under one application, and the questions that can be asked of it."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from typing import NamedTuple, TypeAlias

from axisfit import engine
from axisfit.domain.answers import Configuration, Explanation, Note, Repair
from axisfit.domain.derived_lists import derive
from axisfit.domain.effects import effects
from axisfit.domain.inputs import Statement
from axisfit.domain.product import Product
from axisfit.domain.successors import with_successors
from axisfit.engine import (
    Application,
    Check,
    Conflict,
    Instance,
    Model,
    Pricing,
    Reason,
    TopLine,
    Trial,
)
from axisfit.errors import Fault, RequestError, listing, quote
from axisfit.inference.conclusions import Conclusions, tightened
from axisfit.packs.model import ABSENT, DAY, InputCheck, Pack

Choices: TypeAlias = Mapping[str, str]

_MOST_VALUES_NAMED = 20


class Family:
    """A pack, compiled for the engine and for forward chaining."""

    def __init__(self, pack: Pack) -> None:
        self.pack, self.model, self.conclusions = pack, Model(pack), Conclusions(pack)


class Verdict(NamedTuple):
    """Whether some choices make a valid product and, if not, the reasons and the repairs."""

    valid: bool
    product: Product | None  # the best valid product, or else the closest one that exists
    reasons: Sequence[Reason] = ()  # why `product` fails, or why no such product exists
    conflicts: Sequence[Conflict] = ()
    repairs: Sequence[Repair] = ()


class Problem:
    """Checks an application as a whole, applies requirements, derives lists and evaluates rules.

    Raises RequestError for an application that the pack refuses. A chosen value that its option
    does not have is allowed in `complete`, `validate` and `repair`, as an order code may hold one.
    Every answer keeps the `exclusions`; conflicts and repairs treat them as choices.
    """

    def __init__(
        self,
        family: Family,
        statement: Statement,
        verified_only: bool = False,
        exclusions: Mapping[str, Collection[str]] = {},
    ) -> None:
        self.family, self.pack, self._vocabulary = family, family.pack, family.model.vocabulary
        self.statement, self.verified_only, self.exclusions = statement, verified_only, exclusions
        stated = family.model.view(statement.application)
        if broken := [check for check in self.pack.input_checks if stated.holds(check.broken)]:
            trial = Trial(stated.tracer, statement.application, ())
            raise RequestError(*(_refusal(check, trial) for check in broken))
        self.applied = family.conclusions.requirements(stated)
        self.requirements = [Note(r.id, stated.render(r.message), r.source) for r in self.applied]
        implied = tightened(statement.application, self.applied, stated)
        day = {DAY: float(statement.day.toordinal())} if self.pack.has_dates else {}
        self.application: Application = {**statement.application, **implied, **day}
        self.derived = derive(family.model, self.application) if self.pack.derived_lists else {}
        if self.derived:
            self.application = {**self.application, **{n: d.rows for n, d in self.derived.items()}}
        # The inputs that are stated, set by a requirement, or derived.
        self.given = statement.stated.union(implied, self.derived)
        self._instance: Instance | None = None
        self.described: dict[tuple[int, ...], Configuration] = {}  # see Product.describe

    @property
    def instance(self) -> Instance:
        """The rules, evaluated for every candidate on first use. For the domain's own modules."""
        if self._instance is None:
            excluded = self._vocabulary.encode_all(self.exclusions)
            self._instance = Instance(
                self.family.model, self.application, self.verified_only, excluded
            )
        return self._instance

    @property
    def top_lines(self) -> list[TopLine]:
        """The lines that can be ordered, given the requirements that apply."""
        return [t for t in self.family.model.top_lines if t.requirements.issubset(self.applied)]

    def lighten(self) -> float:
        """Get ready for a later call. Returns its bytes; infinity if it must not be kept."""
        return self.instance.lighten() + sum(each.weight() for each in self.described.values())

    def with_derived(self, inputs: Set[str]) -> set[str]:
        """The names of some inputs, and of the lists that have been derived from any of them."""
        return {
            *inputs,
            *(n for n, each in self.derived.items() if inputs & each.definition.inputs),
        }

    def with_inputs(self, changes: Application) -> "Problem":
        """A new problem with some inputs changed. Raises RequestError if they are not allowed."""
        statement = self.statement.changed(changes, self.pack)
        return Problem(self.family, statement, self.verified_only, self.exclusions)

    def with_input(self, name: str, value: float) -> "Problem | None":
        """As `with_inputs` for one number, but None if such a request would be refused."""
        try:
            return self.with_inputs({name: value})
        except RequestError:
            return None

    def excluding(self, exclusions: Mapping[str, Collection[str]]) -> "Problem":
        """The problem with these exclusions in place of its own."""
        return Problem(self.family, self.statement, self.verified_only, exclusions)

    def lifting(self, options: Collection[str]) -> "Problem":
        """The problem without the exclusions of some options."""
        if not self.exclusions.keys() & options:
            return self
        return self.excluding({n: v for n, v in self.exclusions.items() if n not in options})

    def fits(self, choices: Choices) -> bool:
        """Whether the choices can be completed to a valid configuration."""
        chosen = self._vocabulary.encode(choices)
        return len(chosen) == len(choices) and self.instance.fits(chosen)

    def admits(self, product: Product) -> bool:
        """Whether a product of another problem of this family is valid in this one."""
        return self.family.model.admits(self.application, self.verified_only, product.codes)

    def checks_of(self, product: Product) -> list[Check]:
        """The checks that a product of another problem of this family has in this one."""
        view = self.family.model.view(self.application, product.codes)
        return list(self.family.model.checks(self.pack.rules, view, self.verified_only))

    def count(self, choices: Choices) -> int:
        """The exact number of valid configurations with these choices."""
        return self.instance.count(self._vocabulary.encode(choices))

    def available(self, choices: Choices) -> dict[str, set[str]]:
        """For each option, the values that go with the others' choices. One may be ABSENT."""
        vocabulary = self._vocabulary
        found = self.instance.available(vocabulary.encode(choices))
        pairs = zip(vocabulary.names, vocabulary.values, found, strict=True)
        return {name: {values[code] for code in codes} for name, values, codes in pairs}

    def explain(self, choices: Choices, values: Sequence[tuple[str, str]] = ()) -> Explanation:
        """The conflicts of these (option, value) pairs, and of the request if nothing fits."""
        explainer, index = engine.Explainer(self.instance, choices), self._vocabulary.index
        codes = [(index[n], self._vocabulary.codes[index[n]][value]) for n, value in values]
        of_values = dict(zip(values, explainer.rejected(codes), strict=True))
        return Explanation(of_values, explainer.nothing_fits())

    def recommend(self, choices: Choices, pricing: Pricing | None = None) -> Iterator[Product]:
        """Valid products, without near-duplicates: best first, or cheapest first with `pricing`."""
        chosen = self._vocabulary.encode(choices)
        if pricing:
            search = engine.by_price(self.instance, self.top_lines, pricing)
            return self._products(search.cheapest_first(chosen), chosen)
        return self._products(engine.best_first(self.instance, chosen), chosen)

    def best_of_each(self, option: str, pricing: Pricing | None = None) -> Iterator[Product]:
        """The best valid product (cheapest, with `pricing`) per value of an option, best first."""
        index = self._vocabulary.index[option]
        if pricing:
            search = engine.by_price(self.instance, self.top_lines, pricing)
            return self._products(search.cheapest_of_each(index), {})
        return self._products(engine.best_of_each(self.instance, index), {})

    def closest(self, choices: Choices) -> Product | None:
        """The product that keeps most of the choices and then misses its rules by least."""
        chosen = self._vocabulary.encode(choices)
        if (codes := engine.closest(self.instance, chosen)) is None:
            return None
        kept = {option: code for option, code in chosen.items() if codes[option] == code}
        return next(self._products([codes], kept, only_valid=False))

    def closest_of_each(self, option: str) -> Iterator[Product]:
        """The nearest miss for each value of an option, the nearest first."""
        misses = engine.closest_of_each(self.instance, self._vocabulary.index[option])
        return self._products(misses, {}, only_valid=False)

    def complete(self, choices: Choices) -> Product | None:
        """The best valid product with these choices, or the nearest miss; None if none exists."""
        chosen = self._vocabulary.encode(choices)
        if not self.fits(choices):
            exists = len(chosen) == len(choices) and self.instance.exists(
                chosen, self.instance.exclusions
            )
            return self.closest(choices) if exists else None
        left = self.instance.left(chosen)
        if any(len(codes) > 1 for codes in left.values()):
            return next(self.recommend(choices))
        # An order code usually settles every option, and then there is nothing to rank.
        settled = chosen | {option: code for option, (code,) in left.items()}
        return Product(self, [settled[option] for option in sorted(settled)])

    def as_completion(self, product: Product, choices: Choices, is_valid: bool) -> Product:
        """The same product, with all that these fewer choices leave open counted as assumed."""
        return next(self._products([product.codes], self._vocabulary.encode(choices), is_valid))

    def validate(self, choices: Choices) -> Verdict:
        """Whether the choices fit, and their product; if not, reasons, conflicts and repairs."""
        product = self.complete(choices)
        if self.fits(choices):
            return Verdict(True, product)
        explainer, undefined = engine.Explainer(self.instance, choices), [*self._undefined(choices)]
        reasons = product.reasons() if product else [c.reasons[0] for c in undefined]
        conflicts, repairs = undefined + explainer.nothing_fits(), list(self.repair(choices))
        reasons += {reason.message: reason for reason in explainer.not_made()}.values()
        return Verdict(False, product, reasons, conflicts, repairs)

    def repair(self, choices: Choices, keep: Collection[str] = ()) -> Iterator[Repair]:
        """The smallest changes that make the choices valid. Options in `keep` are not changed."""

        def vary(name: str, value: float) -> Instance | None:
            variant = self.with_input(name, value)
            return variant.instance if variant else None

        found = []
        for changes, inputs, codes, _ in engine.repairs(self.instance, choices, keep, vary):
            product = Product(self.with_inputs(inputs) if inputs else self, codes)
            swapped, product = with_successors(choices, changes, keep, product)
            repair = Repair(swapped, inputs, product.order_code, effects(self, choices, product))
            found.append(
                (sum(changes.get(name) != value for name, value in swapped.items()), repair)
            )
        # Those that take more successors go first.
        return (repair for _, repair in sorted(found, key=lambda pair: -pair[0]))

    def rejecting_rules(self) -> list[str]:
        """The ids of the rules that reject at least one candidate."""
        return [rule.id for rule in self.instance.rejecting()]

    def _products(
        self, found: Iterable[Sequence[int]], chosen: Mapping[int, int], only_valid: bool = True
    ) -> Iterator[Product]:
        left, values = self.instance.left(chosen, only_valid).items(), self._vocabulary.values
        # That an option might also be absent is a matter of the options that decide it.
        several = (
            o for o, codes in left if codes and len(codes) > 1 + (values[o][codes[0]] == ABSENT)
        )
        undecided = [self._vocabulary.names[option] for option in several]
        return (Product(self, codes, undecided) for codes in found)

    def _undefined(self, choices: Choices) -> Iterator[Conflict]:
        """A conflict for each chosen value that its option does not have."""
        for name, option in self.pack.options.items():
            if name in choices and not self._vocabulary.encode({name: choices[name]}):
                message = f"{option.title}: there is no {quote(choices[name])}"
                if len(option.values) <= _MOST_VALUES_NAMED:
                    message += f", only {listing(option.values, 'and')}"
                yield Conflict([Reason(f"{name}.values", f"{message}.", self.pack.source)], [name])


def _refusal(check: InputCheck, stated: Trial) -> Fault:
    """The fault of a broken input check: at its input, or at the first row that breaks it."""
    where = f"application.{check.field}"
    if check.broken_rows:
        row = stated.cells(check.broken_rows)[0].argmax()
        where += f"[{row}].{check.column}".removesuffix(".")
    return Fault(where, stated.render(check.message))
