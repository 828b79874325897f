"""The brute-force model of the ball splines."""

import functools
import math

from tests.naive.ball_spline.figures import SPLINES
from tests.naive.ball_spline.rules import RULES
from tests.naive.ball_spline.sizing import Sizing
from tests.naive.clauses import require
from tests.naive.model import Model, Rule, Space, combinations

OPTIONS = {
    "model": list(SPLINES),
    "nuts": ["1", "2", "3", "4", "5"],
    "preload": ["normal", "CL", "CM"],
    "accuracy": ["normal", "H", "P"],
    "shaft": ["solid", "K", "N"],
    "seal": ["none", "UU", "U", "DD", "D"],
    "flange": ["standard", "inverted"],
    "bearing_seal": ["none", "ZZ", "Z"],
}
_TABLES = {"preload.size": "preload", "shaft.type": "shaft"}
_BACKGROUND = {
    "seal.felt": "seal",
    "rotary.flange": "flange",
    "rotary.bearing_seal": "bearing_seal",
}


def made(model):
    """The values of each option that a model is made with."""
    spline = SPLINES[model]
    values = OPTIONS | {"model": [model], "preload": spline.preloads, "shaft": [*spline.sections]}
    if not spline.felt:
        values["seal"] = ["none", "UU", "U"]
    if not spline.rotary:
        values |= {"flange": ["standard"], "bearing_seal": ["none"]}
    return values


def _is_made(option, row):
    return require(row[option] in made(row["model"])[option])


@functools.cache
def _whole_space():
    tables = {
        rule: [row for model in SPLINES for row in combinations(made(model), ["model", option])]
        for rule, option in _TABLES.items()
    }
    rows = [row for model in SPLINES for row in combinations(made(model), OPTIONS)]
    return Space(OPTIONS, tables, rows)


REQUIREMENTS = {
    "nut.static": "static_safety",
    "nut.life": "life_km life_h life_years",
    "rotary.speed": "speed_rpm",
    "shaft.critical_speed": "speed_rpm",
    "shaft.deflection": "deflection_max_mm",
    "accuracy.runout": "runout_max_um",
    "nut.diameter": "nut_diameter_max_mm",
}
# With moves, the loads depend on the speed at which the masses turn. The lengths read the loads.
_READING_LOADS = (
    *("nut.life", "nut.static", "nut.moment", "nut.moment_seals", "shaft.strength"),
    *("shaft.deflection", "accuracy.runout", "length.max", "length.thin_wall"),
)
_WITH_MOVES = {rule: f"{REQUIREMENTS.get(rule, '')} speed_rpm" for rule in _READING_LOADS}


class SplineModel(Model):
    """With `only`, it knows that one configuration, and is quick to build."""

    def __init__(self, application, verified_only=False, only=None, cut_to_fit=False):
        self.sizing = Sizing(application, cut_to_fit)
        self.requirements = REQUIREMENTS | (_WITH_MOVES if "moves" in application else {})
        rules = RULES.given(self.sizing)
        for name, option in _BACKGROUND.items():
            rules[name] = Rule(("model", option), functools.partial(_is_made, option), True)
        space = Space(OPTIONS, {}, [only]) if only else _whole_space()
        self._rank_of_parts = functools.cache(self._rank_parts)
        super().__init__(space, rules, application, verified_only)

    def rank(self, row):
        shortfall = max(self._advised_preload(row) - OPTIONS["preload"].index(row["preload"]), 0)
        parts = self._rank_of_parts(row["model"], row["nuts"])
        return *parts, shortfall, row["seal"] != "UU"

    def _rank_parts(self, model, nuts):
        row, spline = {"model": model, "nuts": nuts}, SPLINES[model]
        sizing, given = self.sizing, self.sizing.given
        speeds = spline.minor_diameter_mm and (spline.bearing_speeds[0] or not spline.rotary)
        longest = max(given("length_mm", 0), given("span_mm", 0), sizing.stroke or 0)
        runouts = [sizing.runout(row | {"accuracy": grade}) for grade in OPTIONS["accuracy"]]
        printed = [runout or math.inf for runout in runouts]
        escapes = [
            not sizing.nut(model, nuts).load_known,
            given("runout_max_um") and None in runouts and min(printed) > given("runout_max_um"),
            given("speed_rpm") and not speeds,
            not spline.longest["P"] and longest > 1250,
            given("nut_diameter_max_mm") and not spline.cylindrical,
        ]
        mass = int(nuts) * spline.nut_mass_kg
        mass += spline.shaft_mass_kg_m * (sizing.length(row) or 1000) / 1000
        return any(escapes), spline.diameter_mm, round(mass, 9)

    def _advised_preload(self, row):
        tilted = self.sizing.peak.moment
        if self.sizing.given("vibrating") or (tilted and row["nuts"] == "1"):
            return 2
        return 1 if tilted or self._alternating else 0

    @functools.cached_property
    def _alternating(self):
        cycle = self.sizing.cycle
        for name in ("radial_force_n", "torque_nm"):
            loads = [row.get(key, 0) for row in cycle for key in (name, f"end_{name}")]
            loads += [-row.get(name, 0) for row in cycle if row.get("variation") == "sine"]
            if min(loads, default=0) < 0 < max(loads):
                return True
        return False

    def kind(self, row):
        spline = SPLINES[row["model"]]
        return spline.diameter_mm, spline.profile, spline.dynamic_rating_kn

    def results(self, row):
        sizing, spline = self.sizing, SPLINES[row["model"]]
        nut = sizing.nut(row["model"], row["nuts"])
        rated = sizing.phases and nut.load_known and not sizing.too_hot
        life = nut.smooth_life_km / sizing.load_factor**3 if rated and sizing.load_factor else None
        section = spline.sections[row["shaft"]]
        hourly_km = sizing.travel_mm_s * 3600 / 1e6
        results = {
            "life_km": life,
            "life_h": life / hourly_km if life and hourly_km else None,
            "static_safety": nut.safety if rated else None,
            "equivalent_load_n": nut.mean_load if nut.load_known else None,
            "peak_load_n": nut.peak_load if nut.load_known else None,
            "load_factor": sizing.load_factor,
            "length_mm": sizing.length(row),
            "deflection_mm": sizing.deflection(section),
            "critical_speed_rpm": sizing.critical_speed(spline.minor_diameter_mm, section),
            "runout_um": sizing.runout(row),
            "nuts_length_mm": sizing.nuts_length(row) if row["nuts"] != "1" else None,
            "dynamic_rating_n": 1000 * spline.dynamic_rating_kn,
        }
        return {name: None if value == math.inf else value for name, value in results.items()}

    def order_code(self, configuration):
        length = self.sizing.length(configuration)
        if not length:
            return ""
        word = {name: value * (value != OPTIONS[name][0]) for name, value in configuration.items()}
        model = configuration["model"]
        words = [
            *(word["nuts"], model.removesuffix("A"), word["flange"] and "K"),
            *(word["seal"], word["bearing_seal"], word["preload"], "A" * model.endswith("A")),
            *(f"+{length:g}L", word["accuracy"], word["shaft"]),
        ]
        return " ".join(filter(None, words))

    def with_inputs(self, changes):
        if set(changes) != {"length_mm"}:
            return super().with_inputs(changes)
        return SplineModel(self.application | changes, self.verified_only)

    def with_best_input(self):
        if "length_mm" not in self.application:
            return None
        application = {key: value for key, value in self.application.items() if key != "length_mm"}
        return SplineModel(application, self.verified_only, cut_to_fit=True)
