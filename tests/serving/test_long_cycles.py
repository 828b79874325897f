"""A logged duty cycle. Repeating a cycle's rows changes nothing, so the short one is the oracle."""

import tracemalloc

import pytest

from axisfit.service import Service
from benchmarks.nuisances import long_cycle


@pytest.mark.parametrize(
    "family", ["plsa", "ball_screw", "ball_spline", "roller_bearing", "ball_screw_assembly"]
)
def test_ten_thousand_rows_give_the_short_cycles_answer_in_little_memory(family):
    short, request = long_cycle(family, 10_000)
    short.with_envelope = request.with_envelope = True
    service = Service()
    expected = service.configure(short)

    if family == "ball_screw":  # it has the most candidates, and tracing is slow
        tracemalloc.start()
    try:
        answer = service.configure(request)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert answer.configuration_count == expected.configuration_count != "0"
    best, short_best = answer.recommendations[0], expected.recommendations[0]
    assert best.id == short_best.id
    figures = [[check.utilisation for check in each.checks] for each in (best, short_best)]
    assert figures[0] == pytest.approx(figures[1])
    assert dict(best.results) == pytest.approx(dict(short_best.results))
    assert best.envelope == short_best.envelope != []
    assert peak < 150e6
