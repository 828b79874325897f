"""The bounds of a graph's nodes while some inputs vary, for several boxes at once."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np

from axisfit.engine.evaluate.evaluation import Evaluation
from axisfit.engine.evaluate.graph import Node
from axisfit.engine.evaluate.lookups import Finder
from axisfit.engine.ranges import lookups, varying
from axisfit.engine.ranges.bounds import Bounds, UnsupportedError, anything, exactly
from axisfit.engine.ranges.work import TooMuchWorkError, Work

# A long list times many candidates could take gigabytes. This many cells take 256 MB at most.
MOST_LIST_CELLS = 2**24

_LOOKUPS: dict[object, Callable[..., Bounds]] = {
    Finder.by_key: lookups.by_key,
    Finder.by_band: lookups.by_band,
}


class Dependents:
    """Tells which nodes depend on some inputs. `evaluation` has the values of all the others."""

    def __init__(self, evaluation: Evaluation, names: Collection[str]) -> None:
        self.evaluation = evaluation
        self.inputs = {name: evaluation.tracer.graph.read(name) for name in names}
        self._varies = dict.fromkeys(self.inputs.values(), True)

    def __contains__(self, node: Node) -> bool:
        waiting = [] if node in self._varies else [node]
        while waiting:
            if unseen := [arg for arg in waiting[-1].args if arg not in self._varies]:
                waiting += unseen
            else:
                done = waiting.pop()
                self._varies[done] = any(map(self._varies.__getitem__, done.args))
        return self._varies[node]


class Enclosure:
    """Works out bounds when they are first asked for. Each has an axis for the boxes."""

    def __init__(self, dependents: Dependents, inputs: Mapping[str, Bounds], work: Work) -> None:
        self._dependents, self._evaluation, self._work = dependents, dependents.evaluation, work
        self._known = {dependents.inputs[name]: bounds for name, bounds in inputs.items()}
        self._boxes = max(len(bounds.low) for bounds in inputs.values())
        self._list_cells = 0

    def __getitem__(self, node: Node) -> Bounds:
        return exactly(self._value(node))

    def _value(self, node: Node) -> Any:
        """A node's bounds or, if it does not vary, its array."""
        if found := self._known.get(node):
            return found
        if node not in self._dependents:
            array = self._evaluation[node]
            return array[:, None] if node.per_row and isinstance(array, np.ndarray) else array
        if node.per_row:
            cells_in_a_row = self._boxes * node.frame.size
            self._list_cells += self._evaluation.longest_list * cells_in_a_row
            if self._list_cells > MOST_LIST_CELLS:
                raise TooMuchWorkError
        args = []
        for arg in node.args:  # one stack frame for each level, so any graph that evaluates will do
            args.append(self._value(arg))
        try:
            found = _call(node.function, args)
        except UnsupportedError:
            sample = np.asarray(self._evaluation[node])
            *rows, width = sample.shape or (1,)
            found = anything((*rows, self._boxes, width), sample.dtype)
        self._work.add(found.low.size)
        self._known[node] = found
        return found


def _call(function: Callable[..., Any], args: list[Any]) -> Bounds:
    owner = getattr(function, "__self__", None)
    if isinstance(owner, np.ndarray) and function.__name__ == "take":
        return lookups.cells(owner, *args)
    if rule := _LOOKUPS.get(getattr(function, "__func__", None)):
        return rule(owner, *map(exactly, args))
    return varying.call(function, *args)
