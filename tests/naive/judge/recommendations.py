"""Recommendations: each is the best valid configuration of a kind not yet offered."""

from tests.naive.judge.configurations import judge_configuration
from tests.naive.model import agree


def judge_recommendations(model, choices, page, earlier=()):
    """Returns the number of kinds that were left to offer before this page."""
    offered = {model.kind(dict(each.choices)) for each in earlier}
    rows = model.rows(model.valid(choices))
    rivals = [(model.rank(row), model.kind(row), row) for row in rows]
    left = len({kind for _, kind, _ in rivals} - offered)
    open_options = {
        name
        for name, values in model.options.items()
        if name not in choices and sum(model.valid(choices | {name: v}).any() for v in values) > 1
    }

    for configuration in page:
        judge_configuration(model, configuration)
        row = dict(configuration.choices)
        assert model.valid(row).any(), f"recommends what is not valid: {row}"
        assert agree(choices, row), f"a choice was not honoured: {row}"
        assert model.kind(row) not in offered, f"a kind twice: {row}"
        assert sorted(configuration.assumed) == sorted(open_options), "wrong assumed"
        rank = model.rank(row)
        for rival_rank, kind, rival in rivals:
            if rival_rank <= rank and kind not in offered:
                better = rival_rank < rank or _place(model, rival) < _place(model, row)
                assert not better, f"{rival} at {rival_rank} ranks before {row} at {rank}"
        offered.add(model.kind(row))

    ids = [each.id for each in (*earlier, *page) if each.id]
    assert len(set(ids)) == len(ids), "two products with one id"
    return left


def _place(model, row):
    """Ties go by the options that the ranking reads, then those with no default, then the rest."""
    if not model.knows_text:
        return []
    names = sorted(
        model.options, key=lambda n: 0 if n in model.ranked_options else 1 + (n in model.defaults)
    )
    return [
        -1 if row[name] == model.defaults.get(name) else model.options[name].index(row[name])
        for name in names
    ]
