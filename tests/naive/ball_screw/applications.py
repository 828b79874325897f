"""Random applications for a ball screw."""

import random

from tests.naive.requests import some_of
from tests.naive.screw.applications import Scope, random_screw_application
from tests.naive.screw.lubrication import LUBRICANTS

_SCOPE = Scope(
    force=(50, 100_000),
    rigidity=(10, 700),
    # The lengths of some nuts and the edges of the bands of travel deviation.
    edge_strokes=(10, 18, 19, 48, 60, 61, 100, 120, 200, 240, 315, 316),
    diameters=(6, 16, 32, 60),
    leads=(2, 5, 7, 10, 20, 40),
    backlashes=(0, 0.005, 0.02, 0.035, 0.1),
)


def random_application(rng):
    application = random_screw_application(rng, _SCOPE)
    if rng.random() < 0.15:
        application["economy_series"] = True
    if rng.random() < 0.6:
        application["end_bearing_rigidity_n_um"] = rng.choice([200, 1500])
    # These draw from a stream of their own, so that a seed's other figures do not depend on them.
    rng = random.Random(repr(application))
    candidates = [
        (0.2, "nut_diameter_max_mm", rng.choice([28, 45, 63, 95, 130])),
        (0.15, "lubricant", rng.choice(LUBRICANTS)),
        (0.1, "belt_force_n", rng.choice([0, 800])),
    ]
    return application | some_of(rng, candidates)
