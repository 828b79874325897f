"""Reports of rules that call the pack's own functions."""

from tests.reporting.samples import Report


def test_a_rule_for_each_member_and_the_packs_own_functions(invented):
    report = Report(invented, family="urn", choices={"extras.base": "yes", "extras.tray": "yes"})
    worked = report.text("calculation")
    # 2 * 85 + 10, against 700 and the masses of both members.
    assert "2 · Extra g (Drip tray) + Wrap g = 2 · 85 + 10 = 180 [A1]" in worked
    assert "180 ≤ 700 + Σ(310; 85)" in worked
    assert "630 ≤ 700 + Σ(310; 85)" in worked
    assert report.cited("assumptions") == ["Mass with packing: Packing, ours"]


def test_nested_calls_of_a_function_do_not_multiply_in_length(hoists):
    service = hoists(
        ("values:\n", "functions: {half: {parameters: [x], formula: (x + x) / 4}}\nvalues:\n"),
        ("safety * wear * peak_n", "half(" * 12 + "peak_n" + ")" * 12),
    )
    report = Report(service, family="hoist", application={"load_n": 8192, "height_m": 1})
    assert "(4 + 4) / 4" in report.text("calculation")
    assert len(report.text("calculation")) < 3000
