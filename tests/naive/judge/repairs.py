"""Repairs: valid, of the fewest changes, and there whenever one can be."""

import math

from tests.naive.model import agree, combinations, keeps


def judge_repairs(model, choices, repairs, keep=(), left=None):
    """`left` has the values that each exclusion leaves."""
    successions = [
        each
        for each in model.successions(choices)
        if not set(each) & set(keep) and agree(dict([*each.items()][-1:]), left or {})
    ]
    with_successor = [
        1 + _fewest_changes(model, choices | each, [*keep, *each]) for each in successions
    ]
    fewest = min([_fewest_changes(model, choices, keep), *with_successor])
    if easier := model.with_best_input():
        fewest = min(fewest, 1 + _fewest_changes(easier, choices, keep))
    if not model.best_input_is_best:
        # Another value of the input may take fewer changes, and it may or may not be found.
        fewest = min([fewest, *(_size(each, successions) for each in repairs)])
    assert bool(repairs) == (fewest < math.inf), f"{len(repairs)} repairs; {fewest} changes help"
    distinct = {frozenset([*each.changes.items(), *each.input_changes.items()]) for each in repairs}
    assert len(distinct) == len(repairs), "a repair twice"

    for repair in repairs:
        changes, inputs = dict(repair.changes), dict(repair.input_changes)
        allowed = set(choices).union(*_made(successions, repair))
        assert set(changes) <= allowed, f"changes what is not a choice: {changes}"
        assert not set(changes) & set(keep), f"changes what is to be kept: {changes}"
        repaired = model.with_inputs(inputs) if inputs else model
        assert not repaired.refused, f"a repair that is refused: {inputs}"
        valid = repaired.rows(repaired.valid(choices | changes))
        assert valid, f"invalid repair: {changes} {inputs}"
        assert _size(repair, successions) == fewest, f"not the fewest changes: {changes} {inputs}"
        assert not any(keeps(choices.get(n), changes[n]) for n in changes), f"no change: {changes}"
        _judge_order_code(repaired, valid, choices | changes, repair.order_code)

    if repairs and fewest in with_successor:
        assert _made(successions, repairs[0]), f"the first repair takes none of {successions}"


def _made(successions, repair):
    return [each for each in successions if each.items() <= dict(repair.changes).items()]


def _size(repair, successions):
    """To swap a member of a list for its successor is one change."""
    heirs = {name for each in _made(successions, repair) for name in list(each)[1:]}
    return len(repair.changes) + len(repair.input_changes) - len(heirs)


def _fewest_changes(model, choices, keep):
    kept = sum(model.space.having({name: value}).astype(int) for name, value in choices.items())
    valid = model.valid({name: choices[name] for name in keep})
    return len(choices) - int((kept * valid).max()) if valid.any() else math.inf


def _judge_order_code(model, valid, choices, code):
    """It must be that of a best configuration, whatever its free options are."""
    best = min(map(model.rank, valid))
    free = [name for name in model.space.free if name not in choices]
    rests = combinations(model.options, free)
    rests = [rest | {n: choices[n] for n in model.space.free if n in choices} for rest in rests]
    rows = (row | rest for row in valid if model.rank(row) == best for rest in rests)
    assert any(model.order_code(row) == code for row in rows), f"wrong repaired code {code!r}"
