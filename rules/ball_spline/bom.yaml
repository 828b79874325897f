# What the order code stands for. The items are our names, not part numbers.
bom:
  - id: nut
    item: "{model}"
    description: Ball spline, {series_title}, preload {preload}
    quantity: nuts
  - id: shaft
    item: SHAFT {profile} {diameter_mm} {shaft} {accuracy}
    description: Spline shaft, {shaft_in_words}, grade {accuracy}, by overall length
    quantity: overall_length_mm / 1000
    unit: m
  - id: seals
    when: seal != "none"
    item: SEAL {model} {"felt" if seal in ["D", "DD"] else "rubber"}
    description: Seal for one end of a nut
    quantity: nuts * (2 if seal in ["UU", "DD"] else 1)
  - id: bearing_seals
    when: bearing_seal != "none"
    item: BEARING SEAL {model}
    description: Rubber seal for one end of the support bearings
    quantity: nuts * (2 if bearing_seal == "ZZ" else 1)
