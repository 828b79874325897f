"""Exclusions, from a request file and from --exclude."""

import pytest

from tests.cli.conftest import section


@pytest.mark.parametrize(
    ("lines", "flags"),
    [
        ("exclusions: {seal: [T3, t5], size: L}", []),
        ("exclusions: [{option: seal, values: [T3, T5]}, {option: size, values: L}]", []),
        ("", ["--exclude", "seal=T3, T5", "--exclude", "size=L"]),
        ("exclusions: {seal: T3}", ["--exclude", "seal=T5", "--exclude", "size=L"]),
    ],
)
def test_exclusions(urns, lines, flags):
    out = urns(lines, *flags).out
    # A small urn with N3, with or without the spare base.
    assert out.startswith("Urns (urn): 2 configurations")
    assert "Excluded: size=L; seal=T3,T5" in out
    ruled_out = " ".join(section(out, "Ruled out"))
    assert "with size not L" in ruled_out
    assert "seal" not in ruled_out


@pytest.mark.parametrize(
    ("lines", "flags", "said"),
    [
        ("exclusions:\n  size: S\n  seal: T9", [], 'yaml:5:3: exclusions[1].values: no value "T9"'),
        ("exclusions: {sael: T3}", [], 'yaml:3:14: exclusions[0].option: no option "sael"'),
        ("exclusions: {seal: }", [], "exclusions.seal: has no value"),
        ("exclusions: {seal: []}", [], "is empty"),
        ("exclusions: [seal: T3]", [], 'expected "option" and "values"'),
        ("exclusions: seal", [], 'expected "name: value" entries'),
        ("", ["--exclude", "seal"], "expected OPTION=VALUE[,VALUE]"),
        ("", ["--exclude", "seal=T3,"], "expected OPTION=VALUE[,VALUE]"),
        ("choices: {extras: [base, tray]}", [], '"extras.NAME: yes"'),
    ],
)
def test_what_cannot_be_read_is_refused(urns, lines, flags, said):
    ended = urns(lines, *flags)
    assert ended.status == 2
    assert said in ended.err


NOT_SMALL = """\
family: urn
day: 2030-03-01
application: {cord_mm: 500}
exclusions: {size: S, seal: N3, mesh: steel}
"""


@pytest.mark.parametrize("command", [["validate", "--application"], ["export"], ["report"]])
def test_the_commands_for_one_product_keep_exclusions(tea, command):
    def ask(*arguments):
        return tea(*command, "request.yaml", "--json", *arguments, file=NOT_SMALL)

    assert "U L T3 F0 500" in ask().out
    assert "U L T3 F1-nylon 500" in ask("--choose", "filters=1").out
    assert '"S" is also the choice for size' in ask("--choose", "size=S").err
    assert ask("--choose", "size=S", "--choose", "filters=1").status == 1


def test_an_order_code_is_held_against_exclusions(tea):
    assert (
        tea("validate", "U L T5 F0 500", "--application", "request.yaml", file=NOT_SMALL).status
        == 0
    )
    excluded = tea("validate", "U L N3 F0 500", "--application", "request.yaml")
    assert excluded.status == 2
    assert 'request.yaml:4:23: exclusions[1].values: "N3" is also the choice' in excluded.err


def test_exclusions_that_leave_nothing_or_cannot_be_kept(tea):
    file = "family: urn\napplication: {cord_mm: 1500}\nexclusions: {size: L}"
    for command, said in (["export", "--json"], "nothing fits with them"), (["select"], "select"):
        ended = tea(*command, "request.yaml", file=file)
        assert ended.status == 2
        assert f"request.yaml:3:1: exclusions: {said}" in ended.err


def test_a_repair_lifts_an_exclusion_or_drops_an_option(urns):
    lifted = urns("choices: {extras.tray: true}", "--exclude", "size=L").out
    assert "With size not L, extras.tray=yes" in section(lifted, "Why")
    assert "- size=L (lifts the exclusion)" in section(lifted, "What would fit")
    dropped = urns("choices: {size: S, filters: 0, mesh: steel}").out
    assert section(dropped, "What would fit") == ["- no mesh (was steel)"]
