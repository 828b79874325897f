"""Reasons: whose figures they give, and whether they say so."""

from tests.naive.judge.numbers import shows
from tests.naive.model import keeps
from tests.naive.verdict import FAILED

ALTERNATIVE = "For the nearest alternative ("


def is_about_an_alternative(model, conflict):
    return any(each.alternative for each in conflict.reasons if each.rule not in model.background)


def judge_wording(reason, choices, where):
    assert reason.message, f"no message {where}"
    says_so = reason.message.startswith(ALTERNATIVE)
    assert says_so == bool(reason.alternative), f"message and alternative disagree {where}"
    for name, value in reason.alternative.items():
        assert not keeps(choices.get(name, value), value), f"{name} departs from no choice {where}"


def judge_candidate(model, reason, candidates, choices, where):
    """`candidates` are the rows that satisfy the rest of the reason's conflict."""
    departed = {}
    for name in (name for name in model.options if name in choices):
        keeping = candidates & model.space.having({name: choices[name]})
        if keeping.any():
            candidates = keeping
        else:
            departed[name] = choices[name]
    where = f"{where}\n{reason}"
    alternative = dict(reason.alternative)
    assert set(alternative) <= set(departed), f"gives up a choice that can be kept {where}"
    if model.knows_text:
        assert set(alternative) <= model.may_read(reason.rule), f"not read {where}"

    closest = _closest(model.verdicts(reason.rule, candidates))
    named = model.cases(reason.rule, candidates & model.space.having(alternative))
    alike = set(closest)
    meant = [part for part, verdict in named if verdict in alike and _may_give(reason, verdict)]
    assert meant, f"not the numbers of the closest candidate {where}expected {closest[0]}"
    unnamed = {name: choice for name, choice in departed.items() if name not in alternative}
    assert not all(model.depends_on(reason.rule, part, unnamed) for part in meant), (
        f"about an alternative in {sorted(unnamed)}, and does not say so {where}"
    )


def judge_own_reasons(model, choices, response):
    """The `reasons` of a response that gives the verdict on one product."""
    reasons = list(response.reasons)
    if response.valid:
        assert not reasons, "reasons although it is valid"
    elif response.HasField("configuration"):
        row = model.row_of(response.configuration)
        verdicts = {name: rule.verdict(row) for name, rule in model.rules.items()}
        rejecting = [name for name, verdict in verdicts.items() if not model.admits(verdict)]
        cited = sorted(reason.rule for reason in reasons)
        assert cited == sorted(rejecting), f"not the rules that reject {row}: {cited}"
        for reason in reasons:
            assert not reason.alternative, f"not about the configuration itself:\n{reason}"
            judge_wording(reason, {}, f"in {reason}")
            assert _may_give(reason, verdicts[reason.rule]), f"not its own numbers:\n{reason}"
    else:
        cited = {reason.rule for reason in reasons}
        assert cited, "invalid for no reason"
        assert cited <= model.background, f"not why it is not made: {cited}"
        # A bundled family has tables that say the same, and one sentence is given only once.
        for table in model.space.tables if model.knows_text else ():
            if not model.possible({table}, choices):
                assert table in cited, f"{table} excludes it, but is not among {cited}"
        figures = model.implied_by(cited)
        assert not model.possible(cited | figures, choices), f"{cited} do not exclude it"


def _closest(verdicts):
    # A candidate that fails by no ratio cannot be ranked, so it may be taken for the closest.
    shares = [each.utilisation if each.outcome == FAILED else None for each in verdicts]
    lowest = min((share for share in shares if share is not None), default=0)
    return [
        verdict
        for verdict, share in zip(verdicts, shares, strict=True)
        if share is None or share <= lowest * (1 + 1e-9)
    ]


def _may_give(reason, verdict):
    if verdict.lacks_figure:
        return not reason.HasField("actual") and not reason.HasField("limit")
    return shows(reason, verdict)
