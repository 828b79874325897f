import pytest

from axisfit.v1.configurator_pb2 import ConfigureRequest, SelectRequest, ValidateRequest
from tests.selection.hoists import lifting


@pytest.fixture
def envelope(toys):
    def ask(family, diameter, application):
        request = ValidateRequest(
            family=family,
            choices={"diameter_mm": diameter},
            application=application,
            with_envelope=True,
        )
        return {each.name: each for each in toys.validate(request).configuration.envelope}

    return ask


def test_the_factor_is_rounded_down_and_names_the_rule(envelope):
    (load,) = envelope("rope", "8", lifting(60)).values()
    assert (load.name, load.factor, load.rule) == ("load", 1.066, "line.load")  # 64 / 60
    assert "holds 64" in load.message


def test_a_configuration_at_its_limit_cannot_grow(envelope):
    assert envelope("rope", "8", lifting(64))["load"].factor == 1


def test_growth_ends_at_the_first_failure_though_it_would_hold_again(envelope):
    speed = envelope("rope", "8", lifting(60, speed_m_s=1))["speed"]
    assert (speed.factor, speed.rule) == (3, "line.whip")


def test_no_end_in_sight_names_what_is_not_checked(envelope):
    found = envelope("chain", "6", lifting(60, speed_m_s=5))
    assert not found["speed"].HasField("factor")
    assert found["speed"].unchecked_rules == ["line.speed"]
    assert not found["load"].unchecked_rules


def test_an_invalid_configuration_has_none(envelope):
    assert envelope("rope", "4", lifting(60)) == {}


def test_it_is_for_the_best_and_only_on_request(toys):
    def factors(response):
        return [[h.factor for h in each.envelope] for each in response.recommendations]

    request = ConfigureRequest(family="rope", application=lifting(32))
    assert factors(toys.configure(request)) == [[], [], []]
    request.with_envelope = True
    assert factors(toys.configure(request)) == [[2], [], []]
    across = SelectRequest(application=lifting(32), sizes_per_family=2, with_envelope=True)
    assert factors(toys.select(across)) == [[2.25], [2], [], []]
