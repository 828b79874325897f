"""What each name in a pack stands for, under one application."""

from tests.naive.model import NO_VALUE, agree
from tests.naive.packs import declarations, logic, syntax
from tests.naive.packs.expressions import Reader, for_each


class Names:
    """A row has the options of the whole product. Those of this pack start with `prefix`."""

    prefix = ""

    def __init__(self, pack, application):
        self.pack, self.document, self.application = pack, pack.document, application
        self.options, self.inputs = declarations.options_of(pack), declarations.inputs_of(pack)
        self.lists = {name: each for name, each in pack.options.items() if name not in self.options}
        self.figures = declarations.figures_of(pack)
        self.values = self.document.get("values", {})
        self.stand_ins = self.document.get("at_best", {})
        self.functions = syntax.functions_of(self.document)
        self.parts, self.pieces = {}, {}
        self._uses = {}

    def everywhere(self):
        """The names of each piece, however deep, and then these."""
        return [*(each for piece in self.pieces.values() for each in piece.everywhere()), self]

    def exists(self, row):
        return True

    def deciders(self):
        """The options that decide whether it exists."""
        return set()

    def evaluate(self, text, row, best=False, member=None):
        reader = Reader(lambda name, best: self.look_up(name, row, best), best, member)
        return reader.value(syntax.parse(text, self.functions))

    def holds(self, entry, row, member=None, key="when", best=False):
        return logic.truth(self.evaluate(entry[key], row, best, member)) if key in entry else True

    def members(self, name):
        """All that a list or a counted part may have."""
        return self.lists.get(name) or [str(piece.number) for piece in self.parts[name]]

    def reads(self, texts, stand_ins=True):
        """The options that some expressions depend on."""
        used = self.used(texts, stand_ins)
        return {names.prefix + name for names, name in used if name in names.options}

    def tables(self, texts):
        """The ids of the table rules whose figures some expressions use."""
        entries = [
            (names, names.figures[n][0]) for names, n in self.used(texts) if n in names.figures
        ]
        return {names.prefix + entry["id"] for names, entry in entries if "id" in entry}

    def has_stand_ins(self, text):
        """Whether `at_best` has anything to replace in an expression."""
        return any(name in names.stand_ins for names, name in self.used([text], False, "given"))

    def used(self, texts, stand_ins=True, but_in=None):
        """Each name that some expressions rest on, with the `Names` that it belongs to."""
        trees = (syntax.parse(text, self.functions) for text in texts)
        names = {name for tree in trees for name in syntax.names(tree, but_in)}
        return set().union(*(self.behind(name, stand_ins, but_in) for name in names))

    def behind(self, name, *how):
        if (name, how) not in self._uses:
            self._uses[name, how] = {(self, name), *self._behind(name, *how)}
        return self._uses[name, how]

    def _behind(self, name, stand_ins, but_in):
        texts = _texts(self.stand_ins[name]) if stand_ins and name in self.stand_ins else []
        if name in self.values:
            texts += _texts(self.values[name])
        elif name in self.lists:
            texts += [f"{name}.{member}" for member in self.lists[name]]
        elif name in self.figures:
            entry, _ = self.figures[name]
            texts += [*self.keys(entry["table"]), *_selectors(entry)]
        elif self._input_in(name):
            yield from self._behind_input(self._input_in(name), stand_ins, but_in)
        elif name not in self.options:
            head, _, rest = name.partition(".")
            for piece in [self.pieces[head]] if head in self.pieces else self.parts.get(head, ()):
                yield from piece.behind_export(rest, stand_ins, but_in)
        yield from self.used(texts, stand_ins, but_in)

    def _behind_input(self, name, *how):
        return ()

    def keys(self, table):
        """The columns of a table that are options or lists."""
        columns = self.pack.tables[table].columns
        return [
            each for each in columns if each in self.options or each in self.lists or "." in each
        ]

    def look_up(self, name, row, best):
        value = self._value(name, row, best)
        if best and name in self.stand_ins and logic.missing(value):
            return self._formula(f"{name} at best", self.stand_ins[name], row, best)
        return value

    def _value(self, name, row, best):
        if name in self.options:
            if (value := row[self.prefix + name]) == NO_VALUE:
                return logic.ABSENT
            return float(value) if self.options[name].is_number else value
        if name in self.lists:
            return {m: m for m in self.lists[name] if row[f"{self.prefix}{name}.{m}"] == "yes"}
        if name in self.values:
            return self._formula(name, self.values[name], row, best)
        if name in self.figures:
            return self._figure(name, row, best)
        if whole := self._input_in(name):
            return self._input(whole, name[len(whole) + 1 :], row, best)
        head, _, rest = name.partition(".")
        if head in self.pieces:
            return self.pieces[head].export(rest, row, best)
        pieces = [piece for piece in self.parts[head] if piece.exists(row)]
        return {str(piece.number): piece.export(rest, row, best) for piece in pieces}

    def _input_in(self, name):
        """The input that a name stands for, or for a column of."""
        return next((each for each in (name, name.rpartition(".")[0]) if each in self.inputs), None)

    def _input(self, name, column, row, best):
        if column:
            return [stated(line.get(column), name) for line in self.application.get(name, [{}])]
        return stated(self.application.get(name, self.default(name)), name)

    def default(self, name):
        entry = self.inputs[name]
        return entry.get("default", False if entry.get("type") == "boolean" else None)

    def _formula(self, name, entry, row, best):
        needs = [self.evaluate(text, row, best) for text in _needs(entry)]
        return logic.needing(self._first_case(name, entry, row, best), needs)

    def _first_case(self, name, entry, row, best):
        for case in _cases(entry):
            holds = self.holds(case, row, best=best)
            if holds is True:
                return self.evaluate(case.get("then") or case["else"], row, best)
            if holds is not False:
                return holds
        return logic.no_figure(name)

    def _figure(self, name, row, best):
        entry, column = self.figures[name]
        keys = self.keys(entry["table"])

        def cell(texts, selector=None):
            for line in self.pack.tables[entry["table"]].rows:
                if agree(texts, line) and _selects(entry, line, selector) and line[column]:
                    return float(line[column])
            return logic.no_figure(name)

        def at(*texts):
            if NO_VALUE in texts:
                return logic.ABSENT
            selectors = [self.evaluate(text, row, best) for text in _selectors(entry)]
            by_key = dict(zip(keys, texts, strict=True))
            return logic.decision(lambda *found: cell(by_key, *found), *selectors)

        return for_each(
            at,
            *(self._value(k, row, best) if k in self.lists else row[self.prefix + k] for k in keys),
        )


def stated(value, name):
    if value is None:
        return logic.no_input(name)
    return value if isinstance(value, bool | str) else float(value)


def _cases(entry):
    if isinstance(entry, str):
        return [{"else": entry}]
    return entry.get("cases") or [{"else": entry["formula"]}]


def _needs(entry):
    return [] if isinstance(entry, str) else entry.get("needs", [])


def _texts(entry):
    return [*(text for case in _cases(entry) for text in case.values()), *_needs(entry)]


def _selectors(entry):
    return [entry["band"]["of"]] if "band" in entry else [*entry.get("match", {}).values()]


def _selects(entry, line, selector):
    if "band" in entry:
        return float(line["above"] or "-inf") < selector <= float(line["up_to"] or "inf")
    return all(float(line[column]) == selector for column in entry.get("match", {}))
