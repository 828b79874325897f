# The cycle as the motor sees it, and the charts.
values:
  phase_start_rpm: total_ratio * screw_speed(duty_cycle.start_speed_mm_s, lead_mm)
  phase_end_rpm: total_ratio * screw_speed(duty_cycle.end_speed_mm_s, lead_mm)
  # Above the rated speed the motor gives less than its list says, so no limit is drawn.
  drawn_peak_limit_nm: >-
    unprinted("the torque above the rated speed") if first(motor.above_rated_speed, false)
    else motor.usable_peak_torque_nm
  drawn_rms_limit_nm: >-
    unprinted("the torque above the rated speed") if first(motor.above_rated_speed, false)
    else motor.usable_rated_torque_nm

result_tables:
  phases:
    title: Phases
    when: given(moves)
    columns:
      time_s: {title: Time, unit: s, formula: duty_cycle.time_s}
      distance_mm: {title: Distance, unit: mm, formula: duty_cycle.distance_mm}
      force_n: {title: Force, unit: N, formula: duty_cycle.force_n}
      motor_speed_rpm:
        {title: Motor's top speed, unit: rpm, formula: "max(abs(phase_start_rpm), abs(phase_end_rpm))"}
      screw_torque_nm:
        title: Screw's torque
        unit: Nm
        formula: unprinted("the screw's inertia") if loads_incomplete else phase_screw_torque_nm
      motor_torque_nm:
        title: Motor's torque
        unit: Nm
        formula: phase_motor_torque_nm if torques_complete else unprinted("an inertia")

charts:
  speed_over_time:
    title: Speed of the motor
    when: given(moves)
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Speed, either way
    unit: rpm
    lines:
      Speed: {from: abs(phase_start_rpm), to: abs(phase_end_rpm)}
      Rated speed: motor.rated_speed_rpm
      Highest speed: motor.max_speed_rpm
  torque_over_time:
    title: Torque of the motor
    when: given(moves) and torques_complete
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Torque, either way
    unit: Nm
    lines:
      Torque: abs(phase_motor_torque_nm)
      Limit for its peak, less the reserve: drawn_peak_limit_nm
      RMS torque: least_rms_torque_nm
      Limit for the RMS, less the reserve: drawn_rms_limit_nm
  least_torque_over_time:
    title: Torque of the motor, as far as it is known
    when: given(moves) and not torques_complete
    width: duty_cycle.time_s
    x_title: Time
    x_unit: s
    y_title: Known part of the torque, either way
    unit: Nm
    lines:
      Torque, without the inertias and losses that are unknown: abs(phase_motor_torque_nm)
      Limit for its peak, less the reserve: drawn_peak_limit_nm
      RMS torque, without them: least_rms_torque_nm
      Limit for the RMS, less the reserve: drawn_rms_limit_nm
  screw_speed:
    title: Permissible speed of the screw
    sweep: free_length_mm
    at: screw.span_mm
    from: 200
    to: screw.on_request_length_mm
    logarithmic: true
    y_title: Speed
    rules: [screw.screw.critical_speed, screw.nut.speed, screw.bearing.speed]
  screw_load:
    title: Permissible load against buckling
    sweep: free_length_mm
    at: screw.span_mm
    from: 200
    to: screw.on_request_length_mm
    logarithmic: true
    y_title: Compressive force
    rules: [screw.screw.buckling]
