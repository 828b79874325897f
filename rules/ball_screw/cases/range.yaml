# What the catalogue's tables of preloads and seals list.
cases:
  A double nut with reinforced seals:
    order_code: double 40x10Rx6-4 10 T7 reinforced 1200
    expect:
      valid: true
      passes: [nut.preload, nut.seal, nut.grade]
      results: {nut_rigidity_n_um: 830, preload_force_n: 5000, drag_torque_nm: 1.95}  # 1.04 + 0.91
  No preload in grade T9:
    order_code: double 40x10Rx6-4 10 T9 standard 1200
    expect: {fails: nut.grade}
  No double nut on a left-hand thread:
    order_code: double 40x10Lx6-4 10 T5 standard 1200
    expect: {fails: nut.preload}
  No seal that is only in preparation:
    order_code: single 40x10Rx6-4 standard T5 low_friction 1200
    expect: {fails: nut.seal}
  A nut with two tracks stops at 3 %:
    choices: {size: 50x40Rx6.5-3x2}
    expect: {available: {preload: [standard, reduced, "2", "3"], seal: [none, standard]}}
