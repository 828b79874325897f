"""Each limit of docs/limits.md: what is within it works, and what is past it is refused."""

import itertools
import tracemalloc
from pathlib import Path

import pytest

from axisfit.authoring.checking import check
from axisfit.engine.compile import relations, workload
from axisfit.errors import FileError
from axisfit.expr import defined, operations, parser
from axisfit.files import textfile, yamlfile
from axisfit.inference import chaining
from axisfit.packs import entries, limits, names
from axisfit.packs.parts import declarations, loading
from axisfit.packs.read import conditions, inferences
from axisfit.packs.read import options as lists
from tests.packs.toy import HEAD, configure, faults, write

ONE_OPTION = "options:\n  a: {values: [1, 2], type: number}\n"


def section(key, lines):
    return f"{key}:\n" + "".join(f"  {line}\n" for line in lines)


def options(count, size):
    values = list(range(size))
    return section("options", (f"o{i}: {{values: {values}, type: number}}" for i in range(count)))


def rules(*conditions):
    lines = (f"- {{id: r{i}, require: '{c}', message: m}}" for i, c in enumerate(conditions))
    return section("rules", lines)


def formula(text, *values):
    start = ONE_OPTION + "inputs:\n  x: {default: 1}\n" + section("values", values)
    return start + rules(f"{text} > 0") + section("results", [f"r: {{formula: '{text}'}}"])


def chain(length, step="{0}", order=iter):
    """`length` names in all, with the input at its end."""
    lines = [f"v{i}: {step.format(f'v{i - 1}' if i > 1 else 'x')}" for i in range(1, length)]
    return formula(f"v{length - 1}", *order(lines))


def grouped(sizes):
    words = (f"g{g}: [{', '.join(f'w{i}' for i in range(n))}]" for g, n in enumerate(sizes))
    name = "v" + "".join(f"_<g{g}>" for g in range(len(sizes)))
    return ONE_OPTION + section("groups", words) + section("values", [f"{name}: 1"])


def reading(count):
    inputs = [f"x{i}" for i in range(count)]
    sums = [f"s{i}: {'+'.join(inputs[i::5])}" for i in range(5)]
    declared = section("inputs", (f"{name}: {{}}" for name in inputs))
    return ONE_OPTION + declared + section("values", [*sums, "total: s0+s1+s2+s3+s4"])


def nested_lines(depth):
    lines = (f"- {{id: b{i + 1}, part_of: b{i}, item: x}}" for i in range(depth))
    return ONE_OPTION + section("bom", ["- {id: b0, item: x}", *lines])


def clauses(count):
    deepest = "+".join(["x"] * 99)
    lines = "".join(f"      - require: {deepest} > {-i}\n" for i in range(count))
    return (
        ONE_OPTION
        + "inputs:\n  x: {default: 1}\nrules:\n  - id: r\n    message: m\n    all:\n"
        + lines
    )


def parts(count):
    listed = ",".join("1" * 498)
    return ONE_OPTION + section("values", (f"v{i}: a in [{listed}]" for i in range(count // 500)))


@pytest.mark.parametrize(
    ("text", "result"),
    [
        (formula("x" + " " * 19_990 + "+ 1"), 2),
        (formula("+".join(["x"] * 99)), 99),
        (formula("first(" * 49 + "x" + ", a)" * 49), 1),
        (formula("(1 if x > 1 else " * 97 + "x" + ")" * 97), 1),
        (formula(f"count({' or '.join(['x == 1'] * 90)})"), 1),
        (chain(40), 1),
        (chain(40, "{{cases: [{{when: true, then: {0}}}]}}", reversed), 1),
        # Written out, this would be 2^39 terms.
        (chain(40, "{0} + {0}"), 2**39),
        (formula("min(9 ** 9 ** 9 ** 9 ** 9 * x, 7)"), 7),
    ],
    ids=range(9),
)
def test_expressions_at_the_limits_are_worked_out(tmp_path, text, result):
    assert configure(write(tmp_path, HEAD + text)).recommendations[0].results["r"] == result


@pytest.mark.parametrize(
    "text",
    [grouped([2] * 8), reading(2000), nested_lines(16), parts(50_000), clauses(50)],
    ids=range(5),
)
def test_packs_at_the_limits_work(tmp_path, text):
    assert configure(write(tmp_path, HEAD + text)).configuration_count == "2"


def value(text):
    return ONE_OPTION + section("values", [f"v: '{text}'"])


ALIASES = "".join(f"k{i + 1}: &k{i + 1} [{f'*k{i}, ' * 9}*k{i}]\n" for i in range(9))
PAST = {
    "long expression": (value("a" + " " * 20_000 + "+ 1"), "longer than 20,000 characters"),
    "long product": (value("*".join("a" * 900)), "nested more than 100 deep"),
    "signs": (value("-" * 1900 + "a"), ""),
    "brackets": (value("(" * 900 + "a" + ")" * 900), "is not an expression"),
    "depth through values": (chain(30, "1 + (1 + (1 + (1 + {0})))"), "nested more than 100 deep"),
    "long integer": (value("9" * 1000), "a number is too large"),
    "large exponent": (value("-1e999"), "a number is too large"),
    "chain": (chain(41), "chain of more than 40 names"),
    "long chain": (chain(2000), "chain of more than 40 names"),
    "long chain backwards": (chain(2000, order=reversed), "chain of more than 40 names"),
    "reads": (reading(2001), "reads more than 2000 options, inputs and figures"),
    "parts": (parts(51_000), "50,000 parts"),
    "groups multiply": (grouped([100] * 5), "10,000,000 characters"),
    "groups in an entry": (grouped([1] * 9), "at most 8 groups"),
    "groups in groups": (grouped([2]).replace("<g0>", "<g<g0>>"), "within the name of another"),
    "entries": (grouped([301, 100]), "30,000 entries"),
    "options": (options(10_001, 1), "at most 10,000 options"),
    "values": (options(1, 10_001), "at most 10,000 values"),
    "all values": (options(12, 9000), "100,000 values in all"),
    "clauses": (clauses(51), "at most 50 clauses"),
    "nested lines": (nested_lines(17), "nested more than 16 deep"),
    "large file": ("#" * (4 << 20), "4 MiB"),
    "deep YAML": ("title: " + "[" * 30 + "]" * 30, "nested more than 24 deep"),
    "aliases": ("k0: &k0 x\n" + ALIASES, "200,000 values"),
}


@pytest.mark.parametrize(("text", "words"), PAST.values(), ids=PAST)
def test_past_a_limit_is_one_fault(tmp_path, text, words):
    [(file, _, message)] = faults(write(tmp_path, HEAD + text))
    assert file == "hoist.yaml"
    assert words in message


# Under a root, nearly every combination has a value of its own, so no hidden variable helps.
ROOTS = "+".join(f"sqrt(o{i} + 0.{i + 1}1)" for i in range(7))
TOO_MUCH_WORK = {
    "wide rule": (
        options(8, 10) + rules("o7 > 0", f"{ROOTS} > 1"),
        "the rule r1 is worked out for 10,000,000 combinations of o0, o1, o2, o3, o4, o5 and o6;",
    ),
    "wide ranking": (options(7, 10) + f"ranking: {{by: ['{ROOTS}']}}", "the ranking is worked out"),
    "many wide parts": (
        options(3, 100) + "inputs:\n  x: {}\n" + rules("(x*o0*o1*o2)" + "*x" * 60 + " > 1"),
        "50,000,000",
    ),
    "long texts": (
        options(3, 100)
        + "inputs:\n  x: {}\n"
        + rules(f'("{"x" * 900}" if x*o0*o1*o2 > 1 else "y") == "y"'),
        "50,000,000",
    ),
}


@pytest.mark.parametrize(("text", "words"), TOO_MUCH_WORK.values(), ids=TOO_MUCH_WORK)
def test_too_much_work_is_one_fault_at_its_entry(tmp_path, text, words):
    [fault] = check(write(tmp_path, HEAD + text)).faults
    assert f"hoist.yaml:{len((HEAD + text).splitlines())}:" in fault.where
    assert words in fault.message


def test_a_count_that_could_not_be_written_is_refused(tmp_path):
    with pytest.raises(FileError, match="more than 4,000 digits"):
        configure(write(tmp_path, HEAD + options(4001, 10)))


def test_figures_count_among_what_an_expression_reads(tmp_path):
    figures = [f"f{i}" for i in range(2100)]
    sums = [f"s{i}: {'+'.join(figures[i::5])}" for i in range(5)]
    text = formula("s0+s1+s2+s3+s4", *sums) + "lookups:\n  - {table: t.csv, match: {k: x}}\n"
    found = faults(
        write(tmp_path, HEAD + text, {"t.csv": f"k,{','.join(figures)}\n1{',1' * 2100}"})
    )
    assert {message for _, _, message in found} == {
        "reads more than 2000 options, inputs and figures"
    }


def test_each_use_of_a_table_counts(tmp_path, monkeypatch):
    monkeypatch.setattr("axisfit.packs.tables.uses.MAX_TABLE_CELLS", 11)
    uses = section("lookups", (f"- {{table: t.csv, prefix: p{i}}}" for i in range(5)))
    files = write(tmp_path, HEAD + ONE_OPTION + uses, {"t.csv": "a,b\n1,5\n2,6\n"})
    [(_, line, message)] = faults(files)
    assert (line, "11 cells" in message) == (8, True)


def test_the_report_stops_after_a_hundred_faults(tmp_path):
    found = faults(write(tmp_path, HEAD + ONE_OPTION + rules(*(f"b{i}" for i in range(3000)))))
    assert len(found) == 101
    assert "stopped after 100 faults" in found[-1][2]


def forbidding(pairs):
    tables = {f"t{i}_{j}.csv": f"o{i},o{j}\n0,0\n" for i, j in pairs}
    lines = (f"- {{id: {name[:-4]}, forbid: {name}, message: m}}" for name in tables)
    return section("rules", lines), tables


def test_an_entangled_pack_is_refused_by_name_before_the_memory_is_spent(tmp_path):
    # No rule is wide, but together they tie five options into 10^10 combinations.
    text, tables = forbidding([*itertools.combinations(range(5), 2), (5, 6)])
    files = write(tmp_path, HEAD + options(7, 100) + text, tables)
    tracemalloc.start()
    try:
        with pytest.raises(FileError, match="2,000,000 combinations") as raised:
            configure(files)
        assert tracemalloc.get_traced_memory()[1] < 200e6
    finally:
        tracemalloc.stop()
    assert "o0, o1, o2 and o3 are tied together by t0_1, t0_2," in str(raised.value)
    assert "5_6" not in str(raised.value)


def test_sets_of_options_that_are_each_small_enough_count_together(tmp_path, monkeypatch):
    # Each triangle has about 1,000 rows of three cells.
    monkeypatch.setattr(relations, "MAX_CELLS", 5_000)
    text, tables = forbidding([(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5)])
    with pytest.raises(FileError, match="5,000 cells"):
        configure(write(tmp_path, HEAD + options(6, 10) + text, tables))


def test_the_docs_state_each_limit():
    text = (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8")
    modules = [entries, parser, inferences, limits, names, operations, workload]
    modules += [conditions, declarations, defined, lists, loading]
    for module in [*modules, relations, yamlfile, chaining]:
        for name, number in vars(module).items():
            if name.startswith("MAX_") and number != 2 * textfile.MAX_BYTES:
                assert f" {number:,} " in text, name


@pytest.mark.parametrize(("limit", "within"), [("MAX_FILES", 3), ("MAX_FOLDER_BYTES", 30)])
def test_a_folder_is_read_only_up_to_its_limits(tmp_path, monkeypatch, limit, within):
    monkeypatch.setattr(textfile, limit, within)
    for name in "abc":
        (tmp_path / name).write_bytes(b"0123456789")
    assert len(textfile.read_folder(tmp_path, "*")) == 3
    (tmp_path / "d").write_bytes(b"0")
    with pytest.raises(FileError, match="holds more than the limit"):
        textfile.read_folder(tmp_path, "*")
