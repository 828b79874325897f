"""Random applications for a ball screw assembly of one size."""

from tests.naive.ball_screw.figures import SCREWS
from tests.naive.requests import some_of, spread
from tests.naive.screw.applications import Scope, random_screw_application


def random_application(rng, size):
    screw = SCREWS[size]
    scope = Scope(
        force=(screw.c / 50, screw.c / 2),
        rigidity=(screw.d0 / 2, 8 * screw.d0),
        # The lengths of some nuts and the edges of the bands of travel deviation.
        edge_strokes=(16, 40, 45, 70, 90, 100, 200, 315, 316),
        diameters=(screw.d0 - 1, screw.d0, 80),
        leads=(screw.lead, screw.lead, 10),
        backlashes=(0, 0.02, 0.035, 0.1),
    )
    candidates = [
        (0.3, "belt_force_n", spread(rng, screw.c / 50, screw.c / 3)),
        (0.15, "nut_diameter_max_mm", rng.choice([2, 2.5, 3]) * screw.d0),
    ]
    return random_screw_application(rng, scope) | some_of(rng, candidates)
