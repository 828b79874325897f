"""Reads the files of cases that are kept beside a pack."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from axisfit.authoring import schema
from axisfit.domain.requests import ProductRequest
from axisfit.errors import FileError, quote, unknown
from axisfit.files import yamlfile
from axisfit.files.requestnodes import is_within
from axisfit.files.yamlfile import Node
from axisfit.packs.entries import (
    Entry,
    Faults,
    day_of,
    error_at,
    key_of,
    pairs_of,
    plain_data,
    text_of,
)

_MAPPINGS = ("choices", "exclusions", "application")

# A request's fields by their paths, such as "choices.size", so that a case can override each one.
_Fields = Mapping[str, Node]


class Case(NamedTuple):
    """A request, and what is expected of its answer."""

    name: str
    key: Node
    fields: _Fields
    expect: Node

    def request(self, family: str) -> ProductRequest:
        """The case's request. Scalars stay text, and are parsed like typed input."""
        choices, application, order_code, verified_only, day = {}, {}, "", False, None
        for path, node in self.fields.items():
            match path.partition("."):
                case "choices", _, name:
                    choices[name] = text_of(node)
                case "application", _, name:
                    application[name] = plain_data(node)
                case "order_code", _, _:
                    order_code = text_of(node)
                case "verified_only", _, _:
                    verified_only = truth_of(node)
                case "day", _, _:
                    day = day_of(node)
        return ProductRequest(family, order_code, choices, application, verified_only, day=day)

    def exclusions(self) -> list[tuple[str, list[str]]]:
        """Each option that has an exclusion, with its values."""
        return [
            (path.partition(".")[2], [*map(text_of, n.value if isinstance(n.value, list) else [n])])
            for path, n in self.fields.items()
            if path.startswith("exclusions.")
        ]

    def node_of(self, path: str) -> Node:
        """The node of the request field at a fault's path, or else the case's name."""
        if indexed := re.match(r"exclusions\[([0-9]+)\]", path):
            path = f"exclusions.{self.exclusions()[int(indexed[1])][0]}"
        return next((n for field, n in self.fields.items() if is_within(path, field)), self.key)


def read_cases(folder: Path, faults: Faults) -> list[Case]:
    """The cases in a folder and below it, in the order of the files."""
    cases: list[Case] = []
    for path in sorted(folder.rglob("[!.]*")):
        if path.suffix.lower() in (".yaml", ".yml"):
            with faults.gathered():
                cases += _cases(yamlfile.read(path), faults)
    return cases


def truth_of(node: Node) -> bool:
    """A scalar that says true or false."""
    if (word := text_of(node).lower()) not in ("true", "false"):
        raise error_at(node, f"expected true or false, not {quote(text_of(node))}")
    return word == "true"


def _cases(document: Node, faults: Faults) -> list[Case]:
    file = Entry(document, schema.CASES)
    shared = _amended({}, Entry(file["shared"], schema.REQUEST)) if "shared" in file else {}
    if not file.pairs("cases"):
        raise error_at(document, 'there is no case in this file; they go under "cases"')
    earlier: dict[str, _Fields] = {}
    cases = []
    for name, node in file.pairs("cases").items():
        try:
            entry = Entry(node, schema.CASE)
            like = entry.text("like")
            if "like" in entry and like not in earlier:
                raise error_at(entry["like"], unknown("earlier case in this file", like, earlier))
            earlier[name] = _amended(earlier[like] if "like" in entry else shared, entry)
            if not entry.pairs("expect"):
                raise error_at(key_of(name, node), 'this case expects nothing; add "expect"')
            cases.append(Case(name, key_of(name, node), earlier[name], entry["expect"]))
        except FileError as error:
            faults.add(error)
            earlier.setdefault(name, shared)
    return cases


def _amended(base: _Fields, entry: Entry) -> _Fields:
    """The fields of `base`, overridden by the entry's. A null value removes a field."""
    own: dict[str, Node] = {}
    for key in filter(entry.__contains__, schema.REQUEST["properties"]):
        if key in _MAPPINGS and entry[key].value is not None:
            own |= {f"{key}.{name}": node for name, node in pairs_of(entry[key]).items()}
        else:
            own[key] = entry[key]
    fields = dict(base)
    for path, node in own.items():
        if node.value is not None:
            fields[path] = node
        elif gone := [known for known in fields if path in (known, known.partition(".")[0])]:
            fields = {known: kept for known, kept in fields.items() if known not in gone}
        else:
            message = f"{quote(path)} has no value, and there is none to take away"
            raise error_at(key_of(path, node), message)
    return fields
