# Each limit, worked by hand on 40x10Rx6-4: C 50,000 N, C0 86,400 N, d2 33.8 mm.
shared:
  choices: {size: 40x10Rx6-4, nut: single, preload: standard, grade: T5, seal: standard}
  application:
    duty_cycle: [{force_n: 5000, speed_rpm: 1000, share_pct: 100}]
    stroke_mm: 800
cases:
  A screw that keeps every limit:
    application:
      life_h: 16600
      static_force_n: 43200
      length_mm: 1000                  # 800 + 120 of nut + 2 · 40
      free_length_mm: 1000
      travel_tolerance_um: 62
      backlash_max_mm: 0.07
      temperature_min_c: -10
      temperature_max_c: 80
      diameter_max_mm: 40
      lead_min_mm: 10
      lead_max_mm: 10
      motor_speed_max_rpm: 1000
      motor_torque_max_nm: 9.25
    expect:
      valid: true
      verified: true
      order_code: single 40x10Rx6-4 standard T5 standard 1000
      bom: {R1511 445 00: 1, R1512 440 13: 1}
      results:
        nut_life_h: 16667              # (50,000 / 5,000)³ · 10⁶ / 60,000
        critical_speed_rpm: 6388       # 18.9 · 33.8 · 10
        buckling_load_n: 266255 ± 1    # 20.4 · 33.8⁴ / 100
        drive_torque_nm: 9.24          # 5,000 · 10 / (2000·π·0.9) + 0.4
        travel_deviation_um: 61.3      # 800 / 300 · 23
        screw_rigidity_n_um: 210.8     # 165 · (40 - 0.71 · 6)² / 1,000

  Grade T7 takes a tenth off the rating:
    choices: {grade: T7}
    application: {life_h: 12200}
    expect: {fails: nut.life, results: {nut_life_h: 12150}}
  On a stroke no longer than the nut, a life cannot pass:
    application: {stroke_mm: 120, life_h: 100}
    expect: {not_checked: nut.life, verified: false, advisories: stroke.short}
  A force at rest above half of C0:
    application: {static_force_n: -43201}
    expect: {fails: nut.static}
  A machine tool has only a quarter of C0:
    application: {static_force_n: 21601, machine_tool: true}
    expect: {fails: nut.static, requirements: machine_tool.static_safety}

  Faster than 150,000 / 40:
    application: {duty_cycle: [{force_n: 100, speed_rpm: 3751, share_pct: 100}]}
    expect: {fails: nut.speed, passes: screw.critical_speed}
  Size 80x20 runs at its printed 30 m/min:
    choices: {size: 80x20Rx12.7-6}
    application: {duty_cycle: [{force_n: 100, speed_mm_s: 500, share_pct: 100}]}
    expect: {valid: true, passes: nut.linear_speed, advisories: screw.root_diameter}
  It runs no faster, although d0·n would allow it:
    like: Size 80x20 runs at its printed 30 m/min
    application: {duty_cycle: [{force_n: 100, speed_mm_s: 501, share_pct: 100}]}
    expect: {fails: nut.linear_speed, passes: nut.speed}

  A long span whirls:
    application: {free_length_mm: 2261}  # 0.8 · 18.9 · 33.8 · 10⁷ / 2,261² = 999.7 rpm
    expect: {fails: screw.critical_speed}
  A free end buckles:
    application: {fixity: fixed-free, static_force_n: 16968}  # 2.6 · 33.8⁴ / 200 = 16,967 N
    expect: {fails: screw.buckling}
  In tension it does not:
    like: A free end buckles
    application: {tension_only: true}
    expect: {valid: true}
  A millimetre too short:
    application: {length_mm: 999}
    expect: {fails: length.min}
  An unsupported length below the stroke:
    application: {free_length_mm: 799}
    expect: {fails: span.min}

  Screw and nut alone are too soft:
    choices: {preload: "5"}
    application: {rigidity_min_n_um: 161}  # 210.8 and 670 N/µm in series are 160.3 N/µm
    expect: {fails: axis.rigidity}
  Where they are not, the bearings decide:
    like: Screw and nut alone are too soft
    application: {rigidity_min_n_um: 160}
    expect: {valid: true, not_checked: axis.rigidity, verified: false}
  With the rigidity of the bearings, the axis is checked:
    like: Screw and nut alone are too soft
    application: {rigidity_min_n_um: 138, end_bearing_rigidity_n_um: 1000}
    expect: {valid: true, verified: true, passes: axis.rigidity, results: {rigidity_n_um: 138.2}}

  Just past each of the application's own limits:
    like: A screw that keeps every limit
    application:
      travel_tolerance_um: 61
      backlash_max_mm: 0.069
      temperature_max_c: 81
      diameter_max_mm: 39
      lead_min_mm: null
      lead_max_mm: 9
      motor_speed_max_rpm: 999
      motor_torque_max_nm: 9.24
    expect:
      fails: [screw.travel, nut.backlash, temperature.range, screw.diameter, screw.lead,
              motor.speed, motor.torque]
