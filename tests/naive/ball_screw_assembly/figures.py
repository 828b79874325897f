"""The catalogue's figures. The long tables are the pack's; the short ones are transcribed apart.

Forces are in N, lengths in mm and torques in Nm. None is a figure that is not printed.
"""

import itertools
from collections import namedtuple

from tests.naive.ball_screw.figures import figure
from tests.naive.catalogue import text_rows

Bearing = namedtuple("Bearing", "name c c0 speed friction rigidity width")
End = namedtuple("End", "length collar seat_length bearing in_doubt")

PRELOAD_OF_CODE = {
    "0": "standard",
    "1": "reduced",
    "3": "2",
    "6": "3",
    "2": "5",
    "5": "7",
    "4": "10",
}
SEAL_OF_CODE = {"0": "none", "1": "standard", "2": "reinforced"}
# By the first digit of a form; form 00 has none.
SEATS = {"0": "floating", "2": "floating", "4": "floating", "7": "floating", "3": "two", "6": "two"}
WELDED = ("53", "83", "84", "93", "94")


def spelt_out(name, *keys):
    """A table's rows by their keys, with the lists in its cells written out."""
    return {
        key: row
        for row in text_rows("ball_screw_assembly", name)
        for key in itertools.product(*(row[column].split("|") for column in keys))
    }


def _bearing(name):
    row = BEARINGS.get((name,), {})
    columns = "dynamic_rating_n static_rating_n speed_limit_rpm friction_nm rigidity_n_um width_mm"
    return Bearing(name, *(figure(row, column) for column in columns.split()))


def _ends():
    for key, unit in spelt_out("end_bearings", "size", "form", "version", "bearing").items():
        row = VERSIONS[key[:3]]
        collar = sum(figure(row, f"collar_{part}_mm") or 0 for part in ("lr", "lf"))
        length = (figure(row, "journal_length_mm") or 0) + collar
        bearing = _bearing(unit["bearing_designation"])
        in_doubt = unit["bearing_doubt"] != "none" or not bearing.name
        yield key, End(length, collar, figure(row, "seat_length_mm") or 0, bearing, in_doubt)


NUTS = spelt_out("nuts", "size", "nut")
BEARINGS = spelt_out("bearings", "designation")
VERSIONS = spelt_out("ends", "size", "form", "version")
FACES = spelt_out("faces", "form", "version", "face")
LENGTHS = spelt_out("lengths", "thread")
ENDS = dict(_ends())
