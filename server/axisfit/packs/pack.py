"""A whole pack, read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass

from axisfit.errors import Fault
from axisfit.expr.types import Expr, Template
from axisfit.packs import model


@dataclass(frozen=True, eq=False)
class Pack:
    """One product family."""

    family: str
    title: str
    description: str
    source: str
    revision: str
    options: Mapping[str, model.Option]
    inputs: Mapping[str, model.Input]
    product_inputs: Mapping[str, model.ProductInput]
    input_checks: tuple[model.InputCheck, ...]
    tables: tuple[model.TableRule, ...]
    rules: tuple[model.Rule, ...]
    results: tuple[model.Result, ...]
    requirements: tuple[model.Requirement, ...]
    bom: tuple[model.BomLine, ...]
    advisories: tuple[model.Advisory, ...]
    order_code: model.OrderCode | None
    ranking: model.Ranking
    repair_effects: Mapping[str, Template]  # by their titles
    selection: model.Selection | None
    envelope: tuple[model.Growth, ...]
    examples: tuple[model.Example, ...]
    charts: tuple[model.Chart, ...]
    meanings: Mapping[str, Expr]  # the expression of every name that the pack defines
    value_texts: Mapping[str, model.ValueText]  # by name; a stand-in's key is "NAME at best"
    unit_slips: tuple[Fault, ...] = ()  # unit mismatches that format 1 tolerates, with a warning

    @property
    def requirement_inputs(self) -> frozenset[str]:
        """The inputs that decide which requirements apply, and their bounds."""
        return frozenset[str]().union(*(r.when.inputs | r.bound.inputs for r in self.requirements))
