# A lift: 250 kg by 600 mm in 1.5 s, six cycles a minute, in two shifts for eight years.
#   axisfit configure examples/lift-axis.yaml
family: ball_screw_axis
application:
  moving_mass_kg: 250
  vertical: true
  moves:  # we add that it comes down loaded and as fast, and rests as long at each end
    - {distance_mm: 600, time_s: 1.5, dwell_s: 3.5}
    - {distance_mm: -600, time_s: 1.5, dwell_s: 3.5}
  life_years: 8
  hours_per_day: 16
  days_per_year: 250  # we add this
