# A lift: 250 kg, 600 mm in 3 s, so 0.3 m/s and 0.3 m/s² for 1 s each. The screw 40x10 is 900 mm long and
# has 12.195 kg cm². A newton takes 0.0015915 Nm, over η 0.9 or times η′ 0.8, and the bearing 0.6 Nm.
# Screw and rotor, 12.195 + 2.72 kg cm², take 0.281 Nm in a ramp.
#
#   forces up, N      2,527.5  2,452.5  2,377.5     torques, Nm   5.351  4.937  4.523
#   forces down, N    2,377.5  2,452.5  2,527.5                   2.146  2.523  2.899
shared:
  choices:
    {screw.nut: FEM-E-S, screw.size: 40x10Rx6-4, screw.preload: 0, screw.grade: T5, screw.seal: 0,
     screw.left_form: 81, screw.left_version: 250, screw.right_form: 41}
  application:
    moving_mass_kg: 250
    vertical: true
    moves: [{distance_mm: 600, time_s: 3}, {distance_mm: -600, time_s: 3}]
cases:
  A lift gets a motor with a brake:
    choices: {motor.model: SGM7A-20A}
    application: {temperature_max_c: 40}
    expect:
      valid: true
      parts: {gearbox: none, motor: MOTOR SGM7A-20A BRAKE}
      passes: [motor.peak_torque, motor.rms_torque, motor.brake.torque]
      not_checked: axis.temperature
      advisories: axis.falling_load
      results:
        motor_speed_rpm: 1800
        peak_torque_nm: 5.351 ± 0.001
        rms_torque_nm: 3.934 ± 0.001
        load_inertia_kg_cm2: 18.53  # 250 · 0.15915² + 12.195
        inertia_ratio: 6.81
        cycle_time_s: 6.000
  With a gearbox, it has more backlash and an unknown rigidity:
    choices: {gearbox.model: TQ 060 1 3}
    application:
      moves: [{distance_mm: 600, time_s: 4}, {distance_mm: -600, time_s: 4}]
      backlash_max_mm: 0.2
      rigidity_min_n_um: 20
    expect: {valid: true, passes: [axis.backlash, axis.gearbox_rigidity], not_checked: axis.rigidity}
  A preloaded nut does not make up for the gearbox:
    like: With a gearbox, it has more backlash and an unknown rigidity
    choices: {screw.preload: 3}
    # 10 · 4 / 21,600 = 0.00185 mm, and 4.8 Nm/′ · 3,437.7 ′/rad · (2π / 10)² = 6,514 N/µm.
    application: {backlash_max_mm: 0.0018, rigidity_min_n_um: 6515}
    expect: {fails: [axis.backlash, axis.gearbox_rigidity]}
  A locating end without a journal cannot be driven:
    choices: {screw.left_form: 51, screw.left_version: null}
    expect: {fails: axis.journal}
  The motor holds a force at rest:
    choices: {gearbox.model: none, motor.model: SGM7A-20A}
    application: {static_force_n: 4000, belt_drive: true}  # 5.093 Nm
    expect: {valid: true, passes: axis.holding_torque, not_checked: axis.belt_force}
  A belt's backlash is unknown:
    like: The motor holds a force at rest
    application: {backlash_max_mm: 0.1}
    expect: {valid: true, not_checked: axis.belt_backlash}
  It holds none above its peak torque:
    like: The motor holds a force at rest
    application: {static_force_n: 12100}  # 15.41 Nm, above 0.8 · 19.1
    expect: {fails: [axis.holding_torque, motor.brake.torque]}
  Bearings of your own have no known friction:
    choices: {screw.left_form: "00", screw.left_version: null, screw.right_form: "00"}
    application: {fixity: fixed-floating}
    expect: {valid: true, not_checked: axis.bearing_friction}
