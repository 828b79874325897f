"""The service against the scalar evaluator, on random packs with derived lists and tables."""

import pytest

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ValidateRequest
from tests.agreement.cases import generated, list_cases
from tests.agreement.harness import examine, seeds, show
from tests.naive.packs.applications import refused
from tests.naive.packs.lists import list_application
from tests.naive.packs.model import PackModel
from tests.naive.packs.questions import any_request
from tests.naive.packs.variants import DAYS


@pytest.mark.parametrize(("kind", "seed"), list_cases(seeds))
def test_answers_agree(kind, seed, tmp_path, merging):
    merging(seed)
    rng, pack, space = generated(kind, seed)
    service, derived = Service([pack.write(tmp_path)]), 0
    while derived < 2:
        if refused(pack, application := list_application(rng, pack)):
            show(request := ValidateRequest(family="toy", application=application))
            with pytest.raises(RequestError):
                service.validate(request)
        else:
            model = PackModel(pack, space, application, False, rng.choice(DAYS))
            examine(service, model, any_request(rng, model))
            derived += "steps" in application
