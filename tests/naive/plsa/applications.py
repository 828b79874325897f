"""Applications for a planetary screw: the catalogue's example, and random ones."""

import random

from tests.naive.requests import some_of, spread
from tests.naive.screw.applications import Scope, random_screw_application
from tests.naive.screw.lubrication import LUBRICANTS

EXAMPLE = {
    "duty_cycle": [
        {"force_n": 50_000, "speed_rpm": 10, "share_pct": 6},
        {"force_n": 25_000, "speed_rpm": 30, "share_pct": 22},
        {"force_n": 8_000, "speed_rpm": 100, "share_pct": 47},
        {"force_n": 2_000, "speed_rpm": 1000, "share_pct": 25},
    ],
    "life_h": 40_000,
    "operating_share_pct": 60,
    "free_length_mm": 1200,
    "stroke_mm": 900,
}

_SCOPE = Scope(
    force=(1000, 150_000),
    rigidity=(30, 700),
    # The lengths of the nuts and the edges of the bands of travel deviation.
    edge_strokes=(20, 65, 66, 85, 100, 127, 128, 200, 315, 316),
    diameters=(20, 30, 40),
    leads=(5, 7, 10),
    backlashes=(0, 0.02, 0.03, 0.1),
)


def random_application(rng):
    application = random_screw_application(rng, _SCOPE)
    # These draw from a stream of their own, so that a seed's other figures do not depend on them.
    rng = random.Random(repr(application))
    candidates = [
        (0.35, "belt_force_n", rng.choice([0, *(spread(rng, 200, 20_000) for _ in range(5))])),
        (0.15, "nut_diameter_max_mm", rng.choice([42, 64, 98, 100, 149])),
        (0.1, "lubricant", rng.choice(LUBRICANTS)),
    ]
    return application | some_of(rng, candidates)
