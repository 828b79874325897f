# The dimensions that ../_ends reports, and those of the flanges: pages 11 to 15, 22 to 25, 35 and 46.
lookups:
  - table: locating_end_dimensions.csv
    prefix: <side>_
  - table: fec_f_dimensions.csv
    prefix: <side>_housing_
    match: {unit_number: <side>_unit_number}
  - table: tightening_torques.csv
    prefix: nut_bolt_
    match: {pairing: '"steel"', thread: nut_bolt}

values:
  nut_diameter_mm: nut_d1_mm
  nut_flange_diameter_mm: nut_d5_mm
  <side>_journal_diameter_mm: <side>_d2_mm
  <side>_drive_length_mm: <side>_l2_mm

results:
  <side>_housing_diameter_mm:
    title: Centring diameter of the <side> bearing's housing (D1)
    unit: mm
    formula: <side>_housing_d1_mm
  <side>_housing_flange_diameter_mm:
    title: Flange diameter of the <side> bearing's housing (D5)
    unit: mm
    formula: <side>_housing_d5_mm
  nut_bolt_circle_mm: {title: Bolt circle of the nut's flange (D6), unit: mm, formula: nut_d6_mm}
  nut_bolt_hole_mm: {title: Diameter of the holes in that flange (D7), unit: mm, formula: nut_d7_mm}
  nut_bolt_torque_nm:
    title: Highest tightening torque of its bolts, in class 8.8 into steel
    unit: Nm
    formula: nut_bolt_class_8_8_nm
