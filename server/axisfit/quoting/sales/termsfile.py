"""Reads a terms file: YAML with the keys of QuoteTerms."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from axisfit.errors import Fault, FileError, RequestError, quote, unknown
from axisfit.files import textfile, yamlfile
from axisfit.files.requestnodes import join, places_in
from axisfit.files.sheets import cells
from axisfit.files.yamlfile import Node, Place
from axisfit.quoting.sales import typed
from axisfit.quoting.sales.terms import Terms
from axisfit.v1.quotation_pb2 import Party, QuoteTerms, Surcharge

_MAX_FAULTS = 100
_FIGURES: dict[str, Callable[[str], object]] = {
    "valid_until": typed.day,
    "valid_days": typed.days,
    "discount_pct": typed.percentage,
    "pct": typed.percentage,
    "freight": typed.money,
    "vat_pct": typed.percentage,
    "currency": typed.currency,
    "exchange_rate": typed.number,
    "combine_quantities": typed.flag,
}
_PAIR = {"currency", "exchange_rate"}
# Text from a web page may have a no-break space after a key, which YAML takes for a letter.
_PASTED_SPACE = re.compile(r"^([ -]*\w+:)\xa0", re.MULTILINE)
_SPLIT_AT_A_COMMA = re.compile(r"[0-9]+ ?%?")


def read_terms(path: Path) -> Terms:
    """The terms in a file. Raises FileError with every fault, each at its line."""
    text = _PASTED_SPACE.sub(r"\1 ", textfile.decode(textfile.read_bytes(path), str(path)))
    root = yamlfile.parse_text(text, str(path))
    if not (isinstance(root.value, dict) and root.value):
        raise FileError(Fault(str(path), 'holds no terms; expected keys such as "seller:"'))
    reader = _Reader(root, text.split("\n"))
    stated = QuoteTerms(**reader.fields(root, "", QuoteTerms))
    try:
        terms = Terms(stated, reader.locate)
    except RequestError as error:
        raise FileError(*reader.faults_with(error.faults)) from None
    if faults := reader.faults_with(()):
        raise FileError(*faults)
    return terms


def _around(path: str) -> Iterator[str]:
    """A path, and then those of the entries around it, up to the whole file's."""
    while path:
        yield path
        path = path[: max(path.rfind("."), path.rfind("["), 0)]
    yield ""


class _Reader:
    """Turns nodes into the fields of messages. What cannot be read is left out, with a fault."""

    def __init__(self, root: Node, source: list[str]) -> None:
        self._places, self._source = places_in(root, ""), source
        self._faults: dict[str, str] = {}  # by path
        self._located: dict[str, tuple[Place, str]] = {}  # the place and path behind each `where`

    def locate(self, path: str) -> str:
        """A field's path, after its place in the file or that of the nearest entry around it."""
        place = next(self._places[each] for each in _around(path) if each in self._places)
        where = f"{place}: {quote(path)[1:-1]}"
        self._located[where] = place, path
        return where

    def faults_with(self, later: tuple[Fault, ...]) -> list[Fault]:
        """The faults of reading and the `later` ones that do not follow from them, by line."""
        faults = [Fault(self.locate(path), message) for path, message in self._faults.items()]
        # What could not be read would also be called missing.
        unread = self._faults.keys() | (_PAIR if self._faults.keys() & _PAIR else set())
        faults += [f for f in later if unread.isdisjoint(_around(self._located[f.where][1]))]
        return sorted(faults, key=lambda fault: self._located[fault.where])[:_MAX_FAULTS]

    def fields(self, node: Node, path: str, kind: Any) -> dict[str, Any]:
        """The fields of a message of this kind."""
        names, found = kind.DESCRIPTOR.fields_by_name, {}
        for key, inner, child in self._entries(node, path):
            if key in names:
                found[key] = self._field(key, child, inner)
            elif len(self._faults) < _MAX_FAULTS:
                self._faults[inner] = unknown("key", key, names)
        return found

    def _entries(self, node: Node, path: str) -> Iterator[tuple[str, str, Node]]:
        if not isinstance(node.value, dict | None):
            self._faults[path] = "expected keys, each with its value"
        for key, child in node.value.items() if isinstance(node.value, dict) else ():
            if child.value is None and _SPLIT_AT_A_COMMA.fullmatch(key):
                self._faults[join(path, key)] = "inside { }, put a decimal comma in quotes"
            else:
                yield key, join(path, key), child

    def _field(self, key: str, node: Node, path: str) -> Any:
        match key, node.value:
            case "seller" | "customer", str():
                name, *address = self._lines(node, path) or [""]
                return {"name": name, "address": address}
            case "seller" | "customer", _:
                return self.fields(node, path, Party)
            case "address" | "contact", _:
                return self._lines(node, path, with_labels=key == "contact")
            case "group_discounts_pct", _:
                return self._percentages(node, path)
            case "surcharges", list(items):
                return [self.fields(n, f"{path}[{i}]", Surcharge) for i, n in enumerate(items)]
            case "surcharges", str() | dict():
                self._faults[path] = 'expected a list, such as "- {title: Alloy, pct: 2.5}"'
                return None
        return (
            self._figure(node, path, _FIGURES[key]) if key in _FIGURES else self._text(node, path)
        )

    def _percentages(self, node: Node, path: str) -> dict[str, object]:
        entries = self._entries(node, path)
        return {key: self._figure(n, inner, typed.percentage) or "" for key, inner, n in entries}

    def _figure(self, node: Node, path: str, read: Callable[[str], object]) -> object:
        try:
            return read(text) if (text := cells.tidy(self._text(node, path) or "")) else None
        except ValueError as error:
            self._faults[path] = str(error)
            return None

    def _text(self, node: Node, path: str) -> str | None:
        if not isinstance(node.value, str | None):
            self._faults[path] = 'expected one value; put text that holds ": " or "[" in quotes'
            return None
        # YAML would drop the end of "PO #4711" as a comment.
        rest = "".join(self._source[node.place.line - 1 : node.place.line])[node.place.column - 1 :]
        if node.plain and (lost := re.match(r"[^#,]*?\s(#[0-9]\S*)", rest.replace(",", " "))):
            message = "starts a comment; put the value in quotes, or a space after the #"
            self._faults[path] = f"{quote(lost[1])} {message}"
        return node.value and unicodedata.normalize("NFC", node.value).strip()

    def _lines(self, node: Node, path: str, with_labels: bool = False) -> list[str]:
        """Lines from a block or a list. With labels, "Phone: 123" is a line and no mapping."""
        match node.value:
            case list(items):
                parts = (self._lines(n, f"{path}[{i}]", with_labels) for i, n in enumerate(items))
                return [line for part in parts for line in part]
            case dict() if with_labels:
                entries = self._entries(node, path)
                return [f"{k}: {text}" for k, inner, n in entries if (text := self._text(n, inner))]
        text = self._text(node, path) or ""
        return [line.strip() for line in self._unfolded(node, text) if line.strip()]

    def _unfolded(self, node: Node, text: str) -> list[str]:
        """A text's lines as they were typed: without a "|" before them, YAML joins them."""
        first, column = node.place.line - 1, node.place.column - 1
        lines: list[str] = []
        for line in self._source[first : first + 20] if node.plain else ():
            lines.append(unicodedata.normalize("NFC", line[0 if lines else column :]).strip())
            if " ".join(lines) == text:
                return lines
        return text.splitlines()
