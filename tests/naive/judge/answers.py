"""Whole responses."""

from tests.naive.judge.configurations import judge_configuration
from tests.naive.judge.conflicts import judge_conflicts
from tests.naive.judge.reasons import judge_own_reasons
from tests.naive.judge.recommendations import judge_recommendations
from tests.naive.judge.repairs import judge_repairs
from tests.naive.model import agree

DEFAULT_PAGE_SIZE = 3


def judge_configure(model, request, response, earlier=()):
    """`earlier` holds the recommendations of the pages before this one."""
    choices = dict(request.choices)
    assert response.revision
    assert response.configuration_count == str(model.count(choices)), "wrong count"
    _judge_options(model, request, response.options)

    page = response.recommendations
    left = judge_recommendations(model, choices, page, earlier)
    assert len(page) == min(request.page_size or DEFAULT_PAGE_SIZE, left), "wrong page length"
    assert bool(response.next_page_token) == (left > len(page)), "wrong next_page_token"

    _judge_way_out(model, choices, response)
    if left or earlier or response.repairs:
        assert not response.HasField("closest"), "closest beside something better"
    elif model.satisfying([], {}).any():
        assert response.HasField("closest"), "neither a repair nor the closest candidate"
    if response.HasField("closest"):
        judge_configuration(model, response.closest)


def judge_validate(model, choices, response):
    """`choices` are those of the request and of its order code together."""
    assert response.revision
    assert response.valid == model.valid(choices).any(), "wrong valid"
    _judge_way_out(model, choices, response)
    judge_own_reasons(model, choices, response)
    if response.valid:
        judge_recommendations(model, choices, [response.configuration])
    elif response.HasField("configuration"):
        assert agree(choices, response.configuration.choices), "a choice was not honoured"
        judge_configuration(model, response.configuration)
    else:
        assert not model.satisfying([], choices).any(), "its parts exist, yet it is left out"


def _judge_way_out(model, choices, response):
    if model.knows_text:
        assert [each.id for each in response.requirements] == model.applied, "wrong requirements"
    if model.valid(choices).any():
        assert not response.conflicts, "conflicts although something fits"
        assert not response.repairs, "repairs although something fits"
    else:
        judge_conflicts(model, choices, {}, response.conflicts)
        judge_repairs(model, choices, response.repairs)


def _judge_options(model, request, options):
    listed = [(option.name, each.value) for option in options for each in option.values]
    defined = [(name, value) for name, values in model.options.items() for value in values]
    assert sorted(listed) == sorted(defined), "not every value is listed once"
    assert listed == defined or not model.knows_text, "values out of order"

    for option in options:
        others = {name: value for name, value in request.choices.items() if name != option.name}
        asked = not request.explain_options or option.name in request.explain_options
        for each in option.values:
            target = {option.name: each.value}
            assert each.chosen == (request.choices.get(option.name) == each.value), "wrong chosen"
            available = model.valid(others | target).any()
            assert each.available == available, f"wrong availability of {target}"
            if available or request.skip_reasons or not asked:
                assert not each.conflicts, f"needless conflicts for {target}"
            else:
                judge_conflicts(model, others, target, each.conflicts)
