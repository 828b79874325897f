"""The judge can fail: it accepts a true response and refuses each corruption of it."""

import pytest

from axisfit.service import Service
from axisfit.v1.configuration_pb2 import OUTCOME_PASSED
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from axisfit.v1.reasons_pb2 import Repair
from tests.agreement.corrupting import set_to, value
from tests.naive.judge import judge_configure, judge_validate
from tests.naive.judge.reasons import ALTERNATIVE
from tests.naive.judge.repairs import judge_repairs
from tests.naive.packs.model import PackModel, space_of
from tests.naive.packs.pack import Pack, Table

BOXES = ["1,red,2", "1,blue,4", "2,red,6", "2,blue,", "3,blue,9", "3,green,9"]
COLUMNS = ["size", "colour", "rating"]
PACK = Pack(
    {
        "format": 1,
        "family": "box",
        "title": "Boxes",
        "options": {
            "size": {"values": ["1", "2", "3"], "type": "number"},
            "colour": {"values": ["red", "blue", "green"]},
            "lid": {"values": ["flat", "domed"], "default": "flat"},
        },
        "inputs": {"load": {}, "room": {}},
        "rules": [
            {"id": "made", "table": "boxes.csv", "message": "Not made."},
            {"id": "lids", "forbid": "lids.csv", "message": "Withdrawn."},
            {"id": "strong", "actual": "load", "at_most": "rating", "message": "Too weak."},
            {"id": "small", "actual": "size", "at_most": "room", "message": "Too large."},
        ],
        "ranking": {"by": ["size"]},
    },
    {
        "boxes.csv": Table(COLUMNS, [dict(zip(COLUMNS, b.split(","), strict=True)) for b in BOXES]),
        "lids.csv": Table(["size", "lid"], [{"size": "3", "lid": "domed"}]),
    },
)
FITS = {"load": 5}, {"lid": "domed"}
CLASH = {"load": 5}, {"size": "2", "colour": "green", "lid": "flat"}
HOPELESS = {"room": 0.5}, {}
# The red box of size 1 carries 2 and the blue one 4. There is no green one.
RED = {"load": 5}, {"size": "1", "colour": "red"}
GREEN = {"load": 5}, {"size": "1", "colour": "green"}


def too_weak(response):
    return value(response, "size", "1").conflicts[0]


def not_made(response):
    return response.conflicts[0]


def of_the_blue_box(response):
    return value(response, "size", "1").conflicts[-1].reasons[0]


def as_alternative(find, **values):
    def corrupt(response):
        find(response).alternative.update(values)
        find(response).message = f"{ALTERNATIVE}...): Too weak."

    return corrupt


def as_own(response):
    of_the_blue_box(response).ClearField("alternative")
    of_the_blue_box(response).message = "Too weak."


def strength(response):
    """The check of the box whose rating is not printed."""
    return next(check for check in response.recommendations[1].checks if check.rule == "strong")


CORRUPTIONS = [
    (FITS, set_to(lambda r: r, configuration_count="3"), "wrong count"),
    (FITS, lambda r: r.options[0].values.pop(), "not every value"),
    (FITS, set_to(lambda r: value(r, "size", "1"), available=True), "wrong availability"),
    (FITS, set_to(lambda r: value(r, "lid", "flat"), available=False), "wrong availability"),
    (FITS, lambda r: value(r, "size", "1").ClearField("conflicts"), "0 conflicts"),
    (FITS, set_to(lambda r: too_weak(r).reasons[0], rule="small"), "untrue conflict"),
    (FITS, lambda r: too_weak(r).choices.append("lid"), "spare choice lid"),
    (FITS, lambda r: too_weak(r).choices.append("colour"), "not a choice"),
    (FITS, lambda r: too_weak(r).reasons.add(rule="small"), "spare rule small"),
    (FITS, set_to(lambda r: too_weak(r).reasons[0], limit=2), "closest candidate"),
    (FITS, lambda r: r.recommendations.reverse(), "ranks before"),
    (FITS, lambda r: r.recommendations.pop(), "wrong page length"),
    (FITS, lambda r: r.recommendations[1].CopyFrom(r.recommendations[0]), "a kind twice"),
    (FITS, lambda r: r.recommendations[0].choices.update(lid="flat"), "not honoured"),
    (FITS, lambda r: r.recommendations[0].assumed.append("size"), "wrong assumed"),
    (FITS, set_to(lambda r: r.recommendations[1], verified=True), "wrong verified"),
    (FITS, set_to(strength, outcome=OUTCOME_PASSED), "wrong outcome"),
    (FITS, set_to(lambda r: r, next_page_token="more"), "wrong next_page_token"),
    (CLASH, set_to(lambda r: not_made(r).reasons[0], rule="lids"), "do not suffice"),
    (CLASH, lambda r: not_made(r).reasons.add(rule="lids"), "spare rule lids"),
    (CLASH, lambda r: r.ClearField("repairs"), "0 repairs"),
    (CLASH, lambda r: r.repairs[0].changes.update(size="1", colour="red"), "invalid repair"),
    (CLASH, lambda r: r.repairs[0].changes.update(size="3", colour="blue"), "not the fewest"),
    (CLASH, lambda r: r.repairs[0].input_changes.update(load=1), "may not change"),
    (HOPELESS, lambda r: r.ClearField("closest"), "neither a repair nor"),
    (RED, set_to(lambda r: too_weak(r).reasons[0], limit=4), "closest candidate"),
    (RED, as_alternative(lambda r: too_weak(r).reasons[0], colour="blue"), "alternative first"),
    (GREEN, set_to(of_the_blue_box, limit=2), "closest candidate"),
    (GREEN, as_alternative(of_the_blue_box, colour="red"), "closest candidate"),
    (GREEN, as_alternative(of_the_blue_box, colour="green"), "departs from no choice"),
    (GREEN, set_to(of_the_blue_box, message="Too weak."), "message and alternative"),
    (GREEN, lambda r: value(r, "size", "1").conflicts.reverse(), "out of order"),
    (GREEN, lambda r: value(r, "size", "1").conflicts.pop(0), "alternative first"),
    (GREEN, lambda r: [as_own(r), value(r, "size", "1").conflicts.pop(0)], "does not say so"),
]


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    return Service([PACK.write(tmp_path_factory.mktemp("box"))])


@pytest.mark.parametrize(
    ("question", "corrupt", "complaint"), CORRUPTIONS, ids=[each[2] for each in CORRUPTIONS]
)
def test_a_corrupted_response_is_refused(service, question, corrupt, complaint):
    application, choices = question
    model = PackModel(PACK, space_of(PACK), application, verified_only=False)
    request = ConfigureRequest(family="box", choices=choices)
    request.application.update(application)
    response = service.configure(request)
    judge_configure(model, request, response)

    corrupt(response)
    with pytest.raises(AssertionError, match=complaint):
        judge_configure(model, request, response)


VERDICT_CORRUPTIONS = [
    (FITS, lambda r: r.reasons.add(rule="strong"), "although it is valid"),
    (RED, lambda r: r.ClearField("reasons"), "not the rules that reject"),
    (RED, lambda r: r.reasons.add(rule="small"), "not the rules that reject"),
    (RED, set_to(lambda r: r.reasons[0], limit=4), "not its own numbers"),
    (RED, as_alternative(lambda r: r.reasons[0], colour="blue"), "not about the configuration"),
    (GREEN, lambda r: r.ClearField("reasons"), "for no reason"),
    (GREEN, lambda r: r.reasons.extend(r.conflicts[-1].reasons), "not why it is not made"),
]


@pytest.mark.parametrize(
    ("question", "corrupt", "complaint"),
    VERDICT_CORRUPTIONS,
    ids=[each[2] for each in VERDICT_CORRUPTIONS],
)
def test_a_corrupted_verdict_is_refused(service, question, corrupt, complaint):
    application, choices = question
    model = PackModel(PACK, space_of(PACK), application, verified_only=False)
    request = ValidateRequest(family="box", choices=choices, application=application)
    response = service.validate(request)
    judge_validate(model, choices, response)

    corrupt(response)
    with pytest.raises(AssertionError, match=complaint):
        judge_validate(model, choices, response)


POLE = Pack(
    {
        "options": {"size": {"values": ["1", "2"], "type": "number"}},
        "inputs": {"length": {"max": 9, "product": {"repair_from": "6"}}, "load": {"default": 1}},
        "requirements": [{"id": "long", "when": "length > 5", "input": "load", "at_least": "2"}],
        "rules": [
            {"id": "long", "actual": "length", "at_least": "6"},
            {"id": "strong", "actual": "load", "at_most": "size"},
        ],
    },
    {},
)


@pytest.mark.parametrize(
    ("repairs", "complaint"),
    [
        ([], "0 repairs"),
        ([Repair(input_changes={"length": 6})], "invalid repair"),
        ([Repair(changes={"size": "2"}, input_changes={"length": 10})], "is refused"),
    ],
)
def test_a_wrong_repair_of_an_input_is_refused(repairs, complaint):
    model, choices = PackModel(POLE, space_of(POLE), {"length": 3}, False), {"size": "1"}
    judge_repairs(model, choices, [Repair(changes={"size": "2"}, input_changes={"length": 6})])
    with pytest.raises(AssertionError, match=complaint):
        judge_repairs(model, choices, repairs)
