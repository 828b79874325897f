"""The catalogue's figures. The long tables are the pack's; the short ones are transcribed apart.

Forces are in N, lengths in mm and torques in Nm. None is a figure that is not printed.
"""

import re
from collections import namedtuple

from tests.naive.catalogue import text_rows

Screw = namedtuple("Screw", "d0 lead hand ball turns d2 printed_d2 c c0 top_speed")

EXCESS_TRAVEL = {6: None, 8: 15, 12: 20, 16: 20}
EXCESS_TRAVEL |= dict.fromkeys((20, 25, 32, 40), 40) | dict.fromkeys((50, 63, 80), 50)
# Up to 100, 200 and 315 mm of travel.
TRAVEL_UM = {"T5": (18, 20, 23), "T7": (44, 48, 52), "T9": (110, 130, 150)}


def _table(name, *keys):
    return {tuple(row[key] for key in keys): row for row in text_rows("ball_screw", name)}


def figure(row, column):
    return float(row[column]) if row.get(column) else None


def _screws():
    shafts, speeds = _table("screws", "thread"), _table("top_speeds", "size")
    for (size,), row in _table("ratings", "size").items():
        d0, lead, hand, ball, turns = re.match(r"(\d+)x(.+)([RL])x(.+)-([\d.]+)", size).groups()
        d0, lead, ball, turns = map(float, (d0, lead, ball, turns))
        thread = (size.partition("-")[0],)
        d2 = figure(shafts.get(thread, {}), "printed_root_diameter_mm")
        ratings = figure(row, "nut_dynamic_rating_n"), figure(row, "nut_static_rating_n")
        top = figure(speeds.get((size,), {}), "nut_top_speed_m_min")
        yield size, Screw(d0, lead, hand, ball, turns, d2 or d0 - ball - 0.3, d2, *ratings, top)


SCREWS = dict(_screws())
PRELOADS = _table("preloads", "size", "nut", "preload")
SEALS = _table("seals", "size", "seal")
NUT_DIAMETERS = _table("nut_diameters", "size", "nut")
