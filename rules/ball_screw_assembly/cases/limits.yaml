# The thread is 300 + 40 + 2 · 40 = 420 mm, the screw 420 + 60 + 13 = 493 mm, and the span
# 420 + 25 / 2 + 10 / 2 = 437.5 mm. The root diameter is 16.9 mm.
shared:
  choices:
    {nut: FEM-E-S, size: 20x5Rx3-4, preload: 0, grade: T5, left_form: 81, left_version: 120,
     left_bearing: LAN, right_form: 41, right_version: 120, seal: 1}
  application:
    duty_cycle: [{force_n: 2000, speed_rpm: 1000, share_pct: 100}]
    stroke_mm: 300
cases:
  Every limit is just kept:
    application:
      {life_h: 6090, static_force_n: 10750, length_mm: 493, free_length_mm: 437.5, drive_end: left,
       travel_tolerance_um: 23, backlash_max_mm: 0.04, temperature_min_c: -10, temperature_max_c: 80,
       diameter_max_mm: 20, lead_min_mm: 5, motor_speed_max_rpm: 1000, motor_torque_max_nm: 2.03}
    expect:
      valid: true
      verified: false
      not_checked: [drive.torque, drive.holding_torque]
      results:
        nut_life_h: 6092  # (14,300 / 2,000)³ · 10⁶ / 60,000
        bearing_life_h: 10235  # (17,000 / 2,000)³ · 10⁶ / 60,000
        critical_speed_rpm: 16688 ± 1  # 18.9 · 16.9 / 437.5² · 10⁷
        buckling_load_n: 86940 ± 1  # 20.4 · 16.9⁴ / 437.5² · 10⁴
        drive_torque_nm: 1.868  # 2,000 · 5 / (2000·π·0.9) + 0.1; the bearing takes 0.16 more
  And just missed:
    application:
      {life_h: 6095, static_force_n: 10751, length_mm: 492, free_length_mm: 299, drive_end: right,
       travel_tolerance_um: 22, backlash_max_mm: 0.039, temperature_max_c: 81,
       diameter_max_mm: 19, lead_min_mm: 6, motor_speed_max_rpm: 999, motor_torque_max_nm: 2.02}
    expect:
      fails: [nut.life, nut.static, length.min, span.min, drive.journal, screw.travel, nut.backlash,
              temperature.range, screw.diameter, screw.lead, motor.speed, motor.torque]
  The length follows from the stroke:
    expect: {order_code: FEM-E-S 20x5Rx3-4 1 0 T5 R 81Z120 41Z120 493 0 1, results: {span_mm: 437.5}}

  The fixed bearing allows 3,800 rpm:
    application: {duty_cycle: [{force_n: 2000, speed_rpm: 3800, share_pct: 100}]}
    expect: {valid: true}
  And no more, though the nut would:
    application: {duty_cycle: [{force_n: 2000, speed_rpm: 3801, share_pct: 100}]}
    expect: {fails: bearing.speed, passes: [nut.speed, nut.linear_speed]}
  No speed is printed for LAL:
    like: And no more, though the nut would
    choices: {left_version: 122, left_bearing: LAL}
    expect: {valid: true, not_checked: bearing.speed}
  The nut allows 6,000 rpm:
    application: {duty_cycle: [{force_n: 2000, speed_rpm: 6001, share_pct: 100}]}
    expect: {fails: nut.linear_speed, passes: nut.speed}
  And its diameter 7,500:
    application: {duty_cycle: [{force_n: 2000, speed_rpm: 7501, share_pct: 100}]}
    expect: {fails: nut.speed}

  A stronger nut outlasts the bearing:
    choices: {nut: ZEM-E-S, size: 20x5Rx3-5}
    application: {life_h: 10240}
    expect: {fails: bearing.life, passes: nut.life, results: {nut_flange_diameter_mm: none}}
  And carries more than its 24,700 N:
    choices: {nut: ZEM-E-S, size: 20x5Rx3-5}
    application: {static_force_n: 12351}
    expect: {fails: bearing.static, passes: nut.static}
  A bearing that is screwed down holds half of that:
    choices: {left_bearing: SEC-F}
    application: {static_force_n: 12351, static_safety: 1}
    expect: {fails: bearing.static, says: against its fastening screws}
  Two floating ends take no force:
    choices: {left_form: 71, left_bearing: null}
    expect: {fails: ends.locating_bearing}
  A floating end may be the driven one:
    choices: {left_form: 51, right_form: 72}
    application: {drive_end: right}
    expect: {valid: true, results: {right_journal_diameter_mm: 10, right_keyway_width_mm: 3}}
  An end with no listed bearing has its bearing checks not made:
    choices: {size: 40x10Rx6-4, left_version: 300, left_bearing: null, right_version: 300}
    application: {life_h: 1000}
    expect:
      valid: true
      not_checked: [bearing.static, bearing.speed, bearing.life]
      advisories: bearing.left_not_listed

  A long screw whirls and buckles:
    # Over 1,637.5 mm, 80 % of the critical speed are 953 rpm, and half the buckling load 3,103 N.
    application: {stroke_mm: 1500, static_force_n: 3110}
    expect: {fails: [screw.critical_speed, screw.buckling]}
  Two floating bearings stop the whirling, but not the buckling:
    like: A long screw whirls and buckles
    choices: {right_form: 31}
    expect:
      passes: screw.critical_speed
      fails: screw.buckling
      results: {critical_speed_rpm: 1693}  # 27.4 · 16.9 / (1,620 + 12.5 + 21.5)² · 10⁷
  The longest screw is made on request:
    application: {duty_cycle: null, length_mm: 2500}
    expect: {valid: true, advisories: length.on_request}
  A longer one is not:
    application: {duty_cycle: null, length_mm: 2501}
    expect: {fails: length.max}
  No longest length is printed for 80x20:
    choices: {size: 80x20Rx12.7-6, left_version: 500, right_version: 600}
    expect: {valid: true, not_checked: length.max, advisories: screw.root_diameter}
  It may be as long as any other size:
    like: No longest length is printed for 80x20
    application: {duty_cycle: null, length_mm: 7500}
    expect: {valid: true, passes: length.any_size, not_checked: length.max}
  But no longer:
    like: It may be as long as any other size
    application: {length_mm: 7501}
    expect: {fails: length.any_size}
  A welded blank has 1,500 mm of thread:
    choices: {left_form: 83, left_version: 200}
    application: {duty_cycle: null, stroke_mm: 1380}
    expect: {valid: true, results: {length_mm: 1624}}  # 1,500 + 88 + 15 + 8 + 13
  And no more:
    like: A welded blank has 1,500 mm of thread
    application: {stroke_mm: 1381}
    expect: {fails: joined_end.length}

  Bearing, screw and nut in series:
    # 375, 165 · (20 - 0.71 · 3)² / 437.5 = 120.4, and 350 N/µm
    choices: {preload: 2}
    application: {rigidity_min_n_um: 72}
    expect: {valid: true, results: {rigidity_n_um: 72.3}}
  Are no more rigid than that:
    like: Bearing, screw and nut in series
    application: {rigidity_min_n_um: 73}
    expect: {fails: axis.rigidity}
