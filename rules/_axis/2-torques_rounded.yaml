# What gearbox and motor are checked with: the figures of 2-torques.yaml, for a whole class of screws.
# Each drag and each length is worked out with every gearbox and every motor, which unrounded would be
# hundreds of millions of combinations. A checked figure is never below that of a screw of the class.
values:
  # The fine classes.
  first_drag_step_nm: 1 * screw.diameter_mm / 100
  drag_doublings: ceil(2 * log(max(turning_drag_nm / first_drag_step_nm, 1)) / log(2) - 1e-9) / 2
  fine_high_drag_nm:
    formula: first_drag_step_nm * 2 ** drag_doublings
    source: The drag is rounded up to 0.01 Nm for each mm of diameter, times a power of √2 (ours)
  fine_low_drag_nm: fine_high_drag_nm / sqrt(2) if drag_doublings > 0 else 0
  fine_rest_mm:
    formula: 50 * ceil(screw.rest_of_length_mm / 50)
    source: Nut, excess travel and ends together are rounded up to 50 mm (ours)

  # The classes for the motor, which are coarser behind each of the gearboxes.
  high_drag_nm:
    formula: first_drag_step_nm * 2 ** max(ceil(drag_doublings), 2) if gearbox.geared else fine_high_drag_nm
    source: Behind a gearbox, to 0.04 Nm for each mm of diameter, times a power of 2 (ours)
  low_drag_nm: (high_drag_nm / 2 if drag_doublings > 2 else 0) if gearbox.geared else fine_low_drag_nm
  rest_mm:
    formula: 100 * ceil(fine_rest_mm / 100) if gearbox.geared else fine_rest_mm
    source: Behind a gearbox, to 100 mm (ours)
  checked_screw_inertia_kg_cm2: class_inertia_kg_cm2(rest_mm)

  # Drag helps to brake. So a torque takes the middle of the class, and half its width is added.
  stage_gain: stage_ratio * first(gear_efficiency, 1)
  output_margin_nm: (fine_high_drag_nm - fine_low_drag_nm) / 2 / stage_gain
  motor_margin_nm: (high_drag_nm - low_drag_nm) / 2 / (stage_gain * gearbox.ratio * gearbox.efficiency)

  # At the gearbox's output.
  checked_phase_output_torque_nm: >-
    abs(output_torque_nm((fine_high_drag_nm + fine_low_drag_nm) / 2,
    first(class_inertia_kg_cm2(fine_rest_mm), 0)))
  checked_output_peak_torque_nm: >-
    max_given(output_static_torque_nm, max(checked_phase_output_torque_nm) + output_margin_nm)
  checked_output_mean_torque_nm:
    formula: mean_load(checked_phase_output_torque_nm, phase_speed_rpm, phase_duration, 3) + output_margin_nm
    source: Bonfiglioli, selection, pages 14 to 17

  # At the motor. The rotor comes in last, so that all else is worked out once for all motors.
  rotor_kg_cm2: first(motor.rotor_inertia_kg_cm2, 0)
  phase_shaft_torque_nm: >-
    input_torque_nm(output_torque_nm((high_drag_nm + low_drag_nm) / 2,
    first(checked_screw_inertia_kg_cm2, 0)), 0)
  phase_torque_per_kg_cm2: 1 * motor_torque(0, 0, phase_acceleration_m_s2, lead_mm, total_ratio, 1, 1)
  checked_peak_torque_nm: >-
    max(abs(phase_shaft_torque_nm + phase_torque_per_kg_cm2 * rotor_kg_cm2)) + motor_margin_nm
  mean_square_torque: >-
    time_mean(phase_shaft_torque_nm ** 2) + rotor_kg_cm2
    * (time_mean(2 * phase_shaft_torque_nm * phase_torque_per_kg_cm2)
    + rotor_kg_cm2 * time_mean(phase_torque_per_kg_cm2 ** 2))
  checked_rms_torque_nm:
    formula: sqrt(mean_square_torque) + motor_margin_nm * sqrt(time_mean(abs(phase_direction)))
    source: THK General Catalog (2006), pages A-722 to A-746
  checked_load_inertia_kg_cm2: motor_load_kg_cm2(first(checked_screw_inertia_kg_cm2, 0))

functions:
  class_length_mm:
    parameters: [rest_of_length_mm]
    formula: first(screw.stated_length_mm, screw.stroke_and_own_ends_mm + rest_of_length_mm)
  class_inertia_kg_cm2:
    parameters: [rest_of_length_mm]
    formula: screw.screw_inertia_kg_cm2_m * class_length_mm(rest_of_length_mm) / 1000
  time_mean:
    parameters: [figure]
    formula: 1 * sum(figure * phase_duration) / sum(phase_duration)

advisories:
  - id: axis.rounding
    when: given(duty_cycle)
    message: >-
      The motor's checks lie above the results, as they hold for a whole class of screws. They
      allow for a drag of up to {high_drag_nm} Nm, where this screw has {turning_drag_nm} Nm[, and for a
      length of {class_length_mm(rest_mm)} mm].
    source: Ours
