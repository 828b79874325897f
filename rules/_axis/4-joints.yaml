# Where the parts meet: the coupling, the brake, and the torque that the motor may put into the rest.
values:
  coupling_torque_nm:
    formula: 1.5 * max(least_peak_torque_nm * total_ratio, output_peak_torque_nm * stage_ratio)
    source: 1.5 times the motor's peak torque in the cycle, taken to the screw (ours)
  screw_torque_limit_nm:
    formula: >-
      min(first(screw.journal_torque_limit_nm, inf),
      drive_torque(screw.force_limit_n, lead_mm, driving_efficiency))
    source: The journal's limit, and the torque that gives the highest force that the screw may carry (ours)
  torque_limit_nm:
    formula: >-
      min(screw_torque_limit_nm / total_ratio, first(gearbox.acceleration_torque_nm / gearbox.ratio, inf))
    source: The motor's torque that reaches a limit of the screw or the gearbox in a stall (ours)
  can_overload: motor.max_torque_nm > torque_limit_nm
  static_motor_torque_nm: output_static_torque_nm / gearbox.ratio
  static_torque_limit_nm:
    formula: max(motor.usable_peak_torque_nm, first(motor.brake_torque_nm / 1.5, 0))
    source: The motor's peak, or a brake whose torque is listed, with a safety factor of 1.5 (ours)
  has_belt_stage: given(gear_ratio) or given(gear_efficiency)
  belted: has_belt_stage or belt_drive or first(belt_force_n, 0) > 0

rules:
  - id: axis.journal
    title: An end that can be driven
    require: screw.can_be_driven
    message: >-
      Both ends of the screw, forms {screw.left_form} and {screw.right_form}, are machined without a
      drive journal, so the motor has nothing to turn.
    source: Ours

  - id: axis.holding_torque
    title: Holding the force at rest
    when: given(static_force_n) and not load_held_elsewhere
    actual: static_motor_torque_nm
    at_most: static_torque_limit_nm
    unit: Nm
    message: >-
      Holding {abs(static_force_n)} N at rest takes {actual} Nm; {motor.model} holds {limit} Nm. If a stop
      or a clamp takes that force, state that the load is held elsewhere.
    not_checked: The motor list has no peak torque for {motor.model}.
    source: Transmitted torque, PLSA page 51, formula 10; no loss in a gear is counted on (ours)

  - id: axis.belt_force
    title: Pull of the belt on the screw
    when: first(belt_force_n, 0) == 0 and (belt_drive or (has_belt_stage and not given(belt_force_n)))
    require: unprinted("the journal's limits under a belt")
    not_checked: >-
      A belt pulls on the screw's journal and its bearing, and the journal's torque limit holds only
      without that. Give the belt's pull; for a pulley with bearings of its own, give 0 and do not
      state that a belt loads the journal.
    source: Mp, PLSA pages 22 and 24, which holds only without a radial load

  - id: axis.bearing_friction
    title: Friction of the end bearings
    when: given(duty_cycle) and screw.lacks_bearing_friction
    require: unprinted("the friction of the end bearings")
    not_checked: We have no figure for the friction of these end bearings, so every torque leaves it out.
    source: Friction torque MRL (in PLSA, pages 26 and 28)

results:
  coupling_torque_nm:
    title: Torque for which to choose the coupling or pulley on the screw
    unit: Nm
    when: torques_complete
  journal_diameter_mm:
    {title: Diameter of the driven journal, unit: mm, formula: screw.journal_diameter_mm}
  torque_limit_nm: {title: Torque limit to set in the drive, unit: Nm, when: can_overload}

advisories:
  - id: axis.fit
    message: >-
      The parts that join motor{", gearbox" if gearbox.geared else ""} and screw are not in the bill of
      materials, and their fit is not checked, as we have no shaft diameters of the motors. Choose the
      {"pulley" if belted else "coupling"} on the screw[ for a journal of
      {screw.journal_diameter_mm} mm][ and for at least {coupling_torque_nm} Nm].
    source: Ours
    needs_review: true

  - id: axis.torque_limit
    when: can_overload and first(least_peak_torque_nm, 0) <= torque_limit_nm
    message: >-
      Limit the motor's torque to {torque_limit_nm} Nm in the drive. In a stall, its
      {motor.max_torque_nm} Nm would overload the screw{" or the gearbox" if gearbox.geared else ""}.
    source: Ours
    needs_review: true

  - id: axis.no_torque_limit
    when: can_overload and least_peak_torque_nm > torque_limit_nm
    message: >-
      In a stall, more than {torque_limit_nm} Nm of the motor overloads the
      screw{" or the gearbox" if gearbox.geared else ""}, but the cycle needs {least_peak_torque_nm} Nm. A
      fixed torque limit cannot protect the axis: fit a safety coupling, or lower the acceleration.
    source: Ours
    needs_review: true

  - id: axis.static_force
    when: static_motor_torque_nm > motor.usable_rated_torque_nm
    message: >-
      Holding {abs(static_force_n)} N at rest takes {static_motor_torque_nm} Nm of the motor, which gives
      {motor.usable_rated_torque_nm} Nm for long. A brake or a stop must take that force.
    source: Transmitted torque, PLSA page 51, formula 10
    needs_review: true

  - id: axis.falling_load
    when: screw.load_can_fall
    message: >-
      The screw is not self-locking, so the load can fall. A brake holds it only as long as the nut and
      all between them do; ask the screw's maker about a safety nut.
    source: Safety information (in PLSA, page 38)
    needs_review: true

  - id: axis.spare_brake
    when: motor.braked and not needs_brake
    message: >-
      The brake is not there for a load that can fall. Its inertia counts as the rotor's, so the same
      motor without it may fail the inertia ratio.
    source: Ours

  - id: axis.brake_elsewhere
    when: screw.load_can_fall and load_held_elsewhere
    message: >-
      The load can fall, and no brake on the motor is sized, as the load is stated to be held elsewhere.
      What holds the load must also catch it anywhere in the stroke when the power fails.
    source: Ours
    needs_review: true

  - id: axis.belt
    when: belted
    message: >-
      The pull of a belt on the {"gearbox" if gearbox.geared else "motor"}'s shaft is not
      checked.{"" if given(belt_force_n) else " To check it on the screw's bearing, give that pull."}
    source: Ours
    needs_review: true
