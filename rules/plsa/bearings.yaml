# The bearing units: pages 26 to 36. Their limits are in ../_ends/bearings.yaml.
lookups:
  - table: bearing_units.csv
    prefix: <side>_bearing_
    match: {unit_number: <side>_unit_number}
  - table: slotted_nuts.csv
    prefix: <side>_slotted_nut_
    match: {designation: <side>_bearing_slotted_nut}

values:
  <side>_bearing_units:
    formula: 2 if <side>_form == "312" else 1
    source: End bearings for form 312, page 19
  <side>_bearing_centre_mm: <side>_bearing_width_mm / 2
