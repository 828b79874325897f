# What can be ordered, how it is written, and what is recommended first.
# A source names a section of the catalogue under `source`, as our extract has no page numbers.
# "PLSA page" and "(ours)" are explained in ../_screw/family.yaml.
format: 1
family: ball_screw
include: [screw, ball]
title: Rexroth ball screws
description: >-
  A rolled ball screw with its nut, without machined ends or bearings. The ratings are from an older
  edition; confirm the result against the maker's current data before ordering.
source: >-
  Bosch Rexroth, precision ball screws: technical data from a Spanish extract without a number or a
  date, with screws and part numbers from R310RU 3301 (2006.02)

options:
  size:
    title: Size (nominal diameter x lead and hand x ball diameter - ball turns x tracks)
    values_from: sizes.csv
  nut:
    title: Nut
    values: {single: single nut, double: two nuts tensioned against each other}
  preload:
    title: Backlash or preload
    values:
      standard: standard backlash
      reduced: reduced backlash
      "2": preload of 2 % of the dynamic load rating
      "3": preload of 3 % of the dynamic load rating
      "5": preload of 5 % of the dynamic load rating
      "7": preload of 7 % of the dynamic load rating
      "10": preload of 10 % of the dynamic load rating
  grade:
    title: Tolerance grade
    values_from: grades.csv
  seal:
    title: Seals
    values:
      none: no seals
      standard: lip seals
      reinforced: reinforced seals, for heavy dirt
      low_friction: low-friction seals, on request
    default: standard

# Our own designation: the extract does not have the maker's order code.
order_code:
  template: "{nut} {size} {preload} {grade} {seal} {length_mm}"

# A left-hand size is recommended only where its right-hand twin is ruled out.
ranking:
  by:
    - rigidity_lacks_preload
    - diameter_mm
    - not sealed
    - hand == "L"
    - root_diameter_estimated
    - nut == "double"
    - preloaded
  differ_in: [diameter_mm, lead_mm]
  compare: [nut_life_h, top_speed_rpm, drive_torque_nm, peak_torque_nm, load_inertia_kg_cm2]
