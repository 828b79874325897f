# What to order. A nested line says what one of its parent consists of, and is not ordered.
# The screw is in ../_ball/bom_screw.yaml, and the ends are in bom_tail.yaml.
bom:
  - id: assembly
    item: BSA {nut} {size} {grade}
    description: Ball screw assembly, preload {preload}, seal {seal}
  - id: assembly.nut
    part_of: assembly
    item: "{nut_number}"
    description: Nut {nut} {size}
