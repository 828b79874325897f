"""Whole responses."""

from tests.naive.judge.configurations import judge_configuration
from tests.naive.judge.conflicts import judge_conflicts
from tests.naive.judge.products import judge_requirements
from tests.naive.judge.reasons import judge_own_reasons
from tests.naive.judge.recommendations import judge_recommendations
from tests.naive.judge.repairs import judge_repairs
from tests.naive.model import NO_VALUE, agree

DEFAULT_PAGE_SIZE = 3


def left_by_exclusions(model, request):
    left = {}
    for each in request.exclusions:
        before = left.get(each.option, model.space.domains[each.option])
        left[each.option] = frozenset(before) - set(each.values)
    return left


def choices_of(model, request):
    """An exclusion counts as a choice."""
    return left_by_exclusions(model, request) | dict(request.choices)


def judge_configure(model, request, response, earlier=()):
    """`earlier` holds the recommendations of the pages before this one."""
    choices = choices_of(model, request)
    assert response.revision
    assert response.day == request.day or not request.day, "wrong day"
    assert response.configuration_count == str(model.count(choices)), "wrong count"
    _judge_options(model, request, response.options)

    page = response.recommendations
    left = judge_recommendations(model, choices, page, earlier)
    assert len(page) == min(request.page_size or DEFAULT_PAGE_SIZE, left), "wrong page length"
    assert bool(response.next_page_token) == (left > len(page)), "wrong next_page_token"

    _judge_way_out(
        model, choices, response, request.keep_choices, left_by_exclusions(model, request)
    )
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
        assert agree(model.row_of(response.configuration), choices), "a choice was not honoured"
        judge_configuration(model, response.configuration)
    else:
        assert not model.satisfying([], choices).any(), "its parts exist, yet it is left out"


def _judge_way_out(model, choices, response, keep=(), left=None):
    if model.knows_text:
        judge_requirements(model, response.requirements)
    if model.valid(choices).any():
        assert not response.conflicts, "conflicts although something fits"
        assert not response.repairs, "repairs although something fits"
    else:
        judge_conflicts(model, choices, {}, response.conflicts)
        judge_repairs(model, choices, response.repairs, keep, left)


def _judge_options(model, request, options):
    listed = [(option.name, each.value) for option in options for each in option.values]
    defined = [(name, value) for name, values in model.options.items() for value in values]
    assert sorted(listed) == sorted(defined), "not every value is listed once"
    assert listed == defined or not model.knows_text, "values out of order"

    choices, left = choices_of(model, request), left_by_exclusions(model, request)
    for option in options:
        others = {name: value for name, value in choices.items() if name != option.name}
        asked = not request.explain_options or option.name in request.explain_options
        for each in option.values:
            target = {option.name: each.value}
            assert each.chosen == (request.choices.get(option.name) == each.value), "wrong chosen"
            excluded = each.value not in left.get(option.name, [each.value])
            available = not excluded and model.valid(others | target).any()
            assert each.available == available, f"wrong availability of {target}"
            if available or request.skip_reasons or not asked:
                assert not each.conflicts, f"needless conflicts for {target}"
            else:
                judge_conflicts(model, others, target, each.conflicts, excluded)
        _judge_absence(model, [choices, others, left | others], option)


def _judge_absence(model, readings, option):
    """The option's own choice and exclusion may be counted or not."""
    may_lack = NO_VALUE in model.space.domains[option.name]
    answers = [
        may_lack
        and model.valid(fixed).any()
        and not (model.valid(fixed) & ~model.space.having({option.name: NO_VALUE})).any()
        for fixed in readings
    ]
    assert option.absent in answers, f"wrong absent of {option.name}"
