"""Reads the rules that list combinations in a table."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from axisfit.expr import each
from axisfit.expr.each import Members
from axisfit.expr.types import NO, YES, Expr, Op, Template
from axisfit.files.yamlfile import Node
from axisfit.packs import spec
from axisfit.packs.entries import Entry, Faults, error_at
from axisfit.packs.faults import located
from axisfit.packs.limits import MAX_TABLE_CELLS, Budget
from axisfit.packs.model import Option, TableRule
from axisfit.packs.names import Names
from axisfit.packs.read.rule_ids import RuleIds
from axisfit.packs.read.rules import head_of
from axisfit.packs.tables.binding import Tables


class TableRules:
    """Reads table rules in two steps, as a message can be read only once all names exist."""

    def __init__(self, tables: Tables, options: Mapping[str, Option], names: Names) -> None:
        self._tables, self._options, self._names = tables, options, names
        self._cells = Budget(MAX_TABLE_CELLS, "cells in tables, repeated for each member")

    def start(self, node: Node) -> Callable[[RuleIds], list[TableRule]]:
        """Define a table's figures. Returns a function that gives its rule, or one per member."""
        entry = Entry(node, spec.TABLE_RULE)
        key = entry.one_of(*spec.TABLES)
        options, rows = self._tables.combinations(entry, key)

        def finish(ids: RuleIds) -> list[TableRule]:
            with Faults.collect() as faults:
                head = faults.attempt(head_of, entry)
                with located(entry[key]):
                    keys = [self._names.resolve(name) for name in options]
                    several = each.lifted(lambda first, *_: first, *keys)
                members = several.data if several.op is Op.EACH else None
                foci = [(members, at) for at in range(len(members.all))] if members else [None]
                messages = [self._message(entry["message"], options, focus) for focus in foci]
            rule = TableRule(*head, options, rows, key == "forbid", messages[0])
            if not members:
                return [rule]
            repeated = [*self._repeated(rule, members, keys, messages, entry[key])]
            for copy in repeated:
                ids.add(copy.id, entry["id"])
            return repeated

        return finish

    def _message(
        self, node: Node, options: tuple[str, ...], focus: tuple[Members, int] | None
    ) -> Template:
        """The message, which can name the table's options, and the member if it is repeated."""
        keys = [self._names.resolve(name) for name in options]
        known = {each.pick(key, *focus) if focus else key for key in keys}
        with self._names.focused(focus):
            message = self._names.template(node)
        names = {key.data.name for key in known if key.op is Op.OPTION}
        for field in message.fields:
            is_key = field.op is Op.OPTION and field.data.name in names
            is_member = focus is not None and field.op is Op.CONSTANT
            if not (is_key or is_member):
                raise error_at(node, f"this can name only {', '.join(options)}")
        return message.mapped(lambda field: str(field.data) if field.op is Op.CONSTANT else field)

    def _repeated(
        self,
        rule: TableRule,
        members: Members,
        keys: list[Expr],
        messages: list[Template],
        node: Node,
    ) -> Iterator[TableRule]:
        for position, member in enumerate(members.all):
            own = [each.pick(key, members, position) for key in keys]
            # A list's column holds the member's name. Its option says yes there, and may say no.
            options = [key.data.name if key.op is Op.OPTION else member.option for key in own]
            if len(set(options)) < len(options):
                twice = next(name for name in options if options.count(name) > 1)
                raise error_at(node, f"two of its columns stand for {twice}")
            rows = list(rule.rows)
            for at in (at for at, key in enumerate(own) if key.op is not Op.OPTION):
                rows = [(*r[:at], YES, *r[at + 1 :]) for r in rows if r[at] == own[at].data]
                if not rule.forbids:
                    without = [
                        [NO] if i == at else self._options[n].values for i, n in enumerate(options)
                    ]
                    self._cells.spend(math.prod(map(len, without)) * len(options), node)
                    rows += product(*without)
            self._cells.spend(len(rows) * len(options), node)
            yield replace(
                rule,
                id=f"{rule.id}.{member.label}",
                options=tuple(options),
                rows=tuple(rows),
                message=messages[position],
            )
