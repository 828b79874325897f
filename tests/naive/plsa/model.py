"""The brute-force model of the planetary screws."""

from tests.naive.plsa.figures import SCREWS
from tests.naive.plsa.rules import RULES
from tests.naive.plsa.sizing import PlsaSizing, ends, forms, is_split, joined_ends, locating
from tests.naive.plsa.space import SIDES, space
from tests.naive.screw.model import ScrewModel

_CODE = (
    "{nut} {size} {seal} {preload} {grade} R {left_form}{left_face}{left_version} "
    "{right_form}{right_face}{right_version} {length:g} {documentation} {lubrication}"
)


def order_code(choices, length):
    return _CODE.format(length=length, **choices)


class PlsaModel(ScrewModel):
    requirements = (
        ScrewModel.requirements
        | {"nut.diameter": "nut_diameter_max_mm", "nut.lubricant": "lubricant"}
        | {
            f"{side}_floating_bearing.{check}": ScrewModel.requirements[f"bearing.{check}"]
            for side in SIDES
            for check in ("static", "life")
        }
    )

    def __init__(self, application, verified_only=False):
        super().__init__(space(), RULES, PlsaSizing(application), verified_only)

    def rank(self, row):
        screw, length = SCREWS[row["size"]], self.sizing.length(row)
        driven = self.sizing.given("drive_end")
        all_thread = forms(row) == ["002", "002"]
        no_journal = row.get(f"{driven}_form") == "002" and not all_thread
        first = no_journal, not locating(row), all_thread, self.sizing.lacks_preload(row), screw.d0
        if length is None:
            return *first, joined_ends(row)
        mass = screw.kg_per_m * length / 1000 + sum(end.bearing.mass for end in ends(row))
        return *first, length > screw.standard, joined_ends(row), round(mass, 9)

    def kind(self, row):
        return row["size"], is_split(row)

    def results(self, row):
        lives = [self.sizing.bearing_life(row, side) for side in locating(row)]
        life = min(filter(None, lives), default=None)
        return super().results(row) | {"bearing_life_h": self.sizing.hours(row, life)}

    def order_code(self, configuration):
        length = self.sizing.length(configuration)
        return "" if length is None else order_code(configuration, length)
