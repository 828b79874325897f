# What a report calls the figures and values whose names would not read well.
titles:
  listed_rated_torque_nm: Rated torque
  listed_peak_torque_nm: Highest torque
  listed_rated_speed_rpm: Rated speed
  listed_max_speed_rpm: Highest speed
  listed_inertia_kg_cm2: Inertia of the rotor
  listed_inertia_with_brake_kg_cm2: Inertia of rotor and brake
  listed_inertia_ratio_limit: Permissible inertia ratio
  listed_brake_torque_nm: Torque of the brake
  usable_share: Share left after the reserve
  brake_needed_nm: Brake torque needed
