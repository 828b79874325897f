# What a report calls the figures and values whose names would not read well.
titles:
  diameter_mm: Nominal diameter
  root_diameter_mm: Root diameter
  rigidity_diameter_mm: Effective diameter
  rating_factor: Factor for the tolerance grade
  nut_static_rating_n: Static load rating of the nut
  nut_dynamic_rating_n: Dynamic load rating of the nut
  speed_characteristic: Characteristic speed
  short_travel_deviation_um: Travel deviation of a short stroke
  screw_inertia_kg_cm2_m: Inertia of a metre of screw
  driven_inertia_kg_cm2: Inertia of the screw
  turning_inertia_kg_cm2: Inertia of the screw, with rounded ends
  back_driving_efficiency: Back-driving efficiency
  turning_drag_nm: Drag of nut, seals and bearings
  bearing_friction_nm: Friction torque of the bearings
  bearing_rigidity_n_um: Rigidity of the bearings
  speed_fixity: Mounting, for the critical speed
  buckling_fixity: Mounting, for buckling
  thread_beside_stroke_mm: Thread beyond the stroke
  thread_for_stroke_mm: Thread for the stroke
  end_lengths_mm: Length of both ends
  bearing_offsets_mm: Distance from the thread to both bearings
  bearing_distance_mm: Distance between the bearings
  mean_working_force_n: Mean axial force
  static_rating_needed_n: Static load rating needed
  life_wanted_h: Required life
  nut_life_rev: Life of the nut in revolutions
  nut_life_h: Life of the nut in hours
  holding_torque_nm: Holding torque at the screw
  motor_turns: Gear ratio
  gearing_efficiency: Efficiency of the gear
  steady_torque_nm: Motor torque at a steady speed
  slope_deg: Incline
  guide_friction: Friction coefficient of the guide
  phase_force_n: Force in each phase
  phase_linear_speed_mm_s: Mean linear speed in each phase
  phase_speed_rpm: Mean screw speed in each phase
  phase_top_linear_speed_mm_s: Top linear speed in each phase
  phase_top_speed_rpm: Top screw speed in each phase
  phase_torque_nm: Drive torque in each phase
  phase_screw_torque_nm: Screw torque in each phase
  phase_motor_torque_nm: Motor torque in each phase
  move_length_mm: Length of the move
  move_direction: Direction
  move_mass_kg: Mass with payload
  move_wanted_speed_mm_s: Speed aimed at
  move_acceleration_m_s2: Acceleration of the move
  move_speed_mm_s: Speed reached
  move_signed_speed_mm_s: Signed speed
  move_ramp_up_s: Time to speed up
  move_ramp_down_s: Time to slow down
  move_ramps_mm: Distance of both ramps
  move_resistance_n: Resistance to the move
  move_steady_force_n: Force at a steady speed
  move_rest_force_n: Force at rest
