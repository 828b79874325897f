# The figures are explained in examples/feed-axis.yaml and lift-axis.yaml.
examples:
  - title: A feed axis, 400 kg over 800 mm with 4 kN of cutting force
    application:
      moving_mass_kg: 400
      moves:
        - {distance_mm: 800, speed_mm_s: 6 m/min, acceleration_m_s2: 5, force_n: 4 kN}
        - {distance_mm: -800, speed_mm_s: 30 m/min, acceleration_m_s2: 5}
      life_h: 20000
  - title: A lift, 250 kg by 600 mm in 1.5 s
    application:
      moving_mass_kg: 250
      vertical: true
      moves:
        - {distance_mm: 600, time_s: 1.5, dwell_s: 3.5}
        - {distance_mm: -600, time_s: 1.5, dwell_s: 3.5}
      life_years: 8
      hours_per_day: 16
      days_per_year: 250
