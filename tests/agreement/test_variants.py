"""The service against the scalar evaluator, on random packs with variants and with parts."""

import pytest

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.agreement.cases import cases, generated
from tests.agreement.harness import examine, show
from tests.naive.judge.ranges import judge_ranges
from tests.naive.packs.applications import refused
from tests.naive.packs.questions import any_application, questions


@pytest.mark.parametrize(("kind", "seed"), cases())
def test_answers_agree(kind, seed, tmp_path, merging):
    merging(seed)
    rng, pack, space = generated(kind, seed)
    service = Service([pack.write(tmp_path)])
    for model, request in questions(rng, pack, space, 4):
        examine(service, model, request)

    for _ in range(5):
        application = any_application(rng, pack)
        show(request := ValidateRequest(family="toy", application=application))
        if refused(pack, application):
            with pytest.raises(RequestError):
                service.validate(request)
        else:
            service.validate(request)


@pytest.mark.parametrize(("kind", "seed"), cases(variants=8, assemblies=3))
def test_ranges_agree(kind, seed, tmp_path, merging):
    merging(seed)
    rng, pack, space = generated(kind, seed)
    service = Service([pack.write(tmp_path)])
    for model, request in questions(rng, pack, space, 2):
        request.with_ranges = request.skip_reasons = True
        show(request)
        judge_ranges(model, request, service.configure(request).ranges)
