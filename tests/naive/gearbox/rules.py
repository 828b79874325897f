"""What a gearbox must do. `load` holds the family's inputs, as stated or from an axis."""

from tests.naive.catalogue import table
from tests.naive.clauses import LACKS_INPUT, fits, require
from tests.naive.model import Rulebook
from tests.naive.servo_motor.rules import unless_incomplete, within
from tests.naive.verdict import NOT_APPLICABLE, Verdict, all_of

GEARBOXES = {gearbox.model: gearbox for gearbox in table("gearbox", "gearboxes")}
RULES = Rulebook()


def _of_a_gearbox(name):
    """Adds a rule that says nothing of the model "none"."""

    def register(verdict):
        @RULES.add(name, "model")
        def rule(load, row):
            if row["model"] == "none":
                return Verdict(NOT_APPLICABLE)
            return verdict(load, GEARBOXES[row["model"]])

    return register


def _torque(load, name, listed):
    return unless_incomplete(load, within(load, name, listed)) if name in load else LACKS_INPUT


@RULES.add("wanted", "model")
def _wanted(load, row):
    return require(load.get("may_be_none") or row["model"] != "none")


@_of_a_gearbox("peak_torque")
def _peak_torque(load, gearbox):
    return _torque(load, "peak_torque_nm", gearbox.acceleration_torque_nm)


@_of_a_gearbox("mean_torque")
def _mean_torque(load, gearbox):
    return _torque(load, "mean_torque_nm", gearbox.rated_torque_nm)


@_of_a_gearbox("top_speed")
def _top_speed(load, gearbox):
    return within(load, "top_speed_rpm", gearbox.max_speed_rpm, gearbox.ratio)


@_of_a_gearbox("mean_speed")
def _mean_speed(load, gearbox):
    return within(load, "mean_speed_rpm", gearbox.rated_speed_rpm, gearbox.ratio)


@RULES.add("ratio", "model")
def _ratio(load, row):
    ratio, stated = GEARBOXES[row["model"]].ratio, {"ratio_min", "ratio_max"} & {*load}
    return all_of([fits(ratio, load[name], at_least=name == "ratio_min") for name in stated])
