"""Forward chaining on durable-rules, and the only module that imports it.

The library's C core crashes, hangs or answers wrongly outside a narrow path, so it is given
nothing but conjunctions over small integers, from one thread at a time.
"""

import threading
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import ExitStack
from itertools import count
from typing import Any, NamedTuple

from durable.engine import Host

# A join holds 16 facts, and a ruleset hangs at about 500 distinct conditions or overruns a list
# at 256 rules on one condition. Wider rules and larger sets are split to stay below all three.
_PREMISES_PER_RULE = 15
_PREMISES_PER_RULESET = 240

# Session ids are compared by a 32-bit hash, and 1,025 live sessions crash, so only one is used.
_SESSION = 1
_START = 0


class _Rule(NamedTuple):
    conclusion: int
    premises: tuple[int, ...]


class _Engine(Host):  # type: ignore[misc]
    """The one host of this process. Hold `lock` for every use."""

    def __init__(self) -> None:
        super().__init__()
        self.lock = threading.Lock()
        self._names: dict[tuple[_Rule, ...], str] = {}
        self._fired: list[int] = []

    def _run(self) -> None:
        """Start no timer threads: they dispatch rules outside our lock."""

    def load(self, rules: tuple[_Rule, ...]) -> str:
        """The name of a ruleset for these rules. Rulesets are reused, as they cannot be freed."""
        if rules not in self._names:
            name = f"rules{len(self._names)}"
            definition = {f"rule{rule.conclusion}": self._define(rule) for rule in rules}
            definition["always"] = {"all": [{"m": {"$gte": {"n": _START}}}], "run": lambda _: None}
            self.set_rulesets({name: definition})
            self._names[rules] = name
        return self._names[rules]

    def _define(self, rule: _Rule) -> dict[str, Any]:
        return {
            "all": [{f"m{i}": {"n": premise}} for i, premise in enumerate(rule.premises)],
            # The library swallows exceptions here, so the action only records the conclusion.
            "run": lambda _: self._fired.append(rule.conclusion),
        }

    def chain(self, facts: frozenset[int], readers: Mapping[int, Sequence[str]]) -> set[int]:
        """All conclusions from the facts. A fact is asserted once per ruleset that reads it."""
        agenda = sorted(facts)
        concluded: set[int] = set()
        started: set[str] = set()
        with ExitStack() as sessions:
            while agenda:
                fact = agenda.pop()
                for ruleset in readers.get(fact, ()):
                    if ruleset not in started:
                        # Deleting a session in which no rule fired is a segmentation fault.
                        self._tell(ruleset, _START)
                        sessions.callback(self.delete_state, ruleset, _SESSION)
                        started.add(ruleset)
                    new = self._tell(ruleset, fact) - concluded
                    concluded |= new
                    agenda.extend(new - facts)
        return concluded

    def _tell(self, ruleset: str, fact: int) -> set[int]:
        self._fired.clear()
        self.assert_fact(ruleset, {"sid": _SESSION, "id": fact, "n": fact})
        return set(self._fired)


_ENGINE = _Engine()


class Rules:
    """Rules that map each conclusion to its premises."""

    def __init__(self, rules: Mapping[str, Sequence[str]]) -> None:
        # Sorted, so that equal rules get equal numbers and share their rulesets.
        names = sorted(set(rules).union(*rules.values()))
        self._numbers = {name: number for number, name in enumerate(names, _START + 1)}
        self._conclusions = {self._numbers[name]: name for name in rules}
        numbered = sorted(
            _Rule(self._numbers[name], tuple(sorted({self._numbers[p] for p in premises})))
            for name, premises in rules.items()
        )
        self._readers: dict[int, list[str]] = defaultdict(list)
        for group in _groups(_narrowed(numbered, first_unused=_START + 1 + len(names))):
            with _ENGINE.lock:
                ruleset = _ENGINE.load(group)
            for premise in {premise for rule in group for premise in rule.premises}:
                self._readers[premise].append(ruleset)

    def fired(self, facts: Collection[str]) -> frozenset[str]:
        """The conclusions whose rules fire. Each fact must be a premise or a conclusion."""
        numbers = frozenset(map(self._numbers.__getitem__, facts))
        with _ENGINE.lock:
            concluded = _ENGINE.chain(numbers, self._readers)
        return frozenset(self._conclusions[n] for n in concluded if n in self._conclusions)


def _narrowed(rules: Iterable[_Rule], first_unused: int) -> Iterable[_Rule]:
    """Split each rule that is too wide for one join into steps with nameless conclusions."""
    unused = count(first_unused)
    for conclusion, premises in rules:
        while len(premises) > _PREMISES_PER_RULE:
            step = _Rule(next(unused), premises[:_PREMISES_PER_RULE])
            yield step
            premises = (*premises[_PREMISES_PER_RULE:], step.conclusion)
        yield _Rule(conclusion, premises)


def _groups(rules: Iterable[_Rule]) -> Iterable[tuple[_Rule, ...]]:
    """Split the rules into rulesets. Any split works, as conclusions are passed between them."""
    group: list[_Rule] = []
    size = 0
    for rule in rules:
        if size + len(rule.premises) > _PREMISES_PER_RULESET:
            yield tuple(group)
            group, size = [], 0
        group.append(rule)
        size += len(rule.premises)
    if group:
        yield tuple(group)
