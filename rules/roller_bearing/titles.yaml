# What a report calls the figures and values whose names would not read well.
titles:
  inner_diameter_mm: Bore
  phase_load_n: Equivalent load in each phase
  rating_life_rev: Rating life in revolutions
  rating_life_h: Rating life in hours
  phase_heat: Measure of heat in each phase
  hottest_speed_rpm: Speed in the hottest phase
  hottest_axial_force_n: Axial force in the hottest phase
  lubrication_factor_low: Lubrication factor, at its low end
  heat_limit_per_factor_n: Axial load for a lubrication factor of 1
  heat_limit_n: Permissible axial load at speed
  pressure_limit_n: Largest permissible axial load
  axial_ratio: Ratio of axial to radial force
  axial_ratio_max: Permissible ratio
