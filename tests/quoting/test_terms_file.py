"""Terms as people type them into a file, and as programs send them."""

import pytest

from axisfit.errors import FileError, RequestError
from axisfit.quoting.sales import Terms, read_terms
from axisfit.v1.quotation_pb2 import QuoteTerms

ADDRESS = {"seller": {"name": "Łódź Sp. z o.o.", "address": ["ul. Prosta 1", "00-001 Łódź"]}}
SELLER = "seller:\n  name: Łódź Sp. z o.o.\n"


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(text):
        (tmp_path / "t.yaml").write_text(text, encoding="utf-8")
        return read_terms((tmp_path / "t.yaml").relative_to(tmp_path))

    return read


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("vat_pct: 19 %", {"vat_pct": "19"}),
        ("vat_pct: 8,1%", {"vat_pct": "8.1"}),
        ("vat_pct:\u00a07\nnumber:\u00a01", {"vat_pct": "7", "number": "1"}),
        ("vat_pct: 0", {"vat_pct": "0"}),
        ("discount_pct: 0.5\u00a0%", {"discount_pct": "0.5"}),
        ("discount_pct: 2,125", {"discount_pct": "2.125"}),
        ("discount_pct: 33.333333333333", {"discount_pct": "33.333333333333"}),
        ("freight: 45.00 EUR", {"freight": "45.00 EUR"}),
        ("freight: € 1.250,50", {"freight": "1250.50 €"}),
        ("freight: 45,-", {"freight": "45"}),
        ("currency: usd\nexchange_rate: 1,0850", {"currency": "USD", "exchange_rate": "1.0850"}),
        ("currency: £\nexchange_rate: 0.850", {"currency": "GBP", "exchange_rate": "0.850"}),
        ("number: 0042", {"number": "0042"}),
        ("number: 2026-001  # 1 a year", {"number": "2026-001"}),
        ("number: 12.10\ncustomer_reference: no", {"number": "12.10", "customer_reference": "no"}),
        ("customer_reference: 'PO #4711'", {"customer_reference": "PO #4711"}),
        ("valid_until: 31.12.2030", {"valid_until": "2030-12-31"}),
        ("valid_until: 1 Feb 2030", {"valid_until": "2030-02-01"}),
        ("valid_days: 030 days", {"valid_days": 30}),
        (
            "combine_quantities: Yes\nvat_pct:\ncustomer:",
            {"combine_quantities": True, "customer": {}},
        ),
        ("payment: |\n  2 % in 10 days\n  or net\n", {"payment": "2 % in 10 days\nor net"}),
        (SELLER + "  address: [ul. Prosta 1, 00-001 Łódź]", ADDRESS),
        (SELLER + "  address: |\n    ul. Prosta 1\n\n    00-001 Łódź\n", ADDRESS),
        (SELLER + "  address:\n    ul. Prosta 1\n    00-001 Łódź\n", ADDRESS),
        ("seller: |\n  Łódź Sp. z o.o.\n  ul. Prosta 1\n  00-001 Łódź", ADDRESS),
        (
            "seller:\n  name: A\n  contact:\n    - Sales\n    - Phone: 0123",
            {"seller": {"name": "A", "contact": ["Sales", "Phone: 0123"]}},
        ),
        ("group_discounts_pct:\n  010: 12,5 %", {"group_discounts_pct": {"010": "12.5"}}),
        (
            "surcharges:\n- title: Alloy\n  pct: 2,5",
            {"surcharges": [{"title": "Alloy", "pct": "2.5"}]},
        ),
    ],
)
def test_as_people_type_them(read, text, fields):
    assert read(text).stated == QuoteTerms(**fields)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", "t.yaml: holds no terms"),
        ("- 1", "t.yaml: holds no terms"),
        ("vat_pct: 0.19", '1:1: vat_pct: "0.19" may be 0.19 % or 19 %'),
        ("discount_pct: -5 %", "must not be negative"),
        ("discount_pct: 110", "must be from 0 to 100 %"),
        ("discount_pct: 10+5", "expected a percentage"),
        ("discount_pct: .nan", "expected a percentage"),
        ("freight: 1.200", '"1.200" may be 1.2 or 1200'),
        ("freight: 1e99", "up to 12 digits"),
        ("freight: 45 XYZ", '"XYZ" is no currency'),
        ("freight: free", 'expected a number, not "free"'),
        ("currency: USD\nexchange_rate: 1,085", '2:1: exchange_rate: "1,085" may be 1.085 or 1085'),
        ("currency: USD\nexchange_rate: 0", "must be above 0"),
        ("currency: USD", "currency: needs an exchange_rate"),
        ("exchange_rate: 1.1", "exchange_rate: needs the currency"),
        ("currency: kr\nexchange_rate: 11", "write SEK, NOK, DKK or ISK"),
        ("currency: USD\nexchange_rate: 1.1\nfreight: 45 €", "but the quotation is in USD"),
        ("currency: JPY\nexchange_rate: 160\nfreight: 45.50", "more decimals than JPY"),
        ("valid_until: 01/02/2030", "may be 2030-01-02 or 2030-02-01"),
        ("valid_until: 2030-02-30", "expected a date"),
        ("valid_days: 4 weeks", "expected a whole number of days"),
        ("valid_days: 9999", "must be from 0 to 3,650"),
        ("valid_days: 3\nvalid_until: 2030-01-01", "give one of the two"),
        ("combine_quantities: maybe", "expected true or false"),
        ("number: 1\nvat: 19", '2:1: vat: no key "vat"; did you mean "vat_pct"?'),
        ("seller: {name: A, adress: B}", 'seller.adress: no key "adress"; did you mean "address"?'),
        ("vat_pct: 19\nvat_pct: 7", "2:1: vat_pct: duplicate key; it is already on line 1"),
        ("customer_reference: PO #4711", '"#4711" starts a comment'),
        ("number: #42", '"#42" starts a comment'),
        ("seller:\n  address: Road 1", "1:1: seller.name: is missing"),
        ("seller:\n  name: [A, B]", "2:3: seller.name: expected one value"),
        ("seller:\n  name: A\n  address: {street: B}", "3:3: seller.address: expected one value"),
        ("group_discounts_pct: 5", "expected keys"),
        ("group_discounts_pct: {Nuts: 12,5}", "put a decimal comma in quotes"),
        (
            "group_discounts_pct:\n  Nuts:",
            "2:3: group_discounts_pct.Nuts: is missing its percentage",
        ),
        ("group_discounts_pct:\n  Nuts: x", "expected a percentage"),
        ("group_discounts_pct: {Nuts: 1, nuts: 2}", 'is the same group as "Nuts"'),
        ("surcharges: 3 %", "expected a list"),
        ("surcharges:\n- {title: A, pct: 2,5}", "put a decimal comma in quotes"),
        ("surcharges:\n- {title: A, pct: 1, amount: 5}", "is worked out"),
        ("surcharges:\n- {title: A}", "2:3: surcharges[0].pct: is missing"),
        ("surcharges:\n- Alloy 3 %", "2:3: surcharges[0]: expected keys"),
    ],
)
def test_one_slip_is_one_fault_that_says_why(read, text, fault):
    with pytest.raises(FileError) as refused:
        read(text)
    [only] = refused.value.faults
    assert fault in str(only)


def test_all_faults_come_at_once_by_line(read):
    with pytest.raises(FileError) as refused:
        read("vat_pct: 190\nnumbr: 1\ncurrency: USD\nfreight: x\n")
    assert [fault.where for fault in refused.value.faults] == [
        "t.yaml:1:1: vat_pct",
        "t.yaml:2:1: numbr",
        "t.yaml:3:1: currency",
        "t.yaml:4:1: freight",
    ]


def test_a_fault_that_only_the_price_list_shows_has_its_line_too(read):
    with pytest.raises(RequestError, match=r't.yaml:2:1: freight: is in "\$", but .* in EUR'):
        read("number: 1\nfreight: $45").currency("EUR")


def test_a_message_has_each_fault_at_its_field():
    stated = QuoteTerms(
        seller={"name": "x" * 201, "address": ["a"] * 9, "contact": ["a", "x" * 201]},
        number="1" * 61,
        payment="x" * 1001,
        valid_until="31.12.2030",
        discount_pct="1e1",
        group_discounts_pct={str(n): "1" for n in range(1001)},
        surcharges=[{"pct": "NaN"}],
        freight="1,5",
        vat_pct="١٩",
    )
    with pytest.raises(RequestError) as refused:
        Terms(stated)
    assert [fault.where.removeprefix("terms.") for fault in refused.value.faults] == [
        *("seller.name", "seller.address", "seller.contact[1]", "number", "payment"),
        *("valid_until", "discount_pct", "group_discounts_pct", "surcharges[0].title"),
        *("surcharges[0].pct", "freight", "vat_pct"),
    ]
