# One of the two bearings on the unbalanced shaft of a circular-motion screen for gravel:
#   axisfit configure examples/vibrating-screen.yaml
# A screen box of 3,500 kg swings on a radius of 4 mm at 960 rpm. Its centrifugal force,
# 3,500 kg x 0.004 m x (100.5 rad/s)² = 141 kN, is shared by the two bearings.
family: roller_bearing
choices:
  raceway: BIR  # crowned, as the shaft bends
  clearance: C4  # both rings are a tight fit, and the inner one runs warmer
application:
  duty_cycle:
    - {radial_force_n: 70.7 kN, axial_force_n: 3 kN, speed_rpm: 960, share_pct: 90}
    - {radial_force_n: 78 kN, axial_force_n: 5 kN, speed_rpm: 1008, share_pct: 10}  # running empty
  static_radial_force_n: 150 kN  # passing through resonance as it stops
  load_factor: 1.2  # the shocks of the gravel
  life_h: 15000
  lubrication: oil_bath
  misalignment_arcmin: 1.5
  vibrating: true
  bore_min_mm: 90  # for the strength of the shaft
  outer_diameter_max_mm: 280
  temperature_min_c: -15
  temperature_max_c: 85
