"""What gearbox and motor are checked with: the figures for the class that a screw falls in."""

import math

from tests.naive.axis.train import Train


class Checked:
    """Has the loads of a `Train`, rounded up. Behind a gearbox, the motor's classes are coarser."""

    def __init__(self, train, screw):
        d0 = train.sizing.screw(screw).d0
        self._fine = _class_of(train, screw, d0 / 100, math.sqrt(2), 50)
        self._coarse = _class_of(train, screw, d0 / 25, 2, 100)

    def gearbox_load(self):
        train, margin = self._fine
        return train.gearbox_load(margin)

    def motor_load(self, model, motor):
        train, margin = self._fine if model == "none" else self._coarse
        return train.motor_load(model, motor, margin)


def _class_of(train, screw, first_drag, growth, step_mm):
    """The train at the class's middle drag, and what half its range does at the output."""
    low, high = 0, first_drag
    while train.duty.shaft().drag > high * (1 + 1e-10):
        low, high = high, high * growth
    length = _length(train.sizing, screw, step_mm) if train.duty.has_screw_inertia else None
    middle = Train(train.sizing, screw, train.application, (low + high) / 2, length)
    return middle, (high - low) / 2 / train.stage / train.given("gear_efficiency", 1)


def _length(sizing, screw, step_mm):
    if sizing.given("length_mm"):
        return sizing.given("length_mm")
    nut = sizing.nut(screw)
    ends = sizing.end_lengths(screw) - sizing.own_ends(screw) + sizing.ends_rounded_by(screw)
    fixed = step_mm * math.ceil((math.ceil(nut.length + 2 * nut.le) + ends) / step_mm)
    return math.ceil(sizing.given("stroke_mm")) + sizing.given("own_ends_length_mm", 0) + fixed
