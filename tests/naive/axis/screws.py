"""What the model of an axis needs to know of each family of screws."""

import random
from collections.abc import Callable
from typing import NamedTuple

from tests.naive.ball_screw_assembly import space as balls
from tests.naive.ball_screw_assembly.model import AssemblyModel
from tests.naive.ball_screw_assembly.sizing import has_journal
from tests.naive.plsa import space as plsa
from tests.naive.plsa.model import PlsaModel


class Screws(NamedTuple):
    model: Callable
    draw: Callable  # a whole configuration that the tables allow
    can_be_driven: Callable
    can_be_verified: bool


def _draw(space, rng):
    return rng.choice(space.rows) | {name: space.options[name][0] for name in space.free}


def _forms(row):
    return {row["left_form"], row["right_form"]}


def _draw_ball_screw(rng):
    size = rng.choice(balls.SIZES)
    pieces = balls.nuts_of(size), *(balls.ends_of(size, side) for side in balls.SIDES)
    nut, left, right = map(rng.choice, pieces)
    return {"size": size} | nut | left | right | {name: v[0] for name, v in balls.FREE.items()}


def _ball_screws(application, verified_only):
    """An axis asks only for verdicts, so the model need list no more than one screw."""
    assert not verified_only
    return AssemblyModel(application, _draw_ball_screw(random.Random(0)))


SCREWS = {
    "ball_screw_axis": Screws(
        _ball_screws,
        _draw_ball_screw,
        lambda row: "00" in _forms(row) or any(has_journal(row, side) for side in balls.SIDES),
        can_be_verified=False,
    ),
    "plsa_axis": Screws(
        PlsaModel,
        lambda rng: _draw(plsa.space(), rng),
        lambda row: not _forms(row) <= {"312", "412"},
        can_be_verified=True,
    ),
}
