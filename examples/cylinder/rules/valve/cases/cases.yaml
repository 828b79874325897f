# INVENTED: the range and all its figures are made up, as an example.
cases:
  A bistable valve has two coils:
    order_code: DV 18B-E-A230
    application: {demand_l_min: 1200}
    expect: {valid: true, bom: {DV-COIL-A230: 2}}
  It passes less at a lower pressure:
    like: A bistable valve has two coils
    application: {pressure_bar: 2.5}
    expect: {fails: flow, says: passes 600 l/min}     # 1200 × 3.5 / 7
  Size 10 has no closed centre:
    order_code: DV 10C-P
    expect: {fails: offered}
  Size 14 has no mains coil:
    order_code: DV 14M-E-A230
    expect: {fails: mains}
  An air pilot has no coil:
    choices: {pilot: P, coil: D24}
    expect: {fails: coil.when}
  The whole range:
    expect: {count: 28}     # 5 small valves with two pilots, and 6 large ones with three
