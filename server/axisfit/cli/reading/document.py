"""Parses a YAML or JSON request file into nodes that know their line and column."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from axisfit.errors import Fault, FileError, quote
from axisfit.files import textfile, yamlfile
from axisfit.files.requestnodes import doubting_points, join, walk
from axisfit.files.yamlfile import Node
from axisfit.numbers import may_mark_thousands

STDIN = "<stdin>"
# Room for the longest list that the service takes, with ten columns: 420,000 keys and values, and
# 25 MB if they are indented, have all their digits and are saved as UTF-16.
MAX_BYTES = 32 << 20
LIMITS = yamlfile.Limits(nodes=600_000, characters=16_000_000, rows=20_000)

_FENCE = re.compile(r"(?m)^```\w* *$")
_WIDE_SPACES = str.maketrans("\u00a0\u202f", "  ")
_COMMA_IN_NUMBER = re.compile(r"(?<=\d),(?=\d)")
# A private-use character: YAML takes it as part of a word, and nobody types it.
_MASK = "\ue000"


def read(file: str) -> Node:
    """Parse a file, or standard input for "-"."""
    name = STDIN if file == "-" else file
    data = stdin(MAX_BYTES) if file == "-" else textfile.read_bytes(Path(file), MAX_BYTES)
    text = textfile.decode(data, name, MAX_BYTES)
    # Clean up text pasted from a web page or a chat, without moving any line or column.
    text = _FENCE.sub("", text).translate(_WIDE_SPACES)
    is_json = text.lstrip().startswith(("{", "//"))
    if is_json:
        # JSON is YAML, except that it may be indented with tabs, and editors allow comments.
        text = re.sub(r"(?m)^[ \t]+", lambda indent: " " * len(indent[0]), text)
        text = re.sub(r"(?m)^ *//.*", "", text)
    if faults := list(_split_numbers(text, name)):
        raise FileError(*faults)
    root = yamlfile.parse_text(text, name, LIMITS)
    return root if is_json else doubting_points(root, may_mark_thousands)


def stdin(most: int = textfile.MAX_BYTES) -> bytes:
    """Read standard input, up to one byte more than the size limit."""
    if sys.stdin is None:
        raise FileError(Fault(STDIN, "is closed"))
    return sys.stdin.buffer.read(most + 1)


def _split_numbers(text: str, name: str) -> Iterator[Fault]:
    """Find the likes of {a: 1,200}, which YAML reads as a = 1 and a second key, 200.

    Parsing the text again with such commas masked shows the values that the writer meant.
    """
    masked, count = _COMMA_IN_NUMBER.subn(_MASK, text)
    if not count:
        return
    try:
        root = yamlfile.parse_text(masked, name, LIMITS)
    except FileError:
        return
    lines = text.split("\n")
    for path, node in walk(root):
        if isinstance(node.value, dict) and _has_braces(node, lines):
            for key, entry in node.value.items():
                if entry.plain and isinstance(entry.value, str) and _MASK in entry.value:
                    meant = quote(entry.value.replace(_MASK, ","))
                    message = (
                        f"inside {{ }} a comma ends the value, so {meant} falls apart; "
                        "write the number with no thousands separator and a point for decimals"
                    )
                    yield Fault(str(entry.place), f"{join(path, key)}: {message}")


def _has_braces(mapping: Node, lines: list[str]) -> bool:
    _, line, column = mapping.place
    start = "".join(lines[line - 1 : line])[column - 1 :]
    return bool(re.match(r"(&\S+\s+)?\{", start))
