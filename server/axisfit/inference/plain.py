"""Forward chaining in plain Python, which stands in where durable-rules is not installed."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence


class Rules:
    """Rules that map each conclusion to its premises."""

    def __init__(self, rules: Mapping[str, Sequence[str]]) -> None:
        self._premises = {name: frozenset(premises) for name, premises in rules.items()}
        self._readers: dict[str, list[str]] = defaultdict(list)
        for name, premises in self._premises.items():
            for premise in premises:
                self._readers[premise].append(name)

    def fired(self, facts: Collection[str]) -> frozenset[str]:
        """The conclusions whose rules fire."""
        known, agenda, fired = set(facts), list(facts), set()
        while agenda:
            for name in self._readers.get(agenda.pop(), ()):
                if name not in fired and self._premises[name] <= known:
                    fired.add(name)
                    known.add(name)
                    agenda.append(name)
        return frozenset(fired)
