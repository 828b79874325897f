"""Reads a whole pack, and reports all its faults at once."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import TypeVar

from axisfit.errors import Fault, FileError, quote
from axisfit.files.yamlfile import Node
from axisfit.packs import limits
from axisfit.packs.entries import Faults, error_at, key_of, pairs_of, text_of
from axisfit.packs.faults import UnitFault, in_file_order
from axisfit.packs.files import PackFiles
from axisfit.packs.model import Chart, Input, Option, OrderCode, Pack, Ranking, Rule, TableRule
from axisfit.packs.names import Names
from axisfit.packs.parts.assembling import with_parts
from axisfit.packs.parts.declarations import read_part, table_keys
from axisfit.packs.parts.derived_lists import with_further_columns
from axisfit.packs.parts.inputs import bind, product_inputs
from axisfit.packs.parts.loading import Library
from axisfit.packs.parts.pieces import DeclaredPart
from axisfit.packs.read import comparison, declarations, implied, order_code, rules, values
from axisfit.packs.read.charts import read_chart
from axisfit.packs.read.derived_lists import check_derived_lists, declare_columns, read_derived_list
from axisfit.packs.read.inferences import Inferences
from axisfit.packs.read.options import Declared, read_option
from axisfit.packs.read.repeats import Copy, copies, read_copies
from axisfit.packs.read.result_tables import read_result_table
from axisfit.packs.read.rule_ids import RuleIds
from axisfit.packs.read.table_rules import TableRules
from axisfit.packs.sections import Sections
from axisfit.packs.tables.binding import Tables
from axisfit.packs.tables.uses import TableUses

FORMAT = "1"

_DEFINING = ("parts", "options", "functions", "inputs", "values", "fallbacks", "lookups", "rules")

_OF_AN_ORDER_CODE = ("order_code", "options", "product", "groups", "parts")

_T = TypeVar("_T")
_Options = dict[str, Option]
_Inputs = dict[str, Input]
_Unfinished = Sequence[Callable[[RuleIds], list[TableRule]]]  # each reads the rest of a table rule


def load_pack(files: PackFiles, library: Library | None = None) -> Pack:
    """Read and check a pack. One that is loaded as a part gets its assembly's `library`.

    An unreadable file stops loading at once, as the names that it defines would be unknown.
    A pack whose only faults are unit mismatches that format 1 tolerates loads, with `unit_slips`.
    """
    library = library or Library(load_pack)
    try:
        return _load(files, partial(_Loader.pack, library=library), lenient=False)
    except FileError as error:
        if not any(isinstance(fault, UnitFault) for fault in error.faults):
            raise
        faults = error.faults
    try:
        pack = _load(files, partial(_Loader.pack, library=library.anew()), lenient=True)
        return replace(pack, unit_slips=(*faults, *pack.unit_slips))
    except FileError as error:
        raise (FileError(*faults) if set(error.faults) <= set(faults) else error) from None


def load_order_code(files: PackFiles) -> OrderCode | None:
    """Read only a pack's order code, which is far faster than loading the whole pack."""
    if not files.documents(Faults(), "order_code") and files.is_bundled:
        return None
    try:
        return _load(files, _Loader.order_code, lenient=True, keys=_OF_AN_ORDER_CODE)
    except FileError:
        return load_pack(files).order_code


def _load(
    files: PackFiles, read: "Callable[[_Loader], _T]", lenient: bool, keys: Sequence[str] = ()
) -> _T:
    faults = Faults()
    groups: dict[str, list[str]] = {}
    try:
        documents = files.documents(faults, *keys)
        groups = limits.groups_in(documents)
        with faults.gathered():
            limits.check_size(documents, groups)
            sections = Sections(documents, faults)
        faults.stop_if_any()
        return read(_Loader(files, sections, faults, Names(lenient)))
    except FileError as error:
        raise in_file_order([*faults.found, *error.faults], groups, files.folder) from None


class _Loader:
    def __init__(self, files: PackFiles, sections: Sections, faults: Faults, names: Names) -> None:
        self._files = files
        self._sections = sections
        self._faults = faults
        self._head = sections.single()
        self._names = names
        self._parts: list[DeclaredPart] = []
        self._declared: dict[str, Declared] = {}
        self._entries = limits.Budget(limits.MAX_ENTRIES, "entries")

    def pack(self, library: Library) -> Pack:
        self._check_head("format", FORMAT, "the format that this version reads")
        self._faults.attempt(self._check_head, "family", self._files.family, "the folder's name")
        if "replaces" in self._head:
            with self._faults.gathered():
                self._check_head("replaces", "bundled", "which alone can be replaced")
        self._parts = self._read_parts(library)
        options, inputs = self._declarations(self._pairs("inputs"))
        derived = self._pairs("derived_lists")
        inputs |= self._further_columns(derived, inputs)
        functions = self._pairs("functions")
        self._whole("functions", lambda _: self._named(functions, values.define_function))
        self._named(self._pairs("values"), values.define_value, defines=True)
        self._named(self._pairs("at_best"), values.define_stand_in)
        rule_nodes = self._list("rules")
        table_rules = self._tables(options, rule_nodes)
        inputs |= bind(self._parts, self._names, self._faults)
        pieces = [piece for part in self._parts for piece in part.pieces]
        inputs = with_further_columns(pieces, inputs, self._names, self._faults)
        self._names.check_all(self._faults)
        self._named(functions, values.check_function)
        rule_copies = self._copies(rule_nodes)
        ids = RuleIds((copy.node for copy in rule_copies), self._faults)
        pack = self._assemble(options, inputs, rule_copies)
        tables = self._faults.each(lambda finish: finish(ids), table_rules)
        lists = self._named(derived, partial(read_derived_list, inputs=inputs))
        pack = replace(pack, tables=tuple(chain(*tables)), derived_lists=tuple(lists.values()))
        pack = with_parts(pack, self._parts, ids, self._names, self._faults)
        pack = implied.with_implied(pack, self._declared.values(), ids, self._names, self._faults)
        pack = replace(pack, charts=self._charts(pack, ids))
        self._faults.stop_if_any()
        check_derived_lists(pack)
        declarations.check_requirements(pack, dict(self._sections.named("inputs")))
        if "ranking" in self._head:
            compared = comparison.read_compared(self._head["ranking"], pack, self._sections)
            pack = replace(pack, ranking=pack.ranking._replace(compare=compared))
        return replace(pack, places=ids | {"": self._head.get("ranking", self._head["family"])})

    def order_code(self) -> OrderCode | None:
        if "order_code" in self._head and self._sections.named("parts"):
            return load_pack(self._files).order_code
        pairs = self._pairs("inputs")
        coded = [(n, node) for n, node in pairs if node.value and "product" in pairs_of(node)]
        _, inputs = self._declarations(coded)
        code = self._single("order_code", order_code.read_order_code, inputs, self._names)
        self._faults.stop_if_any()
        return code

    def _check_head(self, key: str, wanted: str, why: str) -> None:
        if key not in self._head:
            message = f'no file has the line "{key}: {wanted}"'
            raise FileError(Fault(str(self._files.folder), message))
        if text_of(self._head[key]) != wanted:
            raise error_at(self._head[key], f'expected "{wanted}", {why}')

    def _read_parts(self, library: Library) -> list[DeclaredPart]:
        """The parts. Stops at a fault, as the names that they define would be unknown."""
        titles = implied.titles(self._sections.named("options"))
        read = partial(read_part, load=partial(library.part, self._files), titles=titles)
        return [*self._whole("parts", lambda key: self._named(self._pairs(key), read)).values()]

    def _declarations(self, input_pairs: list[tuple[str, Node]]) -> tuple[_Options, _Inputs]:
        option_pairs = self._pairs("options")
        for _, node in option_pairs[limits.MAX_OPTIONS :]:
            raise error_at(node, f"a pack can have at most {limits.MAX_OPTIONS:,} options")
        budget = limits.Budget(limits.MAX_VALUES, "values in all its options")
        titles = implied.titles(option_pairs)

        def read(name: str, node: Node, names: Names) -> Declared:
            budget.spend(0, node)
            declared = read_option(name, node, self._files.catalog, titles, names)
            budget.spend(sum(len(option.values) for option in declared.options), node)
            return declared

        self._declared = self._named(option_pairs, read, defines=True)
        own = (option for declared in self._declared.values() for option in declared.options)
        options = {o.name: o for o in chain(*(part.options for part in self._parts), own)}
        inputs = self._named(input_pairs, declarations.read_input, defines=True)
        return options, inputs

    def _further_columns(self, derived: list[tuple[str, Node]], inputs: _Inputs) -> _Inputs:
        """The derived lists. Stops at a fault, as the names of their columns would be unknown."""
        found = self._named(derived, partial(declare_columns, inputs=inputs))
        if len(found) < len(derived):
            self._faults.stop_if_any()
        return found

    def _keys(self, options: _Options) -> _Options:
        """The options, and what stands for several of them, such as a list."""
        several = {key.name: key for part in self._parts for key in table_keys(part)}
        return options | several | {name: each.written for name, each in self._declared.items()}

    def _tables(self, options: _Options, rule_nodes: list[Node]) -> _Unfinished:
        tables = Tables(self._files.catalog, self._keys(options), self._names)
        declared = [name for name, _ in self._sections.named("options")]
        uses = TableUses(self._files.catalog, declared, self._names)
        start = TableRules(tables, options, self._names).start
        table_nodes = filter(rules.is_table_rule, rule_nodes)
        started = self._faults.each(partial(uses.read, start), table_nodes)
        self._faults.each(partial(uses.read, tables.define_lookup), self._list("lookups"))
        return started

    def _assemble(self, options: _Options, inputs: _Inputs, rule_copies: list[Copy]) -> Pack:
        names, sections, each = self._names, self._sections, self._faults.each
        sound = [pair for pair in dict(sections.named("inputs")).items() if pair[0] in inputs]
        read = self._named(sound, declarations.read_product_input, defines=True)
        own = {name: product for name, product in read.items() if product}
        products = self._faults.attempt(product_inputs, self._parts, inputs, own) or own
        read_check = partial(declarations.read_input_check, inputs=inputs, names=names)
        read_rule = partial(rules.read_rule, sections=sections, names=names)
        inferences = Inferences(inputs, names)
        repeated = partial(read_copies, names=names, faults=self._faults)
        coded = {name: inputs[name] for name in products}
        pack = Pack(
            family=self._files.family,
            title=self._single("title", text_of) or self._files.family,
            description=self._single("description", text_of) or "",
            source=self._single("source", text_of) or "",
            revision=self._files.revision(),
            options=options,
            inputs=inputs,
            product_inputs=products,
            input_checks=each(read_check, self._list("input_checks")),
            tables=(),
            rules=repeated(read_rule, (c for c in rule_copies if not rules.is_table_rule(c.node))),
            results=tuple(self._named(self._pairs("results"), values.read_result).values()),
            requirements=each(inferences.requirement, self._list("requirements")),
            bom=repeated(inferences.bom_line, self._copies(self._list("bom"))),
            advisories=repeated(inferences.advisory, self._copies(self._list("advisories"))),
            order_code=self._single("order_code", order_code.read_order_code, coded, names),
            ranking=self._single("ranking", comparison.read_ranking, sections, names) or Ranking(),
            repair_effects=self._named(self._pairs("repair_effects"), comparison.read_effect),
            selection=self._single("selection", comparison.read_selection, options, names),
            envelope=tuple(self._named(self._pairs("envelope"), comparison.read_growth).values()),
            examples=each(declarations.read_example, self._list("examples")),
            charts=(),
            meanings=names.meanings(),
            value_texts=names.value_texts,
            functions=names.own_functions,
            titles=self._named(self._pairs("titles"), values.read_title),
            exports=each(partial(values.read_export, names=names), self._list("exports")),
            result_tables=(*self._named(self._pairs("result_tables"), read_result_table).values(),),
            table_keys=self._keys(options),
        )
        inferences.check_links(pack.requirements, self._faults)
        return pack

    def _charts(self, pack: Pack, ids: Iterable[str]) -> tuple[Chart, ...]:
        pairs = self._pairs("charts")
        for _, node in pairs[limits.MAX_CHARTS :]:
            raise error_at(node, f"a pack can have at most {limits.MAX_CHARTS} charts")
        sound: list[Rule | TableRule] = [*pack.tables, *pack.rules]
        if self._parts and self._faults.found:
            return ()  # a part's rules may be lacking for another fault
        known = dict.fromkeys(ids) | {rule.id: rule for rule in sound}
        return tuple(self._named(pairs, partial(read_chart, rules=known)).values())

    def _single(self, key: str, read: Callable[..., _T], *more: object) -> _T | None:
        return self._faults.attempt(read, self._head[key], *more) if key in self._head else None

    def _list(self, key: str) -> list[Node]:
        nodes = self._whole(key, self._sections.listed)
        for node in nodes:
            self._entries.spend(1, node)
        return nodes

    def _copies(self, nodes: list[Node]) -> list[Copy]:
        found = []
        for copy in copies(nodes, self._names, self._faults):
            self._entries.spend(1 if copy.focus else 0, copy.node)
            found.append(copy)
        return found

    def _pairs(self, key: str) -> list[tuple[str, Node]]:
        pairs = self._whole(key, self._sections.named)
        for _, node in pairs:
            self._entries.spend(1, node)
        return pairs

    def _whole(self, key: str, read: Callable[[str], _T]) -> _T:
        """A section's entries. Stops loading if a section that defines names is malformed."""
        before = len(self._faults.found)
        entries = read(key)
        if key in _DEFINING and len(self._faults.found) > before:
            self._faults.stop_if_any()
        return entries

    def _named(
        self, pairs: list[tuple[str, Node]], read: Callable[..., _T], defines: bool = False
    ) -> dict[str, _T]:
        found: dict[str, _T] = {}
        keys: dict[str, Node] = {}
        for name, node in pairs:
            key = key_of(name, node)
            try:
                if (first := keys.setdefault(name, key)) is not key:
                    raise error_at(key, f"{quote(name)} is defined twice; first at {first.place}")
                found[name] = read(name, node, names=self._names)
            except FileError as error:
                self._faults.add(error)
                if defines:
                    self._names.mark_invalid(name, error)
        return found
