# What is made, from the dimension tables and the table of clearances.
cases:
  38 bearings, in 4 clearances, 2 raceways and 2 coatings:
    expect: {count: 608}
  Both series have a bore of 80 mm:
    application: {bore_mm: 80}
    expect: {available: {model: [LSL192316, ZSL192316]}}
  Neither has one between 121 and 129 mm:
    application: {bore_min_mm: 121, bore_max_mm: 129}
    expect: {valid: false, fails: bearing.bore}
  A code with every suffix:
    order_code: ZSL192320-TB-BIR-BR-C4
    expect:
      valid: true
      advisories: suffix.on_request
      results: {bore_mm: 100, clearance_min_um: 105, clearance_max_um: 140}
  The limiting speed of ZSL192319-TB is not the misprinted 43850:
    choices: {model: ZSL192319-TB}
    application: {duty_cycle: [{radial_force_n: 20000, speed_rpm: 4751, share_pct: 100}]}
    expect: {fails: bearing.speed}
