# The nut, its preload and its seals: pages 20 to 45.
lookups:
  - table: preloads.csv
    match: {size: size, nut: nut_kind, preload: preload_class}
  - table: seals.csv
    match: {size: size, seal: seal_kind}

values:
  nut_kind: '"double" if nut in ["FDM-E-C", "FDM-E-S"] else "single"'
  preload_class:
    cases:
      - {when: preload == "0", then: '"standard"'}
      - {when: preload == "1", then: '"reduced"'}
      - {when: preload == "3", then: '"2"'}
      - {when: preload == "6", then: '"3"'}
      - {when: preload == "2", then: '"5"'}
      - {when: preload == "5", then: '"7"'}
      - {else: '"10"'}
    source: Order code, pages 20 and 21
  seal_kind: '"none" if seal == "0" else "standard" if seal == "1" else "reinforced"'
  speed_characteristic: {formula: 150000, source: Characteristic speed}

rules:
  - id: nut.size
    title: Nuts of each size
    table: nuts.csv
    message: The catalogue has no nut[ {nut}][ of size {size}].
    source: Nuts, pages 22, 23 and 30 to 45

  - id: nut.preload
    title: Preloads of each type of nut
    table: nut_preloads.csv
    message: The catalogue has no nut[ {nut}][ with preload {preload}].
    source: Order code, pages 20 and 21; preload and rigidity of single and double nuts

  - id: nut.size_preload
    title: Preloads of each size
    background: true
    require: given(backlash_mm)
    message: The catalogue has no {nut_kind} nut of size {size} with preload {preload}.
    source: Preload and rigidity of single and double nuts

  - id: nut.seal
    title: Seals of each size
    background: true
    require: given(seal_drag_nm)
    message: The catalogue has no {seal_kind} seals (seal {seal}) for size {size}.
    source: Friction torque of the seals

  - id: nut.miniature_grade
    title: Grades of the miniature nut
    when: nut == "FEM-E-B"
    require: grade in ["T5", "T7"]
    message: Nut FEM-E-B comes only on screws of grade T5 or T7.
    source: Miniature nut FEM-E-B, page 22
