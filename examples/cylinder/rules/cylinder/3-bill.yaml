# INVENTED: the range and all its figures are made up, as an example.
# What goes on the order.
bom:
  - id: body
    item: PC-BODY-{bore_mm}
    description: End caps and piston
  - id: bush
    part_of: body
    item: PC-BUSH-{rod_mm}
    description: Rod bush
  - id: barrel
    item: PC-BARREL-{bore_mm}
    description: Barrel and rod
    quantity: stroke_mm / 1000
    unit: m
  - id: cut
    when: stroke_mm % 25 != 0
    item: PC-CUT
    description: Cutting to a stroke that is not stocked
  - id: extension
    when: ext_mm > 0
    item: PC-ROD-{rod_mm}
    description: Rod extension
    quantity: ext_mm / 1000
    unit: m
  - id: seals
    item: PC-SEAL-{seal}
    description: Seal set
  - id: air_cushion
    when: given(cushion_length)
    item: PC-CUSHION-{cushion_length}
    description: Air cushion, both ends
  - id: magnet
    when: magnetic
    item: PC-MAGNET
    description: Piston magnet
  - id: mount
    when: mounting != "B"
    item: PC-MOUNT-{mounting}-{bore_mm}
    description: "{mounting_name}"
  - id: accessory
    for_each: accessories
    item: "{accessory_item}-{bore_mm}"
    description: "{accessory_name}"

advisories:
  - id: stroke.cut
    follows: [cut]
    message: Strokes are stocked in steps of 25 mm. One of {stroke_mm} mm is cut to order.
    source: Invented catalogue, ordering
