"""The service against the naive models of the motors, the gearboxes and the axes."""

import math
import random

import pytest

from axisfit.v1.configuration_pb2 import Outcome
from axisfit.v1.configurator_pb2 import ConfigureRequest, ValidateRequest
from tests.agreement.harness import examine, seeds, show
from tests.naive.axis.applications import braking_application, random_application
from tests.naive.axis.classes import Checked
from tests.naive.axis.model import MOTORS, AxisModel
from tests.naive.axis.screws import SCREWS
from tests.naive.axis.train import Train
from tests.naive.gearbox import model as gearbox
from tests.naive.gearbox.rules import GEARBOXES
from tests.naive.judge.numbers import close, shows
from tests.naive.requests import mostly_solvable, random_request
from tests.naive.servo_motor import model as motor
from tests.naive.verdict import NOT_APPLICABLE

PARTS = {
    "servo_motor": (motor.MotorModel, motor.random_application),
    "gearbox": (gearbox.GearboxModel, gearbox.random_application),
}
CHECKED_RESULTS = {
    "motor.peak_torque": "peak_torque_nm",
    "motor.rms_torque": "rms_torque_nm",
    "motor.inertia_ratio": "inertia_ratio",
}


@pytest.mark.parametrize("seed", seeds(20))
@pytest.mark.parametrize("family", PARTS)
def test_a_part_on_its_own_agrees(service, family, seed):
    rng, (kind, draw) = random.Random(seed), PARTS[family]
    model = mostly_solvable(rng, lambda: kind(draw(rng), rng.random() < 0.25))
    examine(service, model, random_request(rng, family, model))


@pytest.mark.parametrize("seed", seeds(2))
@pytest.mark.parametrize("family", SCREWS)
def test_the_axes_around_one_screw_agree(service, family, seed):
    rng = random.Random(f"{family} {seed}")
    model, screw, verified_only = _with_a_valid_screw(rng, SCREWS[family])
    axes = list(model.around(screw))
    valid = [axis for axis in axes if model.admits(axis.verdicts)]

    choices = {f"screw.{name}": value for name, value in screw.items()}
    request = ConfigureRequest(
        family=family,
        choices=choices,
        application=model.application,
        verified_only=verified_only,
        explain_options=["gearbox.model", "motor.model", "motor.brake"],
    )
    show(request)
    response = service.configure(request)
    assert response.configuration_count == str(len(valid))
    for option in (each for each in response.options if each.name in request.explain_options):
        available = {axis.choices[option.name] for axis in valid}
        assert {each.value for each in option.values if each.available} == available
        for each in (each for each in option.values if not each.available):
            _judge_conflict(model, axes, option.name, each)

    by_choices = {frozenset(axis.choices.items()): axis for axis in valid}
    offered = [by_choices[frozenset(each.choices.items())] for each in response.recommendations]
    best = {}
    for axis in sorted(valid, key=lambda axis: axis.drive_rank):
        best.setdefault(axis.gearbox == "none", axis.drive_rank)
    assert [axis.drive_rank for axis in offered] == list(best.values())
    for axis, configuration in zip(offered, response.recommendations, strict=True):
        _judge_axis(model, axis, configuration)

    axis = rng.choice(axes)
    one = ValidateRequest(family=family, choices=axis.choices, application=model.application)
    one.verified_only = verified_only
    answer = service.validate(one)
    assert answer.valid == model.admits(axis.verdicts)
    _judge_axis(model, axis, answer.configuration)


@pytest.mark.parametrize("seed", seeds(60))
@pytest.mark.parametrize("family", SCREWS)
def test_a_class_of_screws_never_asks_less_than_one_of_them(family, seed):
    """The other tests hold the checks to these figures, and the results to the exact ones."""
    rng, screws = random.Random(f"class {family} {seed}"), SCREWS[family]
    application = rng.choice([random_application, braking_application])(rng)
    sizing, screw = AxisModel(screws.model, None, application).screws.sizing, screws.draw(rng)
    exact = Train(sizing, screw, application)
    checked = Checked(exact, screw)
    pairs = [(checked.gearbox_load(), exact.gearbox_load())]
    for model in "none", *rng.sample(sorted(GEARBOXES), 3):
        one = rng.choice(MOTORS)
        pairs.append((checked.motor_load(model, one), exact.motor_load(model, one)))
    for rounded, own in pairs:
        for name in (name for name in own if name.endswith(("_nm", "_kg_cm2"))):
            assert rounded[name] >= own[name] * (1 - 1e-12), f"{name} of {screw} in {application}"


@pytest.mark.parametrize("family", SCREWS)
@pytest.mark.parametrize("seed", seeds(2))
def test_no_check_is_below_the_result_where_the_axis_lowers_or_brakes(service, family, seed):
    rng = random.Random(f"braking {family} {seed}")
    application, screw = braking_application(rng), SCREWS[family].draw(rng)
    model = AxisModel(SCREWS[family].model, SCREWS[family].can_be_driven, application)
    wanted = "TQ 070 1 3" if seed % 2 else "none", "SGM7A-15A"
    axis = next(a for a in model.around(screw) if (a.gearbox, a.motor["model"]) == wanted)
    request = ValidateRequest(family=family, choices=axis.choices, application=application)
    show(request)
    configuration = service.validate(request).configuration
    _judge_axis(model, axis, configuration)


def _with_a_valid_screw(rng, screws):
    """An application, and a screw that keeps its own rules in it."""
    while True:
        verified_only = screws.can_be_verified and rng.random() < 0.25
        application = random_application(rng)
        model = AxisModel(screws.model, screws.can_be_driven, application, verified_only)
        for screw in (screws.draw(rng) for _ in range(30)):
            if model.admits(model.screw_verdicts(screw)):
                return model, screw, verified_only


def _judge_conflict(model, axes, option, value):
    """Around this screw, a conflict's rules alone must reject every axis with the value."""
    assert value.conflicts, f"no reason for {value.value}"
    for conflict in value.conflicts:
        rules = {reason.rule for reason in conflict.reasons}
        assert all(reason.message for reason in conflict.reasons)
        for axis in (axis for axis in axes if axis.choices[option] == value.value):
            named = {name: axis.verdicts[name] for name in rules.intersection(axis.verdicts)}
            assert not model.admits(named), f"{rules} do not reject {axis.choices}"


def _judge_axis(model, axis, configuration):
    checks = {check.rule: check for check in configuration.checks}
    verdicts = model.screw_verdicts(axis.screw) | axis.verdicts
    assert set(checks) <= {*verdicts, "motor.brake.offered"}
    for name, verdict in verdicts.items():
        outcome = Outcome.Name(checks[name].outcome) if name in checks else NOT_APPLICABLE
        assert outcome in (verdict.outcome, *verdict.also), f"{name} on {axis.choices}"
        if name in checks and outcome == verdict.outcome:
            assert shows(checks[name], verdict), f"{checks[name]}: expected {verdict}"
    assert configuration.verified == (not any(each.lacks_figure for each in verdicts.values()))
    # The rules by which the motor or the gearbox is sized are never open unnoticed.
    torques = {
        "motor.peak_torque",
        "motor.rms_torque",
        "gearbox.peak_torque",
        "gearbox.mean_torque",
    }
    unchecked = {name for name in torques if verdicts[name].lacks_figure}
    assert torques.intersection(configuration.unchecked_requirements) == unchecked
    for name, expected in axis.results.items():
        shown = configuration.results.get(name, math.nan)
        assert math.isnan(shown) if expected is None else close(shown, expected), name
    for rule, result in CHECKED_RESULTS.items():
        if checks[rule].HasField("actual") and result in configuration.results:
            assert checks[rule].actual >= configuration.results[result] * (1 - 1e-12), rule
