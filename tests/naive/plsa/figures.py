"""The catalogue's figures, transcribed apart from the pack's tables so that each checks the other.

Forces are in N, lengths in mm, torques in Nm, masses in kg and rigidities in N/µm. None is a
figure that is not printed.
"""

from collections import namedtuple

Screw = namedtuple("Screw", "d0 lead d2 kg_per_m standard longest joined_length joined_thread")
Nut = namedtuple("Nut", "length le c c0 split_c split_c0 split_rigidity split_drag seal_drag")
Bearing = namedtuple("Bearing", "width mass c c0 rigidity speed", defaults=[None] * 4)
End = namedtuple("End", "journal collar torque bearing")

SCREWS = {
    "20x5R": Screw(20, 5, 19.5, 2.45, 1500, 2500, 1700, 1500),
    "30x5R": Screw(30, 5, 29.5, 5.54, 3000, 5000, 2050, 1800),
    "30x10R": Screw(30, 10, 29.1, 5.51, 3000, 5000, 2050, 1800),
    "48x5R": Screw(48, 5, 47.5, 14.21, 3000, 5000, 2300, 1900),
    "48x10R": Screw(48, 10, 47.1, 14.16, 3000, 5000, 2300, 1900),
}
NUTS = {
    "20x5R": Nut(65, 40, 55e3, 80e3, 32e3, 40e3, 400, 0.58, 0.10),
    "30x5R": Nut(85, 40, 87e3, 178e3, 50e3, 89e3, 620, 1.13, 0.15),
    "30x10R": Nut(85, 40, 101e3, 174e3, 58e3, 87e3, 420, 1.13, 0.15),
    "48x5R": Nut(127, 50, 188e3, 481e3, 109e3, 240e3, 1080, 2.47, 0.50),
    "48x10R": Nut(127, 50, 220e3, 475e3, 127e3, 237e3, 760, 2.47, 0.50),
}
# By nominal diameter: the body of the cylindrical nut, and the flange of the others.
NUT_DIAMETERS = {20: (42, 64), 30: (64, 98), 48: (100, 150)}
# FaB of the slotted nut NMA, by the diameter of its seat.
SLOTTED_NUTS = {15: 100e3, 20: 145e3, 30: 250e3, 35: 280e3, 50: 450e3}
# Up to 100, 200 and 315 mm of travel.
TRAVEL_UM = {"T5": (18, 20, 23), "T7": (44, 48, 52), "T9": (110, 120, 130)}

# Sizes, version, journal length of forms 312 and 412, and the LAD unit.
_FLOATING = [
    ("20x5R", "120", 43, 13, Bearing(10, 0.035, 6950, 2650)),
    ("20x5R", "150", 47, 14, Bearing(11, 0.043, 7800, 3250)),
    ("30x5R 30x10R", "200", 60, 18, Bearing(14, 0.106, 12_700, 5700)),
    ("30x5R 30x10R", "250", 64, 19, Bearing(15, 0.125, 14_300, 6950)),
    ("48x5R 48x10R", "350", 73, 22, Bearing(17, 0.288, 25_500, 13_200)),
]
# Forms 812 and 822: Mp by size, version, journal length, and the unit.
_20, _30, _48 = {"20x5R": 12.1}, {"30x5R": 22.8, "30x10R": 38.8}, {"48x5R": 59.9, "48x10R": 117.1}
_TURNED = [
    (_20, "150", 70, "LAF", Bearing(25, 0.49, 17_900, 28_000, 400, 3500)),
    (_20, "150", 70, "LAN", Bearing(25, 0.27, 17_900, 28_000, 400, 3500)),
    (_20, "153", 97, "LAS", Bearing(52, 0.39, 37_100, 51_500)),
    (_30, "205", 116, "LAF", Bearing(56, 1.35, 42_000, 94_000, 1150, 3000)),
    (_30, "205", 116, "LAN", Bearing(56, 0.75, 42_000, 94_000, 1150, 3000)),
    (_30, "206", 120, "LAS", Bearing(60, 0.73, 54_200, 80_000)),
    (_48, "351", 140, "LAF", Bearing(68, 2.49, 66_000, 177_000, 1600, 2000)),
    (_48, "351", 140, "LAN", Bearing(68, 1.25, 66_000, 177_000, 1600, 2000)),
    (_48, "352", 156, "LAS", Bearing(84, 2.19, 111_200, 188_500)),
]
# Forms 832 and 842: size, version, journal length, LR + LF max, Mp, and the unit.
_JOINED = [
    ("20x5R", "201", 116, 7 + 14, 23.0, "LAS", Bearing(56, 0.57, 39_900, 63_800)),
    ("20x5R", "251", 157, 7 + 26, 28.3, "FEC-F", Bearing(89, 3.5, 74_200, 119_200)),
    ("30x5R", "301", 148, 10 + 17, 46.2, "LAS", Bearing(76, 1.68, 98_300, 163_100)),
    ("30x10R", "302", 148, 10 + 17, 85.8, "LAS", Bearing(76, 1.68, 98_300, 163_100)),
    ("30x5R", "350", 189, 10 + 28, 57.1, "FEC-F", Bearing(110, 6.0, 109_400, 188_400)),
    ("30x10R", "351", 189, 10 + 28, 106.8, "FEC-F", Bearing(110, 6.0, 109_400, 188_400)),
    ("48x5R", "503", 205, 12 + 22, 112.2, "LAS", Bearing(108, 4.95, 211_200, 392_300)),
    ("48x10R", "504", 205, 12 + 22, 221.1, "LAS", Bearing(108, 4.95, 211_200, 392_300)),
    ("48x5R", "650", 310, 18 + 46, 143.3, "FEC-F", Bearing(180, 27.0, 305_300, 615_400)),
    ("48x10R", "651", 310, 18 + 46, 276.8, "FEC-F", Bearing(180, 27.0, 305_300, 615_400)),
]


def _ends():
    for size, screw in SCREWS.items():
        yield (size, "002", f"{screw.d0}0", "none"), End(0, 0, None, Bearing(0, 0))
    for sizes, version, long, short, bearing in _FLOATING:
        for size in sizes.split():
            pair = bearing._replace(mass=2 * bearing.mass)
            yield (size, "312", version, "LAD"), End(long, 0, None, pair)
            yield (size, "412", version, "LAD"), End(short, 0, None, bearing)
    for form in ("812", "822"):
        for torques, version, journal, unit, bearing in _TURNED:
            for size, torque in torques.items():
                yield (size, form, version, unit), End(journal, 0, torque, bearing)
    for form in ("832", "842"):
        for size, version, journal, collar, torque, unit, bearing in _JOINED:
            yield (size, form, version, unit), End(journal, collar, torque, bearing)


# By size, form, version and bearing unit.
ENDS = dict(_ends())
