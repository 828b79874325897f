"""The brute-force model of a pack."""

import functools
from typing import NamedTuple

import numpy as np

from tests.naive.clauses import require
from tests.naive.model import Model, Rule, Space
from tests.naive.packs import dates, logic, products
from tests.naive.packs.applications import derived_lists, refused, required
from tests.naive.packs.bindings import rules_on_inputs
from tests.naive.packs.derived import table_rows
from tests.naive.packs.existence import deciders_of, space_for
from tests.naive.packs.inference import fired, fires, premises
from tests.naive.packs.pieces import all_options, names_of
from tests.naive.packs.products import declarer
from tests.naive.packs.rules import calculated_rules


def space_of(pack):
    return space_for(names_of(pack, {}))


class PackModel(Model):
    knows_text = True
    best_input_is_best = False

    def __init__(self, pack, space, application, verified_only, day=""):
        self.pack, self.document, self.refused = pack, pack.document, refused(pack, application)
        self.applied, self.in_force = required(pack, application)
        self._derived = {} if self.refused else derived_lists(pack, self.in_force)
        lists = {name: [cells for _, cells in rows] for name, rows in self._derived.items()}
        self.names = names = names_of(pack, self.in_force | lists)
        self.inputs, self.day, self.lives = names.inputs, day, list(dates.lives_of(names))
        self._starts = {
            name: entry["product"]["repair_from"]
            for name, entry in self.inputs.items()
            if "repair_from" in (entry.get("product") or {})
            and logic.given(names.evaluate(name, {}))
        }
        self._calculated = calculated_rules(names)
        self.requirements = {
            rule: name
            for rule, each in self._calculated.items()
            for name, entry in self.inputs.items()
            if entry.get("requirement") and name in each.texts
        }
        declared = {name: option for name, (_, option) in all_options(names).items()}
        self.unasked = {name: each.unasked for name, each in declared.items()}
        defaults = {name: each.default for name, each in declared.items() if each.default}
        super().__init__(space, dict(self._rules(space)), application, verified_only, defaults)

    def _rules(self, space):
        def rule(reads, *rest):
            return Rule(tuple(name for name in space.options if name in reads), *rest)

        for name, each in self._calculated.items():
            reads = each.names.reads(each.texts) | each.names.deciders()
            tables = each.names.tables(each.texts)
            repeated = {t for t in space.tables if t in tables or t.rpartition(".")[0] in tables}
            yield name, rule(reads, each.verdict, each.entry.get("background", False), repeated)
        for piece in self.names.everywhere()[:-1]:
            for name, (reads, verdict, background) in rules_on_inputs(piece):
                yield piece.prefix + name, rule(reads, verdict, background)
        for option in {each.option for each in self.lives}:
            yield f"{option}.dates", rule([option], functools.partial(self._in_effect, option))

    def _in_effect(self, option, row):
        return require(dates.in_effect(self.lives, self.day, option, row[option]))

    def implied_by(self, background):
        """A piece has all its options or none, so any of them may stand for its being there."""
        of_pieces = tuple(f"{part}{mark}" for part in self.names.parts for mark in ".[")
        conditions = {
            n for n in self.space.tables if n.startswith(of_pieces) and n.endswith(".when")
        }
        read = {n for name in background for row in self._allowed(name)[:1] for n in row}
        about_pieces = any(name.startswith(of_pieces) for name in read | background)
        return super().implied_by(background) | (conditions if about_pieces else set())

    def may_read(self, rule):
        """What reads a piece may read all that decides whether the piece is there."""
        reads = set(self.rules[rule].reads)
        for piece in self.names.everywhere():
            if rule.startswith(piece.prefix) or any(
                name.startswith(piece.prefix) for name in reads
            ):
                reads |= piece.deciders()
        return reads

    def rank(self, row):
        return _rank(self.names, row)

    @functools.cached_property
    def tie_order(self):
        """The options that the ranking reads, then those with no default, then the rest."""
        ranked = self.names.reads(self.document.get("ranking", {}).get("differ_in", []), False)
        for each in self.names.everywhere():
            ranked |= each.reads(each.document.get("ranking", {}).get("by", []), stand_ins=False)
            ranked |= each.deciders()
        names = sorted(self.options, key=lambda n: 0 if n in ranked else 1 + (n in self.defaults))
        deciders = deciders_of(self.names)

        def after_its_deciders(name):
            earlier = [
                n for each in names if each in deciders[name] for n in after_its_deciders(each)
            ]
            return [*earlier, name]

        return list(dict.fromkeys(each for name in names for each in after_its_deciders(name)))

    def kind(self, row):
        plain = [name for name in self.options if name not in self.defaults]
        return tuple(row[name] for name in self.document.get("ranking", {}).get("differ_in", plain))

    def results(self, row):
        results = {}
        for names in self.names.everywhere():
            for name, entry in names.document.get("results", {}).items():
                shown = names.exists(row) and names.holds(entry, row) is True
                value = names.evaluate(entry.get("formula", name), row) if shown else logic.ABSENT
                results[names.prefix + name] = value if logic.is_number(value) else None
        return {name: None if name in self._hidden else each for name, each in results.items()}

    @functools.cached_property
    def _hidden(self):
        pieces = self.names.everywhere()[:-1]
        return {piece.prefix + name for piece in pieces for name in piece.entry.get("hide", [])}

    def tables(self, row):
        """The title and the known figures of each row of each table. All are on `cycle`."""
        length = len(self.names.application.get("cycle", []))
        titles = [title for title, _ in self._derived.get("cycle", [])]
        titles = titles or [str(number + 1) for number in range(length)]
        found = {
            name: table_rows(self.names, entry, length, row)
            for name, entry in self.document.get("result_tables", {}).items()
            if self.names.holds(entry, row) is True
        }
        return {
            name: list(zip(titles, rows, strict=True)) for name, rows in found.items() if any(rows)
        }

    def order_code(self, configuration):
        return products.order_code(self.names, configuration)

    def pieces(self, row):
        return [piece for piece in self.names.everywhere()[:-1] if piece.exists(row)]

    def advisories(self, row):
        ids = [f"{option}.ends" for option in dates.ending(self.lives, self.day, row)]
        for name, value in self.application.items():
            owner, _ = declarer(self.names, name)
            if not owner.exists(row) and value != self.inputs[name].get("default"):
                ids.append(f"{name}.unused")
        for names in [*self.pieces(row), self.names]:
            ids += [name for name, _, _ in fired(names, "advisories", row)]
        for piece in self.pieces(row):
            firing = fired(piece, "requirements", row)
            ids += [name for name, entry, _ in firing if _depends_on_choices(piece, entry)]
        return [name for name in ids if name not in self._hidden]

    def requirements_applied(self):
        """Those of the parts that depend on nothing that is chosen, and then the pack's own."""
        return [
            piece.prefix + entry["id"]
            for piece in self.names.everywhere()[:-1]
            for entry in piece.document.get("requirements", [])
            if not _depends_on_choices(piece, entry) and fires(piece, entry, {})
        ] + self.applied

    def successions(self, choices):
        return list(dates.successions(self.lives, self.day, choices))

    def varied(self, changes):
        return PackModel(
            self.pack, self.space, self.application | changes, self.verified_only, self.day
        )

    def with_inputs(self, changes):
        if all(name in self._starts or self._is_for_a_part(name) for name in changes):
            return self.varied(changes)
        return super().with_inputs(changes)

    def _is_for_a_part(self, name):
        """Whether an input is part of the product only because a part's input is bound to it."""
        owner, inner = declarer(self.names, name)
        declared = owner.document.get("inputs", {}).get(inner, {})
        return "product" in self.inputs[name] and "product" not in declared

    def starts(self, row):
        """Each change of an input to a row's own `repair_from`."""
        owners = {name: declarer(self.names, name)[0] for name in self._starts}
        values = {
            n: each.evaluate(self._starts[n], row) for n, each in owners.items() if each.exists(row)
        }
        return [(name, value) for name, value in values.items() if logic.is_number(value)]

    def with_best_input(self):
        return self._mended

    @functools.cached_property
    def _mended(self):
        @functools.cache
        def valid(name, value):
            if refused(self.pack, self.application | {name: value}):
                return np.zeros(len(self.space.rows), bool)
            return self.with_inputs({name: value}).valid({})

        mended = [
            any(valid(*start)[index] for start in self.starts(row))
            for index, row in enumerate(self.space.rows)
        ]
        return _Rows(self.space, np.array(mended, bool))

    def depends_on(self, rule, part, changes):
        read = self._calculated[rule].surely_reads(part) if rule in self._calculated else part
        return not changes.keys().isdisjoint(read) or super().depends_on(rule, part, changes)


class _Rows(NamedTuple):
    """Some rows that count as the valid ones."""

    space: Space
    mask: np.ndarray

    def valid(self, choices):
        return self.mask & self.space.having(choices)


def _depends_on_choices(piece, requirement):
    return bool(piece.deciders() or piece.reads(premises(piece, requirement), stand_ins=False))


def _rank(names, row):
    """The pack's own keys and then, part after part, the number of pieces and their keys."""
    texts = names.document.get("ranking", {}).get("by", [])
    keys = [names.evaluate(text, row) for text in texts]
    rank = [(0, key) if logic.known(key) else (1, 0) for key in keys]
    options = {names.prefix + name: each for name, (_, each) in all_options(names).items()}
    for pieces in names.parts.values():
        read = names.reads([pieces[0].entry.get("when", "1")], stand_ins=False)
        rank += [
            (0, row[n] != each.default) for n, each in options.items() if n in read and each.default
        ]
        present = [piece for piece in pieces if piece.exists(row)]
        rank += [(0, len(present)), *(key for piece in present for key in _rank(piece, row))]
    return rank
