# A lift: 250 kg, 600 mm in 3 s, so 0.3 m/s and 0.3 m/s² for 1 s each.
# The screw is 600 + 70 + 2 · 40 + 130 + 20 = 900 mm long, and has 13.55 · 0.9 = 12.195 kg cm².
# A newton takes 0.0015915 Nm, the bearing 0.6 Nm, and screw and rotor 0.607 Nm in a ramp.
#
#   forces up, N      2,527.5  2,452.5  2,377.5     torques, Nm   5.676  4.937  4.197
#   forces down, N    2,377.5  2,452.5  2,527.5                   1.820  2.523  3.225
shared:
  choices:
    {nut: FEM-E-S, size: 40x10Rx6-4, preload: 0, grade: T5, seal: 0,
     left_form: 81, left_version: 250, right_form: 41}
  application:
    moving_mass_kg: 250
    vertical: true
    moves: [{distance_mm: 600, time_s: 3}, {distance_mm: -600, time_s: 3}]
    motor_inertia_kg_cm2: 20
cases:
  A motor that just does:
    application: {motor_torque_max_nm: 5.68, motor_rated_torque_nm: 3.97, inertia_ratio_max: 0.93}
    expect:
      valid: true
      passes: [motor.torque, motor.rms_torque, motor.inertia_ratio]
      results: {peak_torque_nm: 5.676 ± 0.001, rms_torque_nm: 3.964, load_inertia_kg_cm2: 18.53}
  One that just does not:
    application: {motor_torque_max_nm: 5.67, motor_rated_torque_nm: 3.96, inertia_ratio_max: 0.92}
    expect: {fails: [motor.torque, motor.rms_torque, motor.inertia_ratio]}
