"""What a motor must do. `load` holds the family's inputs, as stated or from an axis."""

from tests.naive.catalogue import table
from tests.naive.clauses import LACKS_FIGURE, LACKS_INPUT, at_most, require
from tests.naive.model import Rulebook
from tests.naive.verdict import NOT_APPLICABLE, Verdict, all_of

MOTORS = {motor.model: motor for motor in table("servo_motor", "motors")}
RULES = Rulebook()


def rotor(row):
    motor = MOTORS[row["model"]]
    return motor.inertia_with_brake_kg_cm2 if row["brake"] == "yes" else motor.inertia_kg_cm2


def is_offered(row):
    """Every bundled motor comes without a brake."""
    return row["brake"] == "no" or rotor(row) is not None


def within(load, name, bound, factor=1):
    """A stated figure against a listed one; either may be lacking."""
    if bound is None:
        return LACKS_FIGURE
    return at_most(factor * abs(load[name]), bound) if name in load else LACKS_INPUT


def unless_incomplete(load, *clauses):
    return all_of([*clauses, *[LACKS_FIGURE] * bool(load.get("loads_incomplete"))])


def _can_fall(load):
    return load.get("load_can_fall") or load.get("holding_torque_nm")


@RULES.add("speed", "model")
def _speed(load, row):
    return within(load, "top_speed_rpm", MOTORS[row["model"]].max_speed_rpm)


def _torque(load, row, name, listed):
    if name not in load:
        return LACKS_INPUT
    clauses = [within(load, name, listed * (100 - load.get("torque_reserve_pct", 20)) / 100)]
    if "top_speed_rpm" not in load:
        clauses.append(LACKS_INPUT)
    elif round(abs(load["top_speed_rpm"]), 8) > MOTORS[row["model"]].rated_speed_rpm:
        clauses.append(LACKS_FIGURE)
    return unless_incomplete(load, *clauses, *[LACKS_FIGURE] * (rotor(row) is None))


@RULES.add("peak_torque", "model", "brake")
def _peak_torque(load, row):
    return _torque(load, row, "peak_torque_nm", MOTORS[row["model"]].peak_torque_nm)


@RULES.add("rms_torque", "model", "brake")
def _rms_torque(load, row):
    return _torque(load, row, "rms_torque_nm", MOTORS[row["model"]].rated_torque_nm)


@RULES.add("inertia_ratio", "model", "brake")
def _inertia_ratio(load, row):
    if rotor(row) is None:
        return LACKS_FIGURE
    most = load.get("inertia_ratio_max") or MOTORS[row["model"]].inertia_ratio_limit or 10
    return unless_incomplete(load, within(load, "load_inertia_kg_cm2", most, 1 / rotor(row)))


@RULES.add("brake.needed", "brake")
def _brake_needed(load, row):
    return require(row["brake"] == "yes") if _can_fall(load) else Verdict(NOT_APPLICABLE)


@RULES.add("brake.torque", "model", "brake")
def _brake_torque(load, row):
    if row["brake"] == "no" or not _can_fall(load):
        return Verdict(NOT_APPLICABLE)
    return within(load, "holding_torque_nm", MOTORS[row["model"]].brake_torque_nm, 1.5)
