# The phases that the moves amount to.
result_tables:
  phases:
    title: Phases of the moves
    when: given(moves)
    columns:
      time_s: {title: Time, unit: s, formula: duty_cycle.time_s}
      distance_mm: {title: Distance, unit: mm, formula: duty_cycle.distance_mm}
      speed_mm_s: {title: Top speed, unit: mm/s, formula: phase_top_linear_speed_mm_s}
      force_n: {title: Force, unit: N, formula: duty_cycle.force_n}
      screw_speed_rpm: {title: Screw speed, unit: rpm, formula: phase_top_speed_rpm}
      motor_torque_nm: {title: Torque at the motor, unit: Nm, formula: phase_motor_torque_nm}

charts:
  speed_over_time:
    title: Speed over time
    when: given(moves)
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Speed of the nut
    unit: mm/s
    lines:
      Speed: {from: duty_cycle.start_speed_mm_s, to: duty_cycle.end_speed_mm_s}
  torque_over_time:
    title: Torque over time
    when: given(moves)
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Torque at the motor, either way
    unit: Nm
    lines:
      In each phase: abs(phase_motor_torque_nm)
      RMS torque: rms_torque_nm
      Highest torque of the motor: motor_torque_max_nm
      Rated torque of the motor: motor_rated_torque_nm
