"""Every axis around a few screws, with each rule's verdict on it."""

import math
from typing import NamedTuple

from tests.naive.axis.classes import Checked
from tests.naive.axis.train import OWN_INPUTS, Train
from tests.naive.clauses import LACKS_FIGURE, at_most, covers, require
from tests.naive.gearbox import rules as gearboxes
from tests.naive.model import combinations
from tests.naive.servo_motor import rules as motors
from tests.naive.servo_motor.model import OPTIONS

MOTORS = [row for row in combinations(OPTIONS, OPTIONS) if motors.is_offered(row)]


class Axis(NamedTuple):
    """One screw, gearbox and motor. `verdicts` has all rules but the screw's own."""

    screw: dict
    gearbox: str
    motor: dict
    train: Train
    verdicts: dict

    @property
    def choices(self):
        parts = {"screw": self.screw, "gearbox": {"model": self.gearbox}, "motor": self.motor}
        return {f"{part}.{name}": value for part in parts for name, value in parts[part].items()}

    @property
    def drive_rank(self):
        """What decides between axes with one screw."""
        motor = motors.MOTORS[self.motor["model"]]
        top_rpm = self.train.top_rpm * gearboxes.GEARBOXES[self.gearbox].ratio
        return (
            motors.rotor(self.motor) is None,
            self.gearbox != "none",
            round(top_rpm, 8) > motor.rated_speed_rpm,
            self.motor["brake"] == "yes",
            motor.rated_torque_nm,
        )

    @property
    def results(self):
        load, rotor = self.train.motor_load(self.gearbox, self.motor), motors.rotor(self.motor)
        inertia = None if load["loads_incomplete"] else load["load_inertia_kg_cm2"]
        known = inertia and rotor
        return {
            "motor_speed_rpm": load["top_speed_rpm"],
            "peak_torque_nm": load["peak_torque_nm"] if known else None,
            "rms_torque_nm": load["rms_torque_nm"] if known else None,
            "load_inertia_kg_cm2": inertia,
            "inertia_ratio": inertia / rotor if known else None,
        }


class AxisModel:
    """`screw_model` makes the screw's model, and `can_be_driven` judges the forms of its ends."""

    def __init__(self, screw_model, can_be_driven, application, verified_only=False):
        self.application, self._can_be_driven = application, can_be_driven
        of_screw = {name: value for name, value in application.items() if name not in OWN_INPUTS}
        of_screw = {name.removeprefix("screw."): value for name, value in of_screw.items()}
        self.screws = screw_model(of_screw, verified_only)

    def screw_verdicts(self, screw):
        return {f"screw.{name}": rule.verdict(screw) for name, rule in self.screws.rules.items()}

    def admits(self, verdicts):
        return all(map(self.screws.admits, verdicts.values()))

    def around(self, screw):
        """The axes with this screw, valid or not."""
        train = Train(self.screws.sizing, screw, self.application)
        checked = Checked(train, screw)
        output = checked.gearbox_load()
        for model in gearboxes.GEARBOXES:
            shared = _of_part("gearbox", gearboxes.RULES, output, {"model": model})
            shared |= self._demands(train, screw, model)
            for motor in MOTORS:
                load = checked.motor_load(model, motor)
                own = _of_part("motor", motors.RULES, load, motor)
                own |= self._holding(train, model, motor)
                yield Axis(screw, model, motor, train, shared | own)

    def _holding(self, train, model, motor):
        given, listed = self.application.get, motors.MOTORS[motor["model"]]
        if given("static_force_n") is None or given("load_held_elsewhere"):
            return {}
        turns = train.stage * gearboxes.GEARBOXES[model].ratio
        of_motor = listed.peak_torque_nm * (100 - given("torque_reserve_pct", 20)) / 100
        of_brake = (listed.brake_torque_nm or 0) / 1.5 if motor["brake"] == "yes" else 0
        needed = train.duty.holding(abs(given("static_force_n"))) / turns
        return {"axis.holding_torque": at_most(needed, max(of_motor, of_brake))}

    def _demands(self, train, screw, model):
        given, gearbox = self.application.get, gearboxes.GEARBOXES[model]
        verdicts = {"axis.journal": require(self._can_be_driven(screw))}
        if given("temperature_min_c") is not None or given("temperature_max_c") is not None:
            verdicts["axis.temperature"] = LACKS_FIGURE
        pull, staged = given("belt_force_n"), given("gear_ratio") or given("gear_efficiency")
        if (given("belt_drive") and not pull) or (staged and pull is None):
            verdicts["axis.belt_force"] = LACKS_FIGURE
        if staged or pull or given("belt_drive"):
            if given("rigidity_min_n_um"):
                verdicts["axis.rigidity"] = LACKS_FIGURE
            if given("backlash_max_mm") is not None:
                verdicts["axis.belt_backlash"] = LACKS_FIGURE
        if self.screws.sizing.lacks_bearing_friction(screw):
            verdicts["axis.bearing_friction"] = LACKS_FIGURE
        mm_per_arcmin = train.duty.lead / train.stage / (360 * 60)
        if model != "none" and given("backlash_max_mm") is not None:
            of_nut = self.screws.sizing.nut(screw).backlash
            verdicts["axis.backlash"] = (
                LACKS_FIGURE
                if of_nut is None
                else at_most(
                    of_nut + gearbox.backlash_arcmin * mm_per_arcmin, given("backlash_max_mm")
                )
            )
        if model != "none" and given("rigidity_min_n_um"):
            metres_per_radian = train.duty.lead / train.stage / 1000 / math.tau
            force_per_arcmin = gearbox.stiffness_nm_per_arcmin / metres_per_radian
            rigidity = force_per_arcmin / (1000 * mm_per_arcmin)
            verdicts["axis.gearbox_rigidity"] = covers(rigidity, given("rigidity_min_n_um"))
            verdicts["axis.rigidity"] = LACKS_FIGURE
        return verdicts


def _of_part(part, rules, load, row):
    return {f"{part}.{name}": verdict(load, row) for name, (_, verdict) in rules.items()}
