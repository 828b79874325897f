"""Numbers with units, as people type them."""

import math
import random

import pytest

from axisfit.expr.quantities import QuantityError, parse

READ = {
    "N": {
        "1200": 1200, "50 kN": 50000, "50kn": 50000, "５０ kN": 50000, "−5 daN": -50, "+.5 MN": 5e5,
        "1 200 N": 1200, "1\u202f200\u00a0N": 1200, "1'200": 1200, "1.200,5": 1200.5,
        "1,200.5": 1200.5, "1,200,000": 1.2e6, "1.200.000": 1.2e6, "12,5": 12.5, "0,250": 0.25,
        "3.175": 3.175, "1,2e3": 1200, "100 kgf": 980.665, "1000 lbf": 4448.2216,
        "2,500 lbf": 11120.554, "2 kip": 8896.4432, "1.5 kips": 6672.3324,
    },
    "mm": {
        "12 in": 304.8, '12"': 304.8, "12″": 304.8, "1,2 m": 1200, "2 ft": 609.6, "5 um": 0.005,
        "12.250 in": 311.15, "12.000 in": 304.8, "2 thou": 0.0508,
    },
    "µm": {"0.02 mm": 20, "20 µm": 20, "20 μm": 20},
    "mm/s": {"0,25 m/s": 250, "30 m/min": 500, "2 in/s": 50.8, "60 in/min": 25.4},
    "rpm": {"3000 min⁻¹": 3000, "1 500 1/min": 1500, "50 1/s": 3000, "100 rad/s": 954.92966},
    "h": {"90 min": 1.5, "20 000 hours": 20000},
    "Nm": {
        "5 N·m": 5, "5 N-m": 5, "5000 Nmm": 5, "10 ft-lbf": 13.558179, "10 lbf in": 1.1298483,
        "10 in-lb": 1.1298483, "100 oz in": 0.70615518, "100 oz·in": 0.70615518,
    },
    "N/µm": {"200 kN/mm": 200, "5000 N/mm": 5},
    "°C": {"68 °F": 20, "-40 F": -40, "293.15 K": 20, "20 ℃": 20},
    "arcmin": {"0,5°": 30, "1 mrad": 3.4377468},
    "%": {"60 %": 60},
}  # fmt: skip


@pytest.mark.parametrize(
    ("unit", "text", "number"), [(u, t, n) for u, each in READ.items() for t, n in each.items()]
)
def test_read(unit, text, number):
    assert parse(text, unit) == pytest.approx(number, rel=1e-7)


def test_conversion_leaves_no_binary_dust():
    assert parse("12 in", "mm") == 304.8


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("1,200 N", "N", 'is ambiguous.*write "1200 N" or "1.2 N"'),
        ("50.000", "N", 'is ambiguous.*write "50000" or "50"'),
        ("1,20,000", "N", "separators do not mark thousands"),
        ("500 kg", "N", "is a unit of mass; expected force in N, "),
        ("5 mN", "N", "no unit that fits"),
        ("5 mNm", "Nm", "no unit that fits"),
        ("2 mm", "", "expected a number with no unit"),
        ("10³ N", "N", "a power or a fraction"),
        ("1½ in", "mm", "a power or a fraction"),
        ("1" * 65, "N", "too long"),
        *((text, "mm", "is not a number") for text in ["", "NaN", "inf", "mm", "--5", "1_000"]),
        *((text, "mm", "is not a number") for text in ["1/2 in", "1 1/2 in", "5 - 10", "12 34"]),
    ],
)
def test_refused(text, unit, message):
    with pytest.raises(QuantityError, match=message):
        parse(text, unit)


def test_a_number_in_any_style_is_read_rightly_or_refused():
    rng = random.Random(1)
    styles = [("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), (" ", "."), ("'", ".")]
    read = 0
    for _ in range(3000):
        decimals, (thousands, point) = rng.randrange(5), rng.choice(styles)
        number = round(rng.uniform(-1, 1) * 10 ** rng.randrange(9), decimals)
        if thousands == "." and not decimals:
            # 3.175 is taken for a decimal, so only round thousands can be told.
            number = round(number, -1)
        text = f"{number:,.{decimals}f}".translate({ord(","): thousands, ord("."): point})
        try:
            assert parse(f"{text} kN", "N") == pytest.approx(1000 * number), text
            read += 1
        except QuantityError as error:
            assert "ambiguous" in str(error)
    assert read > 2500


def test_any_text_is_a_number_or_a_refusal():
    rng = random.Random(2)
    pieces = [
        *"0123456789" * 2,
        *"..,, '’-+−eE/°%²½\0\n٣",
        "000",
        "kN",
        "mm",
        "1/min",
        "°F",
        "e999",
    ]
    outcomes = set()
    for _ in range(10_000):
        text = "".join(rng.choices(pieces, k=rng.randrange(8)))
        try:
            assert not math.isnan(parse(text, rng.choice([*READ, ""]))), text
            outcomes.add("read")
        except QuantityError as error:
            assert str(error).isprintable()
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
