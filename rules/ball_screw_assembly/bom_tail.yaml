# The ends in the bill of materials. Named so that they follow the screw in ../_ball/bom_screw.yaml.
bom:
  - id: <side>_end
    item: END {<side>_form} {<side>_version}
    description: Machining of the <side> end, {<side>_form}{<side>_face}{<side>_version}
  - id: <side>_unit
    follows: [<side>_end]
    when: given(<side>_unit_number)
    item: "{<side>_unit_number}"
    description: Bearing unit {<side>_bearing} for the <side> end
    quantity: <side>_bearing_units
  - id: <side>_unit.bearing
    part_of: <side>_unit
    when: given(<side>_bearing_designation)
    item: "{<side>_bearing_part_number}"
    description: Bearing {<side>_bearing_designation}
  - id: <side>_loose_bearing
    follows: [<side>_end]
    when: <side>_bearing in ["deep-groove", "LGF", "LGN"]
    item: "{<side>_bearing_part_number}"
    description: Bearing {<side>_bearing_designation} for the <side> end
  - id: <side>_slotted_nut
    follows: [<side>_end]
    when: given(<side>_loose_slotted_nut)
    item: "{<side>_loose_slotted_nut}"
    description: Slotted nut for the <side> end; we have no part number for it
