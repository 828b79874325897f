# The nut, its preload and its seals.
lookups:
  - table: ratings.csv

values:
  nut_kind: nut
  preload_class: preload
  seal_kind: seal
  nut_length_mm:
    formula: >-
      max(3 * diameter_mm, (2 if nut == "double" else 1) * (ball_turns * lead_mm + diameter_mm))
    source: >-
      An estimate, as the extract has no dimensions of nuts. Each nut holds its ball turns, and one
      diameter more for the returns and the seals (ours)
  speed_characteristic:
    formula: 80000 if economy_series else 150000
    source: Characteristic speed
  part_speed_limit_rpm: nut_speed_limit_rpm

rules:
  - id: nut.preload
    title: Nuts and preloads of each size
    table: preloads.csv
    message: The catalogue has no[ {nut}] nut[ of size {size}][ with preload {preload}].
    source: Preload and rigidity of single and double nuts

  - id: nut.seal
    title: Seals of each size
    table: seals.csv
    message: The catalogue has no[ {seal}] seals[ for size {size}].
    source: Friction torque of the seals
