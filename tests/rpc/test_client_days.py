"""The Python client's days, exclusions and ranges."""

from datetime import date, datetime
from pathlib import Path

import pytest

import axisfit
from axisfit.v1 import configurator_pb2, configurator_pb2_grpc
from axisfit.v1.quoting_pb2 import QUOTE_STATUS_INVALID
from axisfit.v1.records_pb2 import RECHECK_STATUS_INVALID
from tests.rpc.fakes import fake_server
from tests.serving.servers import only

TEA = Path(__file__).parents[1] / "cli" / "tea"
COLD = "U S T3 F0 500"  # its seal ends on 2030-06-30


@pytest.fixture(scope="module")
def tea(start_server):
    server = start_server("--packs", str(TEA), "--prices", str(TEA / "prices.csv"), *only())
    with axisfit.Client(server.address) as client:
        yield client


@pytest.mark.parametrize("day", ["2030-07-01", date(2030, 7, 1)])
def test_every_call_takes_a_day(tea, day):
    assert tea.configure("urn", choices={"seal": "T3"}, day=day).configuration_count == "0"
    assert not any(call(COLD, day=day).valid for call in (tea.validate, tea.export, tea.report))
    assert tea.quote(COLD, day=day).status == QUOTE_STATUS_INVALID
    assert tea.recheck({"cold": COLD}, day=day).results[0].status == RECHECK_STATUS_INVALID
    assert tea.charts(COLD, day=day).day == "2030-07-01"
    assert tea.select({"cord_mm": 500}, families="urn", day=day).day == "2030-07-01"


def test_a_moment_is_no_day(tea):
    with pytest.raises(axisfit.RequestError, match="day: expected a date"):
        tea.validate(COLD, day=datetime(2030, 6, 30, 23, 30))


@pytest.mark.parametrize(
    "exclusions",
    [
        {"seal": "N3", "filters": 1},
        {"seal": {"N3"}, "filters": [1]},
        {"seal": ("N3",), "filters": "1"},
    ],
)
def test_exclusions_are_one_value_or_several(tea, exclusions):
    choices = {"size": "L", "extras.base": True, "extras.tray": False}
    answer = tea.configure("urn", choices=choices, exclusions=exclusions, day="2030-03-01")
    assert answer.configuration_count == "2"  # T3 or T5


def test_ranges(tea):
    (cord,) = tea.configure("urn", choices={"size": "S"}, with_ranges=True).ranges
    assert [(each.min, each.max) for each in cord.intervals] == [(100, 1000)]


def test_a_server_that_would_ignore_an_exclusion():
    class Older(configurator_pb2_grpc.ConfiguratorServicer):
        def Configure(self, request, context):  # noqa: N802
            return configurator_pb2.ConfigureResponse(configuration_count="7")

    with fake_server(Older()) as address, axisfit.Client(address) as client:
        assert client.configure("urn").configuration_count == "7"
        with pytest.raises(ConnectionError, match="would ignore exclusions"):
            client.configure("urn", exclusions={"size": "S"})
