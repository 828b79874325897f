"""Reads a whole pack, and reports all its faults at once."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeVar

from axisfit.errors import Fault, FileError, quote
from axisfit.packs import codes, comparison, declarations, rules
from axisfit.packs.entries import Faults, key_of, refusal, text_of
from axisfit.packs.files import PackFiles
from axisfit.packs.inferences import Inferences
from axisfit.packs.model import Ranking
from axisfit.packs.names import Names
from axisfit.packs.pack import Pack
from axisfit.packs.sections import Sections
from axisfit.packs.tables import Tables
from axisfit.yamlfile import Node

FORMAT = "1"

_T = TypeVar("_T")


def load_pack(files: PackFiles) -> Pack:
    """Read and check a pack. Each stage stops on faults that would only echo in the next."""
    faults, names = Faults(), Names()
    sections = Sections(files.documents(faults), faults)
    faults.stop_if_any()
    head = sections.single()
    _check_head(head, files)

    def named(key: str, read: Callable[..., _T]) -> dict[str, _T]:
        found: dict[str, _T] = {}
        for name, node in sections.named(key):
            with faults.gathered():
                if name in found:
                    raise refusal(key_of(name, node), f"{quote(name)} is defined twice")
                found[name] = read(name, node, names=names)
        return found

    def listed(key: str, read: Callable[[Node], _T]) -> tuple[_T, ...]:
        return faults.each(read, sections.listed(key))

    def single(key: str, read: Callable[[Node], _T]) -> _T | None:
        return next(iter(faults.each(read, [head[key]] if key in head else [])), None)

    def text(key: str) -> str:
        return text_of(head[key]) if key in head else ""

    options = named("options", partial(declarations.read_option, catalog=files.catalog))
    inputs = named("inputs", declarations.read_input)
    named("values", declarations.define_value)
    faults.stop_if_any()

    tables = Tables(files.catalog, options, names)
    rule_nodes = sections.listed("rules")
    table_nodes = filter(rules.is_table_rule, rule_nodes)
    table_rules = faults.each(
        partial(rules.start_table_rule, tables=tables, names=names), table_nodes
    )
    listed("lookups", tables.define_lookup)
    faults.stop_if_any()

    names.check_all(faults)
    _check_ids(rule_nodes, faults)
    products = named("inputs", declarations.read_product_input)
    product_inputs = {name: product for name, product in products.items() if product}
    inferences = Inferences(inputs, names)
    pack = Pack(
        family=files.family,
        title=text("title") or files.family,
        description=text("description"),
        source=text("source"),
        revision=files.revision(),
        options=options,
        inputs=inputs,
        product_inputs=product_inputs,
        input_checks=listed(
            "input_checks", partial(declarations.read_input_check, inputs=inputs, names=names)
        ),
        tables=faults.each(lambda finish: finish(), table_rules),
        rules=faults.each(
            partial(rules.read_rule, sections=sections, names=names),
            (node for node in rule_nodes if not rules.is_table_rule(node)),
        ),
        results=tuple(named("results", rules.read_result).values()),
        requirements=listed("requirements", inferences.requirement),
        bom=listed("bom", inferences.bom_line),
        advisories=listed("advisories", inferences.advisory),
        order_code=single("order_code", lambda n: codes.read_order_code(n, product_inputs, names)),
        ranking=single("ranking", lambda n: comparison.read_ranking(n, sections, names))
        or Ranking(),
        selection=single("selection", lambda n: comparison.read_selection(n, options, names)),
        envelope=tuple(named("envelope", comparison.read_growth).values()),
    )
    inferences.check_links([*pack.requirements, *pack.bom, *pack.advisories], faults)
    faults.stop_if_any()
    return pack


def _check_head(head: Mapping[str, Node], files: PackFiles) -> None:
    for key, wanted in (("format", FORMAT), ("family", files.family)):
        if key not in head:
            raise FileError(Fault(str(files.folder), f'no file has the line "{key}: {wanted}"'))
        if text_of(head[key]) != wanted:
            why = "the folder's name" if key == "family" else "the format that this version reads"
            raise refusal(head[key], f'expected "{wanted}", {why}')


def _check_ids(rule_nodes: list[Node], faults: Faults) -> None:
    seen: dict[str, Node] = {}
    for node in rule_nodes:
        if isinstance(node.value, dict) and (name := node.value.get("id")):
            with faults.gathered():
                if first := seen.get(text_of(name)):
                    raise refusal(name, f"this id is already used at {first.place}")
                seen[text_of(name)] = name
