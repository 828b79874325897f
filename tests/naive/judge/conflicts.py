"""Conflicts: true, minimal, and those about the user's own choices first."""

from tests.naive.judge.reasons import is_about_an_alternative, judge_candidate, judge_wording


def judge_conflicts(model, choices, target, conflicts, excluded=False):
    """Why `target`, a value or nothing, cannot go with `choices`. It may itself be `excluded`."""
    hopeless = [name for name, choice in choices.items() if choice == frozenset()]
    by_exclusion = [([f"{name}.excluded"], [name]) for name in [*hopeless, *[*target] * excluded]]
    assert conflicts, f"0 conflicts for {target}"
    assert len(conflicts) <= 3 or not target, f"{len(conflicts)} conflicts for {target}"
    cited = [([reason.rule for reason in each.reasons], [*each.choices]) for each in conflicts]
    places = [
        (is_about_an_alternative(model, c), len(c.reasons) + len(c.choices)) for c in conflicts
    ]
    assert places == sorted(places), f"conflicts out of order for {target}: {cited}"
    leading = [reason for reason in conflicts[0].reasons if reason.rule not in model.background]
    assert not any(each.alternative for each in leading), f"an alternative first for {target}"
    distinct = {(frozenset(rules), frozenset(names)) for rules, names in cited}
    assert len(distinct) == len(cited), f"a conflict twice for {target}: {cited}"

    for conflict, (rules, names) in zip(conflicts, cited, strict=True):
        where = f"for {target}: {rules} with {names}"
        if (rules, names) in by_exclusion:
            assert conflict.reasons[0].message, f"no message {where}"
            continue
        assert set(names) <= set(choices), f"cites what is not a choice {where}"
        assert set(rules) <= {*model.rules, *model.background}, f"cites no known rule {where}"
        assert len({*rules, *names}) == len(rules) + len(names), f"cites something twice {where}"
        fixed = {name: choices[name] for name in names} | target
        _judge_logic(model, set(rules), names, fixed, where)
        for reason in conflict.reasons:
            judge_wording(reason, choices, where)
            if reason.rule not in model.background:
                candidates = model.satisfying(set(rules) - {reason.rule}, fixed)
                judge_candidate(model, reason, candidates, choices, where)


def _judge_logic(model, rules, names, fixed, where):
    assert not model.satisfying(rules, fixed).any(), f"untrue conflict {where}"
    for name in names:
        rest = {other: value for other, value in fixed.items() if other != name}
        assert model.satisfying(rules, rest).any(), f"spare choice {name} {where}"
    for rule in rules - model.background:
        assert model.satisfying(rules - {rule}, fixed).any(), f"spare rule {rule} {where}"
    if rules <= model.background:
        cited = model.implied_by(rules)
        assert not model.possible(rules | cited, fixed), f"the rules named do not suffice {where}"
        for rule in rules - cited:
            assert model.possible(rules - {rule}, fixed), f"spare rule {rule} {where}"
