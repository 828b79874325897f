"""Repairs: valid, of the fewest changes, and there whenever one can be."""

import math

from tests.naive.model import combinations


def judge_repairs(model, choices, repairs, keep=()):
    fewest = _fewest_changes(model, choices, keep)
    if easier := model.with_best_input():
        fewest = min(fewest, 1 + _fewest_changes(easier, choices, keep))
    if not model.best_input_is_best:
        # Another value of the input may take fewer changes, and it may or may not be found.
        fewest = min([fewest, *(len(each.changes) + len(each.input_changes) for each in repairs)])
    assert bool(repairs) == (fewest < math.inf), f"{len(repairs)} repairs; {fewest} changes help"
    distinct = {frozenset([*each.changes.items(), *each.input_changes.items()]) for each in repairs}
    assert len(distinct) == len(repairs), "a repair twice"

    for repair in repairs:
        changes, inputs = dict(repair.changes), dict(repair.input_changes)
        assert set(changes) <= set(choices), f"changes what is not a choice: {changes}"
        assert not set(changes) & set(keep), f"changes what is to be kept: {changes}"
        repaired = model.with_inputs(inputs) if inputs else model
        assert not repaired.refused, f"a repair that is refused: {inputs}"
        valid = repaired.rows(repaired.valid(choices | changes))
        assert valid, f"invalid repair: {changes} {inputs}"
        assert len(changes) + len(inputs) == fewest, f"not the fewest changes: {changes} {inputs}"
        _judge_order_code(repaired, valid, choices | changes, repair.order_code)


def _fewest_changes(model, choices, keep):
    kept = sum(model.space.having({name: value}).astype(int) for name, value in choices.items())
    valid = model.valid({name: choices[name] for name in keep})
    return len(choices) - int((kept * valid).max()) if valid.any() else math.inf


def _judge_order_code(model, valid, choices, code):
    """It must be that of a best configuration, whatever its free options are."""
    best = min(map(model.rank, valid))
    free = [name for name in model.space.free if name not in choices]
    rests = combinations(model.options, free)
    rows = (row | rest | choices for row in valid if model.rank(row) == best for rest in rests)
    assert any(model.order_code(row) == code for row in rows), f"wrong repaired code {code!r}"
