"""Strict YAML: text and places are kept, and what is doubtful or too large is refused."""

import pytest

from axisfit.errors import FileError
from axisfit.files import yamlfile


def parse(text):
    return yamlfile.parse(text.encode(), "f")


def bare(node):
    if isinstance(node.value, dict):
        return {key: bare(each) for key, each in node.value.items()}
    return list(map(bare, node.value)) if isinstance(node.value, list) else node.value


@pytest.mark.parametrize("text", ["002", "NO", "1:30", "1.10", "1e4", "0x10", "2011-09-01", ".nan"])
def test_scalars_keep_their_text(text):
    assert bare(parse(f"a: {text}")) == {"a": text}


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("", None),
        (
            "a:\nb: ~\nc: null\nd: 'null'\ne: ''",
            {"a": None, "b": None, "c": None, "d": "null", "e": ""},
        ),
        ("---\na: 1\n---\n", {"a": "1"}),
        ("a: &x [1, 2]\nb: *x", {"a": ["1", "2"], "b": ["1", "2"]}),
        ("- &x {a: 1, b: 2}\n- {b: 3, <<: *x}", [{"a": "1", "b": "2"}, {"a": "1", "b": "3"}]),
        ("a: !!python/object/apply:os.getcwd []", {"a": []}),
    ],
)
def test_documents(text, data):
    assert bare(parse(text)) == data


def test_places_and_quotes():
    entries = parse("a: 1\nb:\n  - '2'").value
    [item] = entries["b"].value
    assert (str(entries["b"].key_place), str(item.place)) == ("f:2:1", "f:3:5")
    assert (entries["a"].plain, item.plain) == (True, False)


def doubling(first, times):
    return f"a0: &a0 {first}\n" + "".join(
        f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, times)
    )


REFUSED = {
    "duplicate": ("a:\n  b: 1\n  'b': 2", "f:3:3: a.b: duplicate key; it is already on line 2"),
    "two documents": ("a: 1\n---\nb: 2", "f:3:1: a second document"),
    "unknown alias": ("a: *x", 'f:1:4: a: no finished anchor "x"'),
    "alias of itself": ("a: &x [*x]", r"f:1:8: a\[0\]: no finished anchor"),
    "list as a key": ("[a]: 1", "f:1:1: a key must be text"),
    "tab": ("a:\n\tb: 1", "f:2:1: not valid YAML: .* not tabs"),
    "control character": ("a: \x07", "f: is not YAML"),
    "deep": ("[" * 100, "nested more than 24 deep"),
    "deep by aliases": (f"a: &x {'[' * 20}{']' * 20}\nb: [[[[[[*x]]]]]]", "deep by its aliases"),
    "many values": (doubling("x", 22), "aliases expanded"),
    "much text": (doubling("x" * 100_000, 10), "aliases expanded"),
}


@pytest.mark.parametrize(("text", "message"), REFUSED.values(), ids=REFUSED)
def test_refused(text, message):
    with pytest.raises(FileError, match=message):
        parse(text)


def test_all_duplicates_come_at_once():
    with pytest.raises(FileError) as refusal:
        parse("a: 1\na: 2\nb: 1\nb: 2")
    assert [fault.where for fault in refusal.value.faults] == ["f:2:1", "f:4:1"]
