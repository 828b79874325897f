"""A "did you mean" that is followed blindly must do no harm."""

import pytest

from axisfit.errors import RequestError
from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest

SERVICE = Service()


def refusal(name):
    with pytest.raises(RequestError) as error:
        SERVICE.configure(ConfigureRequest(family="plsa", application={name: 1}))
    return str(error.value)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("stroke", "stroke_mm"),
        ("strok_mm", "stroke_mm"),
        ("Stroke_m", "stroke_mm"),
        ("lifeh", "life_h"),
        ("life_hours", "life_h"),
        ("static_froce_n", "static_force_n"),
        ("max_backlash_mm", "backlash_max_mm"),
        ("temp_max_c", "temperature_max_c"),
        ("verticle", "vertical"),
    ],
)
def test_a_slip_gets_the_name(typed, meant):
    assert f'did you mean "{meant}"?' in refusal(typed)


@pytest.mark.parametrize(
    "typed",
    [
        "gear_backlash",
        "process_force_n",
        "radial_force_n",
        "dynamic_safety",
        "motor_power_kw",
        "mass_kg",
        "life_km",
        "temperature_max_f",
    ],
)
def test_another_thing_gets_none(typed):
    assert refusal(typed).endswith("that there are is like it")
