"""Forward chaining: on durable-rules where that can be imported, and else in plain Python."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import starmap

from axisfit.caches import cached
from axisfit.inference import plain

try:
    from axisfit.inference import durable
except ImportError:  # not installed, or built for Python 3.13 or later without its flag
    durable = None  # type: ignore[assignment]

# durable-rules takes about 20 KB for each premise of a run, and does not check those allocations.
# The limit holds without it too, so that a pack loads everywhere or nowhere.
MAX_PREMISES = 20_000


class TooManyRulesError(ValueError):
    """The rules have more than MAX_PREMISES premises."""


def is_durable() -> bool:
    """Whether durable-rules does the chaining."""
    return durable is not None


class Chainer:
    """Rules that map each conclusion to its premises, all of which must hold.

    >>> sorted(Chainer({"b": ["a"], "c": ["a", "b"], "d": ["c", "z"]}).run(["a"]))
    ['b', 'c']
    """

    def __init__(self, rules: Mapping[str, Sequence[str]]) -> None:
        _check(rules)
        loaded = durable.Rules(rules) if is_durable() else plain.Rules(rules)
        # Unconnected groups of facts are chained separately, as small groups hit the cache more.
        self._components = _components(rules)
        self._cached_chain = cached(lambda *facts: loaded.fired(facts))

    def run(self, facts: Iterable[str]) -> frozenset[str]:
        """Return the conclusions whose rules fire. Safe to call from any thread.

        Facts that no rule reads are ignored. A conclusion may be given as a fact: it then serves
        as a premise, but is returned only if its own rule fires.
        """
        related = defaultdict(list)
        for fact in facts:
            if component := self._components.get(fact):
                related[component].append(fact)
        return frozenset[str]().union(*starmap(self._cached_chain, related.values()))


def _components(rules: Mapping[str, Sequence[str]]) -> dict[str, int]:
    """The number of the connected component of each fact and conclusion in the rule graph."""
    neighbours = defaultdict(list)
    for name, premises in rules.items():
        for premise in premises:
            neighbours[name].append(premise)
            neighbours[premise].append(name)
    found: dict[str, int] = {}
    for number, start in enumerate(neighbours, 1):
        waiting = [start]
        while waiting:
            if (name := waiting.pop()) not in found:
                found[name] = number
                waiting += neighbours[name]
    return found


def _check(rules: Mapping[str, Sequence[str]]) -> None:
    for name, premises in rules.items():
        if not premises:
            raise ValueError(f"the rule for {name!r} needs at least one premise")
    total = sum(len(set(premises)) for premises in rules.values())
    if total > MAX_PREMISES:
        raise TooManyRulesError(
            f"the inference rules have {total:,} premises in all; the limit is {MAX_PREMISES:,}"
        )
