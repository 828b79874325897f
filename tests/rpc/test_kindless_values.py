"""A Value with no kind has lost what its sender stated, so it is not taken as left out."""

import pytest
from google.protobuf.struct_pb2 import Value

from axisfit import RequestError

CODE = "FEM-E-S 20 x 5R 1 0 T7 R 812Z150 412Z120 1250 1 1"
ROW = {"force_n": 1000, "speed_rpm": 300, "share_pct": 100}
CALLS = {
    "configure": lambda client, given: client.configure("plsa", application=given),
    "validate": lambda client, given: client.validate(CODE, application=given),
    "select": lambda client, given: client.select(given),
    "export": lambda client, given: client.export(CODE, application=given),
    "charts": lambda client, given: client.charts(CODE, application=given),
    "report": lambda client, given: client.report(CODE, application=given),
}


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("application", "places"),
    [
        ({"stroke_mm": Value(), "duty_cycle": [ROW]}, ["stroke_mm"]),
        ({"stroke_mm": Value(), "life_h": Value()}, ["life_h", "stroke_mm"]),
        ({"duty_cycle": Value()}, ["duty_cycle"]),
        ({"duty_cycle": [ROW, Value()]}, ["duty_cycle[1]"]),
        ({"duty_cycle": [ROW, ROW | {"time_s": Value()}]}, ["duty_cycle[1].time_s"]),
    ],
)
def test_it_is_refused_at_its_place(client, call, application, places):
    with pytest.raises(RequestError, match="a Value with no kind") as raised:
        CALLS[call](client, application)
    assert [fault.where for fault in raised.value.faults] == [f"application.{p}" for p in places]


def test_null_still_leaves_an_input_out(client):
    assert client.validate(CODE).valid
    assert not client.validate(CODE, application={"stroke_mm": 5000}).valid
    assert client.validate(CODE, application={"stroke_mm": None}) == client.validate(CODE)
