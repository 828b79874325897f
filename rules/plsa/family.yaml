# What can be ordered, how it is written, and what is recommended first.
# In every file of this pack, "page" is a page of the catalogue named under `source`, and
# "(ours)" marks a reading or an assumption that the maker does not print.
format: 1
family: plsa
include: [screw, ends]
title: Rexroth planetary screw assemblies
description: >-
  A planetary screw with its nut, machined ends and end bearings. Confirm the result against the
  maker's current data before ordering.
source: Bosch Rexroth, Planetary Screw Assemblies PLSA, R310EN 3308 (2011-09)

# The code key on page 9, and the bearing units, which are ordered beside the code.
options:
  nut:
    title: Nut
    values:
      ZEM-E-S: cylindrical single nut
      FEM-E-S: flanged single nut
      FDM-E-S: flanged single nut, split and preloaded
  size:
    title: Size (nominal diameter x lead, right-hand)
    values_from: sizes.csv
  seal:
    title: Seals
    values: {"0": none, "1": standard seals}
    default: "1"
  preload:
    title: Preload
    values: {"0": standard backlash, "1": standard preload}
  grade:
    title: Tolerance grade
    values_from: grades.csv
  <side>_form:
    title: Form of the <side> end
    values:
      "002": cut to length, without a bearing seat
      "312": for two floating bearings
      "412": for one floating bearing
      "812": for a locating bearing, with a drive journal
      "822": for a locating bearing, with a drive journal and keyway
      "832": joined on, for a larger locating bearing, with a drive journal
      "842": joined on, for a larger locating bearing, with a drive journal and keyway
  <side>_version:
    title: Version of the <side> end
    values: [120, 150, 153, 200, 201, 205, 206, 250, 251, 300,
             301, 302, 350, 351, 352, 480, 503, 504, 650, 651]
  <side>_face:
    title: Face of the <side> end
    values: {Z: centre hole to DIN 332-D, S: hex socket, K: plain}
    default: Z
  <side>_bearing:
    title: Bearing unit at the <side> end
    values:
      none: no bearing unit
      LAD: floating, deep-groove ball bearing
      LAF: locating, angular-contact thrust ball bearing that is screwed down
      LAN: locating, angular-contact thrust ball bearing
      LAS: locating, angular-contact ball bearings to DIN 628
      FEC-F: locating, angular-contact ball bearings in a flanged housing
  documentation:
    title: Documentation
    values:
      "1": acceptance test report
      "2": with a torque test report
      "3": with a lead test report
      "6": with lead and torque test reports
    default: "1"
  lubrication:
    title: Lubrication
    values: {"1": preserved and nut greased, "2": preserved only}
    default: "1"

lookups:
  - table: sizes.csv
  - table: screws.csv

order_code:
  prefix: PLSA
  template: >-
    {nut} {size} {seal} {preload} {grade} R
    {left_form}{left_face}{left_version} {right_form}{right_face}{right_version}
    {length_mm} {documentation} {lubrication}

values:
  screw_kind: '"planetary screw"'
  <side>_units_mass_kg: 0 if <side>_unmachined else <side>_bearing_units * <side>_bearing_mass_kg
  ranking_mass_kg:
    formula: first(screw_mass_kg, screw_mass_kg_m) + left_units_mass_kg + right_units_mass_kg
    source: A metre of screw stands in while the length is unknown; nut masses are not printed (ours)

ranking:
  by:
    - left_driven_without_journal or right_driven_without_journal
    - locating_ends == 0
    - unmachined_ends == 2
    - rigidity_lacks_preload
    - diameter_mm
    - length_on_request
    - joined_ends
    - ranking_mass_kg
  differ_in: [size, preloaded]
  compare: [nut_life_h, top_speed_rpm, drive_torque_nm, peak_torque_nm, load_inertia_kg_cm2]
