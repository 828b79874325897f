# What the axes have in common. Each of them adds the part `screw`, and for the ranking the values
# screw_drawbacks, which outweigh a smaller screw, and screw_layout_rank, which does not.
# "(ours)" marks a reading or an assumption that no maker prints.
parts:
  gearbox:
    family: gearbox
    title: Gearbox
    omitted_when: not gearbox.geared
    inputs:
      may_be_none: true
      peak_torque_nm: checked_output_peak_torque_nm
      mean_torque_nm: checked_output_mean_torque_nm
      top_speed_rpm: output_speed_rpm
      mean_speed_rpm: output_mean_speed_rpm
      loads_incomplete: loads_incomplete
      ratio_min: null
      ratio_max: null
  motor:
    family: servo_motor
    title: Motor
    hide: [inertia_ratio]
    inputs:
      top_speed_rpm: motor_speed_rpm
      peak_torque_nm: checked_peak_torque_nm
      rms_torque_nm: checked_rms_torque_nm
      load_inertia_kg_cm2: checked_load_inertia_kg_cm2
      loads_incomplete: motor_loads_incomplete
      load_can_fall: needs_brake
      holding_torque_nm: brake_load_nm

inputs:
  gear_ratio:
    title: Ratio of a belt stage
    description: >-
      Turns of the gearbox's output, or of the motor if there is no gearbox, for one of the screw.
      Without it, a coupling joins them.
    min: 0.01
    max: 10000
    usual_max: 200
  gear_efficiency:
    title: Efficiency of the belt stage
    description: A share, such as 0.95. Without it, 1.
    min: 0.01
    max: 1
  drive_inertia_kg_cm2:
    title: Inertia of the coupling or the belt stage
    description: At the gearbox's output, or at the motor if there is no gearbox. Without it, 0.
    unit: kg cm²
    min: 0
    max: 100000000
    usual_max: 5000

ranking:
  by:
    - motor.lacks_inertia
    - not screw.driven_end_has_journal
    - screw_drawbacks
    - screw.rigidity_lacks_preload
    - not screw.sealed
    - screw.diameter_mm
    # A smaller motor is no reason for a screw that is harder to get or to mount.
    - screw.length_on_request
    - screw.joined_ends
    - screw_layout_rank
    - gearbox.geared
    - gearbox.lacks_losses
    # Nor for torques that are not known in full, or not checked.
    - screw.lacks_bearing_friction
    - motor.above_rated_speed
    # Nor for a brake that only adds to the rotor's inertia.
    - motor.braked
    - motor.rated_torque_nm
  differ_in: [screw.diameter_mm, screw.lead_mm, gearbox.geared]
  compare:
    [screw.nut_life_h, screw.bearing_life_h, motor_speed_rpm, peak_torque_nm, rms_torque_nm, inertia_ratio]

selection:
  when: given(moves)
  needs: a mass with its moves
  option: screw.size
  by: screw.diameter_mm
  precedence: 2

envelope:
  load:
    multiplies:
      [duty_cycle.force_n, static_force_n, moving_mass_kg, guide_drag_n, moves.payload_kg,
       moves.force_n, moves.dwell_force_n]
  speed:
    multiplies: [duty_cycle.speed_rpm, duty_cycle.speed_mm_s, moves.speed_mm_s]
    divides: [duty_cycle.time_s, moves.time_s]
  stroke: {multiplies: [stroke_mm, moves.distance_mm]}

repair_effects:
  The motor's top speed: "{motor_speed_rpm} rpm"
  The motor's peak torque: "{least_peak_torque_nm} Nm"
