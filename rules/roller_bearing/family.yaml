# What can be ordered, how it is written, and what is recommended first.
# In every file of this pack, a source is a heading of the catalogue named under `source`, and
# "(ours)" marks a reading or an assumption that the maker does not print.
format: 1
family: roller_bearing
title: INA cylindrical roller bearings LSL1923 and ZSL1923
description: >-
  One single-row bearing with a disc cage (LSL) or with spacers (ZSL), for high radial loads and
  an axial load in one direction. Confirm the result against the maker's current data before
  ordering.
source: >-
  Schaeffler INA, cylindrical roller bearings with disc cage or with spacers, an undated chapter
  of the Spanish catalogue

options:
  model:
    title: Bearing
    values_from: bearings.csv
  clearance:
    title: Radial clearance
    values:
      CN: normal
      C3: larger than normal, on request
      C4: larger than C3, on request
      C5: larger than C4, on request
    default: CN
  raceway:
    title: Raceway of the inner ring
    values: {standard: cylindrical, BIR: "slightly crowned, on request"}
    default: standard
  coating:
    title: Coating
    values: {none: bare steel, BR: "black oxide, on request"}
    default: none

lookups:
  - table: bearings.csv

# The order of the suffixes is that of the maker's table of them (ours).
order_code:
  prefix: INA
  templates:
    - "{model}[-{raceway}][-{coating}][-{clearance}]"
    # Only read: the tables mark the bearings of X-life quality with XL.
    - template: "{model}-XL[-{raceway}][-{coating}][-{clearance}]"
      only:
        model: [LSL192316, LSL192317, LSL192318-TB, LSL192319-TB, LSL192320-TB, LSL192322-TB,
                LSL192324-TB, LSL192326-TB, LSL192328-TB, ZSL192305, ZSL192306, ZSL192307,
                ZSL192308, ZSL192309, ZSL192310, ZSL192311, ZSL192312, ZSL192313, ZSL192314,
                ZSL192315, ZSL192316, ZSL192317, ZSL192318-TB, ZSL192319-TB, ZSL192320-TB,
                ZSL192322-TB, ZSL192324-TB]

ranking:
  by: [inner_diameter_mm, mass_kg]
  differ_in: [model]  # A series and a bore; the suffixes are options of their own.
  compare: [life_h, static_safety, limiting_speed_rpm, axial_permissible_n, bore_mm,
            outer_diameter_mm, width_mm, mass_kg]

selection:
  when: given(peak_radial_force_n)
  needs: a radial force, in a duty cycle of speeds and shares or at rest
  option: model
  by: inner_diameter_mm

repair_effects:
  The bore: "{inner_diameter_mm} mm"
  The outer diameter: "{outer_diameter_mm} mm"
  The width: "{width_mm} mm"

envelope:
  load: {multiplies: [duty_cycle.radial_force_n, duty_cycle.axial_force_n, static_radial_force_n]}
  speed: {multiplies: [duty_cycle.speed_rpm]}

bom:
  - id: bearing
    item: >-
      {model}{"-BIR" if raceway == "BIR" else ""}{"-BR" if coating == "BR" else ""}{"" if
      clearance == "CN" else "-"}{"" if clearance == "CN" else clearance}
    description: >-
      Cylindrical roller bearing with {"a brass disc cage" if series == "LSL1923" else "plastic
      spacers"}{", X-life" if quality == "X-life" else ""}
