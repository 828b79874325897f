# 400 kg on a screw 30x10R of 1,099 mm, which has 6.759 kg cm² and 0.6 Nm of drag. A newton takes
# 10 / (2000·π) = 0.0015915 Nm, over η 0.8 or times η′ 0.7. With the mass, the load is 16.891 kg cm².
#
#   at 0.5 m/s and 5 m/s²     speeding up   steady   slowing down      α is 3,141.6/s²
#   time, s                     0.1         1.5        0.1             and 0.3 at rest
#   at the screw, Nm            6.780       0.678     -3.707
#   with 7.00 kg cm², Nm        8.979       0.678     -5.906
#
#   at 0.15 m/s and 1.5 m/s²    0.1         5.233      0.1             α is 942.5/s²
#   at the screw, Nm            2.509       0.678     -0.662
#   through 3:1 at 0.97, Nm     0.862       0.233     -0.214
#   with 0.51 + 0.486 kg cm²    1.144       0.233     -0.496
shared:
  choices:
    {screw.nut: FEM-E-S, screw.size: 30x10R, screw.grade: T5, screw.seal: 1, screw.left_form: 812,
     screw.left_version: 205, screw.left_bearing: LAF, screw.right_form: 412, screw.right_version: 200}
  application:
    moving_mass_kg: 400
    moves:
      - {distance_mm: 800, speed_mm_s: 30 m/min, acceleration_m_s2: 5, dwell_s: 0.3}
      - {distance_mm: -800, speed_mm_s: 30 m/min, acceleration_m_s2: 5, dwell_s: 0.3}
cases:
  A motor on the screw:
    choices: {motor.model: SGM7A-30A}
    expect:
      valid: true
      choices: {gearbox.model: none, motor.brake: "no"}
      parts: {screw: FEM-E-S 30x10R 1 0 T5 R 812Z205 412Z200 1099 1 1, gearbox: none, motor: MOTOR SGM7A-30A}
      bom: {SGM7A-30A: 1, PLSA FEM-E-S 30x10R T5: 1}
      advisories: [axis.fit, not axis.torque_limit, not axis.belt]
      results:
        motor_speed_rpm: 3000
        peak_torque_nm: 8.979
        rms_torque_nm: 2.474  # √((8.979² · 0.1 + 0.678² · 1.5 + 5.906² · 0.1) / 2)
        load_inertia_kg_cm2: 16.89
        inertia_ratio: 2.413
        cycle_time_s: 4.000
        coupling_torque_nm: 13.47
        journal_diameter_mm: 18
        torque_limit_nm: none
  The smallest motor within its rated speed comes first:
    # SGM7G-05A and the smaller ones lack the torque or the inertia, or are rated for 1,500 rpm.
    application: {temperature_max_c: 40, life_h: 1000, environment: vacuum}
    expect:
      choices: {motor.model: SGM7A-15A}
      not_checked: axis.temperature
      advisories: [axis.life, axis.environment]
  A motor that is stronger than the journal needs a limit:
    choices: {motor.model: SGM7A-70A}
    application: {static_force_n: 16100}  # 17.94 Nm, above 0.8 · 22.3
    expect:
      valid: true
      advisories: [axis.torque_limit, axis.static_force]
      results: {torque_limit_nm: 38.8}

  A small motor behind a gearbox:
    choices: {gearbox.model: TQ 060 1 3, motor.model: SGM7J-04A}
    application:
      moves:
        - {distance_mm: 800, speed_mm_s: 150, ramp_time_s: 0.1, dwell_s: 0.3}
        - {distance_mm: -800, speed_mm_s: 150, ramp_time_s: 0.1, dwell_s: 0.3}
      backlash_max_mm: 0.0319
    expect:
      valid: true
      passes: axis.backlash
      parts: {gearbox: GEARBOX TQ 060 1 3}
      bom: {TQ 060 1 3: 1}
      results:
        motor_speed_rpm: 2700
        peak_torque_nm: 1.144
        rms_torque_nm: 0.2769
        load_inertia_kg_cm2: 2.387  # 16.891 / 9 + 0.51
        gearbox.mean_input_speed_rpm: 2650  # 3 · 80 turns in 5.433 s
        axis_backlash_mm: 0.03185  # 0.03 + 10 · 4 / 21,600
  The gearbox's backlash and stiffness count:
    like: A small motor behind a gearbox
    # 4.8 Nm/′ · 3,437.7 ′/rad · (2π / 10)² = 6,514 N/µm
    application: {backlash_max_mm: 0.0318, rigidity_min_n_um: 6515}
    expect: {fails: [axis.backlash, axis.gearbox_rigidity], says: "a spring of 6,514 N/µm"}
  A rigidity is not checked with a gearbox:
    like: A small motor behind a gearbox
    application: {rigidity_min_n_um: 50}
    expect: {valid: true, not_checked: axis.rigidity}
  A belt stage in place of the gearbox:
    like: A small motor behind a gearbox
    choices: {gearbox.model: none, motor.model: SGM7J-08A}
    application: {gear_ratio: 2, gear_efficiency: 0.95, drive_inertia_kg_cm2: 1}
    expect:
      advisories: axis.belt
      results:
        motor_speed_rpm: 1800
        peak_torque_nm: 1.809  # 2.509 / 1.9 + (1.59 + 1) · 10⁻⁴ · 1,885
        load_inertia_kg_cm2: 5.223

  A lift needs a brake for its peak force:
    # 400 · (9.81 + 5) = 5,924 N turn the screw back with 6.600 Nm; 1.5 times that is 9.9 Nm.
    application: {vertical: true}
    choices: {motor.model: SGM7A-20A}
    expect: {fails: [motor.brake.torque], says: Needs a brake of 9.9 Nm}
  Unless something else holds it:
    application: {vertical: true, load_held_elsewhere: true}
    expect: {valid: true, choices: {motor.brake: "no"}, advisories: axis.brake_elsewhere}

  With a duty cycle, a failure stands and a pass is not checked:
    # 5,000 N take 10.55 Nm: more than 0.8 · 12.6 of SGM7A-40A, and less than 0.8 · 15.8.
    application:
      moves: null
      moving_mass_kg: null
      stroke_mm: 800
      duty_cycle: [{force_n: 5000, speed_rpm: 2500, share_pct: 100}]
    expect:
      valid: true
      choices: {motor.model: SGM7A-50A}
      not_checked: [motor.peak_torque, motor.rms_torque, motor.inertia_ratio]
      advisories: axis.no_moves
      results: {motor_speed_rpm: 2500, peak_torque_nm: none, inertia_ratio: none}
  A screw without a journal cannot be driven:
    choices: {screw.left_form: 412, screw.left_version: 200, screw.left_bearing: LAD}
    application: {moves: null, moving_mass_kg: null}
    expect: {fails: axis.journal}

  The motor turns a screw that reaches across the unsupported length:
    like: A small motor behind a gearbox
    application: {free_length_mm: 2000}
    # (10.132 + 6.15 · 2) / 9 + 0.51 = 3.002 kg cm², which is 6.18 times the rotor's.
    expect:
      results: {load_inertia_kg_cm2: 3.002, screw.screw_inertia_kg_cm2: 6.759}
  And is checked with it:
    like: The motor turns a screw that reaches across the unsupported length
    choices: {motor.brake: "no"}
    application: {inertia_ratio_max: 6.1}
    expect: {fails: motor.inertia_ratio}
  The motor holds a force at rest with its peak torque:
    choices: {motor.model: SGM7A-15A}
    application: {static_force_n: 10550}  # 11.753 Nm, within 0.8 · 14.7
    expect: {valid: true, passes: axis.holding_torque, advisories: axis.static_force}
  But no more than that:
    like: The motor holds a force at rest with its peak torque
    application: {static_force_n: -10560}
    expect: {fails: axis.holding_torque, says: SGM7A-15A holds 11.76 Nm}
  Unless a stop takes it:
    like: But no more than that
    application: {load_held_elsewhere: true}
    expect: {valid: true}
  Half an hour above the rated torque needs review:
    choices: {motor.model: SGM7A-15A}
    application:
      # Holding 5,000 N takes 5.57 Nm, above 0.8 · 4.9; over the cycle that is 1.86 Nm RMS.
      moves:
        - {distance_mm: 300, time_s: 2, force_n: 5000, dwell_force_n: 5000, dwell_s: 1800}
        - {distance_mm: -300, time_s: 2, dwell_s: 14400}
    expect: {valid: true, advisories: axis.long_overload}
  Two seconds of it do not:
    like: Half an hour above the rated torque needs review
    application:
      moves: [{distance_mm: 300, time_s: 2, force_n: 5000}, {distance_mm: -300, time_s: 2, dwell_s: 60}]
    expect: {valid: true, verified: true, advisories: not axis.long_overload}
  A belt stage without its pull is not verified:
    like: Two seconds of it do not
    application: {gear_ratio: 1.1}
    expect: {valid: true, verified: false, not_checked: axis.belt_force}
  Nor is a belt drive:
    like: Two seconds of it do not
    application: {belt_drive: true}
    expect: {valid: true, verified: false, not_checked: axis.belt_force}
  A pulley with bearings of its own is:
    like: A belt stage without its pull is not verified
    application: {belt_force_n: 0}
    expect: {valid: true, verified: true}
  But its belt leaves a rigidity and a backlash unchecked:
    like: A pulley with bearings of its own is
    application: {rigidity_min_n_um: 50, backlash_max_mm: 0.05}
    expect: {valid: true, verified: false, not_checked: [axis.rigidity, axis.belt_backlash]}
  A bearing without a printed friction is not verified:
    choices:
      {screw.size: 48x10R, screw.left_form: null, screw.left_version: null, screw.left_bearing: LAS,
       screw.right_version: null}
    application: {moves: [{distance_mm: 300, time_s: 2}, {distance_mm: -300, time_s: 2}]}
    expect: {valid: true, verified: false, not_checked: axis.bearing_friction}
  A brake is not taken for its inertia:
    # 16.89 kg cm² are 8.4 times the rotor of SGM7A-15A, 7.5 times that with its brake, and 6.8 times
    # that of SGM7A-20A.
    application: {inertia_ratio_max: 8}
    expect: {choices: {motor.model: SGM7A-20A, motor.brake: "no"}, advisories: not axis.spare_brake}
  Where it must be, the answer says so:
    like: A brake is not taken for its inertia
    choices: {motor.model: SGM7A-15A}
    expect: {valid: true, choices: {motor.brake: "yes"}, advisories: axis.spare_brake}
