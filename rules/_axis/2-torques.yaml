# From the screw's forces to the torques at the gearbox's output and at the motor, for the results.
# A name that starts with "phase" has a value for each row of the duty cycle, and one that starts with
# "least" counts an unknown inertia as 0. Here and in 3-classes.yaml, "1 *" hides a figure's unit from
# the check of units, where the figure is used as one of another unit on purpose.
values:
  lead_mm: screw.lead_mm
  driving_efficiency: screw.driving_efficiency
  back_driving_efficiency: screw.back_driving_efficiency
  turning_drag_nm: screw.turning_drag_nm
  screw_inertia_kg_cm2: screw.driven_inertia_kg_cm2

  # More inertia never lowers a peak, a mean or an RMS torque. So an inertia that is unknown counts
  # as 0: what fails then fails anyway, and what passes is not checked.
  # Only whether the inertia is known matters here. Times 0, all lengths are one figure, which keeps the
  # pack small; see 3-classes.yaml.
  loads_incomplete: not given(moves) or not given(class_inertia_kg_cm2(0 * screw.fixed_length_mm))
  motor_loads_incomplete: loads_incomplete or gearbox.lacks_losses
  torques_complete: not motor_loads_incomplete and not motor.lacks_inertia

  stage_ratio: first(gear_ratio, 1)
  stage_inertia_kg_cm2: first(drive_inertia_kg_cm2, 0)
  total_ratio: stage_ratio * gearbox.ratio

  phase_duration: first(duty_cycle.share_pct, duty_cycle.time_s)
  phase_linear_speed_mm_s: first(duty_cycle.speed_mm_s, duty_cycle.distance_mm / duty_cycle.time_s)
  phase_speed_rpm: abs(first(duty_cycle.speed_rpm, screw_speed(phase_linear_speed_mm_s, lead_mm)))
  phase_motion: first(1 * phase_linear_speed_mm_s, 1 * duty_cycle.speed_rpm)  # Only its sign counts.
  phase_direction: 0 if phase_motion == 0 else -1 if given(moves) and phase_motion < 0 else 1
  phase_force_n:
    formula: duty_cycle.force_n if given(moves) else abs(duty_cycle.force_n)
    source: In a duty cycle, every force is taken to resist its move (ours)
  phase_acceleration_m_s2: first(duty_cycle.acceleration_m_s2, 0)

  phase_screw_torque_nm: screw_phase_torque_nm(turning_drag_nm, first(screw_inertia_kg_cm2, 0))
  phase_output_torque_nm: output_torque_nm(turning_drag_nm, first(screw_inertia_kg_cm2, 0))
  phase_motor_torque_nm: input_torque_nm(phase_output_torque_nm, first(motor.rotor_inertia_kg_cm2, 0))

  # At the gearbox's output.
  output_static_torque_nm:
    formula: >-
      0 if load_held_elsewhere
      else holding_torque(static_force_n, lead_mm, back_driving_efficiency) / stage_ratio
    source: Transmitted torque, PLSA page 51, formula 10; no loss in a belt is counted on (ours)
  output_peak_torque_nm: max_given(output_static_torque_nm, max(abs(phase_output_torque_nm)))
  output_speed_rpm: stage_ratio * screw.top_speed_rpm
  output_mean_speed_rpm:
    formula: stage_ratio * mean_speed(phase_speed_rpm, phase_duration * abs(phase_direction))
    source: The mean over the time in which the screw turns (ours)

  # At the motor.
  motor_speed_rpm: gearbox.ratio * output_speed_rpm
  least_peak_torque_nm: max(abs(phase_motor_torque_nm))
  least_rms_torque_nm:
    formula: rms_torque(phase_motor_torque_nm, phase_duration)
    source: THK General Catalog (2006), pages A-722 to A-746
  least_load_inertia_kg_cm2: motor_load_kg_cm2(first(screw_inertia_kg_cm2, 0))
  overload_s: sum(duty_cycle.time_s if abs(phase_motor_torque_nm) > motor.usable_rated_torque_nm else 0)

  needs_brake: screw.load_can_fall and not load_held_elsewhere
  brake_load_nm:
    formula: screw.holding_torque_nm / total_ratio if needs_brake else 0
    source: The brake holds the peak force, and no loss in a gear is counted on (ours)

functions:
  screw_phase_torque_nm:
    parameters: [drag_nm, inertia_kg_cm2]
    formula: >-
      screw_torque(phase_force_n, phase_direction, phase_acceleration_m_s2, lead_mm, driving_efficiency,
      back_driving_efficiency, drag_nm, inertia_kg_cm2)
    source: >-
      PLSA page 51, formulas 9 and 10; the force that accelerates the mass goes through the
      efficiencies too (ours)
  output_torque_nm:
    parameters: [drag_nm, inertia_kg_cm2]
    formula: >-
      motor_torque(screw_phase_torque_nm(drag_nm, inertia_kg_cm2), phase_direction,
      phase_acceleration_m_s2, lead_mm, stage_ratio, first(gear_efficiency, 1), stage_inertia_kg_cm2)
    source: A belt has the same efficiency both ways (ours)
  input_torque_nm:
    parameters: [torque_nm, inertia_kg_cm2]
    formula: >-
      motor_torque(torque_nm, phase_direction, phase_acceleration_m_s2, lead_mm / stage_ratio,
      gearbox.ratio, gearbox.efficiency, gearbox.inertia_kg_cm2 + inertia_kg_cm2)
    source: A gearbox has the same efficiency both ways, and no drag (ours)
  motor_load_kg_cm2:
    parameters: [inertia_kg_cm2]
    formula: >-
      load_inertia(first(screw.largest_mass_kg, 0), lead_mm, inertia_kg_cm2, stage_ratio,
      stage_inertia_kg_cm2) / gearbox.ratio ** 2 + gearbox.inertia_kg_cm2
    source: THK General Catalog (2006), pages A-722 to A-746

advisories:
  - id: axis.least_torques
    when: given(duty_cycle) and not torques_complete
    message: >-
      Without the inertias{" and losses" if gearbox.lacks_losses else ""} that are unknown, the motor
      needs a peak of {least_peak_torque_nm} Nm and {least_rms_torque_nm} Nm RMS.[ Less the reserve, it
      gives {motor.usable_peak_torque_nm} and {motor.usable_rated_torque_nm} Nm.]
    source: Ours

  - id: axis.long_overload
    when: overload_s > 5
    message: >-
      For {overload_s} s of each cycle, the motor is above the {motor.usable_rated_torque_nm} Nm that it
      gives for long. The RMS torque does not cover so long a time: check it against the maker's
      overload curve.
    source: More than 5 s counts as long (ours)
    needs_review: true

results:
  motor_speed_rpm: {title: Top speed of the motor, unit: rpm}
  peak_torque_nm:
    {title: Peak torque of the motor, unit: Nm, formula: least_peak_torque_nm, when: torques_complete}
  rms_torque_nm:
    {title: RMS torque of the motor, unit: Nm, formula: least_rms_torque_nm, when: torques_complete}
  load_inertia_kg_cm2:
    title: Inertia of the load at the motor
    unit: kg cm²
    formula: least_load_inertia_kg_cm2
    when: not motor_loads_incomplete
  inertia_ratio:
    title: Inertia of the load over the rotor's
    formula: least_load_inertia_kg_cm2 / motor.rotor_inertia_kg_cm2
    when: not motor_loads_incomplete
  cycle_time_s: {title: Time of one cycle, unit: s, formula: sum(duty_cycle.time_s)}
