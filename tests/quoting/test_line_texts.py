"""What a line's text stands for. The packs and the prices are invented, and priced by hand."""

import pytest

from axisfit.errors import RequestError
from axisfit.packs.files import find_packs
from axisfit.service import Service
from axisfit.v1 import quoting_pb2 as api
from axisfit.v1.configurator_pb2 import ValidateRequest

FILES = {
    "rules/lamp/lamp.yaml": """
format: 1
family: lamp
title: Desk lamps
options:
  model: {values: [LA100, LA200], title: Lamp model}
  shade: {values: [plain, SH], default: plain}
  cord_type: {values: [C1, C2, C3], default: C1, title: Cord}
rules:
  - {id: cord.thin, when: model == "LA200", require: cord_type != "C3", message: Too thin.}
bom:
  - {id: lamp, item: "{model}-{shade}-{cord_type}", description: "Lamp {model}; ask Sales"}
order_code: {prefix: ACME, template: "{model}[-{shade}][-{cord_type}]"}
""",
    "rules/fan/fan.yaml": """
format: 1
family: fan
title: Fans
options:
  size: {values: [small, large]}
inputs:
  flow_n: {unit: N}
lookups: [{table: fans.csv}]
rules:
  - {id: flow, when: given(flow_n), actual: flow_n, at_most: most_n, unit: N, message: Too much.}
bom:
  - {id: fan, item: "{fan_number}", description: "Fan, {size}"}
order_code: {template: "FAN {size}"}
""",
    "catalogs/fan/fans.csv": "size,fan_number,most_n\nsmall,F70 001,10\nlarge,F70 002,\n",
    "rules/hoist/hoist.yaml": """
format: 1
family: hoist
title: Chain hoists
options:
  body: {values: [HB10, HB20]}
  hook: {values: [open, latched]}
  paint: {values: [grey, dark_red], default: grey, title: Paint}
  finish_kind: {values: [Q1, Q2], title: Finish}
inputs:
  lift_mm: {unit: mm, above: 0, product: {}, title: Lift}
lookups: [{table: hooks.csv}]
rules:
  - {id: finish, when: body == "HB20", require: finish_kind == "Q2", message: Only Q2.}
bom:
  - {id: body, item: "{body}", description: Hoist}
  - {id: chain, item: K55 000, description: Chain, quantity: lift_mm / 1000, unit: m}
  - {id: hook, item: "{hook_number}", description: "Hook, {hook}", quantity: 2}
  - {id: hook.pin, part_of: hook, item: P12 345, description: Pin; we have no drawing}
order_code: {template: "{body} x {lift_mm} {finish_kind}"}
""",
    "catalogs/hoist/hooks.csv": "hook,hook_number\nopen,H90 001\nlatched,H90 002\n",
    "rules/pair/pair.yaml": """
format: 1
family: pair
options: {a: {values: [A1, A2]}, b: {values: [B1, B2]}}
order_code: {template: "PR {a} {b}"}
""",
    "rules/desk/desk.yaml": """
format: 1
family: desk
title: Desks
parts: {light: {family: lamp, title: Light}}
bom: [{id: top, item: TOP, description: Top}]
""",
    "prices.csv": """item,unit_price,currency,min_quantity,unit,description,group
LA100-plain-C1,10,EUR,,,,
LA200-plain-C3,11,EUR,,,,
LA200-C3,12,EUR,,,,
LA 20 0-SH-C3,12,EUR,,,,
LA100-C9,13,EUR,,,,
LA300,14,EUR,,,,
LA200-C3 kit,15,EUR,,,,
F70 001,20,EUR,,,,
F70 002,30,EUR,,,,
HB10,100,EUR,,,,
K55 000,4,EUR,,,,chains
K55 000,3,EUR,10,,,
H90001,5,EUR,,,,
H90 002,6,EUR,,,,
6205-2RS,2.50,EUR,,,Ball bearing,bearings
6205-2RS,2,EUR,100,,,
Rope 8,1.20,EUR,,m,,
Freight,40,EUR,,,,
12,1,EUR,,,,
AB 12,1,EUR,,,,
AB1 2,2,EUR,,,,
""",
}


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    root = tmp_path_factory.mktemp("shop")
    for name, text in FILES.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return Service([root], root / "prices.csv", without=list(find_packs([])))


@pytest.fixture
def ask(shop):
    def ask(text, quantity=2, **fields):
        return next(
            shop.quote_lines([api.QuoteRequest(order_code=text, quantity=quantity, **fields)])
        )

    return ask


def outcome(answer):
    """The status, or for an invalid line the cause; and the total."""
    assert bool(answer.cause) == (answer.status == api.QUOTE_STATUS_INVALID)
    name = (
        api.QuoteCause.Name(answer.cause) if answer.cause else api.QuoteStatus.Name(answer.status)
    )
    return f"{name.split('_', 2)[2].lower()} {answer.price.total}".strip()


def said(answer):
    return " ".join(reason.message for reason in answer.reasons)


@pytest.mark.parametrize(
    ("text", "expected", "words"),
    [
        # Items of the list, and part numbers.
        ("6205-2RS", "quoted 5.00", ""),
        (" 62 05 – 2rs", "quoted 5.00", ""),
        ("“6205-2RS”", "quoted 5.00", ""),
        ("freight", "quoted 80.00", ""),
        ("6205 2RS", "not_recognised", 'which has "6205-2RS"'),
        ("AB1 2", "quoted 4.00", ""),
        ("AB12", "not_recognised", 'could be "AB 12" or "AB1 2"'),
        ("H90 001", "quoted 10.00", ""),
        ("P12345", "unpriced", '"P12 345" is not in the price list'),
        ("F70001", "quoted 40.00", ""),
        # Those that could mislead.
        ("Rope 8", "review 2.40", "taken as 2 m"),
        ("K55000", "review 8.00", "taken as 2 m"),
        ("HB10", "review 200.00", "only a part of a product (Chain hoists)"),
        # The list holds all of these, but does not make them valid.
        ("LA200-C3", "rejected", "Too thin."),
        ("LA 20 0-C3", "rejected", "Too thin."),
        ("LA 20 0-SH-C3", "rejected", "Too thin."),
        ("LA100-C9", "rejected", 'no "C9"'),
        ("LA200-plain-C3", "rejected", "Too thin."),
        ("LA200-C3 kit", "review 30.00", "no rule has checked it"),
        # Within other text.
        ("Leuchte LA100", "review 20.00", 'Not read: "Leuchte",'),
        ("LA100 ACME", "review 20.00", 'Not read: "ACME",'),
        ("LA100 Schirm", "review 20.00", 'Not read: "Schirm",'),
        ("LA100-Leuchte", "review 20.00", 'Not read: "-Leuchte",'),
        ("2 x LA100", "review 20.00", 'Not read: "2 x",'),
        ("Größe LA100 oder ähnlich", "review 20.00", '"Größe" and "oder ähnlich"'),
        ("Lamp LA100-C2 new", "unpriced", 'Taken as "LA100-C2"'),
        ("Lamp LA200-C3", "rejected", "Too thin."),
        ("Lager 6205-2RS, 12 mm", "review 5.00", '"Lager" and ", 12 mm"'),
        ("Lüfter F70 002", "review 60.00", 'Taken as "F70 002"'),
        ("Zug HB10 x 1500 Q1 neu", "unpriced", 'Taken as "HB10 x 1500 Q1"'),
        ("LA100 (LA100)", "review 20.00", ""),
        ("bla " * 200 + "LA100", "review 20.00", "bla " * 199),
        ("LA100 or F70 002", "not_recognised", 'names "LA100" and "F70 002"'),
        # What is found is only the start of another code, or is not what is wanted.
        ("LA100-TB", "not_recognised", 'is known, but not with "-TB" after it'),
        ("Lager 6205-2RS/C3 neu", "not_recognised", 'not with "/C3"'),
        ("Lamp LA100-C9", "rejected", 'no "C9"'),
        ("Lamp LA100 C2 SH", "not_recognised", 'did you mean "LA100 SH C2"?'),
        ("not LA100 but the big one", "not_recognised", 'something other than "LA100"'),
        ("Rollenlager statt 6205-2RS", "not_recognised", "something other than"),
        ("no LA100 sino la grande", "not_recognised", "something other than"),
        ("Lamp XLA100", "not_recognised", ""),
        ("Lamp LA1005", "not_recognised", ""),
        ("Freight for 12 boxes", "not_recognised", ""),
        ("Zug HB10 x 1500", "not_recognised", ""),
        ("bla " * 250 + "LA100", "not_recognised", "longer than 1,000 characters"),
        ("LA400", "not_recognised", 'no "LA400"'),
    ],
    ids=lambda text: text[:30],
)
def test_what_a_text_comes_to(ask, text, expected, words):
    answer = ask(text)
    assert outcome(answer) == expected
    assert words in said(answer)


def test_an_item_that_is_only_like_a_code_is_priced_for_review(ask):
    assert outcome(ask("LA300")) == "quoted 28.00"  # two letters alike are chance
    assert outcome(ask("LA300", family="lamp")) == "review 28.00"


def test_a_part_number_of_a_whole_product_gets_its_checks(ask):
    answer = ask("F70 001")
    assert (answer.family, answer.order_code, answer.id) == (
        "fan",
        "FAN small",
        ask("FAN small").id,
    )
    assert outcome(ask("F70 001", application={"flow_n": 11})) == "rejected"
    assert outcome(ask("F70 001", choices={"size": "large"})) == "bad_request"
    assert outcome(ask("F70 001", family="lamp")) == "bad_request"


def test_verified_only_rejects_what_cannot_be_checked(ask):
    load = {"flow_n": 5}
    assert outcome(ask("FAN large", application=load)) == "review 60.00"
    assert outcome(ask("FAN large", application=load, verified_only=True)) == "rejected"


@pytest.mark.parametrize(
    ("stated", "name"),
    [
        ({"family": "hoist"}, "family"),
        ({"choices": {"hook": "open"}}, "hook"),
        ({"application": {"lift_mm": 5}}, "lift_mm"),
    ],
)
def test_what_is_stated_beside_an_item_is_not_checked(ask, stated, name):
    answer = ask("6205-2RS", **stated)
    assert outcome(answer) == "review 5.00"
    assert f'Not checked: "{name}"' in said(answer)


def test_the_rest_of_the_order_counts_towards_a_break(ask):
    assert outcome(ask("6205-2RS", also_ordered={"6205-2rs": "97.9"})) == "quoted 5.00"
    answer = ask("6205-2RS", also_ordered={"6205-2rs": "90", "6205-2RS": "8", "HB10": "1"})
    assert (outcome(answer), answer.price.lines[0].group) == ("quoted 4.00", "bearings")
    # 2 x (100 + 1.5 m at 3 + 2 hooks at 6), as 3 m and 7 m reach the break.
    answer = ask("HB10 x 1500 Q1", choices={"hook": "latched"}, also_ordered={"K55 000": "7"})
    assert outcome(answer) == "quoted 233.00"
    assert [line.group for line in answer.price.lines] == ["", "chains", ""]


@pytest.mark.parametrize("amount", ["", "-1", "1,5", "NaN", "1e9", "9" * 99])
def test_a_bad_amount_is_refused_at_its_field(shop, amount):
    with pytest.raises(RequestError) as raised:
        shop.quote(api.QuoteRequest(order_code="LA100", quantity=1, also_ordered={"X": amount}))
    assert raised.value.faults[0].where == 'also_ordered["X"]'


@pytest.mark.parametrize("text", ["LA100", "6205-2RS", "nothing known"])
def test_another_revision_means_try_again(ask, text):
    assert outcome(ask(text, revision="0123")) == "other_revision"
    assert outcome(ask(text, revision=ask("LA100").revision)) == outcome(ask(text))
    assert outcome(ask(text, quantity=0)) == "bad_request"


def test_validate_stays_strict_and_quote_still_raises(shop):
    for text in "Leuchte LA100", "6205-2RS", "F70 001":
        with pytest.raises(RequestError):
            shop.validate(ValidateRequest(order_code=text))
    with pytest.raises(RequestError, match="not like any family's order code"):
        shop.quote(api.QuoteRequest(order_code="nothing known", quantity=1))


@pytest.mark.parametrize(
    ("text", "message", "suggested"),
    [
        ("LA100-C2-SH", 'did you mean "LA100-SH-C2"?', ["LA100-SH-C2"]),
        ("LA100C2SH", 'did you mean "LA100SHC2"?', ["LA100-SH-C2"]),
        ("C2 LA100", 'did you mean "LA100 C2"?', ["LA100-C2"]),
        ("la200-c3-sh", 'did you mean "la200-sh-c3"?', []),  # which is not valid
        ("HB10 x 1500", "for Chain hoists, expected finish (Q1 or Q2) after", []),
        ("HB20 x 1500", "expected finish (Q1 or Q2)", ["HB20 x 1500 Q2"]),
        ("HB10 x", "expected lift (a number)", []),
    ],
)
def test_a_slip_gets_a_suggestion_and_no_price(shop, ask, text, message, suggested):
    with pytest.raises(RequestError) as raised:
        shop.validate(ValidateRequest(order_code=text))
    answer = ask(text)
    assert message in str(raised.value)
    assert (outcome(answer), said(answer)) == ("not_recognised", str(raised.value))
    assert [(r.order_code, dict(r.changes)) for r in answer.repairs] == [(s, {}) for s in suggested]


@pytest.mark.parametrize(
    ("text", "choices", "lines"),
    [
        ("LA100", {}, ["Lamp LA100"]),
        ("6205-2RS", {}, ["Ball bearing"]),
        ("P12 345", {}, ["Pin"]),
        ("K55 000", {}, ["Chain", "Quantity in m, price per m"]),
        ("HB10", {}, ["Hoist", "This part alone, not the complete product"]),
        ("LA200-C3", {}, []),
        (
            "HB10 x 1500 Q1",
            {"hook": "open", "paint": "dark_red"},
            ["Hoist", "Includes: Chain (1.5 m); Hook, open (2 pcs)", "Paint: dark red"],
        ),
    ],
)
def test_descriptions(ask, text, choices, lines):
    assert ask(text, choices=choices).description == lines


def test_swapped_values_that_pass_for_unknown_ones_get_a_suggestion(shop, ask):
    text, question = "PR B2 A1", 'Did you mean "PR A1 B2"?'
    assert shop.validate(ValidateRequest(order_code=text)).reasons[0].message.endswith(question)
    answer = ask(text)
    assert question in said(answer)
    assert (answer.price.total, answer.repairs[0].order_code) == ("", "PR A1 B2")


def test_an_assembly_is_described_piece_by_piece(ask):
    answer = ask("", family="desk", choices={"light.model": "LA200"})
    assert answer.description[:3] == ["Desks", "Light, LA200: Lamp LA200", "Includes: Top"]
