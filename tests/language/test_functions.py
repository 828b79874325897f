"""Built-in functions, a pack's own, and long sums."""

import math

import pytest

from tests.language.shop import Shop, fault

PACK = """
options:
  bore_mm: {values: [20], type: number}
inputs:
  tilt_deg: {default: 30}
  load_n: {default: 3}
functions:
  area_mm2: {parameters: [diameter_mm], formula: pi * diameter_mm ** 2 / 4}
  ring_mm2: {parameters: [inner_mm], formula: area_mm2(bore_mm) - area_mm2(inner_mm)}
  pick: {parameters: [c, a], formula: a if c else 0}
  %s
results:
  x:
    formula: %s
"""


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("area_mm2(bore_mm)", 100 * math.pi),
        ("ring_mm2(inner_mm=10)", 75 * math.pi),
        ("pick(load_n > 2, 7)", 7),
        ("sin(radians(tilt_deg))", 0.5),
        ("cos(2 * tilt_deg * pi / 180)", 0.5),
        ("tan(pi / 4)", 1),
        ("log(exp(2))", 2),
        ("-7 % 3", 2),
        ("0.3 % 0.1", 0),
        (" ".join(f"{'+-'[n % 3 == 0]} {n}" for n in range(1, 1000))[2:], 499_500 - 2 * 166_833),
        (f"count({', '.join(['load_n > 1'] * 300)})", 300),
    ],
    ids=lambda each: str(each)[:30],
)
def test_values(tmp_path, formula, expected):
    product = Shop(tmp_path, pump=PACK % ("", formula)).validate().configuration
    assert product.results["x"] == pytest.approx(expected, abs=1e-12)


def doubling(depth):
    calls = " + ".join(["f%d(a)"] * 10)
    lines = (f"f{n}: {{parameters: [a], formula: {calls % ((n + 1,) * 10)}}}" for n in range(depth))
    return "\n  ".join([*lines, f"f{depth}: {{parameters: [a], formula: a}}"])


@pytest.mark.parametrize(
    ("function", "formula", "words"),
    [
        ("", "area_mm2(load_n)", "diameter_mm is mm, but is given N"),
        ("", "area_mm2(1, 2)", "area_mm2 takes (diameter_mm)"),
        ("", "area_mm2(bore_mm) + load_n", "the units disagree"),
        ("", "sin(tilt_deg)", "takes radians"),
        ("", "sin(tilt_deg / 2)", "takes radians"),
        ("f: {parameters: [a], formula: f(a)}", "f(1)", "cannot call itself: f -> f"),
        ("f: {parameters: [a], formula: b}", "1", 'no name "b"'),
        ("f: {parameters: [a], formula: sqr(a)}", "1", 'did you mean "sqrt"'),
        ("f: {parameters: [a, a], formula: a}", "1", "listed twice"),
    ],
)
def test_faults(tmp_path, function, formula, words):
    assert words in fault(tmp_path, pump=PACK % (function, formula))


def test_calls_count_towards_the_size_of_a_pack(tmp_path, monkeypatch):
    monkeypatch.setattr("axisfit.packs.names.MAX_PARTS", 2000)
    assert "parts in all its expressions" in fault(tmp_path, pump=PACK % (doubling(9), "f0(1)"))
