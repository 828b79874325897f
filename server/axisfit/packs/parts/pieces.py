"""One piece of a part: its options, and its expressions in the assembly's terms."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from axisfit.expr import operations, templates
from axisfit.expr.each import Members
from axisfit.expr.types import Expr, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.memo import Memo
from axisfit.packs.model import Option, Pack, Requirement
from axisfit.packs.names import Names, binding_name
from axisfit.packs.parts.substitution import Substitution


class Presence(NamedTuple):
    """When a piece exists. For one that always does, all but `condition` are empty."""

    condition: Callable[[], Expr] = lambda: operations.TRUE
    key: str = ""  # for Option.conditions
    words: str = ""


class Piece:
    """A place in an assembly for one product of a family. `key` is its entry in `parts`.

    `stated` restates an expression on the inputs as they are bound, and `restated` on the inputs
    as the part's requirements tighten them.
    """

    def __init__(
        self, name: str, title: str, pack: Pack, presence: Presence, key: Node, names: Names
    ) -> None:
        self.name, self.title, self.pack, self.presence, self.key = name, title, pack, presence, key
        self.prefix, self._names = f"{name}.", names
        self.options = {own: self._option(option) for own, option in pack.options.items()}
        self._with_defaults = Memo(self._with_default)
        count = partial(names.count_parts, 1, key)
        self.stated = Substitution(
            self.prefix, self.options, self._with_defaults.__getitem__, count, self._unless_derived
        )
        self.restated = Substitution(
            self.prefix, self.options, Memo(self._tightened).__getitem__, count
        )
        self._requirements = {each.id: each for each in pack.requirements}

    @cached_property
    def present(self) -> Expr:
        """Whether the product has this piece."""
        return self.presence.condition()

    def binding(self, name: str) -> Expr:
        """What an input is bound to."""
        return self._names.resolve(binding_name(self.prefix + name))

    def path_of(self, inner: str) -> str:
        """The assembly's name for a piece within this one or, for "", for this one."""
        return self.prefix + inner if inner else self.name

    def titled(self, text: str) -> str:
        """A title of the part's, as the assembly shows it."""
        return f"{self.title}: {text}"

    def message(self, template: Template, restate: Substitution | None = None) -> Template:
        """A message of the part's, which starts by naming the piece."""
        own = (restate or self.restated).template(template)
        return Template((*templates.of(self.titled("")).parts, *own.parts))

    def where_present(self, condition: Expr) -> Expr:
        """A condition of the part's, which is false in a product without the piece."""
        return operations.within(self.present, self.restated(condition))

    def fires(self, requirement: Requirement) -> Expr:
        """Whether a requirement of the part's applies, with all those that it follows."""
        chain = [requirement]
        for entry in chain:
            chain += [
                r for r in map(self._requirements.__getitem__, entry.follows) if r not in chain
            ]
        when = operations.chained(operations.both, [self.stated(each.when) for each in chain])
        return operations.surely(when)

    def requirements_on(self, name: str) -> Iterator[Requirement]:
        """The part's requirements that bound an input."""
        return (each for each in self.pack.requirements if each.input == name)

    def _with_default(self, name: str) -> Expr:
        bound, default = self.binding(name), self.pack.inputs[name].default
        if default is None or (bound.op is Op.INPUT and bound.data.default is not None):
            return bound
        return operations.first(bound, operations.constant(default))

    def _unless_derived(self, name: str) -> list[Expr]:
        """Expressions that are missing where the part derives this list: it is then not stated."""
        origins = (each.origin for each in self.pack.derived_lists if each.name == name)
        given = (operations.given(self.binding(origin)) for origin in origins)
        return [operations.choice(is_so, operations.unprinted(name), is_so) for is_so in given]

    def _tightened(self, name: str) -> Expr:
        value = self._with_defaults[name]
        for requirement in self.requirements_on(name):
            bound = self.stated(requirement.bound)
            stricter = np.minimum if requirement.at_most else np.maximum
            tighter = operations.first(operations.arithmetic(stricter, value, bound), bound)
            applies = operations.both(self.fires(requirement), operations.given(bound))
            value = operations.choice(applies, tighter, value)
        return value

    def _option(self, option: Option) -> Option:
        conditions = (self.presence.key, *(self.prefix + key for key in option.conditions))
        return replace(
            option,
            name=self.prefix + option.name,
            title=self.titled(option.title),
            conditions=tuple(filter(None, conditions)),
            when=" and ".join(filter(None, [self.presence.words, option.when])),
            list_title=option.list_title and self.titled(option.list_title),
            successor=option.successor and self.prefix + option.successor,
            part=self.path_of(option.part),
        )


class DeclaredPart(NamedTuple):
    """An entry of `parts`."""

    name: str
    key: Node
    bindings: Mapping[str, Node]
    pieces: tuple[Piece, ...]
    counter: Option | None  # the option that says how many pieces there are
    presence: Presence  # of the part as a whole
    omitted_when: Node | None
    hidden: frozenset[str]  # the results and advisories that are not reported

    def focus(self, position: int) -> tuple[Members, int] | None:
        """What `Names.focused` takes to read the names of a counted part as one piece's."""
        return (Members(self.name, ()), position) if self.counter else None

    @property
    def options(self) -> list[Option]:
        """The count, if there is one, and the options of each piece."""
        own = (option for piece in self.pieces for option in piece.options.values())
        return [*filter(None, [self.counter]), *own]
