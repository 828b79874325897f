"""What each name in a pack stands for, under one application."""

from tests.naive.model import agree
from tests.naive.packs import expressions, logic

_BOUNDS = ("above", "up_to")


class Names:
    def __init__(self, pack, application):
        self.pack, self.application = pack, application
        self.options, self.inputs = pack.document["options"], pack.document["inputs"]
        self.values = pack.document.get("values", {})
        self.stand_ins = pack.document.get("at_best", {})
        entries = [*pack.document["rules"], *pack.document.get("lookups", [])]
        self.figures = {
            entry.get("prefix", "") + column: (entry, column)
            for entry in entries
            if "table" in entry
            for column in pack.tables[entry["table"]].columns
            if column not in (*self.options, *_BOUNDS, *entry.get("match", {}))
        }

    def evaluate(self, text, row, best=False):
        return expressions.evaluate(text, lambda name, best: self._name(name, row, best), best)

    def reads(self, texts, stand_ins=True):
        """The options that some expressions depend on."""
        names = set(self._used(texts, stand_ins))
        for name in names & set(self.figures):
            names.update(self.pack.tables[self.figures[name][0]["table"]].columns)
        return tuple(name for name in self.options if name in names)

    def tables(self, texts):
        """The rules and lookups whose figures some expressions use."""
        return [self.figures[name][0] for name in self._used(texts, True) if name in self.figures]

    def has_stand_ins(self, text):
        """Whether `at_best` has anything to replace in an expression."""
        return any(name in self.stand_ins for name in self._used([text], False, but_in="given"))

    def _used(self, texts, stand_ins, but_in=None):
        for name in sorted({name for text in texts for name in expressions.names(text, but_in)}):
            yield name
            behind = _texts(self.values[name]) if name in self.values else []
            behind += _selectors(self.figures[name][0]) if name in self.figures else []
            behind += _texts(self.stand_ins[name]) if stand_ins and name in self.stand_ins else []
            yield from self._used(behind, stand_ins, but_in)

    def _name(self, name, row, best):
        value = self._value(name, row, best)
        if best and name in self.stand_ins and not logic.given(value):
            return self._formula(f"{name} at best", self.stand_ins[name], row, best)
        return value

    def _value(self, name, row, best):
        if name in self.options:
            return float(row[name]) if self.options[name].get("type") == "number" else row[name]
        if name in self.values:
            return self._formula(name, self.values[name], row, best)
        if name in self.figures:
            entry, _ = self.figures[name]
            selectors = [self.evaluate(text, row, best) for text in _selectors(entry)]
            return logic.decision(lambda *keys: self._figure(name, row, *keys), *selectors)
        if "." in name:
            name, column = name.split(".")
            lines = self.application.get(name, [{}])
            return [_stated(line.get(column), name) for line in lines]
        default = False if self.inputs[name].get("type") == "boolean" else None
        return _stated(self.application.get(name, self.inputs[name].get("default", default)), name)

    def _formula(self, name, entry, row, best):
        needs = [self.evaluate(text, row, best) for text in _needs(entry)]
        return logic.needing(self._first_case(name, entry, row, best), needs)

    def _first_case(self, name, entry, row, best):
        for case in _cases(entry):
            holds = self.evaluate(case["when"], row, best) if "when" in case else True
            if holds is True:
                return self.evaluate(case.get("then") or case["else"], row, best)
            if holds is not False:
                return holds
        return logic.no_figure(name)

    def _figure(self, name, row, selector=None):
        entry, column = self.figures[name]
        for line in self.pack.tables[entry["table"]].rows:
            if agree(line, row) and _selects(entry, line, selector) and line[column]:
                return float(line[column])
        return logic.no_figure(name)


def _cases(entry):
    if isinstance(entry, str):
        return [{"else": entry}]
    return entry.get("cases") or [{"else": entry["formula"]}]


def _needs(entry):
    return [] if isinstance(entry, str) else entry.get("needs", [])


def _texts(entry):
    return [*(text for case in _cases(entry) for text in case.values()), *_needs(entry)]


def _stated(value, name):
    if value is None:
        return logic.no_input(name)
    return value if isinstance(value, bool | str) else float(value)


def _selectors(entry):
    return [entry["band"]["of"]] if "band" in entry else [*entry.get("match", {}).values()]


def _selects(entry, line, selector):
    if "band" in entry:
        return float(line["above"] or "-inf") < selector <= float(line["up_to"] or "inf")
    return all(float(line[column]) == selector for column in entry.get("match", {}))
