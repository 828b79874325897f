"""Recommendations: each is the best valid configuration of a kind not yet offered."""

from tests.naive.judge.configurations import judge_configuration
from tests.naive.model import NO_VALUE, agree, keeps


def judge_recommendations(model, choices, page, earlier=()):
    """Returns the number of kinds that were left to offer before this page."""
    offered = {model.kind(model.row_of(each)) for each in earlier}
    rows = model.rows(model.valid(choices))
    rivals = [(model.rank(row), model.kind(row), row) for row in rows]
    left = len({kind for _, kind, _ in rivals} - offered)
    values_left = {
        name: [
            v for v in values if keeps(choices.get(name, v), v) and model.count(choices | {name: v})
        ]
        for name, values in model.options.items()
    }

    for configuration in page:
        row = model.row_of(configuration)
        assert model.valid(row).any(), f"recommends what is not valid: {row}"
        assert agree(row, choices), f"a choice was not honoured: {row}"
        judge_configuration(model, configuration)
        assert model.kind(row) not in offered, f"a kind twice: {row}"
        _judge_assumed(model, row, values_left, configuration.assumed)
        rank = model.rank(row)
        for rival_rank, kind, rival in rivals:
            if rival_rank <= rank and kind not in offered:
                better = rival_rank < rank or _place(model, rival) < _place(model, row)
                assert not better, f"{rival} at {rival_rank} ranks before {row} at {rank}"
        offered.add(model.kind(row))

    ids = [each.id for each in (*earlier, *page) if each.id]
    assert len(set(ids)) == len(ids), "two products with one id"
    return left


def _judge_assumed(model, row, values_left, assumed):
    expected = [
        name
        for name, values in values_left.items()
        if row[name] not in (NO_VALUE, model.unasked.get(name)) and len(values) > 1
    ]
    assert sorted(assumed) == sorted(expected), f"wrong assumed for {row}"


def _place(model, row):
    """Absence comes first, then the default, then the other values in their order."""
    if not model.knows_text:
        return []
    return [
        [NO_VALUE, model.defaults.get(name), *model.options[name]].index(row[name])
        for name in model.tie_order
    ]
