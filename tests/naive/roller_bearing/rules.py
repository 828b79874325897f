"""The rules of a roller bearing. None reads an option but the model."""

from tests.naive.clauses import (
    LACKS_FIGURE,
    LACKS_INPUT,
    NOT_ASKED,
    at_most,
    covers,
    fits,
    require,
)
from tests.naive.model import Rulebook
from tests.naive.roller_bearing.sizing import (
    BEARINGS,
    LUBRICATION,
    axial_max,
    axial_permissible,
    axial_tilted,
    is_tb,
)
from tests.naive.verdict import FAILED, NOT_APPLICABLE, PASSED, Verdict, all_of

RULES = Rulebook()


def _without_cycle(name, sizing):
    """There may be an axial load, so a figure that it would need is missed as well."""
    unprinted = {
        "axial.permissible": sizing.given("lubrication") == "grease",
        "axial.tilted": sizing.given("misalignment_arcmin", 0) > 2,
    }
    if name == "axial.tilted" and sizing.given("misalignment_arcmin") == 0:
        return Verdict(NOT_APPLICABLE)
    return LACKS_FIGURE if unprinted.get(name) else LACKS_INPUT


def _rule(name):
    def register(function):
        def verdict(sizing, row):
            if name.startswith("axial.") and not sizing.axial_phases:
                return Verdict(NOT_APPLICABLE) if sizing.phases else _without_cycle(name, sizing)
            return function(sizing, BEARINGS[row["model"]])

        return RULES.add(name, "model")(verdict)

    return register


@_rule("bearing.life")
def _life(sizing, bearing):
    hours = sizing.given("life_h")
    wanted = hours and hours * sizing.given("operating_share_pct", 100) / 100
    verdict = covers(sizing.life_hours(bearing), wanted)
    return all_of([verdict, LACKS_FIGURE]) if sizing.is_overloaded(bearing) else verdict


@_rule("bearing.static")
def _static(sizing, bearing):
    forces = [phase.radial for phase in sizing.phases]
    if sizing.given("static_radial_force_n") is not None:
        forces.append(abs(sizing.given("static_radial_force_n")))
    needed = sizing.given("static_safety", 2) * max(forces) if forces else None
    return covers(bearing.static_rating_n, needed)


@_rule("bearing.minimum_load")
def _minimum_load(sizing, bearing):
    running = [phase for phase in sizing.phases if phase.speed and phase.share]
    light = any(60 * phase.radial < bearing.static_rating_n for phase in running)
    return LACKS_FIGURE if light else Verdict(NOT_APPLICABLE)


@_rule("bearing.speed")
def _speed(sizing, bearing):
    top_speed = max((phase.speed for phase in sizing.phases), default=None)
    return at_most(top_speed, bearing.limiting_speed_rpm)


@_rule("axial.direction")
def _direction(sizing, bearing):
    forces = [row.get("axial_force_n", 0) for row in sizing.cycle]
    return require(not min(forces) < 0 < max(forces))


@_rule("axial.needs_radial")
def _needs_radial(sizing, bearing):
    return require(all(phase.radial for phase in sizing.axial_phases))


@_rule("axial.ratio")
def _ratio(sizing, bearing):
    ratios = [phase.axial / phase.radial for phase in sizing.axial_phases if phase.radial]
    return all_of(at_most(ratio, 0.6 if is_tb(bearing) else 0.4) for ratio in ratios)


@_rule("axial.permissible")
def _permissible(sizing, bearing):
    stated = sizing.given("lubrication")
    lubrication = {None: "oil_cooled", "grease": "oil_drip"}.get(stated, stated)
    verdict = all_of(
        at_most(phase.axial, axial_permissible(bearing, lubrication, phase.speed))
        for phase in sizing.axial_phases
        if phase.speed
    )
    if verdict.outcome == PASSED and stated not in LUBRICATION:
        return LACKS_FIGURE if stated else LACKS_INPUT
    return verdict


@_rule("axial.max")
def _largest(sizing, bearing):
    return all_of(at_most(phase.axial, axial_max(bearing)) for phase in sizing.axial_phases)


@_rule("axial.tilted")
def _tilted(sizing, bearing):
    tilt = sizing.given("misalignment_arcmin")
    if tilt == 0:
        return Verdict(NOT_APPLICABLE)
    verdict = at_most(max(phase.axial for phase in sizing.phases), axial_tilted(bearing))
    if tilt is None and not sizing.given("vibrating"):
        return LACKS_INPUT if verdict.outcome == FAILED else verdict
    return all_of([verdict, LACKS_FIGURE]) if tilt and tilt > 2 else verdict


@_rule("bearing.bore")
def _bore(sizing, bearing):
    bore = bearing.inner_diameter_mm
    exact, least, most = (sizing.given(f"bore{end}_mm") for end in ("", "_min", "_max"))
    if not (exact or least or most):
        return NOT_ASKED
    return Verdict(PASSED if (least or 0) <= bore == (exact or bore) <= (most or bore) else FAILED)


@_rule("bearing.outer_diameter")
def _outer_diameter(sizing, bearing):
    return fits(bearing.outer_diameter_mm, sizing.given("outer_diameter_max_mm"))


@_rule("bearing.width")
def _width(sizing, bearing):
    return fits(bearing.width_mm, sizing.given("width_max_mm"))


@_rule("bearing.misalignment")
def _misalignment(sizing, bearing):
    return at_most(sizing.given("misalignment_arcmin"), 3)


@_rule("temperature.range")
def _temperature(sizing, bearing):
    stated = [sizing.given("temperature_min_c"), sizing.given("temperature_max_c")]
    if any(not -30 <= degrees <= 120 for degrees in stated if degrees is not None):
        return Verdict(FAILED)
    return LACKS_INPUT if None in stated else Verdict(PASSED)
