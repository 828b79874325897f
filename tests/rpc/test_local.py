"""`Local` has the client's methods, answers and errors; `quote_lines` takes dicts on both."""

import itertools
import shutil
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path

import pytest
from google.protobuf.struct_pb2 import Value

import axisfit
from axisfit.v1 import quoting_pb2 as api

EXAMPLES = Path(__file__).parents[2] / "examples"
PRICES = EXAMPLES / "invented-prices.csv"
CODE, SPLINE = "FEM-E-S 20 x 5R 1 0 T7 R 812Z150 412Z120 1250 1 1", "2 LT20 UU +450L"
DAY = {"day": "2026-06-01"}
CYCLE = [{"force_n": "2 kN", "speed_rpm": 300, "share_pct": 100}]
GIVEN = {"application": {"duty_cycle": CYCLE, "life_h": 2000, "stroke_mm": 400}} | DAY
ASKED = {
    "families": lambda c: [f for f in c.families() if f.name == "plsa"],
    "family": lambda c: c.family("plsa"),
    "configure": lambda c: c.configure("plsa", exclusions={"nut": "ZEM-E-S"}, **GIVEN),
    "validate": lambda c: c.validate(CODE, **GIVEN),
    "select": lambda c: c.select(families=["plsa", "ball_screw"], rank_by_price=True, **GIVEN),
    "quote": lambda c: c.quote(CODE, quantity=3, **GIVEN),
    "quote_lines": lambda c: list(c.quote_lines([{"order_code": CODE} | DAY, {"order_code": "?"}])),
    "quote_batch": lambda c: c.quote_batch(
        [{"request": {"order_code": CODE, "quantity": 2}}], **DAY
    ),
    "export": lambda c: c.export(CODE, formats=["record", "csv"], **GIVEN),
    "recheck": lambda c: c.recheck({"press": CODE}, **DAY),
    "charts": lambda c: c.charts(CODE, **GIVEN),
    "read_table": lambda c: c.read_table("duty_cycle", family="plsa", text="Kraft [kN]\n5"),
    "report": lambda c: c.report(CODE, **GIVEN),
}


@pytest.fixture(scope="module")
def local():
    with axisfit.Local(prices=PRICES) as made:
        yield made


@pytest.fixture(scope="module")
def remote(start_server):
    with axisfit.Client(start_server("--prices", str(PRICES)).address) as connected:
        yield connected


@pytest.fixture(params=["local", "remote"])
def either(request):
    return request.getfixturevalue(request.param)


def test_it_has_the_clients_methods_and_all_are_compared():
    for kind in axisfit.Client, axisfit.Local:
        assert {name for name in dir(kind) if name[0] != "_"} == {*ASKED, "close"}


@pytest.mark.parametrize("method", ASKED)
def test_it_answers_as_a_server_does(local, remote, method):
    assert ASKED[method](local) == ASKED[method](remote)


def test_those_answers_are_not_empty(local):
    assert ASKED["quote"](local).price.total
    assert len(ASKED["export"](local).files) == 2
    assert ASKED["charts"](local).charts


@pytest.mark.parametrize(
    ("ask", "reason"),
    [
        (lambda c: c.configure("plsaa"), "UNKNOWN_FAMILY"),
        (lambda c: c.family("plsa", revision="old"), "OTHER_REVISION"),
        (lambda c: c.configure("plsa", application={"stroke": 4}), "BAD_REQUEST"),
        (lambda c: c.quote(CODE, application={"stroke_mm": Value()}), "BAD_REQUEST"),
        (lambda c: c.validate("no such thing"), "CODE_NOT_RECOGNISED"),
    ],
)
def test_it_refuses_as_a_server_does(local, remote, ask, reason):
    errors = []
    for each in local, remote:
        with pytest.raises(axisfit.RequestError) as raised:
            ask(each)
        errors.append((raised.value.reason, raised.type, raised.value.faults))
    assert errors[0] == errors[1]
    assert errors[0][0] == reason


def test_threads_share_one_from_its_first_call():
    fresh = axisfit.Local()
    with ThreadPoolExecutor(4) as pool:
        first, *others = pool.map(ASKED["configure"], [fresh] * 4)
    assert first.recommendations
    assert others == [first] * 3


def test_without_prices():
    with pytest.raises(axisfit.NoPriceListError):
        list(axisfit.Local().quote_lines([{"order_code": CODE}]))


@pytest.mark.parametrize("spell", [str, Path, lambda path: [path], lambda path: iter([str(path)])])
def test_packs_are_one_folder_or_several(spell):
    assert axisfit.Local(spell(EXAMPLES / "cylinder")).configure("valve").recommendations


def test_a_faulty_file_is_refused_at_once(tmp_path):
    shutil.copytree(EXAMPLES / "cylinder", tmp_path / "own")
    with (tmp_path / "own/rules/valve/valve.yaml").open("a") as file:
        file.write("\nrulez: []\n")
    with pytest.raises(axisfit.FileError, match=r"valve\.yaml.*rulez"):
        axisfit.Local(tmp_path / "own")
    with pytest.raises(axisfit.FileError, match="holds no pack"):
        axisfit.Local(tmp_path / "nowhere")
    with pytest.raises(axisfit.FileError, match=r"none\.csv"):
        axisfit.Local(prices=tmp_path / "none.csv")


def test_a_price_list_with_headings_of_its_own(local, tmp_path):
    own = tmp_path / "own.csv"
    own.write_text(PRICES.read_text().replace("item,unit_price", "item,Tarif B"))
    named = axisfit.Local(prices=str(own), price_columns={"unit_price": "Tarif B"})
    assert named.quote(SPLINE).price.total == local.quote(SPLINE).price.total != ""
    with pytest.raises(axisfit.FileError, match=r'give price_columns=\{"unit_price": HEADING\}'):
        axisfit.Local(prices=own)
    with pytest.raises(
        axisfit.FileError, match=r'price_columns\["unit_price"\]: no heading "Tarif C"'
    ):
        axisfit.Local(prices=PRICES, price_columns={"unit_price": "Tarif C"})
    with pytest.raises(axisfit.FileError, match="price_columns: needs prices"):
        axisfit.Local(price_columns={"unit_price": "Tarif B"})


def pieces(answer):
    return Decimal(answer.price.total) / Decimal(answer.price.unit_price)


def test_a_dict_holds_the_keywords_of_quote(either):
    lines = [{"order_code": SPLINE} | DAY, {"order_code": SPLINE, "quantity": 7} | DAY]
    lines.append({"family": "plsa", "choices": {"size": "30x5R", "seal": 1}} | GIVEN)
    answers = list(either.quote_lines(lines))
    assert answers == [either.quote(**line) for line in lines]
    assert [*map(pieces, answers[:2])] == [1, 7]


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"order_code": SPLINE, "qantity": 2}, 'did you mean "quantity"?'),
        ({"order_code": SPLINE, "quantity": 2.5}, "quantity: expected a whole number"),
        ({"order_code": SPLINE, "quantity": None}, "quantity: must be at least 1"),
        ({"order_code": SPLINE, "verified_only": "no"}, "verified_only: cannot be a str"),
        ({"order_code": CODE, "application": {"stroke_mm": Value()}}, "a Value with no kind"),
        ({"order_code": CODE, "application": {"stroke_mm": 10**400}}, "not a finite number"),
        (SPLINE, "expected a QuoteRequest or a dict"),
    ],
)
def test_a_bad_dict_is_an_invalid_line_in_its_place(either, bad, words):
    lines = [api.QuoteRequest(order_code=SPLINE, quantity=2), bad, {"order_code": SPLINE}]
    before, refused, after = either.quote_lines(lines)
    assert (pieces(before), pieces(after)) == (2, 1)
    assert (refused.status, refused.cause) == (
        api.QUOTE_STATUS_INVALID,
        api.QUOTE_CAUSE_BAD_REQUEST,
    )
    [reason] = refused.reasons
    assert words in reason.message


def test_dicts_are_read_as_the_answers_are(either):
    endless = ({"order_code": SPLINE, "quantity": number} for number in itertools.count(1))
    answers = either.quote_lines(endless)
    assert [pieces(next(answers)) for _ in range(3)] == [1, 2, 3]
    answers.close()
