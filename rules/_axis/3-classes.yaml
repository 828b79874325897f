# What gearbox and motor are checked with: the figures of 2-torques.yaml, for a whole class of screws.
# Each drag and each length is worked out with every gearbox and every motor, which unrounded would
# be hundreds of millions of combinations. A checked figure is never below that of a screw of the class.
#
# Edit with care: the size of the compiled pack depends on which options each figure reads, and on how
# its terms are bracketed. See "Wide rules" in docs/limits.md.
values:
  # The fine classes, for the gearbox, and for a motor without one.
  drag_step_nm: 1 * screw.diameter_mm / 100
  drag_doublings: ceil(2 * log(max(turning_drag_nm / drag_step_nm, 1)) / log(2) - 1e-9) / 2
  fine_high_drag_nm:
    formula: drag_step_nm * 2 ** drag_doublings
    source: The drag is rounded up to 0.01 Nm for each mm of diameter, times a power of √2 (ours)
  fine_low_drag_nm: fine_high_drag_nm / sqrt(2) if drag_doublings > 0 else 0
  fine_fixed_length_mm:
    formula: 50 * ceil(screw.fixed_length_mm / 50)
    source: Nut, excess travel and ends together are rounded up to 50 mm (ours)

  # The motor's classes, which are coarser behind a gearbox.
  high_drag_nm:
    formula: drag_step_nm * 2 ** max(ceil(drag_doublings), 2) if gearbox.geared else fine_high_drag_nm
    source: >-
      Behind a gearbox, the drag is rounded up to 0.04 Nm for each mm of diameter, times a power
      of 2 (ours)
  low_drag_nm: (high_drag_nm / 2 if drag_doublings > 2 else 0) if gearbox.geared else fine_low_drag_nm
  fixed_length_mm:
    formula: 100 * ceil(fine_fixed_length_mm / 100) if gearbox.geared else fine_fixed_length_mm
    source: Behind a gearbox, nut, excess travel and ends are rounded up to 100 mm (ours)
  checked_screw_inertia_kg_cm2: first(class_inertia_kg_cm2(fixed_length_mm), 0)

  # Drag helps to brake, so the most drag is not always the worst. A torque is worked out for the
  # middle of the class, and the most that half its width can change it is added.
  stage_gain: stage_ratio * first(gear_efficiency, 1)
  output_margin_nm: (fine_high_drag_nm - fine_low_drag_nm) / 2 / stage_gain
  motor_margin_nm: (high_drag_nm - low_drag_nm) / 2 / (stage_gain * gearbox.ratio * gearbox.efficiency)

  # At the gearbox's output.
  phase_class_output_nm: >-
    abs(output_torque_nm((fine_high_drag_nm + fine_low_drag_nm) / 2,
    first(class_inertia_kg_cm2(fine_fixed_length_mm), 0)))
  checked_output_peak_torque_nm: >-
    max_given(output_static_torque_nm, max(phase_class_output_nm) + output_margin_nm)
  checked_output_mean_torque_nm:
    formula: mean_load(phase_class_output_nm, phase_speed_rpm, phase_duration, 3) + output_margin_nm
    source: Bonfiglioli, selection, pages 14 to 17

  # At the motor. The rotor comes in last, so that all else is worked out once for all motors.
  rotor_kg_cm2: first(motor.rotor_inertia_kg_cm2, 0)
  phase_class_input_nm: >-
    input_torque_nm(output_torque_nm((high_drag_nm + low_drag_nm) / 2, checked_screw_inertia_kg_cm2), 0)
  phase_torque_per_kg_cm2: 1 * motor_torque(0, 0, phase_acceleration_m_s2, lead_mm, total_ratio, 1, 1)
  checked_peak_torque_nm: >-
    max(abs(phase_class_input_nm + phase_torque_per_kg_cm2 * rotor_kg_cm2)) + motor_margin_nm
  # The mean of (load + rotor's torque)², multiplied out.
  mean_square_torque: >-
    time_mean(phase_class_input_nm ** 2) + rotor_kg_cm2
    * (time_mean(2 * phase_class_input_nm * phase_torque_per_kg_cm2)
    + rotor_kg_cm2 * time_mean(phase_torque_per_kg_cm2 ** 2))
  checked_rms_torque_nm:
    formula: sqrt(mean_square_torque) + motor_margin_nm * sqrt(time_mean(abs(phase_direction)))
    source: THK General Catalog (2006), pages A-722 to A-746
  checked_load_inertia_kg_cm2: motor_load_kg_cm2(checked_screw_inertia_kg_cm2)

functions:
  class_length_mm:
    parameters: [rounded_mm]
    formula: >-
      max(first(screw.stated_length_mm, screw.stroke_and_own_ends_mm + rounded_mm), first(free_length_mm, 0))
  class_inertia_kg_cm2:
    parameters: [rounded_mm]
    formula: screw.screw_inertia_kg_cm2_m * class_length_mm(rounded_mm) / 1000
  time_mean:
    parameters: [figure]
    formula: 1 * sum(figure * phase_duration) / sum(phase_duration)

advisories:
  - id: axis.rounding
    when: given(duty_cycle)
    message: >-
      The motor's checks may lie above the results, as they hold for a whole class of screws. They
      allow for a drag of up to {high_drag_nm} Nm, where this screw has {turning_drag_nm} Nm[, and
      for a length of {class_length_mm(fixed_length_mm)} mm].
    source: Ours
