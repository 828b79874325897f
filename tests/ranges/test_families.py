"""Ranges of the bundled families, against Configure with the length stated."""

import random

import pytest

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from benchmarks.workload import requests


@pytest.fixture(scope="module")
def service():
    return Service()


def changed(request, **fields):
    copy = ConfigureRequest(skip_reasons=True, page_size=1)
    copy.MergeFrom(request)
    copy.MergeFrom(ConfigureRequest(**fields))
    return copy


def at_length(service, request, length):
    """The answer for one length, or None if it is refused."""
    try:
        return service.configure(changed(request, application={"length_mm": length}))
    except RequestError:
        return None


@pytest.mark.parametrize("family", ["plsa", "ball_screw", "ball_spline"])
def test_lengths_at_and_around_the_ends_and_at_random(service, family):
    rng, bounded = random.Random(family), 0
    for number, request in enumerate(requests(family, 10, run=1)):
        request.verified_only = number % 4 == 3
        (found,) = service.configure(changed(request, with_ranges=True)).ranges
        assert (found.input, found.step) == ("length_mm", 1)
        for each in found.intervals:
            for length, reasons in (each.min - 1, each.below), (each.max + 1, each.above):
                if answer := at_length(service, request, length):
                    assert sorted(map(str, reasons)) == sorted(
                        map(str, answer.conflicts[0].reasons)
                    )
                    bounded += 1
                else:
                    assert [reason.rule for reason in reasons] == ["application.length_mm"]
        near = [
            end + step for i in found.intervals for end in (i.min, i.max) for step in (-1, 0, 1)
        ]
        for length in *near, *(round(10 ** rng.uniform(2, 4)) for _ in range(4)):
            answer = at_length(service, request, length)
            is_inside = any(each.min <= length <= each.max for each in found.intervals)
            assert is_inside == bool(answer and answer.configuration_count != "0"), length
    assert bounded >= 10


def test_the_longest_screw_is_the_catalogues(service):
    request = ConfigureRequest(family="plsa", choices={"size": "30x5R"}, with_ranges=True)
    (found,) = service.configure(request).ranges
    assert (found.intervals[-1].max, found.intervals[-1].above[0].rule) == (5000, "length.max")


def test_ranges_come_only_on_request_and_only_for_product_inputs(service):
    assert not service.configure(ConfigureRequest(family="plsa")).ranges
    assert not service.configure(ConfigureRequest(family="roller_bearing", with_ranges=True)).ranges
