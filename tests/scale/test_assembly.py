"""Rules between a PLSA, 20 gearboxes and 30 motors, against the PLSA's own results."""

import itertools

from axisfit.service import Service
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.scale import invented

APPLICATION = {
    "duty_cycle": [{"force_n": 30000, "speed_rpm": 600, "share_pct": 100}],
    "stroke_mm": 900,
}


def test_the_drives_that_fit_a_screw_follow_from_its_results(tmp_path):
    gearboxes, motors = invented.axis(tmp_path)
    service = Service([tmp_path])

    def configure(family, choices):
        request = {"family": family, "choices": choices, "application": APPLICATION}
        return service.configure(ConfigureRequest(skip_reasons=True, **request))

    screws = configure("plsa", {}).recommendations
    assert len(screws) == 3
    for screw in screws:
        torque, speed, mass = map(
            screw.results.get, ["drive_torque_nm", "top_speed_rpm", "screw_mass_kg"]
        )
        fitting = [
            (gearbox, motor)
            for gearbox, motor in itertools.product(gearboxes.values(), motors.values())
            if torque <= min(gearbox[1], motor[0] * gearbox[0])
            and speed * gearbox[0] <= motor[1]
            and 8 * mass / gearbox[0] ** 2 + gearbox[2] <= 5 * motor[2]
        ]
        answer = configure("axis", {f"screw.{name}": v for name, v in screw.choices.items()})
        assert 0 < int(answer.configuration_count) == len(fitting) < 600
        best = answer.recommendations[0].choices
        found = gearboxes[best["gearbox.size"]], motors[best["motor.size"]]
        assert found == min(fitting, key=lambda pair: (pair[0][1], pair[1][0]))


def test_a_large_part_may_be_absent_or_repeated(tmp_path):
    text = """
parts:
  screw: {family: plsa, count: {min: 0, max: 2}}
rules:
  - {id: mass, actual: sum(screw.screw_mass_kg), at_most: 1000, message: m}
"""
    invented.write(tmp_path, "twin", text)
    service = Service([tmp_path])
    asked = {"application": APPLICATION, "skip_reasons": True}
    answers = (service.configure(ConfigureRequest(family=f, **asked)) for f in ("plsa", "twin"))
    one, twin = (int(answer.configuration_count) for answer in answers)
    assert twin == 1 + one + one**2 > 1
