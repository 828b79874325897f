"""Conflicts: true, minimal, and with the numbers of the closest candidate."""

from tests.naive.judge.numbers import shows
from tests.naive.verdict import FAILED


def judge_conflicts(model, choices, target, conflicts):
    """Why `target`, a value or nothing, cannot go with `choices`."""
    assert conflicts, f"0 conflicts for {target}"
    assert len(conflicts) <= 3 or not target, f"{len(conflicts)} conflicts for {target}"
    cited = [([reason.rule for reason in each.reasons], [*each.choices]) for each in conflicts]
    lengths = [len(rules) + len(names) for rules, names in cited]
    assert lengths == sorted(lengths), f"the longer conflict first for {target}: {cited}"
    distinct = {(frozenset(rules), frozenset(names)) for rules, names in cited}
    assert len(distinct) == len(cited), f"a conflict twice for {target}: {cited}"

    for conflict, (rules, names) in zip(conflicts, cited, strict=True):
        where = f"for {target}: {rules} with {names}"
        assert set(names) <= set(choices), f"cites what is not a choice {where}"
        assert set(rules) <= {*model.rules, *model.background}, f"cites no known rule {where}"
        assert len({*rules, *names}) == len(rules) + len(names), f"cites something twice {where}"
        fixed = {name: choices[name] for name in names} | target
        _judge_logic(model, set(rules), names, fixed, where)
        for reason in conflict.reasons:
            assert reason.message, f"no message {where}"
            if reason.rule not in model.background:
                candidates = model.satisfying(set(rules) - {reason.rule}, fixed)
                _judge_numbers(reason, model.verdicts(reason.rule, candidates), where)


def _judge_logic(model, rules, names, fixed, where):
    assert not model.satisfying(rules, fixed).any(), f"untrue conflict {where}"
    for name in names:
        rest = {other: value for other, value in fixed.items() if other != name}
        assert model.satisfying(rules, rest).any(), f"spare choice {name} {where}"
    for rule in rules - model.background:
        assert model.satisfying(rules - {rule}, fixed).any(), f"spare rule {rule} {where}"
    if rules <= model.background:
        # The reader of a rule that uses a table's figures may need that table named, or may not.
        cited = {
            table for rule in rules & {*model.rules} for table in model.rules[rule].figures_from
        }
        assert not model.possible(rules | cited, fixed), f"the rules named do not suffice {where}"
        for rule in rules - cited:
            assert model.possible(rules - {rule}, fixed), f"spare rule {rule} {where}"


def _judge_numbers(reason, verdicts, where):
    # A candidate that fails by no ratio cannot be ranked, so it may be taken for the closest.
    shares = [each.utilisation if each.outcome == FAILED else None for each in verdicts]
    lowest = min((share for share in shares if share is not None), default=0)
    closest = [
        verdict
        for verdict, share in zip(verdicts, shares, strict=True)
        if share is None or share <= lowest * (1 + 1e-9)
    ]
    if not reason.HasField("actual") and any(each.lacks_figure for each in closest):
        return
    assert any(shows(reason, verdict) for verdict in closest), (
        f"not the numbers of the closest candidate {where}\n{reason}expected {closest[0]}"
    )
