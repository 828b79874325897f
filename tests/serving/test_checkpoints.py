"""Long work reaches checkpoints often, and can be unwound at any of them."""

import json
from functools import partial

import pytest
from google.protobuf.json_format import MessageToDict

from axisfit.cancellation import cancellation_check
from axisfit.messages import jsontext
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.fillings import as_json
from benchmarks.oversized import answer
from tests.plm.conftest import APPLICATION, PACKS, request
from tests.serving.calls import BY_NAME, PRODUCT
from tests.serving.servers import BUNDLED
from tests.stretches import longest_stretch

LONG = APPLICATION | {"boils": [{"water_g": 500 + n % 7} for n in range(8000)]}


@pytest.fixture(scope="module")
def service():
    return Service([PACKS], without=BUNDLED)


def test_a_long_list_on_its_way_into_a_record_and_back(service):
    service.prepare()
    record = service.export(request(application=LONG)).files[0].content.decode()
    export, recheck = PRODUCT | {"application": LONG}, {"products": [{"record": record}]}
    for name, data in ("Export", export), ("Recheck", recheck):
        work = partial(answer, service, BY_NAME[name], "http", as_json(data))
        assert longest_stretch(work) < 30_000


def test_a_reload(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text("item,unit_price,currency\n" + "".join(f"a{n},5,EUR\n" for n in range(1500)))
    assert longest_stretch(Service([PACKS], prices, BUNDLED).reload) < 60_000


def test_a_message_in_parts_is_the_same_json(service, monkeypatch):
    response = service.export(asked := request({"shell": "steel"}))
    family = service.get_family(BY_NAME["GetFamily"].request(family="kettle"))
    monkeypatch.setattr(jsontext, "_BYTES_AT_ONCE", 0)
    monkeypatch.setattr(jsontext, "_PIECES_AT_ONCE", 3)
    for message in asked, response, family:
        whole = MessageToDict(
            message, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
        )
        assert json.loads(jsontext.to_compact_json(message)) == whole
        assert jsontext.from_data(whole, type(message)()) == message


class UnwoundError(BaseException):
    pass


def test_a_call_that_is_unwound_again_and_again_leaves_nothing_half_done(service):
    asked = ConfigureRequest(**PRODUCT, with_envelope=True, with_ranges=True)
    fresh, allowed, response = Service([PACKS], without=BUNDLED), 0, None

    def check():
        if not next(left, None):
            raise UnwoundError

    earlier = cancellation_check.set(check)
    try:
        while response is None:
            left = iter(range(1, allowed := allowed + 1 + allowed // 30))
            try:
                response = fresh.configure(asked)
            except UnwoundError:
                continue
    finally:
        cancellation_check.reset(earlier)
    assert allowed > 30
    assert response == service.configure(asked)


def test_a_long_table(service, workbook):
    rows = [["water_g", "Name"], *([500 + n % 7, f"Boil {n}"] for n in range(1500))]
    text = "".join(f"{water},5 g;{name}\n" for water, name in rows[1:])
    for content in f"water_g;Name\n{text}".encode(), workbook(rows):
        asked = BY_NAME["ReadTable"].request(family="kettle", input="boils", file_content=content)
        service.read_table(asked)  # for the imports
        assert longest_stretch(partial(service.read_table, asked)) < 30_000
