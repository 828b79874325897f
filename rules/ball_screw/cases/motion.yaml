# A lift: 250 kg, 600 mm in 1.5 s, so 0.6 m/s and 1.2 m/s² for 0.5 s each; six cycles a minute.
# The screw is 600 + 120 + 2 · 40 = 800 mm long, and has 13.55 · 0.8 = 10.84 kg cm².
# A newton takes 10 / (2000·π) = 0.0015915 Nm, and screw and rotor 0.003084 · 754 = 2.325 Nm in a ramp.
#
#   forces up, N      2,752.5  2,452.5  2,152.5     torques, Nm   7.193  4.337  1.481
#   forces down, N    2,152.5  2,452.5  2,752.5                   0.415  3.123  5.830; at rest 3.123
shared:
  choices: {size: 40x10Rx6-4, nut: single, preload: standard, grade: T5, seal: none}
  application:
    moving_mass_kg: 250
    vertical: true
    moves:
      - {distance_mm: 600, time_s: 1.5, dwell_s: 3.5}
      - {distance_mm: -600, time_s: 1.5, dwell_s: 3.5}
    motor_inertia_kg_cm2: 20
cases:
  The load drives the screw on the way down, and is held at rest:
    expect:
      valid: true
      advisories: [axis.vertical, motor.bearing_friction]
      results:
        top_speed_rpm: 3600
        mean_speed_rpm: 720
        peak_force_n: 2752.5
        mean_force_n: 2470.7  # ∛((2,752.5³ + 2 · 2,452.5³ + 2,152.5³) / 4)
        nut_life_h: 191850 ± 0.1 %  # (50,000 / 2,470.7)³ · 10⁶ / (60 · 720)
        peak_torque_nm: 7.193
        rms_torque_nm: 3.558
        load_inertia_kg_cm2: 17.17  # 250 · 0.15915² + 10.84
        sag_mm: none
  A hanging load stays in tension:
    application: {tension_only: true}
    expect: {advisories: not screw.reversing_force}
  A payload counts in its move, and for the inertia:
    application:
      moves: [{distance_mm: 600, time_s: 1.5, payload_kg: 100}, {distance_mm: -600, time_s: 1.5}]
    expect: {results: {peak_force_n: 3853.5, load_inertia_kg_cm2: 19.71}}
  A harder stop takes a greater force:
    application:
      moves:
        - {distance_mm: 600, speed_mm_s: 500, ramp_time_s: 0.5}
        - {distance_mm: -600, speed_mm_s: 500, acceleration_m_s2: 1, deceleration_m_s2: 5}
    expect: {results: {peak_force_n: 3702.5, cycle_time_s: 3.200}}  # 1.2 + 0.5 and 1.2 + 0.3 s

  Two shifts for 47 years:
    application: {life_years: 47 years, hours_per_day: 16, days_per_year: 250}  # 188,000 h
    expect: {passes: nut.life}
  But not for 48:
    like: Two shifts for 47 years
    application: {life_years: 48}
    expect: {fails: nut.life, says: "192,000 h are needed"}
  Unless the axis stands for a part of them:
    like: But not for 48
    application: {operating_share_pct: 99}
    expect: {passes: nut.life}
  A higher reliability shortens the life:
    like: Two shifts for 47 years
    application: {reliability_pct: 95}
    expect: {fails: nut.life, results: {nut_life_h: 118950 ± 0.5 %}}  # 0.62 times
  A life in cycles counts the rests:
    application: {life_cycles: 69000000}  # 191,667 h
    expect: {passes: nut.life}
  Too many cycles:
    application: {life_cycles: 69200000}
    expect: {fails: nut.life}

  A load can run down an incline:
    application: {vertical: null, incline_deg: 30, friction_coefficient: 0.1, guide_drag_n: 50}
    expect:
      advisories: axis.vertical
      says: run down its incline
      results: {peak_force_n: 1788.6}  # 250 · (4.905 + 1.2 + 0.8496) + 50
  Unless friction holds it:
    like: A load can run down an incline
    application: {incline_deg: 5.7}  # tan 5.7° = 0.0998
    expect: {advisories: not axis.vertical}
  An incline of 90° is vertical:
    application: {vertical: null, incline_deg: 90}
    expect: {says: a vertical load can fall, results: {sag_mm: none, peak_force_n: 2752.5}}

  A motor that just does:
    application: {motor_torque_max_nm: 7.2, motor_rated_torque_nm: 3.56, inertia_ratio_max: 0.86}
    expect: {valid: true, passes: [motor.torque, motor.rms_torque, motor.inertia_ratio]}
  One that just does not:
    application: {motor_torque_max_nm: 7.19, motor_rated_torque_nm: 3.55, inertia_ratio_max: 0.85}
    expect: {fails: [motor.torque, motor.rms_torque, motor.inertia_ratio]}
  Without a figure for the screw's inertia, nothing passes that needs it:
    like: A motor that just does
    choices: {size: 20x10Rx3-4}
    expect:
      not_checked: [motor.torque, motor.rms_torque, motor.inertia_ratio]
      verified: false
      results: {peak_torque_nm: none}
  But a failure stands:
    # The mass alone is 6.333 kg cm², and with the rotor takes 4.867 + 1.508 = 6.375 Nm.
    choices: {size: 20x10Rx3-4}
    application: {motor_torque_max_nm: 6.3, motor_rated_torque_nm: 3, inertia_ratio_max: 0.31}
    expect:
      fails: [motor.torque, motor.rms_torque, motor.inertia_ratio]
      says: even without the screw's inertia
  A gear helps the motor to hold a force:
    # 10,000 N turn the screw back with 12.73 Nm, and the motor with 12.73 · 0.9 / 1.5 = 7.64 Nm.
    application: {static_force_n: 10000, gear_ratio: 1.5, gear_efficiency: 0.9, motor_torque_max_nm: 7.7}
    expect: {advisories: not motor.holding_torque}
  But not enough:
    like: A gear helps the motor to hold a force
    application: {motor_torque_max_nm: 7.6}
    expect: {advisories: motor.holding_torque, says: takes 7.64 Nm}
