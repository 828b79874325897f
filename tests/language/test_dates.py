"""Values that start and end on a day."""

import pytest

from axisfit.errors import RequestError
from axisfit.v1.records_pb2 import RECHECK_STATUS_INVALID, RECHECK_STATUS_UNCHANGED
from tests.language.shop import Shop, fault, states

SEALS = """
options:
  seal:
    values:
      T3: {title: cold, valid_until: 2026-06-30, successor: T5}
      N3: standard
      T5: {valid_from: 2026-01-01, valid_until: 2030-12-31, successor: T7}
      T7: {valid_from: 2030-01-01}
  extras:
    multiple: true
    values: {old: {valid_until: 2026-06-30, successor: new}, other: , new: }
"""


@pytest.fixture
def shop(tmp_path):
    return Shop(tmp_path, pump=SEALS)


@pytest.mark.parametrize(
    ("day", "offered"),
    [
        ("2025-12-31", "T3 N3"),
        ("2026-01-01", "T3 N3 T5"),
        ("2026-06-30", "T3 N3 T5"),
        ("2026-07-01", "N3 T5"),
    ],
)
def test_both_days_are_included(shop, day, offered):
    answer = shop.configure(day=day)
    assert answer.day == day
    assert [v for v, state in states(answer, "seal").items() if state.available] == offered.split()


@pytest.mark.parametrize(("day", "heir"), [("2026-07-01", "T5"), ("2031-01-01", "T7")])
def test_the_repair_offers_the_successor_and_not_the_neighbour(shop, day, heir):
    answer = shop.validate({"seal": "T3"}, day=day)
    [reason] = answer.reasons
    assert reason.rule == "seal.dates"
    assert reason.message == "Seal T3 is discontinued after 2026-06-30; its successor is T5."
    assert dict(answer.repairs[0].changes) == {"seal": heir}


@pytest.mark.parametrize("more", [{}, {"extras.new": "no"}])
def test_a_member_is_swapped_for_its_successor(shop, more):
    [repair] = shop.validate({"extras.old": "yes"} | more, day="2026-07-01").repairs
    assert dict(repair.changes) == {"extras.old": "no", "extras.new": "yes"}


def test_recheck_tells_what_has_ended_by_a_day(shop):
    record = shop.record({"seal": "T3"}, day="2026-03-01")
    before, after = (shop.recheck(record, day=day) for day in ("2026-06-30", "2026-07-01"))
    assert before.status == RECHECK_STATUS_UNCHANGED
    assert [advisory.id for advisory in before.configuration.advisories] == ["seal.ends"]
    assert after.status == RECHECK_STATUS_INVALID
    assert dict(after.repairs[0].changes) == {"seal": "T5"}


def test_a_page_token_holds_for_one_day(shop):
    token = shop.configure(day="2026-03-01", page_size=1).next_page_token
    with pytest.raises(RequestError, match="page_token"):
        shop.configure(day="2026-07-01", page_token=token)


def test_a_day_that_is_none_is_refused(shop):
    with pytest.raises(RequestError, match="day: expected a date as YYYY-MM-DD"):
        shop.configure(day="2026-02-30")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("successor: T7", "successor: T3", "in a circle: T3 -> T5 -> T3"),
        ("successor: T7", "successor: X", 'no value "X"'),
        ("2030-12-31", "2025-12-31", "ends before it starts"),
        ("2030-12-31", "31.12.2030", "expected a date as YYYY-MM-DD"),
        ("valid_until: 2030-12-31, ", "", 'needs "valid_until"'),
    ],
)
def test_faults(tmp_path, old, new, words):
    assert words in fault(tmp_path, pump=SEALS.replace(old, new))
