# A part without a flange must be clamped in its bore: pages 36 and 37. How is the designer's choice,
# so a housing nut is advice, and no line of the bill of materials.
lookups:
  - table: housing_nut_fits.csv
    prefix: nut_housing_nut_
    match: {held_diameter_mm: nut_diameter_mm}
  - table: housing_nut_fits.csv
    prefix: <side>_housing_nut_
    match: {held_diameter_mm: <side>_bearing_outer_diameter_mm}

advisories:
  - id: nut.housing_nut
    when: nut == "ZEM-E-S"
    message: >-
      Nut ZEM-E-S must be clamped in its bore. By its dimensions, housing nut
      {nut_housing_nut_designation} ({nut_housing_nut_number}) fits; secure it with a threadlocker.
    source: &housing_nuts Housing nut GWR, pages 36 and 37; the choice of its size (ours)

  - id: bearing.<side>_housing_nut
    when: <side>_bearing == "LAN"
    message: >-
      The <side> bearing unit LAN must be clamped in its bore. By its dimensions, housing nut
      {<side>_housing_nut_designation} ({<side>_housing_nut_number}) fits; secure it with a
      threadlocker.
    source: *housing_nuts
