"""The names of an assembly and of its pieces. Each piece is read as the pack that it is."""

from tests.naive.model import NO_VALUE
from tests.naive.packs import declarations, logic
from tests.naive.packs.inference import premises, tightened
from tests.naive.packs.names import Names, stated


def names_of(pack, application):
    return _with_pieces(Names(pack, application))


def all_options(names):
    """By name within this pack, the `Names` and the declaration of each option, parts first."""
    found = {}
    for part, pieces in names.parts.items():
        if (count := f"{part}.count") in names.options:
            found[count] = names, names.options[count]
        for piece in pieces:
            found |= {f"{piece.name}.{name}": each for name, each in all_options(piece).items()}
    return found | {name: (names, option) for name, option in names.options.items()}


def _with_pieces(names):
    for part, entry in names.document.get("parts", {}).items():
        if "count" in entry:
            names.options[f"{part}.count"] = declarations.count_of(entry)
        names.parts[part] = [
            _with_pieces(Piece(names, part, name, number))
            for number, name in enumerate(declarations.pieces_of(part, entry), 1)
        ]
        names.pieces |= {piece.name: piece for piece in names.parts[part]}
    return names


class Piece(Names):
    def __init__(self, assembly, part, name, number):
        self.assembly, self.part, self.name, self.number = assembly, part, name, number
        self.entry, self.prefix = assembly.document["parts"][part], f"{assembly.prefix}{name}."
        super().__init__(assembly.pack.families[self.entry["family"]], {})
        self.sources = {
            inner: declarations.source_of(assembly.pack, part, name, inner, entry)
            for inner, entry in self.inputs.items()
        }

    def _is_optional(self):
        return "count" in self.entry and self.number > self.entry["count"].get("min", 0)

    def exists(self, row):
        if self._is_optional():
            count = row[f"{self.assembly.prefix}{self.part}.count"]
            return count != NO_VALUE and int(count) >= self.number
        return self.assembly.exists(row) and self.assembly.holds(self.entry, row) is True

    def is_listed(self, row):
        """Whether it is among the product's parts, and is ordered."""
        if not self.exists(row) or (self.assembly.prefix and not self.assembly.is_listed(row)):
            return False
        member = str(self.number) if "count" in self.entry else None
        is_omitted = self.assembly.holds(self.entry, row, member, "omitted_when") is True
        return not ("omitted_when" in self.entry and is_omitted)

    def deciders(self):
        return {names.prefix + name for names, name in self._deciding() if name in names.options}

    def _deciding(self):
        if self._is_optional():
            return {(self.assembly, f"{self.part}.count")}
        above = self.assembly._deciding() if isinstance(self.assembly, Piece) else set()
        return above | self.assembly.used([self.entry.get("when", "1")], stand_ins=False)

    def export(self, name, row, best):
        """What the assembly reads. Without a name, that is the piece itself."""
        if not self.exists(row):
            return logic.ABSENT
        if (result := self.document.get("results", {}).get(name)) is None:
            return self.look_up(name, row, best) if name else self.name
        value = self.evaluate(result.get("formula", name), row, best)
        return logic.choice(self.holds(result, row, best=best), value, logic.no_figure(name))

    def behind_export(self, name, *how):
        result = self.document.get("results", {}).get(name) or {}
        texts = [result.get("formula", name or "1"), result.get("when", "1")]
        return self._deciding() | self.used(texts, *how)

    def bound(self, name, row):
        """An input before the part's requirements. The assembly's stand-ins do not reach it."""
        value, default = self.assembly.evaluate(self.sources[name], row), self.default(name)
        return value if logic.given(value) or default is None else stated(default, name)

    def _input(self, name, column, row, best):
        if column:
            return self.assembly.evaluate(f"{self.sources[name]}.{column}", row)
        return tightened(self, name, self.bound(name, row), row)

    def _behind_input(self, name, *how):
        demands = [each for each in self.document.get("requirements", []) if each["input"] == name]
        texts = [text for each in demands for text in premises(self, each)]
        return self.assembly.used([self.sources[name]], False) | self.used(texts, False)
