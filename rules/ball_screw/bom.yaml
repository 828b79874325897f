# What to order. A nested line says what one of its parent consists of, and is not ordered.
lookups:
  - table: flanged_nuts.csv

values:
  screw_number:
    cases:
      - {when: grade == "T5", then: t5_screw_number}
      - {when: grade == "T7", then: t7_screw_number}
      - {else: t9_screw_number}

bom:
  - id: assembly
    item: BALL SCREW {nut} {size} {grade}
    description: Ball screw assembly, preload {preload}, seals {seal}
  - id: assembly.nut
    part_of: assembly
    when: given(nut_number)
    item: "{nut_number}"
    description: Single nut {size}, if ordered as the flanged type FEM-E-S
  - id: screw
    when: given(screw_number)
    item: "{screw_number}"
    description: Rolled screw SN-R {thread} {grade} of the assembly, by length
    quantity: overall_length_mm / 1000
    unit: m
  - id: screw.unnumbered
    when: not given(screw_number)
    item: SN-R {thread} {grade}
    description: Rolled screw of the assembly, by length; we have no part number for it
    quantity: overall_length_mm / 1000
    unit: m
