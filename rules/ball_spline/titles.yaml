# What a report calls the figures and values whose names would not read well.
titles:
  dynamic_rating_kn: Dynamic load rating of a nut
  static_rating_kn: Static load rating of a nut
  touching_factor: Contact factor
  one_nut_factor_per_mm: Moment factor of one nut
  two_nut_factor_per_mm: Moment factor of two nuts
  equivalent_factor_per_mm: Moment factor
  one_nut_moment_nm: Permissible moment of one nut
  two_nut_moment_nm: Permissible moment of two nuts
  loaded_rows: Loaded rows of balls
  highest_load_factor: Load factor for the speed
  <edge>_moment_nm: Moment at a phase's <edge>
  <edge>_moment_load_n: Load from the moment at a phase's <edge>
  <edge>_torque_load_n: Load from the torque at a phase's <edge>
  <edge>_load_n: Load on a nut at a phase's <edge>
  phase_force_n: Radial force in each phase
  phase_moment_nm: Moment in each phase
  phase_torque_nm: Torque in each phase
  phase_overhang_mm: Overhang in each phase
  phase_mean_share: Mean load as a share of the peak
  smooth_life_km: Life before the load factor
  cycle_travel_mm: Travel in a cycle
  cycle_rate_per_min: Cycles a minute
  moves_time_s: Time of a cycle
  life_for_hours_km: Travel in the required hours
  life_wanted_km: Required life
  safety: Static safety
  static_safety_advised: Advised static safety
  static_safety_used: Required static safety
  second_moment_mm4: Second moment of area
  polar_moment_mm4: Polar moment of area
  polar_modulus_mm3: Polar section modulus
  bending_stress_n_mm2: Permissible bending stress
  shear_stress_n_mm2: Permissible shear stress
  permissible_bending_nm: Permissible bending moment
  equivalent_bending_nm: Equivalent bending moment
  phase_span_bending_nm: Bending moment over the span
  spread_bending_nm: Bending moment of the spread load
  phase_bending_nm: Bending moment in each phase
  M0: Moment in Nmm
  C: Couple in Nmm
  EI: Bending stiffness in N mm²
  phase_deflection_times_ei: Deflection times stiffness in each phase
  load_deflection_times_ei: Largest deflection times stiffness
  spread_factor: Factor of the spread load
  whirling_factor: Factor for the mounting
  least_tip_overhang_mm: Least overhang of the tip
  farthest_mass_mm: Overhang of the farthest mass
  longest_normal_mm: Longest shaft of normal accuracy
  longest_h_mm: Longest shaft of accuracy H
  longest_p_mm: Longest shaft of accuracy P
  slope_deg: Incline
  turning_rpm: Speed of rotation
  move_length_mm: Length of the move
  move_direction: Direction
  move_wanted_speed_mm_s: Speed aimed at
  move_acceleration_m_s2: Acceleration of the move
  move_speed_mm_s: Speed reached
  move_ramp_up_s: Time to speed up
  move_ramp_down_s: Time to slow down
  move_ramps_mm: Distance of both ramps
  move_steady_s: Time at a steady speed
  move_payload_kg: Payload carried
  move_mass_kg: Mass with payload
  move_sum_my: Sum of masses times offsets
  move_sum_mx: Sum of masses times overhangs
  move_sum_mxy: Product of inertia
  move_offset_mm: Offset of the centre of mass
  move_overhang_mm: Overhang of the centre of mass
  move_lever_mm: Lever of the thrust
  move_cross_weight_n: Weight across the shaft
  move_radial_force_n: Radial force of the masses
  move_unbalance_moment_nm: Moment of the unbalance
  move_torque_nm: Torque in the move
