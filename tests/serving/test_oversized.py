"""Limits come before work, in every field of every request; and what the limits allow is served."""

import json
import random
import sys
from contextlib import suppress

import grpc
import pytest

import axisfit
from axisfit.errors import RequestError
from axisfit.messages import counts
from axisfit.messages.jsontext import to_data
from axisfit.plm import record as records
from axisfit.service import Service
from axisfit.service.calls import CALLS, SERVICE_NAME
from axisfit.serving.middleware.limits import MAX_REQUEST_BYTES
from axisfit.serving.rpc import wire
from axisfit.v1 import records_pb2 as api
from benchmarks.fillings import as_binary, as_json, fillings
from benchmarks.nuisances import own_channel
from benchmarks.oversized import answer
from benchmarks.servers import peak_memory_mb
from tests.plm.conftest import PACKS, recheck, request
from tests.serving.calls import BY_NAME, PRODUCT
from tests.serving.servers import BUNDLED, only
from tests.serving.web import Web


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    prices = tmp_path_factory.mktemp("oversized") / "prices.csv"
    prices.write_text("item,unit_price,currency\nanything,5,EUR\n")
    return Service([PACKS], prices, BUNDLED)


@pytest.fixture(scope="module")
def record(service):
    return service.export(request({"shell": "steel"})).files[0].content.decode()


@pytest.fixture(scope="module")
def server(start_server):
    started = start_server(f"--packs={PACKS}", "--http-port=0", *only())
    return started, Web(started.next_address())


def outcomes(service, record, call, kind, count):
    """For each filling of a kind, on each transport: its name, and the answer or the faults."""
    line = PRODUCT | {"quantity": 1}
    offered = line | {"products": [{"record": record}], "lines": [{"request": line}]}
    descriptor = call.request.DESCRIPTOR
    good = {key: value for key, value in offered.items() if key in descriptor.fields_by_name}
    for filling in (each for each in fillings(descriptor) if kind in each.name):
        data = filling.make(good, count)
        bodies = {"grpc": as_binary(data, descriptor), "http": as_json(data)}
        for transport in ["grpc"] if call.streams else bodies:
            try:
                outcome = answer(service, call, transport, bodies[transport])
            except RequestError as error:
                outcome = str(error).encode()
            yield f"{transport} {filling.name}", outcome


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.name)
def test_every_list_and_map_counts_towards_the_values(service, record, call, monkeypatch):
    monkeypatch.setattr(counts, "MAX_VALUES", 300)
    for name, outcome in outcomes(service, record, call, ": many", 320):
        assert counts.TOO_MANY_VALUES.encode() in outcome, name


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.name)
def test_no_list_or_map_has_too_many_entries(service, record, call, monkeypatch):
    monkeypatch.setattr(counts, "MAX_ENTRIES", 30)
    for name, outcome in outcomes(service, record, call, ": many", 31):
        # Rows have a limit of their own, and an unknown list is not read.
        assert b"has 31 entries" in outcome or "duty_cycle" in name, name


def test_a_wide_row_is_refused_before_it_is_decoded(service, record, monkeypatch):
    monkeypatch.setattr(counts, "MAX_VALUES", 150)
    monkeypatch.setattr(counts, "MAX_ENTRIES", 30)
    for name, outcome in outcomes(service, record, BY_NAME["QuoteBatch"], "many columns", 31):
        assert b"has 31 entries" in outcome, name


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.name)
def test_a_long_text_comes_back_at_most_thrice(service, record, call):
    for name, outcome in outcomes(service, record, call, ": long number", 50_000):
        assert len(outcome) < 175_000, name


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_server_refuses_full_messages_in_little_memory(server, record):
    (process, address), web = server
    huge = json.dumps(json.loads(record) | {"checks": [{}] * 2_000_000})
    cases = [
        ("Export", {"columns": {f"{n:x}": "" for n in range(400_000)}}, "400,000 entries"),
        ("Select", {"application": {"boils": [{}] * 2_000_000}}, "600,000 values"),
        ("QuoteBatch", {"lines": [{}] * 2_700_000}, "600,000 values"),
        ("Recheck", {"products": [{"record": huge}]}, "600,000 values"),
    ]
    before_mb = peak_memory_mb(process.pid)
    with own_channel(address) as channel:
        for name, data, cause in cases:
            send = channel.unary_unary(f"/{SERVICE_NAME}/{name}")
            try:
                said = repr(send(as_binary(data, BY_NAME[name].request.DESCRIPTOR), timeout=60))
            except grpc.RpcError as error:
                said = error.details()
            assert cause in said
            assert cause in web.call(name, as_json(data)).body.decode()
    assert peak_memory_mb(process.pid) - before_mb < 200


def test_json_is_counted_wherever_its_text_is_cut(monkeypatch):
    rng = random.Random(1)
    texts = ["".join(rng.choices('\\",[{a', k=rng.randrange(9))) for _ in range(100)]
    text = json.dumps([{each: [each]} for each in texts])
    for chunk in 1, 2, 3, 7, 1000:
        monkeypatch.setattr(counts, "_CHUNK", chunk)
        for most in 299, 300:
            monkeypatch.setattr(counts, "MAX_VALUES", most)
            assert counts.is_json_too_full(text) == (most < 300)


def test_damaged_bytes_are_counted_without_an_error(monkeypatch):
    monkeypatch.setattr(counts, "MAX_VALUES", 40)
    rng, good = random.Random(1), request({"shell": "steel"}).SerializeToString(deterministic=True)
    for _ in range(2000):
        at = rng.randrange(len(good))
        with suppress(RequestError):
            wire.decode(api.ExportRequest, good[:at] + rng.randbytes(3) + good[at + 2 :])


def nested(depth, item="x"):
    return [{"item": item, "parts": nested(depth - 1, item)}] if depth else []


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"bom": nested(40)}, ""),  # too much if each level doubled the work
        ({"bom": [{"item": "x" * 9000, "parts": [{"item": "y"}] * 500}]}, "too long an item"),
        ({"units": {"boils.water_g": "g" * 9000}}, "a unit has more than"),
    ],
)
def test_a_small_record_cannot_cause_much_work(service, record, fields, error):
    result = recheck(service, record=json.dumps(json.loads(record) | fields))
    assert error in result.error
    assert bool(error) == (result.status == api.RECHECK_STATUS_UNREADABLE)


def test_the_client_rechecks_more_records_than_fit_into_a_message(server, record):
    # As long as the record of a whole axis.
    stored = {f"part {n}": record.ljust(21_000) for n in range(1001)}
    with axisfit.Client(server[0].address) as client:
        response = client.recheck(stored, day="2030-01-01")
    assert [result.name for result in response.results] == list(stored)
    assert {result.status for result in response.results} == {api.RECHECK_STATUS_UNCHANGED}
    assert response.day == "2030-01-01"


def test_the_longest_and_widest_cycle_fits_into_a_message_and_a_record():
    columns = Service()._families.pack("ball_spline").inputs["duty_cycle"].stated_columns
    data = {"application": {"duty_cycle": [dict.fromkeys(columns, 1000 / 7)] * 20_000}}
    binary, text = as_binary(data, api.ExportRequest.DESCRIPTOR), as_json(data).decode()
    counts.check_binary(binary, api.ExportRequest)
    assert not counts.is_json_too_full(text)
    assert max(len(binary), len(json.dumps(text))) < records.MAX_BYTES < MAX_REQUEST_BYTES


def test_a_long_record_is_written_without_indentation(service, record, monkeypatch):
    monkeypatch.setattr(records, "_MOST_BYTES_INDENTED", len(record) - 1)
    text = service.export(request({"shell": "steel"})).files[0].content.decode()
    assert text.count("\n") == 1
    assert to_data(records.load(text)) == to_data(records.load(record))
