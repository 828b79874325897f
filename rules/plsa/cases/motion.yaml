# A feed axis: 400 kg, 800 mm each way at 0.5 m/s and 5 m/s², so ramps of 0.1 s and 1.5 s between.
# The screw is 800 + 85 + 2 · 40 + 116 + 18 = 1,099 mm long, and has 6.15 · 1.099 = 6.759 kg cm².
# A newton takes 10 / (2000·π) = 0.0015915 Nm, seals and bearing 0.15 + 0.45 Nm, and α is 3,141.6/s².
#
#   phase           force, N    load     drag    screw    rotor    torque, Nm
#   speeding up      2,039.2    4.057  + 0.6   + 2.123  + 6.283  = 13.064
#   steady              39.2    0.078  + 0.6                     =  0.678
#   slowing down    -1,960.8   -2.184  + 0.6   - 2.123  - 6.283  = -9.991
shared:
  choices:
    {nut: FEM-E-S, size: 30x10R, grade: T5, seal: 1, left_form: 812, left_version: 205,
     left_bearing: LAF, right_form: 412, right_version: 200}
  application:
    moving_mass_kg: 400
    moves:
      - {distance_mm: 800, speed_mm_s: 30 m/min, acceleration_m_s2: 5 m/s², dwell_s: 0.3}
      - {distance_mm: -800, speed_mm_s: 30 m/min, acceleration_m_s2: 5 m/s², dwell_s: 0.3}
    motor_inertia_kg_cm2: 20 kg cm²
cases:
  The moves give the stroke, the forces and the torques:
    expect:
      valid: true
      requirements: moves.stroke
      advisories:
        [not moves.no_return, not moves.speed_not_reached, not moves.helping_force, not axis.vertical,
         not motor.no_rotor, not motor.no_acceleration, not speed.averaged, not stroke.short_loaded]
      passes: drive.peak_torque
      results:
        length_mm: 1099
        cycle_time_s: 4.000
        top_speed_rpm: 3000
        mean_speed_rpm: 2400  # 160 turns in 4 s
        peak_force_n: 2039.2
        mean_force_n: 794.0  # ∛((25 · 2,039.2³ + 750 · 39.2³ + 25 · 1,960.8³) / 800)
        drive_torque_nm: 4.207  # Formula 9 and the seals
        drive_power_kw: 1.322  # At the end of the ramp: 4.207 · 3,000 / 9,550
        peak_torque_nm: 13.06
        rms_torque_nm: 3.724  # √((13.064² · 0.1 + 0.678² · 1.5 + 9.991² · 0.1) / 2)
        load_inertia_kg_cm2: 16.89  # 400 · 0.15915² + 6.759
        inertia_ratio: 0.845
  A stated stroke may be longer:
    application: {stroke_mm: 900}
    expect: {valid: true, requirements: not moves.stroke, results: {length_mm: 1199}}
  A stated length must hold the moves:
    application: {length_mm: 1098}
    expect: {fails: length.min, says: the stroke of 800 mm}
  So must an unsupported length:
    application: {free_length_mm: 799}
    expect: {fails: span.min}
  A ramp's top speed counts for the limits:
    # A triangle that peaks at √(0.3 · 1) = 0.548 m/s, with half of that as its mean.
    application:
      moves:
        - {distance_mm: 300, speed_mm_s: 600, acceleration_m_s2: 1}
        - {distance_mm: -300, speed_mm_s: 600, acceleration_m_s2: 1}
    expect:
      fails: bearing.speed
      advisories: moves.speed_not_reached
      results: {top_speed_rpm: 3286, mean_speed_rpm: 1643, cycle_time_s: 2.191}
  The screw's own inertia can overload the journal:
    # At 37 m/s², the mass and the seals take 29.67 Nm, the bearing 0.45 and the screw 15.71.
    application:
      moves:
        - {distance_mm: 800, speed_mm_s: 500, acceleration_m_s2: 37}
        - {distance_mm: -800, speed_mm_s: 500, acceleration_m_s2: 5}
    expect: {passes: drive.torque, fails: drive.peak_torque, says: takes up to 45.8 Nm}

  A motor that just does:
    application:
      {motor_speed_max_rpm: 3000, motor_torque_max_nm: 13.1, motor_rated_torque_nm: 3.73,
       inertia_ratio_max: 0.85}
    expect:
      valid: true
      passes: [motor.speed, motor.torque, motor.rms_torque, motor.inertia_ratio]
  One that just does not:
    application:
      {motor_speed_max_rpm: 2999, motor_torque_max_nm: 13, motor_rated_torque_nm: 3.72,
       inertia_ratio_max: 0.84}
    expect: {fails: [motor.speed, motor.torque, motor.rms_torque, motor.inertia_ratio]}
  Without the rotor, nothing passes that needs it:
    like: A motor that just does
    application: {motor_inertia_kg_cm2: null}
    expect:
      valid: true
      not_checked: [motor.torque, motor.rms_torque, motor.inertia_ratio]
      advisories: motor.no_rotor
      results: {peak_torque_nm: 6.780, rms_torque_nm: 1.825, inertia_ratio: none}
  But a failure stands:
    application: {motor_inertia_kg_cm2: null, motor_torque_max_nm: 6.7, motor_rated_torque_nm: 1.8}
    expect: {fails: [motor.torque, motor.rms_torque], says: even without the rotor}
  The motor turns a screw that reaches across the unsupported length:
    application: {free_length_mm: 1500, inertia_ratio_max: 0.96}
    expect:
      fails: motor.inertia_ratio
      results:
        screw_inertia_kg_cm2: 6.759
        load_inertia_kg_cm2: 19.36  # 10.132 + 6.15 · 1.5
        peak_torque_nm: 13.84  # 13.064 + (9.225 - 6.759) · 0.31416
  Half an hour above the rated torque needs review:
    application:
      motor_rated_torque_nm: 5  # Holding 5,000 N takes 5.57 Nm.
      moves:
        - {distance_mm: 300, time_s: 2, force_n: 5000, dwell_force_n: 5000, dwell_s: 1800}
        - {distance_mm: -300, time_s: 2, dwell_s: 14400}
    expect: {valid: true, passes: motor.rms_torque, advisories: motor.long_overload}
  So does a force at rest that the motor cannot hold for long:
    application: {motor_rated_torque_nm: 5, static_force_n: -4490}  # 5.002 Nm
    expect: {valid: true, advisories: motor.static_force}
  But none that it can:
    application: {motor_rated_torque_nm: 5, static_force_n: 4480}  # 4.991 Nm
    expect: {valid: true, advisories: not motor.static_force}
  Two seconds of overload do not:
    like: Half an hour above the rated torque needs review
    application: {motor_rated_torque_nm: 5.6}
    expect: {valid: true, advisories: not motor.long_overload}
  A gear halves the load's torque and doubles the rotor's:
    application:
      {gear_ratio: 2, gear_efficiency: 0.9, drive_inertia_kg_cm2: 1, motor_speed_max_rpm: 5999}
    expect:
      fails: motor.speed
      says: a gear ratio of 2
      results:
        motor_speed_rpm: 6000
        peak_torque_nm: 16.96  # 6.780 / 1.8 + 0.0021 · 2 · 3,141.6
        load_inertia_kg_cm2: 5.223  # 16.891 / 4 + 1

  A duty cycle has no acceleration:
    # Moving, 5,000 · 0.0015915 / 0.8 + 0.6 = 10.547 Nm; at rest, 5,000 · 0.0015915 · 0.7 = 5.570 Nm.
    application:
      moves: null
      moving_mass_kg: null
      stroke_mm: 800
      duty_cycle:
        - {force_n: 5000, speed_rpm: 500, share_pct: 50}
        - {force_n: 5000, speed_rpm: 0, share_pct: 50}
      motor_torque_max_nm: 10.6
      motor_rated_torque_nm: 8.5  # √((10.547² + 5.570²) / 2) = 8.434
      inertia_ratio_max: 0.34  # 6.759 / 20 = 0.338
    expect:
      valid: true
      passes: motor.torque
      not_checked: [motor.rms_torque, motor.inertia_ratio]
      advisories: motor.no_acceleration
      results: {peak_torque_nm: none, rms_torque_nm: none, load_inertia_kg_cm2: none}
  What fails without acceleration and mass still fails:
    like: A duty cycle has no acceleration
    application: {motor_rated_torque_nm: 8.4, inertia_ratio_max: 0.33}
    expect: {fails: [motor.rms_torque, motor.inertia_ratio]}
  A duty cycle goes through the gear too:
    like: A duty cycle has no acceleration
    application: {gear_ratio: 2, gear_efficiency: 0.9, motor_torque_max_nm: 5.8, motor_rated_torque_nm: null}
    expect: {fails: motor.torque, says: Needs 5.86 Nm, results: {motor_speed_rpm: 1000}}

  A press works over the last 5 mm:
    application:
      moves:
        - {distance_mm: 195, time_s: 0.8}
        - {distance_mm: 5, time_s: 0.5, force_n: 15000, dwell_s: 0.2, dwell_force_n: 15000}
        - {distance_mm: -200, time_s: 0.8, dwell_s: 0.7}
    expect:
      advisories: [stroke.short_loaded, not moves.dwell_force]
      says: acts over only 5 mm
      results: {length_mm: 499, cycle_time_s: 3.000}
  A force that appears only at rest is doubted:
    application:
      moves:
        - {distance_mm: 200, time_s: 0.8, dwell_s: 0.2, dwell_force_n: 15000}
        - {distance_mm: -200, time_s: 0.8}
    expect:
      advisories: moves.dwell_force
      results: {peak_force_n: 15000, peak_torque_nm: 16.71}  # 15,000 · 0.0015915 · 0.7
  So is a force with a minus sign:
    application:
      moves: [{distance_mm: 200, time_s: 1}, {distance_mm: -200, time_s: 1, force_n: -5000}]
    expect: {advisories: moves.helping_force}
  And a cycle that does not come back:
    application: {moves: [{distance_mm: 200, time_s: 1}, {distance_mm: -150, time_s: 1}]}
    expect: {advisories: moves.no_return, says: end 50 mm from where they began}
  A level axis that brakes is in compression one way:
    application: {tension_only: true}
    expect: {advisories: screw.reversing_force}
