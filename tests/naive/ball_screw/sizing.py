"""The nut and the lengths of one ball screw."""

import math

from tests.naive.ball_screw.figures import EXCESS_TRAVEL, PRELOADS, SCREWS, SEALS, TRAVEL_UM, figure
from tests.naive.screw.sizing import SHORTEST, Nut, Sizing


def is_preloaded(row):
    return row.get("preload", "").isdigit()


class BallScrewSizing(Sizing):
    travel_um = TRAVEL_UM
    efficiency = 0.9

    def screw(self, row):
        return SCREWS[row["size"]]

    def nut(self, row):
        screw = self.screw(row)
        listed = PRELOADS.get((row["size"], row.get("nut"), row.get("preload")), {})
        seals = figure(SEALS.get((row["size"], row.get("seal")), {}), "seal_drag_nm") or 0
        preload, drag = 0, 0
        if is_preloaded(row):
            preload = int(row["preload"]) / 100
            drag = figure(listed, f"{row.get('grade', '').lower()}_drag_max_nm")
        return Nut(
            length=3 * screw.d0,
            le=EXCESS_TRAVEL[screw.d0],
            c=screw.c,
            c0=screw.c0,
            preload=preload,
            backlash=figure(listed, "backlash_mm"),
            rigidity=figure(listed, "preloaded_nut_rigidity_n_um"),
            drag=None if drag is None else drag + seals,
        )

    def length(self, row):
        if self.given("length_mm", SHORTEST) != SHORTEST:
            return self.given("length_mm")
        needed = self.thread_needed(row)
        return None if needed is None else math.ceil(needed)

    thread = bearing_distance = length

    def fixity(self, row, form_312=None):
        return self.given("fixity", "fixed-floating")

    def holds_nut_rigid(self):
        return True

    def stretching_diameter(self, row):
        return self.screw(row).d0 - 0.71 * self.screw(row).ball

    def bearing_rigidities(self, row):
        return [None]
