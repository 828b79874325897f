"""The Configure call."""

from collections.abc import Container, Mapping, Sequence
from itertools import islice

from axisfit.engine.ranking import ranked
from axisfit.engine.reasons import Explainer
from axisfit.engine.repairs import closest
from axisfit.errors import unknown
from axisfit.service import paging
from axisfit.service.families import Compiled
from axisfit.service.fields import Fields
from axisfit.service.question import Question, add_conflicts
from axisfit.v1 import configurator_pb2 as api


def configure(family: Compiled, request: api.ConfigureRequest) -> api.ConfigureResponse:
    """Every value's state, and the best configurations or else what stands in their way."""
    pack, fields = family.pack, Fields(family.pack)
    choices = fields.choices(request.choices)
    application = fields.application(request.application)
    for index, name in enumerate(request.explain_options):
        if name not in pack.options:
            fields.refuse(f"explain_options[{index}]", unknown("option", name, pack.options))
    fields.stop_if_faulty()
    page = paging.Page(request, pack.revision)

    question = Question(family, application, request.verified_only)
    case, chosen = question.case, family.model.vocabulary.encode(choices)
    count, available = case.count(chosen), case.available(chosen)
    response = api.ConfigureResponse(
        revision=pack.revision, configuration_count=str(count), requirements=question.requirements
    )
    explainer = Explainer(case, chosen)
    explained = () if request.skip_reasons else set(request.explain_options or pack.options)
    _add_options(family, chosen, available, explainer, explained, response)
    if count:
        solutions = ranked(case, case.solver, case.rules | case.pins(chosen))
        assumed = question.assumed(chosen, available)
        for codes in islice(solutions, page.start, page.end):
            question.describe(codes, assumed, response.recommendations.add())
        if next(solutions, None) is not None:
            response.next_page_token = page.next_token()
        return response
    add_conflicts(explainer.nothing_fits(), response.conflicts)
    question.add_repairs(choices, response.repairs)
    if not response.repairs and (nearest := closest(case, chosen)) is not None:
        question.describe_invalid(nearest, chosen, response.closest)
    return response


def _add_options(
    family: Compiled,
    chosen: Mapping[int, int],
    available: Sequence[list[int]],
    explainer: Explainer,
    explained: Container[str],
    response: api.ConfigureResponse,
) -> None:
    vocabulary = family.model.vocabulary
    for option, definition in enumerate(vocabulary.options):
        add = response.options.add(name=definition.name).values.add
        possible = set(available[option])
        for value in definition.values:
            code = vocabulary.codes[option][value]
            state = add(value=value, available=code in possible, chosen=chosen.get(option) == code)
            if code not in possible and definition.name in explained:
                add_conflicts(explainer.rejected(option, code), state.conflicts)
