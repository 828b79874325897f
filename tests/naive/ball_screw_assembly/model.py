"""The brute-force model of the ball screw assemblies within some choices."""

from tests.naive.ball_screw.figures import SCREWS
from tests.naive.ball_screw_assembly.rules import RULES
from tests.naive.ball_screw_assembly.sizing import (
    AssemblySizing,
    end,
    has_journal,
    locating,
    seats,
    welded_ends,
)
from tests.naive.ball_screw_assembly.space import SIDES, nut_kind, space
from tests.naive.plsa.model import PlsaModel, order_code
from tests.naive.screw.model import ScrewModel

_LAYOUTS = {"floating": 0, "two": 1, "fixed": 2, "free": 3}


class AssemblyModel(ScrewModel):
    requirements = PlsaModel.requirements

    def __init__(self, application, choices):
        super().__init__(space(choices), RULES, AssemblySizing(application), False)

    def rank(self, row):
        """The ranking up to the details of the ends."""
        screw, named = SCREWS[row["size"]], self.sizing.given("drive_end")
        drivable = any(has_journal(row, side) for side in locating(row) if named in (None, side))
        return (
            not drivable,
            self.sizing.lacks_preload(row),
            sum(end(row, side).in_doubt for side in SIDES),
            row["seal"] == "0",
            screw.hand == "L",
            welded_ends(row),
            sum(_LAYOUTS[each] for each in seats(row)),
            screw.d0,
            nut_kind(row["nut"]) == "double",
            row["preload"] not in "01",
            row["grade"] != "T7",
        )

    def kind(self, row):
        return SCREWS[row["size"]][:2]

    def results(self, row):
        lives = [self.sizing.bearing_life(row, side) for side in locating(row)]
        life = None if None in lives else min(lives, default=None)
        return super().results(row) | {"bearing_life_h": self.sizing.hours(row, life)}

    def order_code(self, configuration):
        length = self.sizing.length(configuration)
        return "" if length is None else order_code(configuration, length)
