"""Infers requirements from an application, and parts and advisories from a configuration.

Conditions and numbers are worked out by numpy, through a reader. Only the chaining, from the
conditions that hold to the entries that fire, is left to the rule engine.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, Protocol

from axisfit import numbers
from axisfit.errors import Fault, FileError
from axisfit.expr.types import Expr, Template
from axisfit.inference.chaining import Chainer, TooManyRulesError
from axisfit.packs.model import Advisory, BomLine, Inference, Pack, Requirement


class Reader(Protocol):
    """Evaluates expressions for one application or configuration."""

    def holds(self, condition: Expr) -> bool:
        """Whether a condition is known to be true."""

    def number(self, expr: Expr) -> float | None:
        """A number, if it is known and finite."""

    def render(self, template: Template, *, show: Callable[[float], str] = ...) -> str:
        """A template, filled in."""


class Line(NamedTuple):
    """A line of a bill of materials."""

    item: str
    description: str
    quantity: float | None
    unit: str
    parts: list["Line"]
    piece: str = ""  # in an assembly, the piece that the line belongs to
    is_piece: bool = False  # whether it stands for that piece, and only groups the piece's lines

    @staticmethod
    def ordered(lines: Iterable["Line"]) -> Iterator["Line"]:
        """The lines that are ordered and priced: the top ones, with a piece's own in its place."""
        for line in lines:
            yield from Line.ordered(line.parts) if line.is_piece and line.parts else [line]

    @staticmethod
    def numbered(lines: Iterable["Line"], parent: str = "") -> Iterator[tuple[str, "Line"]]:
        """All lines, nested ones included, each with its position, such as 1.2."""
        for number, line in enumerate(lines, 1):
            yield f"{parent}{number}", line
            yield from Line.numbered(line.parts, f"{parent}{number}.")


class Conclusions:
    """The inference rules of one pack."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._on_configuration = [*pack.bom, *pack.advisories]
        self._lines_of: dict[str | None, list[BomLine]] = {}
        for line in pack.bom:
            self._lines_of.setdefault(line.part_of, []).append(line)
        entries = [*pack.requirements, *self._on_configuration]
        try:
            self._chainer = Chainer({e.id: [_condition(e), *e.follows] for e in entries})
        except TooManyRulesError as error:
            raise FileError(Fault(f"rules/{pack.family}", str(error))) from None

    def requirements(self, application: Reader) -> list[Requirement]:
        """The requirements that an application implies."""
        facts = _facts(self._pack.requirements, application)
        fired = self._chainer.run(facts) if facts else ()
        return [requirement for requirement in self._pack.requirements if requirement.id in fired]

    def about(
        self, configuration: Reader, requirements: Iterable[Requirement]
    ) -> tuple[list[Line], list[Advisory]]:
        """A configuration's bill of materials and advisories."""
        facts = [*map(_condition, requirements), *_facts(self._on_configuration, configuration)]
        fired = self._chainer.run(facts)
        advisories = [advisory for advisory in self._pack.advisories if advisory.id in fired]
        return list(self._lines(None, fired, configuration)), advisories

    def _lines(self, parent: str | None, fired: frozenset[str], reader: Reader) -> Iterator[Line]:
        for line in self._lines_of.get(parent, ()):
            if line.id in fired:
                yield Line(
                    reader.render(line.item, show=numbers.exact),
                    reader.render(line.description),
                    reader.number(line.quantity),
                    line.unit,
                    list(self._lines(line.id, fired, reader)),
                    line.part,
                )


def tightened(
    stated: Mapping[str, object], requirements: Iterable[Requirement], application: Reader
) -> dict[str, float]:
    """The inputs that requirements bound, each at the stricter of its stated value and bound."""
    values: dict[str, float] = {}
    for requirement in requirements:
        name, bound = requirement.input, application.number(requirement.bound)
        if name and bound is not None:
            current = values.get(name, stated.get(name))
            stricter = min if requirement.at_most else max
            values[name] = stricter(bound, current) if isinstance(current, float) else bound
    return values


def _condition(entry: Inference) -> str:
    return f"when {entry.id}"


def _facts(entries: Iterable[Inference], reader: Reader) -> list[str]:
    return [_condition(entry) for entry in entries if reader.holds(entry.when)]
