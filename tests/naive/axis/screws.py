"""What the model of an axis needs to know of each family of screws."""

from collections.abc import Callable
from typing import NamedTuple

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


SCREWS = {
    "plsa_axis": Screws(
        PlsaModel,
        lambda rng: _draw(plsa.space(), rng),
        lambda row: not _forms(row) <= {"312", "412"},
        can_be_verified=True,
    ),
}
