"""Whatever a pack holds, it is either refused with a place or answers requests."""

import copy
import random

import pytest
import yaml

from axisfit.errors import FileError, RequestError
from axisfit.expr import parser
from axisfit.expr.functions import Functions
from axisfit.expr.operations import ExpressionError
from axisfit.packs.load import load_pack
from tests.packs.toy import HOIST, TABLES, changed, faults, serve, write

LIFTS = [{"force_n": 900, "time_s": 5}, {"force_n": 0, "time_s": 1}]
ATOMS = [
    *("0", "1", "-2.5", "1e308", "inf", "true", '"hemp"', '""', 'unprinted("x")'),
    *("rope", "drum_mm", "load_n", "safety", "outdoors", "lifts", "lifts.time_s", "holding_nm"),
]
FORMS = [
    *(f"({{}} {op} {{}})" for op in ["+", "-", "*", "/", "**", "<", "==", "!=", "and", "or"]),
    *(f"{f}({{}})" for f in ["abs", "sqrt", "ceil", "sum", "max", "any", "all", "given", "-"]),
    *(f"{f}({{}}, {{}})" for f in ["min", "first", "max_given", "count", "mean_speed"]),
    *("(not {})", "({} if {} else {})", "({} in [{}])", "life_revolutions({}, {}, exponent={})"),
]
SCRAPS = [
    *"()[]{}.,:;'\"=<>*-\0\t é٣²",
    "lambda",
    "for",
    "__class__",
    "f'{a}'",
    "1j",
    "None",
    "b''",
]


@pytest.fixture(autouse=True)
def one_small_bundled_pack(monkeypatch, tmp_path_factory):
    """Each round starts a service, which would read the files of all the real ones."""
    root = tmp_path_factory.mktemp("bundled")
    (root / "rules" / "spare").mkdir(parents=True)
    (root / "rules" / "spare" / "spare.yaml").write_text("format: 1\nfamily: spare\n")
    monkeypatch.setattr("axisfit.packs.files.bundled_root", lambda: root)


def expression(rng, depth):
    if depth == 0 or rng.random() < 0.25:
        return rng.choice(ATOMS)
    return rng.choice(FORMS).format(*(expression(rng, depth - 1) for _ in range(3)))


def works(files):
    try:
        load_pack(files)
    except FileError as error:
        assert error.faults
        assert all("hoist" in fault.where and fault.message for fault in error.faults)
        return False
    configure = serve(files)
    for application in ({}, {"load_n": 5000, "outdoors": True, "lifts": LIFTS, "height_m": 3}):
        try:
            assert configure(**application).configuration_count.isdigit()
        except RequestError as error:
            assert error.faults
    return True


@pytest.mark.parametrize(
    "text",
    [
        'open("ropes.csv")',
        '__import__("os")',
        "rope.__class__",
        "rope.__class__.__name__",
        "rope.upper()",
        "lifts[0]",
        "(lambda: 1)()",
        "[x for x in lifts]",
        'f"{rope}"',
        "(y := 1)",
        "max(*lifts)",
        "max(**lifts)",
        '"a" * 1000000000',
        "1 << 1000000000",
    ],
)
def test_an_expression_is_not_python(tmp_path, text):
    pack = changed(("values:\n", f"values:\n  v: '{text}'\n"))
    assert len(faults(write(tmp_path, pack))) == 1


def test_a_table_is_a_file_of_the_packs_own_folder(tmp_path):
    (tmp_path / "outside.csv").write_text(TABLES["ropes.csv"])
    for name in ("../../outside.csv", tmp_path / "outside.csv"):
        [(_, _, message)] = faults(write(tmp_path, changed(("ropes.csv", str(name)))))
        assert message.startswith("no table in catalogs/hoist/")


@pytest.mark.filterwarnings("ignore::SyntaxWarning", "ignore::DeprecationWarning")
def test_scrambled_expressions_are_read_or_refused(tmp_path):
    meanings = {"drum_mm": load_pack(write(tmp_path)).ranking.by[0]}
    rng, read = random.Random(1), 0
    for _ in range(5000):
        text = expression(rng, 2)
        for _ in range(rng.randrange(3)):
            cut = rng.randrange(len(text) + 1)
            text = text[:cut] + rng.choice(SCRAPS) + text[cut + rng.randrange(3) :]
        try:
            syntax = parser.parse(text)
            parser.build(syntax, dict.fromkeys(syntax.names, meanings["drum_mm"]), Functions())
            read += 1
        except ExpressionError as error:
            assert str(error).isprintable()
    assert 500 < read < 4500


def test_generated_expressions_are_refused_or_worked_out(tmp_path):
    rounds, rng, outcomes = 150, random.Random(2), []
    for _ in range(rounds):
        value = f"values:\n  v: '{expression(rng, 2)}'\n"
        uses = [("Oil the rope.", '"{v}"'), ("torque_nm <= holding_nm", "v == v")]
        outcomes.append(works(write(tmp_path, changed(("values:\n", value), *uses))))
    assert 0.1 < sum(outcomes) / rounds < 0.9


def places(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key])


def mutate(rng, document):
    found = list(places(document))
    (parent, key), (other, other_key) = rng.choice(found), rng.choice(found)
    match rng.randrange(5):
        case 0:
            del parent[key]
        case 1:
            parent[key] = rng.choice([None, "", [], {}, [[]], [None], "<side>", "-1", "{", "a\nb"])
        case 2:
            parent[key] = copy.deepcopy(other[other_key])
        case 3 if isinstance(parent, dict):
            parent[str(other_key)] = parent.pop(key)
        case _:
            parent[key] = expression(rng, 1)


def test_mutated_packs_are_refused_or_work(tmp_path):
    rounds, rng, outcomes = 300, random.Random(3), []
    sound = yaml.load(HOIST, yaml.BaseLoader)
    for _ in range(rounds):
        document, tables = copy.deepcopy(sound), dict(TABLES)
        for _ in range(rng.randint(1, 3)):
            mutate(rng, document)
        if rng.random() < 0.2:
            name, cut = rng.choice(list(tables)), rng.randrange(50)
            tables[name] = tables[name][:cut] + rng.choice(SCRAPS) + tables[name][cut + 2 :]
        text = yaml.dump(document, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))
        outcomes.append(works(write(tmp_path, text, tables)))
    assert 0.02 < sum(outcomes) / rounds < 0.9
