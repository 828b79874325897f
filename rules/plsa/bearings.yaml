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
  <side>_screwed_down: <side>_bearing == "LAF"
  <side>_bearing_centre_mm: <side>_bearing_width_mm / 2
  <side>_has_load_factors: <side>_bearing in ["LAF", "LAN"]
  <side>_slotted_nut_limit_n: 1000 * <side>_slotted_nut_axial_limit_kn

rules:
  # Each slotted nut holds more than its bearing, so this is shown only once half of it is used.
  - id: <side>_slotted_nut.load
    title: Axial load on the <side> slotted nut
    when: given(peak_force_n) and peak_force_n > first(<side>_slotted_nut_limit_n, inf) / 2
    actual: peak_force_n
    at_most: <side>_slotted_nut_limit_n
    unit: N
    message: >-
      Needs {actual} N; slotted nut {<side>_bearing_slotted_nut} on the <side> end
      {<side>_form}/{<side>_version} holds {limit} N.
    source: Axial limit FaB of the slotted nuts NMA, page 36
