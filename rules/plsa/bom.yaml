# What to order. A nested line says what one of its parent consists of, and is not ordered.
lookups:
  - table: grease_quantities.csv

bom:
  - id: assembly
    item: PLSA {nut} {size} {grade}
    description: Planetary screw assembly
  - id: assembly.nut
    part_of: assembly
    item: "{nut_number}"
    description: Nut {nut} {size}, supplied only on its screw
  - id: screw
    item: PSR {size} {grade}
    description: Precision screw of the assembly, by overall length
    quantity: overall_length_mm / 1000
    unit: m

  - id: <side>_end
    item: END {<side>_form} {<side>_version}
    description: Machining of the <side> end, {<side>_form}{<side>_face}{<side>_version}
  - id: <side>_unit
    follows: [<side>_end]
    when: <side>_bearing != "none"
    item: "{<side>_unit_number}"
    description: Bearing unit {<side>_bearing} for the <side> end
    quantity: <side>_bearing_units
  - id: <side>_unit.housing
    part_of: <side>_unit
    when: <side>_bearing == "FEC-F"
    item: FEC-F housing
    description: Flanged steel housing
  - id: <side>_unit.locating_bearing
    part_of: <side>_unit
    when: <side>_locating
    item: "{<side>_bearing_designation}"
    description: Angular-contact thrust ball bearing
  - id: <side>_unit.slotted_nut
    part_of: <side>_unit
    when: <side>_locating
    item: "{first(<side>_slotted_nut_number, <side>_bearing_slotted_nut)}"
    description: Slotted nut {<side>_bearing_slotted_nut}, tightened to {<side>_slotted_nut_torque_nm} Nm
  - id: <side>_unit.floating_bearing
    part_of: <side>_unit
    when: <side>_bearing == "LAD"
    item: "{<side>_bearing_part_number}"
    description: Deep-groove ball bearing {<side>_bearing_designation} to DIN 625, one in each unit
  - id: <side>_unit.rings
    part_of: <side>_unit
    when: <side>_bearing == "LAD"
    item: "{<side>_bearing_ring_number}"
    description: Retaining ring {<side>_bearing_ring} to DIN 471, two in each unit
    quantity: 2

  - id: grease
    item: R3416 037 00
    description: >-
      Dynalub 510 grease, 400 g; the nut takes {initial_grease_cm3} cm³ at first and
      {relubrication_grease_cm3} cm³ at each relubrication
