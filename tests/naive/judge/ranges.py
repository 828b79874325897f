"""Ranges: a value is in one exactly if something fits with it."""

import functools
import itertools
import math

from tests.naive.judge.answers import choices_of

# Generated packs compare their lengths with numbers below this.
_FURTHEST = 14


def judge_ranges(model, request, ranges):
    inputs = {name: entry for name, entry in model.inputs.items() if "product" in entry}
    assert sorted(each.input for each in ranges) == sorted(inputs), "not every product input"
    choices = choices_of(model, request)
    for each in ranges:
        assert each.step == _step(inputs[each.input]), f"wrong step of {each.input}"
        _judge_intervals(model, choices, each)


def _step(entry):
    width = entry.get("max", math.inf) - entry.get("min", entry.get("above", -math.inf))
    return entry.get("step") or (10 ** math.floor(math.log10(width / 1000)) if width < 1000 else 1)


def _judge_intervals(model, choices, found):
    name, step, entry = found.input, found.step, model.inputs[found.input]
    ends = [
        (
            each.min if each.HasField("min") else -math.inf,
            each.max if each.HasField("max") else math.inf,
        )
        for each in found.intervals
    ]
    gaps = [after[0] - before[1] for before, after in itertools.pairwise(ends)]
    assert all(gap > 1.5 * step for gap in gaps), f"intervals of {name} that touch: {ends}"

    @functools.cache
    def at(value):
        return model.varied({name: value})

    def fits(value):
        return not at(value).refused and at(value).count(choices) > 0

    # A fine grid is tried in whole units, and on both sides of each end.
    start, stride = (entry.get("min", 0), step) if "step" in entry else (0, 1)
    values = [start + index * stride for index in range(-1, int(_FURTHEST / stride))]
    values += [end for pair in ends for end in pair if math.isfinite(end)]
    for value in values:
        listed = any(low <= value <= high for low, high in ends)
        assert listed == fits(value), f"wrong range of {name} at {value}: {ends}"

    for interval, (low, high) in zip(found.intervals, ends, strict=True):
        for reasons, beyond in (interval.below, low - step), (interval.above, high + step):
            assert bool(reasons) == math.isfinite(beyond), f"no reason for {name} at {beyond}"
            if reasons:
                value = round(beyond, 9)
                assert not fits(value), f"wrong range of {name} at {value}: {ends}"
                _judge_reasons(at(value), choices, name, {each.rule for each in reasons})


def _judge_reasons(model, choices, name, cited):
    if model.refused:
        assert cited == {f"application.{name}"}, f"wrong reasons for a refused {name}: {cited}"
    else:
        assert cited <= {*model.rules, *model.background}, f"wrong reasons for {name}: {cited}"
        assert not model.satisfying(cited, choices).any(), f"wrong reasons for {name}: {cited}"
