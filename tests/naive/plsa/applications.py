"""Applications for a planetary screw: the catalogue's example, and random ones."""

from tests.naive.screw.applications import Scope, random_screw_application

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
    return random_screw_application(rng, _SCOPE)
