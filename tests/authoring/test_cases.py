"""pack test, on the figures of the pack that pack new writes."""

import pytest

MORE = """\
requirements:
  - {id: heavy, when: load_n > 1000, input: safety, at_least: 2.2, message: Heavy load.}
advisories:
  - {id: light, when: material == "aluminium", message: Keep it dry.}
results:
  share: {formula: load_n / rating_n}
"""
S_400 = "choices: {size: S}, application: {load_n: 400}"
M_STEEL = "order_code: BR M steel, application: {load_n: 400}"


def outcome(desk, case):
    desk.add(MORE)
    desk.cases.write_text(f"cases:\n  It: {{{case}}}\n")
    return desk.report("test")["packs"][0]


@pytest.mark.parametrize(
    ("request_", "right", "wrong", "said"),
    [
        (S_400, "valid: false", "valid: true", "it is invalid. load.rating: Needs a rating of 800"),
        (M_STEEL, "valid: true", "valid: false", "it is valid"),
        (M_STEEL, "verified: true", "verified: false", "it is verified"),
        ("choices: {size: M}", "count: 2", "count: 3", "the count is 2, not 3"),
        ("choices: {size: L}", "available: {material: steel}", "available: {material: []}", "also"),
        (S_400, "available: {size: [L, M]}", "available: {size: [S, M, L]}", "cannot be S"),
        (S_400, "unavailable: {size: S}", "unavailable: {size: [S, M]}", "size can also be M"),
        (S_400, "fails: load.rating", "fails: product.exists", "product.exists passes"),
        (S_400, "passes: product.exists", "passes: load.rating", "load.rating fails"),
        ("choices: {size: S}", "not_checked: load.rating", "passes: load.rating", "not checked"),
        ("order_code: BR L aluminium", "fails: product.exists", "fails: load.rating", "no say"),
        ("order_code: BR L aluminium", "valid: false", "advisories: not light", "no product"),
        ("choices: {size: S}", "choices: {material: aluminium}", "choices: {size: M}", "S, not M"),
        ("choices: {size: L}", "order_code: BR L steel", "order_code: BR L", '"BR L steel"'),
        (M_STEEL, "results: {share: 0.333}", "results: {share: 0.334}", "share is 0.333333333"),
        (M_STEEL, "results: {share: 0.3333}", "results: {share: 0.3}", "expected 0.3"),
        (M_STEEL, "results: {share: 0.3 ± 0.04}", "results: {share: 0.3 +- 0.03}", "share is"),
        (M_STEEL, "results: {share: 0.3 +- 12 %}", "results: {share: 0.3 ± 11%}", "share is"),
        (M_STEEL, "results: {mass_kg: 0.9}", "results: {mass_kg: none}", "mass_kg is 0.9"),
        ("choices: {size: L}", "results: {share: none}", "results: {share: 0}", "not reported"),
        (M_STEEL, "bom: {0102: 1}", "bom: {0102: 2}", "the quantity of 0102 is 1"),
        (M_STEEL, "bom: {0102: 1}", "bom: {102: 1}", "the bill has 0102"),
        (M_STEEL, "advisories: not light", "advisories: light", "light is not given"),
        (
            "application: {load_n: 1.1 kN}",
            "requirements: heavy",
            "requirements: not heavy",
            "given",
        ),
        (S_400, "says: rating of 800 N", "says: rating of 400 N", "nothing says"),
        ("application: {load_n: -1}", "refused: at least 0", "refused: at most", "nothing says"),
        ("application: {load_n: -1}", "refused: load_n", "valid: false", "must be at least 0"),
        (S_400, "valid: false", "refused: load_n", "is not refused"),
    ],
)
def test_each_expectation_can_hold_and_fail(desk, request_, right, wrong, said):
    assert outcome(desk, f"{request_}, expect: {{{right}}}")["passed"] == 1
    found = outcome(desk, f"{request_}, expect: {{{wrong}}}")
    assert found["passed"] == 0
    assert said in found["failures"][0]["message"]
    assert found["failures"][0]["where"].startswith(f"{desk.cases}:2:")


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ("choices: {size: S}", "expects nothing"),
        ("expect: {}", "expects nothing"),
        ("expect: {fails: []}", "expects nothing"),
        ("expect: {results: {}}", "expects nothing"),
        ("expect: {unavailable: {size: []}}", "expects nothing"),
        ("expect: {says: ' '}", "expects nothing"),
        ("expect: {valid: }", "is empty"),
        ("expects: {valid: true}", 'did you mean "expect"'),
        ("expect: {vaild: true}", 'did you mean "valid"'),
        ("expect: {fails: load.ratin}", 'did you mean "load.rating"'),
        ("expect: {advisories: not lihgt}", 'did you mean "light"'),
        ("expect: {unavailable: {size: XXL}}", 'no value of size "XXL"'),
        ("expect: {results: {mas_kg: none}}", 'did you mean "mass_kg"'),
        ("expect: {results: {mass_kg: '0,15'}}", "no unit and no comma"),
        ("expect: {results: {mass_kg: 0e99999999}}", "mass_kg is 0.15"),
        ("choices: {size: XXL}, expect: {valid: false}", 'no value "XXL"'),
        ("application: {lod_n: 1}, expect: {valid: true}", 'did you mean "load_n"'),
        ("application: {load_n: 1,200}, expect: {valid: true}", '"application.200" has no value'),
        ("like: Other, expect: {valid: true}", 'no earlier case in this file "Other"'),
        ("order_code: BR S steel, expect: {count: 5}", "does not go with an order code"),
        ("application: {load_n: -1}, expect: {refused: load_n, count: 1}", "has no answer"),
    ],
)
def test_a_slip_is_a_failure(desk, case, said):
    found = outcome(desk, case)
    assert (desk.status, found["passed"]) == (1, 0)
    assert said in found["failures"][0]["message"]


def test_no_cases_is_a_failure(desk):
    desk.cases.write_text("# Later.\n")
    assert desk.run("pack", "test") == 1
    assert "there is no case in this file" in desk.out
    desk.cases.unlink()
    assert desk.run("pack", "test") == 1
    assert "holds no cases" in desk.out


def test_cases_in_a_subfolder_or_with_another_ending_are_not_passed_over(desk):
    (desk.cases.parent / "old").mkdir()
    (desk.cases.parent / "old" / "a.YML").write_text("cases: {Six: {expect: {count: 6}}}")
    assert desk.run("pack", "test") == 1
    assert "3 of 4 cases pass" in desk.out


def test_cases_amend_what_they_share(desk):
    desk.cases.write_text("""\
shared: {choices: {material: steel}, application: {load_n: 300, safety: 4}}
cases:
  M and L carry 1200 N: {expect: {count: 2}}
  Only L carries 1600 N: {application: {load_n: 400}, expect: {count: 1}}
  All carry 400 N: {like: Only L carries 1600 N, application: {safety: 1}, expect: {count: 3}}
  So does M in aluminium: {like: All carry 400 N, choices: {material: null}, expect: {count: 4}}
  All there is: {choices: null, application: null, expect: {count: 5}}
""")
    assert desk.report("test")["packs"][0]["passed"] == 5


def test_coverage_takes_a_case_that_passes_and_names_the_rule(desk):
    assert desk.run("pack", "test") == 0
    desk.edit(desk.cases, "{fails: load.rating}", "{valid: false}")
    desk.edit(desk.cases, "{fails: product.exists}", "{fails: product.exists, valid: true}")
    desk.edit(desk.cases, "{load_n: 400}", "{load_n: 401}")
    uncovered = desk.report("test")["packs"][0]["uncovered"]
    assert uncovered == {"product.exists": ["fails"], "load.rating": ["fails"]}


def test_full_marks_without_coverage_is_a_failure(desk):
    desk.add("""\
rules:
  - {id: tall, when: load_n > 9000, require: false, message: No.}
  - {id: wind, when: load_n > 9000, require: unprinted("wind")}
  - {id: mass, when: load_n > 9000, require: mass_kg < 1, message: No.}
""")
    assert desk.run("pack", "test") == 1
    assert desk.out.splitlines() == [
        "shelf: FAILED. 3 of 3 cases pass, and 2 of 5 rules are covered.",
        "  tall is never seen failing",
        "  wind is never seen not checked",
        "  mass is never seen passing or failing",
    ]


def test_cases_are_no_part_of_the_revision(desk):
    before = desk.report("check")
    desk.cases.unlink()
    assert desk.report("check") == before
