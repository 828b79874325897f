"""Puts questions to the service and its answers to the judge.

AXISFIT_TEST_SCALE=10 runs ten times as many seeds. A seed is the same case at any scale.
"""

import copy
import os

from google.protobuf import text_format

from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.naive.judge import judge_configure, judge_validate
from tests.naive.judge.configurations import judge_configuration


def seeds(count):
    return range(round(count * float(os.environ.get("AXISFIT_TEST_SCALE", "1"))))


def show(request):
    """Pytest prints this beside a failure."""
    print(text_format.MessageToString(request, as_one_line=True))


def validate(service, **fields):
    """The answer of Validate, with the request shown."""
    show(request := ValidateRequest(**fields))
    return service.validate(request)


def examine(service, model, request):
    """Judges Configure, its second page, and Validate on the same choices; returns the answers."""
    show(request)
    first = service.configure(request)
    judge_configure(model, request, first)
    answers = [first]

    if first.next_page_token:
        following = copy.deepcopy(request)
        following.page_token = first.next_page_token
        answers.append(service.configure(following))
        judge_configure(model, following, answers[-1], earlier=first.recommendations)

    question = ValidateRequest(
        family=request.family,
        choices=request.choices,
        application=request.application,
        verified_only=request.verified_only,
        day=request.day,
    )
    answers.append(service.validate(question))
    judge_validate(model, dict(request.choices), answers[-1])
    return answers


def examine_one(service, family, model, row):
    """Judges one whole configuration, valid or not; returns each rule with its outcome."""
    response = validate(service, family=family, choices=row, application=model.application)
    assert response.valid == model.valid(row).any(), "wrong valid"
    judge_configuration(model, response.configuration)
    return {(name, rule.verdict(row).outcome) for name, rule in model.rules.items()}
