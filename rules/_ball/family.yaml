# What the ball screw families have in common. It builds on ../_screw, whose family.yaml explains
# "PLSA page" and "(ours)". Any other source is a page of Bosch Rexroth R310RU 3301 (2006.02), or a
# section of a Spanish extract without a number, a date or pages.
#
# A family defines nut_kind, preload_class and seal_kind, in the words of the tables in
# catalogs/_ball. It reads preloads.csv and seals.csv itself, and gives the nut's ratings, length
# and rigidity, and its speed_characteristic.
lookups:
  - table: sizes.csv
    match: {size: size}

values:
  screw_kind: '"ball screw"'

repair_effects:
  The thread: '{"left" if hand == "L" else "right"}-hand'
