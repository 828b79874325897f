"""What tracing makes of an expression: its node, where it is missing, and what it depends on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from sys import getsizeof
from typing import Any, NamedTuple

from axisfit.engine.compile.frames import Picker
from axisfit.engine.evaluate.graph import FALSE, Node


class Gap(Enum):
    """Why there is no value."""

    INPUT = "input"
    FIGURE = "figure"
    ABSENT = "absent"  # the product does not have the option or the part
    RESULT = "result"  # a condition on arithmetic with no result, such as 0/0


class Lack(NamedTuple):
    """Why a value is unknown: a named input or figure is missing, or arithmetic has no result."""

    gap: Gap
    name: str


NO_RESULT = Lack(Gap.RESULT, "")


@dataclass(frozen=True, eq=False, slots=True)
class Value:
    """An expression's node, and where it is missing: `lacks` by cause, `unknown` for any cause."""

    node: Node
    lacks: Mapping[Lack, Node] = field(default_factory=dict)
    unknown: Node = FALSE

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + getsizeof(self.lacks)


@dataclass(frozen=True, eq=False, slots=True)
class Tabulated:
    """A figure for each code of a hidden variable. It is the `data` of an Op.OPTION."""

    name: str  # the variable's
    values: Any
    gaps: Mapping[Gap, Any]  # flags for the codes at which the figure is missing, by cause


@dataclass(frozen=True, eq=False, slots=True)
class Dependence:
    """The options that the values of some expressions depend on, for use in cache keys."""

    options: frozenset[int]
    key: Picker  # picks the codes of those options out of a configuration
    is_input_independent: bool  # true if no number or list of the application affects the values

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + 2 * getsizeof(self.options)  # `key` lists them too
