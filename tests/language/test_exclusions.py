"""Anything but these."""

import pytest

from axisfit.errors import RequestError
from tests.language.shop import Shop, cited, states

ROPES = """
options:
  rope: {values: [hemp, nylon, steel]}
  drum: {values: [small, large]}
rules:
  - {id: bend, when: drum == "small", require: rope == "hemp", message: "{rope} cannot bend."}
"""
NO_HEMP = {"rope": ["hemp"]}


@pytest.fixture
def shop(tmp_path):
    return Shop(tmp_path, hoist=ROPES)


def test_an_excluded_value_is_not_available_counted_or_recommended(shop):
    answer = shop.configure(exclude=NO_HEMP)
    assert answer.configuration_count == "2"
    assert [each.choices["rope"] for each in answer.recommendations] == ["nylon", "steel"]
    [own], [other] = (
        states(answer, "rope")["hemp"].conflicts,
        states(answer, "drum")["small"].conflicts,
    )
    assert cited(own) == (["rope.excluded"], ["rope"])
    assert cited(other) == (["bend"], ["rope"])
    assert other.reasons[0].message == "nylon cannot bend."


def test_a_repair_lifts_an_exclusion_unless_it_is_kept(shop):
    def repairs(**fields):
        answer = shop.configure({"drum": "small"}, NO_HEMP, **fields)
        return sorted(change for repair in answer.repairs for change in repair.changes.items())

    assert repairs() == [("drum", "large"), ("rope", "hemp")]
    assert repairs(keep_choices=["rope"]) == [("drum", "large")]


def test_excluding_every_value_leaves_nothing(shop):
    [conflict] = shop.configure(exclude={"drum": ["small", "large"]}).conflicts
    assert cited(conflict) == (["drum.excluded"], ["drum"])


@pytest.mark.parametrize(
    ("exclude", "words"),
    [
        ({"rope": ["steel"]}, "is also the choice"),
        ({"rope": ["stel"]}, 'did you mean "steel"'),
        ({"rope": []}, "is empty"),
        ({"roap": ["hemp"]}, 'no option "roap"'),
    ],
)
def test_bad_exclusions(shop, exclude, words):
    with pytest.raises(RequestError, match=words):
        shop.configure({"rope": "steel"}, exclude)
