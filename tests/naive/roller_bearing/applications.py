"""Random applications for a roller bearing."""

from tests.naive.requests import some_of, spread
from tests.naive.roller_bearing.sizing import LUBRICATION

_SHARES = [[100], [70, 30], [5, 0, 95], [25, 25, 40, 10]]
# Fa/Fr in hundredths: the edges of the equivalent load, and of both designs.
_RATIOS = [0, 0, 2, 5, 10, 20, 30, 31, 40, 41, 60, 61]


def random_application(rng):
    """Its figures lie around the catalogue's limits, so that every rule decides now and then."""
    force, speed = 1000 * spread(rng, 2, 800), spread(rng, 5, 9000)
    direction = rng.choice([1, -1, 0])
    cycle = []
    for share in rng.choice(_SHARES):
        radial = force // rng.choice([1, 1, 2, 10])
        axial = radial // 100 * rng.choice(_RATIOS) * direction * rng.choices([1, -1], [9, 1])[0]
        row = {
            "radial_force_n": radial * rng.choices([1, -1, 0], [8, 3, 1])[0],
            "axial_force_n": axial,
            # Only the first row is sure to turn, since a cycle that never does is refused.
            "speed_rpm": speed * rng.choice([0, 0.2, -1, 1]) if cycle else speed,
        }
        cycle.append(row | {"share_pct": share})
    coldest, hottest = sorted(rng.choices([-31, -30, 20, 120, 121], [1, 3, 3, 3, 1], k=2))
    least, bore, most = sorted(rng.choices([25, 40, 72, 80, 90, 120, 200, 300], k=3))
    candidates = [
        (0.9, "duty_cycle", cycle),
        (0.3, "static_radial_force_n", force * rng.choice([0, 0.5, 3, -3])),
        (0.3, "static_safety", rng.choice([1, 1.5, 4])),
        (0.3, "load_factor", rng.choice([1, 1.2, 2])),
        (0.6, "life_h", spread(rng, 100, 100_000)),
        (0.3, "operating_share_pct", rng.choice([10, 60, 100])),
        (0.75, "lubrication", rng.choice(["grease", *LUBRICATION])),
        (0.6, "misalignment_arcmin", rng.choice([0, 0.5, 2, 2.1, 3, 3.1])),
        (0.2, "vibrating", True),
        (0.4, "temperature_min_c", coldest),
        (0.4, "temperature_max_c", hottest),
        (0.15, "bore_mm", bore),
        (0.2, "bore_min_mm", least),
        (0.2, "bore_max_mm", most),
        (0.2, "outer_diameter_max_mm", rng.choice([110, 215, 400])),
        (0.2, "width_max_mm", rng.choice([40, 73, 130])),
    ]
    return some_of(rng, candidates)
