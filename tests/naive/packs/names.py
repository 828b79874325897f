"""What each name in a pack stands for, under one application."""

from tests.naive.model import agree
from tests.naive.packs import expressions, logic

_BOUNDS = ("above", "up_to")


class Names:
    def __init__(self, pack, application):
        self.pack, self.application = pack, application
        self.options, self.inputs = pack.document["options"], pack.document["inputs"]
        self.values = pack.document.get("values", {})
        entries = [*pack.document["rules"], *pack.document.get("lookups", [])]
        self.figures = {
            entry.get("prefix", "") + column: (entry, column)
            for entry in entries
            if "table" in entry
            for column in pack.tables[entry["table"]].columns
            if column not in (*self.options, *_BOUNDS, *entry.get("match", {}))
        }

    def evaluate(self, text, row):
        return expressions.evaluate(text, lambda name: self._value(name, row))

    def reads(self, texts):
        """The options that some expressions depend on."""
        names = set(self._used(texts))
        for entry in self.tables(texts):
            names.update(self.pack.tables[entry["table"]].columns)
        return tuple(name for name in self.options if name in names)

    def tables(self, texts):
        """The rules and lookups whose figures some expressions use."""
        return [self.figures[name][0] for name in self._used(texts) if name in self.figures]

    def _used(self, texts):
        for name in {name for text in texts for name in expressions.names(text)}:
            yield name
            if name in self.values:
                yield from self._used(text for case in self._cases(name) for text in case.values())
            elif name in self.figures:
                yield from self._used(_selectors(self.figures[name][0]))

    def _value(self, name, row):
        if name in self.options:
            return float(row[name]) if self.options[name].get("type") == "number" else row[name]
        if name in self.values:
            return self._first_case(name, row)
        if name in self.figures:
            entry, _ = self.figures[name]
            selectors = [self.evaluate(text, row) for text in _selectors(entry)]
            return logic.decision(lambda *keys: self._figure(name, row, *keys), *selectors)
        if "." in name:
            name, column = name.split(".")
            lines = self.application.get(name, [{}])
            return [_stated(line.get(column), name) for line in lines]
        default = False if self.inputs[name].get("type") == "boolean" else None
        return _stated(self.application.get(name, self.inputs[name].get("default", default)), name)

    def _cases(self, name):
        value = self.values[name]
        return [{"else": value}] if isinstance(value, str) else value["cases"]

    def _first_case(self, name, row):
        for case in self._cases(name):
            holds = self.evaluate(case["when"], row) if "when" in case else True
            if holds is True:
                return self.evaluate(case.get("then") or case["else"], row)
            if holds is not False:
                return holds
        return logic.no_figure(name)

    def _figure(self, name, row, selector=None):
        entry, column = self.figures[name]
        for line in self.pack.tables[entry["table"]].rows:
            if agree(line, row) and _selects(entry, line, selector) and line[column]:
                return float(line[column])
        return logic.no_figure(name)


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
