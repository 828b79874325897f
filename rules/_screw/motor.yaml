# The user's own motor, behind a gear or a belt.
input_checks:
  - field: motor_rated_torque_nm
    require: motor_rated_torque_nm <= motor_torque_max_nm
    message: "{motor_rated_torque_nm} Nm is above the motor's highest torque, {motor_torque_max_nm} Nm"
  - field: gear_efficiency
    when: given(gear_efficiency)
    require: given(moves) or torque_limited
    message: is used only with moves, or with the motor's highest or rated torque

# As each move starts and ends at rest, more inertia never lowers the peak or the RMS torque. So a
# torque that fails without the rotor's or the screw's inertia fails with it.
at_best:
  driven_inertia_kg_cm2: &none {formula: 0, source: No screw has less inertia (ours)}
  turning_inertia_kg_cm2: *none
  largest_mass_kg: {formula: 0, source: No load has less mass (ours)}

values:
  torque_limited: given(motor_torque_max_nm) or given(motor_rated_torque_nm)
  rotor_in_words: '"" if given(motor_inertia_kg_cm2) else ", even without the rotor"'
  motor_turns: first(gear_ratio, 1)
  gearing_efficiency: first(gear_efficiency, 1)
  gearing_inertia_kg_cm2: first(drive_inertia_kg_cm2, 0)
  motor_speed_rpm: top_speed_rpm * motor_turns if given(gear_ratio) else top_speed_rpm

  # With moves.
  phase_screw_torque_nm:
    formula: >-
      screw_torque(duty_cycle.force_n, phase_linear_speed_mm_s, duty_cycle.acceleration_m_s2, lead_mm,
      driving_efficiency, back_driving_efficiency, turning_drag_nm, turning_inertia_kg_cm2)
    source: >-
      PLSA page 51, formulas 9 and 10; the force that accelerates the mass goes through the
      efficiencies too (ours)
  phase_motor_torque_nm:
    formula: >-
      motor_torque(phase_screw_torque_nm, phase_linear_speed_mm_s, duty_cycle.acceleration_m_s2,
      lead_mm, motor_turns, gearing_efficiency, first(motor_inertia_kg_cm2, 0) + gearing_inertia_kg_cm2)
    source: The gear has the same efficiency both ways (ours)
  peak_torque_nm: max(abs(phase_motor_torque_nm))
  rms_torque_nm:
    formula: rms_torque(phase_motor_torque_nm, phase_duration)
    source: THK General Catalog (2006), pages A-722 to A-746
  load_inertia_kg_cm2:
    formula: >-
      load_inertia(largest_mass_kg, lead_mm, driven_inertia_kg_cm2, motor_turns, gearing_inertia_kg_cm2)
    source: THK General Catalog (2006), pages A-722 to A-746
  overload_s: sum(duty_cycle.time_s if abs(at_best(phase_motor_torque_nm)) > motor_rated_torque_nm else 0)
  inertia_ratio: load_inertia_kg_cm2 / motor_inertia_kg_cm2

  # With a duty cycle, which has no accelerations and does not say whether a force helps a move.
  steady_torque_nm: driving_motor_nm(max(phase_force_n))
  steady_rms_torque_nm:
    formula: >-
      rms_torque(driving_motor_nm(phase_force_n) if phase_speed_rpm > 0
      else holding_motor_nm(phase_force_n), phase_duration)
    source: In a duty cycle, every force is taken to resist its move (ours)

functions:
  driving_motor_nm:
    parameters: [load_n]
    formula: >-
      (drive_torque(load_n, lead_mm, driving_efficiency) + turning_drag_nm)
      / (motor_turns * gearing_efficiency)
  holding_motor_nm:
    parameters: [load_n]
    formula: >-
      holding_torque(load_n, lead_mm, back_driving_efficiency) * (gearing_efficiency / motor_turns)

rules:
  - id: motor.speed
    title: Speed of the motor
    when: given(motor_speed_max_rpm)
    actual: motor_speed_rpm
    at_most: motor_speed_max_rpm
    unit: rpm
    message: >-
      Needs {actual} rpm with a lead of {lead_mm} mm[ and a gear ratio of {gear_ratio}]; the motor
      reaches {limit} rpm.
    source: Sizes (in PLSA, page 3); the limit is the application's

  - id: motor.torque
    title: Peak torque of the motor
    when: given(motor_torque_max_nm)
    all:
      - when: given(moves)
        actual: peak_torque_nm
        at_most: motor_torque_max_nm
        unit: Nm
        needs: [motor_inertia_kg_cm2]
        message: >-
          Needs a peak of {actual} Nm with a lead of {lead_mm} mm[ and a gear ratio of
          {gear_ratio}]{rotor_in_words}; the motor gives {limit} Nm.
        at_best: >-
          Needs a peak of {actual} Nm with a lead of {lead_mm} mm, even without the screw's inertia;
          the motor gives {limit} Nm.
        not_checked: &no_inertia We have no inertia for this screw, or no length to work it out from.
      - when: not given(moves)
        actual: steady_torque_nm
        at_most: motor_torque_max_nm
        unit: Nm
        title_with: no acceleration
        message: >-
          Needs {actual} Nm with a lead of {lead_mm} mm[ and a gear ratio of {gear_ratio}], which
          leaves out acceleration; the motor gives {limit} Nm.
      - when: not given(duty_cycle)
        actual: driving_motor_nm(0)
        at_most: motor_torque_max_nm
        unit: Nm
        message: >-
          With nut {nut} {size}, the drag alone takes {actual} Nm; the motor gives {limit} Nm.
    source: >-
      Drive torque, PLSA page 51, formula 9, and the bearings' friction where it is printed; with
      moves, also formula 10 and the inertias (ours); the limit is the application's

  - id: motor.rms_torque
    title: RMS torque of the motor
    when: given(motor_rated_torque_nm)
    all:
      - when: given(moves)
        actual: rms_torque_nm
        at_most: motor_rated_torque_nm
        unit: Nm
        needs: [motor_inertia_kg_cm2]
        message: >-
          Needs {actual} Nm RMS with a lead of {lead_mm} mm[ and a gear ratio of
          {gear_ratio}]{rotor_in_words}; the motor is rated for {limit} Nm.
        at_best: >-
          Needs {actual} Nm RMS with a lead of {lead_mm} mm, even without the screw's inertia; the
          motor is rated for {limit} Nm.
        not_checked: *no_inertia
      - when: not given(moves)
        actual: steady_rms_torque_nm
        at_most: motor_rated_torque_nm
        unit: Nm
        needs: [moves]
        message: >-
          Needs {actual} Nm RMS with a lead of {lead_mm} mm[ and a gear ratio of {gear_ratio}], without
          acceleration and if every force resists its move; the motor is rated for {limit} Nm.
    source: THK General Catalog (2006), pages A-722 to A-746; the limit is the application's

  - id: motor.inertia_ratio
    title: Inertia of the load against the motor's
    when: given(inertia_ratio_max)
    actual: inertia_ratio
    at_most: inertia_ratio_max
    message: >-
      With a lead of {lead_mm} mm, the load has {load_inertia_kg_cm2} kg cm² at the motor, {actual}
      times the rotor's {motor_inertia_kg_cm2} kg cm²; {limit} times is allowed.
    at_best: >-
      With a lead of {lead_mm} mm, the load has at least {load_inertia_kg_cm2} kg cm² at the motor,
      {actual} times the rotor's {motor_inertia_kg_cm2} kg cm²; {limit} times is allowed.
    not_checked: *no_inertia
    source: THK General Catalog (2006), pages A-722 to A-746; the limit is the application's

results:
  peak_torque_nm: {title: Peak torque at the motor, unit: Nm, when: given(moves)}
  rms_torque_nm: {title: RMS torque at the motor, unit: Nm, when: given(moves)}
  motor_speed_rpm:
    title: Top speed at the motor
    unit: rpm
    when: given(moves) or given(gear_ratio)
  load_inertia_kg_cm2: {title: Inertia of the load at the motor, unit: kg cm²}
  inertia_ratio: {title: Inertia of the load over the rotor's}
  cycle_time_s: {title: Time of one cycle, unit: s, when: given(moves)}

advisories:
  - id: motor.holding_torque
    when: holding_motor_nm(peak_force_n) > motor_torque_max_nm and not load_held_elsewhere
    message: >-
      Holding {peak_force_n} N takes {holding_motor_nm(peak_force_n)} Nm, and the motor gives
      {motor_torque_max_nm} Nm. A brake or a stop must take that force.
    source: Transmitted torque, PLSA page 51, formula 10; the limit is the application's
    needs_review: true

  - id: motor.static_force
    when: >-
      holding_motor_nm(static_force_n) > motor_rated_torque_nm and not load_held_elsewhere
      and not first(holding_motor_nm(peak_force_n) > motor_torque_max_nm, false)
    message: >-
      Holding {abs(static_force_n)} N at rest takes {holding_motor_nm(static_force_n)} Nm, and the motor
      gives {motor_rated_torque_nm} Nm for long. If that force lasts, a brake or a stop must take it.
    source: Transmitted torque, PLSA page 51, formula 10; the limit is the application's
    needs_review: true

  - id: motor.long_overload
    when: given(moves) and overload_s > 5
    message: >-
      For {overload_s} s of each cycle, the motor is above its rated {motor_rated_torque_nm} Nm. The RMS
      torque does not cover so long a time: check it against the maker's overload curve.
    source: More than 5 s counts as long (ours)
    needs_review: true

  - id: motor.no_rotor
    when: given(moves) and not given(motor_inertia_kg_cm2)
    message: >-
      The peak and the RMS torque leave out what the motor takes to speed up its own rotor. Give
      the rotor's inertia to add that.
    source: Ours

  - id: motor.no_acceleration
    when: not given(moves) and (given(motor_inertia_kg_cm2) or given(drive_inertia_kg_cm2))
    message: >-
      Without moves there is no acceleration, so no torque includes the inertias given. Give moves in
      place of a duty cycle.
    source: Ours
    needs_review: true
