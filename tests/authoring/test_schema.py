"""The schemas against the loader."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from axisfit.authoring.expectations import EXPECTATIONS
from axisfit.authoring.schema import EXPECT, SCHEMAS, schema_text
from axisfit.packs.entries import Entry
from axisfit.packs.files import bundled_root, find_packs
from axisfit.packs.load import load_pack
from axisfit.packs.parts.loading import Library

VALIDATORS = {kind: Draft7Validator(json.loads(schema_text(kind))) for kind in SCHEMAS}


def errors(kind, text):
    document = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [error.message for error in VALIDATORS[kind].iter_errors(document)]


@pytest.mark.parametrize("kind", SCHEMAS)
def test_the_published_schema_is_the_printed_one(desk, kind):
    assert desk.run("pack", "schema", kind) == 0
    Draft7Validator.check_schema(json.loads(desk.out))
    published = bundled_root() / "schemas" / f"{kind}.schema.json"
    assert published.read_text() == desk.out, f"run: axisfit pack schema {kind} > {published}"


@pytest.mark.parametrize(("kind", "pattern"), [("pack", "*/*.yaml"), ("cases", "*/cases/*.yaml")])
def test_the_bundled_files_are_accepted(kind, pattern):
    paths = list((bundled_root() / "rules").glob(pattern))
    assert paths
    assert {path: found for path in paths if (found := errors(kind, path.read_text()))} == {}


def test_a_new_pack_points_to_schemas_that_accept_it(desk):
    for kind, path in ("pack", desk.rules), ("cases", desk.cases):
        target = path.read_text().splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        assert (path.parent / target).read_text() == f"{schema_text(kind)}\n"
        assert errors(kind, path.read_text()) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("format: 1", "format: 2"),
        ("options:", "option:"),
        ("values: [steel, aluminium]", "values: steel"),
        ("    values_from: products.csv\n", ""),
        ("default: steel", "multiple: some"),
        ("min: 0", "min: none"),
        ("min: 0", "type: integer"),
        ("at_most: rating_n", "atmost: rating_n"),
        ("at_most: rating_n", "at_most: rating_n\n    require: true"),
        ("    actual: rating_needed_n\n", ""),
        ("  - id: load.rating\n    title", "  - title"),
        ("table: products.csv", "table: products.csv\n    when: true"),
        ('"{part_number}"', "{part_number}"),
        ("by: [mass_kg]", "by: mass_kg"),
    ],
)
def test_schema_and_loader_refuse_a_typical_mistake(desk, old, new):
    desk.edit(desk.rules, old, new)
    assert errors("pack", desk.rules.read_text())
    assert desk.report("check")["packs"][0]["revision"] == ""


@pytest.mark.parametrize(
    "case", ["{}", "{expect: {}}", "{expect: {fails: []}}", "{expect: {valid: 1}}", "{valid: true}"]
)
def test_a_mistaken_case_is_refused(case):
    assert errors("cases", f"cases: {{It: {case}}}")


def key_sets(schema):
    if isinstance(schema, list):
        return set().union(*map(key_sets, schema))
    if not isinstance(schema, dict):
        return set()
    own = {frozenset(schema["properties"])} if "properties" in schema else set()
    return own | key_sets(list(schema.values()))


def test_the_loader_reads_every_entry_of_the_schema(desk, tea, monkeypatch):
    read, start = set(), Entry.__init__

    def record(self, node, schema=None, *more):
        read.update([frozenset(schema["properties"])] if schema else [])
        start(self, node, schema, *more)

    monkeypatch.setattr(Entry, "__init__", record)
    desk.edit(desk.rules, "template: BR {size} {material}", "templates: [{template: 'BR {size}'}]")
    loaded = {}  # so that a pack is not read again for each assembly that it is a part of
    for files in find_packs([Path(), Path("new")]).values():
        if files not in loaded:
            loaded[files] = load_pack(files, Library(load_pack, loaded=loaded))
    assert read == key_sets(SCHEMAS["pack"])


def test_every_expectation_of_the_schema_is_compared():
    assert {*EXPECTATIONS, "refused"} == EXPECT["properties"].keys()
