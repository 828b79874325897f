"""Small packs for cases that random ones reach only now and then."""

import pytest

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.agreement.harness import examine
from tests.naive.packs.model import PackModel, space_of
from tests.naive.packs.pack import Pack

_MESH = {
    "filters": {"values": ["0", "1", "2"], "type": "number"},
    "mesh": {"values": ["1", "2"], "type": "number", "when": "filters > 0"},
}
_ENDED = {"old": {"valid_until": "2030-01-31", "successor": "new"}, "new": None}
_EXTRAS = {"extras": {"values": _ENDED, "multiple": True}}
_CYCLE = {"cycle": {"columns": {"share": {}}}}
_PLUG = {"options": {"pins": {"values": ["2"]}}, "inputs": {"load": {"default": 1, "max": 5}}}
_CORD = {"inputs": {"load": {}}, "parts": {"plug": {"family": "plug"}}}


def pack_of(family, document):
    return Pack({"format": 1, "family": family} | document, {})


def but(option, *values):
    return [{"option": option, "values": values}]


def rule(**keys):
    return [{"id": "rule", "message": "Not allowed."} | keys]


CASES = {
    "a sum of absent rows": (
        {
            "options": _MESH,
            "inputs": _CYCLE,
            "rules": rule(actual="sum(cycle.share * mesh)", at_most="1"),
        },
        {"application": {"cycle": [{"share": 1}]}},
    ),
    "a choice beside an exclusion": (
        {"options": _MESH},
        {"choices": {"filters": "0"}, "exclusions": but("filters", "1", "2")},
    ),
    "an exclusion before a choice": (
        {"options": _MESH | _EXTRAS, "rules": rule(require="filters < 9 and extras.new")},
        {"choices": {"mesh": "1"}, "exclusions": but("filters", "1", "2")},
    ),
    "no successor for what was not chosen": (
        {"options": _MESH | {"extras": _EXTRAS["extras"] | {"when": "filters > 0"}}},
        {"choices": {"filters": "1", "extras.old": "", "extras.new": "no"}},
    ),
    "a successor while an exclusion is lifted": (
        {"options": _MESH | _EXTRAS},
        {"choices": {"extras.old": "yes"}, "exclusions": but("filters", "0", "1", "2")},
    ),
    "a successor beside another change": (
        {"options": _MESH | _EXTRAS, "rules": rule(require="not extras.new or filters == 2")},
        {"choices": {"extras.old": "yes", "filters": "0", "mesh": "1"}},
    ),
    "a tie between products with and without a ranked option": (
        {
            "options": _MESH | {"mesh": _MESH["mesh"] | {"when": "filters < 1"}},
            "ranking": {"differ_in": ["mesh"]},
        },
        {},
    ),
    "a repair from a choice to an excluded value": (
        {"options": _MESH, "rules": rule(require="mesh != 1")},
        {"choices": {"filters": "1", "mesh": "1"}, "exclusions": but("mesh", "2")},
    ),
    "a part's input that lacks a figure": (
        {
            "options": _MESH,
            "values": {"rating": 'mesh if filters == 2 else unprinted("rating")'},
            "parts": {"plug": {"family": "plug", "inputs": {"load": "rating"}}},
        },
        {},
    ),
    "a bound of a nested part": (
        {"options": _MESH, "parts": {"cord": {"family": "cord", "when": "filters > 0"}}},
        {"application": {"load": 9}},
    ),
    "a successor that a rule demands": (
        {"options": _EXTRAS, "rules": rule(require="count(extras) > 0")},
        {"choices": {"extras.old": "yes", "extras.new": "no"}},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_answers_agree(name, tmp_path):
    document, fields = CASES[name]
    plug = pack_of("plug", _PLUG)
    parts = {"plug": plug, "cord": pack_of("cord", _CORD)._replace(families={"plug": plug})}
    used = {each["family"] for each in document.get("parts", {}).values()}
    pack = pack_of("toy", document)._replace(families={name: parts[name] for name in used})
    model = PackModel(pack, space_of(pack), fields.get("application", {}), False, "2030-02-01")
    request = ConfigureRequest(family="toy", day=model.day, **fields)
    examine(Service([pack.write(tmp_path)]), model, request)
