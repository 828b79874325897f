"""The judge can fail on variants, parts and ranges too."""

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.agreement.corrupting import set_to, value
from tests.naive.judge import judge_configure
from tests.naive.judge.ranges import judge_ranges
from tests.naive.packs.model import PackModel, space_of
from tests.naive.packs.pack import Pack

ENDED = {"valid_until": "2030-01-31", "successor": "new"}
CUP = {
    "format": 1,
    "family": "cup",
    "options": {"size": {"values": ["1", "2"], "type": "number"}},
    "bom": [{"id": "body", "item": "CUP {size}"}],
}
TRAY = {
    "format": 1,
    "family": "tray",
    "parts": {"cup": {"family": "cup", "count": {"max": 1}}},
    "options": {
        "filters": {"values": ["0", "1"], "type": "number"},
        "mesh": {"values": ["steel", "nylon"], "when": "filters > 0"},
        "seal": {"values": {"plain": None, "old": ENDED, "new": {"valid_until": "2031-01-01"}}},
        "extras": {"values": ["base"], "multiple": True},
    },
    "inputs": {"length": {"min": 0, "max": 10, "step": 2, "product": None}},
    "rules": [{"id": "long", "actual": "length", "at_least": "4", "message": "Too short."}],
}
PACK = Pack(TRAY, {}, families={"cup": Pack(CUP, {})})
BARE = {"choices": {"filters": "0", "seal": "new", "cup.count": "1"}}
NO_STEEL = {"choices": {"filters": "1"}, "exclusions": [{"option": "mesh", "values": ["steel"]}]}
NO_MESH = NO_STEEL | {"exclusions": [{"option": "mesh", "values": ["steel", "nylon"]}]}
OLD = {"choices": {"seal": "old"}}


def best(response):
    return response.recommendations[0]


def option(response, name):
    return next(each for each in response.options if each.name == name)


def lengths(response):
    return response.ranges[0].intervals[0]


CORRUPTIONS = [
    (BARE, set_to(lambda r: r, day="2030-01-01"), "wrong day"),
    (BARE, set_to(lambda r: option(r, "mesh"), absent=False), "wrong absent"),
    (BARE, lambda r: best(r).choices.update(mesh="steel"), "not valid"),
    (BARE, lambda r: best(r).choices.update(mesh=""), "an absent option"),
    (BARE, lambda r: best(r).assumed.append("extras.base"), "wrong assumed"),
    (BARE, set_to(best, id="AAAAAAAAAAAAAAAA"), "wrong id"),
    (BARE, lambda r: best(r).product_inputs.update(length=8), "wrong product inputs"),
    (BARE, set_to(lambda r: best(r).parts[0], id=""), "wrong parts"),
    (BARE, lambda r: best(r).bom[0].parts.pop(), "wrong bill"),
    (BARE, lambda r: best(r).advisories.pop(), "wrong advisories"),
    (BARE, lambda r: r.requirements.add(id="long"), "wrong requirements"),
    (NO_STEEL, set_to(lambda r: value(r, "mesh", "steel"), available=True), "wrong availability"),
    (NO_STEEL, lambda r: best(r).choices.update(mesh="steel"), "not honoured"),
    (NO_MESH, lambda r: r.conflicts[0].choices.remove("mesh"), "untrue conflict"),
    (NO_MESH, lambda r: r.repairs[0].changes.update(filters="0", mesh=""), "not the fewest"),
    (OLD, lambda r: r.repairs[0].changes.update(seal="plain"), "the first repair"),
    (BARE, lambda r: r.ranges.pop(), "not every product input"),
    (BARE, set_to(lambda r: r.ranges[0], step=1), "wrong step"),
    (BARE, set_to(lengths, min=2), "wrong range"),
    (BARE, set_to(lengths, max=8), "wrong range"),
    (BARE, lambda r: lengths(r).below.pop(), "no reason"),
    (BARE, set_to(lambda r: lengths(r).below[0], rule="seal.dates"), "wrong reasons"),
    (BARE, set_to(lambda r: lengths(r).above[0], rule="long"), "wrong reasons"),
]


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    return Service([PACK.write(tmp_path_factory.mktemp("tray"))])


@pytest.mark.parametrize(
    ("fields", "corrupt", "complaint"), CORRUPTIONS, ids=[each[2] for each in CORRUPTIONS]
)
def test_a_corrupted_response_is_refused(service, fields, corrupt, complaint):
    model = PackModel(PACK, space_of(PACK), {"length": 6}, False, "2030-02-01")
    request = ConfigureRequest(
        family="tray", application=model.application, day=model.day, with_ranges=True, **fields
    )

    def judge():
        judge_configure(model, request, response)
        judge_ranges(model, request, response.ranges)

    response = service.configure(request)
    judge()
    corrupt(response)
    with pytest.raises(AssertionError, match=complaint):
        judge()
