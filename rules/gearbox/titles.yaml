# What a report calls the figures and values whose names would not read well.
titles:
  listed_ratio: Gearbox ratio
  listed_efficiency: Gearbox efficiency
  listed_inertia_kg_cm2: Gearbox inertia
  listed_backlash_arcmin: Gearbox backlash
  listed_stiffness_nm_per_arcmin: Gearbox stiffness
  listed_rated_torque_nm: Rated output torque
  listed_acceleration_torque_nm: Permissible acceleration torque
  listed_rated_speed_rpm: Rated input speed
  listed_max_speed_rpm: Highest input speed
