"""A whole pack, read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass

from axisfit.errors import Fault
from axisfit.expr.types import Expr, Template
from axisfit.packs.model import (
    Advisory,
    BomLine,
    Growth,
    Input,
    InputCheck,
    Option,
    ProductInput,
    Ranking,
    Requirement,
    Result,
    Rule,
    Selection,
    TableRule,
    ValueText,
)
from axisfit.packs.read.charts import ListChart, SweepChart
from axisfit.packs.read.examples import Example
from axisfit.packs.read.order_code import OrderCode


@dataclass(frozen=True, eq=False)
class Pack:
    """One product family."""

    family: str
    title: str
    description: str
    source: str
    revision: str
    options: Mapping[str, Option]
    inputs: Mapping[str, Input]
    product_inputs: Mapping[str, ProductInput]
    input_checks: tuple[InputCheck, ...]
    tables: tuple[TableRule, ...]
    rules: tuple[Rule, ...]
    results: tuple[Result, ...]
    requirements: tuple[Requirement, ...]
    bom: tuple[BomLine, ...]
    advisories: tuple[Advisory, ...]
    order_code: OrderCode | None
    ranking: Ranking
    repair_effects: Mapping[str, Template]  # by their titles
    selection: Selection | None
    envelope: tuple[Growth, ...]
    examples: tuple[Example, ...]
    charts: tuple[SweepChart | ListChart, ...]
    meanings: Mapping[str, Expr]  # of every name that an expression can use
    value_texts: Mapping[str, ValueText]  # of each value, and of each stand-in as "NAME at best"
    unit_slips: tuple[Fault, ...] = ()  # which format 1 lets through, with a warning

    @property
    def requirement_inputs(self) -> frozenset[str]:
        """The inputs that decide which requirements apply, and their bounds."""
        return frozenset[str]().union(*(r.when.inputs | r.bound.inputs for r in self.requirements))
