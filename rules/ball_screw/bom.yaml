# What to order. A nested line says what one of its parent consists of, and is not ordered.
lookups:
  - table: flanged_nuts.csv

bom:
  - id: assembly
    item: BALL SCREW {nut} {size} {grade}
    description: Ball screw assembly, preload {preload}, seals {seal}
  - id: assembly.nut
    part_of: assembly
    when: given(nut_number)
    item: "{nut_number}"
    description: Single nut {size}, if ordered as the flanged type FEM-E-S
