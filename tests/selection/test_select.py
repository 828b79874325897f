import pytest

from axisfit import NotFoundError, RequestError, RevisionError
from axisfit.service import Service
from axisfit.v1.configuration_pb2 import OUTCOME_FAILED
from axisfit.v1.configurator_pb2 import SelectRequest
from tests.selection.hoists import ROPE, lifting, write


@pytest.fixture
def select(toys):
    def ask(application, families=("rope", "chain", "pump"), **fields):
        return toys.select(SelectRequest(application=application, families=families, **fields))

    return ask


def sizes(configurations):
    return [(each.family, each.choices["diameter_mm"]) for each in configurations]


def verdict(response, family):
    return next(each for each in response.families if each.family == family)


def test_families_stand_side_by_side_smallest_first(select):
    found = select(lifting(60)).recommendations
    assert sizes(found) == [
        ("chain", "6"),
        ("rope", "8"),
        ("chain", "10"),
        ("rope", "12"),
        ("rope", "16"),
    ]
    assert {each.choices["finish"] for each in found} == {"zinc"}


def test_each_has_its_governing_check_and_margin(select):
    chain, rope = select(lifting(60, speed_m_s=9.5), sizes_per_family=1).recommendations
    assert (chain.governing_rule, chain.margin) == ("line.load", pytest.approx(1 - 60 / 72))
    assert (rope.governing_rule, rope.margin) == ("line.speed", pytest.approx(0.05))


def test_a_fit_does_not_govern(tmp_path):
    fit = "  - {id: hole, actual: diameter_mm, at_most: 8, fit: true, message: Too thick.}\n"
    write(tmp_path, rope=ROPE.replace("rules:\n", "rules:\n" + fit))
    (found,) = Service([tmp_path]).select(SelectRequest(application=lifting(32))).recommendations
    assert (found.governing_rule, found.margin) == ("line.load", 0.5)
    assert (found.checks[0].limit, found.checks[0].HasField("utilisation")) == (8, False)


def test_a_size_that_lost_says_why(select):
    rope = verdict(select(lifting(60)), "rope")
    assert (rope.applies, rope.configuration_count) == (True, "8")
    assert [value.available for value in rope.sizes.values] == [False, True, True, True, True]
    (reason,) = rope.sizes.values[0].conflicts[0].reasons
    assert reason.message == "The load is 60 N; the line holds 16 N."


def test_a_family_that_lost_says_why(select):
    response = select(lifting(300))
    assert sizes(response.recommendations) == [("rope", "20")]
    assert not response.nearest_misses
    assert verdict(response, "chain").conflicts[0].reasons[0].limit == 200
    pump = verdict(response, "pump")
    assert not pump.applies
    assert pump.message == "It takes no load_n. It is sized by a head in lifts."


def test_where_nothing_fits_the_nearest_misses_say_how_far_off_they_are(select):
    response = select(lifting(500), sizes_per_family=2)
    assert not response.recommendations
    misses = response.nearest_misses
    assert sizes(misses) == [("rope", "20"), ("rope", "16"), ("chain", "10"), ("chain", "6")]
    expected = [1 - 500 / holds for holds in (400, 256, 200, 72)]
    assert [miss.margin for miss in misses] == pytest.approx(expected)
    assert {miss.checks[0].outcome for miss in misses} == {OUTCOME_FAILED}


def test_an_input_that_a_family_lacks_is_never_dropped_in_silence(select):
    response = select(lifting(60, drum_mm=100), sizes_per_family=1)
    chain, rope = response.recommendations
    assert verdict(response, "chain").ignored_inputs == ["drum_mm"]
    assert [(a.needs_review, "drum_mm" in a.message) for a in chain.advisories] == [(True, True)]
    assert not rope.advisories


def test_verified_only_leaves_out_what_lacks_a_figure(select):
    response = select(lifting(60, speed_m_s=1), verified_only=True)
    assert {each.family for each in response.recommendations} == {"rope"}


@pytest.mark.parametrize(
    ("application", "where", "words"),
    [
        (lifting(60, drum=1), "application.drum", 'did you mean "drum_mm"'),
        ({"lifts": [{"lod_n": 1}]}, "application.lifts[0].lod_n", 'did you mean "load_n"'),
        (lifting(60, drum_mm=-1), "application.drum_mm", "must be above 0"),
        (lifting(60, flow_l_min=-1), "application.flow_l_min", "must be above 0"),
        ({"lifts": [{"load_n": "3 mm"}]}, "application.lifts[0].load_n", "mm"),
        ({"lifts": [{"load_n": 1, "head_m": 1}]}, "application", "no family applies"),
        ({}, "application", "It needs a load in lifts"),
    ],
)
def test_bad_input_names_its_field(select, application, where, words):
    with pytest.raises(RequestError) as caught:
        select(application)
    assert caught.value.faults[0].where == where
    assert words in caught.value.faults[0].message


def test_an_unknown_family_and_too_many_sizes_are_refused(select):
    with pytest.raises(NotFoundError, match=r'families\[0\].*did you mean "rope"'):
        select(lifting(1), families=["ropes"])
    with pytest.raises(RequestError, match="sizes_per_family"):
        select(lifting(1), sizes_per_family=101)


def test_the_revision_covers_the_families_considered(select):
    both, one = select(lifting(1), ["rope", "chain"]), select(lifting(1), ["rope"])
    assert one.revision == one.families[0].revision != both.revision
    assert select(lifting(1), ["chain", "rope"], revision=both.revision) == both
    with pytest.raises(RevisionError):
        select(lifting(1), ["rope"], revision=both.revision)
