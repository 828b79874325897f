# Dimensions for the drawing, with the catalogue's symbols. Named so that they follow results.yaml.
results:
  nut_diameter_mm: {title: Diameter of the nut's body (D1), unit: mm}
  nut_flange_diameter_mm: {title: Diameter of the nut's flange (D5), unit: mm}
  nut_length_mm: {title: Length of the nut, unit: mm}
  <side>_end_length_mm: {title: Length of the <side> end, unit: mm, when: not <side>_unmachined}
  <side>_seat_diameter_mm: {title: Diameter of the <side> bearing seat (D1), unit: mm}
  <side>_journal_diameter_mm: {title: Diameter of the <side> drive journal (D2), unit: mm}
  <side>_drive_length_mm: {title: Length of the <side> drive journal (L2), unit: mm}
  <side>_keyway_width_mm: {title: Width of the <side> keyway, unit: mm}
  <side>_keyway_length_mm: {title: Length of the <side> keyway, unit: mm}
  <side>_bearing_diameter_mm:
    title: Outer diameter of the <side> bearing (D)
    unit: mm
    formula: <side>_bearing_outer_diameter_mm
  <side>_bearing_width_mm: {title: Width of the <side> bearing (B), unit: mm}
